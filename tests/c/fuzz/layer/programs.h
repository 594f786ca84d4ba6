/* The program's own shaders and vertex arrays, which the layer's quad must put back as it found them. */
static struct program {
    GLuint name;
    bool is_deleted, is_linked, has_subroutines;
} programs[3], *current_program;

static GLuint vertex_arrays[3], pipeline;

#define PIPELINES "4.1 es3.1"
#define VERTEX_ARRAYS "3.0 es3.0 ARB_vertex_array_object OES_vertex_array_object"

static void add_shader(GLuint program, GLenum stage, const char *version, const char *body)
{
    GLuint shader = glCreateShader(stage);
    glShaderSource(shader, 2, (const char *[]){version, body}, NULL);
    glCompileShader(shader);
    glAttachShader(program, shader);
    glDeleteShader(shader);
}

static void create_program(struct program *program)
{
    const char *version = is_es() ? "#version 100\nprecision mediump float;\n"
                        : context.kind->api == CORE ? "#version 140\n" : "#version 110\n";
    *program = (struct program){glCreateProgram(), .is_linked = true, .has_subroutines = one_in(2) && offers("4.0")};
    add_shader(program->name, GL_VERTEX_SHADER, version, "attribute vec4 position; void main() { gl_Position = position; }");
    if (program->has_subroutines)
        add_shader(program->name, GL_FRAGMENT_SHADER, "#version 400\n",
                   "subroutine vec4 paint(); subroutine(paint) vec4 a() { return vec4(0); } subroutine(paint) vec4 b() { return vec4(1); }"
                   "subroutine uniform paint painter; out vec4 color; void main() { color = painter(); }");
    else
        add_shader(program->name, GL_FRAGMENT_SHADER, version, "uniform vec4 color; void main() { gl_FragColor = color; }");
    if (offers(GL3))
        glTransformFeedbackVaryings(program->name, 1, (const char *[]){"gl_Position"}, GL_INTERLEAVED_ATTRIBS);
    glLinkProgram(program->name);
    tell("new program %u%s", program->name, program->has_subroutines ? ", with subroutines" : "");
}

static void use_program(struct program *program)
{
    CALL(glUseProgram, program ? program->name : 0);
    current_program = program;
    if (program && program->has_subroutines) {
        GLuint choice = below(2);
        tell("glUniformSubroutinesuiv(GL_FRAGMENT_SHADER, %u)", choice);
        glUniformSubroutinesuiv(GL_FRAGMENT_SHADER, 1, &choice);
    }
}

static void delete_program(struct program *program)
{
    bool is_visiting = context.provokes_forwarding && maybe_visit_sibling();
    CALL(glDeleteProgram, program->name);
    program->is_deleted = true;
    end_visit(is_visiting);
}

/* Section 7.3: the old executable stays in use, but the program cannot be made current again. */
static void break_link(struct program *program)
{
    tell("program %u fails to link again", program->name);
    add_shader(program->name, offers("3.2 es3.2") ? GL_GEOMETRY_SHADER : GL_VERTEX_SHADER, "", "no GLSL");
    glLinkProgram(program->name);
    program->is_linked = program->has_subroutines = false;
}

static void change_program(void)
{
    struct program *program = &PICK(programs);
    bool is_usable = program->name && !program->is_deleted && program->is_linked;
    if (one_in(4)) {
        use_program(NULL);
    } else if (one_in(5) && program->name && !program->is_deleted) {
        delete_program(program);
    } else if (one_in(10) && context.provokes_forwarding && is_usable && offers("2.0 es3.2")) {
        break_link(program);
    } else {
        if (!is_usable)
            create_program(program);
        use_program(program);
    }
}

static void change_pipeline(void)
{
    if (!pipeline) {
        const char *source = is_es() ? "#version 310 es\nvoid main() { gl_Position = vec4(0); }"
                                     : "#version 410\nout gl_PerVertex { vec4 gl_Position; }; void main() { gl_Position = vec4(0); }";
        glGenProgramPipelines(1, &pipeline);
        glUseProgramStages(pipeline, GL_VERTEX_SHADER_BIT, glCreateShaderProgramv(GL_VERTEX_SHADER, 1, &source));
    }
    CALL(glBindProgramPipeline, one_in(2) ? pipeline : 0);
}

static void change_vertex_array(void)
{
    GLuint *name = &PICK(vertex_arrays);
    if (one_in(4)) {
        tell("glDeleteVertexArrays(%u)", *name);
        glDeleteVertexArrays(1, name);
        *name = 0;
        return;
    }
    if (!*name && !one_in(4))
        glGenVertexArrays(1, name);
    CALL(glBindVertexArray, *name);
}

/* With no buffer bound the pointer is null, so a quad that uses the program's arrays crashes. */
static void change_attribute(void)
{
    GLuint index = below(3);
    if (context.kind->api == CORE && !integer_of(GL_VERTEX_ARRAY_BINDING))
        return;
    int size = 1 + below(4), stride = 4 * below(5);
    tell("glVertexAttribPointer(%u, %d, GL_SHORT, GL_TRUE, %d, NULL)", index, size, stride);
    glVertexAttribPointer(index, size, GL_SHORT, GL_TRUE, stride, NULL);
    one_in(3) ? CALL(glDisableVertexAttribArray, index) : CALL(glEnableVertexAttribArray, index);
    if (offers("3.3 es3.0 ARB_instanced_arrays ANGLE_instanced_arrays"))
        CALL(glVertexAttribDivisor, index, below(2));
    struct buffer *elements = &PICK(buffers);
    if (has_name(elements))
        CALL(glBindBuffer, GL_ELEMENT_ARRAY_BUFFER, elements->name);
}
