using static OpenGlClearIcd.Pixels.ChannelType;

namespace OpenGlClearIcd.Pixels;

/// <summary>
/// Works out the stages of any conversion. Each field of the target gets the first of these that serves it: a constant, one operator on
/// 32-bit lanes, a table, or the steps of <see cref="Conversion.Evaluate"/> on vectors of doubles.
/// </summary>
internal sealed unsafe class StagePlanner
{
    private readonly Conversion _conversion;
    private readonly List<Stage> _stages = [];

    private StagePlanner(in Conversion conversion) => _conversion = conversion;

    public static RowConverter Plan(in Conversion conversion)
    {
        StagePlanner planner = new(conversion);
        if (conversion.To.Type == SharedExponent)
        {
            planner.AddSharedExponent();
        }
        else
        {
            foreach (Channel channel in conversion.To.PresentChannels)
                planner.AddField(channel);
        }
        return new StagedConverter(conversion.From.Size, conversion.To.Size, conversion.ConstantBits, [.. planner._stages]);
    }

    private void AddField(Channel channel)
    {
        (Field from, Field to) = (_conversion.From[_conversion.SourceOf(channel)], _conversion.To[channel]);
        if (_conversion.IsConstant(channel))
            return;
        if (LaneArithmetic.Of(_conversion, channel) is var arithmetic and not Arithmetic.Unsupported)
        {
            Maker maker = new(_stages, new(from), new(to));
            LaneArithmetic.MakeLoop(arithmetic, new(from.Ones), new(to.Ones), ref maker);
            return;
        }
        if (_conversion.KeepsChannelsApart && from.Bits <= LookupStage.WidestField)
        {
            _stages.Add(new LookupStage(_conversion, channel));
            return;
        }

        AddNumbers(channel, 0);
        bool encodesSrgb = _conversion.Has(ConversionSteps.EncodeSrgb, channel);
        if (encodesSrgb && to is { Type: UnsignedNormalized, Bits: 8 })
        {
            Add(0, new ClampPositive(1));
            _stages.Add(new SrgbEncodeStage(to));
            return;
        }
        if (encodesSrgb)
            _stages.Add(new FunctionStage(0, &TexelValue.LinearToSrgb));
        _stages.Add(EncoderOf(to));
    }

    private void AddSharedExponent()
    {
        // Red comes first, since summing it takes all three rows.
        for (Channel channel = Channel.Red; channel <= Channel.Blue; channel++)
        {
            AddNumbers(channel, (int)channel);
            if (_conversion.Has(ConversionSteps.EncodeSrgb, channel))
                _stages.Add(new FunctionStage((int)channel, &TexelValue.LinearToSrgb));
        }
        _stages.Add(new SharedExponentStage());
    }

    /// <summary>Fills a row with a channel's value, up to its sRGB encoding.</summary>
    private void AddNumbers(Channel channel, int row)
    {
        AddLinearNumbers(channel, row);
        if (_conversion.Sums(channel))
        {
            AddLinearNumbers(Channel.Green, 1);
            AddLinearNumbers(Channel.Blue, 2);
            _stages.Add(new SumStage());
        }
        if (_conversion.Clamps(channel))
            Add(row, new ClampPositive(1));
    }

    private void AddLinearNumbers(Channel channel, int row)
    {
        Channel source = _conversion.SourceOf(channel);
        if (_conversion.From[source] is { IsPresent: true } field)
            _stages.Add(DecoderOf(field, row));
        else
            Add(row, new Constant(_conversion.From.Unpack(default)[source]));
        if (_conversion.Transfer?[channel] is { IsIdle: false } transfer)
        {
            Add(row, new ScaleAndBias(transfer.Scale, transfer.Bias));
            if (transfer.Map is not null)
                _stages.Add(new MapStage(row, transfer));
        }
        if (_conversion.Has(ConversionSteps.DecodeSrgb, channel))
            _stages.Add(new FunctionStage(row, &TexelValue.SrgbToLinear));
    }

    private void Add<TOperator>(int row, TOperator change) where TOperator : struct, INumberOperator =>
        _stages.Add(new NumberStage<TOperator>(row, change));

    private static Stage DecoderOf(Field field, int row) => field.Type switch
    {
        UnsignedNormalized or SignedNormalized => new DecodeStage<NormalizedDecoder>(new(field), row, new(field)),
        SharedExponent => new DecodeStage<SharedExponentDecoder>(new(field), row, default),
        Float when field.Bits == 32 => new DecodeStage<FloatDecoder<Unchanged>>(new(field), row, default),
        Float => new DecodeStage<FloatDecoder<HalfToFloat>>(new(field), row, default),
        _ => new DecodeStage<IntegerDecoder>(new(field), row, new(field)),
    };

    private static Stage EncoderOf(Field field) => field.Type switch
    {
        UnsignedIndex or SignedIndex => new EncodeStage<IndexEncoder>(new(field), new(field)),
        Float when field.Bits == 32 => new EncodeStage<FloatEncoder>(new(field), default),
        Float => new EncodeStage<SmallFloatEncoder>(new(field), new(field)),
        _ => new EncodeStage<FixedEncoder>(new(field), new(field)),
    };

    private readonly struct Maker(List<Stage> stages, FieldLanes from, FieldLanes to) : ILoopMaker
    {
        public void Make<TOperator>(TOperator laneOperator) where TOperator : struct, ILaneOperator =>
            stages.Add(new OperatorStage<TOperator>(from, to, laneOperator));
    }
}
