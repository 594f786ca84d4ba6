/* The context of an episode, the objects that it starts with, and a digest of them that shows whether a failed call changed any. */
static EGLDisplay display;
static EGLSurface surface;
static EGLContext fuzzed, observer;

static void add_texture(GLuint *texture)
{
    GLenum target = any_texture_target(), format = common_internal_format();
    int width = ONE_OF(1, 4, 8, 9, 65, 130), height = ONE_OF(width, width, 5, 70), layers = ONE_OF(1, 2, 6, 6), levels = 1 + below(2);
    if (one_in(50))
        width = height = 900; /* enough for the paths that share out or put off work */
    glGenTextures(1, texture);
    glBindTexture(target, *texture);

    /* The target decides which of these is accepted. */
    if (one_in(2)) {
        glTexStorage1D(target, levels, format, width);
        glTexStorage2D(target, levels, format, width, height);
        glTexStorage3D(target, levels, format, width, height, layers);
    } else {
        glTexImage1D(target, 0, format, width, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
        glTexImage2D(target, 0, format, width, height, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
        glTexImage3D(target, 0, format, width, height, layers, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    }
    glTexStorage2DMultisample(target, 4, format, width, height, GL_TRUE);
    glClearTexSubImage(*texture, 0, 0, 0, 0, 1, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, "abcd");
}

static void add_objects(void)
{
    for (int i = 0; i < REMEMBERED; i++) {
        GLuint made[SYNC] = {0};
        add_texture(&made[TEXTURE]);
        glGenBuffers(1, &made[BUFFER]);
        glBindBuffer(ONE_OF(GL_ARRAY_BUFFER, GL_COPY_READ_BUFFER, GL_COPY_WRITE_BUFFER, GL_UNIFORM_BUFFER), made[BUFFER]);
        glBindBuffer(GL_ARRAY_BUFFER, made[BUFFER]);
        glBufferData(GL_ARRAY_BUFFER, ONE_OF(1, 48, 130, 4096, 70000), NULL, GL_DYNAMIC_DRAW);
        if (one_in(8))
            glMapBufferRange(GL_ARRAY_BUFFER, 0, 48, GL_MAP_WRITE_BIT | GL_MAP_FLUSH_EXPLICIT_BIT);
        glGenRenderbuffers(1, &made[RENDERBUFFER]);
        glBindRenderbuffer(GL_RENDERBUFFER, made[RENDERBUFFER]);
        glRenderbufferStorage(GL_RENDERBUFFER, ONE_OF(GL_DEPTH24_STENCIL8, GL_DEPTH32F_STENCIL8), ONE_OF(8, 130), ONE_OF(8, 70));
        glGenFramebuffers(1, &made[FRAMEBUFFER]);
        glBindFramebuffer(GL_FRAMEBUFFER, made[FRAMEBUFFER]);
        glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, made[TEXTURE], 0);
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_STENCIL_ATTACHMENT, GL_RENDERBUFFER, one_in(2) ? made[RENDERBUFFER] : 0);
        glGenSamplers(1, &made[SAMPLER]);
        glCreateQueries(GL_SAMPLES_PASSED, 1, &made[QUERY]);
        glCreateVertexArrays(1, &made[VERTEX_ARRAY]);
        for (int kind = 0; kind < SYNC; kind++)
            names[kind][i] = made[kind];
        names[SYNC][i] = (intptr_t)glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
    }
    glBindFramebuffer(GL_FRAMEBUFFER, one_in(3) ? 0 : PICK(names[FRAMEBUFFER]));
}

static void open_scene(void)
{
    EGLConfig config;
    EGLint count = 0, version = ONE_OF(0, 0, 0, 0, 0, 4, 4, 4, 3, 2, 1);
    bool is_es = version > 0 && version < 4;
    display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, EGL_DEFAULT_DISPLAY, NULL);
    eglInitialize(display, NULL, NULL);
    eglChooseConfig(display, (EGLint[]){EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_STENCIL_SIZE, 8 * below(2), EGL_NONE}, &config, 1, &count);
    surface = eglCreatePbufferSurface(display, config, (EGLint[]){EGL_WIDTH, ONE_OF(0, 8, 70, 130), EGL_HEIGHT, ONE_OF(8, 70), EGL_NONE});
    eglBindAPI(is_es ? EGL_OPENGL_ES_API : EGL_OPENGL_API);
    fuzzed = eglCreateContext(display, config, NULL, version ? (EGLint[]){EGL_CONTEXT_MAJOR_VERSION, version, EGL_NONE} : NULL);
    observer = is_es ? NULL : eglCreateContext(display, config, fuzzed, NULL);
    if (!eglMakeCurrent(display, surface, surface, fuzzed) || !strstr((const char *)glGetString(GL_RENDERER), "OpenGlClearIcd"))
        fail("there is no context of OpenGlClearIcd's");
    add_objects();
}

