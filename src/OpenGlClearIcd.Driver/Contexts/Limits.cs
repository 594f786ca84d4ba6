namespace OpenGlClearIcd.Driver;

/// <summary>The limits that the driver enforces.</summary>
public static class Limits
{
    public const int ImageSize = 16384;
    public const int Texture3DSize = 2048;
    public const int Layers = 2048;
    public const int Levels = 15;
    public const int Samples = 16;

    /// <summary>Of one level or renderbuffer, or one buffer object. More is GL_OUT_OF_MEMORY, even if it would never be written.</summary>
    public const long StorageBytes = 16L << 30;

    /// <summary>Of one kind of object. More is GL_OUT_OF_MEMORY.</summary>
    public const int Names = 1 << 21;

    /// <summary>Also the number of colour attachments.</summary>
    public const int DrawBuffers = 8;
    public const int Viewports = 16;
    public const int TextureUnits = 96;
    public const int ImageUnits = 8;
    public const int TextureCoordinateSets = 8;
    public const int TextureBufferTexels = 1 << 27;
    public const int BufferOffsetAlignment = 16;
    public const int IndexedBufferBindings = 96;
    public const int TransformFeedbackBuffers = 4;
    public const int VertexStreams = 4;
    public const int VertexAttributes = 16;

    /// <summary>Also the largest relative offset of an attribute.</summary>
    public const int VertexStride = 4096;
    public const int PatchVertices = 32;
    public const int ClipPlanes = 8;
    public const int Lights = 8;
    public const int DualSourceDrawBuffers = 1;
    public const int WorkGroups = 65535;
    public const int ListNesting = 64;
    public const int AttributeStackDepth = 16;
    public const int MatrixStackDepth = 32;
    public const int PixelMapSize = 256;
    public const int LabelLength = 256;
    public const int DebugMessageLength = 4096;
    public const int DebugLoggedMessages = 128;
    public const int DebugGroupDepth = 64;
}
