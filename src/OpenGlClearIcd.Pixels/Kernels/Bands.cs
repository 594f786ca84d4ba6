using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace OpenGlClearIcd.Pixels;

/// <summary>Whether stores go through the cache, or past it.</summary>
internal enum StoreMode { Cached, Streaming }

/// <summary>Work on rows, any band of which can be done without the others. It must not throw.</summary>
internal interface IBandJob
{
    void Run(int y, int height, StoreMode mode);
}

/// <param name="Traffic">The bytes that a job reads and writes.</param>
/// <param name="Effort">About how many times as long as copying those bytes it takes.</param>
internal readonly record struct JobSize(long Traffic, int Effort = 1)
{
    public long Work => Traffic * Effort;

    /// <summary>For a job whose bands may depend on each other: it counts as too small to share.</summary>
    public JobSize AloneIf(bool isAlone) => isAlone ? this with { Effort = 0 } : this;
}

/// <summary>Threads that can help with one job at a time.</summary>
public unsafe interface IWorkerPool
{
    /// <summary>Invites up to <paramref name="count"/> threads to call <paramref name="work"/>. False if none can help now.</summary>
    bool TryStart(int count, delegate* unmanaged<void*, void> work, void* argument);

    /// <summary>Withdraws the invitations that no thread has taken, and waits for the threads that took one.</summary>
    void Finish();
}

/// <summary>
/// Runs a job as its size deserves: past the cache if it would not fit, and on several threads if that repays waking them. Threads
/// claim bands one at a time, so the caller does all that no worker turns up for, as in a forked child.
/// </summary>
public static unsafe class Bands
{
    /// <summary>Well past the last-level cache of a desktop processor, where caching the result would only evict all else.</summary>
    internal const long StreamingTraffic = 48 << 20;

    /// <summary>A smaller job is over before a worker has woken.</summary>
    internal const long SharedTraffic = 3 << 20;

    private const long BandTraffic = 512 << 10;

    /// <summary>A few threads use all the bandwidth that memory has.</summary>
    private const int DefaultThreads = 4;

    /// <summary>As many as there can be threads.</summary>
    private const int MostShares = 8;

    /// <summary>The library that has a pool puts it here. Without one, the caller does all the work.</summary>
    public static IWorkerPool? Pool { get; set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static void Run<TJob>(TJob job, int height, JobSize size) where TJob : struct, IBandJob
    {
        if (size.Work >= SharedTraffic)
            RunLarge(job, height, size);
        else if (size.Traffic > 0)
            job.Run(0, height, StoreMode.Cached);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void RunLarge<TJob>(TJob job, int height, JobSize size) where TJob : struct, IBandJob
    {
        StoreMode mode = size.Traffic >= StreamingTraffic ? StoreMode.Streaming : StoreMode.Cached;
        int workers = (Settings.Threads ?? Math.Min(Environment.ProcessorCount, DefaultThreads)) - 1;

        // The job stays on this stack, where it cannot move, until the last worker has left it.
        int bandHeight = (int)Math.Max(height * BandTraffic / size.Work, 1);
        SharedJob shared = new(&RunBand<TJob>, Unsafe.AsPointer(ref job), height, bandHeight, workers + 1, mode);
        if (workers == 0 || height == 1 || Pool is not { } pool || !pool.TryStart(workers, &Help, &shared))
        {
            job.Run(0, height, mode);
            return;
        }
        try
        {
            shared.RunUnclaimedBands(0);
        }
        finally
        {
            pool.Finish();
        }
    }

    private static void RunBand<TJob>(void* job, int y, int height, StoreMode mode) where TJob : struct, IBandJob =>
        Unsafe.AsRef<TJob>(job).Run(y, height, mode);

    [UnmanagedCallersOnly]
    private static void Help(void* shared) => ((SharedJob*)shared)->Help();

    /// <summary>
    /// Each thread has a share of the rows, and goes on to those of the others when it has done its own. So from job to job a row
    /// tends to stay with one processor, whose caches have it.
    /// </summary>
    private struct SharedJob(
        delegate*<void*, int, int, StoreMode, void> run, void* job, int height, int bandHeight, int threads, StoreMode mode)
    {
        private readonly int _shares = Math.Min(threads, MostShares);
        private fixed int _claimed[MostShares];
        private int _helpers;

        public void Help() => RunUnclaimedBands(Interlocked.Increment(ref _helpers));

        public void RunUnclaimedBands(int thread)
        {
            for (int i = 0; i < _shares; i++)
            {
                int share = (thread + i) % _shares, start = StartOf(share), end = StartOf(share + 1);
                for (int y; (y = start + Interlocked.Add(ref _claimed[share], bandHeight) - bandHeight) < end;)
                    run(job, y, Math.Min(bandHeight, end - y), mode);
            }
        }

        private readonly int StartOf(int share) => (int)((long)height * share / _shares);
    }
}
