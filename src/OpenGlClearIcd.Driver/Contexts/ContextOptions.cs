namespace OpenGlClearIcd.Driver;

/// <summary>The bits of GL_CONTEXT_FLAGS.</summary>
[Flags]
public enum ContextFlags
{
    None = 0,
    ForwardCompatible = 1,
    Debug = 2,
    RobustAccess = 4,

    /// <summary>KHR_no_error makes errors undefined; the driver goes on checking for them.</summary>
    NoError = 8,
}

/// <summary>What a window system asks of a new context. It gets the latest version that includes the one it asked for.</summary>
public sealed record ContextOptions(GLApi Api)
{
    public ContextFlags Flags { get; init; }

    /// <summary>The reset notification strategy. No reset ever happens.</summary>
    public bool LoseContextOnReset { get; init; }

    /// <summary>KHR_context_flush_control.</summary>
    public bool FlushOnRelease { get; init; } = true;

    /// <summary>OpenGL ES 1.1, which no later version includes.</summary>
    public bool IsES1 { get; init; }

    /// <summary>OpenGL 3.1 with ARB_compatibility. A request for 3.1 may not be given a later compatibility profile.</summary>
    public bool IsGL31 { get; init; }

    public (int Major, int Minor) Version => IsES1 ? (1, 1) : IsGL31 ? (3, 1) : Api == GLApi.ES ? (3, 2) : (4, 6);
}
