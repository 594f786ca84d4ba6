using OpenGlClearIcd.Clears;
using OpenGlClearIcd.Driver;

namespace OpenGlClearIcd.Tests.Pixels;

/// <summary>What the driver takes from its host: memory, threads, and time in the garbage collector.</summary>
internal static unsafe class FootprintTests
{
    [TestCaseSource(typeof(CProgram), nameof(CProgram.CasesIn), new object[] { "tests/c/performance" })]
    public static void Holds(string source, string name) =>
        GLStack.Driver.Run(CProgram.Build(source, "-lGL", "-lEGL", "-lm", "-pthread"), name).AssertSuccess();

    [Test]
    public static void TheLibraryIsUnder6MB() =>
        Assert.That(new FileInfo(Repository.Artifact("linux-x64/driver/libGL.so.1")).Length, Is.LessThan(6_000_000));

    [Test]
    [NonParallelizable] // other tests would push the converters out of their cache
    public static void ClearsAndReadsAllocateNothingManaged()
    {
        using Context gl = new(new(GLApi.Compatibility));
        Span<uint> textures = stackalloc uint[2], framebuffer = stackalloc uint[1], buffer = stackalloc uint[1];
        TextureCommands.CreateTextures(gl, GL_TEXTURE_2D, textures);
        TexStorageCommands.TexStorage2D(gl, new(textures[0]), 1, GL_RGBA8, 200, 150);
        TexStorageCommands.TexStorage2D(gl, new(textures[1]), 1, GL_DEPTH24_STENCIL8, 200, 150);
        FramebufferCommands.CreateFramebuffers(gl, framebuffer);
        FramebufferCommands.BindFramebuffer(gl, GL_FRAMEBUFFER, framebuffer[0]);
        AttachCommands.FramebufferTexture(gl, new(GL_FRAMEBUFFER), GL_COLOR_ATTACHMENT0, textures[0], 0);
        AttachCommands.FramebufferTexture(gl, new(GL_FRAMEBUFFER), GL_DEPTH_STENCIL_ATTACHMENT, textures[1], 0);
        BufferCommands.CreateBuffers(gl, buffer);
        BufferDataCommands.BufferData(gl, new(buffer[0]), 4096, null, GL_DYNAMIC_READ);
        byte[] pixels = new byte[200 * 150 * 16];

        ClearAndRead(gl, textures[0], buffer[0], pixels, 0); // the first time makes formats and converters
        long before = GC.GetAllocatedBytesForCurrentThread();
        for (int value = 1; value <= 10; value++)
            ClearAndRead(gl, textures[0], buffer[0], pixels, value);
        Assert.That(GC.GetAllocatedBytesForCurrentThread() - before, Is.Zero);
        Assert.That(pixels[0], Is.EqualTo(10));
    }

    private static void ClearAndRead(Context gl, uint texture, uint buffer, byte[] pixels, int value)
    {
        fixed (byte* start = pixels)
        {
            ClearStateCommands.ClearColor(gl, value / 255f, 0, 1, 1);
            ClearCommands.Clear(gl, BufferMask.Color | BufferMask.Depth | BufferMask.Stencil);
            ClearCommands.ClearBufferfi(gl, GL_DEPTH_STENCIL, 0, 0.5f, value);
            DataClearCommands.ClearTexSubImage(gl, texture, 0, 30, 40, 0, 100, 90, 1, GL_RGBA, GL_UNSIGNED_BYTE, &value);
            DataClearCommands.ClearBufferData(gl, new(buffer), GL_R32F, GL_RED, GL_INT, &value);
            BlitCommands.BlitFramebuffer(gl, 20, 30, 60, 60, 100, 100, 180, 140, BufferMask.Color, GL_LINEAR);
            ReadPixelsCommands.ReadPixels(gl, 0, 0, 200, 150, GL_DEPTH_COMPONENT, GL_FLOAT, start);
            ReadPixelsCommands.ReadPixels(gl, 0, 0, 200, 150, GL_RGB, GL_UNSIGNED_SHORT_5_6_5, start);
            ReadPixelsCommands.ReadPixels(gl, 0, 0, 200, 150, GL_BGRA, GL_FLOAT, start);
            GetTexImageCommands.GetnTexImage(gl, new(texture), 0, GL_RGBA, GL_UNSIGNED_BYTE, pixels.Length, start);
        }
    }
}
