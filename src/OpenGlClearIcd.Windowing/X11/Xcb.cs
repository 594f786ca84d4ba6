using System.Runtime.InteropServices;

namespace OpenGlClearIcd.Windowing.X11;

/// <summary>
/// The part of libxcb that the driver uses. Requests go this way, on the program's own connection, because the errors of checked
/// requests come back to the caller: through Xlib, a window that has just been destroyed would end the program.
/// </summary>
internal static unsafe partial class Xcb
{
    public const string Library = "libxcb.so.1", ShmLibrary = "libxcb-shm.so.0";
    public const byte ZPixmap = 2;
    public const uint Foreground = 1 << 2, GraphicsExposures = 1 << 16;

    [LibraryImport(Library)]
    public static partial uint xcb_generate_id(nint connection);

    [LibraryImport(Library)]
    public static partial int xcb_get_file_descriptor(nint connection);

    [LibraryImport(Library)]
    public static partial void xcb_discard_reply(nint connection, uint request);

    [LibraryImport(Library)]
    public static partial void* xcb_request_check(nint connection, uint request);

    [LibraryImport(Library)]
    public static partial void* xcb_wait_for_reply(nint connection, uint request, out void* error);

    [LibraryImport(Library)]
    public static partial uint xcb_get_geometry(nint connection, uint drawable);

    [LibraryImport(Library)]
    public static partial uint xcb_get_window_attributes(nint connection, uint window);

    [LibraryImport(Library)]
    public static partial uint xcb_create_gc_checked(nint connection, uint gc, uint drawable, uint mask, in uint values);

    [LibraryImport(Library)]
    public static partial uint xcb_change_gc_checked(nint connection, uint gc, uint mask, in uint values);

    [LibraryImport(Library)]
    public static partial uint xcb_free_gc_checked(nint connection, uint gc);

    [LibraryImport(Library)]
    public static partial uint xcb_poly_fill_rectangle_checked(
        nint connection, uint drawable, uint gc, uint count, ReadOnlySpan<short> xywh);

    [LibraryImport(Library)]
    public static partial uint xcb_put_image_checked(
        nint connection, byte format, uint drawable, uint gc, ushort width, ushort height, short x, short y, byte leftPad, byte depth,
        uint length, byte* data);

    [LibraryImport(Library)]
    public static partial uint xcb_get_image(
        nint connection, byte format, uint drawable, short x, short y, ushort width, ushort height, uint planeMask);

    [LibraryImport(ShmLibrary)]
    public static partial uint xcb_shm_query_version(nint connection);

    /// <summary>Closes <paramref name="descriptor"/>.</summary>
    [LibraryImport(ShmLibrary)]
    public static partial uint xcb_shm_attach_fd_checked(nint connection, uint segment, int descriptor, byte isReadOnly);

    [LibraryImport(ShmLibrary)]
    public static partial uint xcb_shm_detach_checked(nint connection, uint segment);

    [LibraryImport(ShmLibrary)]
    public static partial uint xcb_shm_put_image_checked(
        nint connection, uint drawable, uint gc, ushort totalWidth, ushort totalHeight, ushort sourceX, ushort sourceY, ushort width,
        ushort height, short x, short y, byte depth, byte format, byte sendEvent, uint segment, uint offset);

    /// <summary>The reply to a request, which the caller frees, or null after an error.</summary>
    public static void* Wait(nint connection, uint request)
    {
        void* reply = xcb_wait_for_reply(connection, request, out void* error);
        NativeMemory.Free(error);
        return reply;
    }

    public static T? Reply<T>(nint connection, uint request) where T : unmanaged
    {
        T* reply = (T*)Wait(connection, request);
        T? copy = reply == null ? null : *reply;
        NativeMemory.Free(reply);
        return copy;
    }

    public static bool Succeeds(nint connection, uint request)
    {
        void* error = xcb_request_check(connection, request);
        NativeMemory.Free(error);
        return error == null;
    }

    [StructLayout(LayoutKind.Explicit)]
    public struct Geometry
    {
        [FieldOffset(1)]
        public byte Depth;

        [FieldOffset(16)]
        public ushort Width;

        [FieldOffset(18)]
        public ushort Height;
    }

    [StructLayout(LayoutKind.Explicit)]
    public struct WindowAttributes
    {
        [FieldOffset(8)]
        public uint Visual;
    }

    [StructLayout(LayoutKind.Explicit)]
    public struct ShmVersion
    {
        [FieldOffset(8)]
        public ushort Major;

        [FieldOffset(10)]
        public ushort Minor;
    }
}
