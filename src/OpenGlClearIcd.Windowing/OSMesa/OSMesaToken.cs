namespace OpenGlClearIcd.Windowing.OSMesa;

#pragma warning disable CA1069, CA1707 // the names and values are the specification's

/// <summary>The OSMesa constants that the driver knows.</summary>
public enum OSMesaToken
{
    OSMESA_BGRA = 1,
    OSMESA_ARGB = 2,
    OSMESA_BGR = 4,
    OSMESA_RGB_565 = 5,
    OSMESA_ROW_LENGTH = 0x10,
    OSMESA_Y_UP = 0x11,
    OSMESA_WIDTH = 0x20,
    OSMESA_HEIGHT = 0x21,
    OSMESA_FORMAT = 0x22,
    OSMESA_TYPE = 0x23,
    OSMESA_MAX_WIDTH = 0x24,
    OSMESA_MAX_HEIGHT = 0x25,
    OSMESA_DEPTH_BITS = 0x30,
    OSMESA_STENCIL_BITS = 0x31,
    OSMESA_ACCUM_BITS = 0x32,
    OSMESA_PROFILE = 0x33,
    OSMESA_CORE_PROFILE = 0x34,
    OSMESA_COMPAT_PROFILE = 0x35,
    OSMESA_CONTEXT_MAJOR_VERSION = 0x36,
    OSMESA_CONTEXT_MINOR_VERSION = 0x37,
    OSMESA_COLOR_INDEX = 0x1900,
    OSMESA_RGB = 0x1907,
    OSMESA_RGBA = 0x1908,
}
