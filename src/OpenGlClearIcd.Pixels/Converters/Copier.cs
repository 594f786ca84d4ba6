using System.Runtime.CompilerServices;

namespace OpenGlClearIcd.Pixels;

/// <summary>Copies rectangles of memory through a <see cref="Pixels.Conversion"/>, in the fastest way that there is for it.</summary>
public readonly unsafe struct Copier
{
    /// <summary>For fewer texels, finding a converter takes longer than doing without.</summary>
    private const int FewestTexelsForConverter = 16;

    private const int StagedTexels = 128;

    public readonly Conversion Conversion;

    /// <summary>The target's bits that stay as they are.</summary>
    public readonly Texel Keep;

    private readonly RowConverter? _converter;

    /// <param name="extent">About the size of all that will be copied.</param>
    public Copier(in Conversion conversion, Rect extent, Texel keep = default)
    {
        (Conversion, Keep) = (conversion, keep);
        if (!conversion.IsCopy && (long)extent.Width * extent.Height >= FewestTexelsForConverter)
            _converter = RowConverter.For(conversion);
    }

    /// <summary>Applies <paramref name="pending"/> to each source texel, converts it, and stores it.</summary>
    public void Copy(Rows source, Rows target, Rect size, in TexelWrite pending) =>
        Bands.Run(new CopyJob(this, source, target, size.Width, pending), size.Height, SizeOf(size));

    internal JobSize SizeOf(Rect area) =>
        new((long)area.Width * area.Height * (Conversion.From.Size + Conversion.To.Size), _converter?.Effort ?? 1);

    /// <summary>The write that copying one texel comes to.</summary>
    internal TexelWrite WriteFor(Texel source) => new(Conversion.Convert(source) & ~Keep, Keep);

    /// <summary>Copies a rectangle in this thread.</summary>
    internal void CopyBand(Rows source, Rows target, int width, int height, in TexelWrite pending, StoreMode mode)
    {
        if (Keep.IsZero)
            ReplaceBand(source, target, width, height, pending, mode);
        else
            MergeBand(source, target, width, height, pending);
    }

    private void ReplaceBand(Rows source, Rows target, int width, int height, in TexelWrite pending, StoreMode mode)
    {
        if (Conversion.IsCopy)
            FillKernels.CopyBand(source, target, width, height, Conversion.From.Size, pending, mode);
        else if (_converter is not null)
            _converter.Convert(source, target, width, height, pending);
        else
            ConvertEach(source, target, width, height, pending);
    }

    /// <summary>Cleared images are mostly runs of one texel, so a run is converted once.</summary>
    private void ConvertEach(Rows source, Rows target, int width, int height, in TexelWrite pending)
    {
        (int sourceSize, int targetSize) = (Conversion.From.Size, Conversion.To.Size);
        Texel previous = Texel.Load(source.Start, sourceSize), converted = Conversion.Convert(pending.ApplyTo(previous));
        for (int y = 0; y < height; y++)
        {
            byte* input = source[y], output = target[y];
            for (int x = 0; x < width; x++, input += sourceSize, output += targetSize)
            {
                Texel texel = Texel.Load(input, sourceSize);
                if (texel != previous)
                    (previous, converted) = (texel, Conversion.Convert(pending.ApplyTo(texel)));
                converted.Store(output, targetSize);
            }
        }
    }

    /// <summary>Converts a piece of a row at a time onto the stack, and merges it into the target from there.</summary>
    [SkipLocalsInit]
    private void MergeBand(Rows source, Rows target, int width, int height, in TexelWrite pending)
    {
        Texel* staging = stackalloc Texel[StagedTexels];
        for (int y = 0; y < height; y++)
        {
            for (int x = 0; x < width; x += StagedTexels)
            {
                int count = Math.Min(StagedTexels, width - x);
                ReplaceBand(source.Offset(x, y, Conversion.From.Size), new((byte*)staging, 0), count, 1, pending, StoreMode.Cached);
                FillKernels.Merge((byte*)staging, target.Offset(x, y, Conversion.To.Size).Start, count, Conversion.To.Size, Keep);
            }
        }
    }

    private readonly struct CopyJob(Copier copier, Rows source, Rows target, int width, TexelWrite pending) : IBandJob
    {
        public void Run(int y, int height, StoreMode mode) => copier.CopyBand(source.From(y), target.From(y), width, height, pending, mode);
    }
}
