/* How many bytes a call may touch behind a pointer, worked out from the specification and not from the driver's code. */
enum { UNKNOWN = -1, IN_PIXEL_BUFFER = -2 };

typedef __int128 wide;

/* -1 where the context has no such state, or answers no query. */
static GLint state(GLenum name)
{
    GLint value = -1;
    glGetIntegerv(name, &value);
    return value;
}

static int pixel_bits(GLenum format, GLenum type)
{
    int components = 1;
    switch (format) {
    case GL_RG: case GL_RG_INTEGER: case GL_LUMINANCE_ALPHA: case GL_LUMINANCE_ALPHA_INTEGER_EXT:
        components = 2;
        break;
    case GL_RGB: case GL_BGR: case GL_RGB_INTEGER: case GL_BGR_INTEGER:
        components = 3;
        break;
    case GL_RGBA: case GL_BGRA: case GL_RGBA_INTEGER: case GL_BGRA_INTEGER: case GL_ABGR_EXT:
        components = 4;
    }
    switch (type) {
    case GL_BITMAP:
        return 1;
    case GL_BYTE: case GL_UNSIGNED_BYTE:
        return 8 * components;
    case GL_SHORT: case GL_UNSIGNED_SHORT: case GL_HALF_FLOAT: case 0x8D61 /* GL_HALF_FLOAT_OES */:
        return 16 * components;
    case GL_INT: case GL_UNSIGNED_INT: case GL_FLOAT:
        return 32 * components;
    case GL_UNSIGNED_BYTE_3_3_2: case GL_UNSIGNED_BYTE_2_3_3_REV:
        return 8;
    case GL_UNSIGNED_SHORT_5_6_5: case GL_UNSIGNED_SHORT_5_6_5_REV: case GL_UNSIGNED_SHORT_4_4_4_4: case GL_UNSIGNED_SHORT_4_4_4_4_REV:
    case GL_UNSIGNED_SHORT_5_5_5_1: case GL_UNSIGNED_SHORT_1_5_5_5_REV:
        return 16;
    case GL_FLOAT_32_UNSIGNED_INT_24_8_REV:
        return 64;
    default:
        return 32;
    }
}

static wide mode(GLenum name)
{
    GLint value = state(name);
    return value < 0 ? 0 : value;
}

/* Section 8.4.4.1. */
static wide image_extent(bool packs, int bits, wide width, wide height, wide depth, bool has_layers)
{
#define MODE(name) mode(packs ? GL_PACK_##name : GL_UNPACK_##name)
    if (width <= 0 || height <= 0 || depth <= 0)
        return 0;
    wide alignment = MODE(ALIGNMENT), row_length = MODE(ROW_LENGTH), image_height = has_layers ? MODE(IMAGE_HEIGHT) : 0;
    wide row = (((row_length ? row_length : width) * bits + 7) / 8 + alignment - 1) / alignment * alignment;
    wide layers_before_last = has_layers ? MODE(SKIP_IMAGES) + depth - 1 : 0;
    wide rows_before_last = layers_before_last * (image_height ? image_height : height) + MODE(SKIP_ROWS) + height - 1;
    return rows_before_last * row + ((MODE(SKIP_PIXELS) + width) * bits + 7) / 8;
#undef MODE
}

static GLint of_level(const struct call *call, GLenum name)
{
    GLint value = UNKNOWN;
    glGetTexLevelParameteriv(argument(call, "target", 0), argument(call, "level", 0), name, &value);
    return value;
}

static wide transfer_extent(const struct call *call, bool packs)
{
    if (state(GL_PACK_ALIGNMENT) < 0)
        return UNKNOWN;
    if (state(packs ? GL_PIXEL_PACK_BUFFER_BINDING : GL_PIXEL_UNPACK_BUFFER_BINDING) > 0)
        return IN_PIXEL_BUFFER;
    if (takes(call, "bufSize"))
        return argument(call, "bufSize", 0) < 0 ? 0 : argument(call, "bufSize", 0);
    if (mentions(call, "PixelMap"))
        return 4 * (packs ? 256 : argument(call, "mapsize", 0) < 0 ? 0 : argument(call, "mapsize", 0));
    if (mentions(call, "Stipple"))
        return image_extent(packs, 1, 32, 32, 1, false);
    if (mentions(call, "Compressed")) {
        if (mode(packs ? GL_PACK_COMPRESSED_BLOCK_SIZE : GL_UNPACK_COMPRESSED_BLOCK_SIZE))
            return UNKNOWN;
        return packs ? of_level(call, GL_TEXTURE_COMPRESSED_IMAGE_SIZE) : argument(call, "imageSize", 0) & INT_MAX;
    }
    int bits = pixel_bits(argument(call, "format", 0), argument(call, "type", 0));
    if (takes(call, "width"))
        return image_extent(packs, bits, argument(call, "width", 1), argument(call, "height", 1), argument(call, "depth", 1),
                            takes(call, "depth"));
    GLenum target = argument(call, "target", 0);
    if (of_level(call, GL_TEXTURE_DEPTH) == UNKNOWN)
        return UNKNOWN;
    return image_extent(packs, bits, of_level(call, GL_TEXTURE_WIDTH), of_level(call, GL_TEXTURE_HEIGHT), of_level(call, GL_TEXTURE_DEPTH),
                        target == GL_TEXTURE_3D || target == GL_TEXTURE_2D_ARRAY || target == GL_TEXTURE_CUBE_MAP_ARRAY);
}

