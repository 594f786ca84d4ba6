namespace OpenGlClearIcd.Windowing;

/// <summary>The profile bits, which EGL, GLX and WGL number alike.</summary>
public enum Profile
{
    Core = 1,
    Compatibility = 2,
    ES = 4,
}

/// <summary>The attributes of the ARB_create_context extensions that GLX and WGL number alike.</summary>
public enum ArbContextAttribute
{
    MajorVersion = 0x2091,
    MinorVersion = 0x2092,
    Flags = 0x2094,
    ReleaseBehavior = 0x2097,
    NoError = 0x31B3,
    ResetNotificationStrategy = 0x8256,
    ProfileMask = 0x9126,
}

/// <summary>Why a context cannot be made. Each window system has its own error for each.</summary>
public enum ContextRefusal
{
    None,

    /// <summary>No such version exists, or it cannot have the features asked for.</summary>
    UndefinedVersion,

    /// <summary>The version exists, or may one day, but the driver does not have it.</summary>
    UnsupportedVersion,
    UnknownProfile,

    /// <summary>The options contradict each other, or those of the context to share with.</summary>
    Mismatch,
}

/// <summary>What a program asks of a new context, and the rules that the create_context extensions have in common.</summary>
public sealed class ContextRequest
{
    public int Major { get; set; } = 1;

    public int Minor { get; set; }

    public Profile Profile { get; set; } = Profile.Core;

    public ContextFlags Flags { get; set; }

    public bool LoseContextOnReset { get; set; }

    public bool FlushOnRelease { get; set; } = true;

    public bool IsColorIndex { get; set; }

    public ContextOptions Options => new(Api)
    {
        Flags = Flags,
        LoseContextOnReset = LoseContextOnReset,
        FlushOnRelease = FlushOnRelease,
        IsES1 = Profile == Profile.ES && Major == 1,
        IsGL31 = Api == GLApi.Compatibility && (Major, Minor) == (3, 1),
    };

    /// <summary>Profiles start with OpenGL 3.2.</summary>
    public bool HasProfiles => Major > 3 || (Major == 3 && Minor >= 2);

    private bool IsForwardCompatible => Flags.HasFlag(ContextFlags.ForwardCompatible);

    private GLApi Api => Profile == Profile.ES ? GLApi.ES
        : IsForwardCompatible || (HasProfiles && Profile == Profile.Core) ? GLApi.Core : GLApi.Compatibility;

    public void Set(ContextFlags flag, bool isSet) => Flags = isSet ? Flags | flag : Flags & ~flag;

    /// <summary>Takes debug (1), forward-compatible (2) and robust access (4), which all three systems number alike.</summary>
    public void SetFlagBits(int bits)
    {
        Set(ContextFlags.Debug, (bits & 1) != 0);
        Set(ContextFlags.ForwardCompatible, (bits & 2) != 0);
        Flags |= (bits & 4) != 0 ? ContextFlags.RobustAccess : 0;
    }

    /// <summary>False for an unknown name or value.</summary>
    public bool TrySetArbAttribute(ArbContextAttribute name, int value)
    {
        const int ReleaseFlush = 0x2098;
        switch (name, value)
        {
            case (ArbContextAttribute.MajorVersion, _):
                Major = value;
                return true;
            case (ArbContextAttribute.MinorVersion, _):
                Minor = value;
                return true;
            case (ArbContextAttribute.ProfileMask, _):
                Profile = (Profile)value;
                return true;
            case (ArbContextAttribute.Flags, >= 0 and <= 7):
                SetFlagBits(value);
                return true;
            case (ArbContextAttribute.NoError, _):
                Set(ContextFlags.NoError, value != 0);
                return true;
            case (ArbContextAttribute.ReleaseBehavior, 0 or ReleaseFlush):
                FlushOnRelease = value == ReleaseFlush;
                return true;
            case (ArbContextAttribute.ResetNotificationStrategy, (int)GL_NO_RESET_NOTIFICATION or (int)GL_LOSE_CONTEXT_ON_RESET):
                LoseContextOnReset = value == (int)GL_LOSE_CONTEXT_ON_RESET;
                return true;
            default:
                return false;
        }
    }

    public ContextRefusal Check(WindowContext? share)
    {
        if (Profile is not (Profile.Core or Profile.Compatibility or Profile.ES))
            return ContextRefusal.UnknownProfile;
        ReadOnlySpan<int> lastMinors = Profile == Profile.ES ? [1, 0, 2] : [5, 1, 3, 6];
        if (Major < 1 || Minor < 0 || (Major < lastMinors.Length && Minor > lastMinors[Major - 1]))
            return ContextRefusal.UndefinedVersion;
        if ((IsForwardCompatible && Major < 3) || (IsColorIndex && (Major >= 3 || Profile == Profile.ES)))
            return ContextRefusal.UndefinedVersion;
        if (Major > lastMinors.Length || Minor > lastMinors[Major - 1])
            return ContextRefusal.UnsupportedVersion;

        bool hasNoErrors = Flags.HasFlag(ContextFlags.NoError);
        bool contradictsItself = hasNoErrors && (Flags & (ContextFlags.Debug | ContextFlags.RobustAccess)) != 0;
        bool contradictsShare = share?.GL.Options is { } shared
            && (shared.LoseContextOnReset != LoseContextOnReset || shared.Flags.HasFlag(ContextFlags.NoError) != hasNoErrors);
        return contradictsItself || contradictsShare ? ContextRefusal.Mismatch : ContextRefusal.None;
    }
}
