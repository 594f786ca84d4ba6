function Build-Cli([string] $Runtime, [string[]] $Properties = @()) {
    [string] $published = Publish-Native src/OpenGlClearIcd.Cli/OpenGlClearIcd.Cli.csproj $Runtime $Properties
    Copy-Artifact "$published/clearicd" "$Artifacts/$Runtime/bin/clearicd"
}

Register-Target cli 'Build the clearicd command' -Stage $(if ($IsLinux) { 'all' }) { Build-Cli linux-x64 }
