using System.Reflection.PortableExecutable;

namespace OpenGlClearIcd.Cli.Launching;

/// <summary>Finds a program as the command prompt would, and makes sure that it can load our DLL.</summary>
internal static class WindowsProgram
{
    public static string Find(string name)
    {
        string path = Locate(name);
        if (Path.GetExtension(path).ToLowerInvariant() is not (".bat" or ".cmd"))
            RequireX64(path);
        return path;
    }

    /// <returns>Its full path.</returns>
    public static string Locate(string name)
    {
        string[] places = name.AsSpan().ContainsAny(@"\/:") ? [""] : ["", .. Settings.Text("PATH")?.Split(';') ?? []];
        string[] endings = Path.HasExtension(name) ? ["", ".exe"] : [".exe", ".bat", ".cmd"];
        string? found = places.SelectMany(place => endings.Select(ending => Path.Join(place.Trim('"'), name + ending)))
            .FirstOrDefault(File.Exists);
        return Path.GetFullPath(found ?? throw new CommandException(ExitCode.NotFound, $"cannot find the program {name}"));
    }

    private static void RequireX64(string path)
    {
        PEHeaders? headers = HeadersOf(path);
        if (headers is not { PEHeader: not null, IsDll: false })
            throw new CommandException(ExitCode.NotExecutable, $"{path} is not a Windows program");

        // A .NET program for any processor calls itself 32-bit, and runs as 64-bit.
        bool isPortable = (headers.CorHeader?.Flags & (CorFlags.ILOnly | CorFlags.Requires32Bit)) == CorFlags.ILOnly;
        Machine machine = headers.CoffHeader.Machine;
        if (machine == Machine.Amd64 || (machine == Machine.I386 && isPortable))
            return;
        string kind = machine is Machine.I386 or Machine.ArmThumb2 ? "a 32-bit program" : $"a program for {machine}";
        throw new CommandException(ExitCode.Unable, $"{path} is {kind}, and our opengl32.dll is only for 64-bit (x64) programs");
    }

    private static PEHeaders? HeadersOf(string path)
    {
        using FileStream file = new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        try
        {
            return new(file, (int)Math.Min(file.Length, int.MaxValue)); // a game may carry gigabytes of data after its code
        }
        catch (BadImageFormatException)
        {
            return null;
        }
    }
}
