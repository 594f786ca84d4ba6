/* A test program is a list of cases. `program NAME` runs one in a process of its own; NUnit finds the names in the source.
 * Where a process is costly, `program NAME...` runs several and names each as it starts. */
#ifndef CHECK_H
#define CHECK_H

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define FAIL(...) (fprintf(stderr, "%s:%d: ", __FILE__, __LINE__), fprintf(stderr, __VA_ARGS__), fputc('\n', stderr), exit(1))

#define CHECK(holds) ((holds) ? (void)0 : FAIL("%s does not hold", #holds))

#define CHECK_EQUAL(actual, expected)                                                       \
    do {                                                                                    \
        double actual_ = (actual), expected_ = (expected);                                  \
        if (actual_ != expected_)                                                           \
            FAIL("%s is %.17g, not %s (%.17g)", #actual, actual_, #expected, expected_);    \
    } while (0)

struct test_case {
    const char *name;
    void (*run)(void);
    struct test_case *next;
};

static struct test_case *test_cases;

#define CASE(name)                                                      \
    static void name(void);                                             \
    __attribute__((constructor)) static void register_##name(void)      \
    {                                                                   \
        static struct test_case entry = {#name, name, NULL};            \
        entry.next = test_cases;                                        \
        test_cases = &entry;                                            \
    }                                                                   \
    static void name(void)

int main(int argc, char **argv)
{
    int done = 0;
    for (int i = 1; i < argc; i++) {
        const struct test_case *entry = test_cases;
        while (entry && strcmp(entry->name, argv[i]))
            entry = entry->next;
        if (!entry)
            break;
        if (argc > 2)
            fprintf(stderr, "case %s\n", entry->name);
        entry->run();
        done++;
    }
    if (done > 0 && done == argc - 1)
        return 0;
    fprintf(stderr, "usage: %s CASE...\n", argv[0]);
    return 2;
}

#endif
