namespace OpenGlClearIcd.Layer;

/// <summary>A call of glClearTexImage, or with a region, of glClearTexSubImage.</summary>
internal readonly unsafe record struct TextureCall(
    GLCommand Command, uint Texture, int Level, Box? Region, GLenum Format, GLenum Type, nint Data) : IClearCall
{
    public CallShape Shape => new(Traits.Texture | CallShape.KindsOf(Format) | (Region is null ? 0 : Traits.InPart))
    {
        Name = Texture,
        Level = Level,
        Data = Data == 0 ? null : (Format, Type),
    };

    public void Forward(RealGL gl)
    {
        if (Region is var (x, y, z, width, height, depth))
            gl.glClearTexSubImage(Texture, Level, x, y, z, width, height, depth, Format, Type, (void*)Data, Command);
        else
            gl.glClearTexImage(Texture, Level, Format, Type, (void*)Data, Command);
    }
}
