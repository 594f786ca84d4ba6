namespace OpenGlClearIcd.Driver;

/// <summary>Holds a context's share group and drawables for one command. They are always taken in the same order.</summary>
public readonly ref struct ObjectLock : IDisposable
{
    private readonly Lock _group;
    private readonly Lock? _first, _second;

    public ObjectLock(ShareGroup group, Drawable? draw, Drawable? read)
    {
        (draw, read) = draw == read ? (draw, null) : draw?.Serial < read?.Serial ? (draw, read) : (read, draw);
        (_group, _first, _second) = (group.Lock, draw?.Lock, read?.Lock);
        _group.Enter();
        _first?.Enter();
        _second?.Enter();
    }

    public void Dispose()
    {
        _second?.Exit();
        _first?.Exit();
        _group.Exit();
    }
}
