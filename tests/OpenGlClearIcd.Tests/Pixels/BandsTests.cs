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
        Rect bounds = new(Width, _height);
        using ModelledPlane plane = new(bounds, TexelSize,
        [
            new(PlaneStep.Kinds.Upload, bounds, default),
            new(PlaneStep.Kinds.Fill, new(70, 30, 500, _height - 50), new(new(0x1234, 0x5678))),
            new(PlaneStep.Kinds.Fill, new(300, 100, 600, _height - 110), new(new(0x12, 0), new(0xFF00, 0xFF))),
        ]);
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
}
