namespace OpenGlClearIcd.Cli.Cases;

/// <summary>What the choice of calls depends on in a context.</summary>
/// <param name="Version">Ten times the major version, plus the minor.</param>
internal sealed record Abilities(GLApi Api, int Version)
{
    public bool Draws { get; init; }

    public bool Invalidates { get; init; }

    public bool ClearsByName { get; init; }

    public bool ClearsTextures { get; init; }

    public bool SwitchesSrgb { get; init; }

    public bool IsDoubleBuffered { get; init; }

    /// <summary>GL_NONE if there is no window, or none in a format that a texture could have.</summary>
    public GLenum WindowColor { get; init; }

    public GLenum WindowDepth { get; init; }

    public bool Since(int desktop, int es) => Version >= (Api == GLApi.ES ? es : desktop);
}
