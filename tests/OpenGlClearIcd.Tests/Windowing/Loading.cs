namespace OpenGlClearIcd.Tests.Windowing;

/// <summary>The two forms in which the driver is shipped.</summary>
internal enum Loading
{
    Driver,
    Icd,
}

internal static class Loadings
{
    public const string Renderer = "OpenGlClearIcd software clear driver";

    public static string DriverFolder => Repository.Artifact("linux-x64/driver");

    public static GLStack Stack(this Loading loading) => (loading == Loading.Driver ? GLStack.Driver : GLStack.Icd).WithDisplay();
}
