using System.Diagnostics.CodeAnalysis;

namespace OpenGlClearIcd.Driver;

/// <summary>A GL context: its state, in parts. The commands that change it are in the classes marked [Commands].</summary>
public sealed class Context : IDisposable
{
    public ClearValues ClearValues = new();
    public ClearControls ClearControls = new();
    public PixelStore Pack = new(), Unpack = new();

    [ThreadStatic]
    private static Context? _current;

    // The offered APIs, or None between glBegin and glEnd: one test then refuses both kinds of misplaced call.
    private GLApi _admitted;

    public Context(ContextOptions options, Context? shareWith = null)
    {
        Options = options;
        Api = options.Api;
        _admitted = Offered = options.IsES1 ? GLApi.ES | GLApi.Compatibility : Api;
        ClearControls.FramebufferSrgb = Api == GLApi.ES;
        Errors = new(this);
        Lists = new(this);
        Framebuffers = new(this);
        Shared = shareWith?.Shared ?? new();
        Shared.AddContext();
    }

    public static Context? Current => _current;

    public ContextOptions Options { get; }

    public GLApi Api { get; }

    /// <summary>The APIs whose commands and state exist here. OpenGL ES 1 takes its fixed-function ones from compatibility.</summary>
    public GLApi Offered { get; }

    public bool IsES => Api == GLApi.ES;

    /// <summary>Whether only names from glGen* can be bound.</summary>
    public bool NeedsGeneratedNames => Api == GLApi.Core;

    /// <summary>The command that is running.</summary>
    public GLCommand Command { get; private set; }

    public bool IsBetweenBeginAndEnd
    {
        get => _admitted == GLApi.None;
        set => _admitted = value ? GLApi.None : Offered;
    }

    public ShareGroup Shared { get; private set; }

    public ErrorState Errors { get; }

    public ListCompiler Lists { get; }

    public FramebufferBindings Framebuffers { get; }

    public BufferBindings Buffers { get; } = new();

    public TextureUnits Textures { get; } = new();

    public ViewportState Viewports { get; } = new();

    public PlainState Plain { get; } = new();

    public PixelTransfer Transfer { get; } = new();

    public ClearPlan ClearPlan { get; } = new();

    public DebugOutput Debug => field ??= new(Options.Flags.HasFlag(ContextFlags.Debug));

    public QueryState Queries => field ??= new();

    public PipelineState Pipelines => field ??= new();

    public MatrixState Matrices => field ??= new();

    public AttributeStacks Attributes => field ??= new();

    /// <summary>
    /// Makes <paramref name="context"/>, or none, current in this thread. The window system sees to it that a context is current
    /// in one thread at most, and that drawables outlive their use.
    /// </summary>
    public static void MakeCurrent(Context? context, Drawable? draw, Drawable? read)
    {
        // What can run out of memory comes before any change.
        if (_current is { Options.FlushOnRelease: true })
            _current.Flush();
        context?.Framebuffers.TakeFirstSize(draw);

        _current?.Framebuffers.SetDrawables(null, null);
        _current = context;
        context?.Framebuffers.SetDrawables(draw, read);
    }

    /// <summary>Shows what has been written to the front buffer.</summary>
    public void Flush() => Framebuffers.DefaultDraw.Drawable?.Flush();

    /// <summary>Moves to another context's share group, as wglShareLists does. Fails if this context has made shareable objects.</summary>
    public bool TryShareWith(Context other)
    {
        ShareGroup own = Shared;
        lock (own.Lock)
        {
            if (own == other.Shared || own.HasObjects)
                return own == other.Shared;
            own.RemoveContext();
        }
        other.Shared.AddContext();
        Shared = other.Shared;
        return true;
    }

    /// <summary>Copies groups of state, as glPushAttrib knows them, to a context that is current in no thread.</summary>
    public void CopyTo(Context target, AttributeGroups groups) => AttributeCommands.Copy(this, target, groups);

    public void Admit(GLCommand command, GLApi apis)
    {
        Command = command;
        if ((_admitted & apis) == 0)
            Refuse(apis);
    }

    public void AdmitAnywhere(GLCommand command, GLApi apis)
    {
        Command = command;
        if ((Offered & apis) == 0)
            Refuse(apis);
    }

    public ObjectLock LockObjects() => new(Shared, Framebuffers.DefaultDraw.Drawable, Framebuffers.DefaultRead.Drawable);

    /// <summary>Frees what only this context uses. It must not be current in any thread.</summary>
    public void Dispose()
    {
        lock (Shared.Lock)
        {
            Framebuffers.Dispose();
            Textures.Dispose();
            Buffers.Dispose();
            Shared.RemoveContext();
        }
    }

    [DoesNotReturn]
    private void Refuse(GLApi apis) => throw GLException.InvalidOperation(
        (Offered & apis) != 0
            ? "the command is not allowed between glBegin and glEnd"
            : $"the command is not in this context's API ({Api})");
}
