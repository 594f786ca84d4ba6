namespace OpenGlClearIcd.Driver;

/// <summary>
/// Each public method Foo of this class is glFoo and its aliases. It takes the context, then the C parameters as typed values;
/// the generator writes the export that calls it.
/// </summary>
[AttributeUsage(AttributeTargets.Class)]
public sealed class CommandsAttribute : Attribute;

/// <summary>The commands of this class keep state that only drawing would use.</summary>
[AttributeUsage(AttributeTargets.Class)]
public sealed class DrawingOnlyAttribute : Attribute;

/// <summary>The commands of this class check their arguments, and are then unsupported.</summary>
[AttributeUsage(AttributeTargets.Class)]
public sealed class RefusedAttribute : Attribute;

/// <summary>
/// The method serves every command whose name, without gl, matches a regular expression. It takes as many of the leading C parameters
/// as it needs, and a <see cref="Numbers"/> takes all the rest. A parameter named after a group of the expression gets that group's text.
/// </summary>
[AttributeUsage(AttributeTargets.Method, AllowMultiple = true)]
public sealed class FamilyAttribute(string pattern) : Attribute
{
    public string Pattern { get; } = pattern;
}

/// <summary>In a family, integers are scaled so that the largest of their type is 1.</summary>
[AttributeUsage(AttributeTargets.Parameter)]
public sealed class NormalizedAttribute : Attribute;

/// <summary>Further commands that the method serves, such as the named form of a bound one.</summary>
[AttributeUsage(AttributeTargets.Method, AllowMultiple = true)]
public sealed class ImplementsAttribute(params GLCommand[] commands) : Attribute
{
    public IReadOnlyList<GLCommand> Commands { get; } = commands;
}

/// <summary>The command is compiled into display lists (section 21.4). Its spans are copied.</summary>
[AttributeUsage(AttributeTargets.Method | AttributeTargets.Class)]
public sealed class ListedAttribute : Attribute;

/// <summary>The command touches nothing that another thread can reach, so it takes no lock.</summary>
[AttributeUsage(AttributeTargets.Method | AttributeTargets.Class)]
public sealed class UnsharedAttribute : Attribute;

/// <summary>The command is allowed between glBegin and glEnd.</summary>
[AttributeUsage(AttributeTargets.Method | AttributeTargets.Class)]
public sealed class InsideBeginEndAttribute : Attribute;

/// <summary>What the command returns after an error, if not zero.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class FailsWithAttribute(long result) : Attribute
{
    public long Result { get; } = result;
}

/// <summary>An array's element count where the registry has none: a C# expression over the registry's parameter names.</summary>
[AttributeUsage(AttributeTargets.Parameter)]
public sealed class LengthAttribute(string expression) : Attribute
{
    public string Expression { get; } = expression;
}
