/* Chooses arguments: mostly ones that might be valid, going by each parameter's name and group in the registry. */
enum kind { TEXTURE, BUFFER, FRAMEBUFFER, RENDERBUFFER, SAMPLER, QUERY, VERTEX_ARRAY, SYNC, KINDS, NOT_A_NAME = KINDS };
enum { REMEMBERED = 8, LISTS = 3 };

/* The latest names of each kind that the context has handed out. */
static int64_t names[KINDS][REMEMBERED];

static void remember(enum kind kind, int64_t name)
{
    names[kind][below(REMEMBERED)] = name;
}

static enum kind kind_of(const struct parameter *parameter)
{
    static const char *const words[KINDS] = {"texture", "buffer", "framebuffer", "renderbuffer", "sampler", "id", "array", "sync"};
    if (is_named(parameter, "sync") || is_named(parameter, "ptr"))
        return SYNC;
    if (parameter->type != T_uint)
        return NOT_A_NAME;
    if (strstr(parameter->name, "Name") || is_named(parameter, "name"))
        return one_in(4) ? RENDERBUFFER : TEXTURE;
    for (int kind = KINDS - 1; kind >= 0; kind--) {
        if (strcasestr(parameter->name, words[kind]))
            return kind;
    }
    return is_named(parameter, "vaobj") ? VERTEX_ARRAY : NOT_A_NAME;
}

static GLenum any_enum(void)
{
    const struct signature *signature = &PICK(signatures);
    const struct parameter *parameter = &signature->parameters[below(3)];
    if (parameter->name && !one_in(4))
        return parameter->group[below(parameter->group_size)];
    return one_in(8) ? any_integer() : 0x8000 + below(0x1400);
}

static GLenum any_texture_target(void)
{
    return ONE_OF(GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_2D, GL_TEXTURE_3D, GL_TEXTURE_1D_ARRAY, GL_TEXTURE_2D_ARRAY,
                  GL_TEXTURE_RECTANGLE, GL_TEXTURE_CUBE_MAP, GL_TEXTURE_CUBE_MAP_ARRAY, GL_TEXTURE_2D_MULTISAMPLE,
                  GL_TEXTURE_2D_MULTISAMPLE_ARRAY, GL_TEXTURE_BUFFER);
}

static GLenum common_internal_format(void)
{
    return ONE_OF(GL_RGBA8, GL_RGBA8, GL_RGBA8, GL_RGB8, GL_R8, GL_SRGB8_ALPHA8, GL_RGBA32F, GL_RGB32F, GL_RGB16, GL_RG16F, GL_R32UI,
                  GL_RGB10_A2, GL_DEPTH24_STENCIL8, GL_DEPTH32F_STENCIL8, GL_DEPTH_COMPONENT16, GL_STENCIL_INDEX8, GL_LUMINANCE8_ALPHA8,
                  GL_COMPRESSED_RED_RGTC1, GL_COMPRESSED_SIGNED_RG_RGTC2, GL_COMPRESSED_RGBA_S3TC_DXT5_EXT, GL_RGBA32UI);
}

/* The registry's groups are long, and some lack members, so the values that matter most are also listed here. */
static GLenum likely_enum(const struct call *call, const struct parameter *p)
{
    if (strcasestr(p->name, "internalformat") || (is_named(p, "format") && mentions(call, "Compressed")))
        return common_internal_format();
    if (is_named(p, "format"))
        return ONE_OF(GL_RGBA, GL_RGBA, GL_RGB, GL_BGRA, GL_RED, GL_RGBA_INTEGER, GL_DEPTH_COMPONENT, GL_DEPTH_STENCIL, GL_STENCIL_INDEX);
    if (is_named(p, "type") && takes(call, "format"))
        return ONE_OF(GL_UNSIGNED_BYTE, GL_UNSIGNED_BYTE, GL_FLOAT, GL_SHORT, GL_UNSIGNED_INT_24_8, GL_FLOAT_32_UNSIGNED_INT_24_8_REV,
                      GL_HALF_FLOAT, GL_UNSIGNED_INT_10F_11F_11F_REV, GL_UNSIGNED_INT_5_9_9_9_REV, GL_UNSIGNED_SHORT_5_6_5, GL_BITMAP);
    if (starts_with(p->name, "attachment") || starts_with(p->name, "buf") || is_named(p, "src"))
        return mentions(call, "Clear") ? ONE_OF(GL_COLOR, GL_DEPTH, GL_STENCIL, GL_DEPTH_STENCIL)
                                       : ONE_OF(GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1, GL_DEPTH_ATTACHMENT,
                                                GL_STENCIL_ATTACHMENT, GL_DEPTH_STENCIL_ATTACHMENT, GL_BACK, GL_NONE);
    if (is_named(p, "target") && takes(call, "index") && mentions(call, "Get"))
        return ONE_OF(GL_COLOR_WRITEMASK, GL_SCISSOR_BOX, GL_VIEWPORT, GL_DEPTH_RANGE, GL_UNIFORM_BUFFER_START, GL_IMAGE_BINDING_NAME);
    if (is_named(p, "target") && mentions(call, "Buffer") && !mentions(call, "Tex") && one_in(2))
        return GL_ARRAY_BUFFER;
    if (is_named(p, "cap"))
        return ONE_OF(GL_SCISSOR_TEST, GL_FRAMEBUFFER_SRGB, GL_DEBUG_OUTPUT);
    if (is_named(p, "pname") && mentions(call, "PixelStore"))
        return ONE_OF(GL_UNPACK_COMPRESSED_BLOCK_WIDTH + below(8), GL_UNPACK_SWAP_BYTES + below(6), GL_PACK_SWAP_BYTES + below(6));
    if (strcasestr(p->name, "target") && (mentions(call, "Tex") || mentions(call, "Image")) && !mentions(call, "Framebuffer"))
        return any_texture_target();
    return p->group[below(p->group_size)];
}

