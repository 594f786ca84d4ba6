/* What an episode tells: the story of its steps when it is replayed, and its outcome, which the parent process reads. */
enum { MOST_STEPS = 3500, MOST_EXCUSES = 32 };

static struct outcome {
    char context[160];
    int step;
    long clears, channels;
    bool has_context, is_in_clear;
    char finding[64], detail[1024];
    struct excuse {
        char reason[160];
        long count;
    } excuses[MOST_EXCUSES];
} *outcome;

static bool is_telling;

__attribute__((format(printf, 1, 2))) static void tell(const char *format, ...)
{
    if (!is_telling)
        return;
    va_list arguments;
    va_start(arguments, format);
    printf("%5d  ", outcome->step);
    vprintf(format, arguments);
    va_end(arguments);
    putchar('\n');
    fflush(stdout);
}

/* Ends the episode. A shorter episode has the same finding if `kind` is the same. */
__attribute__((format(printf, 2, 3), noreturn)) static void find(const char *kind, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(outcome->detail, sizeof outcome->detail, format, arguments);
    va_end(arguments);
    snprintf(outcome->finding, sizeof outcome->finding, "%s", kind);
    _exit(0);
}

static void count_excuse(struct excuse *excuses, const char *reason, long count)
{
    while (excuses->count && strcmp(excuses->reason, reason))
        excuses++;
    snprintf(excuses->reason, sizeof excuses->reason, "%s", reason);
    excuses->count += count;
}

static void tell_call(const char *name, const double *arguments, int count)
{
    char text[256] = "";
    for (int i = 0, length = 0; is_telling && i < count; i++) {
        bool is_enum = arguments[i] >= 0x200 && arguments[i] == floor(arguments[i]);
        length += is_enum ? sprintf(text + length, ", 0x%04X", (unsigned)arguments[i]) : sprintf(text + length, ", %.9g", arguments[i]);
    }
    tell("%s(%s)", name, text + 2);
}

/* Makes and tells a call whose one to five arguments are numbers. */
#define CALL(function, ...)                                                                    \
    ({                                                                                         \
        const double given[] = {__VA_ARGS__};                                                  \
        tell_call(#function, given, COUNT(given));                                             \
        function SIXTH(__VA_ARGS__, (GIVEN_5), (GIVEN_4), (GIVEN_3), (GIVEN_2), (given[0]), ); \
    })
#define SIXTH(a, b, c, d, e, sixth, ...) sixth
#define GIVEN_2 given[0], given[1]
#define GIVEN_3 GIVEN_2, given[2]
#define GIVEN_4 GIVEN_3, given[3]
#define GIVEN_5 GIVEN_4, given[4]
