using OpenGlClearIcd.Cli.Cases;

namespace OpenGlClearIcd.Cli.Histories;

/// <summary>The programs of <see cref="Draw"/>. Their inputs are constant attributes, so that no uniform has to be looked up.</summary>
internal static class Shaders
{
    public const int BoxAttribute = 1, ColorAttribute = 2, DepthAttribute = 3;

    /// <summary>Covers a box that is given in pixels, in a viewport of <see cref="Stage.LargeEdge"/>.</summary>
    private static readonly string Vertex = $$"""
        layout(location = {{BoxAttribute}}) in vec4 box;
        layout(location = {{ColorAttribute}}) in vec4 color;
        layout(location = {{DepthAttribute}}) in vec4 depth;
        flat out vec4 ink;
        void main() {
            vec2 corner = mix(box.xy, box.zw, vec2(gl_VertexID & 1, gl_VertexID >> 1));
            gl_Position = vec4(corner / {{Stage.LargeEdge / 2}}.0 - 1.0, depth.x * 2.0 - 1.0, 1);
            ink = color;
        }
        """;

    public static ProgramSource Solid { get; } = Writing("solid", "ink");

    public static ProgramSource SampleColor { get; } = Writing("sample_color", "texelFetch(image, ivec2(gl_FragCoord.xy), 0)");

    public static ProgramSource SampleDepth { get; } = Writing("sample_depth", "texelFetch(image, ivec2(gl_FragCoord.xy), 0).rrrr");

    private static ProgramSource Writing(string name, string value) => new(name, Vertex, $$"""
        precision highp float;
        uniform highp sampler2D image;
        flat in vec4 ink;
        layout(location = 0) out vec4 colors[2];
        void main() { colors[0] = colors[1] = {{value}}; }
        """);
}
