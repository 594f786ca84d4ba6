namespace OpenGlClearIcd.Generator;

/// <summary>The window systems that the driver exports.</summary>
internal static class WindowSystems
{
    /// <summary>libglvnd's libGL.so.1 exports these too, so programs may link with them.</summary>
    private static readonly string[] NamesOutsideTheRegistry =
    [
        "glXAllocateMemoryNV", "glXFreeMemoryNV", "glXGetDriverConfig", "glXGetRefreshRateSGI", "glXGetScreenDriver",
        "glBindANCCaptureStreamBufferNVX", "glBindTransformFeedbackEXT", "glBufferDataSysmem", "glClientWaitSyncValueuiNVX", "glColor3x",
        "glCompressedTexImage3DNV", "glCompressedTexSubImage3DNV", "glCopyTexSubImage3DNV", "glDebugMessageCallbackOES",
        "glDebugMessageControlOES", "glDebugMessageInsertOES", "glDeleteTransformFeedbacksEXT", "glDevtoolsCorrelationIdNVX",
        "glDevtoolsInvokeStreamedCallbackNVX", "glDrawMeshNV", "glFenceValueuiNVX", "glFramebufferTextureLayerNV",
        "glGenTransformFeedbacksEXT", "glGetCompressedTexImageNV", "glGetDebugMessageLogOES", "glGetNamedBufferParameteri64vEXT",
        "glGetObjectLabelOES", "glGetObjectPtrLabelOES", "glGetPointervOES", "glGetQueryObjectui64vNV", "glGetSyncv64NVX",
        "glGetTexImageNV", "glGetTexLevelParameterfvNV", "glGetTexLevelParameterivNV", "glGetVideoCaptureANCStreamivNVX",
        "glGpuSyncAcquireNVX", "glGpuSyncCreateNVX", "glGpuSyncDestroyNVX", "glGpuSyncReleaseNVX", "glIsTransformFeedbackEXT",
        "glLoadTransformEXT", "glMultTransformEXT", "glMultiTexCoord1x", "glMultiTexCoord1xv", "glMultiTexCoord2x", "glMultiTexCoord2xv",
        "glMultiTexCoord3x", "glMultiTexCoord3xv", "glMultiTexCoord4xv", "glNVENCInterOpFunctionNVX", "glObjectLabelOES",
        "glObjectPtrLabelOES", "glPatchParameterfvEXT", "glPatchParameterfvNV", "glPatchParameteriNV", "glPauseTransformFeedbackEXT",
        "glPopDebugGroupOES", "glPrimitiveRestart", "glPushDebugGroupOES", "glQueryCounterNV", "glResumeTransformFeedbackEXT",
        "glTexImage3DNV", "glTexSubImage3DNV", "glValidBackBufferHintAutodesk", "glWaitSyncValueuiNVX", "glWindowBackBufferHintAutodesk",
    ];

    public static IEnumerable<GeneratedFile> Write(Registry glx) =>
    [
        new WindowSystemEntryPoints("Egl", "egl")
        {
            Prologue = "EglErrors.BeginCall();",
            Route = names => names switch
            {
                ["display", ..] => ["ByDisplay", "display"],
                ["device", ..] => ["ByDevice", "device"],
                _ => null,
            },
        }.Write(),
        new WindowSystemEntryPoints("Glx", "glX")
        {
            RequiredNames = glx.Commands.Select(command => command.Name).Concat(NamesOutsideTheRegistry)
                .Where(name => !name.StartsWith("glXGetProcAddress", StringComparison.Ordinal)),
            Route = names => names switch
            {
                ["display", "drawable", ..] => ["ByDrawable", "display", "drawable"],
                ["display", ..] => null,
                _ => ["ByCurrentContext"],
            },
        }.Write(),
        new WindowSystemEntryPoints("OSMesa", "OSMesa").Write(),
    ];
}
