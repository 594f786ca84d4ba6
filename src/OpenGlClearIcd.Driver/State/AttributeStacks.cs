namespace OpenGlClearIcd.Driver;

/// <summary>The groups of glPushAttrib (table 21.2).</summary>
[Flags]
public enum AttributeGroups : uint
{
    None = 0,
    Current = 0x1,
    Point = 0x2,
    Line = 0x4,
    Polygon = 0x8,
    PolygonStipple = 0x10,
    PixelMode = 0x20,
    Lighting = 0x40,
    Fog = 0x80,
    Depth = 0x100,
    Accum = 0x200,
    Stencil = 0x400,
    Viewport = 0x800,
    Transform = 0x1000,
    Enable = 0x2000,
    Color = 0x4000,
    Hint = 0x8000,
    Eval = 0x10000,
    List = 0x20000,
    Texture = 0x40000,
    Scissor = 0x80000,
    Multisample = 0x20000000,
}

/// <summary>The groups of glPushClientAttrib.</summary>
[Flags]
public enum ClientAttributeGroups : uint
{
    None = 0,
    PixelStore = 1,
    VertexArray = 2,
}

/// <summary>Each entry is the action that restores what was pushed. It holds no GL object alive.</summary>
public sealed class AttributeStacks
{
    public Stack<Action> Server { get; } = [];

    public Stack<Action> Client { get; } = [];
}
