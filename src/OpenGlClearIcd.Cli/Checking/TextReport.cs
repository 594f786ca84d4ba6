namespace OpenGlClearIcd.Cli.Checking;

/// <summary>The report for a reader: the causes first, then what to do about them, then the counts.</summary>
internal sealed class TextReport(Report report, TextWriter output)
{
    public void Write(bool isVerbose)
    {
        foreach (IGrouping<string?, CauseReport> ofDriver in report.Causes.GroupBy(cause => cause.Renderer))
        {
            output.WriteLine($"{ofDriver.Key ?? "The driver"} has {Count(ofDriver.Count(), "fault")}:\n");
            foreach ((int index, CauseReport cause) in ofDriver.Index())
                WriteCause(index + 1, cause, isVerbose);
        }
        if (report.Causes.Exists(cause => cause.Repaired == true))
            output.WriteLine("To repair a program's clears:  clearicd run --repair -- PROGRAM\n");

        Table(["Context", "Passed", "Failed", "Skipped", "Driver"], report.Contexts.Select(context => (string[])
        [
            context.Name, $"{context.Passed}", $"{context.Failed}", $"{context.Skipped}",
            context.Renderer is null ? $"not checked: {context.Unavailable}" : $"{context.Renderer}, {context.Version}",
        ]));
        if (isVerbose)
        {
            Table(["Context", "Skipped", "Because"],
                report.Skips.Select(skip => (string[])[skip.Context, $"{skip.Cases.Count}", skip.Reason]));
            Table(["Context", "Group", "Command", "Cases", "First case"], report.Faults.Select(fault => (string[])
                [fault.Context, fault.Group, fault.Command, $"{fault.Cases.Count}", fault.Cases[0]]));
        }

        string counts = $"{report.Passed} cases passed, {report.Failed} failed, {report.Skipped} skipped.";
        output.WriteLine(report.Causes.Count > 0 ? $"{Count(report.Causes.Count, "fault")}: {counts}"
            : report.Passed > 0 ? $"No faults: {counts}" : "Nothing was checked.");
    }

    private static string Count(int number, string noun) => $"{number} {noun}{(number == 1 ? "" : "s")}";

    private void WriteCause(int number, CauseReport cause, bool isVerbose)
    {
        string cure = cause.Repaired switch { true => " Repair cures it.", false => " Repair does not cure it.", null => "" };
        char initial = cause.Cause is ['g', 'l', ..] ? 'g' : char.ToUpperInvariant(cause.Cause[0]);
        output.WriteLine($"{number}. {initial}{cause.Cause[1..]}.");
        output.WriteLine($"   Seen in {Count(cause.Cases, "case")}.{cure}\n");
        if (cause.Calls is [])
            return;
        string result = isVerbose || cause.Expected is null ? cause.Message : $"expected {cause.Expected}, actual {cause.Actual}";
        foreach (string line in (string[])[$"// {cause.Example}", .. isVerbose ? cause.Calls : cause.Gist, $"// {result}"])
            output.WriteLine($"       {line}");
        output.WriteLine();
    }

    private void Table(string[] headings, IEnumerable<string[]> body)
    {
        List<string[]> rows = [headings, .. body];
        if (rows.Count == 1)
            return;
        int[] widths = [.. headings.Select((_, column) => rows.Max(row => row[column].Length))];
        foreach (string[] row in rows)
            output.WriteLine(string.Join("  ", row.Zip(widths, (cell, width) => cell.PadRight(width))).TrimEnd());
        output.WriteLine();
    }
}
