using System.CommandLine;

namespace OpenGlClearIcd.Cli.Checking;

/// <summary>Gets repair mode its profiles. The layer runs it for a program that clearicd has not started.</summary>
internal sealed class ProbeCommand : Command
{
    public ProbeCommand() : base(ProbeProcess.Verb)
    {
        Hidden = true;
        SetAction(_ => Console.Write(Profiles()));
    }

    /// <summary>The value for CLEARICD_PROFILES: the profile of each driver that a program could get, checked now unless cached.</summary>
    public static string Profiles()
    {
        using Check check = new(WorkerSetting.Bare);
        DriverKey[] drivers = [.. check.Drivers];
        if (Array.Find(drivers, driver => ProfileCache.Load(driver) is null) is not { } unknown)
            return ProfileSource.Encode(drivers.Select(ProfileCache.Load).OfType<Profile>());
        Log.Write($"checking the clears of {unknown.Renderer} for repair, which later runs need not do");
        check.Run(new(), repairs: true, new(onlyOnTerminal: true));
        return ProfileSource.Encode(check.Profiles);
    }
}
