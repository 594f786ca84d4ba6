using static OpenGlClearIcd.GLApi;
using Groups = OpenGlClearIcd.Driver.AttributeGroups;

namespace OpenGlClearIcd.Driver;

/// <summary>Which commands set a row of the table, where that does not follow from its name.</summary>
public enum StateKind
{
    Value, Capability, Blend, Fog, LightModel, Point, Patch,

    // These have queries of their own, and glGet does not know them.
    TextureEnvironment, Lighting, Generation, ClipPlane, VertexAttribute,
}

/// <summary>One value that glGet knows, and that needs no code of its own.</summary>
/// <param name="Groups">The groups that glPushAttrib saves it with.</param>
public sealed record StateRow(GLenum Name, GLApi Apis, AttributeGroups Groups, Numbers Initial, StateKind Kind = StateKind.Value)
{
    /// <summary>Whether GL_CLAMP_FRAGMENT_COLOR applies to its query.</summary>
    public bool IsFragmentColor => Name is GL_BLEND_COLOR or GL_ALPHA_TEST_REF or GL_FOG_COLOR or GL_TEXTURE_ENV_COLOR;

    /// <summary>Whether -1 to 1 spans the range of an integer that sets or receives it.</summary>
    public bool IsNormalized => IsFragmentColor || Name is GL_LIGHT_MODEL_AMBIENT or GL_AMBIENT or GL_DIFFUSE or GL_AMBIENT_AND_DIFFUSE
        or GL_SPECULAR or GL_EMISSION or GL_CURRENT_COLOR or GL_CURRENT_SECONDARY_COLOR or GL_CURRENT_NORMAL
        or GL_CURRENT_RASTER_COLOR or GL_CURRENT_RASTER_SECONDARY_COLOR;

    public bool IsKnownToGet => Kind < StateKind.TextureEnvironment && Name != GL_SAMPLE_MASK_VALUE;

    /// <summary>The index that a command without one means: the active unit for state that each texture unit has.</summary>
    public int IndexIn(Context gl) =>
        Groups.HasFlag(AttributeGroups.Texture) || Name is GL_CURRENT_TEXTURE_COORDS or GL_CURRENT_RASTER_TEXTURE_COORDS
            ? gl.Textures.Active
            : 0;
}

/// <summary>The plain state of chapter 23, with its initial values. Nearly all of it only affects drawing.</summary>
public static class StateTable
{
    private const GLApi Legacy = Compatibility | ES;

    private static readonly Dictionary<GLenum, StateRow> ByName = Rows().ToDictionary(row => row.Name);

    public static StateRow? Find(GLenum pname, GLApi api) => pname switch
    {
        GL_BLEND_SRC => Find(GL_BLEND_SRC_RGB, api),
        GL_BLEND_DST => Find(GL_BLEND_DST_RGB, api),
        _ => ByName.TryGetValue(pname, out StateRow? row) && (row.Apis & api) != 0 ? row : null,
    };

    /// <summary>How many values a vector setter reads; none for a name that it will refuse.</summary>
    public static int ValueCount(StateKind kind, GLenum pname) => Find(pname, All) is { } row && row.Kind == kind ? row.Initial.Count : 0;

