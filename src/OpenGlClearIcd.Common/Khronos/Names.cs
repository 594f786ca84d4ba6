using System.Text;

namespace OpenGlClearIcd;

/// <summary>Converts between Khronos names and their values.</summary>
public static class Names
{
    public static string Name(this GLenum value) => Enum.GetName(value) ?? $"0x{(uint)value:X4}";

    public static string Name(this GLCommand command) => Encoding.ASCII.GetString(command.Utf8Name());

    /// <summary>The name, with a NUL after the span's end, in memory that never moves.</summary>
    public static ReadOnlySpan<byte> Utf8Name(this GLCommand command) =>
        GLCommandNames.Text[GLCommandNames.Starts[(int)command]..(GLCommandNames.Starts[(int)command + 1] - 1)];

    public static GLCommand? FindCommand(ReadOnlySpan<byte> name)
    {
        for (int low = 0, high = GLCommandNames.Starts.Length - 2; low <= high;)
        {
            int middle = (low + high) / 2;
            int order = name.SequenceCompareTo(((GLCommand)middle).Utf8Name());
            if (order == 0)
                return (GLCommand)middle;
            (low, high) = order < 0 ? (low, middle - 1) : (middle + 1, high);
        }
        return null;
    }
}
