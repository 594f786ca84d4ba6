/* OSMesa. */
#include "../windowing/common.h"
#include <GL/osmesa.h>
#include <sys/mman.h>

static OSMesaContext context;

static void start(GLenum format, void *buffer, GLenum type, int width, int height)
{
    CHECK((context = OSMesaCreateContextExt(format, 24, 8, 16, NULL)) && OSMesaMakeCurrent(context, buffer, type, width, height));
    CHECK_OURS();
}

static int of_context(int name)
{
    int value = -1;
    OSMesaGetIntegerv(name, &value);
    return value;
}

CASE(each_format_has_its_byte_order)
{
    static const struct { GLenum format, type; const char bytes[6]; } rows[] = {
        {OSMESA_RGBA, GL_UNSIGNED_BYTE, "\xFF\x66\x00\xFF."}, {OSMESA_BGRA, GL_UNSIGNED_BYTE, "\x00\x66\xFF\xFF."},
        {OSMESA_ARGB, GL_UNSIGNED_BYTE, "\xFF\xFF\x66\x00."}, {OSMESA_RGB, GL_UNSIGNED_BYTE, "\xFF\x66\x00.."},
        {OSMESA_BGR, GL_UNSIGNED_BYTE, "\x00\x66\xFF.."}, {OSMESA_RGB_565, GL_UNSIGNED_SHORT_5_6_5, "\x20\xFB..."}};
    for (size_t i = 0; i < sizeof rows / sizeof *rows; i++) {
        char buffer[] = ".....";
        start(rows[i].format, buffer, rows[i].type, 1, 1);
        clear_to(ORANGE);
        glFlush();
        CHECK(!memcmp(buffer, rows[i].bytes, 5) && of_context(OSMESA_FORMAT) == (int)rows[i].format);
        OSMesaDestroyContext(context);
    }
}

