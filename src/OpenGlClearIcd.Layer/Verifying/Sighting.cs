namespace OpenGlClearIcd.Layer;

/// <summary>A <see cref="Mismatch"/> in words, with where it happened: what a <see cref="Ledger"/> notes of a wrong clear.</summary>
internal sealed record Sighting(
    string Message, string Command, string? Format, string Expected, string Actual, string? Caller, string? Program,
    string? Vendor, string? Renderer, string? Version)
{
    public static Sighting Of(Mismatch mismatch, RealGL gl) => new(
        $"{mismatch}", mismatch.Command.Name(), mismatch.Format?.ToString(), mismatch.Expected, mismatch.Actual, CallSite.Describe(),
        Environment.ProcessPath, gl.Text(GL_VENDOR), gl.Text(GL_RENDERER), gl.Text(GL_VERSION));

    public static Sighting? FromNotes(string[] notes) =>
        notes is [var message, var command, var format, var expected, var actual, var caller, var program, _, _, _]
            ? new(message, command, Known(format), expected, actual, Known(caller), Known(program), notes[^3], notes[^2], notes[^1])
            : null;

    public string[] ToNotes() =>
        [Message, Command, Format ?? "", Expected, Actual, Caller ?? "", Program ?? "", Vendor ?? "", Renderer ?? "", Version ?? ""];

    private static string? Known(string note) => note == "" ? null : note;
}
