namespace OpenGlClearIcd.Layer;

/// <summary>Chooses, in one context, between forwarding a clear and replacing it.</summary>
internal sealed class Repair(LayerContext context)
{
    private Condition[]? _conditions;

    /// <summary>With a clean profile this asks the driver nothing.</summary>
    public bool Replaces<TCall>(in TCall call) where TCall : struct, IClearCall =>
        (_conditions ??= Load()) is { Length: > 0 } conditions && context.Facts.MeetsAny(call.Shape, conditions);

    /// <summary>Null between glBegin and glEnd, where the driver tells nothing and a clear is an error anyway.</summary>
    private Condition[]? Load() => context.GL.Text(GL_VERSION) is { } version
        ? context.Layer.Profiles?.ConditionsFor(DriverKey.Of(context.GL.Text(GL_VENDOR) ?? "", context.GL.Text(GL_RENDERER) ?? "", version))
        : null;
}
