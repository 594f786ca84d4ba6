namespace OpenGlClearIcd.Driver;

/// <summary>The caller's array for a query. It converts as section 2.2.2 says, so that all typed forms share one method.</summary>
public readonly unsafe struct Answer
{
    private readonly void* _target;
    private readonly TypeCode _type;
    private readonly int _capacity;

    public Answer(byte* target) : this(target, TypeCode.Boolean) { }

    public Answer(int* target) : this(target, TypeCode.Int32) { }

    public Answer(uint* target) : this(target, TypeCode.UInt32) { }

    public Answer(long* target) : this(target, TypeCode.Int64) { }

    public Answer(ulong* target) : this(target, TypeCode.UInt64) { }

    public Answer(float* target) : this(target, TypeCode.Single) { }

    public Answer(double* target) : this(target, TypeCode.Double) { }

    private Answer(void* target, TypeCode type, int capacity = int.MaxValue)
    {
        _target = target;
        (_type, _capacity) = (type, target == null ? 0 : capacity);
    }

    /// <summary>The array of glGetFixedv. TypeCode has no fixed point, so Decimal stands for it.</summary>
    public static Answer OfFixed(int* target) => new(target, TypeCode.Decimal);

    /// <summary>The pointer as given, which with a query buffer bound is an offset.</summary>
    public nint Address => (nint)_target;

    public int ElementSize => _type switch { TypeCode.Boolean => 1, TypeCode.Int32 or TypeCode.UInt32 or TypeCode.Single => 4, _ => 8 };

    public Answer At(void* target) => new(target, _type);

    public Answer Limited(int capacity) => new(_target, _type, capacity);

    public void Set(bool value) => Store(0, value ? 1 : 0);

    public void Set(GLenum value) => Store(0, (uint)value);

    public void Set(GLObject? value) => Store(0, value?.Name ?? 0);

    public void Set(long value)
    {
        if (_type is TypeCode.Int64 or TypeCode.UInt64 && _capacity > 0)
            *(long*)_target = value;
        else
            Store(0, value);
    }

    public void Set(params ReadOnlySpan<double> values)
    {
        for (int i = 0; i < values.Length; i++)
            Store(i, values[i]);
    }

    public void Set(in Numbers values, bool normalized = false)
    {
        for (int i = 0; i < values.Count; i++)
            Store(i, normalized ? Normalized(values[i]) : values[i]);
    }

    /// <summary>A bit mask, which an int holds as it is where a number would saturate.</summary>
    public void SetMask(uint mask) => Store(0, _type == TypeCode.Int32 ? (int)mask : mask);

    public void Set(Rect box) => Set(box.X, box.Y, box.Width, box.Height);

    /// <summary>Colours and depths, for which -1 to 1 spans the range of an int.</summary>
    public void SetNormalized(params ReadOnlySpan<double> values) => Set(new Numbers(values), normalized: true);

    /// <summary>Integers whose bits are returned as they are, whichever the signedness asked for.</summary>
    public void SetBits(in Numbers values)
    {
        for (int i = 0; i < values.Count; i++)
            Store(i, _type == TypeCode.UInt32 ? (uint)(long)values[i] : (int)(long)values[i]);
    }

    private double Normalized(double value) => _type is TypeCode.Int32 or TypeCode.Int64 ? Math.Clamp(value, -1, 1) * int.MaxValue : value;

    // .NET's conversions saturate, as the specification's do.
    private void Store(int index, double value)
    {
        if (index >= _capacity)
            return;
        double rounded = Math.Round(value, MidpointRounding.AwayFromZero);
        switch (_type)
        {
            case TypeCode.Boolean: ((bool*)_target)[index] = value != 0; break;
            case TypeCode.Int32: ((int*)_target)[index] = (int)rounded; break;
            case TypeCode.UInt32: ((uint*)_target)[index] = (uint)rounded; break;
            case TypeCode.Decimal: ((int*)_target)[index] = (int)Math.Round(value * Numbers.FixedOne); break;
            case TypeCode.Single: ((float*)_target)[index] = (float)value; break;
            case TypeCode.Double: ((double*)_target)[index] = value; break;
            default: ((long*)_target)[index] = (long)rounded; break;
        }
    }
}
