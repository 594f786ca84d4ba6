namespace OpenGlClearIcd.Layer;

/// <summary>A command in a display list that the layer must see when the list runs.</summary>
/// <param name="Forward">Gives the command to the driver.</param>
/// <param name="Run">Does what the command's hook does. Null for a call of other lists.</param>
internal sealed record ListStep(Action<RealGL> Forward, Action? Run)
{
    public bool IsClear { get; init; }

    public ListCall? Call { get; init; }
}

/// <summary>The lists that glCallList names, or the offsets that glCallLists adds to the list base.</summary>
internal readonly record struct ListCall(uint[] Names, bool AddsBase);

/// <summary>
/// What the layer knows of a display list. A list is cut at each <see cref="ListStep"/>: the driver's list of that name holds the first
/// part and a call of <see cref="Rest"/>, and the other parts are lists of the layer's. So the driver alone still runs all of it.
/// </summary>
internal sealed class ListShadow
{
    /// <summary>Each with the part that follows it. A cut without a step let a command through that is never compiled.</summary>
    public List<(ListStep? Step, uint Part)> Cuts { get; } = [];

    /// <summary>The lists that it calls without a cut, and so without the layer.</summary>
    public HashSet<(uint Name, bool AddsBase)> UncutCalls { get; } = [];

    /// <summary>A list of all the steps and the parts after the first; zero if there is no cut.</summary>
    public uint Rest { get; set; }

    public void DefineRest(RealGL gl)
    {
        gl.glNewList(Rest, GL_COMPILE);
        foreach ((ListStep? step, uint part) in Cuts)
        {
            step?.Forward(gl);
            gl.glCallList(part);
        }
        gl.glEndList();
    }

    /// <summary>Makes the driver's list stop after its first part.</summary>
    public void EmptyRest(RealGL gl)
    {
        gl.glNewList(Rest, GL_COMPILE);
        gl.glEndList();
    }
}
