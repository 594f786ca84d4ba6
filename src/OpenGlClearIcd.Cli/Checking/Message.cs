using System.Text.Json.Serialization;

namespace OpenGlClearIcd.Cli.Checking;

internal sealed record DriverIdentity(GLApi Api, string Vendor, string Renderer, string Version);

/// <summary>What went wrong in a call. A crash has only the words.</summary>
internal sealed record Symptom(string Words, string? Format = null, string? Expected = null, string? Actual = null);

/// <summary>A line from the worker. With neither <see cref="Calling"/> nor <see cref="Wrong"/>, it ends an answer.</summary>
internal sealed record Message
{
    /// <summary>The index of the call that comes next.</summary>
    public int? Calling { get; init; }

    public Symptom? Wrong { get; init; }

    public DriverIdentity? Driver { get; init; }

    /// <summary>Why there is no context, or why a case was not wholly checked.</summary>
    public string? Obstacle { get; init; }
}

[JsonSerializable(typeof(Message))]
[JsonSerializable(typeof(Report))]
[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase, DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull)]
internal sealed partial class Json : JsonSerializerContext;
