using static OpenGlClearIcd.GLApi;
using Groups = OpenGlClearIcd.Driver.AttributeGroups;

namespace OpenGlClearIcd.Driver;

/// <summary>Which commands set a row of the table, where that does not follow from its name.</summary>
public enum StateKind { Value, Capability, Fog, LightModel, Point, Patch, TextureEnvironment }

/// <summary>One value that glGet knows, and that needs no code of its own.</summary>
/// <param name="Groups">The groups that glPushAttrib saves it with.</param>
public sealed record StateRow(GLenum Name, GLApi Apis, AttributeGroups Groups, Numbers Initial, StateKind Kind = StateKind.Value)
{
    public bool IsColor => Name is GL_BLEND_COLOR or GL_ALPHA_TEST_REF or GL_FOG_COLOR or GL_LIGHT_MODEL_AMBIENT or GL_TEXTURE_ENV_COLOR;
}

/// <summary>The plain state of chapter 23, with its initial values. Nearly all of it only affects drawing.</summary>
public static class StateTable
{
    private const GLApi Legacy = Compatibility | ES;

    private static readonly Dictionary<GLenum, StateRow> ByName = Rows().ToDictionary(row => row.Name);

    public static StateRow? Find(GLenum pname, GLApi api) =>
        ByName.TryGetValue(pname, out StateRow? row) && (row.Apis & api) != 0 ? row : null;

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
        .. Values(All, Groups.Color, GL_ONE, GL_BLEND_SRC_RGB, GL_BLEND_SRC_ALPHA, GL_BLEND_SRC),
        .. Values(All, Groups.Color, GL_ZERO, GL_BLEND_DST_RGB, GL_BLEND_DST_ALPHA, GL_BLEND_DST),
        .. Values(All, Groups.Color, GL_FUNC_ADD, GL_BLEND_EQUATION_RGB, GL_BLEND_EQUATION_ALPHA),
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

    private static StateRow[] Values(GLApi apis, Groups groups, GLenum initial, params GLenum[] names) =>
        Values(apis, groups, [(uint)initial], names);

    private static StateRow[] Values(GLApi apis, Groups groups, double[] initial, params GLenum[] names) =>
        Array.ConvertAll(names, name => new StateRow(name, apis, groups, new(initial)));
}
