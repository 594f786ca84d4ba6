namespace OpenGlClearIcd.Layer;

/// <summary>
/// Clears of buffers that take no uploads and are mapped elsewhere than the cleared range. Nothing but a clear may write to such a buffer,
/// and nothing at all may read that range (section 6.3.2), so it is written when the mapping ends.
/// </summary>
internal sealed class PendingFills
{
    private static int _total;

    private readonly List<(uint Buffer, RangeFill Fill)> _fills = [];

    /// <summary>False while the hooks need not look for a context.</summary>
    public static bool Any => Volatile.Read(ref _total) != 0;

    public void Add(uint buffer, in RangeFill fill)
    {
        lock (_fills)
            _fills.Add((buffer, fill));
        Interlocked.Increment(ref _total);
    }

    /// <summary>Writes the fills of buffers that are no longer mapped.</summary>
    /// <param name="doomed">A buffer that is about to be deleted, which would end its mapping too late.</param>
    public void Settle(LayerContext context, uint doomed = 0)
    {
        lock (_fills)
        {
            for (int i = 0; i < _fills.Count;)
            {
                // A fill that fails is dropped. At a later unmapping it would overwrite newer data.
                (uint name, RangeFill fill) = _fills[i];
                bool waits = false;
                try
                {
                    waits = !TryWrite(context, name, fill, unmaps: name == doomed);
                }
                finally
                {
                    if (waits)
                        i++;
                    else
                        RemoveAt(i);
                }
            }
        }
    }

    /// <summary>False if the buffer is still mapped.</summary>
    private static bool TryWrite(LayerContext context, uint name, in RangeFill fill, bool unmaps)
    {
        using StateChanges.Scope scope = context.Unnoticed();
        RealBuffer buffer = RealBuffer.Bind(context, name);
        if (unmaps && buffer.IsMapped)
            context.GL.glUnmapBuffer(buffer.Target);
        if (buffer.IsMapped)
            return false;
        BufferWriter.Write(context, buffer, fill.Range, fill.Texel, fill.Format.Layout.Size);
        return true;
    }

    private void RemoveAt(int index)
    {
        _fills.RemoveAt(index);
        Interlocked.Decrement(ref _total);
    }
}
