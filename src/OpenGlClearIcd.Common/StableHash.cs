using System.Text;

namespace OpenGlClearIcd;

/// <summary>The 64-bit FNV-1a hash, which is the same in every process. The framework's stable hashes would load OpenSSL.</summary>
public static class StableHash
{
    public static ulong Of(string text)
    {
        ulong hash = 0xCBF29CE484222325;
        foreach (byte next in Encoding.UTF8.GetBytes(text))
            hash = (hash ^ next) * 0x100000001B3;
        return hash;
    }
}
