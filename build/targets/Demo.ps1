Register-Target demo 'Build the driver, and run a C program on it that leaves a PNG' {
    Invoke-Target driver
    Install-DebianPackages libgl-dev, libegl-dev
    [string] $driver = "$Artifacts/linux-x64/driver"
    [string] $folder = (New-Item -ItemType Directory -Force "$Artifacts/demo").FullName
    Write-Host 'Compiling samples/headless.c'
    Invoke-Program clang ('-Wall', '-Wextra', '-Werror', 'samples/headless.c', '-o', "$folder/headless", '-L', $driver, '-lEGL', '-lGL')
    Invoke-Program env ("LD_LIBRARY_PATH=$driver", "$folder/headless", "$folder/demo.png")
}
