using OpenGlClearIcd.Clears;
using OpenGlClearIcd.Cli.Cases;
using static OpenGlClearIcd.GLCommand;

namespace OpenGlClearIcd.Cli.Histories;

/// <summary>Changes some of the state that governs clears.</summary>
internal abstract record StateStep : Step
{
    public override (Traits, Traits) Marks => (Traits.ThenStateChanged, Traits.AfterStateChange);
}

/// <param name="Box">Null disables the test.</param>
internal sealed record SetScissor(Rect? Box) : StateStep
{
    public override bool Take(Stage stage)
    {
        stage.State.Switch(GL_SCISSOR_TEST, Box is not null);
        if (Box is var (x, y, width, height))
            stage.State.Set(glScissor, x, y, width, height);
        stage.Controls.Scissor = Box;
        return true;
    }
}

internal sealed record SetColorMask(Channels Mask) : StateStep
{
    public override bool Take(Stage stage)
    {
        stage.State.Set(glColorMask, Clearing.Flags(Mask));
        stage.Controls.ColorMasks.SetAll(Mask);
        return true;
    }
}

internal sealed record SetDepthMask(bool Mask) : StateStep
{
    public override bool Take(Stage stage)
    {
        stage.State.Set(glDepthMask, stage.Controls.DepthMask = Mask);
        return true;
    }
}

internal sealed record SetStencilMask(int Mask) : StateStep
{
    public override bool Take(Stage stage)
    {
        stage.State.Set(glStencilMask, Mask);
        stage.Controls.StencilMask = (uint)Mask;
        return true;
    }
}

internal sealed record ToggleSrgb : StateStep
{
    public override bool Take(Stage stage)
    {
        if (stage.Can.SwitchesSrgb)
            stage.State.Switch(GL_FRAMEBUFFER_SRGB, stage.Controls.FramebufferSrgb ^= true);
        return stage.Can.SwitchesSrgb;
    }
}

internal sealed record SetDiscard(bool IsOn) : StateStep
{
    public override bool Take(Stage stage)
    {
        stage.State.Switch(GL_RASTERIZER_DISCARD, stage.Controls.RasterizerDiscard = IsOn);
        return true;
    }
}

/// <summary>Sets what glClear would write. A driver that defers clears must have kept the earlier values.</summary>
internal sealed record SetValues(Paint Paint, BufferMask Buffers = Clearing.AllBuffers) : StateStep
{
    public override bool Take(Stage stage)
    {
        foreach (Call call in Clearing.Values(Buffers, Paint, stage.Calls.IsES))
            stage.State.Set(call);
        return true;
    }
}

internal sealed record SelectDrawBuffers(bool First, bool Second) : StateStep
{
    public override bool Take(Stage stage)
    {
        if (stage.Bound.Images.Colors.Length < 2)
            return false;
        stage.Bound.Selected = [First ? GL_COLOR_ATTACHMENT0 : GL_NONE, Second ? GL_COLOR_ATTACHMENT1 : GL_NONE];
        stage.Calls.Do(glDrawBuffers, 2, stage.Bound.Selected);
        return true;
    }
}
