/* What every fuzzer starts from: a seeded source of choices, and the values that are worth choosing. */
#ifndef CHOICES_H
#define CHOICES_H

#include <limits.h>
#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define COUNT(array) ((int)(sizeof(array) / sizeof *(array)))
#define PICK(array) (array)[below(COUNT(array))]
#define ONE_OF(...) PICK(((const int64_t[]){__VA_ARGS__}))

static uint64_t random_state;

/* SplitMix64. */
static inline uint64_t random_bits(void)
{
    uint64_t bits = random_state += 0x9E3779B97F4A7C15;
    bits = (bits ^ bits >> 30) * 0xBF58476D1CE4E5B9;
    bits = (bits ^ bits >> 27) * 0x94D049BB133111EB;
    return bits ^ bits >> 31;
}

static inline void seed_episode(long episode)
{
    random_state = episode;
    random_state = random_bits();
}

static inline int below(int limit)
{
    return random_bits() % limit;
}

static inline bool one_in(int cases)
{
    return below(cases) == 0;
}

static inline int64_t any_integer(void)
{
    switch (below(16)) {
    case 0:
        return ONE_OF(-1, -2, -64, INT_MIN, INT_MIN + 1, INT_MAX, INT_MAX - 1, INT_MAX - 63, 1 << 30, 1 << 29, 0x55555556, 65536, 46341);
    case 1:
        return ONE_OF(15, 16, 17, 31, 32, 95, 96, 255, 256, 890, 900, 2048, 2049, 16384, 16385);
    case 2:
    case 3:
        return ONE_OF(12, 24, 63, 64, 65, 70, 127, 128, 130);
    default:
        return ONE_OF(0, 0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 3, 4, 4, 5, 6, 8, 9);
    }
}

static inline double any_real(void)
{
    const double special[] = {0, -0.0, 1, -1, 0.5, NAN, -NAN, INFINITY, -INFINITY, 1e38, -1e38, 1e300, 1e-40, 65504, 65520, 0x1p31, 0x1p63};
    return one_in(4) ? PICK(special) : one_in(3) ? any_integer() : below(1500) / 1000.0 - 0.25;
}

static inline bool starts_with(const char *text, const char *start)
{
    return !strncmp(text, start, strlen(start));
}

#endif
