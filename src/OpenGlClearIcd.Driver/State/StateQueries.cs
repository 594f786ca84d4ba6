using System.Runtime.CompilerServices;

namespace OpenGlClearIcd.Driver;

/// <summary>glGet in all its forms (section 22.1).</summary>
[Commands]
public static class StateQueries
{
    [Implements(GLCommand.glGetBooleanv, GLCommand.glGetIntegerv, GLCommand.glGetInteger64v, GLCommand.glGetFloatv, GLCommand.glGetDoublev)]
    public static void Get(Context gl, GLenum pname, Answer answer)
    {
        if (TryGetClearState(gl, pname, answer) || gl.Viewports.TryGet(pname, 0, answer) || gl.Buffers.TryGet(pname, gl.Api, answer)
            || gl.Textures.TryGet(pname, gl.Textures.Active, gl.Api, answer))
            return;
        if ((ContextInteger(gl, pname) ?? FramebufferInteger(gl, pname) ?? LegacyInteger(gl, pname)) is { } integer)
            answer.Set(integer);
        else if (Capabilities.Find(gl, pname) is { } isEnabled)
            answer.Set(isEnabled);
        else if (StateTable.Find(pname, gl.Api) is not null)
            answer.Set(gl.Plain[pname], normalized: pname is GL_BLEND_COLOR or GL_ALPHA_TEST_REF);
        else if (pname == GL_COMPRESSED_TEXTURE_FORMATS)
            answer.Set(CompressedFormats());
        else if (gl.Api == GLApi.Compatibility && PixelTransfer.IsMode(pname))
            answer.Set(gl.Transfer[pname]);
        else if (gl.Api != GLApi.Compatibility || !gl.Matrices.TryGet(gl, pname, answer))
            throw Unknown(gl, pname);
    }

    [Implements(GLCommand.glGetBooleani_v, GLCommand.glGetIntegeri_v, GLCommand.glGetInteger64i_v)]
    [Implements(GLCommand.glGetFloati_v, GLCommand.glGetDoublei_v)]
    public static void GetIndexed(Context gl, GLenum pname, uint index, Answer answer)
    {
        if (pname == GL_COLOR_WRITEMASK)
            SetChannels(answer, gl.ClearControls.ColorMasks[Check.Index(index, Limits.DrawBuffers)]);
        else if (pname is GL_BLEND or GL_SCISSOR_TEST)
            answer.Set(Capabilities.IsEnabledi(gl, pname, index));
        else if (pname is GL_MAX_COMPUTE_WORK_GROUP_COUNT or GL_MAX_COMPUTE_WORK_GROUP_SIZE)
            answer.Set(ComputeLimit(pname, Check.Index(index, 3)));
        else if (!gl.Viewports.TryGet(pname, index, answer) && !gl.Buffers.TryGetIndexed(pname, index, answer)
            && !gl.Textures.TryGet(pname, (int)Math.Min(index, int.MaxValue), gl.Api, answer))
            throw StateTable.Find(pname, gl.Api) is { Groups: AttributeGroups.Color } ? NotKept(pname) : Unknown(gl, pname);
    }

    /// <summary>The error for a name that has no answer: unsupported if it is state that setters accept but do not keep.</summary>
    internal static GLException Unknown(Context gl, GLenum pname) => pname switch
    {
        GL_SAMPLE_MASK_VALUE or GL_PATCH_VERTICES
            or (>= GL_PATCH_DEFAULT_INNER_LEVEL and <= GL_PATCH_DEFAULT_OUTER_LEVEL)
            or (>= GL_IMAGE_BINDING_NAME and <= GL_IMAGE_BINDING_ACCESS)
            or (>= GL_VERTEX_BINDING_DIVISOR and <= GL_VERTEX_BINDING_STRIDE) => NotKept(pname),
        (>= GL_CURRENT_COLOR and <= GL_CURRENT_RASTER_DISTANCE) or (>= GL_LIGHT_MODEL_LOCAL_VIEWER and <= GL_LIGHT_MODEL_AMBIENT)
            or (>= GL_FOG_INDEX and <= GL_FOG_COLOR) or (>= GL_VERTEX_ARRAY and <= GL_EDGE_FLAG_ARRAY_POINTER) or GL_EDGE_FLAG
            or (>= GL_MAP1_GRID_DOMAIN and <= GL_MAP2_GRID_SEGMENTS) or (>= GL_FOG_COORD_SRC and <= GL_SECONDARY_COLOR_ARRAY)
            or (>= GL_POINT_SIZE_MIN and <= GL_POINT_DISTANCE_ATTENUATION) or GL_LIGHT_MODEL_COLOR_CONTROL
            or (>= GL_VERTEX_ARRAY_BUFFER_BINDING and <= GL_FOG_COORD_ARRAY_BUFFER_BINDING) when gl.Api == GLApi.Compatibility =>
                NotKept(pname),
        _ => GLException.InvalidEnum(pname),
    };

