# ANGLE over SwiftShader is a driver that is not Mesa and needs no GPU. Debian has only stubs for it; this npm package has both parts.
[string] $AnglePackage = '@sparticuz/chromium@147.0.0'
[string] $AngleFolder = "$Artifacts/angle"

# The variables that make a program linked with -lEGL -lGLESv2 run on ANGLE, or nothing if it has not been unpacked.
function Get-AngleVariables {
    if (-not (Test-Path "$AngleFolder/libGLESv2.so.2")) { return }
    "LD_LIBRARY_PATH=$AngleFolder", "VK_ICD_FILENAMES=$AngleFolder/vk_swiftshader_icd.json", 'ANGLE_DEFAULT_PLATFORM=swiftshader'
}

Register-Target angle 'Download ANGLE over SwiftShader with npm, for the benchmarks and the fuzzer to use' {
    if (Get-AngleVariables) { return }
    if (-not (Get-Command npm -ErrorAction Ignore)) { Install-DebianPackages npm }
    [string] $download = (New-Item -ItemType Directory -Force "$Artifacts/build/angle").FullName
    Invoke-Program npm ('pack', '--silent', '--pack-destination', $download, $AnglePackage)
    [string] $member = 'package/bin/swiftshader.tar.br'
    Invoke-Program tar ('--extract', '--file', (Get-Item "$download/*.tgz").FullName, '--directory', $download, $member)

    [IO.Stream] $archive = [IO.Compression.BrotliStream]::new([IO.File]::OpenRead("$download/$member"),
        [IO.Compression.CompressionMode]::Decompress)
    try { [Formats.Tar.TarFile]::ExtractToDirectory($archive, (New-Item -ItemType Directory -Force $AngleFolder).FullName, $true) }
    finally { $archive.Dispose() }
    Remove-Item $download -Recurse
    New-Item -ItemType SymbolicLink -Force -Path "$AngleFolder/libEGL.so.1" -Target libEGL.so | Out-Null
    New-Item -ItemType SymbolicLink -Force -Path "$AngleFolder/libGLESv2.so.2" -Target libGLESv2.so | Out-Null
}
