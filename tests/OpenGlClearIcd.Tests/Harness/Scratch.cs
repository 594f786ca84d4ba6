namespace OpenGlClearIcd.Tests.Harness;

/// <summary>Temporary folders outside the checkout, removed when the run ends.</summary>
internal static class Scratch
{
    private static readonly DirectoryInfo Root = Directory.CreateTempSubdirectory("clearicd-tests-");
    private static int _count;

    public static string NewFolder(string name = "test") => Root.CreateSubdirectory($"{Interlocked.Increment(ref _count)}-{name}").FullName;

    public static void RemoveAll() => Root.Delete(recursive: true);
}
