namespace OpenGlClearIcd.Layer;

/// <summary>A way in which the driver's clear differs from all that the specification allows.</summary>
/// <param name="Target">The image or buffer object, or "the error" if the call raised one wrongly or failed to.</param>
/// <param name="Format">Null for an error.</param>
/// <param name="Texel">The first that is wrong; z is the layer.</param>
/// <param name="IsInside">False if the clear should have left the texel alone.</param>
public sealed record Mismatch(
    GLCommand Command, string Target, Format? Format, string State,
    (int X, int Y, int Z) Texel, bool IsInside, string Expected, string Actual)
{
    internal static Mismatch OfError(GLCommand command, string expected, string actual) =>
        new(command, "the error", null, "", default, false, expected, actual);

    public override string ToString() => Format is null
        ? $"mismatch in {Command.Name()}: {Target}: expected {Expected}, actual {Actual}"
        : $"mismatch in {Command.Name()}: {Target}, format {Format}; state: {State}; " +
            $"first texel ({Texel.X}, {Texel.Y}, {Texel.Z}), {(IsInside ? "inside" : "outside")} the cleared region: " +
            $"expected {Expected}, actual {Actual}";
}
