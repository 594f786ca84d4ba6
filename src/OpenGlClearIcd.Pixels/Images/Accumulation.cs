using System.Runtime.CompilerServices;

namespace OpenGlClearIcd.Pixels;

/// <summary>All five operations of glAccum are: target = target * Retain + source * Scale + Bias.</summary>
public readonly record struct AccumWeights(float Retain, float Scale, float Bias);

/// <summary>Does the operations of the accumulation buffer on planes. One of the two is that buffer, and both may be.</summary>
public static unsafe class Accumulation
{
    /// <param name="conversion">The layouts, and whether the colour buffer is decoded from sRGB or encoded to it.</param>
    /// <param name="weights">Retain applies only from a colour buffer, and Bias only from the accumulation buffer to itself.</param>
    /// <param name="keep">The target's bits that stay as they are.</param>
    public static void Combine(Plane source, Plane target, Rect area, in Conversion conversion, AccumWeights weights, Texel keep = default)
    {
        source.CatchUp();
        Painter painter = new(source, target, area, conversion, weights, keep);
        long texels = (long)area.Width * area.Height;
        if (painter.AsFill(area) is { } write)
            target.Fill(area, write);
        else
            Painting.Run(painter, target, area, new(texels * (source.TexelSize + target.TexelSize), Effort: 2));
    }

    /// <summary>Texels whose layout is not the kernel's pass through the stack, a piece of a row at a time.</summary>
    [SkipLocalsInit]
    private readonly struct Painter : IPainter
    {
        private const int StagedTexels = 256;

        private readonly Plane _source, _target;
        private readonly AccumKernel _kernel;
        private readonly Copier _decoder, _encoder;

        public Painter(Plane source, Plane target, Rect area, in Conversion conversion, AccumWeights weights, Texel keep)
        {
            (_source, _target, _kernel) = (source, target, new(conversion, weights));
            _decoder = new(new(conversion.From, _kernel.Source, conversion.Steps & ConversionSteps.DecodeSrgb), area);
            _encoder = new(new(_kernel.Target, conversion.To, conversion.Steps & ConversionSteps.EncodeSrgb), area, keep);
        }

        public bool ReadsTarget => _kernel.Retains || _source == _target || !_encoder.Keep.IsZero;

        /// <summary>The kernel does the one texel too, so that a tile's value does not depend on whether it was uniform.</summary>
        public TexelWrite? AsFill(Rect area)
        {
            if (_source.UniformTexel(area) is not { } texel || (_kernel.Retains ? _target.UniformTexel(area) : new Texel()) is not { } sum)
                return null;
            Texel input = _decoder.Conversion.Convert(texel);
            _kernel.Run((byte*)&input, (byte*)&sum, 1);
            return _encoder.WriteFor(sum);
        }

        public void Paint(Rect area, Rows target, StoreMode mode)
        {
            Texel* staging = stackalloc Texel[StagedTexels];
            foreach ((Rect part, TexelWrite pending) in _source.Regions(area))
            {
                Rows from = _source.MemoryAt(part), to = target.Offset(part.X - area.X, part.Y - area.Y, _target.TexelSize);
                Texel* input = pending.IsNone && _decoder.Conversion.IsCopy ? null : staging;
                if (pending.IsUniform)
                    FillKernels.Fill(new((byte*)input, 0), StagedTexels, 1, _kernel.Source.Size, _decoder.WriteFor(pending.Value));
                PaintRegion(from, to, part, pending, (byte*)input);
            }
        }

        /// <param name="staged">Where the source's texels are put, or null if the kernel can read them where they are.</param>
        private void PaintRegion(Rows from, Rows to, Rect size, in TexelWrite pending, byte* staged)
        {
            Texel* results = stackalloc Texel[StagedTexels];
            bool writesDirectly = _encoder.Conversion.IsCopy && _encoder.Keep.IsZero;
            for (int y = 0; y < size.Height; y++)
            {
                for (int x = 0; x < size.Width; x += StagedTexels)
                {
                    int count = Math.Min(StagedTexels, size.Width - x);
                    Rows input = from.Offset(x, y, _source.TexelSize), output = to.Offset(x, y, _target.TexelSize);
                    if (staged != null && !pending.IsUniform)
                        _decoder.CopyBand(input, new(staged, 0), count, 1, pending, StoreMode.Cached);
                    _kernel.Run(staged != null ? staged : input.Start, writesDirectly ? output.Start : (byte*)results, count);
                    if (!writesDirectly)
                        _encoder.CopyBand(new((byte*)results, 0), output, count, 1, TexelWrite.None, StoreMode.Cached);
                }
            }
        }
    }
}
