# NativeAOT fixes the width of vectors when it compiles, so AVX2 takes a second build. Asked for a library by name, glibc looks in a
# folder's glibc-hwcaps/x86-64-v3 first, if the processor can run what is there. The first build, if a program opens it by its path,
# names the second as an auxiliary filter, and so gives way to it too. Either way a process has one state.

# Puts a library of the second build where the loader looks, under its own name and the filter's, and returns that folder.
function Add-Avx2Library([string] $From, [string] $Part, [string] $Name) {
    [string] $folder = "$Artifacts/linux-x64/$Part/glibc-hwcaps/x86-64-v3"
    Copy-Artifact $From "$folder/$Name"
    Invoke-Program ln ('--symbolic', '--force', $Name, "$folder/$Name.avx2")
    $folder
}

Register-Target avx2 'Add the faster build of the driver and the ICD for processors with AVX2' -Stage $(if ($IsLinux) { 'all' }) {
    Invoke-Target driver
    [string] $native = "$Artifacts/build/avx2"
    [string[]] $properties = '-p:IlcInstructionSet=x86-64-v3', "-p:NativeIntermediateOutputPath=$native/obj/",
        "-p:NativeOutputPath=$native/bin/"
    [string] $published = Publish-Native native-exports/Linux/Driver/OpenGlClearIcd.Exports.LinuxDriver.csproj linux-x64 $properties '-v3'
    Add-Avx2Library "$published/libGLX_clearicd.so.0" icd libGLX_clearicd.so.0 | Out-Null
    [string] $folder = Add-Avx2Library "$published/OpenGlClearIcd.Exports.LinuxDriver.so" driver libGL.so.1

    # Found here, the driver's other names lead straight to the second build, and the first is never mapped.
    foreach ($name in $DriverSiblings.Keys) { Invoke-Program ln ('--symbolic', '--force', "../../$name", "$folder/$name") }
}
