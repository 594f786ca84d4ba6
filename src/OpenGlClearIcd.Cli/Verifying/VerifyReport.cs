using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using OpenGlClearIcd.Cli.Launching;

namespace OpenGlClearIcd.Cli.Verifying;

/// <summary>The wrong clears that meet one condition, with the first of them.</summary>
internal sealed record SeenCause(string Condition, long Clears, Sighting? First, [property: JsonIgnore] ulong FirstKey)
{
    /// <summary>The paths of the pictures, by their names.</summary>
    public Dictionary<string, string>? Images { get; set; }
}

internal sealed record SeenSkip(string Command, string Reason, long Clears);

/// <summary>What a ledger holds, by cause. Its properties are the members of the JSON form, which docs/verify.md describes.</summary>
internal sealed class VerifyReport(Ledger ledger, string[] command, Ending ending)
{
    /// <summary>"pass", "fail", or "unchecked" if no clear was compared.</summary>
    public string Result => Wrong > 0 ? "fail" : Checked > 0 ? "pass" : "unchecked";

    public long Checked { get; } = ledger[Counter.Checked];

    public long Wrong { get; } = ledger[Counter.Wrong];

    public long Skipped { get; } = ledger[Counter.Skipped];

    public long Sampled { get; } = ledger[Counter.Sampled];

    /// <summary>Those that called OpenGL. A forked child counts with its parent.</summary>
    public long Processes { get; } = ledger[Counter.Processes];

    public string[] Command => command;

    public int ProgramStatus => ending.Status;

    /// <summary>The likely reason why no clear was compared.</summary>
    public string? Reason => Checked > 0 ? null
        : Skipped > 0 ? "none of the program's clears could be read back"
        : Processes > 0 ? $"the program called OpenGL, but {(ending.Status == 0 ? "made no clear" : "failed before it made a clear")}"
        : ILauncher.Current.WhyUnreached(command[0], hasFailed: ending.Status != 0);

    public List<SeenCause> Causes { get; } = Group(ledger.Entries(Column.Wrong), ledger.Entries(Column.Right));

    public List<SeenSkip> Skips { get; } =
    [
        .. from entry in ledger.Entries(Column.Skipped)
           where entry.Notes.Length == 2
           select new SeenSkip(entry.Notes[0], entry.Notes[1], entry.Count),
    ];

    [JsonIgnore]
    public int ExitStatus => Wrong > 0 ? (int)ExitCode.Faults : Checked == 0 ? (int)ExitCode.Unable : ending.Status;

    public void CopyPictures(Ledger source, string folder)
    {
        foreach ((int index, SeenCause cause) in Causes.Index())
        {
            foreach (string name in Pictures.Names)
            {
                string from = Pictures.PathOf(source.PicturesOf(cause.FirstKey), name);
                if (File.Exists(from))
                    File.Copy(from, (cause.Images ??= [])[name] = Pictures.PathOf(Path.Join(folder, $"cause-{index + 1}"), name), true);
            }
        }
    }

    public void WriteJson(Stream file)
    {
        JsonSerializerOptions options = new(VerifyJson.Default.Options) { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };
        JsonSerializer.Serialize(file, this, new VerifyJson(options).VerifyReport);
        file.Write("\n"u8);
        file.Flush();
    }

    /// <summary>The summary comes last, where it stays on the screen.</summary>
    public IEnumerable<string> Messages()
    {
        foreach ((int index, SeenCause cause) in Causes.Index())
        {
            yield return $"cause {index + 1}: {cause.Condition} ({cause.Clears} wrong)";
            if (cause.First is { } first)
                yield return first.Caller is null ? first.Message : $"{first.Message}; called from {first.Caller}";
            if (cause.Images is { } images)
                yield return $"pictures: {string.Join(", ", images.Values)}";
        }
        foreach (SeenSkip skip in Skips)
            yield return $"{skip.Command} was not fully checked: {skip.Reason} ({skip.Clears} in all)";
        if (ending.Status != 0)
            yield return $"the program {(ending.Violence is { } how ? $"was ended by {how}" : $"exited with status {ending.Status}")}";
        yield return Findings.SummaryOf(Checked, Wrong, Skipped) + (Reason is { } reason ? $": {reason}"
            : Sampled > 0 ? $"; {Sampled} repeats were compared at samples" : "");
    }

    private static List<SeenCause> Group(List<LedgerEntry> wrong, List<LedgerEntry> right)
    {
        // A fault that needs a history strikes only some of the clears that are alike.
        Dictionary<Traits, int> failing = Counts(wrong), passing = Counts(right.Where(entry => !failing.ContainsKey((Traits)entry.Key)));
        List<Cause> causes = Layer.Causes.Find(failing, passing);
        return
        [
            .. from entry in wrong
               group entry by causes.First(cause => cause.Condition.HoldsFor((Traits)entry.Key)) into met
               let first = met.First()
               select new SeenCause($"{met.Key}", met.Sum(entry => entry.Count), Sighting.FromNotes(first.Notes), first.Key),
        ];

        // Each kind counts once: how often a program repeats a clear tells nothing about the fault.
        static Dictionary<Traits, int> Counts(IEnumerable<LedgerEntry> entries) => entries.ToDictionary(entry => (Traits)entry.Key, _ => 1);
    }
}

[JsonSerializable(typeof(VerifyReport))]
[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase, DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    WriteIndented = true)]
internal sealed partial class VerifyJson : JsonSerializerContext;
