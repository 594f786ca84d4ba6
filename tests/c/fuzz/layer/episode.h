/* An episode: one context in a process of its own, and a row of random steps. Each step has its own seed, so any can be left out. */
typedef bool steps[MOST_STEPS];

static const struct action {
    void (*run)(void);
    int weight;
} actions[] = {
    {clear_framebuffer, 520},
    {clear_through_list, 50},
    {clear_texture, 300},
    {clear_buffer_object, 150},
    {change_control, 70},
    {change_distraction, 240},
    {throw_switch, 200},
    {change_transfer_setting, 50},
    {change_buffers, 70},
    {change_program, 20},
    {build_framebuffer, 9},
    {bind_any_framebuffer, 20},
    {choose_draw_buffers, 4},
    {create_loose_image, 10},
    {delete_any_image, 7},
    {check_everything, 2},
};

static bool only_es;

/* Seeds the step too. */
static const struct action *action_at(long episode, int step)
{
    int total = 0;
    for (int i = 0; i < COUNT(actions); i++)
        total += actions[i].weight;
    seed_episode(episode * (MOST_STEPS + 1) + step);
    const struct action *action = actions;
    for (int choice = below(total); choice >= action->weight; action++)
        choice -= action->weight;
    return action;
}

static bool is_clear(const struct action *action)
{
    return action->run == clear_framebuffer || action->run == clear_texture || action->run == clear_buffer_object;
}

static bool open_contexts(void)
{
    choose_context(only_es);
    if (!open_window() || !make_current(create_context(NULL, false)))
        return false;
    examine_context();
    discover_state();
    sibling_context = context.is_shared ? create_context(NULL, context.is_no_error) : NULL;
    if (!make_current(own_context = create_context(sibling_context, context.is_no_error)))
        return false;
    if (context.is_debug)
        listen_to_debug_output();
    glPixelStorei(GL_PACK_ALIGNMENT, 1);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    create_window_images();
    attach_window_images();
    return true;
}

static void play(long episode, const steps taken)
{
    open_log();
    seed_episode(episode * (MOST_STEPS + 1) + MOST_STEPS);
    if (!(outcome->has_context = open_contexts()))
        return;
    for (; outcome->step < (context.largest > 8 ? MOST_STEPS / 24 : MOST_STEPS); outcome->step++) {
        alarm(60);
        if (taken[outcome->step]) {
            action_at(episode, outcome->step)->run();
            expect_no_error("a step");
        }
    }
    check_everything();
}

/* True if it has a finding. */
static bool run_episode(long episode, const steps taken)
{
    int status;
    memset(outcome, 0, sizeof *outcome);
    fflush(stdout);
    pid_t child = fork();
    if (child == 0) {
        play(episode, taken);
        _exit(0);
    }
    if (child < 0 || waitpid(child, &status, 0) < 0) {
        perror("fork");
        exit(2);
    }
    if (status) {
        snprintf(outcome->finding, sizeof outcome->finding, "a crash or hang %s a clear", outcome->is_in_clear ? "in" : "outside");
        snprintf(outcome->detail, sizeof outcome->detail, "%s", WIFSIGNALED(status) ? strsignal(WTERMSIG(status)) : "exit");
    }
    return *outcome->finding;
}
