using OpenGlClearIcd.Clears;
using OpenGlClearIcd.Cli.Cases;
using OpenGlClearIcd.Cli.Contexts;
using OpenGlClearIcd.Cli.Histories;

namespace OpenGlClearIcd.Cli.Checking;

/// <summary>Answers trials in the worker.</summary>
internal sealed class Examiner
{
    private readonly CaseRunner _cases;
    private readonly HistoryRunner _histories;
    private Repertoire? _repertoire;

    public Examiner(Platform platform)
    {
        (_cases, _histories) = (new(platform), new(platform));
        LayerContext context = new Caller(new(platform, LayerMode.Supply)).Context;
        string renderer = context.GL.Text(GL_RENDERER) ?? "";
        Driver = new(context.GL.Text(GL_VENDOR) ?? "", renderer, context.GL.Text(GL_VERSION)!, AbilitiesOf(context, renderer));
    }

    public DriverIdentity Driver { get; }

    /// <returns>The end of the answer.</returns>
    public Message Answer(Trial trial, Action<Message> tell)
    {
        _repertoire ??= new(Driver.Can, trial.Breadth);
        if (trial.Source == Source.Case)
        {
            Case c = _repertoire.Cases[trial.Number];
            return new() { Obstacle = Avoided(c, trial) ?? _cases.Run(c, tell) };
        }
        History history = _repertoire.HistoryOf(trial);
        Stage stage = new(history, Driver.Can);
        return stage.IsMoot
            ? new() { IsMoot = true }
            : new() { Obstacle = Avoided(stage.Calls, trial) ?? _histories.Run(stage, history.Scene.InNewContext, trial.Replaced, tell) };
    }

    private static string? Avoided(Case c, Trial trial) => c.Calls.Find(call => trial.Avoided.Contains(call.Command)) is { } fatal
        ? $"{fatal.Command.Name()} has crashed or hung the driver before"
        : null;

    private static Abilities AbilitiesOf(LayerContext context, string renderer)
    {
        Features has = context.Features;
        bool hasWindow = context.Layer.WindowSystem.WindowBounds is not null && has.Has(Feature.AttachmentQueries);
        bool isDouble = has.IsES || context.GL.Flag(GL_DOUBLEBUFFER);
        Format? color = OfWindow(isDouble ? BufferSlot.BackLeft : BufferSlot.FrontLeft);
        return new(has.Api, has.Version)
        {
            Draws = has.Since(33, 30) && !renderer.Contains(Product.Name), // our own driver does not rasterize
            Invalidates = has.Since(43, 30) || has.Has("GL_ARB_invalidate_subdata"),
            ClearsByName = has.Has(Feature.DirectStateAccess),
            ClearsTextures = has.Has(Feature.ClearTexture),
            SwitchesSrgb = has.Has(Feature.SrgbControl),
            IsDoubleBuffered = isDouble,
            WindowColor = color?.Name is GL_RGBA8 or GL_SRGB8_ALPHA8 or GL_RGB10_A2 ? color.Name : GL_NONE,
            WindowDepth = OfWindow(BufferSlot.Depth)?.Bits(Channel.Depth) == 24 && OfWindow(BufferSlot.Stencil)?.Bits(Channel.Stencil) == 8
                ? GL_DEPTH24_STENCIL8
                : GL_NONE,
        };

        Format? OfWindow(BufferSlot slot) => hasWindow ? new AttachmentQueries(context).OfWindow(slot)?.Format : null;
    }
}