    private static int ComputeLimit(GLenum pname, int axis) => pname == GL_MAX_COMPUTE_WORK_GROUP_COUNT ? 65535 : axis == 2 ? 64 : 1024;

    private static UnsupportedException NotKept(GLenum pname) => new($"querying {pname.Name()}");

    private static bool TryGetClearState(Context gl, GLenum pname, Answer answer)
    {
        ref ClearValues values = ref gl.ClearValues;
        bool isLegacyApi = gl.Api == GLApi.Compatibility;
        switch (pname)
        {
            case GL_COLOR_CLEAR_VALUE when values.Color.Type != ColorType.Float:
                answer.Set(values.Color.Red, values.Color.Green, values.Color.Blue, values.Color.Alpha);
                break;
            case GL_COLOR_CLEAR_VALUE:
                TexelValue color = values.Color.As(ColorType.Float);
                if (isLegacyApi && ClampsFragments(gl))
                    color.ClampColor(); // section 22.1
                answer.SetNormalized(color[Channel.Red], color[Channel.Green], color[Channel.Blue], color[Channel.Alpha]);
                break;
            case GL_DEPTH_CLEAR_VALUE: answer.SetNormalized(values.Depth); break;
            case GL_STENCIL_CLEAR_VALUE: answer.Set(values.Stencil); break;
            case GL_INDEX_CLEAR_VALUE when isLegacyApi: answer.Set(values.Index); break;
            case GL_ACCUM_CLEAR_VALUE when isLegacyApi:
                answer.SetNormalized(values.Accum.X, values.Accum.Y, values.Accum.Z, values.Accum.W);
                break;
            case GL_COLOR_WRITEMASK: SetChannels(answer, gl.ClearControls.ColorMasks[0]); break;
            case GL_INDEX_WRITEMASK when isLegacyApi: answer.SetMask(gl.ClearControls.IndexMask); break;
            case GL_DEPTH_WRITEMASK: answer.Set(gl.ClearControls.DepthMask); break;
            case GL_STENCIL_WRITEMASK: answer.SetMask(gl.ClearControls.StencilMask); break;
            case GL_STENCIL_BACK_WRITEMASK or GL_STENCIL_VALUE_MASK or GL_STENCIL_BACK_VALUE_MASK:
                answer.SetMask((uint)gl.Plain[pname][0]);
                break;
            default: return false;
        }
        return true;
    }

    private static bool ClampsFragments(Context gl)
    {
        GLenum clamp = gl.Plain[GL_CLAMP_FRAGMENT_COLOR].AsEnum();
        Framebuffer framebuffer = gl.Framebuffers.Draw;
        bool isFixedPoint = framebuffer.Status == GL_FRAMEBUFFER_COMPLETE;
        for (int index = 0; index < Limits.DrawBuffers; index++)
            isFixedPoint &= framebuffer.DrawImage(index)?.Format.IsFixedPoint ?? true;
        return clamp == GL_TRUE || (clamp == GL_FIXED_ONLY && isFixedPoint);
    }

    private static void SetChannels(Answer answer, Channels mask) =>
        answer.Set((int)mask & 1, (int)mask >> 1 & 1, (int)mask >> 2 & 1, (int)mask >> 3 & 1);

