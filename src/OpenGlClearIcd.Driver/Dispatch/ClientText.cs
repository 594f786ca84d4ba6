using System.Runtime.InteropServices;

namespace OpenGlClearIcd.Driver;

/// <summary>Strings in the caller's memory. They are kept as bytes, since GL gives them no encoding.</summary>
public static unsafe class ClientText
{
    /// <param name="length">Negative for a NUL-terminated string.</param>
    /// <param name="limit">The text must be shorter than this.</param>
    public static byte[] Read(byte* text, int length, int limit)
    {
        ReadOnlySpan<byte> bytes = length < 0
            ? MemoryMarshal.CreateReadOnlySpanFromNullTerminated(text)
            : ClientMemory.Span<byte>(text, length);
        return bytes.Length < limit ? bytes.ToArray() : throw GLException.InvalidValue($"the text is {limit} bytes or longer");
    }

    /// <summary>The size of the buffer that an info log needs: 0 if it is empty.</summary>
    public static int SizeOf(ReadOnlySpan<byte> text) => text.IsEmpty ? 0 : text.Length + 1;

    /// <summary>Writes as much as fits, and a NUL. With no buffer, the length is that of the whole text (section 20.9).</summary>
    public static void Write(ReadOnlySpan<byte> text, int bufferSize, int* length, byte* buffer)
    {
        GLException.ThrowIfNegative(bufferSize);
        if (buffer != null)
        {
            text = text[..Math.Clamp(bufferSize - 1, 0, text.Length)];
            text.CopyTo(new(buffer, text.Length));
            if (bufferSize > 0)
                buffer[text.Length] = 0;
        }
        new Answer(length).Set(text.Length);
    }
}
