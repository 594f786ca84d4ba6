using System.Runtime.InteropServices;
using Microsoft.Win32;

namespace OpenGlClearIcd.Cli.Launching;

/// <summary>Wine takes its own opengl32.dll over one beside a program, and in silence, unless it has been told otherwise.</summary>
internal static class WineOverrides
{
    private const string Variable = "WINEDLLOVERRIDES", Module = "opengl32", Key = @"HKEY_CURRENT_USER\Software\Wine";

    public static void WarnIfMissing(string program)
    {
        if (!OperatingSystem.IsWindows() || !NativeLibrary.TryGetExport(NativeLibrary.Load("ntdll.dll"), "wine_get_version", out _))
            return;
        bool isSet = Settings.Text(Variable)?.Contains(Module, StringComparison.OrdinalIgnoreCase) == true;
        foreach (string key in (string[])[$@"{Key}\DllOverrides", $@"{Key}\AppDefaults\{Path.GetFileName(program)}\DllOverrides"])
            isSet |= (Registry.GetValue(key, Module, null) ?? Registry.GetValue(key, $"*{Module}", null)) is not null;
        if (!isSet)
            Log.Write($"Wine will use its own {Module}.dll, and not ours, unless it is started with {Variable}={Module}=n,b");
    }
}
