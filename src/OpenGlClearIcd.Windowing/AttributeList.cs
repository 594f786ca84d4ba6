using System.Runtime.CompilerServices;

namespace OpenGlClearIcd.Windowing;

/// <summary>A C caller's list of names and values, which ends at the name <paramref name="end"/>. NULL is an empty list.</summary>
/// <param name="isWide">Whether the elements are as wide as pointers, as EGLAttrib is.</param>
public unsafe struct AttributeList<TName>(void* list, TName end, bool isWide = false) where TName : unmanaged, Enum
{
    private int _next;

    public (TName Name, int Value) Current { get; private set; }

    public readonly AttributeList<TName> GetEnumerator() => this;

    public bool MoveNext()
    {
        if (list == null || At(_next) == Unsafe.BitCast<TName, int>(end))
            return false;
        Current = (Unsafe.BitCast<int, TName>(At(_next)), At(_next + 1));
        _next += 2;
        return true;
    }

    private readonly int At(int index) => isWide ? (int)((nint*)list)[index] : ((int*)list)[index];
}
