using System.Runtime.CompilerServices;

namespace OpenGlClearIcd.Driver;

/// <summary>The pack or unpack modes of glPixelStore (tables 8.1 and 18.1), with their initial values.</summary>
public struct PixelStore()
{
    public int SwapBytes, LsbFirst, RowLength, SkipRows, SkipPixels, Alignment = 4, ImageHeight, SkipImages;
    public int BlockWidth, BlockHeight, BlockDepth, BlockSize;

    /// <summary>The mode that <paramref name="pname"/> names, or a null reference.</summary>
    public static ref int Find(Context gl, GLenum pname)
    {
        switch (pname)
        {
            case GL_PACK_ROW_LENGTH: return ref gl.Pack.RowLength;
            case GL_PACK_SKIP_ROWS: return ref gl.Pack.SkipRows;
            case GL_PACK_SKIP_PIXELS: return ref gl.Pack.SkipPixels;
            case GL_PACK_ALIGNMENT: return ref gl.Pack.Alignment;
            case GL_UNPACK_ROW_LENGTH: return ref gl.Unpack.RowLength;
            case GL_UNPACK_SKIP_ROWS: return ref gl.Unpack.SkipRows;
            case GL_UNPACK_SKIP_PIXELS: return ref gl.Unpack.SkipPixels;
            case GL_UNPACK_ALIGNMENT: return ref gl.Unpack.Alignment;
            case GL_UNPACK_IMAGE_HEIGHT: return ref gl.Unpack.ImageHeight;
            case GL_UNPACK_SKIP_IMAGES: return ref gl.Unpack.SkipImages;
        }
        switch (gl.IsES ? GL_NONE : pname)
        {
            case GL_PACK_SWAP_BYTES: return ref gl.Pack.SwapBytes;
            case GL_PACK_LSB_FIRST: return ref gl.Pack.LsbFirst;
            case GL_PACK_IMAGE_HEIGHT: return ref gl.Pack.ImageHeight;
            case GL_PACK_SKIP_IMAGES: return ref gl.Pack.SkipImages;
            case GL_PACK_COMPRESSED_BLOCK_WIDTH: return ref gl.Pack.BlockWidth;
            case GL_PACK_COMPRESSED_BLOCK_HEIGHT: return ref gl.Pack.BlockHeight;
            case GL_PACK_COMPRESSED_BLOCK_DEPTH: return ref gl.Pack.BlockDepth;
            case GL_PACK_COMPRESSED_BLOCK_SIZE: return ref gl.Pack.BlockSize;
            case GL_UNPACK_SWAP_BYTES: return ref gl.Unpack.SwapBytes;
            case GL_UNPACK_LSB_FIRST: return ref gl.Unpack.LsbFirst;
            case GL_UNPACK_COMPRESSED_BLOCK_WIDTH: return ref gl.Unpack.BlockWidth;
            case GL_UNPACK_COMPRESSED_BLOCK_HEIGHT: return ref gl.Unpack.BlockHeight;
            case GL_UNPACK_COMPRESSED_BLOCK_DEPTH: return ref gl.Unpack.BlockDepth;
            case GL_UNPACK_COMPRESSED_BLOCK_SIZE: return ref gl.Unpack.BlockSize;
            default: return ref Unsafe.NullRef<int>();
        }
    }

    /// <summary>The modes in units of blocks. Each applies only once the block's size along its axis is set (section 8.7).</summary>
    public readonly PixelStore ForBlocks()
    {
        if (BlockSize == 0)
            return new() { Alignment = 1 };
        if ((BlockWidth != 0 && SkipPixels % BlockWidth != 0) || (BlockHeight != 0 && SkipRows % BlockHeight != 0))
            throw GLException.InvalidOperation("the skipped pixels or rows are not whole blocks");
        static int Blocks(int texels, int edge) => edge == 0 ? 0 : (int)((texels + (long)edge - 1) / edge);
        return new()
        {
            Alignment = 1,
            RowLength = Blocks(RowLength, BlockWidth),
            SkipPixels = Blocks(SkipPixels, BlockWidth),
            SkipRows = Blocks(SkipRows, BlockHeight),
            ImageHeight = Blocks(ImageHeight, BlockHeight),
            SkipImages = Blocks(SkipImages, BlockDepth),
        };
    }
}
