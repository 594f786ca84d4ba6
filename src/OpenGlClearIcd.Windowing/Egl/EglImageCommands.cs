namespace OpenGlClearIcd.Windowing.Egl;

/// <summary>EGLImages (section 3.9). The driver has no GL_OES_EGL_image to use one with, so no target is accepted.</summary>
[EntryPoints("egl")]
public static unsafe class EglImageCommands
{
    public static nint CreateImage(nint display, nint context, EglToken target, nint buffer, nint* attributes)
    {
        EglDisplay owner = EglDisplay.Initialized(display);
        if (context != 0)
            owner.Context(context);
        WindowSystem.ReportUnsupported("eglCreateImage");
        throw new EglException(EglError.BadParameter);
    }

    public static bool DestroyImage(nint display, nint image)
    {
        EglDisplay.Initialized(display);
        throw new EglException(EglError.BadParameter);
    }
}
