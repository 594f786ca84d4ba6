/* calls CALLS [FIRST-EPISODE]: makes that many random calls of the driver, valid and not, in episodes that each start afresh.
 * It fails on a crash, an internal error, a leak of image memory, and an error that changed anything. FUZZ_TRACE=1 lists the calls. */
#include "fuzz.h"

#include <signal.h>

enum { EPISODE_CALLS = 1000, FOCUS = 40, EXAMPLES = 8, UNWRITTEN = 0xE7, WATCHED_BYTES = 4096 };

static long episode, calls_made, calls_refused, scenes_compared;
static char last_call[512];
static bool is_tracing;

_Noreturn static void fail(const char *what)
{
    fprintf(stderr, "episode %ld: %s\n  in %s\n", episode, what, last_call);
    _Exit(1);
}

static void note_call(const char *name, const int64_t *values, int count)
{
    int length = sprintf(last_call, "%s(", name);
    for (int i = 0; i < count; i++)
        length += sprintf(last_call + length, values[i] > 255 ? "%s%#lx" : "%s%ld", i ? ", " : "", values[i]);
    strcpy(last_call + length, ")");
    if (is_tracing)
        fprintf(stderr, "%s\n", last_call);
    calls_made++;
}

#include "guards.h"
#include "signatures.h"

#include "extents.h"

#include "arguments.h"
#include "scene.h"
#include "window_systems.h"

/* Calls that raised no error. New ones are mostly small changes to these, which is how valid combinations are found. */
static struct examples {
    struct call calls[EXAMPLES];
    int count;
} examples[COUNT(signatures)];

static bool was_accepted[COUNT(signatures)];
static bool may_reenter, has_reentered, is_observable;
static int log_file;

static void call_gl(const struct signature *signature, bool is_nested);

/* The specification forbids GL calls here. Programs make them all the same. */
static void APIENTRY on_message(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei size, const GLchar *text, const void *user)
{
    (void)source, (void)type, (void)id, (void)severity, (void)user;
    if (text[size] != '\0')
        fail("a debug message does not end");
    if (!may_reenter || !one_in(2))
        return;
    may_reenter = false;
    call_gl(&PICK(signatures), true);
    has_reentered = true;
}

static struct call choose_call(const struct signature *signature)
{
    struct examples *known = &examples[signature - signatures];
    bool is_fresh = known->count == 0 || one_in(5);
    struct call call = is_fresh ? (struct call){signature, {0}} : known->calls[below(known->count)];
    int count = 0;
    EACH_PARAMETER(p, &call)
        count++;
    EACH_PARAMETER(p, &call) {
        if (is_fresh || one_in(count) || (kind_of(p) != NOT_A_NAME && one_in(3)) || is_named(p, "imageSize"))
            VALUE_OF(p, &call) = any_value(&call, p);
    }
    if (is_fresh && one_in(3))
        make_agree(&call);
    return call;
}

struct output {
    const struct parameter *parameter;
    uint8_t *start;
    size_t size;
};

/* An array of just the size that the call may use, against a guard page at one end. NULL if there can be no such array. */
static intptr_t choose_pointer(const struct call *call, const struct parameter *p, struct client_array *array, struct output *output)
{
    if (is_named(p, "ptr") || is_named(p, "userParam"))
        return PICK(names[SYNC]);
    wide size = extent(call, p);
    if (size == IN_PIXEL_BUFFER)
        return one_in(16) ? ONE_OF(INT64_MAX, -4, -1) : any_integer();
    if (size == UNKNOWN || size > MOST_CLIENT_BYTES || one_in(24))
        return 0;
    size_t offset = one_in(4) && size > 0 ? 0 : MOST_CLIENT_BYTES - size;
    if (p->passing == AS_INPUT) {
        fill_input(call, p, array->writable + offset, size);
        return (intptr_t)array->read_only + offset;
    }
    *output = (struct output){p, array->writable + offset, size < WATCHED_BYTES ? size : WATCHED_BYTES};
    return (intptr_t)memset(output->start, UNWRITTEN, output->size);
}

static void check_log(void)
{
    char text[4096];
    for (ssize_t size; (size = read(log_file, text, sizeof text - 1)) > 0;) {
        text[size] = '\0';
        if (strstr(text, "internal error"))
            fail(strstr(text, "internal error"));
    }
}

/* These do what they can, and raise an error for the rest (sections 6.1.1, 8.1 and 21.4). */
static bool may_do_part(const struct call *call)
{
    return mentions(call, "CallList") || (mentions(call, "Bind") && takes(call, "count"));
}

static void learn(const struct call *call, const struct output *first_output, intptr_t result)
{
    struct examples *known = &examples[call->signature - signatures];
    known->calls[known->count < EXAMPLES ? known->count++ : below(EXAMPLES)] = *call;
    was_accepted[call->signature - signatures] = true;
    if (mentions(call, "FenceSync"))
        remember(SYNC, result);
    if (first_output->size >= sizeof(GLuint) && !mentions(call, "Get") && kind_of(first_output->parameter) != NOT_A_NAME)
        remember(kind_of(first_output->parameter), *(GLuint *)first_output->start);
}

static void check_refusal(const struct output *outputs, int count, GLenum error)
{
    calls_refused++;
    for (const struct output *output = outputs; output < outputs + count && error != GL_OUT_OF_MEMORY; output++) {
        for (size_t i = 0; i < output->size; i++) {
            if (output->start[i] != UNWRITTEN)
                fail("a call that failed wrote to its caller's memory");
        }
    }
}

