using System.Diagnostics;

namespace OpenGlClearIcd.Tests.Windows;

/// <summary>The opengl32.dll that lies beside a program.</summary>
internal enum Dll
{
    None,
    Driver,
    Layer,
}

/// <summary>Builds Windows programs with MinGW, and runs them in one private Wine prefix with a screen of its own.</summary>
internal static class Wine
{
    private const string Compiler = "x86_64-w64-mingw32-gcc";

    private static readonly Lazy<(GLStack Settings, Process Keeper)> Session = new(Start);

    /// <summary>Held by a test that shows a window.</summary>
    public static Lock Screen { get; } = new();

    public static string Display => Session.Value.Settings.Variables["DISPLAY"];

    public static string PathOf(Dll dll) => Repository.Artifact($"win-x64/{dll.ToString().ToLowerInvariant()}/opengl32.dll");

    /// <summary>The program, in a new folder with the DLL.</summary>
    /// <param name="libraries">The paths of other DLLs, which it is linked with and which are put beside it.</param>
    public static string Build(string source, Dll dll, params string[] libraries)
    {
        string name = $"{Path.GetFileNameWithoutExtension(source)}.exe", folder = Scratch.NewFolder("with space");
        string[] renderer = dll == Dll.Driver ? [] : ["-DRENDERER=\"llvmpipe\""];
        string compiler = Path.GetExtension(source) == ".cpp" ? "x86_64-w64-mingw32-g++" : Compiler;

        // DLLs that are linked with directly start in the order of their names, and after those that have an import library.
        string[] flags = [.. renderer, .. libraries, libraries is [] ? "-lopengl32" : PathOf(Dll.Driver), "-static", "-lgdi32", "-lole32"];
        foreach (string file in libraries.Append(CProgram.BuildWith(compiler, source, name, flags)))
            File.Copy(file, $"{folder}/{Path.GetFileName(file)}");
        if (dll != Dll.None)
            File.Copy(PathOf(dll), $"{folder}/opengl32.dll");
        return $"{folder}/{name}";
    }

    public static string BuildLibrary(string source) =>
        CProgram.BuildWith(Compiler, source, $"{Path.GetFileNameWithoutExtension(source)}.dll", "-shared");

    /// <param name="stack">What lies below Wine's own opengl32.dll, and any other variables.</param>
    public static Process StartInWine(this GLStack stack, string program, params IEnumerable<string> arguments) =>
        Shell.Start(["wine", program, .. arguments], stack.Variables.SetItems(Session.Value.Settings.Variables));

    public static Outcome RunInWine(this GLStack stack, string source, Dll dll, params IEnumerable<string> arguments) =>
        stack.RunInWine(Build(source, dll), arguments);

    public static Outcome RunInWine(this GLStack stack, string program, params IEnumerable<string> arguments)
    {
        using Process process = stack.StartInWine(program, arguments);
        Outcome outcome = Shell.Finish(process);
        return outcome with { Output = outcome.Output.ReplaceLineEndings("\n"), Errors = outcome.Errors.ReplaceLineEndings("\n") };
    }

    public static void Stop()
    {
        if (!Session.IsValueCreated)
            return;
        using Process keeper = Session.Value.Keeper;
        keeper.StandardInput.Close();
        keeper.WaitForExit(TimeSpan.FromMinutes(1));
        Session.Value.Settings.Run("wineserver", "--kill");
        Session.Value.Settings.Run("wineserver", "--wait");
    }

    /// <summary>The first program makes the prefix and starts Wine's own processes, which inherit its pipes and not a test's.</summary>
    private static (GLStack, Process) Start()
    {
        GLStack settings = GLStack.Mesa
            .With("WINEPREFIX", Scratch.NewFolder("wine"))
            .With("WINEDEBUG", "-all")
            .With("WINEDLLOVERRIDES", "opengl32=n,b;mscoree,mshtml,winemenubuilder.exe,winedbg.exe=")
            .With("DISPLAY", XServer.With("-screen 0 1024x600x24"));
        Process keeper = Shell.Start(["wine", Build("tests/c/windows/fixtures/keeper.c", Dll.None)], settings.Variables);
        keeper.BeginErrorReadLine();
        return keeper.StandardOutput.ReadLine() == "ready" ? (settings, keeper) : throw new InvalidOperationException("Wine did not start");
    }
}
