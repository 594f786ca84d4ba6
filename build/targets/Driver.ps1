# libGL.so.1 holds the whole driver. Each other library is an ELF filter on it: a list of names for the linker, which the
# dynamic loader looks up in the libGL.so.1 beside it. So a process has one state, and a call costs no extra jump.
[hashtable] $DriverSiblings = @{
    'libEGL.so.1'    = '^egl'
    'libGLX.so.0'    = '^glX'
    'libOpenGL.so.0' = '^gl[^X]'
    'libGLESv1_CM.so.1' = '^gl[^X]'
    'libGLESv2.so.2' = '^gl[^X]'
    'libOSMesa.so.8' = '^(OSMesa|gl[^X])'
}

function New-FilterLibrary([string] $Path, [string[]] $Symbols, [string[]] $CompilerOptions) {
    [string] $source = "$Artifacts/build/filter.s"
    Set-Content $source (@('.text') + ($Symbols | ForEach-Object { ".globl $_; .type $_, %function; ${_}: .long 0" }))
    Remove-Item $Path -Force -ErrorAction Ignore
    Invoke-Program clang ($CompilerOptions + ('-shared', '-nostdlib', '-s', $source, '-o', $Path, "-Wl,-soname,$(Split-Path -Leaf $Path)",
            '-Wl,--filter,$ORIGIN/libGL.so.1', '-Wl,-z,nodelete,-z,noexecstack'))
}

# Fills artifacts/RUNTIME/driver and artifacts/RUNTIME/icd.
function Build-LinuxDriver([string] $Runtime, [string[]] $Properties = @(), [string[]] $CompilerOptions = @()) {
    [string] $published = Publish-Native native-exports/Linux/Driver/OpenGlClearIcd.Exports.LinuxDriver.csproj $Runtime $Properties
    [string] $driver = "$Artifacts/$Runtime/driver"
    Remove-Item "$Artifacts/$Runtime/*/glibc-hwcaps" -Recurse -ErrorAction Ignore # an older build for AVX2 would answer in its place
    Copy-Artifact "$published/OpenGlClearIcd.Exports.LinuxDriver.so" "$driver/libGL.so.1"
    Add-DriverSiblings $driver $CompilerOptions
    Copy-Artifact "$published/libGLX_clearicd.so.0" "$Artifacts/$Runtime/icd/libGLX_clearicd.so.0"
    Copy-Artifact "$Root/native-exports/Linux/Driver/clearicd.json" "$Artifacts/$Runtime/icd/clearicd.json"
}

# Gives the libGL.so.1 in a folder its other names, and the .so names for linking.
function Add-DriverSiblings([string] $Folder, [string[]] $CompilerOptions = @()) {
    [string[]] $exports = nm --dynamic --defined-only --format=just-symbols "$Folder/libGL.so.1"
    foreach ($name in $DriverSiblings.Keys) {
        New-FilterLibrary "$Folder/$name" ($exports -cmatch $DriverSiblings[$name]) $CompilerOptions
    }
    foreach ($name in @('libGL.so.1') + $DriverSiblings.Keys) {
        Invoke-Program ln ('--symbolic', '--force', $name, "$Folder/$($name -replace '\.\d+$')")
    }
}

Register-Target driver 'Build the driver and the ICD for Linux' -Stage $(if ($IsLinux) { 'all' }) { Build-LinuxDriver linux-x64 }
