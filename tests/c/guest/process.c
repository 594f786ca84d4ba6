/* The life of the host and its threads, and the state that libc keeps for it. These run on the driver, the ICD and the layer. */
#include "host.h"

#include <fenv.h>
#include <locale.h>
#include <ucontext.h>
#include <wchar.h>

static void clear_at_exit(void)
{
    cause_collections();
    clear_and_check(16, BLUE);
    end_context();
    _exit(0);
}

CASE(an_atexit_handler_clears)
{
    start(16);
    atexit(clear_at_exit);
    exit(1);
}

static void *end_with_context_current(void *unused)
{
    start(16);
    clear_and_check(16, RED);
    raise_errors(10);
    return unused ? unused : eglGetCurrentContext();
}

CASE(threads_end_with_their_contexts_current)
{
    start(16);
    for (int i = 0; i < 20; i++)
        pthread_join(spawn(end_with_context_current, NULL), NULL);
    cause_collections();
    clear_and_check(16, GREEN);
}

static pthread_key_t key;

static void clear_in_destructor(void *finished)
{
    start(16);
    clear_and_check(16, BLUE);
    end_context();
    *(int *)finished = 1;
}

static void *set_key(void *finished)
{
    start(16);
    clear_and_check(16, RED);
    pthread_setspecific(key, finished);
    return NULL;
}

/* The key is younger than any of the library's, so its destructor runs after theirs. */
CASE(a_thread_s_destructor_clears)
{
    int finished = 0;
    start(16);
    clear_and_check(16, RED);
    pthread_key_create(&key, clear_in_destructor);
    pthread_join(spawn(set_key, &finished), NULL);
    CHECK(finished);
}

static void *use_little_stack(void *unused)
{
    start(300);
    clear_and_check(300, RED);
    cause_collections();
    GLubyte texel[4];
    clear_texture_to(bind_storage(GL_TEXTURE_2D, 1, GL_RGBA8, 1, 1, 1), 0, GREEN);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, texel);
    CHECK_EQUAL(color_of(texel), GREEN);
    return unused;
}

CASE(a_64_kib_stack_is_enough)
{
    run_on_small_stack(use_little_stack);
}

static void clear_in_coroutine(void)
{
    cause_collections();
    clear_and_check(16, GREEN);
}

CASE(a_coroutine_clears_on_a_stack_of_its_own)
{
    static ucontext_t caller, coroutine;
    start(16);
    CHECK(!getcontext(&coroutine));
    coroutine.uc_stack = (stack_t){.ss_sp = malloc(MIB), .ss_size = MIB};
    coroutine.uc_link = &caller;
    makecontext(&coroutine, clear_in_coroutine, 0);
    CHECK(!swapcontext(&caller, &coroutine));
    CHECK_IS(read_pixel(GL_RGBA, 1, 1), GREEN);
}

CASE(rounding_stays_the_host_s)
{
    start(16);
    fesetround(FE_TOWARDZERO);
    clear_and_check(16, 0x80FE7F01);
    CHECK_EQUAL(fegetround(), FE_TOWARDZERO);
    volatile float two = 2;
    CHECK(two / 3 < 2.0 / 3);
}

CASE(locale_and_stdio_are_left_alone)
{
    start(16);
    cause_collections();
    CHECK(!strcmp(setlocale(LC_ALL, NULL), "C"));
    CHECK(fwide(stdout, 0) == 0 && fwide(stdin, 0) == 0);
}

CASE(random_numbers_are_left_alone)
{
    srand48(7);
    long expected = lrand48();
    srand48(7);
    start(16);
    cause_collections();
    CHECK_EQUAL(lrand48(), expected);
}

CASE(settings_for_dotnet_are_not_for_us)
{
    setenv("DOTNET_GCHeapHardLimit", "1000", 1);
    setenv("DOTNET_GCRegionRange", "1000", 1);
    start(16);
    clear_and_check(16, RED);
}

CASE(it_runs_in_1_gib_of_address_space)
{
    restart_in_address_space(1024 * MIB, __func__);
    start(512);
    cause_collections();
    clear_and_check(512, RED);
}

static void do_nothing(void)
{
}

CASE(a_threaded_host_forks_while_it_clears)
{
    start(16);
    spawn_and_await(stay_busy, (void *)64);
    for (int i = 0; i < 20; i++) {
        CHECK_EQUAL(status_of(do_nothing), 0);
        clear_and_check(16, RED);
    }
    _exit(0);
}
