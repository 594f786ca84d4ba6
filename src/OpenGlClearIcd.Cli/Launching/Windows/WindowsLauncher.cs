using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;

namespace OpenGlClearIcd.Cli.Launching;

/// <summary>
/// Windows has no preloading, but looks for opengl32.dll in a program's own folder first. So our DLL is lent to that folder for as long
/// as the program and its descendants run.
/// </summary>
internal sealed partial class WindowsLauncher : ILauncher
{
    /// <summary>Names the DLL of the chosen stack. A check's workers load it in place of the system's.</summary>
    public const string DllVariable = "CLEARICD_OPENGL32";

    public static string DllOf(Stack? stack) =>
        Path.Join(Installation.FolderOf(stack == Stack.Driver ? "driver" : "layer", ProgramFolder.DllName), ProgramFolder.DllName);

    /// <summary>The variable that now names the layer, if any, with no value.</summary>
    public static List<(string Name, string Value)> WithoutLayer() =>
        Path.GetFileName(Path.GetDirectoryName(Settings.Text(DllVariable))) == "layer" ? [(DllVariable, "")] : [];

    public List<(string Name, string Value)> LoaderVariablesFor(Stack? stack) => [(DllVariable, DllOf(stack))];

    public void SetVariable(string name, string value) => Environment.SetEnvironmentVariable(name, value);

    public int Run(SplitArguments line)
    {
        using IProcessTree tree = Start(line);
        return tree.WaitForProgram().Status;
    }

    public IProcessTree Start(SplitArguments line)
    {
        string program = WindowsProgram.Find(line.Program[0]);
        WineOverrides.WarnIfMissing(program);
        ProcessTree tree = new(new(Path.GetDirectoryName(program)!));
        try
        {
            tree.Start(Settings.Text(DllVariable)!, new(program, line.Program[1..]));
            return tree;
        }
        catch (Exception exception)
        {
            tree.Dispose();
            if (exception is Win32Exception { NativeErrorCode: var code })
                throw new CommandException(ExitCode.NotExecutable, $"cannot run {program}: {Marshal.GetPInvokeErrorMessage(code)}");
            throw;
        }
    }

    public string WhyUnreached(string program, bool hasFailed) => hasFailed
        ? "the program failed before it reached OpenGL"
        : "no process reached the layer; the program may not use opengl32.dll, may load the system's by its path, or may leave "
            + "its work to a program in another folder";

    [LibraryImport("user32")]
    private static partial nint GetDesktopWindow();

    /// <summary>We join two jobs, so that every descendant is in them from its start.</summary>
    private sealed class ProcessTree(ProgramFolder folder) : IProcessTree
    {
        private const uint FirstException = 0xC0000000;

        private readonly List<PosixSignalRegistration> _signals = [];
        private readonly Lease _lease = Lease.New();
        private Job? _tree, _leash;
        private Process? _program;
        private volatile bool _isInterrupted;

        public bool HasSurvivors => _tree?.ProcessCount > 1;

        public bool IsInterrupted => _isInterrupted;

        public void Start(string dll, ProcessStartInfo program)
        {
            GetDesktopWindow(); // Wine starts a process for the desktop when it is first asked for, which is not to be ours
            _tree = Job.Create(_lease.JobName);
            CaretakerCommand.Start(folder, _lease, _tree);
            _tree.Join();
            folder.Lend(dll, _lease);

            // To kill the command is to kill the program, as on Linux. Ctrl-C reaches the program by itself.
            _leash = Job.Create(null);
            _leash.Join();
            _leash.KillsWhenClosed = true;
            foreach (PosixSignal signal in (PosixSignal[])[PosixSignal.SIGINT, PosixSignal.SIGQUIT])
                _signals.Add(PosixSignalRegistration.Create(signal, context => context.Cancel = _isInterrupted = true));
            _program = Process.Start(program);
        }

        public Ending WaitForProgram()
        {
            _program!.WaitForExit();
            int status = _program.ExitCode;
            return new(status, (uint)status >= FirstException && status < -0xFFFF ? $"exception 0x{status:X8}" : null);
        }

        /// <summary>If the DLL is still needed, or cannot be removed yet, the caretaker sees to it.</summary>
        public void Dispose()
        {
            _leash?.KillsWhenClosed = false;
            _program?.Dispose();
            if (!HasSurvivors)
                folder.TakeBack(_lease, patience: TimeSpan.FromSeconds(1));
        }
    }
}
