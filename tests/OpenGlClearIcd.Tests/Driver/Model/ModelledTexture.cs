using OpenGlClearIcd.Clears;
using OpenGlClearIcd.Driver;
using OpenGlClearIcd.Pixels;

namespace OpenGlClearIcd.Tests.Driver.Model;

/// <summary>An array texture in the driver, beside an array of the numbers that it should hold. Each method acts on both.</summary>
internal sealed unsafe class ModelledTexture
{
    private readonly Context _gl;
    private readonly uint _texture, _framebuffer;
    private readonly double[,,,] _numbers;

    public ModelledTexture(Context gl, ModelFormat format, Box bounds)
    {
        (_gl, Format, Bounds) = (gl, format, bounds);
        _numbers = new double[bounds.Depth, bounds.Height, bounds.Width, 4];
        TextureCommands.CreateTextures(gl, GL_TEXTURE_2D_ARRAY, new(ref _texture));
        TexStorageCommands.TexStorage3D(gl, new(_texture), 1, format.Name, bounds.Width, bounds.Height, bounds.Depth);
        FramebufferCommands.CreateFramebuffers(gl, new(ref _framebuffer));
        ClearTexture(bounds, null);
    }

    private delegate double Source(int x, int y, int z, int channel);

    public ModelFormat Format { get; }

    public Box Bounds { get; }

    /// <param name="layer">Null for all.</param>
    /// <param name="mask">The colour mask, or the depth mask in bit 0, with the stencil mask in the second byte.</param>
    /// <param name="usesClearValues">glClear in place of glClearBuffer*.</param>
    public void ClearFramebuffer(int? layer, Rect? scissor, int mask, uint[] random, bool usesClearValues)
    {
        uint[] pixel = PixelFrom(random);
        int stencilMask = mask >> 8 & 0xFF;
        Bind(GL_DRAW_FRAMEBUFFER, layer);
        SetScissor(scissor);
        ClearStateCommands.ColorMask(_gl, (mask & 1) != 0, (mask & 2) != 0, (mask & 4) != 0, (mask & 8) != 0);
        ClearStateCommands.DepthMask(_gl, (mask & 1) != 0);
        ClearStateCommands.StencilMask(_gl, (uint)stencilMask);
        IssueClear(pixel, usesClearValues);
        Expect(new(scissor ?? Bounds.Area, layer ?? 0, layer is null ? Bounds.Depth : 1), (x, y, z, channel) =>
        {
            double old = _numbers[z, y, x, channel], number = Format.NumberIn(pixel[channel], channel);
            if (Format.IsDepthStencil && channel == 1)
                return (int)old & ~stencilMask | (int)number & stencilMask;
            return (mask >> channel & 1) != 0 ? number : old;
        });
    }

    /// <param name="random">Null for NULL data.</param>
    public void ClearTexture(Box box, uint[]? random)
    {
        uint[]? pixel = random is null ? null : PixelFrom(random);
        (GLenum format, GLenum type) = Format.Client;
        fixed (uint* data = pixel)
            DataClearCommands.ClearTexSubImage(_gl, _texture, 0, box.X, box.Y, box.Z, box.Width, box.Height, box.Depth, format, type, data);
        Expect(box, (_, _, _, channel) => pixel is null ? 0 : Format.NumberIn(pixel[channel], channel));
    }

    public void Upload(Box box, int seed)
    {
        Random noise = new(seed);
        uint[,,,] words = new uint[box.Depth, box.Height, box.Width, Format.ClientChannels];
        Expect(box, (x, y, z, channel) =>
            Format.NumberIn(words[z - box.Z, y - box.Y, x - box.X, channel] = Format.WordFrom((uint)noise.NextInt64(), channel), channel));
        (GLenum format, GLenum type) = Format.Client;
        fixed (uint* data = words)
        {
            TexSubImageCommands.TexSubImage3D(
                _gl, new(_texture), 0, box.X, box.Y, box.Z, box.Width, box.Height, box.Depth, format, type, data);
        }
    }

