/* Clears in display lists, which run under whatever state there is when the list is called. */
enum { LISTS = 3, CALLING_LIST = LISTS + 1 };

static struct list {
    struct framebuffer_clear clear;
    void *command; /* null while the list is empty */
} lists[LISTS], *chosen_list;

static void *compile_list(const struct framebuffer_clear *clear, GLenum mode)
{
    CALL(glNewList, 1 + (chosen_list - lists), mode);
    *chosen_list = (struct list){*clear, call_framebuffer_clear(clear)};
    tell("glEndList()");
    glEndList();
    return chosen_list->command;
}

static void *compile_and_execute(const struct framebuffer_clear *clear)
{
    return compile_list(clear, GL_COMPILE_AND_EXECUTE);
}

static void *call_list(const struct framebuffer_clear *clear)
{
    GLuint name = 1 + (chosen_list - lists);
    (void)clear;
    if (one_in(4)) {
        tell("a new list calls list %u, and is called", name);
        glNewList(CALLING_LIST, GL_COMPILE);
        glCallList(name);
        glEndList();
        glCallList(CALLING_LIST);
    } else if (one_in(3)) {
        tell("glCallLists(1, GL_UNSIGNED_INT, {%u})", name);
        glCallLists(1, GL_UNSIGNED_INT, &name);
    } else {
        CALL(glCallList, name);
    }
    return chosen_list->command;
}

static void clear_through_list(void)
{
    if (!offers("compat"))
        return;
    chosen_list = &PICK(lists);
    struct framebuffer_clear clear = one_in(2) && offers(GL3) ? any_buffer_clear(false) : any_mask_clear();
    if (one_in(4)) {
        try_framebuffer_clear(clear, compile_and_execute);
        return;
    }
    if (one_in(3) || !chosen_list->command) {
        compile_list(&clear, GL_COMPILE);
        check_framebuffer(drawn_framebuffer);
    }
    try_framebuffer_clear(chosen_list->clear, call_list);
}
