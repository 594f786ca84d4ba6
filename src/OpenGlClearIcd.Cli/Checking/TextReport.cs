namespace OpenGlClearIcd.Cli.Checking;

/// <summary>The report for a reader. The tables come last, where they stay on the screen.</summary>
internal static class TextReport
{
    public static void Write(Report report, TextWriter output)
    {
        foreach ((int index, Fault fault) in report.Faults.Index())
        {
            output.WriteLine($"Fault {index + 1} ({fault.Context}, {fault.Group}): {fault.Cases[0]}\n{fault.Message}\n");
            if (fault.Calls.Count > 0)
                output.WriteLine(string.Concat(fault.Calls.Select(call => $"    {call}\n")));
        }
        Table(output, ["Context", "Passed", "Failed", "Skipped", "Driver"], report.Contexts.Select(context => (string[])
        [
            context.Name, $"{context.Passed}", $"{context.Failed}", $"{context.Skipped}",
            context.Renderer is null ? $"not checked: {context.Unavailable}" : $"{context.Renderer}, {context.Version}",
        ]));
        Table(output, ["Context", "Skipped", "Because"],
            report.Skips.Select(skip => (string[])[skip.Context, $"{skip.Cases.Count}", skip.Reason]));
        Table(output, ["Fault", "Context", "Group", "Command", "Cases", "First case"], report.Faults.Select((fault, index) => (string[])
            [$"{index + 1}", fault.Context, fault.Group, fault.Command, $"{fault.Cases.Count}", fault.Cases[0]]));

        string counts = $"{report.Passed} cases passed, {report.Failed} failed, {report.Skipped} skipped.";
        output.WriteLine(report.Faults.Count switch
        {
            0 => report.Passed > 0 ? $"No faults: {counts}" : "Nothing was checked.",
            1 => $"1 fault: {counts}",
            var count => $"{count} faults: {counts}",
        });
    }

    private static void Table(TextWriter output, string[] headings, IEnumerable<string[]> body)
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
