namespace OpenGlClearIcd.Layer;

/// <summary>Which driver a context belongs to. All its versions and profiles of one API count as the same.</summary>
/// <param name="Release">The vendor's part of GL_VERSION.</param>
public sealed record DriverKey(bool IsES, string Vendor, string Renderer, string Release)
{
    /// <summary>The words by which drivers tell the kind of context.</summary>
    private static readonly string[] KindWords = ["Core", "Compatibility", "Profile", "Context", "Forward-Compatible", "Debug"];

    /// <param name="version">A number and then the vendor's words (section 22.2); OpenGL ES puts its name first.</param>
    public static DriverKey Of(string vendor, string renderer, string version)
    {
        IEnumerable<string> words = version.Split(' ').SkipWhile(word => word is not [>= '0' and <= '9', ..]).Skip(1)
            .Where(word => !KindWords.Contains(word.Trim('(', ')')));
        return new(version.StartsWith("OpenGL ES", StringComparison.Ordinal), vendor, renderer, string.Join(' ', words));
    }
}

/// <summary>The clears that repair replaces on one driver.</summary>
public sealed record Profile(DriverKey Driver, Condition[] Conditions)
{
    /// <summary>Goes up whenever a trait changes its meaning, or the check finds more.</summary>
    private const int FormatVersion = 1;

    private const string ConditionMark = "replace ", EndMark = "end ";

    /// <summary>A vendor library that is chosen by hand may wrap another, and keep its strings.</summary>
    private static readonly string[] VendorVariables = ["__GLX_VENDOR_LIBRARY_NAME", "__EGL_VENDOR_LIBRARY_FILENAMES"];

    /// <summary>Lines for a reader, and a checksum.</summary>
    public string Text
    {
        get
        {
            string body = HeadingFor(Driver) + string.Concat(Conditions.Select(condition => $"{ConditionMark}{NamesOf(condition)}\n"));
            return $"{body}{EndMark}{StableHash.Of(body):x16}\n";
        }
    }

    public static string FileNameFor(DriverKey driver) => $"{StableHash.Of(HeadingFor(driver)):x16}.profile";

    /// <summary>Finds a driver's profile among the texts of several. Null unless it is there just as it was written.</summary>
    public static Profile? Find(string texts, DriverKey driver)
    {
        string heading = HeadingFor(driver);
        if (texts.IndexOf(heading, StringComparison.Ordinal) is not (>= 0 and var start))
            return null;
        Profile profile = new(driver,
        [
            .. texts[(start + heading.Length)..].Split('\n').TakeWhile(line => line.StartsWith(ConditionMark, StringComparison.Ordinal))
                .Select(line => Named(line.Split(' ')[1..])),
        ]);
        return texts.AsSpan(start).StartsWith(profile.Text) ? profile : null;
    }

    private static string HeadingFor(DriverKey driver)
    {
        string[] lines =
        [
            $"{Product.Name} {Product.Version} profile {FormatVersion}", driver.IsES ? "api OpenGL ES" : "api OpenGL",
            $"vendor {driver.Vendor}", $"renderer {driver.Renderer}", $"release {driver.Release}",
            .. VendorVariables.Where(name => Settings.Text(name) is not null).Select(name => $"{name} {Settings.Text(name)}"),
        ];
        return string.Concat(lines.Select(line => $"{line.ReplaceLineEndings(" ")}\n"));
    }

    private static string NamesOf(Condition condition) =>
        condition == Condition.Always ? "all" : string.Join(' ', TraitTable.Of(condition.Traits).Select(row => row.Trait));

    private static Condition Named(string[] names) => new(
        TraitTable.Of(Traits.Tested).Where(row => names.Contains($"{row.Trait}")).Aggregate(Traits.None, (all, row) => all | row.Trait));
}
