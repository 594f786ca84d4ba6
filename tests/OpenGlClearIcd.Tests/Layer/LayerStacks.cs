namespace OpenGlClearIcd.Tests.Layer;

/// <summary>Puts the layer over a stack.</summary>
internal static class LayerStacks
{
    public static GLStack UnderLayer(this GLStack stack, string mode = "replace") =>
        stack.Prepending("LD_PRELOAD", Repository.Artifact("linux-x64/layer/libclearicd-layer.so")).With("CLEARICD_LAYER", mode);

    public static GLStack UnderDropIn(this GLStack stack) => stack.Prepending("LD_LIBRARY_PATH", Repository.Artifact("linux-x64/layer"));

    /// <summary>A forwarded clear or a mismatch then ends the program.</summary>
    public static GLStack Strictly(this GLStack stack) => stack.With("CLEARICD_STRICT", "1");

    public static GLStack Prepending(this GLStack stack, string variable, string path) =>
        stack.With(variable, stack.Variables.TryGetValue(variable, out string? rest) ? $"{path}:{rest}" : path);
}
