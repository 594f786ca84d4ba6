using System.Runtime.InteropServices;

namespace OpenGlClearIcd.Layer;

/// <summary>The driver's queries, with results as values. One that the driver refuses gives zero, and leaves an error.</summary>
public static unsafe class StateQueries
{
    public static int Integer(this RealGL gl, GLenum name) => gl.Rectangle(name).X;

    public static int Integer(this RealGL gl, GLenum name, int index)
    {
        int value = 0;
        gl.glGetIntegeri_v(name, (uint)index, &value);
        return value;
    }

    public static uint Name(this RealGL gl, GLenum binding) => (uint)gl.Integer(binding);

    public static GLenum Enum(this RealGL gl, GLenum name) => (GLenum)gl.Integer(name);

    public static bool Flag(this RealGL gl, GLenum name) => gl.Integer(name) != 0;

    public static bool IsEnabled(this RealGL gl, GLenum capability) => gl.glIsEnabled(capability) != 0;

    /// <summary>Up to four integers.</summary>
    public static Rect Rectangle(this RealGL gl, GLenum name)
    {
        Rect values = default;
        gl.glGetIntegerv(name, (int*)&values);
        return values;
    }

    /// <summary>Up to four floats.</summary>
    internal static Setting Floats(this RealGL gl, GLenum name)
    {
        float* values = stackalloc float[4] { 0, 0, 0, 0 };
        gl.glGetFloatv(name, values);
        return new(name, values[0], values[1], values[2], values[3]);
    }

    /// <summary>Up to two doubles; OpenGL ES has only floats.</summary>
    internal static Setting Doubles(this RealGL gl, GLenum name, Features features)
    {
        if (features.IsES)
            return gl.Floats(name);
        double* values = stackalloc double[2] { 0, 0 };
        gl.glGetDoublev(name, values);
        return new(name, values[0], values[1]);
    }

    public static Channels ColorMask(this RealGL gl, int drawBuffer, Features features)
    {
        int* mask = stackalloc int[4];
        if (features.Has(Feature.IndexedColorState))
            gl.glGetIntegeri_v(GL_COLOR_WRITEMASK, (uint)drawBuffer, mask); // OpenGL ES 3.0 has no glGetBooleani_v
        else
            gl.glGetIntegerv(GL_COLOR_WRITEMASK, mask);
        return ColorMasks.From(mask[0] != 0, mask[1] != 0, mask[2] != 0, mask[3] != 0);
    }

    public static int ProgramParameter(this RealGL gl, uint program, GLenum name)
    {
        int value = 0;
        gl.glGetProgramiv(program, name, &value);
        return value;
    }

    public static string? Text(this RealGL gl, GLenum name) => Marshal.PtrToStringUTF8((nint)gl.glGetString(name));

    /// <summary>The first error, with all flags reset. A lost context may report its loss without end.</summary>
    public static GLenum TakeError(this RealGL gl)
    {
        const int MostFlags = 8;
        GLenum first = gl.glGetError();
        for (int i = 0; first != GL_NO_ERROR && i < MostFlags && gl.glGetError() != GL_NO_ERROR;)
            i++;
        return first;
    }
}
