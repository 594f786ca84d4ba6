namespace OpenGlClearIcd.Layer;

/// <summary>The texture clears over the real driver.</summary>
internal sealed unsafe class TextureClears(LayerContext context) : IClears<TextureCall>
{
    private RealImage _image;
    private DataFill _planned;

    public bool IsSupplied => context.Supplied.ClearTexture;

    public bool BypassesLists => false;

    public bool IsNative(in TextureCall call) => context.Features.Has(Feature.ClearTexture);

    public void Plan(in TextureCall call)
    {
        if (!context.Features.Has(Feature.LevelQueries))
            throw new LayerLimitException("OpenGL ES tells nothing of a texture's levels before version 3.1");
        RealTexture texture = RealTexture.Bind(context, call.Texture) ?? throw TextureClear.NoSuchTexture(call.Texture);
        TextureClear.ValidateLevel(texture.Target, call.Level, texture.MaxLevels);
        RealImage? image = texture.Target == GL_TEXTURE_CUBE_MAP ? CubeLevel(texture, call) : texture.Level(call.Level);
        TextureLevelShape shape = new(texture.Target, image?.Format, RealImage.SwapLayers(texture.Target, image?.Bounds ?? default));
        DataFill planned = TextureClear.Plan(shape, call.Region, call.Format, call.Type, (void*)call.Data, context.Features.Api);
        _image = image.GetValueOrDefault();
        _planned = planned with { Fill = planned.Fill with { Box = RealImage.SwapLayers(texture.Target, planned.Fill.Box) } };
    }

    public void Write() => TextureWriter.Write(context, _image, _planned.Fill);

    public IEnumerable<Subject> Subjects()
    {
        foreach (Channels part in (Channels[])[Channels.Rgba, Channels.Depth, Channels.Stencil])
        {
            if ((_image.Format.Channels & part) != 0)
                yield return Subject.Of(context, _image, part).Expecting(new(_planned.Fill, _planned.Value));
        }
    }

    public string DescribeState()
    {
        Box box = _planned.Fill.Box;
        return $"{_image.Target.Name()}, region {box.X},{box.Y},{box.Z} {box.Width}x{box.Height}x{box.Depth}";
    }

    /// <summary>Null unless all the faces that the call reaches are defined.</summary>
    private static RealImage? CubeLevel(RealTexture texture, in TextureCall call)
    {
        (int first, int end) = CubeFaces.ReachedBy(call.Region);
        RealImage? image = texture.Level(call.Level, first);
        for (int face = first + 1; face < end && image is not null; face++)
        {
            if (texture.Level(call.Level, face) is not { } other)
                return null;
            if (other != image)
                throw new LayerLimitException("the faces of the cube map differ in size or format");
        }
        return image;
    }
}
