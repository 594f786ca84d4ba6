namespace OpenGlClearIcd.Layer;

/// <summary>All that the layer needs of GLX, EGL or WGL. Whoever implements it also keeps <see cref="ContextTable"/> informed.</summary>
public interface IWindowSystem
{
    /// <summary>The handle of the calling thread's context, or zero.</summary>
    nint CurrentContext { get; }

    /// <summary>The extent of the current context's window, or null if it has none. Only explain and verify ask.</summary>
    Rect? WindowBounds { get; }

    /// <summary>Whether the current context reads from the window that it draws to.</summary>
    bool ReadsOwnWindow { get; }

    /// <summary>Whether what <see cref="Resolve"/> gives holds only for the current context.</summary>
    bool ResolvesPerContext => false;

    /// <summary>Whether the window system knows that the current context's window does not hold sRGB.</summary>
    bool IsWindowLinear => false;

    /// <summary>The real driver's function, or zero.</summary>
    nint Resolve(GLCommand command);
}
