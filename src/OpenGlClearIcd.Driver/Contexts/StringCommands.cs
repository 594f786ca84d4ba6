namespace OpenGlClearIcd.Driver;

/// <summary>glGetString and glGetStringi (section 22.2).</summary>
[Commands, Unshared]
public static unsafe class StringCommands
{
    public static byte* GetString(Context gl, GLenum name) => LastingText.Of(name switch
    {
        GL_VENDOR => Product.Name,
        GL_RENDERER => $"{Product.Name} software clear driver",
        GL_VERSION => gl.Api switch
        {
            _ when gl.Options.IsES1 => $"OpenGL ES-CM 1.1 {Product.Name} {Product.Version}",
            _ when gl.Options.IsGL31 => $"3.1 {Product.Name} {Product.Version}",
            GLApi.ES => $"OpenGL ES 3.2 {Product.Name} {Product.Version}",
            _ => $"4.6 ({gl.Api} Profile) {Product.Name} {Product.Version}",
        },

        // The version requires this string, and loaders parse it. No shader compiles.
        GL_SHADING_LANGUAGE_VERSION when !gl.Options.IsES1 => gl.IsES ? "OpenGL ES GLSL ES 3.20" : gl.Options.IsGL31 ? "1.40" : "4.60",
        GL_EXTENSIONS when gl.Api != GLApi.Core => string.Join(' ', Extensions.Of(gl.Options)),
        _ => throw GLException.InvalidEnum(name),
    });

    public static byte* GetStringi(Context gl, GLenum name, uint index)
    {
        string[] strings = name switch
        {
            GL_EXTENSIONS => Extensions.Of(gl.Options),
            GL_SHADING_LANGUAGE_VERSION or GL_SPIR_V_EXTENSIONS when !gl.IsES => [],
            _ => throw GLException.InvalidEnum(name),
        };
        return index < strings.Length
            ? LastingText.Of(strings[index])
            : throw GLException.InvalidValue("index is past the end of the list");
    }
}