    /// <summary>The rectangles may reach outside, and a negative size flips.</summary>
    /// <param name="buffers">Of a depth-stencil format: 1 for depth, 2 for stencil, 3 for both.</param>
    public void Blit(ModelledTexture source, int sourceLayer, Rect from, int layer, Rect to, Rect? scissor, int buffers)
    {
        source.Bind(GL_READ_FRAMEBUFFER, sourceLayer);
        Bind(GL_DRAW_FRAMEBUFFER, layer);
        SetScissor(scissor);
        BufferMask mask = BufferMask.Color | ((buffers & 1) != 0 ? BufferMask.Depth : 0) | ((buffers & 2) != 0 ? BufferMask.Stencil : 0);
        BlitCommands.BlitFramebuffer(
            _gl, from.X, from.Y, from.X + from.Width, from.Y + from.Height, to.X, to.Y, to.X + to.Width, to.Y + to.Height,
            mask, GL_NEAREST);
        Expect(new(scissor ?? Bounds.Area, layer, 1), (x, y, z, channel) =>
        {
            int u = Under(x, to.X, to.Width, from.X, from.Width), v = Under(y, to.Y, to.Height, from.Y, from.Height);
            bool isCopied = (uint)u < source.Bounds.Width && (uint)v < source.Bounds.Height
                && (!Format.IsDepthStencil || (buffers >> channel & 1) != 0);
            return isCopied ? source._numbers[sourceLayer, v, u, channel] : _numbers[z, y, x, channel];
        });
    }

    public void VerifyTexture(Box box)
    {
        uint[,,,] words = new uint[box.Depth, box.Height, box.Width, Format.ClientChannels];
        (GLenum format, GLenum type) = Format.Client;
        fixed (uint* data = words)
        {
            GetTexImageCommands.GetTextureSubImage(
                _gl, new(_texture), 0, box.X, box.Y, box.Z, box.Width, box.Height, box.Depth, format, type, 4 * words.Length, data);
        }
        Compare(
            box, (x, y, z, channel) => Format.NumberIn(words[z - box.Z, y - box.Y, x - box.X, channel], channel),
            number => Format.IsInteger ? number : (float)number);
    }

    /// <summary>Reads a layer as programs mostly do: colour as bytes, and depth apart from stencil.</summary>
    public void VerifyPixels(Rect area, int layer, bool asBgra)
    {
        Bind(GL_READ_FRAMEBUFFER, layer);
        Box box = new(area, layer, 1);
        int At(int x, int y) => (y - area.Y) * area.Width + x - area.X;
        if (Format.IsDepthStencil)
        {
            float[] depths = Read<float>(area, 1, GL_DEPTH_COMPONENT, GL_FLOAT);
            uint[] stencils = Read<uint>(area, 1, GL_STENCIL_INDEX, GL_UNSIGNED_INT);
            Compare(box, (x, y, _, channel) => channel == 0 ? depths[At(x, y)] : stencils[At(x, y)], number => (float)number);
            return;
        }
        GLenum format = Format.IsInteger ? (asBgra ? GL_BGRA_INTEGER : GL_RGBA_INTEGER) : asBgra ? GL_BGRA : GL_RGBA;
        byte[] bytes = Read<byte>(area, 4, format, GL_UNSIGNED_BYTE);
        Compare(
            box, (x, y, _, channel) => bytes[4 * At(x, y) + (asBgra && channel < 3 ? 2 - channel : channel)],
            number => Math.Round(Math.Clamp(Format.IsInteger ? number : number * 255, 0, 255)));
    }

    /// <summary>The source pixel under the centre of a target pixel, or -1 if that is not in the target rectangle.</summary>
    private static int Under(int target, int targetStart, int targetSize, int sourceStart, int sourceSize)
    {
        double along = target + 0.5 - targetStart;
        return along / targetSize is > 0 and < 1 && sourceSize != 0 ? sourceStart + (int)Math.Floor(along * sourceSize / targetSize) : -1;
    }

