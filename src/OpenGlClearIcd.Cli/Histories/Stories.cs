using OpenGlClearIcd.Clears;
using OpenGlClearIcd.Cli.Cases;
using static OpenGlClearIcd.Cli.Cases.Clearing;
using static OpenGlClearIcd.GLCommand;

namespace OpenGlClearIcd.Cli.Histories;

/// <summary>The histories that are written out: each kind of clear before, after and around each thing that a program does.</summary>
internal static class Stories
{
    private const BufferMask DepthAndStencil = BufferMask.Depth | BufferMask.Stencil;

    private static readonly Rect Inner = Catalogue.InnerBox, Across = new(6, 3, 8, 8);

    /// <summary>The first two take turns on the scenes after the first.</summary>
    private static readonly Subject[] Subjects =
    [
        new("glClear", new(AllBuffers, Paint.Plain)),
        new("a scissored glClear", new(AllBuffers, Paint.Plain), new SetScissor(Inner)),
        new("glClearBuffer of color", new(BufferMask.Color, Paint.Plain, Way.ClearBuffer)),
        new("glClearBufferfi", new(DepthAndStencil, Paint.Plain, Way.ClearBuffer)),
        new("glClear of color", new(BufferMask.Color, Paint.Plain)),
        new("glClear of depth", new(BufferMask.Depth, Paint.Plain)),
        new("glClear of stencil", new(BufferMask.Stencil, Paint.Plain)),
        new("glClear to zeros", new(AllBuffers, Paint.Zeros)),
        new("a masked glClear", new(AllBuffers, Paint.Plain), new SetColorMask(Channels.Green | Channels.Alpha), new SetStencilMask(0x3C)),
        new("glClearNamedFramebufferfv", new(BufferMask.Color, Paint.Plain, Way.Named)),
        new("glClearTexImage", new(BufferMask.Color, Paint.Plain, Way.Texture)),
    ];

    private static readonly Event[] Events =
    [
        new("a scissor box is lifted", [new SetScissor(null)], new SetScissor(Across)),
        new("the scissor box moves", [new SetScissor(Across)], new SetScissor(Inner)),
        new("masks are lifted", [new SetColorMask(Channels.Rgba), new SetDepthMask(true), new SetStencilMask(-1)],
            new SetColorMask(Channels.Green | Channels.Alpha), new SetDepthMask(false), new SetStencilMask(0)),
        new("masks are set", [new SetColorMask(Channels.None), new SetDepthMask(false), new SetStencilMask(0)]),
        new("rasterizer discard ends", [new SetDiscard(false)], new SetDiscard(true)),
        new("GL_FRAMEBUFFER_SRGB is switched", [new ToggleSrgb()]),
        new("GL_FRAMEBUFFER_SRGB is switched back", [new ToggleSrgb()], new ToggleSrgb()),
        new("the clear values change", [new SetValues(Paint.Ones)]),
        new("the draw buffer changes", [new SelectDrawBuffers(false, true)], new SelectDrawBuffers(true, false)),
        new("glClearBuffer to other values",
            [new Clear(BufferMask.Color, Paint.Ones, Way.ClearBuffer), new Clear(DepthAndStencil, Paint.Ones, Way.ClearBuffer)]),
        new("a clear of depth alone", [new Clear(BufferMask.Depth, Paint.Ones)]),
        new("a clear of stencil alone", [new Clear(BufferMask.Stencil, Paint.Ones)]),
        new("a scissored clear", [new SetScissor(Across), new Clear(AllBuffers, Paint.Ones), new SetScissor(null)]),
        new("a clear of part of the texture", [new Clear(BufferMask.Color, Paint.Ones, Way.TextureRegion)]),
        new("a clear of the whole texture", [new Clear(BufferMask.Color, Paint.Ones, Way.Texture)]),
        new("an upload", [new Upload(Across)]),
        new("a blit into it", [new Blit(IsInward: true, Area: Across)]),
        new("a blit out of it", [new Blit(IsInward: false)]),
        new("a copy to a texture", [new CopyToTexture()]),
        new("an invalidation", [new Invalidate(AllBuffers)]),
        new("an invalidation of depth", [new Invalidate(BufferMask.Depth)]),
        new("an invalidation of a part", [new Invalidate(AllBuffers, Across)]),
        new("it grows", [new Resize(new(40, 30))]),
        new("it shrinks", [new Resize(new(12, 9))]),
        new("it gets new storage", [new Resize(null)]),
        new("a switch to another framebuffer", [new Switch()]),
        new("a switch away and back", [new Switch(), new Switch()]),
        new("a clear of another framebuffer", [new Switch(), new Clear(AllBuffers, Paint.Ones), new Switch()]),
        new("other images are attached", [new Reattach()]),
        new("its images are attached again", [new Reattach(), new Reattach()]),
        new("a flush", [new Flush(glFlush)]),
        new("a read", [new Flush(glReadPixels)]),
        new("a draw", [new Draw(Brush.Color, Across)]),
        new("a draw with depth and stencil", [new Draw(Brush.Everything, Across)]),
        new("a depth-tested draw", [new Draw(Brush.DepthTested, Across)]),
        new("a stencil-tested draw", [new Draw(Brush.StencilTested, Across)]),
        new("a blended draw", [new Draw(Brush.Blended, Across)]),
        new("its color is sampled", [new Switch(), new Draw(Brush.SampledColor), new Switch()]),
        new("its depth is sampled", [new Switch(), new Draw(Brush.SampledDepth), new Switch()]),
    ];

