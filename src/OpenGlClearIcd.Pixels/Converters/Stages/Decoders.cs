using System.Numerics;
using System.Runtime.CompilerServices;
using Lanes = System.Numerics.Vector<uint>;
using Numbers = System.Numerics.Vector<double>;

namespace OpenGlClearIcd.Pixels;

/// <summary><see cref="Field.Decode"/> for a vector of fields.</summary>
internal interface IDecoder
{
    /// <param name="words">What the fields were taken from.</param>
    Doubles Decode(Lanes fields, Lanes words);
}

/// <summary>Fills a row of numbers from a field of the source.</summary>
internal sealed unsafe class DecodeStage<TDecoder>(FieldLanes source, int row, TDecoder fieldDecoder) : Stage
    where TDecoder : struct, IDecoder
{
    public override void Run(TexelBatch batch, nint vectors)
    {
        FieldLanes from = source;
        TDecoder decoder = fieldDecoder;
        Doubles* output = batch.Numbers(row);
        for (Lanes* input = batch.Source(from.Word), end = input + vectors; input < end; input++, output++)
            *output = decoder.Decode(from.Extract(*input), *input);
    }
}

/// <summary>Integers and indices. Flipping the sign bit of a signed field adds its weight, which is then taken away.</summary>
internal readonly struct IntegerDecoder(Field field) : IDecoder
{
    private readonly Lanes _signBit = new(field.SignBit);
    private readonly Numbers _signWeight = new(field.SignBit);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Doubles Decode(Lanes fields, Lanes words)
    {
        Doubles raised = Doubles.Of(fields ^ _signBit);
        return new(raised.Lower - _signWeight, raised.Upper - _signWeight);
    }
}

internal readonly struct NormalizedDecoder(Field field) : IDecoder
{
    private readonly IntegerDecoder _integers = new(field);
    private readonly Numbers _largest = new(field.Largest);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Doubles Decode(Lanes fields, Lanes words)
    {
        Doubles whole = _integers.Decode(fields, words);
        return new(Vector.MaxNative(whole.Lower / _largest, new(-1.0)), Vector.MaxNative(whole.Upper / _largest, new(-1.0)));
    }
}

/// <typeparam name="TWiden">What makes a 32-bit float of the field.</typeparam>
internal readonly struct FloatDecoder<TWiden> : IDecoder where TWiden : struct, ILaneOperator
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Doubles Decode(Lanes fields, Lanes words) => Doubles.Of((Vector<float>)default(TWiden).Apply(fields));
}

internal readonly struct SharedExponentDecoder : IDecoder
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Doubles Decode(Lanes fields, Lanes words)
    {
        Lanes unit = ((words >> SmallFloats.SharedExponentOffset) + new Lanes(127 - SmallFloats.SharedUnitBias)) << 23;
        return Doubles.Of(UnormToFloat.Of(fields) * (Vector<float>)unit);
    }
}