static int values_of_parameter(GLenum pname)
{
    switch (pname) {
    case GL_TEXTURE_BORDER_COLOR: case GL_TEXTURE_SWIZZLE_RGBA: case GL_FOG_COLOR: case GL_LIGHT_MODEL_AMBIENT:
    case GL_TEXTURE_ENV_COLOR: case GL_PATCH_DEFAULT_OUTER_LEVEL: case GL_AMBIENT: case GL_DIFFUSE: case GL_SPECULAR:
    case GL_AMBIENT_AND_DIFFUSE: case GL_EMISSION: case GL_POSITION: case GL_OBJECT_PLANE: case GL_EYE_PLANE:
        return 4;
    case GL_POINT_DISTANCE_ATTENUATION: case GL_SPOT_DIRECTION: case GL_COLOR_INDEXES:
        return 3;
    case GL_PATCH_DEFAULT_INNER_LEVEL: case GL_SAMPLE_POSITION:
        return 2;
    default:
        return 1;
    }
}

/* Where the registry gives no number. */
static int64_t usual_count(const struct call *call, const struct parameter *pointer)
{
    const char *const counts[] = {"n", "count", "numAttachments"};
    if (is_named(pointer, "length"))
        return 1;
    if (mentions(call, "Clear"))
        return argument(call, "buffer", 0) == GL_COLOR ? 4 : 1;
    if (mentions(call, "Array") && is_named(pointer, "v"))
        return argument(call, "count", 0) * (mentions(call, "Depth") ? 2 : 4);
    for (int i = 0; i < COUNT(counts); i++) {
        if (takes(call, counts[i]))
            return argument(call, counts[i], 0);
    }
    if (takes(call, "bufSize"))
        return argument(call, "bufSize", 0);
    if (pointer->passing == AS_OUTPUT && (!call->signature->parameters[2].name || takes(call, "index")) && !mentions(call, "Multisample"))
        return call->values[0] == GL_COMPRESSED_TEXTURE_FORMATS ? state(GL_NUM_COMPRESSED_TEXTURE_FORMATS) : 16;
    return values_of_parameter(argument(call, "pname", 0));
}

static bool is_text(const struct parameter *pointer)
{
    return pointer->passing == AS_INPUT && pointer->type == T_byte && !is_named(pointer, "mask") && !atoi(pointer->length);
}

static wide extent(const struct call *call, const struct parameter *pointer)
{
    char name[32] = "";
    int factor = 1;
    int64_t count;
    GLenum type = argument(call, "type", 0);
    if (mentions(call, "Clear") && pointer->type == T_void)
        return (pixel_bits(argument(call, "format", 0), type) + 7) / 8;
    if (mentions(call, "Image") ? pointer->type == T_void : mentions(call, "Pixel") || mentions(call, "Stipple"))
        return transfer_extent(call, pointer->passing == AS_OUTPUT);
    if (mentions(call, "CallLists"))
        count = call->values[0] * (type >= GL_2_BYTES && type <= GL_4_BYTES ? type - GL_2_BYTES + 2 : pixel_bits(GL_RED, type) / 8u);
    else if (mentions(call, "GetVertexAttrib"))
        count = 4; /* the registry says 1 for some */
    else if (is_text(pointer))
        count = argument(call, "length", -1) < 0 ? 1 + below(300) : argument(call, "length", 0);
    else if (atoi(pointer->length))
        count = atoi(pointer->length);
    else if (takes(call, "size") && pointer->type == T_void)
        count = argument(call, "size", 0);
    else if (sscanf(pointer->length, "%31[a-zA-Z]*%d", name, &factor) && takes(call, name))
        count = argument(call, name, 0) * factor;
    else
        count = usual_count(call, pointer);
    return count < 0 ? 0 : (wide)count * size_of(pointer->type);
}
