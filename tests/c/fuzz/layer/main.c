/* The layer's fuzzer: random clears in random contexts and states, held to a model. docs/fuzzing.md describes it. */
#define _GNU_SOURCE
#include <epoxy/egl.h>
#include <epoxy/glx.h>

#include "../choices.h"

#include <ctype.h>
#include <dlfcn.h>
#include <malloc.h>
#include <stdarg.h>
#include <sys/mman.h>
#include <sys/param.h>
#include <sys/wait.h>
#include <unistd.h>
#include <wchar.h>

/* Each part uses those above it. */
#include "story.h"
#include "context.h"
#include "window_system.h"
#include "formats.h"
#include "texels.h"
#include "buffers.h"
#include "transfers.h"
#include "images.h"
#include "faults.h"
#include "readback.h"
#include "storage.h"
#include "framebuffers.h"
#include "programs.h"
#include "snapshot.h"
#include "state.h"
#include "circumstances.h"
#include "watch.h"
#include "framebuffer_model.h"
#include "accumulation.h"
#include "framebuffer_clears.h"
#include "lists.h"
#include "data_clears.h"
#include "episode.h"
#include "shrink.h"

enum { MOST_FINDINGS = 12, MOST_REFUSALS = 50 };

static const char usage[] =
    "usage: fuzz-layer [--es] [--bare] run CLEARS [FIRST-EPISODE]   fuzz\n"
    "       fuzz-layer [--es] [--bare] shrink EPISODE               tell the fewest steps that give the episode's finding\n"
    "       fuzz-layer [--es] [--bare] replay EPISODE [STEP...]     tell the episode, or only these steps of it\n"
    "  --es     OpenGL ES on EGL only\n"
    "  --bare   test the driver itself, without the layer\n";

static void print_finding(long episode)
{
    printf("episode %ld, step %d (%s): %s: %s\n", episode, outcome->step, outcome->context, outcome->finding, outcome->detail);
}

static int run(long wanted, long first, const steps all)
{
    struct outcome total = {0};
    long episode = first, findings = 0, contexts = 0;
    for (int refusals = 0; total.clears < wanted && findings < MOST_FINDINGS; episode++) {
        if (run_episode(episode, all)) {
            print_finding(episode);
            findings++;
        }
        contexts += outcome->has_context;
        total.clears += outcome->clears;
        total.channels += outcome->channels;
        for (const struct excuse *excuse = outcome->excuses; excuse->count; excuse++)
            count_excuse(total.excuses, excuse->reason, excuse->count);
        if ((refusals = outcome->has_context ? 0 : refusals + 1) == MOST_REFUSALS) {
            fprintf(stderr, "the driver makes no context\n");
            return 2;
        }
    }
    for (const struct excuse *excuse = total.excuses; excuse->count; excuse++)
        printf("%7ld explained: %s\n", excuse->count, excuse->reason);
    printf("%ld clears in %ld contexts (episodes %ld to %ld), %ld cleared values compared, %ld findings\n", total.clears, contexts, first,
           episode - 1, total.channels, findings);
    return findings > 0;
}

static int replay(long episode, const steps taken)
{
    is_telling = true;
    if (!run_episode(episode, taken))
        return 0;
    print_finding(episode);
    return 1;
}

static int shrink_and_replay(long episode, steps taken)
{
    shrink(episode, taken);
    if (count_steps(taken) == MOST_STEPS && !*outcome->finding) {
        printf("episode %ld has no finding\n", episode);
        return 0;
    }
    printf("replay %ld", episode);
    for (int i = 0; i < MOST_STEPS; i++) {
        if (taken[i])
            printf(" %d", i);
    }
    putchar('\n');
    return replay(episode, taken);
}

int main(int count, char **words)
{
    for (words++, count--; count && (!strcmp(*words, "--es") || !strcmp(*words, "--bare")); words++, count--)
        *(!strcmp(*words, "--es") ? &only_es : &is_bare) = true;
    /* Drivers free and allocate large blocks for each framebuffer. Giving those back to the system would take half of the time. */
    mallopt(M_MMAP_THRESHOLD, 32 << 20);
    mallopt(M_TRIM_THRESHOLD, 512 << 20);
    outcome = mmap(NULL, sizeof *outcome, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    steps taken;
    memset(taken, true, sizeof taken);
    if ((count == 2 || count == 3) && !strcmp(*words, "run"))
        return run(atol(words[1]), count == 3 ? atol(words[2]) : 0, taken);
    if (count == 2 && !strcmp(*words, "shrink"))
        return shrink_and_replay(atol(words[1]), taken);
    if (count >= 2 && !strcmp(*words, "replay")) {
        memset(taken, count == 2, sizeof taken);
        for (int i = 2; i < count; i++)
            taken[(unsigned)atoi(words[i]) % MOST_STEPS] = true;
        return replay(atol(words[1]), taken);
    }
    fputs(usage, stderr);
    return 2;
}
