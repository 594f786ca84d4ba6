using OpenGlClearIcd.Clears;
using OpenGlClearIcd.Cli.Cases;

namespace OpenGlClearIcd.Cli.Checking;

/// <summary>
/// Reads by a shader what glReadPixels refuses in OpenGL ES: depth, stencil, and formats that cannot be rendered to. It knows what state
/// the cases set, and so is not fit for another program's context.
/// </summary>
internal sealed unsafe class ImageSampler(Caller caller)
{
    private const string Vertex = "void main() { gl_Position = vec4(gl_VertexID / 2 * 4 - 1, gl_VertexID % 2 * 4 - 1, 0, 1); }";

    private static readonly Format Words = FormatTable.Get(GL_RGBA32UI);

    private static readonly ProgramSource OfFloats = Fetching("sampler2D", "floatBitsToUint"), OfSigned = Fetching("isampler2D", "uvec4");
    private static readonly ProgramSource OfUnsigned = Fetching("usampler2D", "uvec4");

    /// <summary>As <see cref="SpareReader"/>.</summary>
    public void Read(LayerContext context, RealImage image, Channels part, Snapshot snapshot)
    {
        if (!context.Features.IsES || !context.Features.Since(30, part == Channels.Stencil ? 31 : 30))
            throw new LayerLimitException("the driver can neither read nor sample the result");
        foreach (GLenum capability in (GLenum[])[GL_SCISSOR_TEST, GL_RASTERIZER_DISCARD, GL_BLEND])
            context.Changes.Enable(capability, false);
        for (int layer = 0; layer < image.Bounds.Depth; layer++)
        {
            using StateChanges.Scope scope = context.Changes.Begin();
            uint texture = image is { Target: GL_TEXTURE_2D, Level: 0 } ? image.Name : CopyOf(context, image, layer, part);
            uint[] words = Sample(context, texture, image, part);
            for (int i = 0; i < words.Length / 4; i++)
            {
                Texel texel = snapshot.Layout.Pack(ValueOf(words.AsSpan(4 * i, 4), image.Format, part));
                texel.Store(snapshot.Layer(layer) + i * snapshot.Layout.Size, snapshot.Layout.Size);
            }
        }
    }

    private static ProgramSource Fetching(string sampler, string toBits) => new("fetch", Vertex, $$"""
        uniform highp {{sampler}} image;
        out highp uvec4 bits;
        void main() { bits = {{toBits}}(texelFetch(image, ivec2(gl_FragCoord.xy), 0)); }
        """);

    private static TexelValue ValueOf(ReadOnlySpan<uint> words, Format format, Channels part)
    {
        if (part == Channels.Stencil)
            return TexelValue.Of(Channel.Stencil, words[0]);
        ColorType type = ClearColor.TypeFor(format);
        TexelValue value = new ClearColor(words[0], words[1], words[2], words[3], type).As(type);
        value[Channel.Depth] = value[Channel.Red];
        if (format.IsSrgb)
            value.EncodeSrgb();
        return value;
    }

    /// <summary>A 2D texture with one layer of depth or stencil in it, which lasts until the scope ends.</summary>
    private static uint CopyOf(LayerContext context, RealImage image, int layer, Channels part)
    {
        if (part == Channels.Rgba)
            throw new LayerLimitException($"the driver cannot read or sample this {image.Format} image");
        uint source = 0, name;
        if (image.Name != 0)
        {
            ScratchFramebuffer attached = new(context);
            attached.Attach(image, layer);
            source = attached.Name;
        }

        Format format = image.Name == 0 ? Catalogue.DepthStencil : image.Format;
        context.GL.glGenTextures(1, &name);
        context.Changes.AtEnd(Delete, new(default, name));
        Bind(context, name);
        context.GL.glTexStorage2D(GL_TEXTURE_2D, 1, format.Name, image.Bounds.Width, image.Bounds.Height);
        ScratchFramebuffer copy = new(context);
        copy.Attach(new(GL_TEXTURE_2D, name, 0, format, image.Bounds, 0), 0);
        BufferMask buffers = part == Channels.Depth ? BufferMask.Depth : BufferMask.Stencil;
        ScratchFramebuffer.Copy(context, source, copy.Name, image.Bounds.Area, buffers);
        return name;

        static void Delete(RealGL gl, Setting texture)
        {
            uint name = (uint)texture.A;
            gl.glDeleteTextures(1, &name);
        }
    }

    private static void Bind(LayerContext context, uint texture) =>
        context.Changes.Change(GL_TEXTURE_BINDING_2D, GL_TEXTURE_2D, texture, static (gl, s) => gl.glBindTexture(s.Name, (uint)s.A));

    /// <returns>The bits of the four components of each texel.</returns>
    private uint[] Sample(LayerContext context, uint texture, RealImage image, Channels part)
    {
        (RealGL gl, StateChanges changes, Rect area) = (context.GL, context.Changes, image.Bounds.Area);
        Bind(context, texture);
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, (int)GL_NEAREST);
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, (int)GL_NEAREST);
        GLenum mode = part == Channels.Depth ? GL_DEPTH_COMPONENT : GL_STENCIL_INDEX;
        if (part != Channels.Rgba && context.Features.Since(43, 31))
            gl.glTexParameteri(GL_TEXTURE_2D, GL_DEPTH_STENCIL_TEXTURE_MODE, (int)mode);

        RealImage result = ScratchFramebuffer.NewRenderbuffer(context, Words, area);
        new ScratchFramebuffer(context).Attach(result, 0);
        ProgramSource source = (part == Channels.Stencil ? ColorType.UnsignedInteger : ClearColor.TypeFor(image.Format)) switch
        {
            ColorType.Float => OfFloats,
            ColorType.SignedInteger => OfSigned,
            _ => OfUnsigned,
        };
        changes.Change(GL_CURRENT_PROGRAM, default, caller.ProgramOf(context, source), static (gl, s) => gl.glUseProgram((uint)s.A));
        changes.Change(new(default, gl.Rectangle(GL_VIEWPORT)), new(default, area),
            static (gl, s) => gl.glViewport((int)s.A, (int)s.B, (int)s.C, (int)s.D));
        changes.Change(new(default, gl.Rectangle(GL_COLOR_WRITEMASK)), new(default, 1, 1, 1, 1),
            static (gl, s) => gl.glColorMask((byte)s.A, (byte)s.B, (byte)s.C, (byte)s.D));
        gl.glDrawArrays(GL_TRIANGLES, 0, 3);

        uint[] words = new uint[4 * area.Width * area.Height];
        fixed (uint* start = words)
            gl.glReadPixels(0, 0, area.Width, area.Height, GL_RGBA_INTEGER, GL_UNSIGNED_INT, start);
        return words;
    }
}
