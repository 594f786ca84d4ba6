using System.Runtime.InteropServices;
using OpenGlClearIcd.Clears;

namespace OpenGlClearIcd.Cli.Cases;

/// <summary>An argument of a GL call: its C text, and its value.</summary>
internal abstract record Operand(string Text)
{
    /// <summary>To find a name is a search of the whole registry.</summary>
    private static readonly Dictionary<GLenum, Operand> Enums = [];

    public static Operand Null { get; } = new Number("NULL", 0);

    public static implicit operator Operand(int number) => new Number($"{number}", number);

    public static implicit operator Operand(bool truth) => new Number(truth ? "GL_TRUE" : "GL_FALSE", truth ? 1 : 0);

    public static implicit operator Operand(GLenum value) =>
        Enums.GetValueOrDefault(value) ?? (Enums[value] = new Number(value.Name(), (long)value));

    public static implicit operator Operand(BufferMask mask) => new Number(
        string.Join(" | ", $"{mask}".ToUpperInvariant().Split(", ").Order().Select(name => $"GL_{name}_BUFFER_BIT")), (long)mask);

    public static implicit operator Operand(float number) => new Real($"{number}", BitConverter.SingleToUInt32Bits(number));

    public static implicit operator Operand(double number) => new Real($"{number}", BitConverter.DoubleToUInt64Bits(number));

    public static implicit operator Operand(float[] values) => Array("GLfloat", values, value => $"{value}");

    public static implicit operator Operand(int[] values) => Array("GLint", values, value => $"{value}");

    public static implicit operator Operand(uint[] values) => Array("GLuint", values, value => $"{value}");

    public static implicit operator Operand(GLenum[] values) => Array("GLenum", values, Names.Name);

    public static implicit operator Operand(byte[] values) => Array("GLubyte", values, value => $"0x{value:X2}");

    private static Data Array<T>(string type, T[] values, Func<T, string> text) where T : unmanaged =>
        new($"({type}[]){{{string.Join(", ", values.Select(text))}}}", MemoryMarshal.AsBytes(values.AsSpan()).ToArray());

    public sealed record Number(string Text, long Value) : Operand(Text);

    /// <summary>A float or a double, as it lies in a register.</summary>
    public sealed record Real(string Text, ulong Bits) : Operand(Text);

    /// <summary>A pointer to constant data.</summary>
    public sealed record Data(string Text, byte[] Bytes) : Operand(Text);

    /// <summary>The variable that holds an object's name.</summary>
    /// <param name="Source">Of a program, which is built before the case starts.</param>
    public sealed record Variable(string Text, int Slot, ProgramSource? Source = null) : Operand(Text);

    public sealed record AddressOf(Variable Target) : Operand($"&{Target.Text}");
}
