using System.Text;
using static OpenGlClearIcd.GLCommand;
using static OpenGlClearIcd.Layer.Availability;

namespace OpenGlClearIcd.Layer;

/// <summary>
/// The commands and queries that not every context has, with the versions and extensions that do. State that only has to be kept out of
/// the way is in <see cref="StateTable"/>.
/// </summary>
public sealed class Feature
{
    private static readonly List<Feature> Rows = [];

    // The clears
    public static readonly Feature ClearBuffer = new(new(30, 30));
    public static readonly Feature ClearTexture = new(new(44, Never, "ARB_clear_texture EXT_clear_texture"));
    public static readonly Feature ClearBufferObject = new(new(43, Never, "ARB_clear_buffer_object"));
    public static readonly Feature DirectStateAccess = new(new(45, Never, "ARB_direct_state_access"));
    public static readonly Feature CoverageBuffer = new("NV_coverage_sample");

    // Framebuffers
    public static readonly Feature Framebuffers = new(new(30, 20, "ARB_framebuffer_object EXT_framebuffer_object"),
        glCheckFramebufferStatus, glGetFramebufferAttachmentParameteriv,
        glIsRenderbuffer, glBindRenderbuffer, glGetRenderbufferParameteriv);

    /// <summary>Each attachment tells its format; there are blits, and a draw and a read framebuffer.</summary>
    public static readonly Feature AttachmentQueries = new(new(30, 30, "ARB_framebuffer_object"));
    public static readonly Feature ColorAttachments =
        new(new(30, 30, "ARB_framebuffer_object EXT_framebuffer_object EXT_draw_buffers NV_fbo_color_attachments"));
    public static readonly Feature LayeredAttachments =
        new(new(32, 32, "ARB_geometry_shader4 EXT_geometry_shader4 OES_geometry_shader EXT_geometry_shader"));
    public static readonly Feature Multiview = new("OVR_multiview");
    public static readonly Feature DrawBuffers = new(new(20, 30, "EXT_draw_buffers NV_draw_buffers"), glDrawBuffers);
    public static readonly Feature ReadBuffer = new(new(10, 30));
    public static readonly Feature FramebufferParameters = new(new(43, 31, "ARB_framebuffer_no_attachments MESA_framebuffer_flip_y"),
        glGetFramebufferParameteriv);
    public static readonly Feature WindowRectangles = new("EXT_window_rectangles");
    public static readonly Feature ExclusiveScissor = new("NV_scissor_exclusive");

    // The pipeline
    public static readonly Feature Shaders = new(new(20, 20));
    public static readonly Feature GeometryShaders = new(new(32, 32, "OES_geometry_shader EXT_geometry_shader"));
    public static readonly Feature TessellationShaders = new(new(40, 32, "ARB_tessellation_shader"));
    public static readonly Feature ComputeShaders = new(new(43, 31, "ARB_compute_shader"));
    public static readonly Feature Subroutines = new(new(40, Never, "ARB_shader_subroutine"));
    public static readonly Feature Pipelines = new(new(41, 31, "ARB_separate_shader_objects EXT_separate_shader_objects"),
        glGenProgramPipelines, glDeleteProgramPipelines, glBindProgramPipeline, glActiveShaderProgram);
    public static readonly Feature IntegerOutputs = new(new(30, 30, "EXT_gpu_shader4"), glBindFragDataLocation, glUniform4ui);
    public static readonly Feature VertexArrays =
        new(new(30, 30, "OES_vertex_array_object"), glGenVertexArrays, glBindVertexArray, glDeleteVertexArrays);
    public static readonly Feature InstancedArrays =
        new(new(33, 30, "EXT_instanced_arrays ANGLE_instanced_arrays NV_instanced_arrays"), glVertexAttribDivisor);
    public static readonly Feature RasterizerDiscard = new(new(30, 30, "EXT_transform_feedback NV_transform_feedback"));
    public static readonly Feature PausableFeedback =
        new(new(40, 30, "ARB_transform_feedback2 NV_transform_feedback2"), glPauseTransformFeedback, glResumeTransformFeedback);
    public static readonly Feature ClipDistances =
        new(new(10, Never, "EXT_clip_cull_distance ANGLE_clip_cull_distance APPLE_clip_distance"));
    public static readonly Feature ViewportArrays = new(new(41, Never, "ARB_viewport_array OES_viewport_array NV_viewport_array"),
        glViewportIndexedf, glDepthRangeIndexedfOES, glEnablei, glDisablei, glIsEnabledi);
    public static readonly Feature ViewportSwizzle = new("NV_viewport_swizzle");
    public static readonly Feature UnclampedDepth = new("NV_depth_buffer_float");
    public static readonly Feature PolygonMode = new(new(10, Never, "NV_polygon_mode ANGLE_polygon_mode"), glPolygonMode);
    public static readonly Feature TwoSidedStencil = new(new(Extensions: "EXT_stencil_two_side", Apis: GLApi.Compatibility));
    public static readonly Feature IndexedColorState =
        new(new(30, 32, "EXT_draw_buffers2 OES_draw_buffers_indexed EXT_draw_buffers_indexed"),
            glColorMaski, glEnablei, glDisablei, glIsEnabledi, glGetIntegeri_v);
    public static readonly Feature IndexedBlendFactors =
        new(new(40, 32, "ARB_draw_buffers_blend OES_draw_buffers_indexed EXT_draw_buffers_indexed"), glBlendFuncSeparatei);
    public static readonly Feature DualSourceBlending = new(new(33, Never, "ARB_blend_func_extended EXT_blend_func_extended"));
    public static readonly Feature SrgbControl = new(new(30, Never, "ARB_framebuffer_sRGB EXT_framebuffer_sRGB EXT_sRGB_write_control"));
    public static readonly Feature ColorClamping = new(new(30, Never, "ARB_color_buffer_float", GLApi.Compatibility), glClampColor);

