namespace OpenGlClearIcd.Tests;

[SetUpFixture]
internal static class RunCleanup
{
    [OneTimeTearDown]
    public static void StopServersAndRemoveFiles()
    {
        Windows.Wine.Stop();
        XServer.StopAll();
        Scratch.RemoveAll();
    }
}
