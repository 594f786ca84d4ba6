namespace OpenGlClearIcd.Layer;

/// <summary>The layer's state for one context of the real driver. Only the thread that has the context current uses it.</summary>
internal sealed unsafe class LayerContext
{
    private static int _count;

    private LayerContext(ClearLayer layer, ShareGroup group, RealGL gl, Features features)
    {
        (Layer, Group, GL, Features) = (layer, group, gl, features);
        Names = new(this);
        Changes = new(gl, Names);
        State = new(this);
        StencilMasks = new(this);
        Errors = new(this);
        Supplied = new(features, layer.Mode);
        Queries = new(this);
        Condition = new(this);
        Programs = new(this);
        Quads = new(this);
        FramebufferClears = new(this);
        TextureClears = new(this);
        BufferClears = new(this);
        Facts = new(this);
        Repair = new(this);
    }

    /// <summary>Never zero, and never used again.</summary>
    public int Id { get; } = Interlocked.Increment(ref _count);

    public ClearLayer Layer { get; }

    public ShareGroup Group { get; }

    /// <summary>The driver, with the extension's name for each command that this context has only by an extension.</summary>
    public RealGL GL { get; }

    public Features Features { get; }

    public ObjectNames Names { get; }

    public StateChanges Changes { get; }

    public StateTable State { get; }

    public RealTexture.Kind[] TextureKinds => field ??= RealTexture.KindsIn(Features);

    public GLenum[] IdleBufferTargets => field ??= RealBuffer.IdleTargetsIn(Features);

    public StencilMasks StencilMasks { get; }

    public ErrorFlag Errors { get; }

    public SuppliedExtensions Supplied { get; }

    public ActiveQueries Queries { get; }

    public RenderCondition Condition { get; }

    public QuadPrograms Programs { get; }

    public QuadWriter Quads { get; }

    public Strip Strip => field ??= new(this);

    public FramebufferClears FramebufferClears { get; }

    public TextureClears TextureClears { get; }

    public BufferClears BufferClears { get; }

    public ClearFacts Facts { get; }

    public Repair Repair { get; }

    /// <summary>The display list that is being compiled.</summary>
    public ListRecording? Recording { get; set; }

    /// <summary>There a query answers nothing, and raises the very error that any command but a vertex's should.</summary>
    public bool IsBetweenBeginAndEnd => GL.Integer(GL_PACK_ALIGNMENT) == 0;

    /// <summary>Whether commands go into a display list, as most of the layer's own would.</summary>
    public bool IsCompilingList => Features.IsCompatibility && GL.Integer(GL_LIST_INDEX) != 0;

    /// <summary>Whether selection or feedback is on, in which nothing reaches the framebuffer (section 19).</summary>
    public bool IsSelecting => Features.IsCompatibility && GL.Enum(GL_RENDER_MODE) != GL_RENDER;

    public static LayerContext? ForCurrent(ClearLayer layer, ShareGroup group)
    {
        RealGL gl = new(layer.WindowSystem);
        return gl.Text(GL_VERSION) is { } version ? new(layer, group, gl, new(gl, version, group.IsNoError)) : null;
    }

    /// <summary>
    /// Starts work that the program must not notice: its state changes, errors and debug messages end with the scope. If the work leaves
    /// an error unread, nothing that it found out can be trusted, and the end of the scope throws <see cref="LayerLimitException"/>.
    /// </summary>
    public StateChanges.Scope Unnoticed()
    {
        Errors.Hold();
        StateChanges.Scope scope = Changes.Begin();
        Changes.AtEnd(static (gl, _) => RequireNoError(gl, "one of the layer's calls"), default);
        if (Features.Has(Feature.DebugOutput) && !IsCompilingList)
            Changes.Enable(GL_DEBUG_OUTPUT, false);
        return scope;
    }

    /// <summary>Throws if the driver has raised an error since the last look.</summary>
    public void RequireNoError(string attempt) => RequireNoError(GL, attempt);

    /// <summary>Goes before calls that may fail by design. No other error of the layer's own is tolerated.</summary>
    /// <param name="question">What a failure tells.</param>
    public Probe Probe(string question) => GL.TakeError() is not GL_NO_ERROR and var error
        ? throw Refusal($"a call before the probe of {question}", error)
        : new(GL);

    /// <summary>The context is gone, so this makes no GL call.</summary>
    public void Release()
    {
        Programs.Release();
        Recording?.Release();
        Errors.Take();
    }

    private static void RequireNoError(RealGL gl, string attempt)
    {
        if (gl.TakeError() is not GL_NO_ERROR and var error)
            throw Refusal(attempt, error);
    }

    private static LayerLimitException Refusal(string attempt, GLenum error) => new($"the driver refused {attempt} with {error.Name()}");
}
