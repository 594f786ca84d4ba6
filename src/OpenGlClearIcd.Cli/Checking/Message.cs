using System.Text.Json.Serialization;
using OpenGlClearIcd.Cli.Cases;
using OpenGlClearIcd.Cli.Histories;

namespace OpenGlClearIcd.Cli.Checking;

internal sealed record DriverIdentity(string Vendor, string Renderer, string Version, Abilities Can)
{
    [JsonIgnore]
    public DriverKey Key => DriverKey.Of(Vendor, Renderer, Version);
}

/// <summary>What went wrong in a call. A crash has only the words.</summary>
internal sealed record Symptom(string Words, string? Format = null, string? Expected = null, string? Actual = null);

internal enum Source
{
    Case,
    Story,
    Random,
}

/// <summary>A line to the worker, which makes the same cases and histories as the command.</summary>
/// <param name="Number">The index of a case or a story, or the seed of a random history.</param>
internal sealed record Trial(Source Source, Breadth Breadth, int Number)
{
    /// <summary>The steps of a history that are left out.</summary>
    public int[] Dropped { get; init; } = [];

    public Cuts Cuts { get; init; }

    /// <summary>The calls of a history whose clears our layer makes, in place of the driver.</summary>
    public int[] Replaced { get; init; } = [];

    /// <summary>The commands that must not be called.</summary>
    public GLCommand[] Avoided { get; init; } = [];
}

/// <summary>A call that is about to be made.</summary>
/// <param name="Traits">Null unless it is a clear.</param>
internal sealed record Calling(int Index, GLCommand Command, Traits? Traits);

/// <summary>A line from the worker. With neither <see cref="Calling"/> nor <see cref="Wrong"/>, it ends an answer.</summary>
internal sealed record Message
{
    public Calling? Calling { get; init; }

    public Symptom? Wrong { get; init; }

    public DriverIdentity? Driver { get; init; }

    /// <summary>Why there is no context, or why a case was not wholly checked.</summary>
    public string? Obstacle { get; init; }

    /// <summary>The history does not apply to this driver.</summary>
    public bool? IsMoot { get; init; }
}

[JsonSerializable(typeof(Trial))]
[JsonSerializable(typeof(Message))]
[JsonSerializable(typeof(Report))]
[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase, DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull)]
internal sealed partial class Json : JsonSerializerContext;
