using System.CommandLine;
using System.Text.Encodings.Web;
using System.Text.Json;
using OpenGlClearIcd.Cli.Cases;
using OpenGlClearIcd.Cli.Contexts;

namespace OpenGlClearIcd.Cli.Checking;

/// <summary>Checks whichever driver the environment gives to a program.</summary>
internal sealed class CheckCommand : Command
{
    private readonly Option<bool> _json = new("--json") { Description = "Print the report as JSON" };
    private readonly Option<bool> _pedantic = new("--pedantic") { Description = "Also try corners that programs seldom reach" };

    public CheckCommand() : base("check", "Tell whether this machine's driver clears correctly")
    {
        Add(_json);
        Add(_pedantic);
        SetAction(Check);
    }

    private int Check(ParseResult parsed)
    {
        Report report = new();
        Breadth breadth = parsed.GetValue(_pedantic) ? Breadth.Pedantic : Breadth.Full;
        foreach (Route route in Enum.GetValues<Route>())
        {
            using Sweep sweep = new(route, breadth, report);
            if (sweep.Run())
                breadth = Breadth.Brief;
        }

        if (parsed.GetValue(_json))
        {
            Json readable = new(new(Json.Default.Options) { WriteIndented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping });
            Console.WriteLine(JsonSerializer.Serialize(report, readable.Report));
        }
        else
            TextReport.Write(report, Console.Out);

        if (report is { Faults: [], Passed: 0 })
            throw new CommandException(ExitCode.Unable, "found no OpenGL driver to check; `clearicd run --driver` needs none");
        return (int)(report.Faults is [] ? ExitCode.Success : ExitCode.Faults);
    }
}
