using System.Text;

namespace OpenGlClearIcd.Tests.Cli;

/// <summary>clearicd.ini means the same however an editor saves it, and what it cannot mean is reported by line.</summary>
internal static class SettingsFileTests
{
    private const string Plain = "CLEARICD_LAYER=repair\nCLEARICD_EXPLAIN=1\nCLEARICD_LOG=Café #1.log\n";

    private static IEnumerable<TestCaseData> Spellings =>
    [
        Saved("plain", Plain, new UTF8Encoding(false)),
        Saved("UTF-8 with a mark", Plain, new UTF8Encoding(true)),
        Saved("UTF-16", Plain.ReplaceLineEndings("\r\n"), new UnicodeEncoding(false, true)),
        Saved("UTF-16 without a mark", Plain, new UnicodeEncoding(false, false)),
        Saved("big-endian UTF-16", Plain, new UnicodeEncoding(true, true)),
        Saved("carriage returns", Plain.ReplaceLineEndings("\r").TrimEnd(), Encoding.UTF8),
        Saved("by hand", "; me\n[main]\n\n layer = Repair  # fast\n\tExplain\u00A0= \"yes\"\nlog = \"Café #1.log\" \n", Encoding.UTF8),
        Saved("the last one counts", $"layer=verify\n{Plain}", Encoding.UTF8),
    ];

    [TestCaseSource(nameof(Spellings))]
    public static void ReadsTheSameSettings(byte[] contents)
    {
        (SettingsFile file, string folder) = Read(contents);
        Assert.That(file.Problems, Is.Empty);
        Assert.That(file.Values, Is.EquivalentTo(new Dictionary<string, string>
        {
            ["CLEARICD_LAYER"] = "repair",
            ["CLEARICD_EXPLAIN"] = "1",
            ["CLEARICD_LOG"] = $"{folder}/Café #1.log",
        }));
    }

    [Test]
    public static void ReportsWhatItIgnores()
    {
        (SettingsFile file, string folder) = Read([.. "layer: verify\r\nstrict=1\r\n\r\nPATH=C:\r\n"u8]);
        Assert.That(file.Values.Keys, Is.EqualTo(["CLEARICD_STRICT"]));
        Assert.That(file.Problems, Is.EqualTo((string[])
        [
            $"{folder}/clearicd.ini, line 1, is ignored: it is not NAME=VALUE",
            $"{folder}/clearicd.ini, line 4, is ignored: there is no setting PATH",
        ]));
    }

    private static TestCaseData Saved(string name, string text, Encoding encoding) =>
        new TestCaseData((byte[])[.. encoding.Preamble, .. encoding.GetBytes(text)]).SetArgDisplayNames(name);

    private static (SettingsFile, string) Read(byte[] contents)
    {
        string folder = Scratch.NewFolder();
        File.WriteAllBytes($"{folder}/clearicd.ini", contents);
        return (SettingsFile.Read($"{folder}/clearicd.ini"), folder);
    }
}
