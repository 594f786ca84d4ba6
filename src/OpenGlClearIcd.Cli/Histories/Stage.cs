using OpenGlClearIcd.Clears;
using OpenGlClearIcd.Cli.Cases;
using static OpenGlClearIcd.GLCommand;

namespace OpenGlClearIcd.Cli.Histories;

/// <summary>A history played through: its calls, and the pictures that they must leave.</summary>
internal sealed class Stage
{
    public const int LargeEdge = 256, Samples = 4;

    /// <summary>The state that governs clears, and that draws obey in the same way.</summary>
    public ClearControls Controls;

    private readonly List<(Paint Paint, BufferMask Buffers)> _cleared = [];
    private Traits _past;

    public Stage(History history, Abilities can)
    {
        Scene scene = history.Scene;
        Props props = history.Steps.Aggregate(Props.None, (all, step) => all | step.Needs);
        (Can, Calls) = (can, new(can.Api, history.Group, history.Title));
        State = new(Calls);
        Controls = new() { FramebufferSrgb = Calls.IsES };
        _past = (scene.IsLarge ? Traits.Large : 0) | (scene.InNewContext ? Traits.NewContext : 0);

        bool isWindow = scene.Storage == Storage.Window;
        if (isWindow && can.WindowColor != GL_NONE)
            scene = scene with { Color = can.WindowColor, Depth = can.WindowDepth, HasSecondColor = false, IsLarge = false };
        if (props.HasFlag(Props.VertexArray) && can.Draws)
            Calls.Do(glBindVertexArray, Calls.New("array", glGenVertexArrays, glDeleteVertexArrays));
        if (props.HasFlag(Props.SpareImages) && !isWindow)
            Spare = NewImages(scene, scene.Storage);
        if (props.HasFlag(Props.OtherFramebuffer))
            Other = NewFramebuffer(NewImages(scene, Storage.Texture));
        Bound = isWindow ? BindWindow(NewImages(scene, Storage.Window)) : NewFramebuffer(NewImages(scene, scene.Storage));
        Calls.EndSetUp();

        bool isWhole = true;
        foreach (Step step in history.Steps)
            isWhole &= Take(step);
        IsMoot = (isWindow && can.WindowColor == GL_NONE) || (history.Subject is not null && !isWhole);
    }

    /// <summary>Whether the history cannot be played on this driver as it was meant.</summary>
    public bool IsMoot { get; }

    public Abilities Can { get; }

    public Case Calls { get; }

    public StateScript State { get; }

    public Target Bound { get; set; }

    /// <summary>Null unless some step needs it.</summary>
    public Target? Other { get; set; }

    /// <summary>Images that are not attached; null unless some step needs them.</summary>
    public Attachments? Spare { get; set; }

    public List<Picture> Pictures { get; } = [];

    /// <summary>By the index of each clear's call, what the history makes true of it.</summary>
    public Dictionary<int, Traits> Surroundings { get; } = [];

    /// <summary>Follows the call of a clear.</summary>
    public void NoteClear(Paint paint, BufferMask buffers, Traits traits)
    {
        bool isRepeat = _cleared.Exists(earlier => earlier.Paint == paint && (earlier.Buffers & buffers) != 0);
        Surroundings[Calls.Calls.Count - 1] = _past | traits | (isRepeat ? Traits.Repeated : 0);
        _cleared.Add((paint, buffers));
    }

    /// <summary>Gives an image new storage, with old contents where it can be given any.</summary>
    public void Allocate(Picture picture, Rect size)
    {
        picture.Reset(size);
        if (picture.Name is not { } name)
            return;
        Operand[] shape = [picture.Format.Name, size.Width, size.Height];
        if (picture.Storage == Storage.Texture)
        {
            ClientFormat client = NaturalClientFormat.Of(picture.Format);
            bool isFilled = size.Width < LargeEdge;
            Calls.Do(glBindTexture, GL_TEXTURE_2D, name)
                .Do(glTexImage2D, [GL_TEXTURE_2D, 0, .. shape, 0, client.Format, client.Type, isFilled ? Case.Old : Operand.Null]);
            picture.Write(isFilled ? size : default, new(Case.OldTexel));
        }
        else if (picture.Storage == Storage.Multisample)
            Calls.Do(glBindRenderbuffer, GL_RENDERBUFFER, name).Do(glRenderbufferStorageMultisample, [GL_RENDERBUFFER, Samples, .. shape]);
        else
            Calls.Do(glBindRenderbuffer, GL_RENDERBUFFER, name).Do(glRenderbufferStorage, [GL_RENDERBUFFER, .. shape]);
    }

    /// <summary>Attaches to the bound framebuffer object.</summary>
    public void Attach(Attachments images)
    {
        foreach ((int index, Picture picture) in images.All.Index())
        {
            GLenum point = Objects.PointFor(picture.Format) + (picture.Format.IsColor ? (uint)index : 0);
            if (images.Storage == Storage.Texture)
                Calls.Do(glFramebufferTexture2D, GL_FRAMEBUFFER, point, GL_TEXTURE_2D, picture.Name!, 0);
            else
                Calls.Do(glFramebufferRenderbuffer, GL_FRAMEBUFFER, point, GL_RENDERBUFFER, picture.Name!);
        }
    }

    private bool Take(Step step)
    {
        int[] earlier = [.. Surroundings.Keys];
        if (!step.Take(this))
            return false;
        foreach (int clear in earlier)
            Surroundings[clear] |= step.Marks.Earlier;
        _past |= step.Marks.Later;
        return true;
    }

    private Attachments NewImages(Scene scene, Storage storage)
    {
        Picture first = New(scene.Color);
        return new(scene.HasSecondColor ? [first, New(scene.Color)] : [first], scene.Depth == GL_NONE ? null : New(scene.Depth));

        Picture New(GLenum format)
        {
            Picture picture = new(FormatTable.Get(format), storage, storage switch
            {
                Storage.Window => null,
                Storage.Texture => Calls.New("texture", glGenTextures, glDeleteTextures),
                _ => Calls.New("renderbuffer", glGenRenderbuffers, glDeleteRenderbuffers),
            });
            Allocate(picture, scene.IsLarge ? new(LargeEdge, LargeEdge) : new(Objects.Width, Objects.Height));
            Pictures.Add(picture);
            return picture;
        }
    }

    private Target NewFramebuffer(Attachments images)
    {
        Target target = new(Calls.New("framebuffer", glGenFramebuffers, glDeleteFramebuffers), images);
        Calls.Do(glBindFramebuffer, GL_FRAMEBUFFER, target.Name);
        Attach(images);
        if (images.Colors.Length > 1)
            Calls.Do(glDrawBuffers, target.Selected.Length, target.Selected);
        Calls.RequireCompleteness();
        return target;
    }

    private Target BindWindow(Attachments images)
    {
        Calls.Do(glBindFramebuffer, GL_FRAMEBUFFER, 0).DrawToWindow(Can);
        return new(0, images);
    }
}
