/* Shader, program, pipeline and transform feedback objects exist, though nothing compiles. messages.c has the compiles. */
#include "expect.h"

#define glAttachShader FETCH(PFNGLATTACHSHADERPROC, glAttachShader)
#define glBeginTransformFeedback FETCH(PFNGLBEGINTRANSFORMFEEDBACKPROC, glBeginTransformFeedback)
#define glBindAttribLocation FETCH(PFNGLBINDATTRIBLOCATIONPROC, glBindAttribLocation)
#define glBindBufferRange FETCH(PFNGLBINDBUFFERRANGEPROC, glBindBufferRange)
#define glBindProgramPipeline FETCH(PFNGLBINDPROGRAMPIPELINEPROC, glBindProgramPipeline)
#define glBindTransformFeedback FETCH(PFNGLBINDTRANSFORMFEEDBACKPROC, glBindTransformFeedback)
#define glCreateProgram FETCH(PFNGLCREATEPROGRAMPROC, glCreateProgram)
#define glDeleteProgram FETCH(PFNGLDELETEPROGRAMPROC, glDeleteProgram)
#define glDeleteProgramPipelines FETCH(PFNGLDELETEPROGRAMPIPELINESPROC, glDeleteProgramPipelines)
#define glDeleteShader FETCH(PFNGLDELETESHADERPROC, glDeleteShader)
#define glDeleteTransformFeedbacks FETCH(PFNGLDELETETRANSFORMFEEDBACKSPROC, glDeleteTransformFeedbacks)
#define glEndTransformFeedback FETCH(PFNGLENDTRANSFORMFEEDBACKPROC, glEndTransformFeedback)
#define glGenProgramPipelines FETCH(PFNGLGENPROGRAMPIPELINESPROC, glGenProgramPipelines)
#define glGenTransformFeedbacks FETCH(PFNGLGENTRANSFORMFEEDBACKSPROC, glGenTransformFeedbacks)
#define glGetProgramInterfaceiv FETCH(PFNGLGETPROGRAMINTERFACEIVPROC, glGetProgramInterfaceiv)
#define glGetProgramPipelineiv FETCH(PFNGLGETPROGRAMPIPELINEIVPROC, glGetProgramPipelineiv)
#define glGetProgramiv FETCH(PFNGLGETPROGRAMIVPROC, glGetProgramiv)
#define glGetShaderSource FETCH(PFNGLGETSHADERSOURCEPROC, glGetShaderSource)
#define glGetShaderiv FETCH(PFNGLGETSHADERIVPROC, glGetShaderiv)
#define glGetUniformBlockIndex FETCH(PFNGLGETUNIFORMBLOCKINDEXPROC, glGetUniformBlockIndex)
#define glGetUniformLocation FETCH(PFNGLGETUNIFORMLOCATIONPROC, glGetUniformLocation)
#define glIsProgram FETCH(PFNGLISPROGRAMPROC, glIsProgram)
#define glIsProgramPipeline FETCH(PFNGLISPROGRAMPIPELINEPROC, glIsProgramPipeline)
#define glIsShader FETCH(PFNGLISSHADERPROC, glIsShader)
#define glProgramUniform1f FETCH(PFNGLPROGRAMUNIFORM1FPROC, glProgramUniform1f)
#define glShaderSource FETCH(PFNGLSHADERSOURCEPROC, glShaderSource)
#define glUniform1f FETCH(PFNGLUNIFORM1FPROC, glUniform1f)
#define glUniformBlockBinding FETCH(PFNGLUNIFORMBLOCKBINDINGPROC, glUniformBlockBinding)
#define glUseProgram FETCH(PFNGLUSEPROGRAMPROC, glUseProgram)
#define glUseProgramStages FETCH(PFNGLUSEPROGRAMSTAGESPROC, glUseProgramStages)
CASE(a_deleted_shader_lives_while_it_is_attached)
{
    GLchar text[8];
    GLsizei length;
    make_context(ES3, COLOR_ONLY);
    GLuint shader = glCreateShader(GL_FRAGMENT_SHADER), program = glCreateProgram();
    glShaderSource(shader, 2, (const GLchar *[]){"one", "two, cut"}, INTS(-1, 3));
    CHECK_QUERY(GLint, glGetShaderiv, (shader, GL_SHADER_SOURCE_LENGTH), 7);
    glGetShaderSource(shader, 5, &length, text);
    CHECK(length == 4 && !strcmp(text, "onet"));
    glAttachShader(program, shader);
    CHECK_ERROR(GL_INVALID_OPERATION, glAttachShader(program, glCreateShader(GL_FRAGMENT_SHADER)));
    glDeleteShader(shader);
    CHECK_QUERY(GLint, glGetShaderiv, (shader, GL_DELETE_STATUS), GL_TRUE);
    CHECK_QUERY(GLint, glGetProgramiv, (program, GL_ATTACHED_SHADERS), 1);
    glDeleteProgram(program);
    CHECK(!glIsShader(shader) && !glIsProgram(program));
}

