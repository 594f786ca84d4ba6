/* What depends on the processor: the floating-point modes, and the register that locates a thread's own storage. */
#ifndef PROCESSOR_H
#define PROCESSOR_H

#include <stdint.h>

#if defined(__x86_64__)
#include <asm/prctl.h>
#include <sys/syscall.h>
#include <unistd.h>

/* Round to nearest, keep denormals, trap nothing. The bits outside the mask only record what has happened. */
enum { DEFAULT_FLOAT_MODES = 0x1F80, FLOAT_MODES_MASK = 0xFFC0 };

static inline uint32_t float_modes(void)
{
    return __builtin_ia32_stmxcsr();
}

static inline void set_float_modes(uint32_t modes)
{
    __builtin_ia32_ldmxcsr(modes);
}

static inline void *thread_pointer(void)
{
    void *pointer;
    __asm__ volatile("mov %%fs:0, %0" : "=r"(pointer));
    return pointer;
}

static inline void set_thread_pointer(void *pointer)
{
    syscall(SYS_arch_prctl, ARCH_SET_FS, pointer);
}

#elif defined(__aarch64__)
enum { DEFAULT_FLOAT_MODES = 0, FLOAT_MODES_MASK = 0x07FFFFFF };

static inline uint32_t float_modes(void)
{
    uint64_t modes;
    __asm__ volatile("mrs %0, fpcr" : "=r"(modes));
    return modes;
}

static inline void set_float_modes(uint32_t modes)
{
    __asm__ volatile("msr fpcr, %0" : : "r"((uint64_t)modes));
}

static inline void *thread_pointer(void)
{
    void *pointer;
    __asm__ volatile("mrs %0, tpidr_el0" : "=r"(pointer));
    return pointer;
}

static inline void set_thread_pointer(void *pointer)
{
    __asm__ volatile("msr tpidr_el0, %0" : : "r"(pointer) : "memory");
}

#else
#error "processor.h does not know this processor"
#endif

#endif
