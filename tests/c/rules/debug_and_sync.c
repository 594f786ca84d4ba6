/* Debug output (chapter 20) and sync objects (section 4.1). */
#include "expect.h"

struct heard { int count; GLenum source, type, severity; char text[256]; };

static void APIENTRY listen_to(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length, const GLchar *text, const void *user)
{
    struct heard *heard = (struct heard *)user;
    (void)id;
    CHECK_EQUAL(length, strlen(text));
    *heard = (struct heard){heard->count + 1, source, type, severity, ""};
    snprintf(heard->text, sizeof heard->text, "%s", text);
}

CASE(an_error_reaches_the_callback_while_output_is_enabled)
{
    struct heard heard = {0};
    make_context(CORE, COLOR_ONLY);
    glDebugMessageCallback(listen_to, &heard);
    CHECK_ERROR(GL_INVALID_VALUE, glClear(1));
    glEnable(GL_DEBUG_OUTPUT);
    glEnable(GL_DEBUG_OUTPUT_SYNCHRONOUS);
    clear_color_to(RED);
    CHECK_IS(heard.count, 0);
    CHECK_ERROR(GL_INVALID_VALUE, glClear(1));
    CHECK(heard.count == 1 && heard.source == GL_DEBUG_SOURCE_API && heard.type == GL_DEBUG_TYPE_ERROR);
    CHECK(heard.severity == GL_DEBUG_SEVERITY_HIGH && strstr(heard.text, "glClear") && strstr(heard.text, "GL_INVALID_VALUE"));
}

CASE(a_group_has_its_own_filter_and_messages_are_logged)
{
    GLenum types[4];
    GLchar text[1024];
    make_context(ES3, COLOR_ONLY);
    glEnable(GL_DEBUG_OUTPUT);
    glPushDebugGroup(GL_DEBUG_SOURCE_APPLICATION, 1, 5, "quiet please");
    glDebugMessageControl(GL_DONT_CARE, GL_DEBUG_TYPE_ERROR, GL_DONT_CARE, 0, NULL, GL_FALSE);
    CHECK_ERROR(GL_INVALID_VALUE, glClear(1));
    glPopDebugGroup();
    CHECK_ERROR(GL_STACK_UNDERFLOW, glPopDebugGroup());
    CHECK_IS(glGetDebugMessageLog(4, sizeof text, NULL, types, NULL, NULL, NULL, text), 3);
    CHECK_VALUES(types, GL_DEBUG_TYPE_PUSH_GROUP, GL_DEBUG_TYPE_POP_GROUP, GL_DEBUG_TYPE_ERROR);
    CHECK(!strcmp(text, "quiet"));
    CHECK_INTEGERS(GL_DEBUG_LOGGED_MESSAGES, 0);
}

CASE(labels)
{
    GLchar text[4];
    GLsizei length;
    make_context(CORE, COLOR_ONLY);
    GLuint framebuffer = bind_framebuffer(GL_NONE, GL_NONE);
    glObjectLabel(GL_FRAMEBUFFER, framebuffer, -1, "shadows");
    CHECK_ERROR(GL_INVALID_VALUE, glObjectLabel(GL_TEXTURE, framebuffer, -1, "other"));
    glGetObjectLabel(GL_FRAMEBUFFER, framebuffer, sizeof text, &length, text);
    CHECK(length == 3 && !strcmp(text, "sha"));
}

CASE(a_fence_after_a_clear_is_signalled)
{
    make_context(CORE, COLOR_ONLY);
    clear_color_to(GREEN);
    CHECK_ERROR(GL_INVALID_VALUE, CHECK(!glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 1)));
    GLsync fence = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
    glFinish();
    CHECK_IS(glClientWaitSync(fence, GL_SYNC_FLUSH_COMMANDS_BIT, 0), GL_ALREADY_SIGNALED);
    CHECK_QUERY(GLint, glGetSynciv, (fence, GL_SYNC_STATUS, 1, NULL), GL_SIGNALED);
    glDeleteSync(fence);
    CHECK(!glIsSync(fence));
    CHECK_ERROR(GL_INVALID_VALUE, CHECK(glClientWaitSync(fence, 0, 0) == GL_WAIT_FAILED));
}
