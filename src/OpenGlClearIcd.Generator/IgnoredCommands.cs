using System.Text.RegularExpressions;

namespace OpenGlClearIcd.Generator;

/// <summary>Setters that only affect drawing, and that the driver accepts without keeping their values.</summary>
internal static partial class IgnoredCommands
{
    public static bool Contains(Prototype command) => IsVertexState(command) || OtherState().IsMatch(command.Root);

    /// <summary>These are also allowed between glBegin and glEnd (section 10.7.5).</summary>
    public static bool IsVertexState(Prototype command) => VertexState().IsMatch(command.Root);

    [GeneratedRegex("""
        ^gl( (Color|SecondaryColor|Normal|TexCoord|MultiTexCoord|VertexAttrib[IL]?)P?[1-4]N?(u?[bsi]|[fd])v?
           | (Index|FogCoord|Material)(ub|[sifd])v? | EdgeFlagv? )$
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex VertexState();

    [GeneratedRegex("""
        ^gl( (Light|LightModel|Fog|TexEnv|TexGen|PatchParameter|MapGrid[12]|Map[12])[ifd]v?
           | (RasterPos|WindowPos)[2-4][sifd]v?
           | (Vertex|Normal|Color|SecondaryColor|Index|TexCoord|EdgeFlag|FogCoord|VertexAttrib[IL]?)Pointer | InterleavedArrays
           | (Enable|Disable)(ClientState|VertexAttribArray|VertexArrayAttrib) | VertexAttribDivisor
           | Vertex(Array)?(Attrib[IL]?Format|AttribBinding|BindingDivisor) | (Bind|VertexArray)VertexBuffers?
           | (Blend(Func|Equation)(Separate)?i) | ClipPlane | PolygonStipple | PrioritizeTextures | SampleMaski
           | BindImageTextures? | MemoryBarrier(ByRegion)? | TextureBarrier | BlendBarrier | PrimitiveBoundingBox
           | ReleaseShaderCompiler )$
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex OtherState();
}
