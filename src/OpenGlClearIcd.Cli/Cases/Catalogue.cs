namespace OpenGlClearIcd.Cli.Cases;

/// <summary>How much of the catalogue to try on a context.</summary>
internal enum Breadth
{
    /// <summary>The window and the commonest formats, for a further way to a driver that has had the full sweep.</summary>
    Brief,
    Full,

    /// <summary>Also the corners of the specification that programs seldom reach.</summary>
    Pedantic,
}

/// <summary>The cases for one context. The command and its worker make the same list, and speak of a case by its index.</summary>
internal sealed class Catalogue
{
    public Catalogue(Abilities can, Breadth breadth)
    {
        (Can, Breadth) = (can, breadth);
        FramebufferCases.AddTo(this);
        if (breadth >= Breadth.Full)
        {
            AttachmentCases.AddTo(this);
            DataCases.AddTo(this);
            CornerCases.AddErrorsTo(this);
        }
        if (breadth == Breadth.Pedantic)
            CornerCases.AddTo(this);
    }

    public static Format Rgba8 { get; } = FormatTable.Get(GL_RGBA8);

    public static Format Srgb8 { get; } = FormatTable.Get(GL_SRGB8_ALPHA8);

    public static Format DepthStencil { get; } = FormatTable.Get(GL_DEPTH24_STENCIL8);

    public static Rect InnerBox { get; } = new(2, 1, 9, 5);

    public Abilities Can { get; }

    public Breadth Breadth { get; }

    public List<Case> Cases { get; } = [];

    /// <summary>One format for each way in which drivers clear, and so for each variant of glClearBuffer*.</summary>
    public IEnumerable<Format> Representatives => Breadth == Breadth.Brief
        ? [Rgba8, DepthStencil]
        : Array.ConvertAll([GL_RGBA8, GL_RGBA16F, GL_RGBA8I, GL_RGBA32UI, GL_DEPTH_COMPONENT32F, GL_DEPTH24_STENCIL8], FormatTable.Get);

    /// <summary>The uncompressed formats of the core profile, or of OpenGL ES, that have a use.</summary>
    public IEnumerable<Format> FormatsFor(FormatUses use) => Breadth == Breadth.Brief
        ? [Rgba8, Srgb8, DepthStencil]
        : FormatTable.All.ToArray().Where(format => format is { IsCompressed: false, IsLegacy: false } && format.Allows(use, Can.Api));

    public Case Add(string group, string title, bool needsWindow = false)
    {
        Cases.Add(new(Can.Api, group, title) { NeedsWindow = needsWindow });
        return Cases[^1];
    }
}
