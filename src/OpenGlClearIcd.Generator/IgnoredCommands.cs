using System.Text.RegularExpressions;

namespace OpenGlClearIcd.Generator;

/// <summary>Setters that only affect drawing, and that the driver accepts without keeping their values.</summary>
internal static partial class IgnoredCommands
{
    public static bool Contains(Prototype command) => IsVertexState(command) || OtherState().IsMatch(command.Root);

    /// <summary>These are also allowed between glBegin and glEnd (section 10.7.5).</summary>
    public static bool IsVertexState(Prototype command) => VertexState().IsMatch(command.Root);

    [GeneratedRegex("""
        ^gl( (Color|SecondaryColor|Normal|TexCoord|MultiTexCoord|VertexAttrib[IL]?)P?[1-4]N?(u?[bsi]|[fdx])v?
           | (Index|FogCoord|Material)(ub|[sifdx])v? | EdgeFlagv? )$
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex VertexState();

    [GeneratedRegex("""
        ^gl( (Light|TexGen|MapGrid[12]|Map[12])[ifdx]v?
           | (RasterPos|WindowPos)[2-4][sifd]v?
           | (Vertex|Normal|Color|SecondaryColor|Index|TexCoord|EdgeFlag|FogCoord|VertexAttrib[IL]?)Pointer | InterleavedArrays
           | (Enable|Disable)(ClientState|VertexAttribArray|VertexArrayAttrib) | VertexAttribDivisor
           | Vertex(Array)?(Attrib[IL]?Format|AttribBinding|BindingDivisor) | (Bind|VertexArray)VertexBuffers?
           | (Blend(Func|Equation)(Separate)?i) | ClipPlane[fx]? | PrioritizeTextures
           | TextureBarrier | BlendBarrier | PrimitiveBoundingBox
           | ReleaseShaderCompiler )$
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex OtherState();
}
