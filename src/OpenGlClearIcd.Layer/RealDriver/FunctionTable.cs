namespace OpenGlClearIcd.Layer;

/// <summary>The addresses behind <see cref="RealGL"/>, each looked up on first use.</summary>
public abstract class FunctionTable(IWindowSystem windowSystem, int commandCount)
{
    private readonly nint[] _addresses = new nint[commandCount];

    /// <summary>False for a table that serves contexts whose addresses may differ.</summary>
    public bool KeepsAddresses { get; init; } = true;

    /// <summary>Sends calls of <paramref name="command"/> to an extension's function with the same parameters.</summary>
    public void Redirect(GLCommand command, GLCommand to) => _addresses[(int)command] = windowSystem.Resolve(to);

    /// <summary>Zero if the driver has no such function.</summary>
    public nint Find(GLCommand command) => _addresses[(int)command] is not 0 and var address
        ? address
        : _addresses[(int)command] = windowSystem.Resolve(command);

    protected nint AddressOf(GLCommand command) => _addresses[(int)command] is not 0 and var address ? address : Resolve(command);

    private nint Resolve(GLCommand command) => windowSystem.Resolve(command) is not 0 and var address
        ? KeepsAddresses ? _addresses[(int)command] = address : address
        : throw new LayerLimitException($"the driver has no {command.Name()}");
}
