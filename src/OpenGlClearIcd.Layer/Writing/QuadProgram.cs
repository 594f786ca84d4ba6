using System.Text;

namespace OpenGlClearIcd.Layer;

/// <summary>A program that covers the viewport and writes a uniform to each of its outputs.</summary>
internal sealed unsafe class QuadProgram
{
    /// <summary>The dialect of OpenGL ES 2, whose vertex shader takes its corners from attribute 0.</summary>
    public const string Essl100 = "100";

    private const string BestEssl100Precision =
        "#ifdef GL_FRAGMENT_PRECISION_HIGH\nprecision highp float;\n#else\nprecision mediump float;\n#endif\n";

    private readonly int[] _uniforms = new int[ColorMasks.Capacity];
    private readonly int _layerUniform;

    public QuadProgram(RealGL gl, Features features, OutputTypes outputs)
    {
        (Name, Outputs, Dialect) = (gl.glCreateProgram(), outputs, DialectOf(features, outputs));
        List<uint> shaders =
            [Attach(gl, GL_VERTEX_SHADER, VertexSource(features)), Attach(gl, GL_FRAGMENT_SHADER, FragmentSource(features))];
        if (outputs.SelectsLayer)
            shaders.Add(Attach(gl, GL_GEOMETRY_SHADER, GeometrySource(features)));
        for (int i = 0; i < ColorMasks.Capacity; i++)
        {
            fixed (byte* output = Terminated($"color{i}"))
            {
                if (outputs[i] is not null && !features.IsES && DeclaresOutputs(features))
                    gl.glBindFragDataLocation(Name, (uint)i, output);
            }
        }
        fixed (byte* corner = "corner"u8)
            gl.glBindAttribLocation(Name, 0, corner);
        gl.glLinkProgram(Name);
        foreach (uint shader in shaders)
            gl.glDetachShader(Name, shader);
        if (gl.ProgramParameter(Name, GL_LINK_STATUS) == 0)
        {
            gl.glDeleteProgram(Name);
            throw new LayerLimitException("the driver does not compile the layer's shaders");
        }
        for (int i = 0; i < ColorMasks.Capacity; i++)
        {
            fixed (byte* uniform = Terminated($"value{i}"))
                _uniforms[i] = gl.glGetUniformLocation(Name, uniform);
        }
        fixed (byte* uniform = "layer"u8)
            _layerUniform = gl.glGetUniformLocation(Name, uniform);
    }

    public uint Name { get; }

    public OutputTypes Outputs { get; }

    public bool HasDrawn { get; set; }

    /// <summary>What follows #version, and for OpenGL whether the corners come from glVertex.</summary>
    public string Dialect { get; }

    public static string DialectOf(Features features, OutputTypes outputs) => (features.Api, features.Version) switch
    {
        (GLApi.ES, var version) when outputs.SelectsLayer => $"{version}0 es",
        (GLApi.Compatibility, _) when outputs.SelectsLayer => "150 compatibility",
        (GLApi.ES, < 30) => Essl100,
        (GLApi.ES, _) => "300 es",
        (GLApi.Compatibility, < 30) => "110",
        (GLApi.Compatibility, _) => "130 // glVertex",
        (_, 30) => "130",
        (_, 31) => "140",
        _ => "150",
    };

    /// <summary>The program must be current.</summary>
    public void SetColors(RealGL gl, in Quad quad)
    {
        for (int i = 0; i < ColorMasks.Capacity; i++)
        {
            if (Outputs[i] is not { } type)
                continue;
            ref readonly TexelValue color = ref quad.Colors[i];
            double r = color[Channel.Red], g = color[Channel.Green], b = color[Channel.Blue], a = color[Channel.Alpha];
            if (type == ColorType.Float)
                gl.glUniform4f(_uniforms[i], (float)r, (float)g, (float)b, (float)a);
            else if (type == ColorType.SignedInteger)
                gl.glUniform4i(_uniforms[i], (int)r, (int)g, (int)b, (int)a);
            else
                gl.glUniform4ui(_uniforms[i], (uint)r, (uint)g, (uint)b, (uint)a);
        }
    }

    /// <summary>The program must be current.</summary>
    public void SelectLayer(RealGL gl, int layer)
    {
        if (Outputs.SelectsLayer)
            gl.glUniform1i(_layerUniform, layer);
    }

    private static string GeometrySource(Features features) =>
        (features.Since(32, 32) ? "" : Enabling(features, Feature.GeometryShaders)) +
        "layout(triangles) in; layout(triangle_strip, max_vertices = 3) out; uniform int layer;\n" +
        "void main() { for (int i = 0; i < 3; i++) { gl_Position = gl_in[i].gl_Position; gl_Layer = layer; EmitVertex(); } }";

    private static string Enabling(Features features, Feature feature) =>
        features.Provider(feature.Availability) is { } extension ? $"#extension GL_{extension} : enable\n" : "";

    /// <summary>False where gl_FragData serves, which holds no integers.</summary>
    private bool DeclaresOutputs(Features features) => features.Version >= 30 || (features.Has(Feature.IntegerOutputs)
        && Enumerable.Range(0, ColorMasks.Capacity).Any(i => Outputs[i] is not (null or ColorType.Float)));

    private static byte[] Terminated(string text) => Encoding.ASCII.GetBytes(text + '\0');

    private string VertexSource(Features features) => features switch
    {
        { IsCompatibility: true } => "void main() { gl_Position = gl_Vertex; }",
        _ when Dialect == Essl100 => "attribute vec4 corner; void main() { gl_Position = corner; }",
        _ => "void main() { gl_Position = vec4(ivec2(gl_VertexID & 1, gl_VertexID >> 1) * 2 - 1, 0, 1); }",
    };

    private string FragmentSource(Features features)
    {
        bool declares = DeclaresOutputs(features);
        string declarations = features.Version >= 30 ? "" : Enabling(features, declares ? Feature.IntegerOutputs : Feature.DrawBuffers);
        string body = "";
        if (features.IsES)
            declarations += Dialect == Essl100 ? BestEssl100Precision : "precision highp float; precision highp int;\n";
        for (int i = 0; i < ColorMasks.Capacity; i++)
        {
            if (Outputs[i] is not { } output)
                continue;
            string type = output switch { ColorType.SignedInteger => "ivec4", ColorType.UnsignedInteger => "uvec4", _ => "vec4" };
            declarations += $"uniform {type} value{i};\n";
            string qualifier = features.IsES ? $"layout(location = {i}) " : features.Version < 30 ? "varying " : "";
            declarations += declares ? $"{qualifier}out {type} color{i};\n" : "";
            body += declares ? $"color{i} = value{i}; " : $"gl_FragData[{i}] = value{i}; ";
        }
        return $"{declarations}void main() {{ {body}}}";
    }

    /// <summary>The shader is flagged for deletion, so its name is gone once it is detached.</summary>
    private uint Attach(RealGL gl, GLenum stage, string source)
    {
        uint shader = gl.glCreateShader(stage);
        fixed (byte* text = Terminated($"#version {Dialect}\n{source}\n"))
            gl.glShaderSource(shader, 1, &text, null);
        gl.glCompileShader(shader);
        gl.glAttachShader(Name, shader);
        gl.glDeleteShader(shader);
        return shader;
    }
}
