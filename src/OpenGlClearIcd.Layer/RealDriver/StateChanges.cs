namespace OpenGlClearIcd.Layer;

/// <summary>The arguments of a command that sets state: an enum and up to four numbers.</summary>
internal readonly record struct Setting(GLenum Name, double A = 0, double B = 0, double C = 0, double D = 0)
{
    public Setting(GLenum name, Rect area) : this(name, area.X, area.Y, area.Width, area.Height) { }
}

/// <summary>
/// Changes the driver's state and changes it back, last first, when the enclosing scope ends. State that already has the wanted
/// value is not touched. The setters are static lambdas, so nothing is allocated.
/// </summary>
internal sealed class StateChanges(RealGL gl, ObjectNames names)
{
    private readonly List<(Action<RealGL, Setting> Set, Setting Value)> _undo = [];
    private readonly List<GLenum> _bound = [];
    private Action<RealGL, Setting>? _unbind;

    public static Action<RealGL, Setting> SetSwitch { get; } = static (gl, s) =>
    {
        if (s.A != 0)
            gl.glEnable(s.Name);
        else
            gl.glDisable(s.Name);
    };

    public Scope Begin() => new(this, _undo.Count);

    public void Change(Setting current, Setting wanted, Action<RealGL, Setting> set)
    {
        if (current == wanted)
            return;
        set(gl, wanted);
        AtEnd(set, current);
    }

    /// <summary>For state that glGetIntegerv knows by <paramref name="query"/>; the setter gets <paramref name="name"/>.</summary>
    public void Change(GLenum query, GLenum name, long wanted, Action<RealGL, Setting> set) =>
        Change(new(name, gl.Name(query)), new(name, wanted), set);

    public void AtEnd(Action<RealGL, Setting> action, Setting value) => _undo.Add((action, value));

    public void Enable(GLenum capability, bool on) =>
        Change(new(capability, gl.glIsEnabled(capability)), new(capability, on ? 1 : 0), SetSwitch);

    /// <param name="index">Null where the context has only one such switch.</param>
    public void Disable(GLenum capability, int? index)
    {
        if (index is not { } at)
            Enable(capability, false);
        else if (gl.glIsEnabledi(capability, (uint)at) != 0)
        {
            gl.glDisablei(capability, (uint)at);
            AtEnd(static (gl, s) => gl.glEnablei(s.Name, (uint)s.A), new(capability, at));
        }
    }

    public void BindBuffer(GLenum target, uint buffer) =>
        Bind(ObjectKind.Buffer, BufferTarget.BindingOf(target), target, buffer, static (gl, s) => gl.glBindBuffer(s.Name, (uint)s.A));

    public void BindRenderbuffer(uint renderbuffer) => Bind(
        ObjectKind.Renderbuffer, GL_RENDERBUFFER_BINDING, GL_RENDERBUFFER, renderbuffer,
        static (gl, s) => gl.glBindRenderbuffer(s.Name, (uint)s.A));

    /// <param name="target">GL_DRAW_FRAMEBUFFER or GL_READ_FRAMEBUFFER.</param>
    public void BindFramebuffer(GLenum target, uint framebuffer) => Bind(
        ObjectKind.Framebuffer, target == GL_READ_FRAMEBUFFER ? GL_READ_FRAMEBUFFER_BINDING : GL_DRAW_FRAMEBUFFER_BINDING, target,
        framebuffer, static (gl, s) => gl.glBindFramebuffer(s.Name, (uint)s.A));

    /// <summary>Whether what is bound now could be bound again: the layer has bound it, or its name still leads to it.</summary>
    public bool CanRebind(ObjectKind kind, GLenum binding) => _bound.Contains(binding) || names.CanRebind(kind, gl.Name(binding));

    public static LayerLimitException LostBinding(GLenum binding) =>
        new($"another context has deleted the name in {binding.Name()}, so it could not be bound again");

    public void ReadBuffer(GLenum buffer) => Change(GL_READ_BUFFER, default, (long)buffer, static (gl, s) => gl.glReadBuffer((GLenum)s.A));

    /// <summary>Switches off a clamp of ARB_color_buffer_float.</summary>
    public void Unclamp(GLenum clamp) => Change(clamp, clamp, 0, static (gl, s) => gl.glClampColor(s.Name, (GLenum)s.A));

    private void Bind(ObjectKind kind, GLenum binding, GLenum target, uint name, Action<RealGL, Setting> bind)
    {
        if (!CanRebind(kind, binding))
            throw LostBinding(binding);
        Change(binding, target, name, bind);
        _bound.Add(binding);
        AtEnd(_unbind ??= (_, _) => _bound.RemoveAt(_bound.Count - 1), default);
    }

    private void UndoTo(int depth)
    {
        while (_undo.Count > depth)
        {
            (Action<RealGL, Setting> set, Setting value) = _undo[^1];
            _undo.RemoveAt(_undo.Count - 1);
            set(gl, value);
        }
    }

    public readonly struct Scope(StateChanges changes, int depth) : IDisposable
    {
        public void Dispose() => changes.UndoTo(depth);
    }
}
