/* The state that acts on uploads and readbacks. It is random during a clear, and plain while the fuzzer moves pixels itself. */
#define ROWS "2.0 es3.0"

static struct transfer_setting {
    GLenum name;
    const char *need;
    bool is_store;
    float plain, other, current;
} transfer_settings[] = {
#define STORE(name, need, plain, other) {GL_##name, need, true, plain, other, plain}
#define TRANSFER(name, plain, other) {GL_##name, "compat", false, plain, other, plain}
    STORE(PACK_ALIGNMENT, ALWAYS, 1, 8),
    STORE(PACK_ROW_LENGTH, ROWS " NV_pack_subimage", 0, 11),
    STORE(PACK_SKIP_PIXELS, ROWS " NV_pack_subimage", 0, 2),
    STORE(PACK_SKIP_ROWS, ROWS " NV_pack_subimage", 0, 3),
    STORE(PACK_IMAGE_HEIGHT, DESKTOP, 0, 13),
    STORE(PACK_SKIP_IMAGES, DESKTOP, 0, 1),
    STORE(PACK_SWAP_BYTES, DESKTOP, 0, 1),
    STORE(PACK_INVERT_MESA, "MESA_pack_invert", 0, 1),
    STORE(PACK_REVERSE_ROW_ORDER_ANGLE, "ANGLE_pack_reverse_row_order", 0, 1),
    STORE(UNPACK_ALIGNMENT, ALWAYS, 1, 8),
    STORE(UNPACK_ROW_LENGTH, ROWS " EXT_unpack_subimage", 0, 11),
    STORE(UNPACK_SKIP_PIXELS, ROWS " EXT_unpack_subimage", 0, 2),
    STORE(UNPACK_SKIP_ROWS, ROWS " EXT_unpack_subimage", 0, 3),
    STORE(UNPACK_IMAGE_HEIGHT, ROWS, 0, 13),
    STORE(UNPACK_SKIP_IMAGES, ROWS, 0, 1),
    STORE(UNPACK_SWAP_BYTES, DESKTOP, 0, 1),
    STORE(UNPACK_LSB_FIRST, DESKTOP, 0, 1),
    TRANSFER(RED_SCALE, 1, 0.5), TRANSFER(GREEN_SCALE, 1, 0.5), TRANSFER(BLUE_SCALE, 1, 0.5), TRANSFER(ALPHA_SCALE, 1, 0.5),
    TRANSFER(RED_BIAS, 0, 0.25), TRANSFER(GREEN_BIAS, 0, 0.25), TRANSFER(BLUE_BIAS, 0, 0.25), TRANSFER(ALPHA_BIAS, 0, 0.25),
    TRANSFER(DEPTH_SCALE, 1, 0.5), TRANSFER(DEPTH_BIAS, 0, 0.25), TRANSFER(INDEX_SHIFT, 0, 1), TRANSFER(INDEX_OFFSET, 0, 3),
    TRANSFER(MAP_COLOR, 0, 1), TRANSFER(MAP_STENCIL, 0, 1),
#undef STORE
#undef TRANSFER
};

static void change_transfer_setting(void)
{
    struct transfer_setting *setting = &PICK(transfer_settings);
    if (!offers(setting->need))
        return;
    setting->current = one_in(3) ? setting->plain : setting->other;
    setting->is_store ? CALL(glPixelStorei, setting->name, setting->current) : CALL(glPixelTransferf, setting->name, setting->current);
}

static void apply_transfer_settings(bool is_plain)
{
    for (const struct transfer_setting *setting = transfer_settings; setting < transfer_settings + COUNT(transfer_settings); setting++) {
        float value = is_plain ? setting->plain : setting->current;
        if (setting->current != setting->plain)
            setting->is_store ? glPixelStorei(setting->name, value) : glPixelTransferf(setting->name, value);
    }
}

#define SPLIT_FRAMEBUFFERS "2.0 es3.0"
#define SRGB_SWITCH "3.0 ARB_framebuffer_sRGB EXT_sRGB_write_control"
#define SCISSOR_ARRAY "4.1 ARB_viewport_array OES_viewport_array"
#define DISCARD "3.0 es3.0 EXT_transform_feedback"
#define COLOR_CLAMPS "3.0 ARB_color_buffer_float"

static struct {
    GLint drawn, read, read_clamp;
    bool scissors, discards, encodes;
} before_transfers;

static void set_switch(GLenum name, bool is_on)
{
    (is_on ? glEnable : glDisable)(name);
}

static void set_first_scissor(bool is_on)
{
    offers(SCISSOR_ARRAY) ? (is_on ? glEnablei : glDisablei)(GL_SCISSOR_TEST, 0) : set_switch(GL_SCISSOR_TEST, is_on);
}

static void begin_transfers(void)
{
    apply_transfer_settings(true);
    bind_pixel_buffers(false);
    before_transfers.drawn = integer_of(GL_FRAMEBUFFER_BINDING);
    before_transfers.read = offers(SPLIT_FRAMEBUFFERS) ? integer_of(GL_READ_FRAMEBUFFER_BINDING) : 0;
    if ((before_transfers.scissors = glIsEnabled(GL_SCISSOR_TEST)))
        set_first_scissor(false);
    if ((before_transfers.discards = offers(DISCARD) && glIsEnabled(GL_RASTERIZER_DISCARD)))
        glDisable(GL_RASTERIZER_DISCARD);
    if (offers(SRGB_SWITCH)) {
        before_transfers.encodes = glIsEnabled(GL_FRAMEBUFFER_SRGB);
        set_switch(GL_FRAMEBUFFER_SRGB, is_es()); /* a resolve in OpenGL ES always decodes, so it has to encode too */
    }
    if (offers(COLOR_CLAMPS)) {
        before_transfers.read_clamp = integer_of(GL_CLAMP_READ_COLOR);
        glClampColor(GL_CLAMP_READ_COLOR, GL_FALSE);
    }
}

static void end_transfers(void)
{
    apply_transfer_settings(false);
    bind_pixel_buffers(true);
    glBindFramebuffer(GL_FRAMEBUFFER, before_transfers.drawn);
    if (offers(SPLIT_FRAMEBUFFERS))
        glBindFramebuffer(GL_READ_FRAMEBUFFER, before_transfers.read);
    if (before_transfers.scissors)
        set_first_scissor(true);
    if (before_transfers.discards)
        glEnable(GL_RASTERIZER_DISCARD);
    if (offers(SRGB_SWITCH))
        set_switch(GL_FRAMEBUFFER_SRGB, before_transfers.encodes);
    if (offers(COLOR_CLAMPS))
        glClampColor(GL_CLAMP_READ_COLOR, before_transfers.read_clamp);
}
