namespace OpenGlClearIcd.Driver;

/// <summary>
/// An object that lives while its name, a binding or another object refers to it (section 5.1.3). The count is guarded by the
/// share group's lock.
/// </summary>
public abstract class GLObject(uint name)
{
    private int _references = 1;

    public uint Name { get; } = name;

    public byte[] Label { get; set; } = [];

    /// <summary>Whether anything besides its name refers to it.</summary>
    public bool IsReferredTo => _references > 1;

    /// <summary>Points <paramref name="slot"/> at <paramref name="value"/>, keeping both counts right.</summary>
    public static void Assign<T>(ref T? slot, T? value) where T : GLObject
    {
        value?._references += 1;
        T? old = slot;
        slot = value;
        old?.Release();
    }

    /// <summary>Empties <paramref name="slot"/> if it holds <paramref name="value"/>, or if that is null.</summary>
    public static void Unbind<T>(ref T? slot, GLObject? value) where T : GLObject
    {
        if (value is null || slot == value)
            Assign(ref slot, null);
    }

    public void Release()
    {
        if (--_references == 0)
            Destroy();
    }

    /// <summary>Frees native memory, and lets go of other objects.</summary>
    protected virtual void Destroy() { }
}
