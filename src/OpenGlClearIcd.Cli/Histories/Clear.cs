using OpenGlClearIcd.Clears;
using OpenGlClearIcd.Cli.Cases;
using static OpenGlClearIcd.GLCommand;

namespace OpenGlClearIcd.Cli.Histories;

/// <summary>The command of a clear. All but the first clear either one colour buffer, or depth and stencil.</summary>
internal enum Way
{
    Clear,
    ClearBuffer,
    Named,

    /// <summary>glClearNamedFramebuffer* of the framebuffer that is not bound.</summary>
    NamedOther,
    Texture,
    TextureRegion,
}

internal sealed record Clear(BufferMask Buffers, Paint Paint, Way Way = Way.Clear) : Step
{
    /// <summary>Holds while the clear is made.</summary>
    public Bystander? Under { get; init; }

    /// <summary>Picks the second colour image, where there is one and the command clears only one.</summary>
    public bool IsOfSecond { get; init; }

    public override Props Needs => (Way == Way.NamedOther ? Props.OtherFramebuffer : Props.None) | (Under?.Needs ?? Props.None);

    public override (Traits, Traits) Marks => (Traits.ThenCleared, Traits.AfterClear);

    private bool IsOfTexture => Way is Way.Texture or Way.TextureRegion;

    public override bool Take(Stage stage)
    {
        Target target = Way == Way.NamedOther ? stage.Other! : stage.Bound;
        int index = IsOfSecond ? target.Images.Colors.Length - 1 : 0;
        Picture? picture = Buffers.HasFlag(BufferMask.Color) ? target.Images.Colors[index] : target.Images.Depth;
        bool applies = Way switch
        {
            Way.Clear or Way.ClearBuffer => true,
            Way.Named or Way.NamedOther => stage.Can.ClearsByName,
            _ => stage.Can.ClearsTextures && picture?.Storage == Storage.Texture,
        };
        if (!applies || picture is null || Under?.Suits(stage.Can) == false)
            return false;

        Action? restore = Under?.Begin(stage);
        BufferMask cleared = IsOfTexture ? ClearTexture(stage, picture) : ClearFramebuffer(stage, target, index);
        stage.NoteClear(Paint, cleared, Under is null ? Traits.None : Traits.Bystander);
        restore?.Invoke();
        return true;
    }

    private BufferMask ClearTexture(Stage stage, Picture picture)
    {
        Rect area = Way == Way.Texture ? picture.Size : Catalogue.InnerBox.Intersect(picture.Size);
        stage.Calls.ClearTexture(picture.Name!, Clearing.Data(picture.Format, Paint), Way == Way.Texture ? null : new(area, 0, 1));
        picture.Write(area, new(picture.Format.Layout.Pack(Paint.For(picture.Format))));
        return Buffers;
    }

    private BufferMask ClearFramebuffer(Stage stage, Target target, int drawBuffer)
    {
        Format color = target.Images.Colors[0].Format;
        bool hasColor = Buffers.HasFlag(BufferMask.Color);
        ClearRequest request = new(hasColor && target.Images.Depth is null ? BufferMask.Color : Buffers, Paint.ValuesFor(color));

        // glClear leaves an integer buffer undefined.
        if (Way == Way.Clear && !(hasColor && color.IsInteger))
        {
            new SetValues(Paint, request.Buffers).Take(stage);
            stage.Calls.Do(glClear, request.Buffers);
        }
        else
        {
            request = hasColor ? request with { Buffers = BufferMask.Color, DrawBuffer = drawBuffer } : request;
            Format variant = hasColor ? color : FormatTable.Get(Buffers == BufferMask.Depth ? GL_DEPTH_COMPONENT16
                : Buffers == BufferMask.Stencil ? GL_STENCIL_INDEX8 : GL_DEPTH24_STENCIL8);
            stage.Calls.ClearBuffer(variant, Paint, request.DrawBuffer ?? 0, Way is Way.Named or Way.NamedOther ? target.Name : null);
        }
        foreach (BufferFill fill in target.Plan(request, stage.Controls))
            target[fill.Slot]!.Write(fill.Fill.Box.Area, fill.Fill.Write);
        return request.Buffers;
    }
}
