using System.Runtime.InteropServices;

namespace OpenGlClearIcd.Layer;

/// <summary>What a context of the real driver offers. The layer makes no call that these do not promise.</summary>
public sealed unsafe class Features
{
    private const int Never = int.MaxValue;
    private const int ForwardCompatibleFlag = 1, NoErrorFlag = 8, CoreProfileBit = 1;

    private readonly HashSet<string> _extensions = [];
    private readonly RealGL _gl;

    public Features(RealGL gl, string version)
    {
        _gl = gl;
        int point = version.IndexOf('.');
        Version = point > 0 ? (version[point - 1] - '0') * 10 + (version[point + 1] - '0') : 0;
        ReadExtensions();
        Api = version.StartsWith("OpenGL ES", StringComparison.Ordinal) ? GLApi.ES : DesktopProfile();

        Shaders = Since(20, 20);
        Framebuffers = Since(30, 20) || Has("GL_ARB_framebuffer_object") || UseExtFramebuffers();
        AttachmentQueries = Since(30, 30) || Has("GL_ARB_framebuffer_object");
        LevelQueries = Since(10, 31);
        DrawBuffers = Since(20, 30) || Adopt("GL_EXT_draw_buffers", "EXT", GLCommand.glDrawBuffers);
        IndexedColorState = Since(30, 32) || (Since(Never, 30) && AdoptEither(
            "draw_buffers_indexed", GLCommand.glColorMaski, GLCommand.glEnablei, GLCommand.glDisablei, GLCommand.glIsEnabledi));
        ViewportArrays = Since(41, Never) || Has("GL_ARB_viewport_array") || Adopt("GL_OES_viewport_array", "OES",
            GLCommand.glViewportIndexedf, GLCommand.glEnablei, GLCommand.glDisablei, GLCommand.glIsEnabledi);
        VertexArrays = Since(30, 30) || Adopt("GL_OES_vertex_array_object", "OES", GLCommand.glBindVertexArray);
        InstancedArrays = Since(33, 30) || Adopt("GL_EXT_instanced_arrays", "EXT", GLCommand.glVertexAttribDivisor)
            || Adopt("GL_ANGLE_instanced_arrays", "ANGLE", GLCommand.glVertexAttribDivisor);
        DebugOutput = Since(43, 32) || (IsES
            ? Adopt("GL_KHR_debug", "KHR", GLCommand.glDebugMessageCallback, GLCommand.glDebugMessageInsert, GLCommand.glGetPointerv)
            : Has("GL_KHR_debug"));
        LayeredAttachments = Since(32, 32) || Has("GL_OES_geometry_shader") || Has("GL_EXT_geometry_shader");
        Integer64 = Since(32, 30);
        SrgbControl = Since(30, Never) || Has("GL_ARB_framebuffer_sRGB") || Has("GL_EXT_sRGB_write_control");
        ColorClamping = IsCompatibility && (Version >= 30 || Has("GL_ARB_color_buffer_float"));
        RasterizerDiscard = Since(30, 30) || Has("GL_EXT_transform_feedback");
        PausableFeedback = Since(40, 30) || Has("GL_ARB_transform_feedback2");
        Subroutines = Since(40, Never) || Has("GL_ARB_shader_subroutine");
        Pipelines = Since(41, 31) || Has("GL_ARB_separate_shader_objects");
        PixelBuffers = Since(21, 30) || Has("GL_ARB_pixel_buffer_object");
        QueryBuffers = Since(44, Never) || Has("GL_ARB_query_buffer_object");
        DirectStateAccess = Since(45, Never) || Has("GL_ARB_direct_state_access");
        ClearBuffer = Since(30, 30);
        ClearTexture = Since(44, Never) || Has("GL_ARB_clear_texture") || Has("GL_EXT_clear_texture");
        ClearBufferObject = Since(43, Never) || Has("GL_ARB_clear_buffer_object");
        TwoSidedStencil = IsCompatibility && Has("GL_EXT_stencil_two_side");
        SkipsValidation = Since(30, 32) && (gl.Integer(GL_CONTEXT_FLAGS) & NoErrorFlag) != 0;

        IsSoftware = gl.Text(GL_RENDERER)?.StartsWith("llvmpipe", StringComparison.Ordinal) == true;
        MaxDrawBuffers = DrawBuffers ? Math.Min(gl.Integer(GL_MAX_DRAW_BUFFERS), ColorMasks.Capacity) : 1;
        MaxColorAttachments = AttachmentQueries ? Math.Min(gl.Integer(GL_MAX_COLOR_ATTACHMENTS), ColorMasks.Capacity) : MaxDrawBuffers;
        Rect viewport = gl.Rectangle(GL_MAX_VIEWPORT_DIMS);
        LargestArea = new(viewport.X, viewport.Y);
    }

