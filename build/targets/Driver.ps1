Register-Target driver 'Build the driver for Linux' -Stage $(if ($IsLinux) { 'all' }) {
    [string] $published = Publish-Native native-exports/Driver/OpenGlClearIcd.Exports.Driver.csproj linux-x64
    Copy-Artifact "$published/OpenGlClearIcd.Exports.Driver.so" "$Artifacts/linux-x64/driver/libGL.so.1"
}
