using System.Text.Json;
using System.Text.RegularExpressions;

namespace OpenGlClearIcd.Tests.Guest;

/// <summary>The libraries wrap the runtime's internal functions, so the build must not let that runtime change unnoticed.</summary>
[FullRun]
internal static partial class WrappingTests
{
    private const string Project = "native-exports/Linux/Driver";

    /// <summary>No SDK that can build the project has this version as its own.</summary>
    [Test]
    public static void TheProjectChoosesTheRuntimeNotTheSdk()
    {
        string[] versions =
        [
            .. from item in Items("PackageDownload", "-t:ProcessFrameworkReferences", "-p:NativeAotVersion=10.0.999")
               where Identity(item).Contains("ILCompiler") || Identity(item).Contains("NativeAOT")
               select item.GetProperty("Version").GetString()!,
        ];
        Assert.That(versions, Is.EqualTo(["[10.0.999]", "[10.0.999]"]));
    }

    [Test]
    public static void TheLinkerRequiresEachWrappedFunctionOfTheRuntime()
    {
        string[] libc = [.. Items("LibcFunction").Select(Identity)];
        string[] required =
        [
            .. from path in Directory.GetFiles(Repository.PathOf("native-exports/Linux/Guest"), "*.c")
               from match in Wrapper().Matches(File.ReadAllText(path))
               where !libc.Contains(match.Groups[1].Value)
               select $"-Wl,--require-defined={match.Groups[1].Value}",
        ];
        Assert.That(required, Is.Not.Empty.And.SubsetOf(Items("LinkerArg").Select(Identity)));
    }

    private static JsonElement[] Items(string kind, params string[] options)
    {
        string[] publishing = ["-p:RuntimeIdentifier=linux-x64", "-p:_IsPublishing=true", "-nodeReuse:false"];
        Outcome outcome = Shell.Run(["dotnet", "msbuild", Repository.PathOf(Project), $"-getItem:{kind}", .. publishing, .. options]);
        return [.. JsonElement.Parse(outcome.AssertSuccess().Output).GetProperty("Items").GetProperty(kind).EnumerateArray()];
    }

    private static string Identity(JsonElement item) => item.GetProperty("Identity").GetString()!;

    [GeneratedRegex(@"__wrap_(\w+)\(")]
    private static partial Regex Wrapper();
}
