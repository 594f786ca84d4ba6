namespace OpenGlClearIcd.Driver;

/// <summary>A fence. Commands are complete when they return, so it is signalled from the start.</summary>
public sealed class SyncObject(uint name) : GLObject(name);

/// <summary>Sync objects (section 4.1). A GLsync is a name, never a pointer, so a stale or invented one is harmless.</summary>
[Commands]
public static unsafe class SyncCommands
{
    private const uint FlushCommandsBit = 1;

    public static nint FenceSync(Context gl, GLenum condition, uint flags)
    {
        Check.OneOf(condition, [GL_SYNC_GPU_COMMANDS_COMPLETE]);
        Check.Index(flags, 1);
        return (nint)gl.Shared.Syncs.Create(name => new(name));
    }

    public static bool IsSync(Context gl, nint sync) => Find(gl, sync) is not null;

    public static void DeleteSync(Context gl, nint sync)
    {
        if (sync != 0)
            gl.Shared.Syncs.DeleteRange(Require(gl, sync).Name, 1);
    }

    [FailsWith((long)GL_WAIT_FAILED)]
    public static GLenum ClientWaitSync(Context gl, nint sync, uint flags, ulong timeout)
    {
        Require(gl, sync);
        return (flags & ~FlushCommandsBit) == 0 ? GL_ALREADY_SIGNALED : throw GLException.InvalidValue("flags has unknown bits");
    }

    public static void WaitSync(Context gl, nint sync, uint flags, ulong timeout)
    {
        Require(gl, sync);
        if (flags != 0 || timeout != ulong.MaxValue)
            throw GLException.InvalidValue("flags must be 0, and timeout GL_TIMEOUT_IGNORED");
    }

    public static void GetSynciv(Context gl, nint sync, GLenum pname, int count, Answer length, Answer answer)
    {
        Require(gl, sync);
        GLException.ThrowIfNegative(count);
        answer.Limited(count).Set(pname switch
        {
            GL_OBJECT_TYPE => GL_SYNC_FENCE,
            GL_SYNC_STATUS => GL_SIGNALED,
            GL_SYNC_CONDITION => GL_SYNC_GPU_COMMANDS_COMPLETE,
            GL_SYNC_FLAGS => GL_NONE,
            _ => throw GLException.InvalidEnum(pname),
        });
        length.Set(Math.Min(count, 1));
    }

    internal static SyncObject Require(Context gl, nint sync) =>
        Find(gl, sync) ?? throw GLException.InvalidValue("sync is not a sync object");

    private static SyncObject? Find(Context gl, nint sync) => (nuint)sync <= uint.MaxValue ? gl.Shared.Syncs.Find((uint)sync) : null;
}
