/* What the runtime would do to the process, and is kept from doing. These wrappers see only this library's own calls. */
#include <pthread.h>
#include <signal.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

/* No signal is handled or ignored. So a fault reaches the host's handler as a C library's would, and never becomes an exception. */
int __wrap_sigaction(int number, const struct sigaction *action, struct sigaction *previous)
{
    (void)number, (void)action;
    if (previous)
        *previous = (struct sigaction){.sa_handler = SIG_DFL};
    return 0;
}

void (*__wrap_signal(int number, void (*handler)(int)))(int)
{
    (void)number, (void)handler;
    return SIG_DFL;
}

/* No signal is sent. The collector would interrupt other threads with SIGRTMIN; instead it waits until they leave managed code. */
int __wrap_pthread_kill(pthread_t thread, int number)
{
    (void)thread, (void)number;
    return 0;
}

/* PalStartFinalizerThread. That thread would take signals that the host has blocked, and keep the process from being single-threaded. */
bool __wrap__Z23PalStartFinalizerThreadPFjPvES_(void *function, void *argument)
{
    (void)function, (void)argument;
    return true;
}

/* These only seed hash codes. The original reseeds the host's drand48, and keeps a descriptor that the host may close and reuse. */
void __wrap_minipal_get_non_cryptographically_secure_random_bytes(uint8_t *bytes, int32_t count)
{
    struct timespec now;
    clock_gettime(CLOCK_REALTIME, &now);
    unsigned short state[3] = {now.tv_nsec, now.tv_nsec >> 16, (uintptr_t)bytes >> 12};
    while (count-- > 0)
        *bytes++ = nrand48(state) >> 16;
}

/* A thread that was cancelled while it waited in one of these would take our locks with it. */
#define NOT_A_CANCELLATION_POINT(type, name, parameters, arguments) \
    type __real_##name parameters;                                  \
    type __wrap_##name parameters                                   \
    {                                                               \
        int state;                                                  \
        pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &state);     \
        type result = __real_##name arguments;                      \
        pthread_setcancelstate(state, NULL);                        \
        return result;                                              \
    }

NOT_A_CANCELLATION_POINT(int, pthread_cond_wait, (pthread_cond_t *event, pthread_mutex_t *mutex), (event, mutex))
NOT_A_CANCELLATION_POINT(
    int, pthread_cond_timedwait, (pthread_cond_t *event, pthread_mutex_t *mutex, const struct timespec *end), (event, mutex, end))
NOT_A_CANCELLATION_POINT(int, nanosleep, (const struct timespec *time, struct timespec *rest), (time, rest))
NOT_A_CANCELLATION_POINT(ssize_t, write, (int descriptor, const void *bytes, size_t count), (descriptor, bytes, count))
NOT_A_CANCELLATION_POINT(
    int, clock_nanosleep, (clockid_t clock, int flags, const struct timespec *time, struct timespec *rest), (clock, flags, time, rest))

/* The collector reads the memory load from files. In glibc, "c" makes no use of the stream a cancellation point. */
#define OPENS_QUIETLY(name)                                      \
    FILE *__real_##name(const char *path, const char *mode);     \
    FILE *__wrap_##name(const char *path, const char *mode)      \
    {                                                            \
        char quiet_mode[8];                                      \
        snprintf(quiet_mode, sizeof quiet_mode, "%.4sce", mode); \
        return __real_##name(path, quiet_mode);                  \
    }

OPENS_QUIETLY(fopen)
OPENS_QUIETLY(fopen64)
