function Build-Cli([string] $Runtime, [string[]] $Properties = @()) {
    [string] $published = Publish-Native src/OpenGlClearIcd.Cli/OpenGlClearIcd.Cli.csproj $Runtime $Properties
    [string] $file = if ($Runtime -like 'win-*') { 'clearicd.exe' } else { 'clearicd' }
    Copy-Artifact "$published/$file" "$Artifacts/$Runtime/bin/$file"
}

Register-Target cli 'Build the clearicd command' -Stage $(if ($IsLinux) { 'all' }) { Build-Cli linux-x64 }