    /// <summary>The first two are tried in every context.</summary>
    public static Scene[] Scenes { get; } =
    [
        new(),
        new(Storage.Window),
        new(Storage.Renderbuffer),
        new(Storage.Multisample),
        new(Color: GL_SRGB8_ALPHA8),
        new(Color: GL_RGBA16F, Depth: GL_DEPTH_COMPONENT32F),
        new(Color: GL_RGBA8UI, Depth: GL_DEPTH32F_STENCIL8),
        new(Depth: GL_DEPTH_COMPONENT16) { HasSecondColor = true },
    ];

    public static List<History> For(Breadth breadth)
    {
        bool isBrief = breadth == Breadth.Brief;
        Scene[] scenes = isBrief ? Scenes[..2] : Scenes;
        List<History> histories = [];
        foreach ((int place, Scene scene) in scenes.Index())
        {
            foreach ((int turn, Event happening) in Events.Index())
            {
                Subject[] subjects = place == 0 && !isBrief ? Subjects : [Subjects[(place + turn) % 3 / 2]];
                histories.AddRange(subjects.SelectMany(subject => Around("histories", scene, subject, happening)));
            }
        }

        foreach (Scene scene in isBrief ? scenes : Scenes[..4])
        {
            foreach (Subject subject in scene == Scenes[0] ? [.. Subjects[..4], .. Subjects[^3..]] : Subjects[..2])
                histories.AddRange(Bystander.All.Select(bystander => Beside(scene, subject, bystander)));
        }

        if (isBrief)
            return histories;

        // These cost more: the one by its pixels, the other by its contexts, which are to draw nothing.
        foreach (Event happening in Events)
            histories.Add(Around("large images", new() { IsLarge = true }, Subjects[0], happening).Last());
        foreach (Event happening in Events.Where(other => other.Steps.All(step => step is StateStep or Switch or Resize or Reattach)))
        {
            Scene[] places = happening.Steps is [ToggleSrgb] ? [Scenes[0], Scenes[4]] : [Scenes[4]];
            foreach (Scene scene in places.Select(place => place with { InNewContext = true }))
            {
                histories.Add(Around("new contexts", scene, Subjects[2], happening).First());
                histories.Add(Around("new contexts", scene, Subjects[4], happening).ElementAt(1));
            }
        }
        return histories;
    }

    /// <summary>
    /// Stale state shows in a clear after the event, a clear that is dropped as needless in one that repeats another, and a deferred
    /// clear in the event itself. An event on both sides finds what it has cached.
    /// </summary>
    private static IEnumerable<History> Around(string group, Scene scene, Subject subject, Event happening)
    {
        Step[] background = [.. Background(scene), .. happening.Before], steps = happening.Steps;
        string what = subject.Words, when = happening.Words;
        yield return Telling($"{when}, then {what}", [.. happening.Before, .. Background(scene), .. steps], []);
        yield return Telling($"{what}, {when}, then the same clear", [.. happening.Before, .. subject.State, subject.Clear, .. steps], []);
        if (steps.Any(step => step is Draw or Blit or CopyToTexture))
            yield return Telling($"{what} between two of: {when}", [.. background, .. steps], steps);
        yield return Telling($"{what}, then {when}", background, steps);

        History Telling(string plot, Step[] before, Step[] after) => Of(group, plot, scene, before, subject, after);
    }

    private static History Beside(Scene scene, Subject subject, Bystander bystander) => Of(
        "bystanders", $"{subject.Words} under {bystander.Words}", scene, Background(scene),
        subject with { Clear = subject.Clear with { Under = bystander } }, []);

    private static History Of(string group, string plot, Scene scene, Step[] before, Subject subject, Step[] after)
    {
        // What follows is to reach outside the subject's box.
        Step[] lifted = after is not [] && subject.State is [SetScissor] ? [new SetScissor(null)] : [];
        return new(group, plot, scene, [.. before, .. subject.State, subject.Clear, .. lifted, .. after])
        {
            Subject = before.Count(step => step is Clear),
        };
    }

    private static Step[] Background(Scene scene) => FormatTable.Get(scene.Color).IsInteger
        ? [new Clear(BufferMask.Color, Paint.Second), new Clear(DepthAndStencil, Paint.Second)]
        : [new Clear(AllBuffers, Paint.Second)];

    /// <summary>A clear, and the state that is set just before it.</summary>
    private sealed record Subject(string Words, Clear Clear, params Step[] State);

    /// <param name="Before">Sets the state that the steps then change.</param>
    private sealed record Event(string Words, Step[] Steps, params Step[] Before);
}
