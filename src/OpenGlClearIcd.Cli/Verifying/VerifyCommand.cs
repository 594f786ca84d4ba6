using System.CommandLine;
using OpenGlClearIcd.Cli.Launching;

namespace OpenGlClearIcd.Cli.Verifying;

/// <summary>Runs a program and its descendants under the layer's verify mode, and gives one report and one status for them all.</summary>
internal sealed class VerifyCommand : Command, ITakesProgram
{
    private readonly SplitArguments _line;
    private readonly PathOption _json = PathOption.File("--json", "Write the findings there as JSON");
    private readonly PathOption _images = PathOption.Folder("--images", "Write expected, actual and difference PNGs of each cause there");
    private readonly Option<bool> _full = StackOptions.Flag("--full", "Compare every texel of every clear, where repeats would be sampled");
    private readonly Option<bool> _explain = StackOptions.Explain(), _strict = StackOptions.Strict();

    public VerifyCommand(SplitArguments line)
        : base("verify", "Tell whether the driver gets any of a program's clears wrong: verify [options] -- PROGRAM")
    {
        _line = line;
        foreach (Option option in (Option[])[_json, _images, _full, _explain, _strict])
            Add(option);
        SetAction(Verify);
    }

    private int Verify(ParseResult parsed)
    {
        (string? jsonPath, string? imageFolder) = (_json.Value(parsed), _images.Value(parsed));
        _line.RequireProgram();
        StackChoice choice = new(Stack.Verify, parsed.GetValue(_explain), parsed.GetValue(_strict));
        choice.Prepare();

        // Now, and not after a long run.
        if (imageFolder is not null)
            _images.CreateFolder(imageFolder);
        using FileStream? json = jsonPath is null ? null : _json.CreateFile(jsonPath);

        using Vigil vigil = new(wantsPictures: imageFolder is not null);
        choice.Extras.Add((Settings.LedgerVariable, vigil.LedgerPath));
        if (parsed.GetValue(_full))
            choice.Extras.Add((Settings.FullVariable, "1"));
        choice.Apply();
        Ending ending;
        using (IProcessTree tree = ILauncher.Current.Start(_line))
            ending = vigil.Keep(tree);

        using Ledger ledger = Ledger.Open(vigil.LedgerPath);
        VerifyReport report = new(ledger, _line.Program, ending);
        try
        {
            if (imageFolder is not null)
                report.CopyPictures(ledger, imageFolder);
            if (json is not null)
                report.WriteJson(json);
        }
        finally
        {
            foreach (string message in report.Messages())
                Tell(message);
        }
        return report.ExitStatus;
    }

    /// <summary>Always on standard error: CLEARICD_LOG is for the libraries' messages.</summary>
    public static void Tell(string message) => Console.Error.Write(Log.LineOf(message));
}
