namespace OpenGlClearIcd.Layer;

/// <summary>What can be said of a clear. <see cref="TraitTable"/> has the words and the query for each; the cheapest come first.</summary>
[Flags]
public enum Traits : ulong
{
    None = 0,

    // From the arguments.
    Framebuffer = 1ul << 0,
    Texture = 1ul << 1,
    BufferObject = 1ul << 2,
    Color = 1ul << 3,
    Depth = 1ul << 4,
    Stencil = 1ul << 5,
    ByClear = 1ul << 6,
    ByClearBuffer = 1ul << 7,
    ByName = 1ul << 8,
    InPart = 1ul << 9,

    // From the context's state.
    SrgbSwitched = 1ul << 10,
    SrgbEnabled = 1ul << 11,
    Scissored = 1ul << 12,
    ColorMasked = 1ul << 13,
    AlphaOnly = 1ul << 14,
    DepthMasked = 1ul << 15,
    StencilMasked = 1ul << 16,
    StencilPartlyMasked = 1ul << 17,
    Discarding = 1ul << 18,
    Blending = 1ul << 19,
    DepthTesting = 1ul << 20,
    StencilTesting = 1ul << 21,
    ZerosAndOnes = 1ul << 22,

    // From what is cleared.
    Window = 1ul << 23,
    SeveralDrawBuffers = 1ul << 24,
    Multisampled = 1ul << 25,
    Srgb = 1ul << 26,
    IntegerFormat = 1ul << 27,
    FloatFormat = 1ul << 28,
    Layered = 1ul << 29,
    MipLevel = 1ul << 30,
    View = 1ul << 31,
    Converted = 1ul << 32,

    // The usual state of things. These describe a fault, but repair does not rely on them.
    Whole = 1ul << 33,
    Linear = 1ul << 34,
    TextureAttached = 1ul << 35,
    RenderbufferAttached = 1ul << 36,

    // What surrounds the clear. Only a check knows these, since it makes the calls.
    Large = 1ul << 37,
    Bystander = 1ul << 38,
    Repeated = 1ul << 39,
    AfterClear = 1ul << 40,
    AfterStateChange = 1ul << 41,
    AfterDraw = 1ul << 42,
    AfterCopy = 1ul << 43,
    AfterUpload = 1ul << 44,
    AfterInvalidation = 1ul << 45,
    AfterResize = 1ul << 46,
    AfterSwitch = 1ul << 47,
    AfterAttachment = 1ul << 48,
    AfterFlush = 1ul << 49,
    ThenCleared = 1ul << 50,
    ThenStateChanged = 1ul << 51,
    ThenDrawn = 1ul << 52,
    ThenSampled = 1ul << 53,
    ThenCopied = 1ul << 54,
    ThenUploaded = 1ul << 55,
    ThenInvalidated = 1ul << 56,
    ThenResized = 1ul << 57,
    ThenSwitched = 1ul << 58,
    ThenAttached = 1ul << 59,
    ThenFlushed = 1ul << 60,
    NewContext = 1ul << 61,

    Families = Framebuffer | Texture | BufferObject,
    Kinds = Color | Depth | Stencil,
    Commands = Families | ByClear | ByClearBuffer | ByName,

    /// <summary>The traits that repair tests. It takes the others to hold, and so errs on the wide side.</summary>
    Tested = Whole - 1,

    /// <summary>The traits that only a check knows.</summary>
    Surrounding = ~(Large - 1),
}
