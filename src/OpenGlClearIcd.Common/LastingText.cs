using System.Runtime.InteropServices;

namespace OpenGlClearIcd;

/// <summary>C strings that a program may keep for as long as it likes. Each distinct one is made once and never freed.</summary>
public static unsafe class LastingText
{
    private static readonly Dictionary<string, nint> Made = [];

    public static byte* Of(string text)
    {
        lock (Made)
        {
            if (!Made.TryGetValue(text, out nint pointer))
                Made[text] = pointer = Marshal.StringToCoTaskMemUTF8(text);
            return (byte*)pointer;
        }
    }
}
