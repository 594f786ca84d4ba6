namespace OpenGlClearIcd.Tests;

[SetUpFixture]
internal static class RunCleanup
{
    [OneTimeTearDown]
    public static void StopServersAndRemoveFiles()
    {
        XServer.StopAll();
        Scratch.RemoveAll();
    }
}
