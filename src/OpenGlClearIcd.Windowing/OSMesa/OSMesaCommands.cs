using static OpenGlClearIcd.Windowing.OSMesa.OSMesaToken;

namespace OpenGlClearIcd.Windowing.OSMesa;

/// <summary>An OSMesaContext. It owns the surface over the buffer that it was last given.</summary>
public sealed class OSMesaContext(ContextOptions options, OSMesaContext? share) : WindowContext(options, share)
{
    public static new OSMesaContext? Current => WindowContext.Current as OSMesaContext;

    public required OSMesaToken Format { get; init; }

    public required Format? DepthStencil { get; init; }

    public required bool HasAccum { get; init; }

    public BufferOrder Order { get; set; } = new(0, IsYUp: true);

    public OSMesaSurface? Surface { get; set; }

    /// <summary>Unlike the others, an OSMesa context stops being current when it is destroyed.</summary>
    public override void Destroy()
    {
        Surface?.Abandon();
        if (this == Current)
            ReleaseCurrent();
        Surface?.Destroy();
        base.Destroy();
    }
}

/// <summary>OSMesa has no errors of its own: a call fails by its result.</summary>
public static class OSMesaErrors
{
    public static void Raise(string function, Exception exception) => WindowSystem.ReportUnexpected(function, exception);
}

/// <summary>The off-screen interface of GL/osmesa.h.</summary>
[EntryPoints("OSMesa")]
public static unsafe class OSMesaCommands
{
    public static nint CreateContext(OSMesaToken format, nint share) => CreateContextExt(format, 24, 8, 0, share);

    public static nint CreateContextExt(OSMesaToken format, int depthBits, int stencilBits, int accumBits, nint share) =>
        Create(format, depthBits, stencilBits, accumBits, new() { Profile = Profile.Compatibility }, share);

    public static nint CreateContextAttribs(int* attributes, nint share)
    {
        Dictionary<OSMesaToken, int> values = new()
        {
            [OSMESA_FORMAT] = (int)OSMESA_RGBA,
            [OSMESA_DEPTH_BITS] = 0,
            [OSMESA_STENCIL_BITS] = 0,
            [OSMESA_ACCUM_BITS] = 0,
            [OSMESA_PROFILE] = (int)OSMESA_COMPAT_PROFILE,
            [OSMESA_CONTEXT_MAJOR_VERSION] = 1,
            [OSMESA_CONTEXT_MINOR_VERSION] = 0,
        };
        foreach ((OSMesaToken name, int value) in new AttributeList<OSMesaToken>(attributes, 0))
        {
            if (!values.ContainsKey(name))
                return 0;
            values[name] = value;
        }
        ContextRequest request = new()
        {
            Major = values[OSMESA_CONTEXT_MAJOR_VERSION],
            Minor = values[OSMESA_CONTEXT_MINOR_VERSION],
            Profile = (OSMesaToken)values[OSMESA_PROFILE] switch
            {
                OSMESA_CORE_PROFILE => Profile.Core,
                OSMESA_COMPAT_PROFILE => Profile.Compatibility,
                _ => 0,
            },
        };
        OSMesaToken format = (OSMesaToken)values[OSMESA_FORMAT];
        return Create(format, values[OSMESA_DEPTH_BITS], values[OSMESA_STENCIL_BITS], values[OSMESA_ACCUM_BITS], request, share);
    }

    public static void DestroyContext(nint context) => Handles.Find<OSMesaContext>(context)?.Destroy();

    public static bool MakeCurrent(nint context, byte* buffer, GLenum type, int width, int height)
    {
        if (context == 0 && buffer == null)
        {
            if (OSMesaContext.Current is not null)
                WindowContext.ReleaseCurrent();
            return true;
        }
        if (Handles.Find<OSMesaContext>(context) is not { IsCurrentElsewhere: false } bound || buffer == null
            || width is < 1 or > Limits.ImageSize || height is < 1 or > Limits.ImageSize
            || OSMesaSurface.FormatsOf(bound.Format, type) is not (Format color, TexelLayout pixel))
            return false;

        OSMesaSurface? old = bound.Surface;
        if (old is not null && old.Buffer == buffer && old.Type == type && old.Bounds == new Rect(width, height))
        {
            old.ExpectBufferChange();
            bound.MakeCurrent(old, old);
            return true;
        }
        Visual visual = new(color) { DepthStencil = bound.DepthStencil, HasAccum = bound.HasAccum };
        OSMesaSurface surface = new(visual, pixel, type, (width, height)) { Buffer = buffer, Order = bound.Order };
        try
        {
            if (old is not null)
                surface.TakeAncillaryBuffers(old);
            old?.Abandon();
            bound.MakeCurrent(surface, surface);
        }
        catch (OutOfMemoryException)
        {
            surface.Destroy();
            throw;
        }
        bound.Surface = surface;
        old?.Destroy();
        return true;
    }

    [Unlocked]
    public static nint GetCurrentContext() => OSMesaContext.Current?.Handle ?? 0;

