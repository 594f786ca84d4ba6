# ./build.sh fuzz 1000000 5000: the number of calls, and the first episode, which is the seed.
Register-Target fuzz 'Make random calls of the driver, and compare random clears with llvmpipe' {
    param([string[]] $Options)
    [string[]] $given = @($Options | Where-Object { $_ })
    [long] $calls = if ($given.Count -gt 0) { $given[0] } else { 10000000 }
    [long] $firstEpisode = if ($given.Count -gt 1) { $given[1] } else { 0 }
    [long] $clears = [Math]::Clamp([long] ($calls / 200), 1L, 50000L)

    Install-DebianPackages gcc, libegl-dev, libgl-dev, libgl1-mesa-dri, libx11-dev, xauth, xvfb
    Invoke-Target driver
    [string] $driver = "$Artifacts/linux-x64/driver"
    [string] $folder = (New-Item -ItemType Directory -Force "$Artifacts/build/fuzz").FullName
    [string[]] $flags = '-O1', '-g', '-Wall', '-Wextra', '-Werror'
    Invoke-Program cc ($flags + ('tests/c/fuzz/calls.c', '-o', "$folder/calls", '-L', $driver, '-lGL', '-lX11', '-lm'))
    Invoke-Program cc ($flags + ('tests/c/fuzz/clears.c', '-o', "$folder/clears", '-lGL', '-lEGL', '-lm'))

    [string[]] $display = '--auto-servernum', '--server-args=-screen 0 640x480x24 -nolisten tcp -noreset'
    Invoke-Program xvfb-run ($display + ('env', "LD_LIBRARY_PATH=$driver", "$folder/calls", $calls, $firstEpisode))
    try {
        Invoke-Program "$folder/clears" ('record', $clears, "$folder/llvmpipe.record")
        Invoke-Program env ("LD_LIBRARY_PATH=$driver", "$folder/clears", 'compare', $clears, "$folder/llvmpipe.record")
    }
    finally {
        Remove-Item "$folder/llvmpipe.record" -ErrorAction Ignore
    }
}
