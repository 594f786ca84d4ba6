namespace OpenGlClearIcd;

/// <summary>How the libraries name themselves.</summary>
public static class Product
{
    public const string Name = "OpenGlClearIcd";

    public static string Version { get; } = typeof(Product).Assembly.GetName().Version!.ToString(3);
}
