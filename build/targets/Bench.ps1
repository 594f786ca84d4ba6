# Runs the programs of tests/bench on the driver and on llvmpipe in turn. docs/performance.md describes the method.

[int] $BenchRounds = 3

# Runs a benchmark on one implementation, and returns the numbers that it prints.
function Invoke-Benchmark([string] $Stack, [string[]] $Command) {
    [string[]] $driver = 'BENCH_RENDERER=OpenGlClearIcd', "LD_LIBRARY_PATH=$Artifacts/linux-x64/driver"
    [string[]] $variables = switch ($Stack) {
        driver { $driver }
        single { $driver + 'CLEARICD_THREADS=1' }
        llvmpipe { 'BENCH_RENDERER=llvmpipe', 'LIBGL_ALWAYS_SOFTWARE=1', 'GALLIUM_DRIVER=llvmpipe' }
    }
    [string] $output = env @variables "$Artifacts/build/bench/$($Command[0])" @($Command | Select-Object -Skip 1)
    if ($LASTEXITCODE -ne 0) { throw "the benchmark '$Command' failed on $Stack" }
    [double[]] ($output -split ' ')
}

function Get-Median([double[]] $Values) { ($Values | Sort-Object)[[Math]::Floor($Values.Count / 2)] }

# One row of figures, in seconds. Those that do not apply are 0.
function Measure-BenchCase([string] $Title, [double] $Floor, [string[]] $Command) {
    [hashtable] $runs = @{ driver = @(); single = @(); llvmpipe = @() }
    foreach ($round in 1..$BenchRounds) {
        foreach ($stack in 'driver', 'single', 'llvmpipe') { $runs[$stack] += , (Invoke-Benchmark $stack $Command) }
    }
    [double] $memset = Get-Median ($runs.driver | ForEach-Object { $_[1] })
    [double[]] $large = if ($Floor -and $memset) { Invoke-Benchmark driver ($Command + 'large') } else { 0, 0 }
    [pscustomobject] @{
        Title = $Title; Floor = $Floor; Memset = $memset; Large = $large[0]; LargeMemset = $large[1]
        Driver = Get-Median ($runs.driver | ForEach-Object { $_[0] })
        Single = Get-Median ($runs.single | ForEach-Object { $_[0] })
        Llvmpipe = Get-Median ($runs.llvmpipe | ForEach-Object { $_[0] })
    }
}

# The clock ticks of all processors so far, and those of them that were used by neither this script nor its children.
function Get-ProcessorTicks {
    [long[]] $all = (-split (Get-Content /proc/stat -First 1))[1..8]
    [long[]] $own = (-split ((Get-Content /proc/self/stat) -replace '.*\)'))[11..14]
    [long] $total = ($all | Measure-Object -Sum).Sum
    $total, ($total - $all[3] - $all[4] - ($own | Measure-Object -Sum).Sum)
}

function Measure-WindowCases {
    [Diagnostics.ProcessStartInfo] $start = @{
        FileName = 'Xvfb'; Arguments = '-displayfd 1 -screen 0 1920x1080x24 -nolisten tcp -noreset'; RedirectStandardOutput = $true
    }
    [Diagnostics.Process] $server = [Diagnostics.Process]::Start($start)
    [string] $before = $env:DISPLAY
    try {
        $env:DISPLAY = ":$($server.StandardOutput.ReadLine())"
        Measure-BenchCase 'window: clear and swap' 0 window, plain
        Measure-BenchCase 'window: 100 boxes and swap' 0 window, boxes
    }
    finally {
        $env:DISPLAY = $before
        Invoke-Program kill "$($server.Id)" # SIGTERM lets it remove its socket
    }
}

Register-Target bench 'Measure the driver beside llvmpipe and memset, and the layer; --write-docs records the figures' {
    param([string[]] $Options)
    if ($Options | Where-Object { $_ -ne '--write-docs' }) { throw 'usage: ./build.sh bench [--write-docs]' }
    . "$Root/tests/bench/Report.ps1"
    Install-DebianPackages gcc, libegl-dev, libegl-mesa0, libgl-dev, libgl1-mesa-dri, libglx-mesa0, libx11-dev, xvfb
    Invoke-Target driver
    New-Item -ItemType Directory -Force "$Artifacts/build/bench" | Out-Null
    foreach ($program in 'clears', 'first-pixel', 'window') {
        Invoke-Program cc ('-O2', '-Wall', '-Wextra', '-Werror', "tests/bench/$program.c", '-o', "$Artifacts/build/bench/$program",
            '-Wl,--as-needed', '-lGL', '-lEGL', '-lX11', '-lm')
    }

    Write-Host 'Measuring, which takes about two minutes'
    [long[]] $before = Get-ProcessorTicks
    [object[]] $rows = @(
        & "$Artifacts/build/bench/clears" | ConvertFrom-Csv -Delimiter "`t" -Header Name, Title, Floor |
            ForEach-Object { Measure-BenchCase $_.Title $_.Floor clears, $_.Name }
        Measure-BenchCase 'process start to first pixel' 10 first-pixel, time
        Measure-WindowCases
    )
    [long[]] $after = Get-ProcessorTicks
    [System.Collections.Specialized.OrderedDictionary] $sections = [ordered] @{
        hardware = Format-Hardware (($after[1] - $before[1]) / ($after[0] - $before[0]))
        targets  = Format-SpeedTable ($rows | Where-Object Floor)
        others   = Format-SpeedTable ($rows | Where-Object { -not $_.Floor })
        losses   = Format-Losses $rows
        scaling  = Format-ScalingTable ($rows | Where-Object Large)
        memory   = Format-MemoryTable (Invoke-Benchmark driver first-pixel, memory) (Invoke-Benchmark llvmpipe first-pixel, memory) `
            (Get-Item "$Artifacts/linux-x64/driver/libGL.so.1").Length
    }
    $sections.Values | ForEach-Object { Write-Host "`n$_" }
    if ($Options) {
        Update-Sections "$Root/docs/performance.md" $sections
        Set-Content "$Root/docs/performance.svg" (Format-Chart $rows)
    }
    Invoke-Target bench-layer 15
}
