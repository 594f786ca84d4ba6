using static OpenGlClearIcd.Cli.Cases.Catalogue;
using static OpenGlClearIcd.Cli.Cases.Clearing;
using static OpenGlClearIcd.GLCommand;

namespace OpenGlClearIcd.Cli.Cases;

/// <summary>The clears of textures and buffer objects, which take their value from client memory.</summary>
internal static class DataCases
{
    private static readonly GLenum[] Targets =
    [
        GL_TEXTURE_1D, GL_TEXTURE_1D_ARRAY, GL_TEXTURE_RECTANGLE, GL_TEXTURE_2D_ARRAY, GL_TEXTURE_3D, GL_TEXTURE_CUBE_MAP,
        GL_TEXTURE_CUBE_MAP_ARRAY, GL_TEXTURE_2D_MULTISAMPLE, GL_TEXTURE_2D_MULTISAMPLE_ARRAY,
    ];

    public static void AddTo(Catalogue list)
    {
        Textures(list);
        Buffers(list);
    }

    private static void Textures(Catalogue list)
    {
        foreach (Format format in list.FormatsFor(FormatUses.Texture))
        {
            Case c = list.Add("textures", $"{format}");
            Operand texture = c.Texture(format);
            c.ClearTexture(texture, Data(format, Paint.Plain)).ClearTexture(texture, Data(format, Paint.Extreme), new(InnerBox, 0, 1));
            if (format is { IsColor: true, IsInteger: false } && !c.IsES)
                c.ClearTexture(texture, FloatData(Paint.Plain));
            c.ClearTexture(texture, Data(format, null));
        }
        foreach (GLenum target in Targets)
        {
            Case c = list.Add("textures", target.Name());
            Operand texture = c.Texture(Rgba8, target);
            Box all = Objects.Extent(target), part = new(2, all.Height / 2, all.Depth / 2, 5, (all.Height + 2) / 3, (all.Depth + 2) / 3);
            c.ClearTexture(texture, Data(Rgba8, Paint.Plain)).ClearTexture(texture, Data(Rgba8, Paint.Extreme), part);
        }

        Case level = list.Add("textures", "level 1");
        level.ClearTexture(level.Storage(Rgba8), Data(Rgba8, Paint.Plain), level: 1);

        Case state = list.Add("textures", "under a scissor box and a mask, which do not apply");
        Operand masked = state.Texture(Rgba8);
        state.Scissor(InnerBox).MaskPart(Rgba8).ClearTexture(masked, Data(Rgba8, Paint.Plain));

        Case discard = list.Add("textures", "under rasterizer discard, which does not apply");
        Operand discarded = discard.Texture(Rgba8);
        discard.Enable(GL_RASTERIZER_DISCARD).ClearTexture(discarded, Data(Rgba8, Paint.Plain));

        Case unpack = list.Add("textures", "under an unpack buffer and row length, which do not apply");
        Operand unpacked = unpack.Texture(Rgba8);
        unpack.Do(glBindBuffer, GL_PIXEL_UNPACK_BUFFER, unpack.Buffer(64));
        unpack.Do(glPixelStorei, GL_UNPACK_ROW_LENGTH, 5).Undo(glPixelStorei, GL_UNPACK_ROW_LENGTH, 0);
        unpack.ClearTexture(unpacked, Data(Rgba8, Paint.Plain), new(InnerBox, 0, 1));
    }

    private static void Buffers(Catalogue list)
    {
        foreach (Format format in list.FormatsFor(FormatUses.Buffer))
        {
            int size = format.Layout.Size;
            Case c = list.Add("buffers", $"{format}");
            c.Buffer(37 * size);
            c.Do(glClearBufferSubData, [GL_ARRAY_BUFFER, format.Name, 3 * size, 29 * size, .. Data(format, Paint.Extreme)]);
            Operand[] plain = format.IsInteger ? Data(format, Paint.Plain) : FloatData(Paint.Plain);
            c.Do(glClearBufferData, [GL_ARRAY_BUFFER, format.Name, .. plain]);
            c.Do(glClearBufferData, [GL_ARRAY_BUFFER, format.Name, .. Data(format, null)]);
        }

        foreach (Format format in Array.ConvertAll([GL_RGBA8, GL_RGBA16, GL_RGBA32F], FormatTable.Get))
        {
            Case c = list.Add("buffers", $"{format} from GL_BGRA");
            Operand[] data = [GL_BGRA, GL_UNSIGNED_BYTE, new byte[] { 0x10, 0x50, 0x90, 0xD0 }];
            c.Buffer(256);
            c.Do(glClearBufferSubData, [GL_ARRAY_BUFFER, format.Name, 32, 128, .. data]);
            c.Do(glClearBufferData, [GL_ARRAY_BUFFER, format.Name, .. data]);
        }

        Case named = list.Add("buffers", "named, while another buffer is bound");
        Operand buffer = named.Buffer(256);
        named.Buffer(256);
        named.Do(glClearNamedBufferSubData, [buffer, GL_RGBA8, 12, 100, .. Data(Rgba8, Paint.Extreme)]);
        named.Do(glClearNamedBufferData, [buffer, GL_RGBA8, .. Data(Rgba8, Paint.Plain)]);
    }
}
