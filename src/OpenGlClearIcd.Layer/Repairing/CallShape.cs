namespace OpenGlClearIcd.Layer;

/// <summary>What the arguments of a clear say about it. They have not been validated.</summary>
/// <param name="Traits">Those that need no query.</param>
internal readonly record struct CallShape(Traits Traits)
{
    /// <summary>The framebuffer or the texture, if the call names one.</summary>
    public uint? Name { get; init; }

    /// <summary>Null for all.</summary>
    public int? DrawBuffer { get; init; }

    /// <summary>The four floats of a glClearBufferfv, or zero.</summary>
    public nint Color { get; init; }

    public int Level { get; init; }

    /// <summary>Of a buffer object.</summary>
    public GLenum InternalFormat { get; init; }

    /// <summary>Of the value in client memory, if there is one.</summary>
    public (GLenum Format, GLenum Type)? Data { get; init; }

    /// <param name="buffer">The buffer of a glClearBuffer*, or the format of a texture clear's data.</param>
    public static Traits KindsOf(GLenum buffer) => buffer switch
    {
        GL_DEPTH or GL_DEPTH_COMPONENT => Traits.Depth,
        GL_STENCIL or GL_STENCIL_INDEX => Traits.Stencil,
        GL_DEPTH_STENCIL => Traits.Depth | Traits.Stencil,
        _ => Traits.Color,
    };

    public static Traits KindsOf(BufferMask mask) => (mask.HasFlag(BufferMask.Color) ? Traits.Color : 0)
        | (mask.HasFlag(BufferMask.Depth) ? Traits.Depth : 0) | (mask.HasFlag(BufferMask.Stencil) ? Traits.Stencil : 0);
}