static int64_t any_bits(const struct parameter *p)
{
    int64_t bits = 0;
    for (int i = below(4); i >= 0; i--)
        bits |= p->group[below(p->group_size)];
    return bits;
}

static int64_t bits_of_real(enum type type, double value)
{
    int64_t bits = 0;
    if (type == T_float)
        memcpy(&bits, &(float){value}, sizeof(float));
    else
        memcpy(&bits, &value, sizeof value);
    return bits;
}

static int64_t any_value_of_width(const struct call *call, const struct parameter *p)
{
    enum kind kind = kind_of(p);
    bool is_grouped = p->group != group_None, is_setting = starts_with(p->name, "param") && !mentions(call, "PixelStore");
    if (kind != NOT_A_NAME)
        return one_in(8) ? any_integer() : PICK(names[kind]);
    if (is_named(p, "list") || (is_named(p, "n") && mentions(call, "CallLists")))
        return one_in(30) ? -1 : below(LISTS + 1); /* more would let lists call each other for hours */
    if (p->type == T_float || p->type == T_double)
        return bits_of_real(p->type, is_setting && one_in(3) ? any_enum() : any_real());
    if (p->type == T_GLenum || strcasestr(p->name, "internalformat"))
        return one_in(12) ? any_enum() : one_in(2) ? likely_enum(call, p) : p->group[below(p->group_size)];
    if (p->type == T_uint && is_grouped && !one_in(8))
        return any_bits(p);
    if (is_setting && one_in(3))
        return one_in(2) ? any_enum() : ONE_OF(GL_NEAREST, GL_LINEAR, GL_RED, GL_CLAMP_TO_EDGE, GL_NEAREST_MIPMAP_NEAREST);
    if (is_named(p, "imageSize") && !one_in(4))
        return (argument(call, "width", 1) + 3) / 4 % 64 * ((argument(call, "height", 1) + 3) / 4 % 64) * (argument(call, "depth", 1) % 64)
            * ONE_OF(8, 16);
    if (is_named(p, "bufSize") && one_in(2))
        return 1 << below(21);
    if (size_of(p->type) == 8 && one_in(24))
        return ONE_OF(INT64_MAX, INT64_MAX - 3, INT64_MIN, 1ll << 32, 1ll << 40, 1ll << 62);
    return (is_named(p, "level") || is_named(p, "border") || strstr(p->name, "offset")) && one_in(2) ? 0 : any_integer();
}

static int64_t any_value(const struct call *call, const struct parameter *p)
{
    int64_t value = any_value_of_width(call, p);
    switch (p->type) {
    case T_int:
        return (GLint)value;
    case T_uint: case T_GLenum:
        return (GLuint)value;
    case T_byte:
        return (GLubyte)value;
    default:
        return value;
    }
}

static GLint of_texture(GLuint texture, GLenum name)
{
    GLint value = 0;
    if (name == GL_TEXTURE_TARGET)
        glGetTextureParameteriv(texture, name, &value);
    else
        glGetTextureLevelParameteriv(texture, 0, name, &value);
    return value;
}

/* Chance alone would hardly ever give a copy or a view arguments that agree with each other and with the textures. */
static void make_agree(struct call *call)
{
    GLuint texture = argument(call, "origtexture", 0), unbound = 0;
    EACH_PARAMETER(p, call) {
        int64_t *value = &VALUE_OF(p, call);
        char last = p->name[strlen(p->name) - 1];
        if (p->passing != BY_VALUE)
            continue;
        if (strstr(p->name, "Name")) {
            texture = *value = one_in(2) && texture ? texture : PICK(names[TEXTURE]);
        } else if (is_named(p, "texture") && mentions(call, "TextureView")) {
            glGenTextures(1, &unbound);
            remember(TEXTURE, *value = unbound);
        } else if (texture && strcasestr(p->name, "target")) {
            *value = of_texture(texture, GL_TEXTURE_TARGET);
        } else if (texture && is_named(p, "internalformat")) {
            *value = of_texture(texture, GL_TEXTURE_INTERNAL_FORMAT);
        } else if (strchr("XYZ", last) || strstr(p->name, "offset") || starts_with(p->name, "min") || strstr(p->name, "Level")) {
            *value = 0;
        } else if (starts_with(p->name, "num") || strcasestr(p->name, "width") || strcasestr(p->name, "height")
                   || strcasestr(p->name, "depth")) {
            *value = p->type == T_int || p->type == T_uint ? 1 : *value;
        }
    }
}

static void fill_input(const struct call *call, const struct parameter *p, uint8_t *array, size_t size)
{
    size_t element = size_of(p->type), chosen = size < 256 ? size : 256;
    for (size_t at = 0; at + element <= chosen; at += element) {
        int64_t value = mentions(call, "CallLists") ? below(LISTS + 1) : p->type <= T_byte ? (int64_t)random_bits() : any_value(call, p);
        memcpy(array + at, &value, element);
    }
    memset(array + chosen, p->type == T_void ? below(256) : 1, size - chosen);
    if (is_text(p) && argument(call, "length", -1) < 0)
        array[size - 1] = 0;
}
