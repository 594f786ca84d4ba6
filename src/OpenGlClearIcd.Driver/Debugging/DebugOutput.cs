using System.Text;

namespace OpenGlClearIcd.Driver;

/// <summary>One message of KHR_debug.</summary>
public sealed record DebugMessage(GLenum Source, GLenum Type, uint Id, GLenum Severity, byte[] Text);

/// <summary>One call of glDebugMessageControl. GL_DONT_CARE and a null id match anything.</summary>
public sealed record DebugRule(GLenum Source, GLenum Type, GLenum Severity, uint? Id, bool Enables)
{
    public bool Matches(DebugMessage message) =>
        Covers(Source, message.Source) && Covers(Type, message.Type) && Covers(Severity, message.Severity)
            && (Id ?? message.Id) == message.Id;

    public bool Overrides(DebugRule older) =>
        Covers(Source, older.Source) && Covers(Type, older.Type) && Covers(Severity, older.Severity) && (Id is null || Id == older.Id);

    private static bool Covers(GLenum pattern, GLenum value) => pattern == GL_DONT_CARE || pattern == value;
}

/// <summary>A context's debug output (chapter 20). Messages are always delivered within the call that causes them.</summary>
public sealed unsafe class DebugOutput(bool isDebugContext)
{
    private readonly Stack<(DebugMessage Pushed, List<DebugRule> OuterRules)> _groups = [];

    // The last rule that matches decides.
    private List<DebugRule> _rules = [new(GL_DONT_CARE, GL_DONT_CARE, GL_DEBUG_SEVERITY_LOW, null, Enables: false)];
    private bool _isInCallback;

    public bool IsEnabled { get; set; } = isDebugContext;

    public bool IsSynchronous { get; set; }

    public nint Callback { get; set; }

    public nint UserParameter { get; set; }

    public Queue<DebugMessage> Log { get; } = [];

    public int GroupDepth => _groups.Count + 1;

    public void AddRule(DebugRule rule)
    {
        _rules.RemoveAll(rule.Overrides);
        _rules.Add(rule);
    }

    /// <summary>A message from the driver itself.</summary>
    public void Send(GLenum type, uint id, GLenum severity, string text) =>
        Send(new(GL_DEBUG_SOURCE_API, type, id, severity, Encoding.UTF8.GetBytes(text)));

    public void Send(DebugMessage message)
    {
        // A callback must not call GL. One that does, and causes an error, would otherwise never return.
        if (!IsEnabled || _isInCallback || _rules.FindLast(rule => rule.Matches(message)) is { Enables: false })
            return;
        if (Callback == 0)
        {
            if (Log.Count < Limits.DebugLoggedMessages)
                Log.Enqueue(message);
            return;
        }
        var callback = (delegate* unmanaged<GLenum, GLenum, uint, GLenum, int, byte*, nint, void>)Callback;
        fixed (byte* text = (byte[])[.. message.Text, 0])
        {
            _isInCallback = true;
            callback(message.Source, message.Type, message.Id, message.Severity, message.Text.Length, text, UserParameter);
            _isInCallback = false;
        }
    }

    public void PushGroup(DebugMessage message)
    {
        if (GroupDepth == Limits.DebugGroupDepth)
            throw new GLException(ErrorCode.StackOverflow, "the debug group stack is full");
        _groups.Push((message, [.. _rules]));
        Send(message);
    }

    public void PopGroup()
    {
        if (!_groups.TryPop(out (DebugMessage Pushed, List<DebugRule> OuterRules) group))
            throw new GLException(ErrorCode.StackUnderflow, "there was no glPushDebugGroup");
        _rules = group.OuterRules;
        Send(group.Pushed with { Type = GL_DEBUG_TYPE_POP_GROUP });
    }
}
