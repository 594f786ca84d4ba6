namespace OpenGlClearIcd.Driver;

/// <summary>Setters that only affect drawing, and whose values glGet and glPushAttrib know.</summary>
[Commands, DrawingOnly, Listed, Unshared]
public static class DrawStateCommands
{
    public static void LogicOp(Context gl, GLenum op) =>
        gl.Plain.Set(GL_LOGIC_OP_MODE, op is >= GL_CLEAR and <= GL_SET ? op : throw GLException.InvalidEnum(op));

    [Implements(GLCommand.glAlphaFuncx)]
    public static void AlphaFunc(Context gl, GLenum function, float reference)
    {
        gl.Plain.Set(GL_ALPHA_TEST_FUNC, Check.Comparison(function));
        gl.Plain.Set(GL_ALPHA_TEST_REF, reference);
    }

    public static void DepthFunc(Context gl, GLenum function) => gl.Plain.Set(GL_DEPTH_FUNC, Check.Comparison(function));

    public static void StencilFunc(Context gl, GLenum function, int reference, uint mask) =>
        StencilFuncSeparate(gl, GL_FRONT_AND_BACK, function, reference, mask);

    public static void StencilFuncSeparate(Context gl, GLenum face, GLenum function, int reference, uint mask) => SetFaces(gl, face,
        [GL_STENCIL_FUNC, GL_STENCIL_REF, GL_STENCIL_VALUE_MASK], [GL_STENCIL_BACK_FUNC, GL_STENCIL_BACK_REF, GL_STENCIL_BACK_VALUE_MASK],
        [Check.Comparison(function), (GLenum)Math.Max(reference, 0), (GLenum)mask]);

    public static void StencilOp(Context gl, GLenum fail, GLenum depthFail, GLenum pass) =>
        StencilOpSeparate(gl, GL_FRONT_AND_BACK, fail, depthFail, pass);

    public static void StencilOpSeparate(Context gl, GLenum face, GLenum fail, GLenum depthFail, GLenum pass) => SetFaces(gl, face,
        [GL_STENCIL_FAIL, GL_STENCIL_PASS_DEPTH_FAIL, GL_STENCIL_PASS_DEPTH_PASS],
        [GL_STENCIL_BACK_FAIL, GL_STENCIL_BACK_PASS_DEPTH_FAIL, GL_STENCIL_BACK_PASS_DEPTH_PASS],
        [StencilAction(fail), StencilAction(depthFail), StencilAction(pass)]);

    public static void CullFace(Context gl, GLenum face) =>
        gl.Plain.Set(GL_CULL_FACE_MODE, Check.OneOf(face, [GL_FRONT, GL_BACK, GL_FRONT_AND_BACK]));

    public static void FrontFace(Context gl, GLenum mode) => gl.Plain.Set(GL_FRONT_FACE, Check.OneOf(mode, [GL_CW, GL_CCW]));

    public static void PolygonMode(Context gl, GLenum face, GLenum mode)
    {
        (bool front, bool back) = Check.Faces(gl.Api == GLApi.Core ? Check.OneOf(face, [GL_FRONT_AND_BACK]) : face);
        uint value = (uint)Check.OneOf(mode, [GL_POINT, GL_LINE, GL_FILL]);
        gl.Plain.Set(GL_POLYGON_MODE, front ? value : gl.Plain[GL_POLYGON_MODE][0], back ? value : gl.Plain[GL_POLYGON_MODE][1]);
    }

    [Implements(GLCommand.glPolygonOffsetx)]
    public static void PolygonOffset(Context gl, float factor, float units) => PolygonOffsetClamp(gl, factor, units, 0);

    public static void PolygonOffsetClamp(Context gl, float factor, float units, float clamp)
    {
        gl.Plain.Set(GL_POLYGON_OFFSET_FACTOR, factor);
        gl.Plain.Set(GL_POLYGON_OFFSET_UNITS, units);
        gl.Plain.Set(GL_POLYGON_OFFSET_CLAMP, clamp);
    }

    [Implements(GLCommand.glLineWidthx)]
    public static void LineWidth(Context gl, float width) => gl.Plain.Set(GL_LINE_WIDTH, Positive(width));

