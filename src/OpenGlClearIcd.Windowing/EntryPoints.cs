namespace OpenGlClearIcd.Windowing;

/// <summary>
/// Each public method of the class is exported as <paramref name="prefix"/> + its name, with the same parameters. A bool result
/// becomes 1 or 0. The export holds <see cref="WindowSystem.Lock"/>, hands any exception to the window system and then returns 0.
/// </summary>
[AttributeUsage(AttributeTargets.Class)]
public sealed class EntryPointsAttribute(string prefix) : Attribute
{
    public string Prefix { get; } = prefix;
}

/// <summary>The method is also exported with this suffix, such as "KHR".</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class AliasAttribute(string suffix) : Attribute
{
    public string Suffix { get; } = suffix;
}

/// <summary>The export does not take <see cref="WindowSystem.Lock"/>: the method needs none, or must not hold it for long.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class UnlockedAttribute : Attribute;

/// <summary>What the export returns after an exception, where that is not 0.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class FailureResultAttribute(int result) : Attribute
{
    public int Result { get; } = result;
}

/// <summary>What all window systems share.</summary>
public static class WindowSystem
{
    /// <summary>Guards every handle, and which thread uses what. It is taken before any lock of the driver.</summary>
    public static Lock Lock { get; } = new();

    /// <summary>Reports an exception that is no error of the window system's own. Running out of memory needs no words.</summary>
    public static void ReportUnexpected(string function, Exception exception)
    {
        if (GLException.From(exception) is InternalErrorException fault)
            Log.WriteOnce($"{function}: {fault.Message}");
    }

    public static void ReportUnsupported(string subject)
    {
        Log.WriteOnce($"{subject} is not supported by the driver");
        Log.AbortIfStrict();
    }

    /// <summary>The body of an export that has no method.</summary>
    public static nint Refuse(string function)
    {
        ReportUnsupported(function);
        return 0;
    }
}
