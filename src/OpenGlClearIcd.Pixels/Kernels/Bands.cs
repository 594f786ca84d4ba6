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

    /// <summary>The library that has a pool puts it here. Without one, the caller does all the work.</summary>
    public static IWorkerPool? Pool { get; set; }

    /// <param name="traffic">The bytes that the whole job reads and writes.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static void Run<TJob>(TJob job, int height, long traffic) where TJob : struct, IBandJob
    {
        if (traffic >= SharedTraffic)
            RunLarge(job, height, traffic);
        else if (traffic > 0)
            job.Run(0, height, StoreMode.Cached);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void RunLarge<TJob>(TJob job, int height, long traffic) where TJob : struct, IBandJob
    {
        StoreMode mode = traffic >= StreamingTraffic ? StoreMode.Streaming : StoreMode.Cached;
        int workers = (Settings.Threads ?? Math.Min(Environment.ProcessorCount, DefaultThreads)) - 1;

        // The job stays on this stack, where it cannot move, until the last worker has left it.
        SharedJob shared = new(&RunBand<TJob>, Unsafe.AsPointer(ref job), height, (int)Math.Max(height * BandTraffic / traffic, 1), mode);
        if (workers == 0 || Pool is not { } pool || !pool.TryStart(workers, &Help, &shared))
        {
            job.Run(0, height, mode);
            return;
        }
        try
        {
            shared.RunUnclaimedBands();
        }
        finally
        {
            pool.Finish();
        }
    }

    private static void RunBand<TJob>(void* job, int y, int height, StoreMode mode) where TJob : struct, IBandJob =>
        Unsafe.AsRef<TJob>(job).Run(y, height, mode);

    [UnmanagedCallersOnly]
    private static void Help(void* shared) => ((SharedJob*)shared)->RunUnclaimedBands();

    private struct SharedJob(delegate*<void*, int, int, StoreMode, void> run, void* job, int height, int bandHeight, StoreMode mode)
    {
        private int _claimed;

        public void RunUnclaimedBands()
        {
            for (int y; (y = Interlocked.Add(ref _claimed, bandHeight) - bandHeight) < height;)
                run(job, y, Math.Min(bandHeight, height - y), mode);
        }
    }
}
