function Build-LinuxLayer([string] $Runtime, [string[]] $Properties = @()) {
    [string] $published = Publish-Native native-exports/Linux/Layer/OpenGlClearIcd.Exports.LinuxLayer.csproj $Runtime $Properties
    Copy-Artifact "$published/OpenGlClearIcd.Exports.LinuxLayer.so" "$Artifacts/$Runtime/layer/libclearicd-layer.so"
    Copy-Artifact "$published/libGL.so.1" "$Artifacts/$Runtime/layer/libGL.so.1"

    # One file under every name, so that a process has one layer. libGLX.so.0 is left out: the real libGL.so.1 needs the real one.
    # PyOpenGL tries the names without a version first.
    foreach ($name in 'libEGL.so.1', 'libGLESv2.so.2', 'libOpenGL.so.0', 'libGL.so', 'libEGL.so', 'libGLESv2.so', 'libOpenGL.so') {
        New-Item -ItemType SymbolicLink -Force -Path "$Artifacts/$Runtime/layer/$name" -Target libGL.so.1 | Out-Null
    }
}

Register-Target layer 'Build the layer for Linux' -Stage $(if ($IsLinux) { 'all' }) { Build-LinuxLayer linux-x64 }
