# The DNNE package cannot be had everywhere, so the tests rebuild this only where it has been built before.
[string] $DnneStage = if (Test-Path "$Artifacts/linux-x64/dnne") { 'test' } else { '' }

Register-Target dnne 'Build the driver on the installed .NET runtime, for debugging; takes a local package folder' -Stage $DnneStage {
    param([string[]] $Options)
    if ($Options.Count -gt 1 -or ($Options -and -not (Test-Path -LiteralPath $Options[0] -PathType Container))) {
        throw 'usage: ./build.sh dnne [FOLDER], where the folder holds the DNNE package'
    }
    Install-DebianPackages clang, libc6-dev, binutils, g++
    [string] $project = 'native-exports/Linux/Dnne/OpenGlClearIcd.Exports.Dnne.csproj'
    [string[]] $source = @($Options | ForEach-Object { '--source', (Convert-Path -LiteralPath $_) })

    # Restored apart, so that a local package never passes for the published one in the user's other projects.
    dotnet restore $project --packages "$Artifacts/build/dnne-packages" --verbosity quiet @source | Out-Host
    if ($LASTEXITCODE -ne 0) { throw 'the DNNE package cannot be restored; name a folder that holds it: ./build.sh dnne FOLDER' }
    Write-Host 'Building OpenGlClearIcd.Exports.Dnne for linux-x64'
    Invoke-Program dotnet ('build', $project, '--no-restore', '--configuration', 'Debug', '--verbosity', 'quiet')

    [string] $built = "$Artifacts/build/bin/OpenGlClearIcd.Exports.Dnne/debug"
    [string] $folder = "$Artifacts/linux-x64/dnne"
    Get-ChildItem $built -File -Name | Where-Object { $_ -ne 'clearicd.so' } | ForEach-Object { Copy-Artifact "$built/$_" "$folder/$_" }
    Copy-Artifact "$built/clearicd.so" "$folder/libGL.so.1"
    Add-DriverSiblings $folder
}
