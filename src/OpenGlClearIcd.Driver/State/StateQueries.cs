using System.Runtime.CompilerServices;

namespace OpenGlClearIcd.Driver;

/// <summary>glGet in all its forms (section 22.1).</summary>
[Commands]
public static class StateQueries
{
    [Implements(GLCommand.glGetBooleanv, GLCommand.glGetIntegerv, GLCommand.glGetInteger64v, GLCommand.glGetFloatv, GLCommand.glGetDoublev)]
    public static void Get(Context gl, GLenum pname, Answer answer)
    {
        if (ClearStateQueries.TryGet(gl, pname, answer) || gl.Viewports.TryGet(pname, null, answer)
            || gl.Buffers.TryGet(pname, gl.Api, answer) || gl.Textures.TryGet(pname, gl.Textures.Active, gl.Api, answer))
            return;
        if ((ContextInteger(gl, pname) ?? FramebufferInteger(gl, pname) ?? LegacyInteger(gl, pname)) is { } integer)
            answer.Set(integer);
        else if (Capabilities.Find(gl, pname) is { } isEnabled)
            answer.Set(isEnabled);
        else if (StateTable.Find(pname, gl.Offered) is { IsKnownToGet: true } row)
            Report(gl, row, row.IndexIn(gl), answer);
        else if (FixedArray.Owning(gl, pname)?.Describe(gl, pname) is { } arrayState)
            answer.Set(arrayState);
        else if (pname == GL_PRIMITIVE_BOUNDING_BOX && gl.IsES)
            answer.Set(gl.Plain.BoundingBox);
        else if (pname == GL_RGBA_SIGNED_COMPONENTS_EXT && !gl.IsES)
            ClearStateQueries.SetChannels(answer, FramebufferQueries.SignedChannels(gl.Framebuffers.Draw));
        else if (pname == GL_COMPRESSED_TEXTURE_FORMATS)
            answer.Set(CompressedFormats(gl));
        else if (gl.Api == GLApi.Compatibility && PixelTransfer.IsMode(pname))
            answer.Set(gl.Transfer[pname]);
        else if (!gl.Offered.HasFlag(GLApi.Compatibility) || !gl.Matrices.TryGet(gl, pname, answer))
            throw Unknown(gl, pname);
    }

    public static unsafe void GetFixedv(Context gl, GLenum pname, int* values) => Get(gl, pname, Answer.OfFixed(values));

    [Implements(GLCommand.glGetBooleani_v, GLCommand.glGetIntegeri_v, GLCommand.glGetInteger64i_v)]
    [Implements(GLCommand.glGetFloati_v, GLCommand.glGetDoublei_v)]
    public static void GetIndexed(Context gl, GLenum pname, uint index, Answer answer)
    {
        if (pname == GL_COLOR_WRITEMASK)
            ClearStateQueries.SetChannels(answer, gl.ClearControls.ColorMasks[Check.Index(index, Limits.DrawBuffers)]);
        else if (pname is GL_BLEND or GL_SCISSOR_TEST)
            answer.Set(Capabilities.IsEnabledi(gl, pname, index));
        else if (pname == GL_SAMPLE_MASK_VALUE)
            answer.Set((int)(uint)gl.Plain[pname, Check.Index(index, 1)][0]);
        else if (pname is GL_MAX_COMPUTE_WORK_GROUP_COUNT or GL_MAX_COMPUTE_WORK_GROUP_SIZE)
            answer.Set(ComputeLimit(pname, Check.Index(index, 3)));
        else if (StateTable.Find(pname, gl.Api) is { Kind: StateKind.Blend } row)
            Report(gl, row, Check.Index(index, Limits.DrawBuffers), answer);
        else if (AttributeQueries.DescribeBinding(gl.Buffers.VertexArray ?? gl.Buffers.DefaultArray, index, pname) is { } binding)
            answer.Set(binding);
        else if (!gl.Viewports.TryGet(pname, index, answer) && !gl.Buffers.TryGetIndexed(pname, index, answer)
            && !gl.Textures.TryGet(pname, (int)Math.Min(index, int.MaxValue), gl.Api, answer)
            && !ImageUnitCommands.TryGet(gl, pname, index, answer))
            throw GLException.InvalidEnum(pname);
    }

    internal static void Report(Context gl, StateRow row, int index, Answer answer)
    {
        Numbers value = gl.Plain[row.Name, index];
        if (value.Count == 0 && row.Groups == AttributeGroups.Current)
            throw new UnsupportedException($"computing {row.Name.Name()} from lighting or generated coordinates");
        answer.Set(row.IsFragmentColor ? FragmentClamp.Apply(gl, value) : value, row.IsNormalized);
    }

    /// <summary>The error for a name that has no answer: unsupported if it is state that setters accept but do not keep.</summary>
    private static GLException Unknown(Context gl, GLenum pname) =>
        gl.Api == GLApi.Compatibility && pname is >= GL_MAP1_GRID_DOMAIN and <= GL_MAP2_GRID_SEGMENTS
            ? new UnsupportedException($"querying {pname.Name()}")
            : GLException.InvalidEnum(pname);

    private static int ComputeLimit(GLenum pname, int axis) =>
        pname == GL_MAX_COMPUTE_WORK_GROUP_COUNT ? Limits.WorkGroups : axis == 2 ? 64 : 1024;

    private static long? ContextInteger(Context gl, GLenum pname) => pname switch
    {
        GL_MAJOR_VERSION => gl.Options.Version.Major,
        GL_MINOR_VERSION => gl.Options.Version.Minor,
        GL_NUM_EXTENSIONS => Extensions.Of(gl.Options).Length,
        GL_CONTEXT_FLAGS when !gl.Options.IsES1 => (long)gl.Options.Flags,
        GL_CONTEXT_PROFILE_MASK when !gl.IsES => gl.Api == GLApi.Core ? 1 : 2,
        GL_CONTEXT_ROBUST_ACCESS => gl.Options.Flags.HasFlag(ContextFlags.RobustAccess) ? 1 : 0,
        GL_CONTEXT_RELEASE_BEHAVIOR => (long)(gl.Options.FlushOnRelease ? GL_CONTEXT_RELEASE_BEHAVIOR_FLUSH : GL_NONE),
        GL_RESET_NOTIFICATION_STRATEGY => (long)(gl.Options.LoseContextOnReset ? GL_LOSE_CONTEXT_ON_RESET : GL_NO_RESET_NOTIFICATION),
        GL_ACTIVE_TEXTURE => (long)GL_TEXTURE0 + gl.Textures.Active,
        GL_VERTEX_ARRAY_BINDING => gl.Buffers.VertexArray?.Name ?? 0,
        GL_TRANSFORM_FEEDBACK_BINDING => gl.Buffers.Feedback.Bound.Name,
        GL_PROGRAM_PIPELINE_BINDING => gl.Pipelines.Bound?.Name ?? 0,
        GL_NUM_COMPRESSED_TEXTURE_FORMATS => CompressedFormats(gl).Length,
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

    /// <summary>The general-purpose ones, which leaves out RGTC, BPTC, the sRGB forms of S3TC and, in OpenGL, its 1-bit alpha.</summary>
    private static double[] CompressedFormats(Context gl) =>
        [
            .. from format in FormatTable.All.ToArray()
               where format.IsCompressed && format.Allows(FormatUses.Texture, GLApi.ES) && format.Allows(FormatUses.Texture, gl.Api)
               where gl.IsES || format.Name != GL_COMPRESSED_RGBA_S3TC_DXT1_EXT
               select (uint)format.Name,
        ];
}
