using static OpenGlClearIcd.Driver.StateKind;
using static OpenGlClearIcd.GLApi;

namespace OpenGlClearIcd.Driver;

/// <summary>The rows of <see cref="StateTable"/> that are set by name, or that have a query of their own.</summary>
internal static class ParameterTable
{
    /// <summary>The key of the clip planes' equations, which have no name: those of the planes stand for their enables.</summary>
    public const GLenum ClipEquation = (GLenum)uint.MaxValue;

    public static StateRow[] Rows() =>
    [
        .. Of(Fog, Compatibility, GL_EXP, GL_FOG_MODE),
        .. Of(Fog, Compatibility, GL_FRAGMENT_DEPTH, GL_FOG_COORD_SRC),
        .. Of(Fog, Compatibility, [0], GL_FOG_INDEX, GL_FOG_START),
        .. Of(Fog, Compatibility, [1], GL_FOG_DENSITY, GL_FOG_END),
        .. Of(Fog, Compatibility, [0, 0, 0, 0], GL_FOG_COLOR),
        .. Of(LightModel, Compatibility, [0], GL_LIGHT_MODEL_LOCAL_VIEWER, GL_LIGHT_MODEL_TWO_SIDE),
        .. Of(LightModel, Compatibility, GL_SINGLE_COLOR, GL_LIGHT_MODEL_COLOR_CONTROL),
        .. Of(LightModel, Compatibility, [0.2f, 0.2f, 0.2f, 1], GL_LIGHT_MODEL_AMBIENT),
        .. Of(Point, Desktop, [1], GL_POINT_FADE_THRESHOLD_SIZE),
        .. Of(Point, Desktop, GL_UPPER_LEFT, GL_POINT_SPRITE_COORD_ORIGIN),
        .. Of(Point, Compatibility, [0], GL_POINT_SIZE_MIN),
        .. Of(Point, Compatibility, [1], GL_POINT_SIZE_MAX),
        .. Of(Point, Compatibility, [1, 0, 0], GL_POINT_DISTANCE_ATTENUATION),
        .. Of(Patch, All, [3], GL_PATCH_VERTICES),
        .. Of(Patch, Desktop, [1, 1], GL_PATCH_DEFAULT_INNER_LEVEL),
        .. Of(Patch, Desktop, [1, 1, 1, 1], GL_PATCH_DEFAULT_OUTER_LEVEL),
        .. Of(TextureEnvironment, Compatibility, GL_MODULATE, GL_TEXTURE_ENV_MODE, GL_COMBINE_RGB, GL_COMBINE_ALPHA),
        .. Of(TextureEnvironment, Compatibility, GL_TEXTURE, GL_SRC0_RGB, GL_SRC0_ALPHA),
        .. Of(TextureEnvironment, Compatibility, GL_PREVIOUS, GL_SRC1_RGB, GL_SRC1_ALPHA),
        .. Of(TextureEnvironment, Compatibility, GL_CONSTANT, GL_SRC2_RGB, GL_SRC2_ALPHA),
        .. Of(TextureEnvironment, Compatibility, GL_SRC_COLOR, GL_OPERAND0_RGB, GL_OPERAND1_RGB),
        .. Of(TextureEnvironment, Compatibility, GL_SRC_ALPHA, GL_OPERAND2_RGB, GL_OPERAND0_ALPHA, GL_OPERAND1_ALPHA, GL_OPERAND2_ALPHA),
        .. Of(TextureEnvironment, Compatibility, GL_FALSE, GL_COORD_REPLACE),
        .. Of(TextureEnvironment, Compatibility, [0], GL_TEXTURE_LOD_BIAS),
        .. Of(TextureEnvironment, Compatibility, [1], GL_RGB_SCALE, GL_ALPHA_SCALE),
        .. Of(TextureEnvironment, Compatibility, [0, 0, 0, 0], GL_TEXTURE_ENV_COLOR),

        // The commands know the initial values that differ between lights, materials or coordinates.
        .. Of(Lighting, Compatibility, [0, 0, 0, 1], GL_AMBIENT, GL_DIFFUSE, GL_AMBIENT_AND_DIFFUSE, GL_SPECULAR, GL_EMISSION),
        .. Of(Lighting, Compatibility, [0, 0, 1, 0], GL_POSITION),
        .. Of(Lighting, Compatibility, [0, 0, -1], GL_SPOT_DIRECTION),
        .. Of(Lighting, Compatibility, [0], GL_SPOT_EXPONENT, GL_LINEAR_ATTENUATION, GL_QUADRATIC_ATTENUATION, GL_SHININESS),
        .. Of(Lighting, Compatibility, [180], GL_SPOT_CUTOFF),
        .. Of(Lighting, Compatibility, [1], GL_CONSTANT_ATTENUATION),
        .. Of(Lighting, Compatibility, [0, 1, 1], GL_COLOR_INDEXES),
        .. Of(Generation, Compatibility, GL_EYE_LINEAR, GL_TEXTURE_GEN_MODE),
        .. Of(Generation, Compatibility, [0, 0, 0, 0], GL_OBJECT_PLANE, GL_EYE_PLANE),
        .. Of(ClipPlane, Compatibility, [0, 0, 0, 0], ClipEquation),
        .. Of(StateKind.VertexAttribute, All, [0, 0, 0, 1], GL_CURRENT_VERTEX_ATTRIB),
    ];

    private static StateRow[] Of(StateKind kind, GLApi apis, GLenum initial, params GLenum[] names) =>
        Of(kind, apis, new Numbers((int)initial), names);

    private static StateRow[] Of(StateKind kind, GLApi apis, double[] initial, params GLenum[] names) =>
        Of(kind, apis, new Numbers(initial), names);

    private static StateRow[] Of(StateKind kind, GLApi apis, Numbers initial, GLenum[] names) =>
        Array.ConvertAll(names, name => new StateRow(name, apis, GroupOf(kind), initial, kind));

    private static AttributeGroups GroupOf(StateKind kind) => kind switch
    {
        Fog => AttributeGroups.Fog,
        LightModel or Lighting => AttributeGroups.Lighting,
        Point => AttributeGroups.Point,
        TextureEnvironment or Generation => AttributeGroups.Texture,
        ClipPlane => AttributeGroups.Transform,
        StateKind.VertexAttribute => AttributeGroups.Current,
        _ => AttributeGroups.None,
    };
}
