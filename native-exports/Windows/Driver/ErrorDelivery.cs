using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using OpenGlClearIcd.Windowing.Wgl;

namespace OpenGlClearIcd.Exports;

/// <summary>Gives WGL's errors their way to the host.</summary>
internal static class ErrorDelivery
{
    [ModuleInitializer]
    [SuppressMessage("Usage", "CA2255", Justification = "A native library has no other place to start.")]
    internal static void Install() => WglErrors.Deliver = LastError.Set;
}
