using System.Runtime.InteropServices;

namespace OpenGlClearIcd.Layer;

/// <summary>What a context of the real driver offers. The layer makes no call that these do not promise.</summary>
public sealed unsafe class Features
{
    private const int ForwardCompatibleFlag = 1, NoErrorFlag = 8, CoreProfileBit = 1;

    private readonly HashSet<string> _extensions = [];
    private readonly bool[] _present = new bool[Feature.All.Count];

    /// <param name="gl">From now on it calls an extension's command where the context's version lacks the plain one.</param>
    public Features(RealGL gl, string version, bool isNoError = false)
    {
        int point = version.IndexOf('.');
        Version = point > 0 ? (version[point - 1] - '0') * 10 + (version[point + 1] - '0') : 0;
        ReadExtensions(gl);
        Api = version.StartsWith("OpenGL ES", StringComparison.Ordinal) ? GLApi.ES : DesktopProfile(gl);
        foreach (Feature feature in Feature.All)
        {
            _present[feature.Index] = Has(feature.Availability);
            if (!Has(feature) || Since(feature.Availability.GL, feature.Availability.ES))
                continue;
            foreach (GLCommand command in feature.Commands)
            {
                if (Feature.NameIn(Provider(feature.Availability)!, command, IsES) is var name && name != command)
                    gl.Redirect(command, name);
            }
        }

        SkipsValidation = Has(Feature.ContextFlags) ? (gl.Integer(GL_CONTEXT_FLAGS) & NoErrorFlag) != 0 : isNoError;
        HasErraticBlits = gl.Text(GL_RENDERER) == "softpipe";
        MaxDrawBuffers = Has(Feature.DrawBuffers) ? Math.Min(gl.Integer(GL_MAX_DRAW_BUFFERS), ColorMasks.Capacity) : 1;
        MaxColorAttachments = Has(Feature.ColorAttachments) ? Math.Min(gl.Integer(GL_MAX_COLOR_ATTACHMENTS), ColorMasks.Capacity) : 1;
        Rect viewport = gl.Rectangle(GL_MAX_VIEWPORT_DIMS);
        LargestArea = new(viewport.X, viewport.Y);
    }

    /// <summary>Ten times the major version, plus the minor.</summary>
    public int Version { get; }

    public GLApi Api { get; }

    public bool IsES => Api == GLApi.ES;

    public bool IsCompatibility => Api == GLApi.Compatibility;

    /// <summary>A KHR_no_error context, in which a call that is meant to fail is not safe.</summary>
    public bool SkipsValidation { get; }

    /// <summary>After some draws softpipe's blit writes zeros, unless it is a plain copy. No one trial would show that.</summary>
    public bool HasErraticBlits { get; }

    public int MaxDrawBuffers { get; }

    public int MaxColorAttachments { get; }

    /// <summary>Covers every framebuffer. It stands in for a size that is unknown, or costly to ask for.</summary>
    public Rect LargestArea { get; }

    public bool Has(Feature feature) => _present[feature.Index];

    /// <summary>This searches the extensions, so it is for tables that are filtered once.</summary>
    public bool Has(Availability where) => (where.Apis & Api) != 0 && (Since(where.GL, where.ES) || Provider(where) is not null);

    /// <param name="extension">Its whole name, with "GL_".</param>
    public bool Has(string extension) => _extensions.Contains(extension);

    public bool Since(int desktop, int es = Availability.Never) => Version >= (IsES ? es : desktop);

    /// <summary>The first of the extensions that the context has, without "GL_".</summary>
    public string? Provider(Availability where) =>
        Array.Find(where.Extensions.Split(' ', StringSplitOptions.RemoveEmptyEntries), name => Has($"GL_{name}"));

    private void ReadExtensions(RealGL gl)
    {
        if (Version < 30)
            _extensions.UnionWith((gl.Text(GL_EXTENSIONS) ?? "").Split(' '));
        for (int i = Version < 30 ? 0 : gl.Integer(GL_NUM_EXTENSIONS); i-- > 0;)
            _extensions.Add(Marshal.PtrToStringUTF8((nint)gl.glGetStringi(GL_EXTENSIONS, (uint)i)) ?? "");
    }

    private GLApi DesktopProfile(RealGL gl)
    {
        bool isCore = Version switch
        {
            < 30 => false,
            30 => (gl.Integer(GL_CONTEXT_FLAGS) & ForwardCompatibleFlag) != 0,
            31 => !Has("GL_ARB_compatibility"),
            _ => (gl.Integer(GL_CONTEXT_PROFILE_MASK) & CoreProfileBit) != 0,
        };
        return isCore ? GLApi.Core : GLApi.Compatibility;
    }
}
