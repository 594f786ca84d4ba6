using System.Runtime.InteropServices;
using System.Text;

namespace OpenGlClearIcd;

/// <summary>Converts between Khronos names and their values.</summary>
public static class Names
{
    // Sorted by value, and made when first needed.
    private static GLenum[] EnumValues => field ??= Enum.GetValues<GLenum>();

    private static string[] EnumNames => field ??= Enum.GetNames<GLenum>();

    /// <summary>Of several names for a value, the shortest is the usual one: GL_RGBA32F, not GL_RGBA_FLOAT32_APPLE.</summary>
    public static string Name(this GLenum value)
    {
        ReadOnlySpan<uint> values = MemoryMarshal.Cast<GLenum, uint>(EnumValues.AsSpan());
        int first = values.IndexOf((uint)value);
        if (first < 0)
            return $"0x{(uint)value:X4}";
        return EnumNames[first..(values.LastIndexOf((uint)value) + 1)].Order(StringComparer.Ordinal).MinBy(name => name.Length)!;
    }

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