    public static void PixelStore(OSMesaToken name, int value)
    {
        if (OSMesaContext.Current is not { } current)
            return;
        if (name == OSMESA_Y_UP)
            current.Order = current.Order with { IsYUp = value != 0 };
        else if (name == OSMESA_ROW_LENGTH && value >= 0)
            current.Order = current.Order with { RowLength = value };
        else if (name == OSMESA_ROW_LENGTH)
            current.GL.Errors.Raise(GLCommand.glPixelStorei, GLException.InvalidValue("the row length is negative"));
        else
            current.GL.Errors.Raise(GLCommand.glPixelStorei, GLException.InvalidEnum((GLenum)name, "pname"));
        current.Surface!.Order = current.Order;
    }

    public static void GetIntegerv(OSMesaToken name, int* value)
    {
        OSMesaContext? current = OSMesaContext.Current;
        int? answer = name switch
        {
            OSMESA_MAX_WIDTH or OSMESA_MAX_HEIGHT => Limits.ImageSize,
            OSMESA_WIDTH => current?.Surface?.Bounds.Width ?? 0,
            OSMESA_HEIGHT => current?.Surface?.Bounds.Height ?? 0,
            OSMESA_FORMAT => (int?)current?.Format,
            OSMESA_TYPE => (int?)current?.Surface?.Type,
            OSMESA_ROW_LENGTH => current?.Order.RowLength,
            OSMESA_Y_UP => current is null ? null : current.Order.IsYUp ? 1 : 0,
            _ => null,
        };
        if (answer is { } known)
            ClientMemory.Store(value, known);
        else
            current?.GL.Errors.Raise(GLCommand.glGetIntegerv, GLException.InvalidEnum((GLenum)name, "pname"));
    }

    public static bool GetColorBuffer(nint context, int* width, int* height, int* format, nint* buffer)
    {
        OSMesaContext? owner = Handles.Find<OSMesaContext>(context);
        OSMesaSurface? surface = owner?.Surface;
        if (owner is { IsCurrentElsewhere: false })
            surface?.Flush();
        ClientMemory.Store(format, surface is null ? 0 : (int)owner!.Format);
        return Describe(surface, surface is null ? null : surface.Buffer, width, height, buffer);
    }

    public static bool GetDepthBuffer(nint context, int* width, int* height, int* bytesPerValue, nint* buffer)
    {
        OSMesaContext? owner = Handles.Find<OSMesaContext>(context);
        OSMesaSurface? surface = owner is { IsCurrentElsewhere: false, Surface.DepthPixel: not null } ? owner.Surface : null;
        ClientMemory.Store(bytesPerValue, surface?.DepthPixel!.Size ?? 0);
        return Describe(surface, surface is null ? null : surface.MapDepth(), width, height, buffer);
    }

    public static void ColorClamp(byte enable)
    {
        if (OSMesaContext.Current?.GL is { Api: GLApi.Compatibility } gl)
            ClearStateCommands.ClampColor(gl, GL_CLAMP_FRAGMENT_COLOR, enable != 0 ? GL_TRUE : GL_FIXED_ONLY);
    }

    public static void Postprocess(nint context, byte* filter, uint enable)
    {
        if (enable != 0)
            WindowSystem.ReportUnsupported("a filter of OSMesaPostprocess");
    }

    private static bool Describe(OSMesaSurface? surface, byte* start, int* width, int* height, nint* buffer)
    {
        ClientMemory.Store(width, surface?.Bounds.Width ?? 0);
        ClientMemory.Store(height, surface?.Bounds.Height ?? 0);
        ClientMemory.Store(buffer, (nint)start);
        return surface is not null;
    }

    private static nint Create(OSMesaToken format, int depthBits, int stencilBits, int accumBits, ContextRequest request, nint share)
    {
        OSMesaContext? shared = Handles.Find<OSMesaContext>(share);
        request.IsColorIndex = format == OSMESA_COLOR_INDEX;
        bool isKnown = request.IsColorIndex
            || format is OSMESA_RGBA or OSMESA_BGRA or OSMESA_ARGB or OSMESA_RGB or OSMESA_BGR or OSMESA_RGB_565;
        if (!isKnown || (depthBits | stencilBits | accumBits) < 0 || (share != 0 && shared is null)
            || request.Check(shared) != ContextRefusal.None)
            return 0;
        GLenum depthStencil = (depthBits, stencilBits) switch
        {
            (0, 0) => GL_NONE,
            (0, _) => GL_STENCIL_INDEX8,
            (_, > 0) => GL_DEPTH24_STENCIL8,
            ( <= 16, _) => GL_DEPTH_COMPONENT16,
            ( <= 24, _) => GL_DEPTH_COMPONENT24,
            _ => GL_DEPTH_COMPONENT32,
        };

        // OSMesa gives the core profile whenever it is asked for, whatever the version.
        ContextOptions options = request.Profile == Profile.Core ? new(GLApi.Core) : request.Options;
        return new OSMesaContext(options, shared)
        {
            Format = format,
            DepthStencil = FormatTable.FindSized(depthStencil),
            HasAccum = accumBits > 0 && !request.IsColorIndex,
        }.Handle;
    }
}
