namespace OpenGlClearIcd.Layer;

/// <summary>The clear commands as the layer gives them to a program. The last argument is the name that the program used.</summary>
public sealed unsafe class ClearHooks(ClearLayer layer)
{
    private readonly bool _leavesFramebuffers = layer.Mode == LayerMode.Supply && !Settings.Explain;

    public void glClear(uint mask, GLCommand via = GLCommand.glClear) => Run(new FramebufferCall(via) { Mask = (BufferMask)mask });

    public void glClearBufferfv(GLenum buffer, int drawBuffer, float* value, GLCommand via = GLCommand.glClearBufferfv) =>
        Run(new FramebufferCall(via, buffer, drawBuffer, value));

    public void glClearBufferiv(GLenum buffer, int drawBuffer, int* value, GLCommand via = GLCommand.glClearBufferiv) =>
        Run(new FramebufferCall(via, buffer, drawBuffer, value));

    public void glClearBufferuiv(GLenum buffer, int drawBuffer, uint* value, GLCommand via = GLCommand.glClearBufferuiv) =>
        Run(new FramebufferCall(via, buffer, drawBuffer, value));

    public void glClearBufferfi(GLenum buffer, int drawBuffer, float depth, int stencil, GLCommand via = GLCommand.glClearBufferfi) =>
        Run(new FramebufferCall(via, buffer, drawBuffer) { Depth = depth, Stencil = stencil });

    public void glClearNamedFramebufferfv(
        uint framebuffer, GLenum buffer, int drawBuffer, float* value, GLCommand via = GLCommand.glClearNamedFramebufferfv) =>
        Run(new FramebufferCall(via, buffer, drawBuffer, value) { Framebuffer = framebuffer });

    public void glClearNamedFramebufferiv(
        uint framebuffer, GLenum buffer, int drawBuffer, int* value, GLCommand via = GLCommand.glClearNamedFramebufferiv) =>
        Run(new FramebufferCall(via, buffer, drawBuffer, value) { Framebuffer = framebuffer });

    public void glClearNamedFramebufferuiv(
        uint framebuffer, GLenum buffer, int drawBuffer, uint* value, GLCommand via = GLCommand.glClearNamedFramebufferuiv) =>
        Run(new FramebufferCall(via, buffer, drawBuffer, value) { Framebuffer = framebuffer });

    public void glClearNamedFramebufferfi(
        uint framebuffer, GLenum buffer, int drawBuffer, float depth, int stencil, GLCommand via = GLCommand.glClearNamedFramebufferfi) =>
        Run(new FramebufferCall(via, buffer, drawBuffer) { Framebuffer = framebuffer, Depth = depth, Stencil = stencil });

    public void glClearTexImage(
        uint texture, int level, GLenum format, GLenum type, void* data, GLCommand via = GLCommand.glClearTexImage) =>
        Run(new TextureCall(via, texture, level, null, format, type, (nint)data));

    public void glClearTexSubImage(
        uint texture, int level, int x, int y, int z, int width, int height, int depth, GLenum format, GLenum type, void* data,
        GLCommand via = GLCommand.glClearTexSubImage) =>
        Run(new TextureCall(via, texture, level, new(x, y, z, width, height, depth), format, type, (nint)data));

    public void glClearBufferData(
        GLenum target, GLenum internalFormat, GLenum format, GLenum type, void* data, GLCommand via = GLCommand.glClearBufferData) =>
        Run(new BufferCall(via, target, 0, internalFormat, null, format, type, (nint)data));

    public void glClearBufferSubData(
        GLenum target, GLenum internalFormat, nint offset, nint size, GLenum format, GLenum type, void* data,
        GLCommand via = GLCommand.glClearBufferSubData) =>
        Run(new BufferCall(via, target, 0, internalFormat, new(offset, size), format, type, (nint)data));

    public void glClearNamedBufferData(
        uint buffer, GLenum internalFormat, GLenum format, GLenum type, void* data, GLCommand via = GLCommand.glClearNamedBufferData) =>
        Run(new BufferCall(via, null, buffer, internalFormat, null, format, type, (nint)data));

    public void glClearNamedBufferSubData(
        uint buffer, GLenum internalFormat, nint offset, nint size, GLenum format, GLenum type, void* data,
        GLCommand via = GLCommand.glClearNamedBufferSubData) =>
        Run(new BufferCall(via, null, buffer, internalFormat, new(offset, size), format, type, (nint)data));

    public void glClearColorIiEXT(int red, int green, int blue, int alpha, GLCommand via = GLCommand.glClearColorIiEXT) =>
        SetIntegerColor(ClearColor.Of(red, green, blue, alpha), via);

    public void glClearColorIuiEXT(uint red, uint green, uint blue, uint alpha, GLCommand via = GLCommand.glClearColorIuiEXT) =>
        SetIntegerColor(ClearColor.Of(red, green, blue, alpha), via);

    public GLenum glGetError(GLCommand via = GLCommand.glGetError)
    {
        if (!ErrorFlag.AnyIsHeld || layer.Contexts.Current?.Errors.Take() is not (not GL_NO_ERROR and { } held))
            return layer.GL.glGetError(via);
        layer.GL.TakeError(); // later errors, which the held one would have kept from being recorded
        return held;
    }

    /// <summary>The two commands differ only in how the driver reads the bits.</summary>
    private void SetIntegerColor(ClearColor color, GLCommand via)
    {
        if (layer.Lists.Recording is { } recording)
        {
            recording.Add(new ListStep(Forward, () => SetIntegerColor(color, via)));
            return;
        }
        Forward(layer.GL);
        layer.Contexts.Current?.FramebufferClears.State.NoteIntegerColor(color);

        void Forward(RealGL gl) => gl.glClearColorIuiEXT(color.Red, color.Green, color.Blue, color.Alpha, via);
    }

    private void Run(in FramebufferCall call)
    {
        if (_leavesFramebuffers)
            call.Forward(layer.GL);
        else if (layer.Lists.Recording is { } recording)
            Record(recording, call);
        else
            ClearDispatch.Run(layer, call, static context => context.FramebufferClears);
    }

    private void Run(in TextureCall call)
    {
        if (layer.Lists.Recording is { } recording)
            Record(recording, call);
        else
            ClearDispatch.Run(layer, call, static context => context.TextureClears);
    }

    /// <summary>A clear that names its object is carried out at once, as by Mesa and the standalone driver.</summary>
    private void Record(ListRecording recording, FramebufferCall call)
    {
        if (call.Framebuffer is not null)
        {
            recording.Interrupt(() => Run(call));
            return;
        }
        uint[]? values = call.CopyValues();
        recording.Add(new ListStep(gl => call.Reading(values).Forward(gl), () => Run(call.Reading(values))) { IsClear = true });
    }

    private void Record(ListRecording recording, TextureCall call) => recording.Interrupt(() => Run(call));

    private void Run(in BufferCall call) => ClearDispatch.Run(layer, call, static context => context.BufferClears);
}
