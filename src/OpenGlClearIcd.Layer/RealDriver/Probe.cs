namespace OpenGlClearIcd.Layer;

/// <summary>Calls whose failure is an answer. <see cref="LayerContext.Probe"/> starts them, and one call here ends them.</summary>
internal readonly struct Probe(RealGL gl)
{
    public bool Failed() => gl.TakeError() != GL_NO_ERROR;
}
