using System.Numerics;
using System.Runtime.InteropServices;

namespace OpenGlClearIcd.Layer;

/// <summary>Writes the fills of a framebuffer clear: all in one <see cref="Way"/>, but for those that need one of their own.</summary>
internal sealed class FramebufferWriter(LayerContext context, RealFramebuffer framebuffer)
{
    private readonly WayChooser _chooser = new(context.GL, context.Layer.ForcedWay);
    private readonly FramebufferQuads _quads = new(context, framebuffer);
    private readonly List<BufferFill> _together = [];
    private Func<Way, AreaParts, bool>? _write;
    private ClearKind _kind;

    private ReadOnlySpan<BufferFill> Together => CollectionsMarshal.AsSpan(_together);

    /// <summary>Uploads and blits have no samples, and pass tests that a clear may not.</summary>
    private bool AllowsCopies => context.Features.Has(Feature.AttachmentQueries) && !context.Condition.IsActive
        && !context.GL.Flag(GL_SAMPLE_BUFFERS) && !ClearRegions.AreInUse(context) && PixelPath.CanUpload(context)
        && (!context.Group.IsShared || context.Changes.CanRebind(ObjectKind.Framebuffer, GL_READ_FRAMEBUFFER_BINDING));

    public static bool IsWhole(in BufferFill fill)
    {
        Channels part = fill.Slot switch { BufferSlot.Depth => Channels.Depth, BufferSlot.Stencil => Channels.Stencil, _ => Channels.Rgba };
        return (fill.Format.Layout.Mask(part) & fill.Fill.Write.Keep).IsZero;
    }

    public void Write(ReadOnlySpan<BufferFill> fills)
    {
        if (fills.IsEmpty || context.IsSelecting)
            return;
        _together.Clear();
        foreach (ref readonly BufferFill fill in fills)
        {
            if (fill.Slot == BufferSlot.Accum)
                AccumWriter.Write(context, framebuffer, fill);
            else if (IsTooFineToDraw(fill) && !context.Features.IsES && AllowsCopies && TryCopyDepth(fill))
                continue;
            else if (framebuffer[fill.Slot] is { IsLayered: true, Image: { } image } attachment && !framebuffer.IsMirrored)
                context.Quads.Draw(image, fill.Fill with { Box = fill.Fill.Box with { Z = attachment.Layer.GetValueOrDefault() } });
            else if (SharesDrawBuffer(fill, fills))
                _quads.DrawAlone(fill);
            else
                _together.Add(fill);
        }
        if (_together.Count == 0)
            return;
        AreaParts area = AreaParts.Of(context, fills[0].Fill.Box.Area);
        _kind = Classify(area.Body);
        WriteTogether(ChooseWay(area.Body), area);
    }

    private static bool SharesDrawBuffer(in BufferFill fill, ReadOnlySpan<BufferFill> fills)
    {
        foreach (ref readonly BufferFill other in fill.Slot < BufferSlot.Depth ? fills : [])
        {
            if (other.Slot < BufferSlot.Depth && other.Slot != fill.Slot && other.DrawBuffer == fill.DrawBuffer)
                return true;
        }
        return false;
    }

    /// <summary>A quad's depth passes through a float, which has only 24 bits. In OpenGL ES so does the clear value.</summary>
    private static bool IsTooFineToDraw(in BufferFill fill) =>
        Quad.HasFineDepth(fill) && fill.Format.Layout.Unpack(fill.Fill.Write.Value)[Channel.Depth] is not (0 or 1);

    /// <summary>A blit is a plain copy only if it is neither clipped nor stretched, so this needs the framebuffer's size.</summary>
    private bool TryCopyDepth(in BufferFill fill)
    {
        if (AttachmentUploader.TryWrite(context, framebuffer, fill, fill.Fill.Box.Area))
            return true;
        if (framebuffer[fill.Slot] is not { IsLayered: false } || framebuffer.Measure()?.Intersect(fill.Fill.Box.Area) is not { } area)
            return false;
        return area.IsEmpty || TryBlit(new(in fill), new(area), Way.Blit);
    }

    private Way ChooseWay(Rect area)
    {
        if ((_kind.Uploadable | _kind.Blittable) == 0 || !AllowsCopies)
            return Way.Quad;
        foreach (ref readonly BufferFill fill in Together)
        {
            if (SignedQuads.AreNeededFor(fill.Format, fill.Fill.Write) && !context.Quads.Signed.Work)
                return Way.Upload;
        }
        if (context.Programs.FindObstacle() is null)
            return _chooser.Choose(_kind, area, _write ??= WriteTogether);
        return BitOperations.PopCount(_kind.Blittable) == Together.Length ? Way.Blit : Way.Upload;
    }

    private ClearKind Classify(Rect area)
    {
        (uint uploadable, uint blittable) = (0, 0);
        for (int i = 0; i < Together.Length && !context.Features.SkipsValidation; i++)
        {
            ref readonly BufferFill fill = ref Together[i];
            if (framebuffer[fill.Slot] is not { IsLayered: false } attachment)
                continue;
            uploadable |= attachment.IsTexture && IsWhole(fill) ? 1u << i : 0;
            blittable |= BlitWriter.IsExact(context.Features, framebuffer, fill, Together) ? 1u << i : 0;
        }
        if (context.Features.HasErraticBlits)
            blittable = 0;
        int magnitude = BitOperations.Log2((ulong)area.Width * (ulong)area.Height) / 2;
        return new(framebuffer.IsWindow, Together[0].Format, Together.Length, uploadable, blittable, magnitude);
    }

    /// <summary>False if a quad had to write everything in place of another way.</summary>
    private bool WriteTogether(Way way, AreaParts area)
    {
        uint copied = way switch { Way.Quad => 0, Way.Upload => Upload(area), _ => Blit(area, way) };
        if (((1u << Together.Length) - 1 & ~copied) is not 0 and var rest)
            _quads.Draw(Together, rest, area);
        return way == Way.Quad || copied != 0;
    }

    /// <summary>A bit for each fill that has been written.</summary>
    private uint Upload(in AreaParts area)
    {
        uint written = 0;
        for (int i = 0; i < Together.Length; i++)
        {
            if ((_kind.Uploadable >> i & 1) != 0 && AttachmentUploader.TryWrite(context, framebuffer, Together[i], area.Whole))
                written |= 1u << i;
        }
        return written;
    }

    /// <summary>Colour goes before depth and stencil, so the fills that a blit takes are one run.</summary>
    private uint Blit(in AreaParts area, Way way)
    {
        (int first, int count) = (BitOperations.TrailingZeroCount(_kind.Blittable), BitOperations.PopCount(_kind.Blittable));
        return TryBlit(Together.Slice(first, count), area, way) ? _kind.Blittable : 0;
    }

    /// <summary>Only a clear inside a query allocates.</summary>
    private bool TryBlit(ReadOnlySpan<BufferFill> fills, AreaParts area, Way way) => context.Queries.IsAnyActive()
        ? TryBlitUncounted([.. fills], area, way)
        : BlitWriter.TryWrite(context, framebuffer, fills, area, way);

    private bool TryBlitUncounted(BufferFill[] fills, AreaParts area, Way way)
    {
        bool isWritten = false;
        context.Quads.KeepUncounted(framebuffer.DrawBuffers, () => isWritten = BlitWriter.TryWrite(context, framebuffer, fills, area, way));
        return isWritten;
    }
}
