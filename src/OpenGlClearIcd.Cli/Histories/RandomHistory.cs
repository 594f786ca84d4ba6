using OpenGlClearIcd.Clears;
using OpenGlClearIcd.Cli.Cases;
using static OpenGlClearIcd.Cli.Cases.Clearing;
using static OpenGlClearIcd.GLCommand;

namespace OpenGlClearIcd.Cli.Histories;

/// <summary>Makes up a history, the same for the same seed, to find what nobody has thought of.</summary>
internal sealed class RandomHistory
{
    private const int FewestSteps = 8, MostSteps = 24;

    private readonly Random _random;

    private RandomHistory(int seed) => _random = new(seed);

    public static History Of(int seed) => new RandomHistory(seed).Make(seed);

    private History Make(int seed)
    {
        Scene scene = Pick(Stories.Scenes) with { IsLarge = OneIn(40), InNewContext = OneIn(60) };

        // Each history keeps to two paints, so that clears often repeat each other.
        Paint[] paints = [Paint.Plain, Pick(Paint.Second, Paint.Zeros, Paint.Ones, Paint.Black)];
        Step[] steps = [.. Enumerable.Range(0, _random.Next(FewestSteps, MostSteps + 1)).Select(_ => NextStep(paints))];
        return new("sequences", $"seed {seed}", scene, steps);
    }

    private Step NextStep(Paint[] paints) => _random.Next(20) switch
    {
        < 7 => NextClear(paints),
        < 11 => NextState(paints),
        < 13 => new Draw(Pick(Enum.GetValues<Brush>()), BoxOrNull()),
        < 15 => new Switch(),
        < 17 => Pick<Step>(new Blit(OneIn(2), Buffers(), BoxOrNull()), new Blit(OneIn(2)), new CopyToTexture(), new Upload(Box())),
        17 => new Invalidate(Buffers(), OneIn(3) ? Box() : null),
        18 => Pick<Step>(new Resize(Pick<Rect?>(null, new(40, 30), new(12, 9))), new Reattach()),
        _ => new Flush(Pick(glFlush, glFinish, glReadPixels)),
    };

    private Clear NextClear(Paint[] paints) => new(Buffers(), Pick(paints), OneIn(2) ? Way.Clear : Pick(Enum.GetValues<Way>()))
    {
        IsOfSecond = OneIn(2),
        Under = OneIn(8) ? Pick(Bystander.All) : null,
    };

    // A driver compiles a shader for each colour mask that it draws under, so there are few.
    private Step NextState(Paint[] paints) => _random.Next(12) switch
    {
        < 4 => new SetScissor(BoxOrNull()),
        < 6 => new SetColorMask(Pick(Channels.Rgba, Channels.Green | Channels.Alpha)),
        6 => new SetDepthMask(OneIn(2)),
        7 => new SetStencilMask(Pick(-1, 0x3C, 0)),
        8 => new ToggleSrgb(),
        9 => new SetValues(Pick(paints)),
        10 => new SelectDrawBuffers(OneIn(2), OneIn(2)),
        _ => new SetDiscard(OneIn(4)),
    };

    private BufferMask Buffers() => Pick(
        AllBuffers, AllBuffers, BufferMask.Color, BufferMask.Color, BufferMask.Depth, BufferMask.Stencil,
        BufferMask.Depth | BufferMask.Stencil, BufferMask.Color | BufferMask.Depth);

    private Rect Box() => new(_random.Next(8), _random.Next(6), _random.Next(1, 20), _random.Next(1, 14));

    private Rect? BoxOrNull() => OneIn(3) ? null : Box();

    private bool OneIn(int times) => _random.Next(times) == 0;

    private T Pick<T>(params T[] choices) => choices[_random.Next(choices.Length)];
}
