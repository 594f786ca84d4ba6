namespace OpenGlClearIcd.Windowing;

/// <summary>The numbers that libglvnd gives to extension functions, by which each vendor's own can be fetched.</summary>
public sealed class DispatchIndices
{
    private readonly Dictionary<string, int> _indices = [];

    public int this[string function]
    {
        get
        {
            lock (_indices)
                return _indices.GetValueOrDefault(function, -1);
        }

        set
        {
            lock (_indices)
                _indices[function] = value;
        }
    }
}