CASE(a_program_that_is_not_linked_has_no_resources)
{
    make_context(CORE, COLOR_ONLY);
    GLuint shader = glCreateShader(GL_VERTEX_SHADER), program = glCreateProgram();
    CHECK_ERROR(GL_INVALID_ENUM, CHECK(glCreateShader(GL_RED) == 0));
    CHECK_ERROR(GL_INVALID_OPERATION, glUseProgram(program));
    CHECK_ERROR(GL_INVALID_OPERATION, glUseProgram(shader));
    CHECK_ERROR(GL_INVALID_VALUE, glUseProgram(99));
    CHECK_ERROR(GL_INVALID_OPERATION, glUniform1f(-1, 0));
    CHECK_ERROR(GL_INVALID_VALUE, glProgramUniform1f(99, -1, 0));
    CHECK_ERROR(GL_INVALID_OPERATION, CHECK(glGetUniformLocation(program, "u") == -1));
    CHECK_ERROR(GL_NO_ERROR, CHECK(glGetUniformBlockIndex(program, "u") == GL_INVALID_INDEX));
    CHECK_ERROR(GL_INVALID_VALUE, glUniformBlockBinding(program, 0, 0));
    CHECK_ERROR(GL_INVALID_OPERATION, glBindAttribLocation(program, 0, "gl_Vertex"));
    CHECK_QUERY(GLint, glGetProgramiv, (program, GL_ACTIVE_UNIFORMS), 0);
    CHECK_QUERY(GLint, glGetProgramInterfaceiv, (program, GL_UNIFORM, GL_ACTIVE_RESOURCES), 0);
}

CASE(a_pipeline_is_bound_until_it_is_deleted)
{
    GLuint pipeline;
    make_context(CORE, COLOR_ONLY);
    glGenProgramPipelines(1, &pipeline);
    CHECK(!glIsProgramPipeline(pipeline));
    glBindProgramPipeline(pipeline);
    CHECK_INTEGERS(GL_PROGRAM_PIPELINE_BINDING, pipeline);
    CHECK_ERROR(GL_INVALID_OPERATION, glBindProgramPipeline(pipeline + 1));
    CHECK_ERROR(GL_INVALID_VALUE, glUseProgramStages(pipeline, 1 << 10, 0));
    CHECK_QUERY(GLint, glGetProgramPipelineiv, (pipeline, GL_VERTEX_SHADER), 0);
    glDeleteProgramPipelines(1, &pipeline);
    CHECK_INTEGERS(GL_PROGRAM_PIPELINE_BINDING, 0);
}

CASE(each_transform_feedback_object_has_its_buffers)
{
    GLuint feedback;
    make_context(ES3, COLOR_ONLY);
    GLuint buffer = bind_buffer(GL_TRANSFORM_FEEDBACK_BUFFER, 64, NULL);
    glGenTransformFeedbacks(1, &feedback);
    glBindTransformFeedback(GL_TRANSFORM_FEEDBACK, feedback);
    glBindBufferRange(GL_TRANSFORM_FEEDBACK_BUFFER, 1, buffer, 8, 16);
    CHECK_INTEGERS(GL_TRANSFORM_FEEDBACK_BINDING, feedback);
    glBindTransformFeedback(GL_TRANSFORM_FEEDBACK, 0);
    CHECK_QUERY(GLint, glGetIntegeri_v, (GL_TRANSFORM_FEEDBACK_BUFFER_BINDING, 1), 0);
    glBindTransformFeedback(GL_TRANSFORM_FEEDBACK, feedback);
    CHECK_QUERY(GLint, glGetIntegeri_v, (GL_TRANSFORM_FEEDBACK_BUFFER_START, 1), 8);
    CHECK_ERROR(GL_INVALID_ENUM, glBeginTransformFeedback(GL_LINE_LOOP));
    CHECK_ERROR(GL_INVALID_OPERATION, glBeginTransformFeedback(GL_POINTS));
    CHECK_ERROR(GL_INVALID_OPERATION, glEndTransformFeedback());
    glDeleteTransformFeedbacks(1, &feedback);
    CHECK_INTEGERS(GL_TRANSFORM_FEEDBACK_BINDING, 0);
}

CASE(a_bad_draw_call_gets_its_own_error)
{
    make_context(ES3, COLOR_ONLY);
    CHECK_ERROR(GL_INVALID_ENUM, glDrawArrays(GL_QUADS, 0, 4));
    CHECK_ERROR(GL_INVALID_VALUE, glDrawArrays(GL_POINTS, 0, -1));
    CHECK_ERROR(GL_INVALID_ENUM, glDrawElements(GL_POINTS, 1, GL_FLOAT, NULL));
    bind_framebuffer(GL_NONE, GL_NONE);
    CHECK_ERROR(GL_INVALID_FRAMEBUFFER_OPERATION, glDrawArrays(GL_POINTS, 0, 1));
}
