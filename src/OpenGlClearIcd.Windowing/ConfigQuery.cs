using System.Runtime.CompilerServices;

namespace OpenGlClearIcd.Windowing;

/// <summary>How a wanted value selects configs.</summary>
public enum Match
{
    Ignored,
    AtLeast,
    Exact,
    Mask,
}

/// <summary>A row of a window system's table of config attributes. It serves both queries and selection.</summary>
public sealed record ConfigAttribute<TName, TConfig>(TName Name, Match Match, int Default, Func<TConfig, int> ValueOf)
    where TName : unmanaged, Enum;

/// <summary>Look-ups in a table of config attributes.</summary>
public static class ConfigTable
{
    /// <summary>Null if the table has no such attribute.</summary>
    public static int? ValueOf<TName, TConfig>(this ConfigAttribute<TName, TConfig>[] table, TConfig config, TName name)
        where TName : unmanaged, Enum => table.RowOf(name) is >= 0 and int row ? table[row].ValueOf(config) : null;

    internal static int RowOf<TName, TConfig>(this ConfigAttribute<TName, TConfig>[] table, TName name) where TName : unmanaged, Enum
    {
        int row = table.Length - 1;
        while (row >= 0 && Unsafe.BitCast<TName, int>(table[row].Name) != Unsafe.BitCast<TName, int>(name))
            row--;
        return row;
    }
}

/// <summary>The values that a program wants of a config, starting from the table's defaults.</summary>
public sealed class ConfigQuery<TName, TConfig> where TName : unmanaged, Enum where TConfig : Config
{
    /// <summary>EGL_DONT_CARE and GLX_DONT_CARE.</summary>
    private const int DontCare = -1;

    private readonly ConfigAttribute<TName, TConfig>[] _table;
    private readonly int[] _wanted;

    public ConfigQuery(ConfigAttribute<TName, TConfig>[] table)
    {
        (_table, _wanted) = (table, new int[table.Length]);
        for (int row = 0; row < table.Length; row++)
            _wanted[row] = table[row].Default;
    }

    public int this[TName name] => _wanted[_table.RowOf(name)];

    public bool TrySet(TName name, int value)
    {
        int row = _table.RowOf(name);
        if (row >= 0)
            _wanted[row] = value;
        return row >= 0;
    }

    /// <summary>The configs that match, in ascending order of their keys. A wanted <paramref name="id"/> overrides all else.</summary>
    public List<TConfig> Choose(IReadOnlyList<TConfig> configs, TName? id, params Func<TConfig, int>[] keys)
    {
        int wantedId = id is { } name ? this[name] : DontCare;
        List<TConfig> chosen = [.. configs.Where(config => wantedId == DontCare ? Matches(config) : config.Id == wantedId)];
        chosen.Sort((left, right) =>
        {
            foreach (Func<TConfig, int> key in keys)
            {
                if (key(left) - key(right) is not 0 and int order)
                    return order;
            }
            return left.Id - right.Id;
        });
        return chosen;
    }

    /// <summary>A sort key that prefers more bits in those of the sizes that were asked for.</summary>
    public Func<TConfig, int> MostBitsOf(params TName[] sizes) => config =>
    {
        int bits = 0;
        foreach (TName size in sizes)
            bits += this[size] > 0 ? _table[_table.RowOf(size)].ValueOf(config) : 0;
        return -bits;
    };

    private bool Matches(TConfig config)
    {
        for (int row = 0; row < _table.Length; row++)
        {
            int wanted = _wanted[row];
            bool matches = wanted == DontCare || _table[row].Match switch
            {
                Match.AtLeast => _table[row].ValueOf(config) >= wanted,
                Match.Exact => _table[row].ValueOf(config) == wanted,
                Match.Mask => (_table[row].ValueOf(config) & wanted) == wanted,
                _ => true,
            };
            if (!matches)
                return false;
        }
        return true;
    }
}