    /// <summary>Ten times the major version, plus the minor.</summary>
    public int Version { get; }

    public GLApi Api { get; }

    public bool IsES => Api == GLApi.ES;

    public bool IsCompatibility => Api == GLApi.Compatibility;

    public readonly bool Shaders, Framebuffers, AttachmentQueries, LevelQueries, DrawBuffers, IndexedColorState, ViewportArrays;
    public readonly bool VertexArrays, DebugOutput, Integer64, SrgbControl, ColorClamping, RasterizerDiscard, PausableFeedback;
    public readonly bool Subroutines, Pipelines, PixelBuffers, QueryBuffers, DirectStateAccess, TwoSidedStencil;
    public readonly bool InstancedArrays, LayeredAttachments, ClearBuffer, ClearTexture, ClearBufferObject;

    /// <summary>A KHR_no_error context, in which a call that is meant to fail is not safe.</summary>
    public readonly bool SkipsValidation;

    /// <summary>Whether the CPU rasterizes.</summary>
    public bool IsSoftware { get; }

    public int MaxDrawBuffers { get; }

    public int MaxColorAttachments { get; }

    /// <summary>Covers every framebuffer. It stands in for a size that is unknown, or costly to ask for.</summary>
    public Rect LargestArea { get; }

    public bool Since(int desktop, int es = Never) => Version >= (IsES ? es : desktop);

    public bool Has(string extension) => _extensions.Contains(extension);

    private void ReadExtensions()
    {
        if (Version < 30)
            _extensions.UnionWith((_gl.Text(GL_EXTENSIONS) ?? "").Split(' '));
        for (int i = Version < 30 ? 0 : _gl.Integer(GL_NUM_EXTENSIONS); i-- > 0;)
            _extensions.Add(Marshal.PtrToStringUTF8((nint)_gl.glGetStringi(GL_EXTENSIONS, (uint)i)) ?? "");
    }

    private GLApi DesktopProfile()
    {
        bool isCore = Version switch
        {
            < 30 => false,
            30 => (_gl.Integer(GL_CONTEXT_FLAGS) & ForwardCompatibleFlag) != 0,
            31 => !Has("GL_ARB_compatibility"),
            _ => (_gl.Integer(GL_CONTEXT_PROFILE_MASK) & CoreProfileBit) != 0,
        };
        return isCore ? GLApi.Core : GLApi.Compatibility;
    }

    private bool UseExtFramebuffers() => Adopt(
        "GL_EXT_framebuffer_object", "EXT", GLCommand.glCheckFramebufferStatus, GLCommand.glGetFramebufferAttachmentParameteriv);

    private bool AdoptEither(string name, params ReadOnlySpan<GLCommand> commands) =>
        Adopt($"GL_OES_{name}", "OES", commands) || Adopt($"GL_EXT_{name}", "EXT", commands);

    /// <summary>If the context has the extension, calls the commands by their suffixed names from now on.</summary>
    public bool Adopt(string extension, string suffix, params ReadOnlySpan<GLCommand> commands)
    {
        if (!Has(extension))
            return false;
        foreach (GLCommand command in commands)
            _gl.Redirect(command, Names.FindCommand(System.Text.Encoding.ASCII.GetBytes(command.Name() + suffix))!.Value);
        return true;
    }
}
