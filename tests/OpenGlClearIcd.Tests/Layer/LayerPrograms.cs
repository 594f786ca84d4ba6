namespace OpenGlClearIcd.Tests.Layer;

/// <summary>Runs the cases of the C programs in tests/c/layer, in the kinds of context that its stage.h opens.</summary>
internal static class LayerPrograms
{
    private static readonly string[] Contexts = ["egl-compat", "egl-core", "egl-es2", "egl-es3", "glx-compat", "glx-core", "glx-es3"];

    public static Outcome RunCase(this GLStack stack, string program, string name, string context = "egl-compat")
    {
        // Mesa answers a request for OpenGL ES 2 with its newest version.
        if (context.EndsWith("es2", StringComparison.Ordinal))
            stack = stack.With("MESA_GLES_VERSION_OVERRIDE", "2.0");
        string built = CProgram.Build($"tests/c/layer/{program}.c", "-lEGL", "-lGL", "-lX11", "-lm");
        return stack.WithDisplay().With("TEST_CONTEXT", context).Run(built, name);
    }

    public static IEnumerable<string> Names(string program) =>
        from data in CProgram.CasesIn("tests/c/layer")
        where Path.GetFileNameWithoutExtension((string)data.Arguments[0]!) == program
        select (string)data.Arguments[1]!;

    /// <summary>A test (program, case, context) for each context that a case is for. The quick run takes one, in turn.</summary>
    public static IEnumerable<TestCaseData> Cases(string programs) =>
        from program in programs.Split(' ')
        from named in Names(program).Index()
        let contexts = ContextsFor(named.Item)
        from context in contexts
        let test = new TestCaseData(program, named.Item, context)
        select context == contexts[named.Index % contexts.Length] ? test : test.SetCategory(new FullRunAttribute().Name);

    private static string[] ContextsFor(string name) =>
    [
        .. from context in Contexts
           where name.Split('_').Select(word => Fits(word, context)).TakeWhile(fits => fits is not null).All(fits => fits == true)
           select context,
    ];

    /// <summary>The words that a case's name may start with, to say what it needs; null for any other.</summary>
    private static bool? Fits(string word, string context) => word switch
    {
        "glx" or "compat" => context.Contains(word),
        "es" => context.Contains("-es"),
        "desktop" => !context.Contains("-es"),
        "gl3" => !context.Contains("-es2"),
        _ => null,
    };
}
