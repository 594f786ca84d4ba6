using OpenGlClearIcd.Cli.Cases;
using static OpenGlClearIcd.GLCommand;

namespace OpenGlClearIcd.Cli.Histories;

/// <summary>State that acts on a draw and must not on a clear (section 17.4.3). Drivers that clear by drawing forget some.</summary>
/// <param name="Begin">Sets the state, and returns what puts it back.</param>
internal sealed record Bystander(string Words, Func<Abilities, bool> Suits, Func<Stage, Action> Begin, Props Needs = Props.None)
{
    public static Bystander[] All { get; } =
    [
        Of("blending", GLApi.All, GL_BLEND, new Call(glBlendFunc, GL_ZERO, GL_ONE)),
        Of("a depth test", GLApi.All, GL_DEPTH_TEST, new Call(glDepthFunc, GL_NEVER)),
        Of("a stencil test", GLApi.All, GL_STENCIL_TEST, new(glStencilFunc, GL_NEVER, 1, 0), new(glStencilOp, GL_INVERT, GL_ZERO, GL_ZERO)),
        Of("culling", GLApi.All, GL_CULL_FACE, new Call(glCullFace, GL_FRONT_AND_BACK)),
        Of("a small viewport", GLApi.All, GL_NONE, new Call(glViewport, 3, 2, 4, 4)),
        Of("a narrow depth range", GLApi.Desktop, GL_NONE, new Call(glDepthRange, 0.25, 0.5)),
        Of("a narrow depth range", GLApi.ES, GL_NONE, new Call(glDepthRangef, 0.25f, 0.5f)),
        Of("a polygon offset", GLApi.All, GL_POLYGON_OFFSET_FILL, new Call(glPolygonOffset, 0f, 1e6f)),
        Of("alpha to coverage", GLApi.All, GL_SAMPLE_ALPHA_TO_COVERAGE),
        Of("no sample coverage", GLApi.All, GL_SAMPLE_COVERAGE, new Call(glSampleCoverage, 0f, false)),
        Of("a sample mask", GLApi.All, GL_SAMPLE_MASK, new Call(glSampleMaski, 0, 1)) with { Suits = can => can.Since(32, 31) },
        Of("no dithering", GLApi.All, GL_DITHER),
        Of("no multisampling", GLApi.Desktop, GL_MULTISAMPLE),
        Of("outlined polygons", GLApi.Desktop, GL_NONE, new Call(glPolygonMode, GL_FRONT_AND_BACK, GL_LINE)),
        Of("a logic operation", GLApi.Desktop, GL_COLOR_LOGIC_OP, new Call(glLogicOp, GL_INVERT)),
        Of("a clip distance", GLApi.Desktop, GL_CLIP_DISTANCE0),
        Of("an alpha test", GLApi.Compatibility, GL_ALPHA_TEST, new Call(glAlphaFunc, GL_NEVER, 0f)),
        Of("fog", GLApi.Compatibility, GL_FOG),
        Of("lighting", GLApi.Compatibility, GL_LIGHTING),
        Of("texturing", GLApi.Compatibility, GL_TEXTURE_2D),
        new("a program in use", can => can.Draws, UseProgram),
        new("an occlusion query", can => can.Draws, CountSamples),
        new("a scissor box whose test is off", _ => true, SetIdleScissor),
        new("another read framebuffer", _ => true, ReadFromOther, Props.OtherFramebuffer),
    ];

    /// <param name="capability">Is switched from its initial state, unless it is GL_NONE.</param>
    private static Bystander Of(string words, GLApi apis, GLenum capability, params Call[] settings) =>
        new(words, can => (can.Api & apis) != 0, stage =>
        {
            bool wasOn = stage.State.IsOn(capability);
            if (capability != GL_NONE)
                stage.State.Switch(capability, capability is not (GL_DITHER or GL_MULTISAMPLE));
            Array.ForEach(settings, stage.State.Set);
            return () =>
            {
                stage.State.Switch(capability, wasOn);
                Array.ForEach(settings, setting => stage.State.Reset(setting.Command));
            };
        });

    private static Action UseProgram(Stage stage)
    {
        stage.State.Set(glUseProgram, stage.Calls.Program(Shaders.Solid));
        return () => stage.State.Reset(glUseProgram);
    }

    private static Action CountSamples(Stage stage)
    {
        stage.Calls.Do(glBeginQuery, GL_ANY_SAMPLES_PASSED, stage.Calls.New("query", glGenQueries, glDeleteQueries));
        return () => stage.Calls.Do(glEndQuery, GL_ANY_SAMPLES_PASSED);
    }

    private static Action SetIdleScissor(Stage stage)
    {
        if (stage.Controls.Scissor is null)
            stage.State.Set(glScissor, 3, 2, 4, 4);
        return () => { };
    }

    private static Action ReadFromOther(Stage stage)
    {
        stage.Calls.Do(glBindFramebuffer, GL_READ_FRAMEBUFFER, stage.Other!.Name);
        return () => stage.Calls.Do(glBindFramebuffer, GL_READ_FRAMEBUFFER, stage.Bound.Name);
    }
}
