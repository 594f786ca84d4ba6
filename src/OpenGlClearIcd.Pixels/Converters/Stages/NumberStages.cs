using System.Numerics;
using System.Runtime.CompilerServices;
using Lanes = System.Numerics.Vector<uint>;
using Numbers = System.Numerics.Vector<double>;

namespace OpenGlClearIcd.Pixels;

/// <summary>Arithmetic on a row of numbers. Each does what <see cref="Conversion.Evaluate"/> does, in the same doubles.</summary>
internal interface INumberOperator
{
    Numbers Apply(Numbers numbers);
}

internal sealed unsafe class NumberStage<TOperator>(int row, TOperator numberOperator) : Stage where TOperator : struct, INumberOperator
{
    public override void Run(TexelBatch batch, nint vectors)
    {
        TOperator change = numberOperator;
        for (Doubles* numbers = batch.Numbers(row), end = numbers + vectors; numbers < end; numbers++)
            *numbers = new(change.Apply(numbers->Lower), change.Apply(numbers->Upper));
    }
}

internal readonly struct Constant(double number) : INumberOperator
{
    public Numbers Apply(Numbers numbers) => new(number);
}

internal readonly struct ScaleAndBias(double scale, double bias) : INumberOperator
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Numbers Apply(Numbers numbers) => numbers * scale + new Numbers(bias);
}

/// <summary>Clamps to [0, <paramref name="limit"/>]. NaN fails the comparison, and so becomes 0.</summary>
internal readonly struct ClampPositive(double limit) : INumberOperator
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Numbers Apply(Numbers numbers) => (Numbers)Vector.GreaterThan(numbers, Numbers.Zero) & Vector.MinNative(numbers, new(limit));
}

/// <summary>Adds rows 1 and 2 to row 0.</summary>
internal sealed unsafe class SumStage : Stage
{
    public override void Run(TexelBatch batch, nint vectors)
    {
        Numbers* red = (Numbers*)batch.Numbers(0), green = (Numbers*)batch.Numbers(1), blue = (Numbers*)batch.Numbers(2);
        for (nint i = 0; i < 2 * vectors; i++)
            red[i] += green[i] + blue[i];
    }
}

/// <summary>Looks each number up in a map of the pixel transfer operations.</summary>
internal sealed unsafe class MapStage(int row, ChannelTransfer transfer) : Stage
{
    public override void Run(TexelBatch batch, nint vectors)
    {
        ChannelTransfer map = transfer;
        for (double* number = (double*)batch.Numbers(row), end = number + vectors * Lanes.Count; number < end; number++)
            *number = map.LookUp(*number);
    }
}

/// <summary>One number at a time, for the sRGB curve on fields that no sRGB format has.</summary>
internal sealed unsafe class FunctionStage(int row, delegate*<double, double> function) : Stage
{
    public override void Run(TexelBatch batch, nint vectors)
    {
        for (double* number = (double*)batch.Numbers(row), end = number + vectors * Lanes.Count; number < end; number++)
            *number = function(*number);
    }
}
