using System.Text.RegularExpressions;

namespace OpenGlClearIcd.Tests.Windows;

/// <summary>The export and import tables of the two DLLs.</summary>
[FullRun]
internal static class DllTests
{
    [Test]
    public static void ExportsWhatTheSystemsDoes([Values(Dll.Driver, Dll.Layer)] Dll dll)
    {
        string[] systems = Find(" T (\\w+)", "llvm-nm", "/usr/x86_64-w64-mingw32/lib/libopengl32.a");
        Assert.That(systems, Has.Length.EqualTo(368));
        Assert.That(Find("Name: (\\w+)", "llvm-readobj", "--coff-exports", Wine.PathOf(dll)), Is.EquivalentTo(systems));
    }

    [Test]
    public static void ImportsOnlyWhatWindowsShips([Values(Dll.Driver, Dll.Layer)] Dll dll) => Assert.That(
        Find("Name: (\\S+)", "llvm-readobj", "--coff-imports", Wine.PathOf(dll)),
        Is.Not.Empty.And.All.Match(@"(?i)^(advapi32|bcrypt|gdi32|kernel32|ole32|ucrtbase|user32|api-ms-win-crt-[a-z]+-l1-1-0)\.dll$"));

    private static string[] Find(string pattern, params string[] command) =>
        [.. Regex.Matches(Shell.Run(command).AssertSuccess().Output, pattern).Select(match => match.Groups[1].Value)];
}
