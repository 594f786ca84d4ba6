using System.Text.RegularExpressions;

namespace OpenGlClearIcd.Tests.Windows;

/// <summary>How the two DLLs are linked.</summary>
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
        Is.Not.Empty.And.All.Match(
            @"(?i)^(advapi32|bcrypt|gdi32|kernel32|ntdll|ole32|ucrtbase|user32|api-ms-win-(crt-[a-z]+-l1-1|core-synch-l1-2)-0)\.dll$"));

    /// <summary>Windows forbids both for a bitmap that is selected into a device context, as all of ours are. Wine allows it.</summary>
    [Test]
    public static void TheDriverUsesNeitherSetDIBitsNorGetDIBits() => Assert.That(
        Find("Symbol: (\\w+)", "llvm-readobj", "--coff-imports", Wine.PathOf(Dll.Driver)),
        Does.Contain("SetDIBitsToDevice").And.Not.Contain("SetDIBits").And.Not.Contain("GetDIBits"));

    /// <summary>Repeats the build's link as if the runtime had renamed the functions that the DLL wraps.</summary>
    [Test]
    public static void AWrappedFunctionThatTheRuntimeLacksIsALinkError()
    {
        const string Project = "OpenGlClearIcd.Exports.WindowsLayer";
        string folder = Scratch.NewFolder();
        string link = File.ReadAllText(Repository.Artifact($"build/obj/{Project}/release_win-x64/native/link.rsp"));
        string[] wrapped = [.. Regex.Matches(link, @"/wrap:(Rhp\S+|\?\S+)").Select(match => match.Groups[1].Value)];
        link = Regex.Replace(link, @"(/wrap:|/include:)(Rhp|\?)", "$1Old$2");
        File.WriteAllText($"{folder}/link.rsp", Regex.Replace(link, "/OUT:.*", $"/OUT:{folder}/opengl32.dll /errorlimit:0 /demangle:no"));
        string errors = Shell.Run(["lld-link", $"@{folder}/link.rsp"]).Errors;
        Assert.That(wrapped, Is.Not.Empty.And.All.Matches<string>(name => errors.Contains($"undefined symbol: Old{name}")), errors);
    }

    private static string[] Find(string pattern, params string[] command) =>
        [.. Regex.Matches(Shell.Run(command).AssertSuccess().Output, pattern).Select(match => match.Groups[1].Value)];
}
