namespace OpenGlClearIcd.Driver;

/// <summary>The commands that bind a run of objects, in which an error in one does not stop the others (section 6.1.1).</summary>
public static class MultiBind
{
    public static void Each(Context gl, uint first, int count, int available, Action<int> bind)
    {
        GLException.ThrowIfNegative(count);
        if (first + count > available)
            throw GLException.InvalidOperation($"first + count is more than {available}");
        for (int i = 0; i < count; i++)
        {
            try
            {
                bind(i);
            }
            catch (GLException error)
            {
                gl.Errors.Raise(gl.Command, error);
            }
        }
    }
}
