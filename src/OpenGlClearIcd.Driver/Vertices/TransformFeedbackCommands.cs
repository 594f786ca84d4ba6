namespace OpenGlClearIcd.Driver;

/// <summary>Transform feedback (sections 13.3 and 22.4).</summary>
[Commands, DrawingOnly]
public static class TransformFeedbackCommands
{
    public static void GenTransformFeedbacks(Context gl, Span<uint> names) => gl.Buffers.Feedback.Objects.Generate(names);

    public static void CreateTransformFeedbacks(Context gl, Span<uint> names) =>
        gl.Buffers.Feedback.Objects.Generate(names, name => new(name));

    public static bool IsTransformFeedback(Context gl, uint name) => gl.Buffers.Feedback.Objects.Find(name) is not null;

    public static void DeleteTransformFeedbacks(Context gl, ReadOnlySpan<uint> names) =>
        gl.Buffers.Feedback.Objects.Delete(names, gl, static (gl, deleted) =>
        {
            if (gl.Buffers.Feedback.Bound == deleted)
                gl.Buffers.Feedback.Bound = gl.Buffers.Feedback.Default;
        });

    public static void BindTransformFeedback(Context gl, GLenum target, uint name)
    {
        Check.OneOf(target, [GL_TRANSFORM_FEEDBACK]);
        TransformFeedbackState feedback = gl.Buffers.Feedback;
        feedback.Bound = feedback.Objects.ForBinding(name, mustBeGenerated: true, name => new(name)) ?? feedback.Default;
    }

    public static void TransformFeedbackBufferBase(Context gl, uint name, uint index, uint buffer) =>
        Binding(gl, name, index).Set(gl.Shared.Buffers.Optional(buffer, ErrorCode.InvalidValue), default);

    public static void TransformFeedbackBufferRange(Context gl, uint name, uint index, uint buffer, long offset, long size) =>
        Binding(gl, name, index).Set(
            gl.Shared.Buffers.Optional(buffer, ErrorCode.InvalidValue),
            BufferCommands.BindableRange(GL_TRANSFORM_FEEDBACK_BUFFER, offset, size));

    [Listed]
    public static void BeginTransformFeedback(Context gl, GLenum mode)
    {
        Check.OneOf(mode, [GL_POINTS, GL_LINES, GL_TRIANGLES]);
        ProgramResourceCommands.UseCurrentProgram(gl);
    }

    [Listed, Family("(End|Pause|Resume)TransformFeedback")]
    public static void ChangeCapture(Context gl) => throw GLException.InvalidOperation("transform feedback is not active");

    public static void GetTransformFeedbackiv(Context gl, uint name, GLenum pname, Answer answer)
    {
        gl.Buffers.Feedback.Named(name);
        Check.OneOf(pname, [GL_TRANSFORM_FEEDBACK_ACTIVE, GL_TRANSFORM_FEEDBACK_PAUSED]);
        answer.Set(false);
    }

    [Implements(GLCommand.glGetTransformFeedbacki_v)]
    public static void GetBuffer(Context gl, uint name, GLenum pname, uint index, Answer answer)
    {
        BufferObject? buffer = Binding(gl, name, index).Buffer;
        Check.OneOf(pname, [GL_TRANSFORM_FEEDBACK_BUFFER_BINDING]);
        answer.Set(buffer);
    }

    [Implements(GLCommand.glGetTransformFeedbacki64_v)]
    public static void GetRange(Context gl, uint name, GLenum pname, uint index, Answer answer)
    {
        ByteRange range = Binding(gl, name, index).Range;
        Check.OneOf(pname, [GL_TRANSFORM_FEEDBACK_BUFFER_START, GL_TRANSFORM_FEEDBACK_BUFFER_SIZE]);
        answer.Set(pname == GL_TRANSFORM_FEEDBACK_BUFFER_START ? range.Offset : range.Size);
    }

    private static ref IndexedBinding Binding(Context gl, uint name, uint index) =>
        ref gl.Buffers.Feedback.Named(name).Buffers[Check.Index(index, Limits.TransformFeedbackBuffers)];
}
