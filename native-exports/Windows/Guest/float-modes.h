/* The floating-point modes of a call: round to nearest, keep denormals and precision, trap nothing. Direct3D 9 programs lower the
 * x87's precision, and Delphi programs unmask exceptions in both units. */
#ifndef FLOAT_MODES_H
#define FLOAT_MODES_H

#include <stdbool.h>
#include <stdint.h>

/* The bits outside SSE_MASK only record what has happened. X87_MASK lets both double and extended precision pass. */
enum { DEFAULT_SSE_MODES = 0x1F80, SSE_MASK = 0xFFC0, DEFAULT_X87_MODES = 0x027F, X87_MASK = 0x0E3F };

struct float_modes {
    uint32_t sse;
    uint16_t x87;
    struct { char bytes[28]; } x87_environment; /* with the flags: one that a call left raised would trap once it was unmasked */
};

static inline bool is_sse_unusual(const struct float_modes *modes)
{
    return (modes->sse & SSE_MASK) != DEFAULT_SSE_MODES;
}

static inline bool is_x87_unusual(const struct float_modes *modes)
{
    return (modes->x87 ^ DEFAULT_X87_MODES) & X87_MASK;
}

static inline void use_default_float_modes(struct float_modes *host)
{
    host->sse = __builtin_ia32_stmxcsr();
    __asm__ volatile("fnstcw %0" : "=m"(host->x87));
    if (is_sse_unusual(host))
        __builtin_ia32_ldmxcsr(DEFAULT_SSE_MODES);
    if (is_x87_unusual(host))
        __asm__ volatile("fnstenv %0; fldcw %1" : "=m"(host->x87_environment) : "m"((uint16_t){DEFAULT_X87_MODES}));
}

static inline void restore_float_modes(const struct float_modes *host)
{
    if (is_sse_unusual(host))
        __builtin_ia32_ldmxcsr(host->sse);
    if (is_x87_unusual(host))
        __asm__ volatile("fldenv %0" : : "m"(host->x87_environment));
}

#endif