    // Textures and buffers
    public static readonly Feature LevelQueries = new(new(10, 31));
    public static readonly Feature LevelTypes = new(new(30, 31, "ARB_texture_float"));
    public static readonly Feature LevelStencil = new(new(30, 31, "ARB_framebuffer_object EXT_packed_depth_stencil"));
    public static readonly Feature BgraTextures = new(new(12, Never, "EXT_texture_format_BGRA8888"));
    public static readonly Feature ColorMatrix = new(new(Extensions: "ARB_imaging SGI_color_matrix", Apis: GLApi.Compatibility));
    public static readonly Feature PixelBuffers =
        new(new(21, 30, "ARB_pixel_buffer_object EXT_pixel_buffer_object NV_pixel_buffer_object"));
    public static readonly Feature CopyBuffers = new(new(31, 30, "ARB_copy_buffer"));
    public static readonly Feature MappedRanges = new(new(30, 30, "ARB_map_buffer_range"));
    public static readonly Feature BufferStorage = new(new(44, Never, "ARB_buffer_storage EXT_buffer_storage"));

    // Query objects
    public static readonly Feature BooleanQueries = new(new(33, 30, "ARB_occlusion_query2 EXT_occlusion_query_boolean"),
        glGetQueryiv, glIsQuery, glBeginQuery, glEndQuery, glGetQueryObjectuiv);
    public static readonly Feature WideQueryResults = new(new(33, Never, "ARB_timer_query"));
    public static readonly Feature QueryBuffers = new(new(44, Never, "ARB_query_buffer_object AMD_query_buffer_object"));
    public static readonly Feature ConditionalRendering =
        new(new(30, Never, "NV_conditional_render"), glBeginConditionalRender, glEndConditionalRender);

    // The context
    public static readonly Feature Integer64 = new(new(32, 30));
    public static readonly Feature ContextFlags = new(new(30, 32));
    public static readonly Feature DebugOutput = new(new(43, 32, "KHR_debug"),
        glDebugMessageCallback, glDebugMessageInsert, glGetDebugMessageLog, glGetPointerv, glGetObjectLabel);

    /// <summary>The commands whose name in an extension is not their own with the vendor's suffix.</summary>
    private static readonly (string Extension, GLCommand Command, GLCommand Name)[] IrregularNames =
    [
        ("EXT_draw_buffers2", glColorMaski, glColorMaskIndexedEXT),
        ("EXT_draw_buffers2", glEnablei, glEnableIndexedEXT),
        ("EXT_draw_buffers2", glDisablei, glDisableIndexedEXT),
        ("EXT_draw_buffers2", glIsEnabledi, glIsEnabledIndexedEXT),
        ("EXT_draw_buffers2", glGetIntegeri_v, glGetIntegerIndexedvEXT),
        ("EXT_draw_buffers_indexed", glGetIntegeri_v, glGetIntegeri_v),
        ("NV_viewport_array", glDepthRangeIndexedfOES, glDepthRangeIndexedfNV),
    ];

    private Feature(Availability availability, params GLCommand[] commands)
    {
        (Availability, Commands, Index) = (availability, commands, Rows.Count);
        Rows.Add(this);
    }

    public Availability Availability { get; }

    internal static IReadOnlyList<Feature> All => Rows;

    /// <summary>Those that go by another name where an extension provides them.</summary>
    internal GLCommand[] Commands { get; }

    internal int Index { get; }

    /// <summary>The name of a command in an extension. KHR extensions have suffixes only in OpenGL ES.</summary>
    internal static GLCommand NameIn(string extension, GLCommand command, bool isES)
    {
        foreach ((string irregular, GLCommand usual, GLCommand name) in IrregularNames)
        {
            if (irregular == extension && usual == command)
                return name;
        }
        string vendor = extension[..extension.IndexOf('_')];
        return (vendor == "KHR" && !isES ? null : Names.FindCommand(Encoding.ASCII.GetBytes(command.Name() + vendor))) ?? command;
    }
}