static void close_scene(void)
{
    eglReleaseThread();
    eglTerminate(display);
}

static uint64_t digest;
static GLint seen[1024];

/* Takes in what the last queries have written to the start of `seen`. */
static void absorb(int count)
{
    for (int i = 0; i < count; i++)
        digest = (digest ^ (uint32_t)seen[i]) * 0x100000001B3;
    memset(seen, 0, count * sizeof *seen);
}

static void absorb_texture(GLuint texture, int level)
{
    const GLenum queries[] = {GL_TEXTURE_WIDTH, GL_TEXTURE_HEIGHT, GL_TEXTURE_DEPTH, GL_TEXTURE_DEPTH_SIZE, GL_TEXTURE_RED_TYPE,
                              GL_TEXTURE_STENCIL_SIZE, GL_TEXTURE_INTERNAL_FORMAT};
    for (int i = 0; i < COUNT(queries); i++)
        glGetTextureLevelParameteriv(texture, level, queries[i], &seen[i]);
    int width = seen[0] < 8 ? seen[0] : 8, height = seen[1] < 8 ? seen[1] : 8, depth = seen[2] < 2 ? seen[2] : 2;
    bool is_integer = seen[4] == GL_INT || seen[4] == GL_UNSIGNED_INT;
    GLenum format = seen[3] ? GL_DEPTH_COMPONENT : seen[5] ? GL_STENCIL_INDEX : is_integer ? GL_RGBA_INTEGER : GL_RGBA;
    absorb(COUNT(queries));
    if (width > 0)
        glGetTextureSubImage(texture, level, 0, 0, 0, width, height, depth, format, is_integer ? GL_INT : GL_FLOAT, sizeof seen, seen);
    absorb(width * height * depth * 4);
}

static void absorb_framebuffer(void)
{
    glReadPixels(0, 0, 8, 8, GL_RGBA, GL_FLOAT, seen);
    glReadPixels(0, 0, 8, 8, GL_DEPTH_COMPONENT, GL_FLOAT, seen + 256);
    glReadPixels(0, 0, 8, 8, GL_STENCIL_INDEX, GL_INT, seen + 320);
    absorb(384);
}

/* Objects are read through a second context, whose state no call has upset. */
static uint64_t digest_of_scene(void)
{
    const GLenum states[] = {
        GL_COLOR_CLEAR_VALUE, GL_DEPTH_CLEAR_VALUE, GL_STENCIL_CLEAR_VALUE, GL_SCISSOR_BOX, GL_VIEWPORT, GL_COLOR_WRITEMASK,
        GL_STENCIL_WRITEMASK, GL_DRAW_FRAMEBUFFER_BINDING, GL_READ_FRAMEBUFFER_BINDING, GL_DRAW_BUFFER0, GL_DRAW_BUFFER1, GL_READ_BUFFER,
        GL_ACTIVE_TEXTURE, GL_TEXTURE_BINDING_2D, GL_ARRAY_BUFFER_BINDING, GL_UNIFORM_BUFFER_BINDING, GL_RENDERBUFFER_BINDING,
        GL_PACK_ALIGNMENT, GL_UNPACK_ROW_LENGTH, GL_DEPTH_RANGE, GL_DEBUG_GROUP_STACK_DEPTH,
    };
    digest = 0;
    is_guarding = false; /* so that no read runs out of memory */
    for (int i = 0; i < COUNT(states); i++) {
        glGetFloatv(states[i], (GLfloat *)seen);
        absorb(4);
    }
    eglMakeCurrent(display, surface, surface, observer);
    absorb_framebuffer();
    for (int i = 0; i < REMEMBERED; i++) {
        for (int level = 0; level < 2 && glIsTexture(names[TEXTURE][i]); level++)
            absorb_texture(names[TEXTURE][i], level);
        if (glIsBuffer(names[BUFFER][i])) {
            glGetNamedBufferParameteriv(names[BUFFER][i], GL_BUFFER_SIZE, seen);
            glGetNamedBufferSubData(names[BUFFER][i], 0, seen[0] < 256 ? seen[0] : 256, seen + 1);
        }
        absorb(65);
        if (glIsRenderbuffer(names[RENDERBUFFER][i])) {
            glGetNamedRenderbufferParameteriv(names[RENDERBUFFER][i], GL_RENDERBUFFER_WIDTH, seen);
            glGetNamedRenderbufferParameteriv(names[RENDERBUFFER][i], GL_RENDERBUFFER_INTERNAL_FORMAT, seen + 1);
        }
        absorb(2);
    }
    eglMakeCurrent(display, surface, surface, fuzzed);
    is_guarding = true;
    return digest;
}
