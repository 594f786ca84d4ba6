namespace OpenGlClearIcd.Cli.Histories;

/// <summary>Where a framebuffer keeps its pixels.</summary>
internal enum Storage
{
    Texture,
    Renderbuffer,
    Multisample,
    Window,
}

/// <summary>The ways to make a scene plainer, which shrinking tries.</summary>
[Flags]
internal enum Cuts
{
    None = 0,
    Depth = 1,
    SecondColor = 2,
    Size = 4,
    Storage = 8,
    Format = 16,
    NewContext = 32,
}

/// <summary>What a history plays on. The window has the formats that it has.</summary>
/// <param name="Depth">The format of the depth or depth-stencil image, or GL_NONE.</param>
internal sealed record Scene(Storage Storage = Storage.Texture, GLenum Color = GL_RGBA8, GLenum Depth = GL_DEPTH24_STENCIL8)
{
    public bool HasSecondColor { get; init; }

    /// <summary>Hardware compresses only images of some size.</summary>
    public bool IsLarge { get; init; }

    /// <summary>Drivers set up much of their state at the first draw, so a context that has made none behaves differently.</summary>
    public bool InNewContext { get; init; }

    public Scene Without(Cuts cuts) => new(
        cuts.HasFlag(Cuts.Storage) ? Storage.Texture : Storage, cuts.HasFlag(Cuts.Format) ? GL_RGBA8 : Color,
        cuts.HasFlag(Cuts.Depth) ? GL_NONE : Depth)
    {
        HasSecondColor = HasSecondColor && !cuts.HasFlag(Cuts.SecondColor),
        IsLarge = IsLarge && !cuts.HasFlag(Cuts.Size),
        InNewContext = InNewContext && !cuts.HasFlag(Cuts.NewContext),
    };

    public override string ToString()
    {
        string formats = $"{Color.Name()}{(HasSecondColor ? " twice" : "")}{(Depth == GL_NONE ? "" : $" and {Depth.Name()}")}";
        string kind = Storage == Storage.Multisample ? "multisample renderbuffer" : $"{Storage}".ToLowerInvariant();
        string images = Storage == Storage.Window ? "the window"
            : $"{(IsLarge ? "large " : "")}{formats} {kind}{(Depth != GL_NONE || HasSecondColor ? "s" : "")}";
        return InNewContext ? $"{images} in a new context" : images;
    }
}

/// <summary>Steps that are taken without a look between them, since reading an image cures some faults.</summary>
internal sealed record History(string Group, string Plot, Scene Scene, Step[] Steps)
{
    /// <summary>Of a history that was written to try one clear, which of its clears that is. All its steps must then apply.</summary>
    public int? Subject { get; init; }

    public string Title => Plot == "" ? $"{Scene}" : $"{Scene}: {Plot}";

    /// <summary>A story that is cut no longer follows its plot.</summary>
    public History Without(int[] steps, Cuts cuts) => steps is [] && cuts == Cuts.None ? this
        : new(Group, Subject is null ? Plot : "", Scene.Without(cuts), [.. Steps.Where((_, index) => !steps.Contains(index))]);
}

/// <summary>What a step needs to have been set up.</summary>
[Flags]
internal enum Props
{
    None = 0,
    OtherFramebuffer = 1,
    SpareImages = 2,
    VertexArray = 4,
}

/// <summary>One thing that a program does. It knows both its calls and their effect, so any sequence of steps can be judged.</summary>
internal abstract record Step
{
    public virtual Props Needs => Props.None;

    /// <summary>What the step makes true of the clears before it, and of those after it.</summary>
    public abstract (Traits Earlier, Traits Later) Marks { get; }

    /// <summary>False, with nothing done, if the step does not apply to this driver, scene or state.</summary>
    public abstract bool Take(Stage stage);
}
