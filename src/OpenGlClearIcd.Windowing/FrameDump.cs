namespace OpenGlClearIcd.Windowing;

/// <summary>CLEARICD_DUMP: each frame that a program shows becomes frame-000001.png, and so on.</summary>
public static class FrameDump
{
    private static int _frames;

    public static void Write(Image frame)
    {
        if (Settings.DumpFolder is not { } folder || frame.Bounds.IsEmpty)
            return;

        // An index has no colour without its colour map, so it is written as a level of red.
        using Image? levels = frame.Format.Name == GL_COLOR_INDEX8_EXT ? frame.View(FormatTable.Get(GL_R8), frame.Planes) : null;
        try
        {
            Directory.CreateDirectory(folder);
            File.WriteAllBytes(Path.Combine(folder, $"frame-{Interlocked.Increment(ref _frames):D6}.png"), Png.Encode(levels ?? frame));
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            Log.WriteOnce($"cannot write frames to {Settings.DumpVariable}={folder}");
        }
    }
}