    private static StateRow[] Rows() =>
    [
        // Capabilities. Those that govern clears, and the indexed ones, are in Capabilities.
        .. Switches(All, Groups.Color, on: true, GL_DITHER),
        .. Switches(Desktop, Groups.Color, on: false, GL_COLOR_LOGIC_OP),
        .. Switches(Compatibility, Groups.Color, on: false, GL_ALPHA_TEST, GL_INDEX_LOGIC_OP),
        .. Switches(All, Groups.Depth, on: false, GL_DEPTH_TEST),
        .. Switches(All, Groups.Stencil, on: false, GL_STENCIL_TEST),
        .. Switches(All, Groups.Polygon, on: false, GL_CULL_FACE, GL_POLYGON_OFFSET_FILL),
        .. Switches(Desktop, Groups.Polygon, on: false, GL_POLYGON_OFFSET_LINE, GL_POLYGON_OFFSET_POINT, GL_POLYGON_SMOOTH),
        .. Switches(Compatibility, Groups.Polygon, on: false, GL_POLYGON_STIPPLE),
        .. Switches(Desktop, Groups.Multisample, on: true, GL_MULTISAMPLE),
        .. Switches(Desktop, Groups.Multisample, on: false, GL_SAMPLE_ALPHA_TO_ONE),
        .. Switches(All, Groups.Multisample, on: false, GL_SAMPLE_ALPHA_TO_COVERAGE, GL_SAMPLE_COVERAGE, GL_SAMPLE_SHADING, GL_SAMPLE_MASK),
        .. Switches(Desktop, Groups.Line, on: false, GL_LINE_SMOOTH),
        .. Switches(Compatibility, Groups.Line, on: false, GL_LINE_STIPPLE),
        .. Switches(Compatibility, Groups.Point, on: false, GL_POINT_SMOOTH, GL_POINT_SPRITE),
        .. Switches(Desktop, Groups.Transform, on: false,
            GL_DEPTH_CLAMP, GL_CLIP_DISTANCE0, GL_CLIP_DISTANCE1, GL_CLIP_DISTANCE2, GL_CLIP_DISTANCE3, GL_CLIP_DISTANCE4,
            GL_CLIP_DISTANCE5, GL_CLIP_DISTANCE6, GL_CLIP_DISTANCE7),
        .. Switches(Compatibility, Groups.Transform, on: false, GL_NORMALIZE, GL_RESCALE_NORMAL),
        .. Switches(Compatibility, Groups.Lighting, on: false,
            GL_LIGHTING, GL_COLOR_MATERIAL, GL_LIGHT0, GL_LIGHT1, GL_LIGHT2, GL_LIGHT3, GL_LIGHT4, GL_LIGHT5, GL_LIGHT6, GL_LIGHT7),
        .. Switches(Compatibility, Groups.Fog, on: false, GL_FOG, GL_COLOR_SUM),
        .. Switches(Compatibility, Groups.Texture, on: false,
            GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_3D, GL_TEXTURE_CUBE_MAP, GL_TEXTURE_RECTANGLE, GL_TEXTURE_GEN_S, GL_TEXTURE_GEN_T,
            GL_TEXTURE_GEN_R, GL_TEXTURE_GEN_Q),
        .. Switches(Compatibility, Groups.Eval, on: false,
            GL_AUTO_NORMAL, GL_MAP1_COLOR_4, GL_MAP1_INDEX, GL_MAP1_NORMAL, GL_MAP1_TEXTURE_COORD_1, GL_MAP1_TEXTURE_COORD_2,
            GL_MAP1_TEXTURE_COORD_3, GL_MAP1_TEXTURE_COORD_4, GL_MAP1_VERTEX_3, GL_MAP1_VERTEX_4, GL_MAP2_COLOR_4, GL_MAP2_INDEX,
            GL_MAP2_NORMAL, GL_MAP2_TEXTURE_COORD_1, GL_MAP2_TEXTURE_COORD_2, GL_MAP2_TEXTURE_COORD_3, GL_MAP2_TEXTURE_COORD_4,
            GL_MAP2_VERTEX_3, GL_MAP2_VERTEX_4),
        .. Switches(All, Groups.None, on: false, GL_PRIMITIVE_RESTART_FIXED_INDEX),
        .. Switches(Desktop, Groups.None, on: false, GL_PRIMITIVE_RESTART, GL_PROGRAM_POINT_SIZE, GL_TEXTURE_CUBE_MAP_SEAMLESS),
        .. Switches(Compatibility, Groups.None, on: false, GL_VERTEX_PROGRAM_TWO_SIDE),

        // Values that can be set.
        .. Blending(GL_ONE, GL_BLEND_SRC_RGB, GL_BLEND_SRC_ALPHA),
        .. Blending(GL_ZERO, GL_BLEND_DST_RGB, GL_BLEND_DST_ALPHA),
        .. Blending(GL_FUNC_ADD, GL_BLEND_EQUATION_RGB, GL_BLEND_EQUATION_ALPHA),
        .. Values(All, Groups.Color, [0, 0, 0, 0], GL_BLEND_COLOR),
        .. Values(Desktop, Groups.Color, GL_COPY, GL_LOGIC_OP_MODE),
        .. Values(Compatibility, Groups.Color, GL_ALWAYS, GL_ALPHA_TEST_FUNC),
        .. Values(Compatibility, Groups.Color, [0], GL_ALPHA_TEST_REF),
        .. Values(Desktop, Groups.Color | Groups.Enable, GL_FIXED_ONLY, GL_CLAMP_READ_COLOR),
        .. Values(Compatibility, Groups.Color | Groups.Enable, GL_FIXED_ONLY, GL_CLAMP_FRAGMENT_COLOR),
        .. Values(Compatibility, Groups.Lighting | Groups.Enable, GL_TRUE, GL_CLAMP_VERTEX_COLOR),
        .. Values(All, Groups.Depth, GL_LESS, GL_DEPTH_FUNC),
        .. Values(All, Groups.Stencil, GL_ALWAYS, GL_STENCIL_FUNC, GL_STENCIL_BACK_FUNC),
        .. Values(All, Groups.Stencil, [0], GL_STENCIL_REF, GL_STENCIL_BACK_REF),
        .. Values(All, Groups.Stencil, [uint.MaxValue], GL_STENCIL_VALUE_MASK, GL_STENCIL_BACK_VALUE_MASK, GL_STENCIL_BACK_WRITEMASK),
        .. Values(All, Groups.Stencil, GL_KEEP,
            GL_STENCIL_FAIL, GL_STENCIL_PASS_DEPTH_FAIL, GL_STENCIL_PASS_DEPTH_PASS, GL_STENCIL_BACK_FAIL,
            GL_STENCIL_BACK_PASS_DEPTH_FAIL, GL_STENCIL_BACK_PASS_DEPTH_PASS),
        .. Values(All, Groups.Polygon, GL_BACK, GL_CULL_FACE_MODE),
        .. Values(All, Groups.Polygon, GL_CCW, GL_FRONT_FACE),
        .. Values(All, Groups.Polygon, [0], GL_POLYGON_OFFSET_FACTOR, GL_POLYGON_OFFSET_UNITS, GL_POLYGON_OFFSET_CLAMP),
        .. Values(Desktop, Groups.Polygon, [(int)GL_FILL, (int)GL_FILL], GL_POLYGON_MODE),
        .. Values(All, Groups.Line, [1], GL_LINE_WIDTH),
        .. Values(Compatibility, Groups.Line, [1], GL_LINE_STIPPLE_REPEAT),
        .. Values(Compatibility, Groups.Line, [0xFFFF], GL_LINE_STIPPLE_PATTERN),
        .. Values(Desktop, Groups.Point, [1], GL_POINT_SIZE),
        .. Values(All, Groups.Multisample, [1], GL_SAMPLE_COVERAGE_VALUE),
        .. Values(All, Groups.Multisample, [0], GL_SAMPLE_COVERAGE_INVERT, GL_MIN_SAMPLE_SHADING_VALUE),
        .. Values(Compatibility, Groups.Lighting, GL_SMOOTH, GL_SHADE_MODEL),
        .. Values(Desktop, Groups.Lighting, GL_LAST_VERTEX_CONVENTION, GL_PROVOKING_VERTEX),
        .. Values(Compatibility, Groups.Lighting, GL_FRONT_AND_BACK, GL_COLOR_MATERIAL_FACE),
        .. Values(Compatibility, Groups.Lighting, GL_AMBIENT_AND_DIFFUSE, GL_COLOR_MATERIAL_PARAMETER),
        .. Values(Compatibility, Groups.Transform, GL_MODELVIEW, GL_MATRIX_MODE),
        .. Values(Desktop, Groups.Transform, GL_LOWER_LEFT, GL_CLIP_ORIGIN),
        .. Values(Desktop, Groups.Transform, GL_NEGATIVE_ONE_TO_ONE, GL_CLIP_DEPTH_MODE),
        .. Values(Compatibility, Groups.Current, [1, 1, 1, 1], GL_CURRENT_COLOR, GL_CURRENT_RASTER_COLOR),
        .. Values(Compatibility, Groups.Current, [0, 0, 0, 1], GL_CURRENT_SECONDARY_COLOR, GL_CURRENT_TEXTURE_COORDS,
            GL_CURRENT_RASTER_POSITION, GL_CURRENT_RASTER_SECONDARY_COLOR, GL_CURRENT_RASTER_TEXTURE_COORDS),
        .. Values(Compatibility, Groups.Current, [0, 0, 1], GL_CURRENT_NORMAL),
        .. Values(Compatibility, Groups.Current, [1], GL_CURRENT_INDEX, GL_EDGE_FLAG, GL_CURRENT_RASTER_INDEX,
            GL_CURRENT_RASTER_POSITION_VALID),
        .. Values(Compatibility, Groups.Current, [0], GL_CURRENT_FOG_COORD, GL_CURRENT_RASTER_DISTANCE),
        .. Values(Compatibility, Groups.PixelMode, [1], GL_ZOOM_X, GL_ZOOM_Y),
        .. Values(Compatibility, Groups.List, [0], GL_LIST_BASE),
        .. Values(Desktop, Groups.None, [0], GL_PRIMITIVE_RESTART_INDEX),
        .. Values(Compatibility, Groups.None, GL_TEXTURE0, GL_CLIENT_ACTIVE_TEXTURE),
        .. Values(All, Groups.Hint, GL_DONT_CARE, GL_FRAGMENT_SHADER_DERIVATIVE_HINT),
        .. Values(Desktop, Groups.Hint, GL_DONT_CARE, GL_LINE_SMOOTH_HINT, GL_POLYGON_SMOOTH_HINT, GL_TEXTURE_COMPRESSION_HINT),
        .. Values(Legacy, Groups.Hint, GL_DONT_CARE, GL_GENERATE_MIPMAP_HINT),
        .. Values(Compatibility, Groups.Hint, GL_DONT_CARE, GL_PERSPECTIVE_CORRECTION_HINT, GL_POINT_SMOOTH_HINT, GL_FOG_HINT),
        .. Values(All, Groups.Multisample, [uint.MaxValue], GL_SAMPLE_MASK_VALUE),

        .. ParameterTable.Rows(),
        .. ConstantTable.Rows(),
    ];

    private static StateRow[] Switches(GLApi apis, Groups groups, bool on, params GLenum[] names) =>
        Array.ConvertAll(names, name => new StateRow(name, apis, groups | Groups.Enable, new(on ? 1 : 0), StateKind.Capability));

    private static StateRow[] Blending(GLenum initial, params GLenum[] names) =>
        Array.ConvertAll(names, name => new StateRow(name, All, Groups.Color, new((int)initial), StateKind.Blend));

    private static StateRow[] Values(GLApi apis, Groups groups, GLenum initial, params GLenum[] names) =>
        Values(apis, groups, [(uint)initial], names);

    private static StateRow[] Values(GLApi apis, Groups groups, double[] initial, params GLenum[] names) =>
        Array.ConvertAll(names, name => new StateRow(name, apis, groups, new(initial)));
}
