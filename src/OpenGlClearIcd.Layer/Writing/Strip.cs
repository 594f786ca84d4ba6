namespace OpenGlClearIcd.Layer;

/// <summary>One image of a <see cref="Strip"/>, full of one texel.</summary>
/// <param name="Storage">The internal format that is asked for.</param>
internal readonly record struct StripImage(GLenum Storage, ClientFormat Client, Texel Texel)
{
    public GLenum Point => Client.Format switch
    {
        GL_DEPTH_STENCIL => GL_DEPTH_STENCIL_ATTACHMENT,
        GL_DEPTH_COMPONENT => GL_DEPTH_ATTACHMENT,
        _ => GL_COLOR_ATTACHMENT0,
    };
}

/// <summary>
/// A framebuffer of a few rows to blit from. Most programs clear to the same values in every frame, so it is kept. Its images have no
/// names, and <see cref="NameHooks"/> gives up its own as soon as the program uses that.
/// </summary>
internal sealed unsafe class Strip(LayerContext context)
{
    /// <summary>Few enough to stay in the cache, and enough that the calls cost little.</summary>
    public const int Rows = 32;

    private static long _nameBits;

    private readonly RealGL _gl = context.GL;
    private (StripImage? Color, StripImage? Depth, int Width) _contents;
    private Action<RealGL, Setting>? _delete;

    /// <summary>Zero while there is none.</summary>
    public uint Name { get; private set; }

    /// <summary>False for most names that no strip has, without a look for the context.</summary>
    public static bool MayHaveName(uint name) => (Volatile.Read(ref _nameBits) >> (int)name & 1) != 0;

    /// <summary>Binds it for reading until the scope ends. False if the driver cannot make it.</summary>
    public bool TryBind(StripImage? color, StripImage? depth, int width)
    {
        if (Name == 0 || (color, depth) != (_contents.Color, _contents.Depth) || width > _contents.Width || _gl.glIsFramebuffer(Name) == 0)
        {
            Delete();
            if (!TryCreate(color, depth, width))
                return false;
        }

        // Some drivers share the names of framebuffers, and another context could not give this one up.
        if (context.Group.IsShared)
            context.Changes.AtEnd(_delete ??= (_, _) => Delete(), default);
        context.Changes.BindFramebuffer(GL_READ_FRAMEBUFFER, Name);
        return true;
    }

    public void Delete()
    {
        uint name = Name;
        (Name, _contents) = (0, default);
        if (name != 0)
            _gl.glDeleteFramebuffers(1, &name);
    }

    private bool TryCreate(StripImage? color, StripImage? depth, int width)
    {
        uint name;
        _gl.glGenFramebuffers(1, &name);
        Name = name;
        Interlocked.Or(ref _nameBits, 1L << (int)name);

        // The textures lose their names at the end of this scope, which would detach any of those names from a bound framebuffer.
        using StateChanges.Scope scope = context.Changes.Begin();
        PixelPath.OpenForUpload(context);
        Bind(0);
        uint colorName = ScratchNames.New(context, ObjectKind.Texture), depthName = ScratchNames.New(context, ObjectKind.Texture);
        Bind(name);
        GLenum buffer = color?.Point ?? GL_NONE;
        _gl.glDrawBuffers(1, &buffer);
        _gl.glReadBuffer(buffer);
        if (TryAttach(color, colorName, width) && TryAttach(depth, depthName, width)
            && _gl.glCheckFramebufferStatus(GL_FRAMEBUFFER) == GL_FRAMEBUFFER_COMPLETE)
        {
            _contents = (color, depth, width);
        }
        return _contents != default;
    }

    private void Bind(uint framebuffer)
    {
        context.Changes.BindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffer);
        context.Changes.BindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer);
    }

    private bool TryAttach(StripImage? wanted, uint texture, int width)
    {
        if (wanted is not (var storage, var client, var texel) image)
            return true;
        using StateChanges.Scope scope = context.Changes.Begin();
        using Pattern pattern = new(texel, client.Layout.Size, (long)width * Rows * client.Layout.Size);
        RealTexture.Bind(context, GL_TEXTURE_2D, texture);
        Probe probe = context.Probe("whether the driver has a format for textures");
        _gl.glTexImage2D(GL_TEXTURE_2D, 0, (int)storage, width, Rows, 0, client.Format, client.Type, pattern.Start);
        _gl.glFramebufferTexture2D(GL_FRAMEBUFFER, image.Point, GL_TEXTURE_2D, texture, 0);
        return !probe.Failed();
    }
}
