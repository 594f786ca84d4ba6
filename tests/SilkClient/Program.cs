// Clears through Silk.NET, so that the driver's runtime runs inside another .NET process. Both collect garbage and handle faults.
using System.Runtime.InteropServices;
using Silk.NET.OpenGL;

const int Surfaceless = 0x31DD, OpenGLApi = 0x30A2;
nint display = Egl.eglGetPlatformDisplay(Surfaceless, 0, 0);
if (Egl.eglInitialize(display, 0, 0) == 0 || Egl.eglBindAPI(OpenGLApi) == 0
    || Egl.eglMakeCurrent(display, 0, 0, Egl.eglCreateContext(display, 0, 0, 0)) == 0)
    return 1;

using GL gl = GL.GetApi(Egl.eglGetProcAddress);
gl.BindFramebuffer(FramebufferTarget.Framebuffer, gl.GenFramebuffer());
Thread collector = new(() =>
{
    for (int round = 0; round < 50; round++)
        GC.Collect();
});
collector.Start();
byte[] pixel = new byte[4];
for (int round = 0; round < 50_000; round++)
{
    uint texture = gl.CreateTexture(TextureTarget.Texture2D);
    gl.TextureStorage2D(texture, 1, SizedInternalFormat.Rgba8, 4, 4);
    gl.FramebufferTexture(FramebufferTarget.Framebuffer, FramebufferAttachment.ColorAttachment0, texture, 0);
    gl.ClearColor(1, .4f, 0, 1);
    gl.Clear(ClearBufferMask.ColorBufferBit);
    gl.ReadPixels(0, 0, 1, 1, PixelFormat.Rgba, PixelType.UnsignedByte, pixel.AsSpan());
    gl.DeleteTexture(texture);
}
collector.Join();

try
{
    // The host's SIGSEGV handler must still turn this into an exception.
    return args.FirstOrDefault()!.Length;
}
catch (NullReferenceException)
{
    Console.WriteLine($"{gl.GetStringS(StringName.Renderer)} {Convert.ToHexString(pixel, 0, 3)}");
    return 0;
}

internal static partial class Egl
{
    private const string Library = "libEGL.so.1";

    [LibraryImport(Library)]
    public static partial nint eglGetPlatformDisplay(int platform, nint native, nint attributes);

    [LibraryImport(Library)]
    public static partial int eglInitialize(nint display, nint major, nint minor);

    [LibraryImport(Library)]
    public static partial int eglBindAPI(int api);

    [LibraryImport(Library)]
    public static partial nint eglCreateContext(nint display, nint config, nint share, nint attributes);

    [LibraryImport(Library)]
    public static partial int eglMakeCurrent(nint display, nint draw, nint read, nint context);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial nint eglGetProcAddress(string name);
}
