using System.Numerics;

namespace OpenGlClearIcd.Driver;

/// <summary>glPixelTransfer and glPixelMap (section 8.4.3).</summary>
[Commands]
public static unsafe class PixelTransferCommands
{
    [Listed, Implements(GLCommand.glPixelTransferi, GLCommand.glPixelTransferf)]
    public static void PixelTransfer(Context gl, GLenum pname, Numbers value) => gl.Transfer[pname] = pname switch
    {
        GL_MAP_COLOR or GL_MAP_STENCIL => value[0] != 0 ? 1 : 0,
        GL_INDEX_SHIFT or GL_INDEX_OFFSET => value.AsInteger(),
        _ => Driver.PixelTransfer.IsMode(pname) ? value[0] : throw GLException.InvalidEnum(pname),
    };

    public static void PixelMapfv(Context gl, GLenum map, int size, float* values) => SetMap(gl, map, size, values, 1);

    public static void PixelMapuiv(Context gl, GLenum map, int size, uint* values) => SetMap(gl, map, size, values, uint.MaxValue);

    public static void PixelMapusv(Context gl, GLenum map, int size, ushort* values) => SetMap(gl, map, size, values, ushort.MaxValue);

    public static void GetPixelMapfv(Context gl, GLenum map, float* values) => GetnPixelMapfv(gl, map, int.MaxValue, values);

    public static void GetPixelMapuiv(Context gl, GLenum map, uint* values) => GetnPixelMapuiv(gl, map, int.MaxValue, values);

    public static void GetPixelMapusv(Context gl, GLenum map, ushort* values) => GetnPixelMapusv(gl, map, int.MaxValue, values);

    [Implements(GLCommand.glGetnPixelMapfvARB)]
    public static void GetnPixelMapfv(Context gl, GLenum map, int capacity, float* values) => GetMap(gl, map, capacity, values, 1);

    [Implements(GLCommand.glGetnPixelMapuivARB)]
    public static void GetnPixelMapuiv(Context gl, GLenum map, int capacity, uint* values) =>
        GetMap(gl, map, capacity, values, uint.MaxValue);

    [Implements(GLCommand.glGetnPixelMapusvARB)]
    public static void GetnPixelMapusv(Context gl, GLenum map, int capacity, ushort* values) =>
        GetMap(gl, map, capacity, values, ushort.MaxValue);

    private static bool HoldsColors(GLenum map) =>
        Driver.PixelTransfer.IsMap(map) ? map >= GL_PIXEL_MAP_I_TO_R : throw GLException.InvalidEnum(map);

    /// <param name="one">The value of <typeparamref name="T"/> that stands for a colour component of 1.</param>
    private static void SetMap<T>(Context gl, GLenum map, int size, T* pointer, double one) where T : unmanaged, INumber<T>
    {
        bool holdsColors = HoldsColors(map);
        if (size is < 1 or > Limits.PixelMapSize || (map <= GL_PIXEL_MAP_I_TO_A && !BitOperations.IsPow2(size)))
            throw GLException.InvalidValue($"{size} is not a valid size for {map.Name()}");
        Span<T> given = ClientMemory.Span<T>(PixelPointer.ForUnpacking(gl, pointer).Resolve(size * sizeof(T), sizeof(T)), size);
        double[] values = new double[size];
        for (int i = 0; i < size; i++)
            values[i] = holdsColors ? TexelValue.Saturate(double.CreateChecked(given[i]) / one) : double.CreateChecked(given[i]);
        gl.Lists.CompileOrRun(gl.Command, gl => gl.Transfer.SetMap(map, values));
    }

    private static void GetMap<T>(Context gl, GLenum map, int capacity, T* pointer, double one) where T : unmanaged, INumber<T>
    {
        double scale = HoldsColors(map) ? one : 1;
        double[] values = gl.Transfer.Map(map);
        T* target = (T*)PixelPointer.ForPacking(gl, pointer, capacity).Resolve(values.Length * sizeof(T), sizeof(T));
        for (int i = 0; i < values.Length && target != null; i++)
            target[i] = T.CreateSaturating(one == 1 ? values[i] : Math.Round(values[i] * scale));
    }
}
