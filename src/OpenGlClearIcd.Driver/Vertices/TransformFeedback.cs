namespace OpenGlClearIcd.Driver;

/// <summary>A transform feedback object (section 13.3.1). Capture needs a linked program, so it is never active.</summary>
public sealed class TransformFeedback(uint name) : GLObject(name)
{
    public IndexedBinding[] Buffers { get; } = new IndexedBinding[Limits.TransformFeedbackBuffers];

    protected override void Destroy() => IndexedBinding.Unbind(Buffers, null);
}

/// <summary>A context's transform feedback objects, which are not shared.</summary>
public sealed class TransformFeedbackState : IDisposable
{
    public TransformFeedbackState() => Bound = Default;

    public NameTable<TransformFeedback> Objects { get; } = new("transform feedback");

    public TransformFeedback Default { get; } = new(0);

    public TransformFeedback Bound { get; set; }

    public TransformFeedback Named(uint name) => Objects.Optional(name) ?? Default;

    public void Dispose()
    {
        Objects.DeleteAll();
        Default.Release();
    }
}
