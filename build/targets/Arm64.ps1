Register-Target arm64 'Cross-build the driver and the ICD for Linux on arm64' -Stage $(if ($IsLinux) { 'test' }) {
    Install-DebianPackages gcc-aarch64-linux-gnu, libc6-dev-arm64-cross
    Build-LinuxDriver linux-arm64 -Properties '-p:ObjCopyName=aarch64-linux-gnu-objcopy' -CompilerOptions '--target=aarch64-linux-gnu'
}
