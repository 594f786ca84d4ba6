Register-Target arm64 'Cross-build the driver, the ICD, the layer and clearicd for Linux on arm64' -Stage $(if ($IsLinux) { 'test' }) {
    Install-DebianPackages gcc-aarch64-linux-gnu, libc6-dev-arm64-cross
    [string[]] $properties = '-p:ObjCopyName=aarch64-linux-gnu-objcopy'
    Build-LinuxDriver linux-arm64 $properties -CompilerOptions '--target=aarch64-linux-gnu'
    Build-LinuxLayer linux-arm64 $properties
    Build-Cli linux-arm64 $properties
}
