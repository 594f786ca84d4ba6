using OpenGlClearIcd.Pixels;

namespace OpenGlClearIcd.Tests.Pixels;

/// <summary>Jobs large enough to be shared between threads, and to be streamed, give the same texels as small ones.</summary>
[NonParallelizable]
[TestFixture(Bands.SharedTraffic)]
[TestFixture(Bands.StreamingTraffic)]
internal sealed unsafe class BandsTests(long traffic) : IWorkerPool
{
    private const int Width = 1021, TexelSize = 12;

    private readonly int _height = (int)(traffic / (Width * TexelSize)) + 3;
    private Task[] _workers = [];
    private int _isInUse;

    [SetUp]
    public void UseThisPool() => (Bands.Pool, _workers) = (this, []);

    [TearDown]
    public void CheckThatItWasUsed()
    {
        Bands.Pool = null;
        Assert.That(_workers.Length > 0, Is.EqualTo((Settings.Threads ?? Environment.ProcessorCount) > 1));
    }

    [Test]
    public void Fills([Values(0, 5)] int gap, [Values(0u, 0xFF00u)] uint keep)
    {
        TexelWrite write = new(new(0x0123456789AB00EF, 0x11223344), new(keep, 0));
        Memory target = new(Width, _height, TexelSize, new(3, gap), gap);
        FillKernels.Fill(target.Rows, Width, _height, TexelSize, write);
        target.Expect((x, y) => write.ApplyTo(target[x, y]));
        target.Verify();
    }

    [Test]
    public void UploadsAndReadsAPlaneOfMixedTiles()
    {
        using ModelledPlane plane = MixedPlane(new(Width, _height), TexelSize);
        plane.Verify();
    }

    [Test]
    public void DoesMoreBoxesThanAQueueHolds()
    {
        Random random = new(1);
        PlaneStep Box(int i) => new(
            PlaneStep.Kinds.Fill, new(random.Next(Width - 70), random.Next(200), random.Next(70), random.Next(70)),
            new(new((ulong)i << 8, (ulong)i), new(i % 3 == 0 ? 0xFFul : 0, 0)));
        using ModelledPlane plane = new(new(Width, 270), TexelSize, [.. Enumerable.Range(0, 5000).Select(Box)]);
        plane.Verify();
    }

    [Test]
    public void BlitsAPlaneOfMixedTiles([Values(1, 2)] int stretch)
    {
        Rect bounds = new(Width, 200);
        using ModelledPlane source = MixedPlane(bounds, TexelSize), target = MixedPlane(bounds, TexelSize);
        BlitAxis across = new(0, Width, 0, stretch * Width), up = new(0, bounds.Height, bounds.Height, 0);
        Texel keep = new(0xFF00, 0);
        Resampler.Blit(source.Plane, target.Plane, bounds, across, up, linear: false, Conversion.OfBits(TexelSize), keep);
        target.Expect(bounds, (x, y) => source[x / stretch, bounds.Height - 1 - y] & ~keep | target[x, y] & keep);
        target.Verify();
    }

    [Test]
    public void AccumulatesAPlaneOfMixedTiles()
    {
        Rect bounds = new(Width, 200);
        TexelLayout colors = Layouts.Of(GL_RGBA8).Layout, sums = AccumulationTests.Sums;
        using ModelledPlane source = MixedPlane(bounds, colors.Size), target = MixedPlane(bounds, sums.Size);
        AccumulationTests.Check(source, target, new(3, 5, Width - 9, 190), new(colors, sums), new(1, 0.3f, 0));
    }

    [Test]
    public void FillsWritesAndReadsManySmallLayers()
    {
        const int Edge = 70, Layers = 90;
        using Image image = new(FormatTable.Get(GL_RGB32F), Edge, Edge, Layers);
        Box whole = new(Edge, Edge, Layers), part = new(1, 2, 3, Edge - 4, Edge - 5, Layers - 6);
        TexelWrite write = new(new(0x12, 0x34), new(0xFF00, 0));
        Memory noise = new(Edge, Edge * Layers, TexelSize, new(), 1), read = new(Edge, Edge * Layers, TexelSize, new(5, 3), 2);
        LayerJobs.Write(image, whole, noise.Rows, Edge * noise.Rows.Stride, Conversion.OfBits(TexelSize));
        LayerJobs.Fill(image, part, write);
        LayerJobs.Read(image, whole, read.Rows, Edge * read.Rows.Stride, Conversion.OfBits(TexelSize));
        read.Expect((x, y) => part.Contains(new(x, y % Edge, y / Edge, 1, 1, 1)) ? write.ApplyTo(noise[x, y]) : noise[x, y]);
        read.Verify();
    }

    public bool TryStart(int count, delegate* unmanaged<void*, void> work, void* argument)
    {
        if (Interlocked.Exchange(ref _isInUse, 1) == 1)
            return false;
        _workers = [.. Enumerable.Range(0, count).Select(_ => Task.Run(() => work(argument)))];
        return true;
    }

    public void Finish()
    {
        Task.WaitAll(_workers);
        _isInUse = 0;
    }

    /// <summary>It has tiles of noise, of one texel, and of noise that owes a masked write; and its fills are still queued.</summary>
    private static ModelledPlane MixedPlane(Rect bounds, int texelSize) => new(bounds, texelSize,
    [
        new(PlaneStep.Kinds.Upload, bounds, default),
        new(PlaneStep.Kinds.Fill, new(70, 30, 500, bounds.Height - 50), new(new(0x1234, 0x5678))),
        new(PlaneStep.Kinds.Fill, new(300, 60, 600, bounds.Height - 70), new(new(0x12, 0), new(0xFF00, 0xFF))),
    ]);
}
