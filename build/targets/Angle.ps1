# ANGLE over SwiftShader is a driver that is not Mesa and needs no GPU. Debian builds both parts for Chromium.
[string] $AnglePackage = 'chromium-common'
[string] $AngleFolder = "$Artifacts/angle"

# The variables that make a program linked with -lEGL -lGLESv2 run on ANGLE, or nothing if it has not been unpacked.
function Get-AngleVariables {
    if (-not (Test-Path "$AngleFolder/libGLESv2.so.2")) { return }
    "LD_LIBRARY_PATH=$AngleFolder", "VK_ICD_FILENAMES=$AngleFolder/vk_swiftshader_icd.json", 'ANGLE_DEFAULT_PLATFORM=swiftshader'
}

# Unpacks one version of the package, without installing it, and returns the folder of its libraries.
function Expand-AnglePackage([string] $Version, [string] $Folder) {
    Remove-Item $Folder -Recurse -ErrorAction Ignore
    Push-Location (New-Item -ItemType Directory -Force $Folder)
    try { Invoke-Program apt-get ('-qq', 'download', "$AnglePackage=$Version") }
    finally { Pop-Location }
    Invoke-Program dpkg-deb ('--extract', (Get-Item "$Folder/*.deb").FullName, $Folder)
    "$Folder/usr/lib/chromium"
}

Register-Target angle 'Download ANGLE over SwiftShader from Debian, for the benchmarks and the fuzzer to use' {
    if (Get-AngleVariables) { return }
    [string] $advice = "Put ANGLE's libEGL.so.1 and libGLESv2.so.2 in $AngleFolder, with SwiftShader and its vk_swiftshader_icd.json."
    if (-not (Get-Command apt-cache -ErrorAction Ignore)) { throw "This is not a Debian system. $advice" }
    Install-DebianPackages libx11-6, libxcb1, libxnvctrl0, zlib1g
    Invoke-Apt update

    # Version 150 has ANGLE's libraries and 156 has stubs in their place, so each version on offer is tried, the newest first.
    [string] $download = "$Artifacts/build/angle"
    foreach ($line in apt-cache madison $AnglePackage) {
        [string] $libraries = Expand-AnglePackage ($line -split '\|')[1].Trim() $download
        if (-not (Get-Item "$libraries/libGLESv2.so" -ErrorAction Ignore | Where-Object Length -gt 1MB)) { continue }
        foreach ($name in 'libEGL.so', 'libGLESv2.so', 'libvulkan.so.1', 'libvk_swiftshader.so', 'vk_swiftshader_icd.json') {
            Copy-Artifact "$libraries/$name" "$AngleFolder/$name"
        }
        New-Item -ItemType SymbolicLink -Force -Path "$AngleFolder/libEGL.so.1" -Target libEGL.so | Out-Null
        New-Item -ItemType SymbolicLink -Force -Path "$AngleFolder/libGLESv2.so.2" -Target libGLESv2.so | Out-Null
        break
    }
    Remove-Item $download -Recurse -ErrorAction Ignore
    if (-not (Get-AngleVariables)) { throw "No version of $AnglePackage on offer has ANGLE's libraries. $advice" }
}
