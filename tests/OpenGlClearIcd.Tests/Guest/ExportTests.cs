using System.Text.RegularExpressions;
using OpenGlClearIcd.Tests.Windowing;

namespace OpenGlClearIcd.Tests.Guest;

/// <summary>Each library exports the symbols of its list in tests/exports: none is lost, and none of the runtime's gets out.</summary>
[FullRun]
internal static class ExportTests
{
    [TestCase("driver/libGL.so.1", "driver")]
    [TestCase("icd/libGLX_clearicd.so.0", "icd")]
    [TestCase("layer/libclearicd-layer.so", "layer")]
    [TestCase("layer/libGL.so.1", "layer-drop-in")]
    public static void ExportsItsList(string library, string list)
    {
        (string[] exported, string[] listed) = (Exports(library), [.. Repository.List($"tests/exports/{list}.txt")]);
        Assert.That(listed.Except(exported), Is.Empty, "these have been lost");
        Assert.That(exported.Except(listed), Is.Empty, $"if these are intended, add them to tests/exports/{list}.txt");
    }

    [TestCase("libEGL.so.1", "^egl")]
    [TestCase("libGLX.so.0", "^glX")]
    [TestCase("libOpenGL.so.0", "^gl[^X]")]
    [TestCase("libGLESv1_CM.so.1", "^gl[^X]")]
    [TestCase("libGLESv2.so.2", "^gl[^X]")]
    [TestCase("libOSMesa.so.8", "^(OSMesa|gl[^X])")]
    public static void ASiblingExportsItsPartOfTheDriversList(string library, string part) => Assert.That(
        Exports($"driver/{library}").Order(),
        Is.EqualTo(Repository.List("tests/exports/driver.txt").Where(name => Regex.IsMatch(name, part)).Order()));

    private static string[] Exports(string library) => Elf.Exports(Repository.Artifact($"linux-x64/{library}"));
}