/* A nested call passes no arrays, which the call that it interrupts is using. */
static void call_gl(const struct signature *signature, bool is_nested)
{
    struct call call = choose_call(signature);
    struct output outputs[MOST_POINTERS] = {0};
    int64_t integers[MOST_PARAMETERS] = {0};
    double reals[8] = {0};
    int integer_count = 0, real_count = 0, pointers = 0;
    EACH_PARAMETER(p, &call) {
        if (p->passing != BY_VALUE) {
            VALUE_OF(p, &call) = is_nested ? 0 : choose_pointer(&call, p, &client_arrays[pointers], &outputs[pointers]);
            pointers++;
        } else if (is_named(p, "callback")) {
            VALUE_OF(p, &call) = one_in(4) ? 0 : (intptr_t)on_message;
        }
        if (p->passing == BY_VALUE && (p->type == T_float || p->type == T_double))
            memcpy(&reals[real_count++], &VALUE_OF(p, &call), sizeof *reals);
        else
            integers[integer_count++] = VALUE_OF(p, &call);
    }
    void (*function)(void) = eglGetProcAddress(signature->name);
    bool is_compared = !is_nested && is_observable && one_in(24) && !may_do_part(&call);
    uint64_t before = is_compared ? digest_of_scene() : 0;

    /* Between glBegin and glEnd, and without a context, no error can be read. */
    glGetError();
    bool shows_errors = state(GL_PACK_ALIGNMENT) > 0;
    note_call(signature->name, call.values, integer_count + real_count);
    may_reenter = !is_nested;
    has_reentered = false;
    intptr_t result = invoke(function, integers, reals);
    may_reenter = false;
    GLenum error = glGetError();
    if (error == GL_INVALID_OPERATION || !shows_errors)
        check_log();
    if (!shows_errors || has_reentered)
        return;
    if (error == GL_NO_ERROR) {
        learn(&call, outputs, result);
        return;
    }
    check_refusal(outputs, pointers, error);
    scenes_compared += is_compared;
    if (is_compared && error != GL_OUT_OF_MEMORY && digest_of_scene() != before)
        fail("a call that failed changed an object or the context");
}

/* An episode keeps to a few commands, most of them about images, so that they get to work on each other's results. */
static void choose_focus(const struct signature *focus[FOCUS])
{
    const char *const words[] = {"Clear", "Image", "Framebuffer", "Pixel", "Storage", "Buffer", "Blit", "Copy", "Bind", "Mipmap", "View"};
    for (int i = 0; i < FOCUS; i++) {
        const char *word = i % 2 ? PICK(words) : "";
        do
            focus[i] = &PICK(signatures);
        while (!strstr(focus[i]->name, word));
    }
}

static void run_episode(void)
{
    const struct signature *focus[FOCUS];
    seed_episode(episode);
    strcpy(last_call, "the start of the episode");
    choose_focus(focus);
    open_scene();
    bool tries_window_systems = one_in(8);
    if (tries_window_systems)
        open_window_systems();
    is_observable = observer && !tries_window_systems;
    is_memory_scarce = one_in(8);
    for (long end = calls_made + EPISODE_CALLS; calls_made < end;) {
        if (tries_window_systems && !one_in(4)) {
            if (one_in(100))
                disturb_x();
            call_window_system();
            check_log();
        } else {
            call_gl(one_in(8) ? &PICK(signatures) : PICK(focus), false);
        }
        if (one_in(8))
            glEnd();
        if (one_in(24))
            glEndList();
    }
    strcpy(last_call, "the end of the episode");
    is_memory_scarce = false;
    if (tries_window_systems)
        close_window_systems();
    close_scene();
    check_log();
    check_all_freed();
}

static void on_signal(int number)
{
    fail(number == SIGALRM ? "the episode does not end" : strsignal(number));
}

int main(int argc, char **argv)
{
    if (argc < 2 || atol(argv[1]) < 1) {
        fprintf(stderr, "usage: %s CALLS [FIRST-EPISODE]\n", argv[0]);
        return 2;
    }
    char path[64];
    sprintf(path, "/proc/self/fd/%d", log_file = memfd_create("log", 0));
    setenv("CLEARICD_LOG", path, 1);
    setenv("CLEARICD_EXPLAIN", "1", 1);
    is_tracing = getenv("FUZZ_TRACE");
    const int fatal[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT, SIGALRM};
    for (int i = 0; i < COUNT(fatal); i++)
        signal(fatal[i], on_signal);
    set_up_guards();
    is_guarding = true;
    for (episode = argc > 2 ? atol(argv[2]) : 0; calls_made < atol(argv[1]); episode++) {
        alarm(300);
        run_episode();
    }
    if (guarded_blocks == 0)
        fail("the driver took no memory from calloc, so none was guarded");
    int accepted = 0;
    for (int i = 0; i < COUNT(signatures); i++) {
        accepted += was_accepted[i];
        if (!was_accepted[i] && getenv("FUZZ_MISSED"))
            puts(signatures[i].name);
    }
    printf("%ld calls, %ld GL errors, %ld of them checked for changes, %ld guarded blocks; %d of %d GL commands succeeded at least once\n",
           calls_made, calls_refused, scenes_compared, guarded_blocks, accepted, COUNT(signatures));
    return 0;
}
