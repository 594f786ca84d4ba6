namespace OpenGlClearIcd.Driver;

/// <summary>The objects that contexts share (chapter 5), and the lock that a command holds while it uses them.</summary>
public sealed class ShareGroup
{
    private int _contexts;

    public Lock Lock { get; } = new();

    public NameTable<Texture> Textures { get; } = new("texture");

    public NameTable<BufferObject> Buffers { get; } = new("buffer");

    public NameTable<Renderbuffer> Renderbuffers { get; } = new("renderbuffer");

    public NameTable<Sampler> Samplers => field ??= new("sampler");

    public NameTable<SyncObject> Syncs => field ??= new("sync");

    public NameTable<DisplayList> Lists => field ??= new("display list");

    /// <summary>Changes whenever an image that could be attached is made or freed, which tells framebuffers to look again.</summary>
    public long ImageGeneration { get; private set; }

    public bool HasObjects =>
        !(Textures.IsEmpty && Buffers.IsEmpty && Renderbuffers.IsEmpty && Samplers.IsEmpty && Syncs.IsEmpty && Lists.IsEmpty);

    public void ImagesChanged() => ImageGeneration++;

    public void AddContext()
    {
        lock (Lock)
            _contexts++;
    }

    /// <summary>The caller holds the lock.</summary>
    public void RemoveContext()
    {
        if (--_contexts > 0)
            return;
        Textures.DeleteAll();
        Buffers.DeleteAll();
        Renderbuffers.DeleteAll();
    }
}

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
