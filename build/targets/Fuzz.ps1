[string[]] $FuzzFlags = '-O1', '-g', '-Wall', '-Wextra', '-Werror'
[string[]] $FuzzDisplay = '--auto-servernum', '--server-args=-screen 0 640x480x24 -nolisten tcp -noreset'

# The variables that select each driver below the layer. The broken one is llvmpipe with clears that do nothing.
function Get-FuzzedDrivers([string] $Folder) {
    [string] $vendor = "$Folder/libGLX_faulty.so.0"
    [string[]] $sources = (Get-Item tests/c/layer/fixtures/faulty-*.c).FullName
    Invoke-Program cc ($FuzzFlags + $sources + ('-o', $vendor, '-shared', '-fPIC', '-lm'))
    @{ file_format_version = '1.0.0'; ICD = @{ library_path = $vendor } } | ConvertTo-Json | Set-Content "$vendor.json"
    [ordered] @{
        llvmpipe = 'GALLIUM_DRIVER=llvmpipe', 'LIBGL_ALWAYS_SOFTWARE=1'
        softpipe = 'GALLIUM_DRIVER=softpipe', 'LIBGL_ALWAYS_SOFTWARE=1'
        zink = 'GALLIUM_DRIVER=zink', 'LIBGL_ALWAYS_SOFTWARE=1', "XDG_RUNTIME_DIR=$Folder"
        broken = 'DRIVER_FAULT=Broken', '__GLX_VENDOR_LIBRARY_NAME=faulty', "__EGL_VENDOR_LIBRARY_FILENAMES=$vendor.json",
            "LD_LIBRARY_PATH=$Folder"
        angle = Get-AngleVariables
    }
}

# ./build.sh fuzz-layer 10000 500 zink: the number of clears on each driver, the first episode, and the drivers.
Register-Target fuzz-layer 'Make random clears through the layer, in random contexts and states, on five drivers' {
    param([string[]] $Options)
    [string[]] $given = @($Options | Where-Object { $_ })
    [long] $clears = if ($given.Count -gt 0) { $given[0] } else { 100000 }
    [long] $firstEpisode = if ($given.Count -gt 1) { $given[1] } else { 0 }

    Install-DebianPackages gcc, libepoxy-dev, libgl1-mesa-dri, libglvnd-core-dev, libx11-dev, mesa-vulkan-drivers, xauth, xvfb
    Invoke-Target layer
    [string] $folder = (New-Item -ItemType Directory -Force "$Artifacts/build/fuzz").FullName
    Invoke-Program cc ($FuzzFlags + ('tests/c/fuzz/layer/main.c', '-o', "$folder/fuzz-layer", '-lepoxy', '-lX11', '-lm'))
    [Collections.IDictionary] $drivers = Get-FuzzedDrivers $folder
    [string[]] $names = if ($given.Count -gt 2) { $given | Select-Object -Skip 2 } else { $drivers.Keys }
    foreach ($name in $names) {
        if (-not $drivers.Contains($name)) { throw "there is no driver $name; choose from $($drivers.Keys -join ', ')" }
        if (-not $drivers[$name]) {
            Write-Host "Skipping ${name}: ./build.sh angle downloads it"
            continue
        }
        Write-Host "On ${name}:"
        [string[]] $fuzzer = "LD_PRELOAD=$Artifacts/linux-x64/layer/libclearicd-layer.so", "$folder/fuzz-layer"
        if ($name -eq 'angle') { $fuzzer += '--es' }
        Invoke-Program xvfb-run ($FuzzDisplay + 'env' + $drivers[$name] + $fuzzer + ('run', $clears, $firstEpisode))
    }
}

# ./build.sh fuzz 1000000 5000: the number of calls of the driver, and the first episode, which is the seed.
Register-Target fuzz 'Make random calls of the driver, compare random clears with llvmpipe, and fuzz the layer' {
    param([string[]] $Options)
    [string[]] $given = @($Options | Where-Object { $_ })
    [long] $calls = if ($given.Count -gt 0) { $given[0] } else { 10000000 }
    [long] $firstEpisode = if ($given.Count -gt 1) { $given[1] } else { 0 }
    [long] $clears = [Math]::Clamp([long] ($calls / 200), 1L, 50000L)

    Install-DebianPackages gcc, libegl-dev, libgl-dev, libgl1-mesa-dri, libx11-dev, xauth, xvfb
    Invoke-Target driver
    [string] $driver = "$Artifacts/linux-x64/driver"
    [string] $folder = (New-Item -ItemType Directory -Force "$Artifacts/build/fuzz").FullName
    Invoke-Program cc ($FuzzFlags + ('tests/c/fuzz/calls.c', '-o', "$folder/calls", '-L', $driver, '-lGL', '-lX11', '-lm'))
    Invoke-Program cc ($FuzzFlags + ('tests/c/fuzz/clears.c', '-o', "$folder/clears", '-lGL', '-lEGL', '-lm'))

    Invoke-Program xvfb-run ($FuzzDisplay + ('env', "LD_LIBRARY_PATH=$driver", "$folder/calls", $calls, $firstEpisode))
    try {
        Invoke-Program "$folder/clears" ('record', $clears, "$folder/llvmpipe.record")
        Invoke-Program env ("LD_LIBRARY_PATH=$driver", "$folder/clears", 'compare', $clears, "$folder/llvmpipe.record")
    }
    finally {
        Remove-Item "$folder/llvmpipe.record" -ErrorAction Ignore
    }
    Invoke-Target fuzz-layer ([Math]::Max([long] ($calls / 100), 1L), $firstEpisode)
}
