namespace OpenGlClearIcd.Windowing;

/// <summary>The objects that a program knows by opaque handles. A handle is never dereferenced, and never used twice.</summary>
public static class Handles
{
    private static readonly Dictionary<nint, object> Objects = [];

    // Odd, so that under libglvnd no handle equals another vendor's pointer.
    private static nint _next = 0x4C1C0001;

    public static nint Add(object target)
    {
        Objects.Add(_next += 2, target);
        return _next;
    }

    public static T? Find<T>(nint handle) where T : class => Objects.GetValueOrDefault(handle) as T;

    public static bool Any<T>(Func<T, bool> matches) where T : class => Objects.Values.OfType<T>().Any(matches);

    public static void Remove(nint handle) => Objects.Remove(handle);

    /// <summary>Removes the objects that match, and returns them.</summary>
    public static List<T> RemoveAll<T>(Func<T, bool> matches) where T : class
    {
        List<T> removed = [];
        foreach ((nint handle, object target) in Objects)
        {
            if (target is T typed && matches(typed) && Objects.Remove(handle))
                removed.Add(typed);
        }
        return removed;
    }
}
