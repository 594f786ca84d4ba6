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
[AttributeUsage(AttributeTargets.Method)]
public sealed class InsideBeginEndAttribute : Attribute;

/// <summary>What the command returns after an error, if not zero.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class FailsWithAttribute(GLenum result) : Attribute
{
    public GLenum Result { get; } = result;
}

/// <summary>An array's element count where the registry has none: a C# expression over the registry's parameter names.</summary>
[AttributeUsage(AttributeTargets.Parameter)]
public sealed class LengthAttribute(string expression) : Attribute
{
    public string Expression { get; } = expression;
}
