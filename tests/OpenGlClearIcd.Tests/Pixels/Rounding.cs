using OpenGlClearIcd.Pixels;

namespace OpenGlClearIcd.Tests.Pixels;

/// <summary>Filters and accumulation work in floats, so a value that is all but halfway between two may be rounded to either.</summary>
internal static class Rounding
{
    private const double FloatError = 1e-6;

    /// <summary>The texel nearest to <paramref name="exact"/>, with those fields of <paramref name="actual"/> that are as good.</summary>
    public static Texel Accept(TexelLayout layout, TexelValue exact, Texel actual)
    {
        Texel accepted = default;
        foreach (Channel channel in layout.PresentChannels)
        {
            Field field = layout[channel];
            uint bits = field.Extract(actual);
            bool isNearest = bits == field.Encode(exact[channel] - FloatError) || bits == field.Encode(exact[channel] + FloatError);
            accepted |= field.Place(isNearest ? bits : field.Encode(exact[channel]));
        }
        return accepted;
    }
}
