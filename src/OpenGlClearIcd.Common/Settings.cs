namespace OpenGlClearIcd;

/// <summary>The CLEARICD_* variables that driver and layer share. Each is read once, when first needed.</summary>
public static class Settings
{
    public const string LayerVariable = "CLEARICD_LAYER";
    public const string WriteVariable = "CLEARICD_LAYER_WRITE";
    public const string ProfilesVariable = "CLEARICD_PROFILES";
    public const string ExplainVariable = "CLEARICD_EXPLAIN";
    public const string StrictVariable = "CLEARICD_STRICT";
    public const string DumpVariable = "CLEARICD_DUMP";
    public const string LogVariable = "CLEARICD_LOG";
    public const string ThreadsVariable = "CLEARICD_THREADS";
    public const string FullVariable = "CLEARICD_VERIFY_FULL";

    /// <summary>The file in which `clearicd verify` gathers what the layer finds. It is not for users to set.</summary>
    public const string LedgerVariable = "CLEARICD_LEDGER";

    public static bool Explain { get; } = Switch(ExplainVariable);

    public static bool Strict { get; } = Switch(StrictVariable);

    /// <summary>Whether verify compares every texel of every clear, where it would only sample repeats.</summary>
    public static bool VerifiesInFull { get; } = Switch(FullVariable);

    public static string? DumpFolder { get; } = Text(DumpVariable);

    /// <summary>The most threads for one fill, or null to let the library choose.</summary>
    public static int? Threads { get; } = Count(ThreadsVariable);

    /// <summary>The variable's value; an empty one counts as unset. On Windows, a <see cref="SettingsFile"/> may give it.</summary>
    public static string? Text(string variable) => Environment.GetEnvironmentVariable(variable) is [_, ..] text ? text
        : OperatingSystem.IsWindows() && SettingsFile.BesideProgram.Values.GetValueOrDefault(variable) is [_, ..] written ? written
        : null;

    public static void ReportInvalid(string variable, string validValues) =>
        Log.Write($"{variable}={Text(variable)} is not valid and is ignored; the valid values are {validValues}");

    private static bool Switch(string variable)
    {
        string? text = Text(variable);
        if (text is not (null or "0" or "1"))
            ReportInvalid(variable, "0 and 1");
        return text == "1";
    }

    private static int? Count(string variable)
    {
        if (Text(variable) is not { } text)
            return null;
        if (int.TryParse(text, out int count) && count > 0)
            return count;
        ReportInvalid(variable, "whole numbers from 1 up");
        return null;
    }
}
