using System.Numerics;
using System.Runtime.CompilerServices;

namespace OpenGlClearIcd.Driver;

/// <summary>Up to four numbers of any C type, so that the i, f, iv and fv forms of a setter share one method.</summary>
public readonly struct Numbers
{
    public const double FixedOne = 65536;

    private readonly Four _values;

    public Numbers(params ReadOnlySpan<double> values)
    {
        Count = values.Length;
        values.CopyTo(_values);
    }

    public Numbers(ReadOnlySpan<float> values)
    {
        for (; Count < values.Length; Count++)
            _values[Count] = values[Count];
    }

    public Numbers(ReadOnlySpan<int> values)
    {
        for (IsInteger = true; Count < values.Length; Count++)
            _values[Count] = values[Count];
    }

    public Numbers(ReadOnlySpan<uint> values)
    {
        for (IsInteger = true; Count < values.Length; Count++)
            _values[Count] = values[Count];
    }

    public Numbers(Vector4 vector) : this((double)vector.X, vector.Y, vector.Z, vector.W)
    {
    }

    public Numbers(float value) : this([value]) { }

    public Numbers(int value) : this([value]) { }

    private Numbers(ReadOnlySpan<int> values, double scale)
    {
        for (IsFixed = true; Count < values.Length; Count++)
            _values[Count] = values[Count] / scale;
    }

    public int Count { get; }

    /// <summary>Whether the numbers came as GLfixed, in which enums are not scaled.</summary>
    public bool IsFixed { get; }

    public bool IsInteger { get; private init; }

    public double this[int index] => _values[index];

    public static Numbers OfFixed(params ReadOnlySpan<int> values) => new(values, FixedOne);

    public static Numbers Of<T>(params ReadOnlySpan<T> values) where T : INumberBase<T>
    {
        Four converted = default;
        for (int i = 0; i < values.Length; i++)
            converted[i] = double.CreateTruncating(values[i]);
        return new(converted[..values.Length]) { IsInteger = typeof(T) == typeof(int) };
    }

    /// <summary>Integers as fractions of the largest one of their type (equations 2.1 and 2.2).</summary>
    public Numbers Normalized(double largest)
    {
        Four scaled = default;
        for (int i = 0; i < Count; i++)
            scaled[i] = Math.Max(_values[i] / largest, -1);
        return new(scaled[..Count]);
    }

    /// <summary>Completed to four components, with the last one 1.</summary>
    public Numbers AsVector() => new(_values[0], _values[1], _values[2], Count == 4 ? _values[3] : 1);

    public Vector4 ToVector4() => new((float)_values[0], (float)_values[1], (float)_values[2], (float)_values[3]);

    /// <summary>Rounded to nearest (section 2.2.1).</summary>
    public int AsInteger(int index = 0) => (int)Math.Round(_values[index], MidpointRounding.AwayFromZero);

    public GLenum AsEnum(int index = 0) => (GLenum)(IsFixed ? (int)(_values[index] * FixedOne) : AsInteger(index));

    /// <summary>As a colour component, to which integers map linearly (equation 2.2).</summary>
    public double AsColor(int index) => IsInteger ? Math.Max(_values[index] / int.MaxValue, -1) : _values[index];

    public Numbers AsColor() => new(AsColor(0), AsColor(1), AsColor(2), AsColor(3));

    [InlineArray(4)]
    private struct Four
    {
        private double _first;
    }
}