    private static long? ContextInteger(Context gl, GLenum pname) => pname switch
    {
        GL_MAJOR_VERSION => gl.Options.Version.Major,
        GL_MINOR_VERSION => gl.Options.Version.Minor,
        GL_NUM_EXTENSIONS => Extensions.Of(gl.Api).Length,
        GL_CONTEXT_FLAGS => (long)gl.Options.Flags,
        GL_CONTEXT_PROFILE_MASK when !gl.IsES => gl.Api == GLApi.Core ? 1 : 2,
        GL_CONTEXT_ROBUST_ACCESS => gl.Options.Flags.HasFlag(ContextFlags.RobustAccess) ? 1 : 0,
        GL_CONTEXT_RELEASE_BEHAVIOR => (long)(gl.Options.FlushOnRelease ? GL_CONTEXT_RELEASE_BEHAVIOR_FLUSH : GL_NONE),
        GL_RESET_NOTIFICATION_STRATEGY => (long)(gl.Options.LoseContextOnReset ? GL_LOSE_CONTEXT_ON_RESET : GL_NO_RESET_NOTIFICATION),
        GL_ACTIVE_TEXTURE => (long)GL_TEXTURE0 + gl.Textures.Active,
        GL_VERTEX_ARRAY_BINDING => gl.Buffers.VertexArray?.Name ?? 0,
        GL_NUM_COMPRESSED_TEXTURE_FORMATS => CompressedFormats().Length,
        GL_TIMESTAMP when !gl.IsES => Query.Now,
        GL_DEBUG_LOGGED_MESSAGES => gl.Debug.Log.Count,
        GL_DEBUG_NEXT_LOGGED_MESSAGE_LENGTH => gl.Debug.Log.TryPeek(out DebugMessage? next) ? next.Text.Length + 1 : 0,
        GL_DEBUG_GROUP_STACK_DEPTH => gl.Debug.GroupDepth,
        _ => Unsafe.IsNullRef(ref PixelStore.Find(gl, pname)) ? null : PixelStore.Find(gl, pname),
    };

    private static long? FramebufferInteger(Context gl, GLenum pname) => pname switch
    {
        GL_DRAW_FRAMEBUFFER_BINDING => gl.Framebuffers.Draw.Name,
        GL_READ_FRAMEBUFFER_BINDING => gl.Framebuffers.Read.Name,
        GL_RENDERBUFFER_BINDING => gl.Framebuffers.Renderbuffer?.Name ?? 0,
        GL_READ_BUFFER => (long)gl.Framebuffers.Read.ReadBuffer,
        GL_DRAW_BUFFER when !gl.IsES => (long)gl.Framebuffers.Draw.DrawBuffer(0),
        _ when pname - GL_DRAW_BUFFER0 < Limits.DrawBuffers => (long)gl.Framebuffers.Draw.DrawBuffer((int)(pname - GL_DRAW_BUFFER0)),
        GL_IMPLEMENTATION_COLOR_READ_FORMAT or GL_IMPLEMENTATION_COLOR_READ_TYPE =>
            FramebufferQueries.Parameter(gl.Framebuffers.Read, pname),
        _ => FramebufferQueries.Parameter(gl.Framebuffers.Draw, pname)
            ?? FramebufferQueries.LegacyParameter(gl.Framebuffers.Draw, pname, gl.Api),
    };

    private static long? LegacyInteger(Context gl, GLenum pname) => gl.Api != GLApi.Compatibility ? null : pname switch
    {
        GL_ATTRIB_STACK_DEPTH => gl.Attributes.Server.Count,
        GL_CLIENT_ATTRIB_STACK_DEPTH => gl.Attributes.Client.Count,
        GL_LIST_INDEX => gl.Lists.Open?.Name ?? 0,
        GL_LIST_MODE => (long)gl.Lists.Mode,
        >= GL_PIXEL_MAP_I_TO_I_SIZE and <= GL_PIXEL_MAP_A_TO_A_SIZE =>
            gl.Transfer.Map(GL_PIXEL_MAP_I_TO_I + (pname - GL_PIXEL_MAP_I_TO_I_SIZE)).Length,
        _ => null,
    };

    /// <summary>The general-purpose ones, which leaves out RGTC, BPTC and the sRGB forms of S3TC.</summary>
    private static double[] CompressedFormats() =>
        [
            .. from format in FormatTable.All.ToArray()
               where format.IsCompressed && format.Allows(FormatUses.Texture, GLApi.ES)
               select (uint)format.Name,
        ];
}
