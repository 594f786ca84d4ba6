namespace OpenGlClearIcd.Tests.Layer;

/// <summary>What is wrong with a test driver.</summary>
internal enum Fault
{
    /// <summary>No clear does anything, or raises an error.</summary>
    Broken,

    /// <summary>It is OpenGL 4.2, without the extensions for texture clears, buffer clears and direct state access.</summary>
    Old,

    /// <summary>glClearNamedFramebuffer* does nothing.</summary>
    NamedFramebuffer,

    /// <summary>With a mask of alpha alone, glClear and glClearBufferfv write every channel.</summary>
    AlphaOnly,

    /// <summary>glClearTex*Image forgets where in its texture a view's layers start.</summary>
    ViewLayers,

    /// <summary>With GL_FRAMEBUFFER_SRGB, glClear and glClearBufferfv encode for linear attachments too.</summary>
    SrgbOnLinear,

    /// <summary>A glClear that repeats the last one is dropped, even after an invalidation.</summary>
    Deduplicated,

    /// <summary>glClear writes no colour that is made of zeros and ones.</summary>
    ZerosAndOnes,

    /// <summary>glClear writes no colour while blending is on.</summary>
    Blending,

    /// <summary>After a renderbuffer has grown, glClear covers only its old size.</summary>
    StaleSize,

    /// <summary>glClear keeps the colour mask of the last one until something is drawn.</summary>
    StaleMask,

    /// <summary>The depth that glClear writes reads back right, but a draw is tested against the old one.</summary>
    StaleDepth,

    /// <summary>A texture that glClear has filled reads back right, but samples as black.</summary>
    StaleSample,

    /// <summary>After a blit, glClear ignores the scissor box.</summary>
    AfterBlit,

    /// <summary>After a draw and a switch of framebuffer, the first glClear is lost.</summary>
    AfterSwitch,

    /// <summary>The clears are right, but about half of all blended draws are lost.</summary>
    FlakyDraw,

    /// <summary>Nothing is wrong. It counts the commonest queries in faulty_driver_queries.</summary>
    Counting,

    /// <summary>glClearBufferuiv prints a line and dies of SIGSEGV.</summary>
    Crashing,

    /// <summary>glClearBufferfi never returns.</summary>
    Hanging,
}

/// <summary>Mesa with a fault, as a libglvnd vendor for GLX and EGL.</summary>
internal static class FaultyDriver
{
    private static readonly Lazy<GLStack> Vendor = new(() =>
    {
        const string Source = "tests/c/layer/fixtures/faulty-driver.c";
        string histories = Repository.PathOf("tests/c/layer/fixtures/faulty-histories.c");
        string library = CProgram.BuildWith("cc", Source, "libGLX_faulty.so.0", histories, "-shared", "-fPIC", "-lm");
        string manifest = $"{library}.json";
        File.WriteAllText(manifest, $$"""{ "file_format_version": "1.0.0", "ICD": { "library_path": "{{library}}" } }""");
        return GLStack.Mesa.With("__GLX_VENDOR_LIBRARY_NAME", "faulty").With("__EGL_VENDOR_LIBRARY_FILENAMES", manifest)
            .With("LD_LIBRARY_PATH", Path.GetDirectoryName(library)!);
    });

    public static GLStack Broken => With(Fault.Broken);

    public static GLStack Old => With(Fault.Old);

    public static GLStack With(Fault fault) => Vendor.Value.With("DRIVER_FAULT", $"{fault}");
}
