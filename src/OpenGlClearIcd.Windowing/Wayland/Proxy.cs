using System.Runtime.InteropServices;
using OpenGlClearIcd.Windowing.Unix;
using static OpenGlClearIcd.Windowing.Wayland.LibWayland;

namespace OpenGlClearIcd.Windowing.Wayland;

#pragma warning disable CA1069 // each interface numbers its requests from 0

/// <summary>The opcodes of the core protocol's requests (wayland.xml).</summary>
internal enum Request : uint
{
    DisplaySync = 0,
    DisplayGetRegistry = 1,
    RegistryBind = 0,
    ShmCreatePool = 0,
    PoolCreateBuffer = 0,
    PoolDestroy = 1,
    BufferDestroy = 0,
    SurfaceAttach = 1,
    SurfaceDamage = 2,
    SurfaceFrame = 3,
    SurfaceCommit = 6,
    SurfaceOffset = 10,
}

/// <summary>A struct wl_proxy: this end of a protocol object. The objects that it creates share its event queue.</summary>
internal readonly unsafe struct Proxy(nint pointer) : IDisposable
{
    /// <summary>Marks the place of the object that a request creates.</summary>
    public const nint NewId = 0;

    public nint Pointer { get; } = pointer;

    public bool Exists => Pointer != 0;

    public uint Version => wl_proxy_get_version(Pointer);

    /// <summary>Whether the event has come that <see cref="Listen"/> listens for.</summary>
    public bool IsSignalled
    {
        get => wl_proxy_get_user_data(Pointer) != 0;
        set => wl_proxy_set_user_data(Pointer, value ? 1 : 0);
    }

    /// <summary>Whether any number is a proxy of the type. A proxy starts with its wl_interface, and that with its name.</summary>
    public static bool Is(nint pointer, ReadOnlySpan<byte> type) =>
        UnknownPointer.Read<nint>(pointer) is { } description && UnknownPointer.Read<nint>(description) is { } name
        && UnknownPointer.IsText(name, type);

    public void Send(Request request, params ReadOnlySpan<nint> arguments) => wl_proxy_marshal_array(Pointer, request, arguments);

    public Proxy Create(nint type, Request request, params Span<nint> arguments) =>
        wl_proxy_marshal_array_constructor_versioned(Pointer, request, arguments, type, version: 1) is not 0 and nint created
            ? new(created)
            : throw new InsufficientMemoryException();

    /// <summary>For the types that have one event: a wl_callback is done, or a wl_buffer is released.</summary>
    public Proxy Listen()
    {
        wl_proxy_add_dispatcher(Pointer, &OnEvent, 0, 0);
        return this;
    }

    public void Dispose()
    {
        if (Exists)
            wl_proxy_destroy(Pointer);
    }

    [UnmanagedCallersOnly]
    private static int OnEvent(nint implementation, nint proxy, uint opcode, nint description, nint* arguments)
    {
        wl_proxy_set_user_data(proxy, 1);
        return 0;
    }
}
