namespace OpenGlClearIcd.Layer;

/// <summary>A renderbuffer of the real driver, or all layers of one level of a texture.</summary>
/// <param name="Target">GL_RENDERBUFFER or the texture's target.</param>
/// <param name="Bounds">Starts at minus the border. Layers and cube faces run along z, those of a 1D array too.</param>
internal readonly unsafe record struct RealImage(GLenum Target, uint Name, int Level, Format Format, Box Bounds, int Samples)
{
    public bool IsTexture => Target != GL_RENDERBUFFER;

    /// <summary>The target by which the 2D commands know a layer.</summary>
    public GLenum TargetOf(int layer) => Target == GL_TEXTURE_CUBE_MAP ? GL_TEXTURE_CUBE_MAP_POSITIVE_X + (uint)layer : Target;

    /// <summary>Converts either way between our coordinates and those of the texture commands, which differ for 1D arrays.</summary>
    public static Box SwapLayers(GLenum target, Box box) =>
        target == GL_TEXTURE_1D_ARRAY ? new(box.X, box.Z, box.Y, box.Width, box.Depth, box.Height) : box;

    public static RealImage? OfRenderbuffer(LayerContext context, uint name, in ReportedFormat attached)
    {
        RealGL gl = context.GL;
        if (!context.Changes.CanRebind(ObjectKind.Renderbuffer, GL_RENDERBUFFER_BINDING))
            return null;
        using StateChanges.Scope scope = context.Changes.Begin();
        context.Changes.BindRenderbuffer(name);

        // There is no query for the bits of luminance or intensity.
        GLenum internalFormat = (GLenum)Parameter(GL_RENDERBUFFER_INTERNAL_FORMAT);
        Format format = FormatTable.Find(internalFormat) is { IsLegacy: true } legacy
            ? legacy
            : StoredFormats.Describe(attached with { InternalFormat = internalFormat });
        Box bounds = new(Parameter(GL_RENDERBUFFER_WIDTH), Parameter(GL_RENDERBUFFER_HEIGHT), 1);
        int samples = context.Features.Has(Feature.AttachmentQueries) ? Parameter(GL_RENDERBUFFER_SAMPLES) : 0;
        return new(GL_RENDERBUFFER, name, 0, format, bounds, samples);

        int Parameter(GLenum parameter)
        {
            int value = 0;
            gl.glGetRenderbufferParameteriv(GL_RENDERBUFFER, parameter, &value);
            return value;
        }
    }

    public override string ToString() => IsTexture ? $"texture {Name} level {Level}" : $"renderbuffer {Name}";
}
