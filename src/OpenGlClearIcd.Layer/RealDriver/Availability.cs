namespace OpenGlClearIcd.Layer;

/// <summary>The contexts that have a command, a query or a piece of state.</summary>
/// <param name="GL">The first version of OpenGL that has it, as ten times the major version plus the minor.</param>
/// <param name="ES">The same for OpenGL ES.</param>
/// <param name="Extensions">Those that add it to other versions, the preferred one first; without "GL_", and with spaces between.</param>
/// <param name="Apis">No other kind of context has it, whatever its version and extensions.</param>
public readonly record struct Availability(
    int GL = Availability.Never, int ES = Availability.Never, string Extensions = "", GLApi Apis = GLApi.All)
{
    public const int Never = int.MaxValue;

    public static Availability Everywhere => new(10, 10);

    public static Availability Desktop => new(10);

    public static Availability Compatibility => new(10, Apis: GLApi.Compatibility);

    public static implicit operator Availability(string extensions) => new(Extensions: extensions);
}
