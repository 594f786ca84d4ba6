using OpenGlClearIcd.Pixels;

namespace OpenGlClearIcd.Tests.Pixels;

/// <summary>A layout with a name to show in a failure.</summary>
internal sealed record NamedLayout(string Name, TexelLayout Layout)
{
    public override string ToString() => Name;
}

/// <summary>Every layout of an image, and every layout of client pixels.</summary>
internal static class Layouts
{
    public static NamedLayout[] Stored { get; } = [.. FormatTable.All.ToArray().Select(format => Of(format.Name))];

    public static NamedLayout[] Client { get; } = [.. ClientLayouts()];

    public static NamedLayout Of(GLenum format) => new(format.Name(), FormatTable.Get(format).Layout);

    public static NamedLayout Of(GLenum format, GLenum type) =>
        new($"{format.Name()}/{type.Name()}", ClientFormat.Get(format, type).Layout);

    private static List<NamedLayout> ClientLayouts()
    {
        GLenum[] names = [.. Enum.GetValues<GLenum>().Distinct()], types = [.. names.Where(name => ClientFormat.IsType(name, GLApi.All))];
        List<NamedLayout> layouts = [];
        foreach (GLenum format in names.Where(name => ClientFormat.IsFormat(name, GLApi.All)))
        {
            foreach (GLenum type in types)
            {
                try
                {
                    layouts.Add(Of(format, type));
                }
                catch (GLException)
                {
                    // The format does not go with the type.
                }
            }
        }
        return layouts;
    }
}
