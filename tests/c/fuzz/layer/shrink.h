/* Leaves out of an episode as many steps as its finding can do without. */
static int count_steps(const steps taken)
{
    int count = 0;
    for (int i = 0; i < MOST_STEPS; i++)
        count += taken[i];
    return count;
}

static void end_at_finding(steps taken)
{
    for (int i = outcome->step + 1; i < MOST_STEPS; i++)
        taken[i] = false;
}

/* Tries without the `length` steps that come after the first `kept`. */
static bool drop_steps(long episode, steps taken, int kept, int length, const char *finding)
{
    steps fewer;
    for (int i = 0, rank = 0; i < MOST_STEPS; rank += taken[i++])
        fewer[i] = taken[i] && (rank < kept || rank >= kept + length);
    if (!run_episode(episode, fewer) || strcmp(outcome->finding, finding))
        return false;
    memcpy(taken, fewer, sizeof fewer);
    end_at_finding(taken);
    return true;
}

static void shrink(long episode, steps taken)
{
    if (!run_episode(episode, taken))
        return;
    const char *finding = strdupa(outcome->finding);
    end_at_finding(taken);

    /* Most clears play no part, and they take the time. */
    steps fewer;
    for (int i = 0; i < MOST_STEPS; i++)
        fewer[i] = taken[i] && (i == outcome->step || !is_clear(action_at(episode, i)));
    if (run_episode(episode, fewer) && !strcmp(outcome->finding, finding))
        memcpy(taken, fewer, sizeof fewer);

    for (int length = count_steps(taken); length > 1;) {
        length = (length + 1) / 2;
        for (int kept = 0; kept < count_steps(taken) - 1;)
            kept += drop_steps(episode, taken, kept, MIN(length, count_steps(taken) - 1 - kept), finding) ? 0 : length;
    }
}