    [Implements(GLCommand.glPointSizex)]
    public static void PointSize(Context gl, float size) => gl.Plain.Set(GL_POINT_SIZE, Positive(size));

    public static void LineStipple(Context gl, int factor, ushort pattern)
    {
        gl.Plain.Set(GL_LINE_STIPPLE_REPEAT, Math.Clamp(factor, 1, 256));
        gl.Plain.Set(GL_LINE_STIPPLE_PATTERN, pattern);
    }

    [Implements(GLCommand.glSampleCoveragex)]
    public static void SampleCoverage(Context gl, float value, bool invert)
    {
        gl.Plain.Set(GL_SAMPLE_COVERAGE_VALUE, TexelValue.Saturate(value));
        gl.Plain.Set(GL_SAMPLE_COVERAGE_INVERT, invert ? 1 : 0);
    }

    public static void SampleMaski(Context gl, uint word, uint mask)
    {
        Check.Index(word, 1);
        gl.Plain.Set(GL_SAMPLE_MASK_VALUE, mask);
    }

    public static void MinSampleShading(Context gl, float value) => gl.Plain.Set(GL_MIN_SAMPLE_SHADING_VALUE, TexelValue.Saturate(value));

    public static void ShadeModel(Context gl, GLenum mode) => gl.Plain.Set(GL_SHADE_MODEL, Check.OneOf(mode, [GL_FLAT, GL_SMOOTH]));

    public static void ProvokingVertex(Context gl, GLenum mode) =>
        gl.Plain.Set(GL_PROVOKING_VERTEX, Check.OneOf(mode, [GL_FIRST_VERTEX_CONVENTION, GL_LAST_VERTEX_CONVENTION]));

    public static void ClipControl(Context gl, GLenum origin, GLenum depth) => SetAll(gl, [GL_CLIP_ORIGIN, GL_CLIP_DEPTH_MODE],
        [Check.OneOf(origin, [GL_LOWER_LEFT, GL_UPPER_LEFT]), Check.OneOf(depth, [GL_NEGATIVE_ONE_TO_ONE, GL_ZERO_TO_ONE])]);

    public static void PixelZoom(Context gl, float x, float y)
    {
        gl.Plain.Set(GL_ZOOM_X, x);
        gl.Plain.Set(GL_ZOOM_Y, y);
    }

    public static void PrimitiveRestartIndex(Context gl, uint index) => gl.Plain.Set(GL_PRIMITIVE_RESTART_INDEX, index);

    public static void Hint(Context gl, GLenum target, GLenum mode) => gl.Plain.Set(
        StateTable.Find(target, gl.Offered) is { Groups: AttributeGroups.Hint } ? target : throw GLException.InvalidEnum(target),
        Check.OneOf(mode, [GL_FASTEST, GL_NICEST, GL_DONT_CARE]));

    public static void PrimitiveBoundingBox(
        Context gl, float minX, float minY, float minZ, float minW, float maxX, float maxY, float maxZ, float maxW) =>
        gl.Plain.BoundingBox = [minX, minY, minZ, minW, maxX, maxY, maxZ, maxW];

    private static void SetAll(Context gl, ReadOnlySpan<GLenum> names, ReadOnlySpan<GLenum> values)
    {
        for (int i = 0; i < names.Length; i++)
            gl.Plain.Set(names[i], values[i]);
    }

    private static void SetFaces(
        Context gl, GLenum face, ReadOnlySpan<GLenum> frontNames, ReadOnlySpan<GLenum> backNames, ReadOnlySpan<GLenum> values)
    {
        (bool front, bool back) = Check.Faces(face);
        SetAll(gl, front ? frontNames : [], values);
        SetAll(gl, back ? backNames : [], values);
    }

    private static float Positive(float size) => size <= 0 ? throw GLException.InvalidValue("the size is not positive") : size;

    private static GLenum StencilAction(GLenum action) =>
        Check.OneOf(action, [GL_KEEP, GL_ZERO, GL_REPLACE, GL_INCR, GL_DECR, GL_INVERT, GL_INCR_WRAP, GL_DECR_WRAP]);
}
