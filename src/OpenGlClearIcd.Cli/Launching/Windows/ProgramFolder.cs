using System.Diagnostics;

namespace OpenGlClearIcd.Cli.Launching;

/// <summary>One run's claim on a lent DLL. It lasts as long as the job of its name, so no crash leaves one that seems alive.</summary>
internal readonly record struct Lease(string Id)
{
    public string JobName => $@"Global\{Id}";

    public int ProcessId => int.Parse(Id.Split('-')[1]);

    public static Lease New() => new($"clearicd-{Environment.ProcessId}-{DateTime.UtcNow.Ticks:x}");
}

/// <summary>
/// A folder into which our opengl32.dll is put: installed to stay, or lent to runs. Each run that has it on loan keeps an empty lease
/// file there, and the last to leave takes it back. An opengl32.dll that is not ours is never touched.
/// </summary>
internal sealed class ProgramFolder(string path)
{
    public const string DllName = "opengl32.dll";

    public static readonly TimeSpan Glance = TimeSpan.FromMilliseconds(200);

    private const string LeaseEnding = ".lease";

    public string Location => path;

    public string Dll => PathOf(DllName);

    public string SettingsPath => PathOf(SettingsFile.Name);

    private string[] LeaseFiles => Directory.Exists(path) ? Directory.GetFiles(path, $"clearicd-*{LeaseEnding}") : [];

    /// <summary>A copy is made under this name, so that half of one is never taken for someone else's DLL.</summary>
    private string Unfinished => PathOf("clearicd-opengl32.part");

    public void Lend(string source, Lease lease) => Change(() =>
    {
        bool isOnLoan = !EndLoan();
        RefuseForeign();
        byte[] wanted = File.ReadAllBytes(source);
        bool isThere = File.Exists(Dll);
        if (isThere && !wanted.AsSpan().SequenceEqual(File.ReadAllBytes(Dll)))
        {
            throw new CommandException(ExitCode.Unable, isOnLoan
                ? $"another run is using another of our DLLs as {Dll}; try again when it has ended"
                : $"another of our DLLs is installed as {Dll}; remove it with `clearicd uninstall`");
        }
        if (isOnLoan || !isThere)
            File.WriteAllBytes(PathOf(lease.Id + LeaseEnding), []);
        if (!isThere)
            Place(wanted);
    });

    /// <summary>Windows does not delete a DLL that is loaded, or that a virus scanner is reading.</summary>
    public void TakeBack(Lease lease, TimeSpan patience)
    {
        for (Stopwatch waiting = Stopwatch.StartNew(); File.Exists(PathOf(lease.Id + LeaseEnding)); Thread.Sleep(Glance))
        {
            Change(() => EndLoan(lease));
            if (!File.Exists(PathOf(lease.Id + LeaseEnding)) || waiting.Elapsed > patience)
                return;
        }
    }

    public void Install(string source, string settings) => Change(() =>
    {
        RefuseLoan();
        RefuseForeign();
        byte[] wanted = File.ReadAllBytes(source);
        File.Delete(Dll);
        File.WriteAllText(SettingsPath, settings);
        Place(wanted);
    });

    /// <summary>Returns the files that it has removed.</summary>
    public List<string> Uninstall()
    {
        List<string> removed = [];
        Change(() =>
        {
            bool wasOurs = HoldsOurs();
            RefuseLoan();
            removed.AddRange([.. wasOurs ? [Dll] : (string[])[], .. File.Exists(SettingsPath) ? [SettingsPath] : (string[])[]]);
            removed.ForEach(File.Delete);
            File.Delete(Unfinished);
        });
        return removed;
    }

    /// <summary>Every version of either DLL has the names of its assemblies in it.</summary>
    private bool HoldsOurs() => File.Exists(Dll) && File.ReadAllBytes(Dll).AsSpan().IndexOf("OpenGlClearIcd.Common"u8) >= 0;

    private void RefuseForeign()
    {
        if (File.Exists(Dll) && !HoldsOurs())
            throw new CommandException(ExitCode.Unable, $"{Dll} is not ours, and is left as it is; move it away to use ours");
    }

    private void RefuseLoan()
    {
        if (!EndLoan())
            throw new CommandException(ExitCode.Unable, $"{Dll} is in use by `clearicd run` or `verify`; try again when that has ended");
    }

    private void Place(byte[] dll)
    {
        try
        {
            File.WriteAllBytes(Unfinished, dll);
            File.Move(Unfinished, Dll, overwrite: false);
        }
        finally
        {
            File.Delete(Unfinished);
        }
    }

    /// <summary>Removes the leases that have ended, and with the last of them the DLL. True if there is no loan any more.</summary>
    private bool EndLoan(Lease? own = null)
    {
        string[] all = LeaseFiles;
        string[] ended = Array.FindAll(all, file =>
            new Lease(Path.GetFileNameWithoutExtension(file)) is var lease && (lease == own || !Job.Exists(lease.JobName)));
        try
        {
            if (ended.Length > 0 && ended.Length == all.Length)
                Array.ForEach<string>(HoldsOurs() ? [Dll, Unfinished] : [Unfinished], File.Delete);
            Array.ForEach(ended, File.Delete);
            return ended.Length == all.Length;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }

    /// <summary>One command at a time changes any folder.</summary>
    private void Change(Action change)
    {
        using Mutex turn = new(initiallyOwned: false, "clearicd-program-folders");
        try
        {
            turn.WaitOne();
        }
        catch (AbandonedMutexException)
        {
            // Its owner was killed, which every change is made to survive.
        }
        try
        {
            change();
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw new CommandException(
                ExitCode.Unable, $"cannot change {Dll}; its folder may be read-only, or the program running: {exception.Message}");
        }
        finally
        {
            turn.ReleaseMutex();
        }
    }

    private string PathOf(string name) => Path.Join(path, name);
}
