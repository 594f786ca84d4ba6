namespace OpenGlClearIcd.Driver;

/// <summary>The current values of the rows of <see cref="StateTable"/>. Only those that were set take up room.</summary>
public sealed class PlainState
{
    /// <summary>One bit per draw buffer.</summary>
    public uint BlendEnables;

    private readonly Dictionary<GLenum, Numbers> _set = [];

    /// <summary>Apart from the others, so that reading pixels does not need the table.</summary>
    public GLenum ClampReadColor => _set.TryGetValue(GL_CLAMP_READ_COLOR, out Numbers value) ? value.AsEnum() : GL_FIXED_ONLY;

    public Numbers this[GLenum pname] => _set.TryGetValue(pname, out Numbers value) ? value : StateTable.Find(pname, GLApi.All)!.Initial;

    public void Set(GLenum pname, params ReadOnlySpan<double> values) => _set[pname] = new(values);

    public void Set(GLenum pname, GLenum value) => Set(pname, (uint)value);

    /// <summary>Saves the rows of some attribute groups, and returns the action that restores them in <paramref name="target"/>.</summary>
    public Action Save(AttributeGroups groups, PlainState target)
    {
        bool IsSaved(GLenum pname) => (StateTable.Find(pname, GLApi.All)!.Groups & groups) != 0;
        KeyValuePair<GLenum, Numbers>[] saved = [.. _set.Where(entry => IsSaved(entry.Key))];
        return () =>
        {
            foreach (GLenum pname in target._set.Keys.Where(IsSaved).ToArray())
                target._set.Remove(pname);
            foreach ((GLenum pname, Numbers value) in saved)
                target._set[pname] = value;
        };
    }
}
