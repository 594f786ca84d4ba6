namespace OpenGlClearIcd.Driver;

/// <summary>The current values of the rows of <see cref="StateTable"/>. Only those that were set take up room.</summary>
public sealed class PlainState
{
    /// <summary>One bit per draw buffer.</summary>
    public uint BlendEnables;

    private readonly Dictionary<(GLenum Name, int Index), Numbers> _set = [];

    /// <summary>One byte per bit; empty for the initial pattern, which is all ones.</summary>
    public byte[] PolygonStipple { get; set; } = [];

    /// <summary>GL_PRIMITIVE_BOUNDING_BOX, which is too long for a row.</summary>
    public double[] BoundingBox { get => field ??= [-1, -1, -1, 1, 1, 1, 1, 1]; set; }

    /// <summary>Apart from the others, so that reading pixels does not need the table.</summary>
    public GLenum ClampReadColor => Find(GL_CLAMP_READ_COLOR)?.AsEnum() ?? GL_FIXED_ONLY;

    /// <param name="index">The texture unit, draw buffer, light or attribute, for state that each has.</param>
    public Numbers this[GLenum pname, int index = 0]
    {
        get => _set.TryGetValue((pname, index), out Numbers value) ? value : StateTable.Find(pname, GLApi.All)!.Initial;
        set => _set[(pname, index)] = value;
    }

    /// <summary>Null if the value has never been set.</summary>
    public Numbers? Find(GLenum pname, int index = 0) => _set.TryGetValue((pname, index), out Numbers value) ? value : null;

    public void Set(GLenum pname, params ReadOnlySpan<double> values) => this[pname] = new(values);

    public void Set(GLenum pname, GLenum value) => Set(pname, (uint)value);

    /// <summary>Saves the rows of some attribute groups, and returns the action that restores them in <paramref name="target"/>.</summary>
    public Action Save(AttributeGroups groups, PlainState target)
    {
        bool IsSaved((GLenum Name, int) key) => (StateTable.Find(key.Name, GLApi.All)!.Groups & groups) != 0;
        KeyValuePair<(GLenum, int), Numbers>[] saved = [.. _set.Where(entry => IsSaved(entry.Key))];
        return () =>
        {
            foreach ((GLenum, int) key in target._set.Keys.Where(IsSaved).ToArray())
                target._set.Remove(key);
            foreach (((GLenum, int) key, Numbers value) in saved)
                target._set[key] = value;
        };
    }
}
