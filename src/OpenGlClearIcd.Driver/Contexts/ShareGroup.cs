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

    public NameTable<ShaderObject> Programs => field ??= new("shader or program");

    public NameTable<SyncObject> Syncs => field ??= new("sync");

    public NameTable<DisplayList> Lists => field ??= new("display list");

    /// <summary>Changes whenever an image that could be attached is made or freed, which tells framebuffers to look again.</summary>
    public long ImageGeneration { get; private set; }

    public bool HasObjects =>
        !(Textures.IsEmpty && Buffers.IsEmpty && Renderbuffers.IsEmpty && Samplers.IsEmpty && Syncs.IsEmpty && Lists.IsEmpty
            && Programs.IsEmpty);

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
