namespace OpenGlClearIcd;

/// <summary>The flavours of OpenGL. A context has one; a command, format or query belongs to several.</summary>
[Flags]
public enum GLApi : byte
{
    None = 0,
    Compatibility = 1,
    Core = 2,
    ES = 4,
    Desktop = Compatibility | Core,
    All = Desktop | ES,
}
