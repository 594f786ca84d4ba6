namespace OpenGlClearIcd.Layer;

/// <summary>The arguments of a clear command, as the program gave them.</summary>
internal interface IClearCall
{
    GLCommand Command { get; }

    CallShape Shape { get; }

    /// <summary>Makes the call to the driver.</summary>
    void Forward(RealGL gl);
}

/// <summary>One family of clear commands in one context. All that follows <see cref="Plan"/> is about the last plan.</summary>
internal interface IClears<TCall> where TCall : struct, IClearCall
{
    /// <summary>Whether the driver has the command.</summary>
    bool IsNative(in TCall call);

    /// <summary>Whether the layer adds the command to the driver.</summary>
    bool IsSupplied { get; }

    /// <summary>Whether the layer can work while a display list is being compiled.</summary>
    bool BypassesLists { get; }

    /// <summary>Puts the driver's state to the rules, or throws their error. It may bind objects in the current scope.</summary>
    void Plan(in TCall call);

    void Write();

    /// <summary>What verify mode should look at: all that the clear changes, and what it must leave alone nearby.</summary>
    IEnumerable<Subject> Subjects();

    /// <summary>The state that governed the clear, in words.</summary>
    string DescribeState();
}
