namespace OpenGlClearIcd.Clears;

/// <summary>The faces of a cube map from <paramref name="First"/> up to, but not including, <paramref name="End"/>.</summary>
public readonly record struct CubeFaces(int First, int End)
{
    private const int Count = 6;

    /// <summary>
    /// A region's z and depth select faces (section 8.21). One that is empty or lies outside the cube still gets a face to be checked
    /// against.
    /// </summary>
    /// <param name="region">Null for the whole level.</param>
    public static CubeFaces ReachedBy(Box? region)
    {
        int first = Math.Clamp(region?.Z ?? 0, 0, Count - 1);
        return new(first, first + Math.Clamp(region?.Depth ?? Count, 1, Count - first));
    }
}
