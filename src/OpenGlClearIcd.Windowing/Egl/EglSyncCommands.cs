using static OpenGlClearIcd.Windowing.Egl.EglErrors;
using static OpenGlClearIcd.Windowing.Egl.EglToken;

namespace OpenGlClearIcd.Windowing.Egl;

/// <summary>Fence syncs (section 3.8.1). GL commands are complete when they return, so a fence is signalled from the start.</summary>
[EntryPoints("egl")]
public static unsafe class EglSyncCommands
{
    public static nint CreateSync(nint display, EglToken type, nint* attributes) =>
        Create(display, type, new(attributes, EGL_NONE, isWide: true), EglError.BadParameter);

    public static nint CreateSyncKHR(nint display, EglToken type, int* attributes) =>
        Create(display, type, new(attributes, EGL_NONE), EglError.BadAttribute);

    [Alias("KHR")]
    public static bool DestroySync(nint display, nint sync)
    {
        Find(display, sync);
        Handles.Remove(sync);
        return true;
    }

    [Alias("KHR")]
    public static EglToken ClientWaitSync(nint display, nint sync, EglToken flags, ulong timeout)
    {
        Find(display, sync);
        if ((flags & EGL_SYNC_FLUSH_COMMANDS_BIT) != 0)
            EglContext.Current?.GL.Flush();
        return EGL_CONDITION_SATISFIED;
    }

    [Alias("KHR")]
    public static bool WaitSync(nint display, nint sync, int flags)
    {
        Require(Find(display, sync).Display == EglContext.Current?.Display, EglError.BadMatch);
        Require(flags == 0, EglError.BadParameter);
        return true;
    }

    public static bool GetSyncAttrib(nint display, nint sync, EglToken name, nint* value) => Put(value, Attribute(display, sync, name));

    public static bool GetSyncAttribKHR(nint display, nint sync, EglToken name, int* value) => Put(value, Attribute(display, sync, name));

    private static nint Create(nint display, EglToken type, AttributeList<EglToken> attributes, EglError unknownType)
    {
        EglDisplay owner = EglDisplay.Find(display);
        Require(owner.IsInitialized, EglError.BadDisplay);
        Require(type == EGL_SYNC_FENCE, unknownType);
        Require(!attributes.MoveNext(), EglError.BadAttribute);
        Require(owner == EglContext.Current?.Display, EglError.BadMatch);
        return Handles.Add(new Fence(owner));
    }

    private static Fence Find(nint display, nint sync) => EglDisplay.Initialized(display).Resource<Fence>(sync, EglError.BadParameter);

    private static int Attribute(nint display, nint sync, EglToken name)
    {
        Find(display, sync);
        return (int)(name switch
        {
            EGL_SYNC_TYPE => EGL_SYNC_FENCE,
            EGL_SYNC_STATUS => EGL_SIGNALED,
            EGL_SYNC_CONDITION => EGL_SYNC_PRIOR_COMMANDS_COMPLETE,
            _ => throw new EglException(EglError.BadAttribute),
        });
    }

    private sealed class Fence(EglDisplay display) : IEglResource
    {
        public EglDisplay Display { get; } = display;

        public void Destroy() { }
    }
}
