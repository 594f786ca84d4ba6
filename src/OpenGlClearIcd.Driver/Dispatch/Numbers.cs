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

    public bool IsInteger { get; }

    public double this[int index] => _values[index];

    public static Numbers OfFixed(params ReadOnlySpan<int> values) => new(values, FixedOne);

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
