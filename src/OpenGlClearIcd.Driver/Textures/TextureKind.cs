using System.Numerics;

namespace OpenGlClearIcd.Driver;

/// <summary>A texture target, and the shape of its images.</summary>
/// <param name="Axes">How many of width, height and depth are sizes in texels, which mipmaps halve and borders widen.</param>
/// <param name="IsArray">Whether the next one counts layers.</param>
public sealed record TextureKind(
    int Index, GLenum Target, GLenum Proxy, GLenum Binding, int Axes, bool IsArray = false, GLApi Apis = GLApi.All)
{
    private static readonly TextureKind[] Kinds =
    [
        new(0, GL_TEXTURE_2D, GL_PROXY_TEXTURE_2D, GL_TEXTURE_BINDING_2D, 2),
        new(1, GL_TEXTURE_1D, GL_PROXY_TEXTURE_1D, GL_TEXTURE_BINDING_1D, 1, Apis: GLApi.Desktop),
        new(2, GL_TEXTURE_3D, GL_PROXY_TEXTURE_3D, GL_TEXTURE_BINDING_3D, 3),
        new(3, GL_TEXTURE_1D_ARRAY, GL_PROXY_TEXTURE_1D_ARRAY, GL_TEXTURE_BINDING_1D_ARRAY, 1, IsArray: true, GLApi.Desktop),
        new(4, GL_TEXTURE_2D_ARRAY, GL_PROXY_TEXTURE_2D_ARRAY, GL_TEXTURE_BINDING_2D_ARRAY, 2, IsArray: true),
        new(5, GL_TEXTURE_RECTANGLE, GL_PROXY_TEXTURE_RECTANGLE, GL_TEXTURE_BINDING_RECTANGLE, 2, Apis: GLApi.Desktop),
        new(6, GL_TEXTURE_CUBE_MAP, GL_PROXY_TEXTURE_CUBE_MAP, GL_TEXTURE_BINDING_CUBE_MAP, 2),
        new(7, GL_TEXTURE_CUBE_MAP_ARRAY, GL_PROXY_TEXTURE_CUBE_MAP_ARRAY, GL_TEXTURE_BINDING_CUBE_MAP_ARRAY, 2, IsArray: true),
        new(8, GL_TEXTURE_2D_MULTISAMPLE, GL_PROXY_TEXTURE_2D_MULTISAMPLE, GL_TEXTURE_BINDING_2D_MULTISAMPLE, 2),
        new(9, GL_TEXTURE_2D_MULTISAMPLE_ARRAY, GL_PROXY_TEXTURE_2D_MULTISAMPLE_ARRAY, GL_TEXTURE_BINDING_2D_MULTISAMPLE_ARRAY, 2,
            IsArray: true),
        new(10, GL_TEXTURE_BUFFER, GL_NONE, GL_TEXTURE_BINDING_BUFFER, 1),
    ];

    public static ReadOnlySpan<TextureKind> All => Kinds;

    /// <summary>The N of the glTexImageND that makes its images.</summary>
    public int Dimensions => Axes + (IsArray ? 1 : 0);

    public bool IsBuffer => Target == GL_TEXTURE_BUFFER;

    public bool IsMultisample => Target is GL_TEXTURE_2D_MULTISAMPLE or GL_TEXTURE_2D_MULTISAMPLE_ARRAY;

    /// <summary>Whether images come from pixels, as opposed to samples or a buffer object.</summary>
    public bool TakesPixels => !IsBuffer && !IsMultisample;

    public bool HasMipmaps => TakesPixels && Target != GL_TEXTURE_RECTANGLE;

    public bool IsCubeShaped => Target is GL_TEXTURE_CUBE_MAP or GL_TEXTURE_CUBE_MAP_ARRAY;

    /// <summary>Whether an attachment can be layered.</summary>
    public bool HasLayers => IsArray || Axes == 3 || Faces > 1;

    public bool AllowsCompression => Axes == 2 && HasMipmaps;

    public int Faces => Target == GL_TEXTURE_CUBE_MAP ? 6 : 1;

    public int MaxSize => Axes == 3 ? Limits.Texture3DSize : Limits.ImageSize;

    public int Levels => HasMipmaps ? BitOperations.Log2((uint)MaxSize) + 1 : 1;

    public static TextureKind? Find(GLenum target, GLApi api)
    {
        foreach (TextureKind kind in Kinds)
        {
            if (kind.Target == target && (kind.Apis & api) != 0)
                return kind;
        }
        return null;
    }

    public static TextureKind Require(GLenum target, GLApi api) => Find(target, api) ?? throw GLException.InvalidEnum(target);

    public static TextureKind? FindProxy(GLenum proxy, GLApi api) =>
        api == GLApi.ES || proxy == GL_NONE ? null : Array.Find(Kinds, kind => kind.Proxy == proxy);

    public static int? FaceOf(GLenum target) =>
        target is >= GL_TEXTURE_CUBE_MAP_POSITIVE_X and <= GL_TEXTURE_CUBE_MAP_NEGATIVE_Z
            ? (int)(target - GL_TEXTURE_CUBE_MAP_POSITIVE_X)
            : null;

    /// <summary>The box of an image with the given sizes, which include the border.</summary>
    public Box BoundsOf(int width, int height, int depth, int border) =>
        new(-border, Axes > 1 ? -border : 0, Axes > 2 ? -border : 0, width, height, depth);

    /// <summary>The bounds of the mipmap that is <paramref name="levels"/> further down.</summary>
    public Box Reduce(Box bounds, int levels)
    {
        int Halved(int size, int start) => Math.Max(1, (size + 2 * start) >> levels) - 2 * start;
        return bounds with
        {
            Width = Halved(bounds.Width, bounds.X),
            Height = Axes > 1 ? Halved(bounds.Height, bounds.Y) : bounds.Height,
            Depth = Axes > 2 ? Halved(bounds.Depth, bounds.Z) : bounds.Depth,
        };
    }

    /// <summary>The length of the whole mipmap chain that starts at these bounds.</summary>
    public int ChainLength(Box bounds)
    {
        int largest = Math.Max(bounds.Width, Math.Max(Axes > 1 ? bounds.Height : 0, Axes > 2 ? bounds.Depth : 0));
        return HasMipmaps ? BitOperations.Log2((uint)Math.Max(largest + 2 * bounds.X, 1)) + 1 : 1;
    }
}
