namespace OpenGlClearIcd.Layer;

/// <summary>The layer cannot write or read something on this driver, in this state. The message says why.</summary>
public sealed class LayerLimitException(string reason) : Exception(reason);
