# On Windows this is the default build, with MSVC's tools. On Linux it links with lld and MinGW's import libraries.
Register-Target windows 'Build the driver, the layer and clearicd.exe' -Stage $(if ($IsWindows) { 'all' } else { 'test' }) {
    Install-DebianPackages lld, llvm, mingw-w64-x86-64-dev
    foreach ($part in 'Driver', 'Layer') {
        [string] $published = Publish-Native "native-exports/Windows/$part/OpenGlClearIcd.Exports.Windows$part.csproj" win-x64
        Copy-Artifact "$published/opengl32.dll" "$Artifacts/win-x64/$($part.ToLower())/opengl32.dll"
    }
    Build-Cli win-x64
}
