namespace OpenGlClearIcd.Layer;

/// <summary>Tells whether a name that the driver gives for a binding or an attachment of a context still leads to that object.</summary>
internal sealed class ObjectNames(LayerContext context)
{
    private readonly DeletedNames _deleted = context.Group.Deleted;
    private readonly Dictionary<(uint Framebuffer, GLenum Point), Attached> _attached = [];

    /// <summary>Whether what is bound could be bound again by its name. A context's own deletions unbind, so they do not matter.</summary>
    public bool CanRebind(ObjectKind kind, uint name) => name == 0 || (Exists(kind, name) && !WasDeletedByAnother(kind, name));

    public bool WasDeletedByAnother(ObjectKind kind, uint name) =>
        context.Group.IsShared && _deleted.WasDeletedByAnother(kind, name, context);

    public bool LeadsToAttachment(uint framebuffer, GLenum point, ObjectKind kind, uint name) => Exists(kind, name)
        && (_deleted.TimeOf(kind, name) is var deletion && deletion == 0 || Find(framebuffer, point, kind, name)?.Deletion >= deletion);

    /// <summary>The layers of an attached level of a texture that has lost its name; zero if they are not known.</summary>
    public int LayersOfDeleted(uint framebuffer, GLenum point, uint texture, int level) =>
        Find(framebuffer, point, ObjectKind.Texture, texture)?.Layers?.GetValueOrDefault(level) ?? 0;

    /// <param name="layeredLevel">The level, if all its layers are attached.</param>
    public void NoteAttached(uint framebuffer, GLenum point, ObjectKind kind, uint name, int? layeredLevel)
    {
        Attached attached = new(
            kind, name, _deleted.TimeOf(kind, name), layeredLevel is { } level ? _deleted.CountLayersAtDeletion(name, level) : null);
        if (point == GL_DEPTH_STENCIL_ATTACHMENT)
            _attached[(framebuffer, GL_DEPTH_ATTACHMENT)] = _attached[(framebuffer, GL_STENCIL_ATTACHMENT)] = attached;
        else
            _attached[(framebuffer, point)] = attached;
    }

    public void ForgetFramebuffer(uint framebuffer)
    {
        for (BufferSlot slot = BufferSlot.Depth; _attached.Count > 0 && slot < BufferSlot.Color0 + ColorMasks.Capacity; slot++)
            _attached.Remove((framebuffer, RealFramebuffer.NameOf(slot)));
    }

    /// <summary>Goes before the driver's deletion of a name.</summary>
    public void NoteDeletion(ObjectKind kind, uint name)
    {
        if (kind != ObjectKind.Buffer || context.Group.IsShared)
            _deleted.Add(kind, name, context);
        if (kind != ObjectKind.Texture || _deleted.TakeLayerCounts(name) is not { } counts)
            return;
        try
        {
            using StateChanges.Scope scope = context.Unnoticed();
            RealTexture? texture = RealTexture.Bind(context, name);
            foreach (int level in counts.Keys)
                counts[level] = texture?.Level(level)?.Bounds.Depth ?? 0;
        }
        catch (LayerLimitException)
        {
            counts.Clear(); // a clear that needs them says so
        }
    }

    private bool Exists(ObjectKind kind, uint name) => 0 != kind switch
    {
        ObjectKind.Texture => context.GL.glIsTexture(name),
        ObjectKind.Renderbuffer => context.GL.glIsRenderbuffer(name),
        ObjectKind.Buffer => context.GL.glIsBuffer(name),
        _ => context.GL.glIsFramebuffer(name),
    };

    private Attached? Find(uint framebuffer, GLenum point, ObjectKind kind, uint name) =>
        _attached.TryGetValue((framebuffer, point), out Attached found) && (found.Kind, found.Name) == (kind, name) ? found : null;

    /// <param name="Deletion">The name's last deletion before it was attached.</param>
    private readonly record struct Attached(ObjectKind Kind, uint Name, long Deletion, LayerCounts? Layers);
}
