using System.Numerics;

namespace OpenGlClearIcd.Layer;

/// <summary>A texture of the real driver, bound to the active unit until the scope ends.</summary>
internal readonly unsafe struct RealTexture
{
    private static readonly Kind[] AllKinds =
    [
        new(GL_TEXTURE_2D, GL_TEXTURE_BINDING_2D, Availability.Everywhere, GL_MAX_TEXTURE_SIZE),
        new(GL_TEXTURE_2D_ARRAY, GL_TEXTURE_BINDING_2D_ARRAY, new(30, 30, "EXT_texture_array"), GL_MAX_TEXTURE_SIZE),
        new(GL_TEXTURE_CUBE_MAP, GL_TEXTURE_BINDING_CUBE_MAP, new(13, 20), GL_MAX_CUBE_MAP_TEXTURE_SIZE),
        new(GL_TEXTURE_3D, GL_TEXTURE_BINDING_3D, new(12, 30, "OES_texture_3D"), GL_MAX_3D_TEXTURE_SIZE),
        new(GL_TEXTURE_2D_MULTISAMPLE, GL_TEXTURE_BINDING_2D_MULTISAMPLE, new(32, 31, "ARB_texture_multisample")),
        new(GL_TEXTURE_2D_MULTISAMPLE_ARRAY, GL_TEXTURE_BINDING_2D_MULTISAMPLE_ARRAY,
            new(32, 32, "ARB_texture_multisample OES_texture_storage_multisample_2d_array")),
        new(GL_TEXTURE_CUBE_MAP_ARRAY, GL_TEXTURE_BINDING_CUBE_MAP_ARRAY,
            new(40, 32, "ARB_texture_cube_map_array OES_texture_cube_map_array EXT_texture_cube_map_array"), GL_MAX_CUBE_MAP_TEXTURE_SIZE),
        new(GL_TEXTURE_RECTANGLE, GL_TEXTURE_BINDING_RECTANGLE, new(31, Extensions: "ARB_texture_rectangle ANGLE_texture_rectangle")),
        new(GL_TEXTURE_1D, GL_TEXTURE_BINDING_1D, Availability.Desktop, GL_MAX_TEXTURE_SIZE),
        new(GL_TEXTURE_1D_ARRAY, GL_TEXTURE_BINDING_1D_ARRAY, new(30, Extensions: "EXT_texture_array"), GL_MAX_TEXTURE_SIZE),
        new(GL_TEXTURE_BUFFER, GL_TEXTURE_BINDING_BUFFER, new(31, 32, "ARB_texture_buffer_object OES_texture_buffer EXT_texture_buffer")),
    ];

    private readonly LayerContext _context;
    private readonly Kind _kind;
    private readonly uint _name;

    private RealTexture(LayerContext context, Kind kind, uint name) => (_context, _kind, _name) = (context, kind, name);

    public GLenum Target => _kind.Target;

    public int MaxLevels => _kind.SizeLimit == GL_NONE ? 1 : BitOperations.Log2(_context.GL.Name(_kind.SizeLimit)) + 1;

    public static Kind[] KindsIn(Features features) => Array.FindAll(AllKinds, kind => features.Has(kind.Where));

    /// <summary>Whether <see cref="Bind"/> and <see cref="Level"/> work in a context.</summary>
    public static bool CanBeExamined(Features features) =>
        features.Has(Feature.LevelQueries) && (!features.SkipsValidation || features.Has(Feature.DirectStateAccess));

    /// <summary>Null if there is no such texture. Without a query for its target, that is found by trial.</summary>
    public static RealTexture? Bind(LayerContext context, uint name)
    {
        RealGL gl = context.GL;
        if (gl.glIsTexture(name) == 0)
            return null;
        GLenum target = GL_NONE;
        if (context.Features.Has(Feature.DirectStateAccess))
        {
            Probe query = context.Probe("whether the driver tells a texture's target");
            gl.glGetTextureParameteriv(name, GL_TEXTURE_TARGET, (int*)&target);
            target = query.Failed() ? GL_NONE : target;
        }
        if (target == GL_NONE && context.Features.SkipsValidation)
            return BindWithoutTrial(context, name);
        foreach (Kind kind in context.TextureKinds)
        {
            if (target != GL_NONE && target != kind.Target)
                continue;
            SelectUnit(context, new(in kind));
            uint previous = gl.Name(kind.Binding);
            Probe trial = context.Probe("a texture's target");
            gl.glBindTexture(kind.Target, name);
            if (!trial.Failed())
                return Bound(context, kind, name, previous);
        }
        throw UnknownTarget();
    }

    /// <summary>Binds a texture whose target is known.</summary>
    public static void Bind(LayerContext context, GLenum target, uint name)
    {
        foreach (Kind kind in context.TextureKinds)
        {
            if (kind.Target == target)
                Bind(context, kind, name);
        }
    }

    /// <summary>Null if the level is not defined.</summary>
    /// <param name="face">Of a cube map, the face that speaks for all.</param>
    public RealImage? Level(int level, int face = 0)
    {
        (RealGL gl, Features features) = (_context.GL, _context.Features);
        GLenum target = Target == GL_TEXTURE_CUBE_MAP ? GL_TEXTURE_CUBE_MAP_POSITIVE_X + (uint)face : Target;
        GLenum internalFormat = (GLenum)Ask(GL_TEXTURE_INTERNAL_FORMAT);
        Format? named = FormatTable.Find(internalFormat);
        (GLenum redSize, GLenum typeQuery) = named?.BaseFormat switch
        {
            GL_LUMINANCE or GL_LUMINANCE_ALPHA when features.IsCompatibility => (GL_TEXTURE_LUMINANCE_SIZE, GL_TEXTURE_LUMINANCE_TYPE),
            GL_INTENSITY => (GL_TEXTURE_INTENSITY_SIZE, GL_TEXTURE_INTENSITY_TYPE),
            GL_ALPHA => (GL_TEXTURE_RED_SIZE, GL_TEXTURE_ALPHA_TYPE),
            GL_DEPTH_COMPONENT or GL_DEPTH_STENCIL => (GL_TEXTURE_RED_SIZE, GL_TEXTURE_DEPTH_TYPE),
            _ => (GL_TEXTURE_RED_SIZE, GL_TEXTURE_RED_TYPE),
        };
        ReportedFormat reported = new(
            internalFormat, features.Has(Feature.LevelTypes) ? (GLenum)Ask(typeQuery) : GL_UNSIGNED_NORMALIZED,
            Ask(redSize), Ask(GL_TEXTURE_GREEN_SIZE), Ask(GL_TEXTURE_BLUE_SIZE), Ask(GL_TEXTURE_ALPHA_SIZE),
            Ask(GL_TEXTURE_DEPTH_SIZE), features.Has(Feature.LevelStencil) ? Ask(GL_TEXTURE_STENCIL_SIZE) : 0)
        {
            IsSrgb = named?.IsSrgb ?? internalFormat is GL_SR8_EXT or GL_SRG8_EXT,
            IsCompressed = Ask(GL_TEXTURE_COMPRESSED) != 0 || named is { IsCompressed: true },
        };

        int border = features.IsCompatibility ? Ask(GL_TEXTURE_BORDER) : 0;
        Box bounds = new(
            -border, Target is GL_TEXTURE_1D or GL_TEXTURE_1D_ARRAY ? 0 : -border, Target == GL_TEXTURE_3D ? -border : 0,
            Ask(GL_TEXTURE_WIDTH), Ask(GL_TEXTURE_HEIGHT), Target == GL_TEXTURE_CUBE_MAP ? 6 : Ask(GL_TEXTURE_DEPTH));
        int samples = Target is GL_TEXTURE_2D_MULTISAMPLE or GL_TEXTURE_2D_MULTISAMPLE_ARRAY ? Math.Max(Ask(GL_TEXTURE_SAMPLES), 1) : 0;
        if (bounds.Width == 0 && reported.IsEmpty)
            return null;

        // OpenGL ES has no query for the bits of luminance.
        bool isUnreported = reported.IsEmpty || (features.IsES && named is { IsLegacy: true });
        Format format = named is not null && isUnreported ? named : StoredFormats.Describe(reported);
        if (format.Channels == Channels.None)
            throw new LayerLimitException($"the layer does not know the format {internalFormat.Name()}");
        return new(Target, _name, level, format, RealImage.SwapLayers(Target, bounds), samples);

        int Ask(GLenum parameter)
        {
            int value = 0;
            gl.glGetTexLevelParameteriv(target, level, parameter, &value);
            return value;
        }
    }

    /// <summary>Mesa tells a texture's target only in core contexts. glBindTextureUnit needs none, and the bindings then show it.</summary>
    private static RealTexture BindWithoutTrial(LayerContext context, uint name)
    {
        RealGL gl = context.GL;
        Kind[] kinds = context.TextureKinds;
        if (Array.Find(kinds, kind => gl.Name(kind.Binding) == name) is { } bound && CanRebind(context, new(in bound)))
            return new(context, bound, name);
        if (!context.Features.Has(Feature.DirectStateAccess))
            throw new LayerLimitException("a texture's target cannot be found in this KHR_no_error context");
        SelectUnit(context, kinds);
        uint[] previous = Array.ConvertAll(kinds, kind => gl.Name(kind.Binding));
        gl.glBindTextureUnit(gl.Enum(GL_ACTIVE_TEXTURE) - GL_TEXTURE0, name);
        int index = Array.FindIndex(kinds, kind => gl.Name(kind.Binding) == name);
        return index >= 0 ? Bound(context, kinds[index], name, previous[index]) : throw UnknownTarget();
    }

    private static void Bind(LayerContext context, Kind kind, uint name)
    {
        SelectUnit(context, new(in kind));
        context.Changes.Change(kind.Binding, kind.Target, name, static (gl, s) => gl.glBindTexture(s.Name, (uint)s.A));
    }

    private static RealTexture Bound(LayerContext context, Kind kind, uint name, uint previous)
    {
        context.Changes.AtEnd(static (gl, s) => gl.glBindTexture(s.Name, (uint)s.A), new(kind.Target, previous));
        return new(context, kind, name);
    }

    private static LayerLimitException UnknownTarget() => new("the texture has a target that the layer does not know");

    /// <summary>A bound texture that another context has deleted could not be bound again, so its unit is left alone.</summary>
    private static void SelectUnit(LayerContext context, ReadOnlySpan<Kind> kinds)
    {
        if (CanRebind(context, kinds))
            return;
        for (int unit = context.GL.Integer(GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS); unit-- > 0;)
        {
            context.Changes.Change(GL_ACTIVE_TEXTURE, default, (long)GL_TEXTURE0 + unit, static (gl, s) => gl.glActiveTexture((GLenum)s.A));
            if (CanRebind(context, kinds))
                return;
        }
        throw StateChanges.LostBinding(kinds[0].Binding);
    }

    private static bool CanRebind(LayerContext context, ReadOnlySpan<Kind> kinds)
    {
        foreach (Kind kind in kinds)
        {
            if (!context.Changes.CanRebind(ObjectKind.Texture, kind.Binding))
                return false;
        }
        return true;
    }

    /// <param name="SizeLimit">The query for the largest size; none if there are no mipmaps.</param>
    public sealed record Kind(GLenum Target, GLenum Binding, Availability Where, GLenum SizeLimit = GL_NONE);
}
