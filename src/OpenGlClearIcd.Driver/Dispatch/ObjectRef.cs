namespace OpenGlClearIcd.Driver;

/// <summary>How a command picks its object: by the target that it is bound to or, in the direct-state-access form, by name.</summary>
public readonly struct ObjectRef
{
    public ObjectRef(GLenum target) => Target = target;

    public ObjectRef(uint name) => (Name, IsNamed) = (name, true);

    public bool IsNamed { get; }

    public GLenum Target { get; }

    public uint Name { get; }

    /// <summary>A target that does not suit a command is a bad enum; a named object that does not suit it is a bad operation.</summary>
    public GLException Unsuitable(GLenum target) =>
        IsNamed ? GLException.InvalidOperation($"the command does not apply to a {target.Name()} object") : GLException.InvalidEnum(target);
}
