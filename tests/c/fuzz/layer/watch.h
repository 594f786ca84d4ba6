/* Watches one clear: who answers it, its error, its messages, and the state around it. */
static bool is_bare; /* the driver runs without the layer */
static int log_file;

static struct {
    GLenum pending_error;
    int debug_errors;
    char debug_text[256];
} watch;

static void GLAPIENTRY on_debug_message(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length,
                                        const GLchar *text, const void *user)
{
    (void)source, (void)id, (void)severity, (void)length, (void)user;
    if (type == GL_DEBUG_TYPE_ERROR)
        tell("debug message: %s", text);
    if (type == GL_DEBUG_TYPE_ERROR && outcome->is_in_clear) {
        watch.debug_errors++;
        snprintf(watch.debug_text, sizeof watch.debug_text, "%s", text);
    }
}

static void open_log(void)
{
    char path[64];
    log_file = memfd_create("log", 0);
    snprintf(path, sizeof path, "/proc/self/fd/%d", log_file);
    setenv("CLEARICD_LOG", path, true);
}

static void listen_to_debug_output(void)
{
    (is_es() ? glDebugMessageCallbackKHR : glDebugMessageCallback)(on_debug_message, NULL);
    glEnable(GL_DEBUG_OUTPUT);
    glEnable(GL_DEBUG_OUTPUT_SYNCHRONOUS);
}

static void begin_watch(void)
{
    begin_circumstances();
    take_snapshot(&before);
    expect_no_error("the preparation of a clear");
    memset(&watch, 0, sizeof watch);
    if (one_in(8) && !context.is_no_error) {
        CALL(glDepthFunc, GL_NONE);
        watch.pending_error = GL_INVALID_ENUM;
    }
    outcome->is_in_clear = true;
}

/* Any other message is a finding. */
static bool was_forwarded(void)
{
    char message[512] = "", reason[sizeof outcome->excuses->reason];
    if (read(log_file, message, sizeof message - 1) <= 0)
        return false;
    message[strcspn(message, "\n")] = '\0';
    tell("%s", message);
    for (int i = 0; i < COUNT(reasons_to_forward); i++) {
        if ((strstr(message, "was forwarded") || strstr(message, "was not carried out")) && strstr(message, reasons_to_forward[i])) {
            snprintf(reason, sizeof reason, "forwarded: ... %s ...", reasons_to_forward[i]);
            count_excuse(outcome->excuses, reason, 1);
            return true;
        }
    }
    find("a message", "%s", message);
}

/* Another error may be queued behind the pending one, or be lost (section 2.3.1). */
static void expect_error(GLenum expected)
{
    GLenum first = glGetError(), second = glGetError();
    bool is_right = watch.pending_error ? first == watch.pending_error && (!second || second == expected) : first == expected && !second;
    if (!is_right)
        find("a wrong error", "0x%04X then 0x%04X, where 0x%04X was pending and the clear should give 0x%04X", first, second,
             watch.pending_error, expected);
    if (context.is_debug && watch.debug_errors != (expected != GL_NO_ERROR))
        find("a wrong count of debug messages", "%d errors for 0x%04X; the last: %s", watch.debug_errors, expected, watch.debug_text);
}

/* `command` is the function that libepoxy found for the call. */
static void end_watch(void *command, GLenum expected_error)
{
    static void *known;
    Dl_info library;
    outcome->is_in_clear = false;
    if (command != known && !is_bare && !(dladdr(command, &library) && strstr(library.dli_fname, "libclearicd-layer")))
        find("the layer did not answer", "the call went to %s", library.dli_fname);
    known = command;
    bool is_forwarded = was_forwarded();
    if (!is_forwarded)
        expect_error(expected_error);
    take_snapshot(&after);
    expect_same_state();
    if (is_forwarded)
        _exit(0); /* the layer gives each reason once, so the next forwarded clear would pass for its own */
    end_circumstances();
    outcome->clears++;
}

static bool wants_error(void)
{
    return one_in(24) && !context.is_no_error;
}

/* Checks the image, and whatever the layer could have mistaken for it. */
static void check_with_namesakes(struct image *image)
{
    check_image(image);
    for (int i = 0; image && image->is_deleted && i < COUNT(images); i++) {
        if (&images[i] != image && images[i].name == image->name)
            check_image(&images[i]);
    }
}

static void check_everything(void)
{
    begin_transfers();
    for (int i = 0; i < COUNT(images); i++)
        check_image(&images[i]);
    for (int i = 0; i < COUNT(window_images); i++)
        check_image(&window_images[i]);
    end_transfers();
    for (int i = 0; i < COUNT(buffers); i++)
        check_buffer(&buffers[i]);
}
