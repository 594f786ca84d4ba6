namespace OpenGlClearIcd.Driver;

/// <summary>The levels and layers of its storage that an immutable texture shows (section 8.18).</summary>
public readonly record struct ViewRange(int MinLevel, int Levels, int MinLayer, int Layers);

/// <summary>A texture object (chapter 8).</summary>
public sealed class Texture(uint name, TextureKind kind, GLApi api) : GLObject(name)
{
    /// <summary>The store of a buffer texture. A range of size 0 stands for the whole buffer.</summary>
    public IndexedBinding Buffer;

    /// <summary>The faces of each level, up to the last that has been defined. Most textures have one.</summary>
    private TextureImage?[]?[] _levels = [];

    public TextureKind Kind { get; } = kind;

    public SamplingParameters Parameters { get; set; } = new(kind, api);

    public Format BufferFormat { get => field ??= FormatTable.Get(api == GLApi.Compatibility ? GL_LUMINANCE8 : GL_R8); set; }

    public bool IsImmutable => ImmutableLevels > 0;

    public int ImmutableLevels { get; private set; }

    public ViewRange View { get; private set; }

    public int BaseLevel => Math.Min(Parameters.Integer(GL_TEXTURE_BASE_LEVEL), IsImmutable ? View.Levels - 1 : int.MaxValue);

    public TextureImage? this[int level, int face = 0] => (uint)level < _levels.Length ? _levels[level]?[face] : null;

    /// <summary>The last level of the mipmap chain that starts with <paramref name="first"/>: q in section 8.14.3.</summary>
    public int LastLevelFor(ImageSpec first) => Math.Min(
        Math.Min(BaseLevel + Kind.ChainLength(first.Bounds), IsImmutable ? View.Levels : Kind.Levels) - 1,
        Parameters.Integer(GL_TEXTURE_MAX_LEVEL));

    public void Replace(ShareGroup shared, int level, int face, TextureImage? image)
    {
        if (level >= _levels.Length)
            Array.Resize(ref _levels, level + 1);
        ref TextureImage? slot = ref (_levels[level] ??= new TextureImage?[Kind.Faces])[face];
        slot?.Texels.Dispose();
        slot = image;
        shared.ImagesChanged();
    }

    /// <summary>Replaces all images. <paramref name="images"/> holds the faces of level 0, then those of level 1, and so on.</summary>
    public void MakeImmutable(ShareGroup shared, TextureImage[] images, int immutableLevels, ViewRange view)
    {
        FreeImages();
        _levels = new TextureImage?[]?[images.Length / Kind.Faces];
        for (int level = 0; level < _levels.Length; level++)
            _levels[level] = images[(level * Kind.Faces)..((level + 1) * Kind.Faces)];
        shared.ImagesChanged();
        (ImmutableLevels, View) = (immutableLevels, view);
    }

    public void RequireMutable()
    {
        if (IsImmutable)
            throw GLException.InvalidOperation("the texture's storage is immutable");
    }

    /// <summary>A whole level, or null if it is not defined. For a cube map, the faces in the region must be defined and alike.</summary>
    public Volume? FindVolume(int level, Box? region = null)
    {
        if (Kind.Faces == 1)
            return this[level] is { } image ? new(image) : null;
        (int first, int end) = CubeFaces.ReachedBy(region);
        if (this[level, first] is not { } model)
            return null;
        for (int face = first + 1; face < end; face++)
        {
            if (this[level, face]?.Spec is not { } spec || spec.Bounds != model.Spec.Bounds || spec.Format != model.Spec.Format)
                return null;
        }
        return new(model, _levels[level]!);
    }

    /// <summary>The planes of a level: its layers, or a cube's faces.</summary>
    public Plane[] PlanesOf(int level) =>
        Kind.Faces == 1 ? this[level]!.Texels.Planes.ToArray() : Array.ConvertAll(_levels[level]!, face => face!.Texels[0]);

    /// <summary>Section 8.17.</summary>
    public bool IsMipmapComplete()
    {
        if (FindVolume(BaseLevel) is not { Bounds.IsEmpty: false } first || (!IsImmutable && LastLevelFor(first.Spec) < BaseLevel))
            return false;
        for (int level = BaseLevel + 1; level <= LastLevelFor(first.Spec); level++)
        {
            if (FindVolume(level) is not { } next || next.Format != first.Format
                || next.Bounds != Kind.Reduce(first.Bounds, level - BaseLevel))
                return false;
        }
        return true;
    }

    /// <summary>Section 8.17: whether sampling with the texture's own filters would work.</summary>
    public bool IsComplete() => Kind.HasMipmaps && Parameters.Enum(GL_TEXTURE_MIN_FILTER) is not (GL_NEAREST or GL_LINEAR)
        ? IsMipmapComplete()
        : FindVolume(BaseLevel) is { Bounds.IsEmpty: false };

    protected override void Destroy()
    {
        FreeImages();
        Assign(ref Buffer.Buffer, null);
    }

    private void FreeImages()
    {
        foreach (TextureImage?[]? level in _levels)
        {
            foreach (TextureImage? face in level ?? [])
                face?.Texels.Dispose();
        }
        _levels = [];
    }
}