CASE(wide_types_keep_their_precision)
{
    float floats[4];
    unsigned short shorts[4];
    start(OSMESA_BGRA, floats, GL_FLOAT, 1, 1);
    glClearColor(2.5f, .25f, -1, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glFinish();
    CHECK(floats[0] == -1 && floats[1] == .25f && floats[2] == 2.5f);
    CHECK(OSMesaMakeCurrent(context, shorts, GL_UNSIGNED_SHORT, 1, 1));
    glClear(GL_COLOR_BUFFER_BIT);
    glFinish();
    CHECK(shorts[0] == 0 && shorts[1] == 0x4000 && shorts[2] == 0xFFFF && of_context(OSMESA_TYPE) == GL_UNSIGNED_SHORT);
}

CASE(colour_indices_are_masked_into_the_buffer)
{
    unsigned char buffer[2] = {0xA0, 0xB0};
    start(OSMESA_COLOR_INDEX, buffer, GL_UNSIGNED_BYTE, 2, 1);
    glIndexMask(0x0F);
    glClearIndex(0x77);
    glClear(GL_COLOR_BUFFER_BIT);
    glFinish();
    CHECK(buffer[0] == 0xA7 && buffer[1] == 0xB7 && integer(GL_INDEX_MODE));
}

CASE(what_the_program_writes_is_kept)
{
    char buffer[] = "aaabbbccc";
    start(OSMESA_RGB, buffer, GL_UNSIGNED_BYTE, 3, 1);
    clear_box(0, 0, 1, 1, 0x313233);
    glFinish();
    CHECK(!strcmp(buffer, "123bbbccc"));
    buffer[8] = '!';
    clear_box(1, 0, 1, 1, 0x343536);
    glFinish();
    CHECK(!strcmp(buffer, "123456cc!"));
}

CASE(row_length_and_direction_place_the_rows)
{
    char buffer[] = "abcdefghijkl";
    start(OSMESA_RGB, buffer, GL_UNSIGNED_BYTE, 1, 2);
    OSMesaPixelStore(OSMESA_ROW_LENGTH, 2);
    OSMesaPixelStore(OSMESA_Y_UP, 0);
    clear_box(0, 0, 1, 1, 0x313233);
    glFinish();
    CHECK(!strcmp(buffer, "abcdef123jkl") && of_context(OSMESA_ROW_LENGTH) == 2 && of_context(OSMESA_Y_UP) == 0);
    OSMesaPixelStore(OSMESA_ROW_LENGTH, -1);
    CHECK(glGetError() == GL_INVALID_VALUE && of_context(OSMESA_ROW_LENGTH) == 2);
    OSMesaPixelStore(OSMESA_WIDTH, 1);
    CHECK_EQUAL(glGetError(), GL_INVALID_ENUM);
}

CASE(the_buffers_can_be_fetched)
{
    unsigned color[6], *depth;
    void *buffer;
    int width, height, other;
    start(OSMESA_BGRA, color, GL_UNSIGNED_BYTE, 3, 2);
    clear_to(ORANGE);
    CHECK(OSMesaGetColorBuffer(context, &width, &height, &other, &buffer) && buffer == color && other == OSMESA_BGRA);
    CHECK(width == 3 && height == 2 && color[5] == 0xFFFF6600);
    glClear(GL_DEPTH_BUFFER_BIT);
    CHECK(OSMesaGetDepthBuffer(context, &width, &height, &other, (void **)&depth) && other == 4 && depth[5] == 0xFFFFFF);
    glClearDepth(.2);
    glClear(GL_DEPTH_BUFFER_BIT);
    glFinish();
    CHECK_EQUAL(depth[5], 0x333333);
}

CASE(attributes_choose_the_profile_and_contexts_share)
{
    unsigned buffer;
    GLuint texture;
    start(OSMESA_RGBA, &buffer, GL_UNSIGNED_BYTE, 1, 1);
    glCreateTextures(GL_TEXTURE_2D, 1, &texture);
    const int core[] = {OSMESA_PROFILE, OSMESA_CORE_PROFILE, OSMESA_CONTEXT_MAJOR_VERSION, 3, OSMESA_CONTEXT_MINOR_VERSION, 3, 0};
    OSMesaContext second = OSMesaCreateContextAttribs(core, context);
    CHECK(OSMesaMakeCurrent(second, &buffer, GL_UNSIGNED_BYTE, 1, 1) && OSMesaGetCurrentContext() == second && glIsTexture(texture));
    CHECK(integer(GL_CONTEXT_PROFILE_MASK) == GL_CONTEXT_CORE_PROFILE_BIT && OSMesaGetProcAddress("glClearTexImage"));
    second = OSMesaCreateContextAttribs((int[]){OSMESA_CONTEXT_MAJOR_VERSION, 3, OSMESA_CONTEXT_MINOR_VERSION, 1, 0}, NULL);
    CHECK(OSMesaMakeCurrent(second, &buffer, GL_UNSIGNED_BYTE, 1, 1));
    check_version_31();
    CHECK(!OSMesaCreateContextAttribs((int[]){OSMESA_CONTEXT_MAJOR_VERSION, 5, 0}, NULL));
    CHECK(!OSMesaCreateContextAttribs((int[]){9, 9, 0}, NULL));
}

CASE(bad_arguments_fail)
{
    unsigned buffer;
    start(OSMESA_RGBA, &buffer, GL_UNSIGNED_BYTE, 1, 1);
    CHECK(!OSMesaCreateContext(99, NULL) && !OSMesaCreateContext(OSMESA_RGBA, (OSMesaContext)&buffer));
    CHECK(!OSMesaMakeCurrent(context, NULL, GL_UNSIGNED_BYTE, 1, 1) && !OSMesaMakeCurrent(context, &buffer, GL_INT, 1, 1));
    CHECK(!OSMesaMakeCurrent(context, &buffer, GL_UNSIGNED_BYTE, 0, 1) && !OSMesaMakeCurrent(context, &buffer, GL_UNSIGNED_BYTE, 1, 16385));
    OSMesaDestroyContext(context);
    OSMesaDestroyContext(context);
    CHECK(!OSMesaGetCurrentContext() && !OSMesaMakeCurrent(context, &buffer, GL_UNSIGNED_BYTE, 1, 1));
}

CASE(a_freed_buffer_is_left_alone)
{
    for (int round = 0; round < 2; round++) {
        unsigned next = 0;
        void *page = mmap(NULL, 4096, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
        start(OSMESA_RGBA, page, GL_UNSIGNED_BYTE, 8, 8);
        clear_to(RED);
        mprotect(page, 4096, PROT_NONE);
        CHECK(round == 0 || OSMesaMakeCurrent(context, &next, GL_UNSIGNED_BYTE, 1, 1));
        OSMesaDestroyContext(context);
    }
}