    private uint[] PixelFrom(uint[] random) => [.. random.Select(Format.WordFrom)];

    private void Bind(GLenum target, int? layer)
    {
        GLenum point = Format.IsDepthStencil ? GL_DEPTH_STENCIL_ATTACHMENT : GL_COLOR_ATTACHMENT0;
        FramebufferCommands.BindFramebuffer(_gl, target, _framebuffer);
        if (layer is { } one)
            AttachCommands.FramebufferTextureLayer(_gl, new(target), point, _texture, 0, one);
        else
            AttachCommands.FramebufferTexture(_gl, new(target), point, _texture, 0);
    }

    private void SetScissor(Rect? scissor)
    {
        Capabilities.Disable(_gl, GL_SCISSOR_TEST);
        if (scissor is not { } box)
            return;
        Capabilities.Enable(_gl, GL_SCISSOR_TEST);
        ScissorCommands.Scissor(_gl, box.X, box.Y, box.Width, box.Height);
    }

    private void IssueClear(uint[] pixel, bool usesClearValues)
    {
        float[] floats = Array.ConvertAll(pixel, BitConverter.UInt32BitsToSingle);
        int[] integers = Array.ConvertAll(pixel, word => (int)word);
        if (usesClearValues && !Format.IsInteger)
        {
            ClearStateCommands.ClearColor(_gl, floats[0], floats[1], floats[2], floats[3]);
            ClearStateCommands.ClearDepth(_gl, floats[0]);
            ClearStateCommands.ClearStencil(_gl, integers[1]);
            ClearCommands.Clear(_gl, BufferMask.Color | BufferMask.Depth | BufferMask.Stencil);
        }
        else if (Format.IsDepthStencil)
            ClearCommands.ClearBufferfi(_gl, GL_DEPTH_STENCIL, 0, floats[0], integers[1]);
        else if (Format.Kind == NumberKind.Signed)
            ClearCommands.ClearBufferiv(_gl, GL_COLOR, 0, integers);
        else if (Format.Kind == NumberKind.Unsigned)
            ClearCommands.ClearBufferuiv(_gl, GL_COLOR, 0, pixel);
        else
            ClearCommands.ClearBufferfv(_gl, GL_COLOR, 0, floats);
    }

    private T[] Read<T>(Rect area, int components, GLenum format, GLenum type) where T : unmanaged
    {
        T[] pixels = new T[area.Width * area.Height * components];
        fixed (T* data = pixels)
            ReadPixelsCommands.ReadPixels(_gl, area.X, area.Y, area.Width, area.Height, format, type, data);
        return pixels;
    }

    private void Expect(Box box, Source numbers) =>
        Visit(box, (x, y, z, channel) => _numbers[z, y, x, channel] = Format.Store(numbers(x, y, z, channel), channel));

    private void Compare(Box box, Source actual, Func<double, double> asRead) => Visit(box, (x, y, z, channel) =>
    {
        (double found, double expected) = (actual(x, y, z, channel), asRead(_numbers[z, y, x, channel]));
        if (found != expected)
            throw new InvalidDataException($"{Format}: channel {channel} at {x}, {y}, {z} is {found}, not {expected}");
    });

    private void Visit(Box box, Action<int, int, int, int> visit)
    {
        for (int z = box.Z; z < box.Z + box.Depth; z++)
        {
            for (int y = Math.Max(box.Y, 0); y < Math.Min(box.Y + box.Height, Bounds.Height); y++)
            {
                for (int x = Math.Max(box.X, 0); x < Math.Min(box.X + box.Width, Bounds.Width); x++)
                {
                    for (int channel = 0; channel < Format.ClientChannels; channel++)
                        visit(x, y, z, channel);
                }
            }
        }
    }
}
