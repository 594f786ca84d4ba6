using OpenGlClearIcd.Clears;
using OpenGlClearIcd.Cli.Contexts;
using OpenGlClearIcd.Cli.Histories;
using static OpenGlClearIcd.GLCommand;

namespace OpenGlClearIcd.Cli.Checking;

/// <summary>Runs a history whole, reads its images once at the end, and compares them with what our engine predicts.</summary>
internal sealed class HistoryRunner
{
    /// <summary>The calls besides clears that make the driver work, and so may crash it.</summary>
    private static readonly GLCommand[] Work =
    [
        glDrawArrays, glBlitFramebuffer, glCopyTexSubImage2D, glInvalidateFramebuffer, glInvalidateSubFramebuffer, glReadPixels,
        glFlush, glFinish,
    ];

    private readonly Platform _platform;
    private readonly ClearLayer _replacer;
    private readonly Caller _caller;

    public HistoryRunner(Platform platform)
    {
        _platform = platform;

        // An upload, a blit or a timing makes the driver settle earlier clears, which would put their faults down to the replaced one.
        _replacer = new(platform, LayerMode.Replace) { ForcedWay = Layer.Way.Quad };
        _caller = new(_replacer);
    }

    /// <param name="replaced">The calls whose clears our layer is to make.</param>
    /// <returns>Why the history was not wholly checked, or null.</returns>
    public string? Run(Stage stage, bool inNewContext, int[] replaced, Action<Message> tell)
    {
        // Even a query can cure a fault, so the traits come from a rehearsal, in which nothing is cleared or drawn.
        Dictionary<int, Traits> traits = [];
        tell(new() { Calling = new(0, stage.Calls.Calls[0].Command, null) });
        if (_caller.Run(stage.Calls, Rehearse) is { } obstacle)
            return obstacle;
        if (!inNewContext)
            return Perform();
        return _platform.InNewContext(() =>
        {
            _replacer.Contexts.Created(_platform.CurrentContext, share: 0);
            return Perform();
        });

        bool Rehearse(int index, Invocation invocation)
        {
            if (invocation.AsClear() is not { } clear)
                return Work.Contains(invocation.Command);
            traits[index] = _caller.Context.Facts.Of(clear.Shape) | stage.Surroundings[index];
            return true;
        }

        bool Announce(int index, Invocation invocation)
        {
            if (traits.ContainsKey(index) || Work.Contains(invocation.Command))
                tell(new() { Calling = new(index, invocation.Command, traits.TryGetValue(index, out Traits found) ? found : null) });
            if (replaced.Contains(index))
                _caller.Dispatch(invocation.AsClear()!);
            return replaced.Contains(index);
        }

        string? Perform() => _caller.Run(stage.Calls, Announce, names => Examine(stage, names, tell));
    }

    private string? Examine(Stage stage, uint[] names, Action<Message> tell)
    {
        string? limit = null;
        foreach (Picture picture in stage.Pictures)
        {
            foreach (Channels part in ((Channels[])[Channels.Rgba, Channels.Depth, Channels.Stencil]).Where(picture.Knows))
            {
                try
                {
                    using Snapshot snapshot = Read(picture, part, names, stage.Can.IsDoubleBuffered);
                    if (picture.FirstDifference(snapshot, part) is not var (x, y, expected, actual))
                        continue;
                    string place = $"mismatch in {picture}, format {picture.Format}; first texel ({x}, {y})";
                    tell(new() { Wrong = new($"{place}: expected {expected}, actual {actual}", $"{picture.Format}", expected, actual) });
                    return null;
                }
                catch (LayerLimitException exception)
                {
                    limit ??= exception.Message;
                }
            }
        }
        return limit;
    }

    private Snapshot Read(Picture picture, Channels part, uint[] names, bool isDoubleBuffered)
    {
        LayerContext context = _caller.Context;
        using StateChanges.Scope scope = context.Unnoticed();
        if (picture.Name is not { } name)
        {
            BufferSlot color = isDoubleBuffered ? BufferSlot.BackLeft : BufferSlot.FrontLeft;
            BufferSlot slot = part switch { Channels.Depth => BufferSlot.Depth, Channels.Stencil => BufferSlot.Stencil, _ => color };
            return ImageReader.ReadSlot(context, 0, slot, picture.Format, part, picture.Size);
        }
        GLenum target = picture.Storage == Storage.Texture ? GL_TEXTURE_2D : GL_RENDERBUFFER;
        int samples = picture.Storage == Storage.Multisample ? Stage.Samples : 0;
        return ImageReader.Read(context, new(target, names[name.Slot], 0, picture.Format, new(picture.Size, 0, 1), samples), part);
    }
}
