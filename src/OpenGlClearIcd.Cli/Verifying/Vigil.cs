using System.Diagnostics;
using OpenGlClearIcd.Cli.Launching;

namespace OpenGlClearIcd.Cli.Verifying;

/// <summary>Keeps a ledger in a private folder, and waits until no process is likely to add to it.</summary>
internal sealed class Vigil : IDisposable
{
    /// <summary>A process that outlives the program by this long without using OpenGL is taken for a daemon.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(5);

    private static readonly TimeSpan Glance = TimeSpan.FromMilliseconds(50);

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("clearicd-verify-");

    public Vigil(bool wantsPictures) => Ledger.Create(LedgerPath, wantsPictures);

    public string LedgerPath => Path.Join(_folder.FullName, "ledger");

    public Ending Keep(IProcessTree tree)
    {
        Ending ending = tree.WaitForProgram();

        // A launcher may end at once, and leave the real program running.
        for (int round = 0; OutlastsGrace(tree, out bool hasCleared); round++)
        {
            if (!hasCleared && !Ledger.IsInUse(LedgerPath))
            {
                VerifyCommand.Tell("the program has left processes running; they do not use OpenGL, and are not waited for");
                break;
            }
            if (round == 0)
                VerifyCommand.Tell("the program has ended; waiting for the processes that it started, or for Ctrl-C");
        }
        return ending;
    }

    public void Dispose()
    {
        try
        {
            _folder.Delete(recursive: true);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            // Windows keeps a file that a surviving process has mapped.
        }
    }

    private bool OutlastsGrace(IProcessTree tree, out bool hasCleared)
    {
        using Ledger ledger = Ledger.Open(LedgerPath);
        long before = ledger[Counter.Checked];
        Stopwatch waiting = Stopwatch.StartNew();
        while (IsAwaited() && waiting.Elapsed < Grace)
            Thread.Sleep(Glance);
        hasCleared = ledger[Counter.Checked] != before;
        return IsAwaited();

        bool IsAwaited() => tree.HasSurvivors && !tree.IsInterrupted;
    }
}
