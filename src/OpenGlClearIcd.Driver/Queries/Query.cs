using System.Diagnostics;

namespace OpenGlClearIcd.Driver;

/// <summary>
/// A query object (section 4.2). Nothing is drawn, so every counter but the clock stays at 0, and results are ready at once.
/// </summary>
public sealed class Query(uint name, GLenum target) : GLObject(name)
{
    /// <summary>Nanoseconds on a monotonic clock.</summary>
    public static long Now => (long)((Int128)Stopwatch.GetTimestamp() * 1_000_000_000 / Stopwatch.Frequency);

    public GLenum Target { get; } = target;

    public long Result { get; set; }

    public bool IsOcclusion => IsOcclusionTarget(Target);

    public static bool IsOcclusionTarget(GLenum target) =>
        target is GL_SAMPLES_PASSED or GL_ANY_SAMPLES_PASSED or GL_ANY_SAMPLES_PASSED_CONSERVATIVE;
}

/// <summary>A context's query objects, and conditional rendering.</summary>
public sealed class QueryState
{
    public NameTable<Query> Objects { get; } = new("query");

    /// <summary>The three occlusion targets share one entry, since only one of them can be active.</summary>
    public Dictionary<(GLenum Target, uint Index), Query> Active { get; } = [];

    public bool IsConditional { get; set; }

    public void RequireInactive(Query query)
    {
        if (Active.ContainsValue(query))
            throw GLException.InvalidOperation($"query {query.Name} is active");
    }
}
