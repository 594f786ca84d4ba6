# Runs the programs of tests/bench on the driver and on its peers in turn. docs/performance.md describes the method.

[int] $BenchRounds = 3

# Runs a benchmark on one implementation, and returns the numbers that it prints.
function Invoke-Benchmark([string] $Stack, [string[]] $Command, [string[]] $Launcher = @()) {
    [string] $ours = 'BENCH_RENDERER=OpenGlClearIcd'
    [string[]] $variables = switch ($Stack) {
        driver { $ours, "LD_LIBRARY_PATH=$Artifacts/linux-x64/driver" }
        single { $ours, "LD_LIBRARY_PATH=$Artifacts/linux-x64/driver", 'CLEARICD_THREADS=1' }
        narrow { $ours, "LD_LIBRARY_PATH=$Artifacts/build/bench/narrow" }
        llvmpipe { 'BENCH_RENDERER=llvmpipe', 'LIBGL_ALWAYS_SOFTWARE=1', 'GALLIUM_DRIVER=llvmpipe' }
        angle { @('BENCH_RENDERER=SwiftShader') + (Get-AngleVariables) }
    }
    [string] $output = env @variables @Launcher "$Artifacts/build/bench/$($Command[0])" @($Command | Select-Object -Skip 1)
    if ($LASTEXITCODE -ne 0) { throw "the benchmark '$Command' failed on $Stack" }
    [double[]] ($output -split ' ')
}

function Get-Median([double[]] $Values) { ($Values | Sort-Object)[[Math]::Floor($Values.Count / 2)] }

# The stacks take turns. Gives each one's median seconds, and as "memset" those of the memset that ran beside the driver.
function Measure-Stacks([string[]] $Stacks, [string[]] $Command) {
    [hashtable] $runs = @{}
    foreach ($round in 1..$BenchRounds) {
        foreach ($stack in $Stacks) { $runs[$stack] += , (Invoke-Benchmark $stack $Command) }
    }
    [hashtable] $medians = @{ memset = Get-Median ($runs.driver | ForEach-Object { $_[1] }) }
    foreach ($stack in $Stacks) { $medians[$stack] = Get-Median ($runs[$stack] | ForEach-Object { $_[0] }) }
    $medians
}

# One row of figures, in seconds. Those that do not apply are 0.
function Measure-BenchCase([string] $Title, [double] $Floor, [string[]] $Command, [double] $MostMemsets = 0, [bool] $Scales = $false) {
    [hashtable] $medians = Measure-Stacks driver, llvmpipe $Command
    [double[]] $large = if ($Scales) { Invoke-Benchmark driver ($Command + 'large') } else { 0, 0 }
    [pscustomobject] @{
        Title = $Title; Floor = $Floor; MostMemsets = $MostMemsets; Large = $large[0]; LargeMemset = $large[1]
        Driver = $medians.driver; Llvmpipe = $medians.llvmpipe; Memset = $medians.memset; Angle = 0
        Single = (Invoke-Benchmark single $Command)[0]; Narrow = (Invoke-Benchmark narrow $Command)[0]
    }
}

function Get-BenchCases([string] $Program) {
    & "$Artifacts/build/bench/$Program" | ConvertFrom-Csv -Delimiter "`t" -Header Name, Title, Floor, MostMemsets, Scales
}

# The cases in OpenGL ES, which ANGLE can run too.
function Measure-PeerCases {
    [string[]] $stacks = @('driver', 'llvmpipe'; if (Get-AngleVariables) { 'angle' })
    foreach ($case in Get-BenchCases es) {
        [hashtable] $medians = Measure-Stacks $stacks es, $case.Name
        [pscustomobject] @{
            Title = $case.Title; Floor = [double] $case.Floor; Driver = $medians.driver; Llvmpipe = $medians.llvmpipe
            Angle = [double] $medians['angle']
        }
    }
}

# The clock ticks of all processors so far, and those of them that were used by neither this script nor its children.
function Get-ProcessorTicks {
    [long[]] $all = (-split (Get-Content /proc/stat -First 1))[1..8]
    [long[]] $own = (-split ((Get-Content /proc/self/stat) -replace '.*\)'))[11..14]
    [long] $total = ($all | Measure-Object -Sum).Sum
    $total, ($total - $all[3] - $all[4] - ($own | Measure-Object -Sum).Sum)
}

# Runs measurements that need an X server.
function Use-XServer([scriptblock] $Measure) {
    [Diagnostics.ProcessStartInfo] $start = @{
        FileName = 'Xvfb'; Arguments = '-displayfd 1 -screen 0 1920x1080x24 -nolisten tcp -noreset'; RedirectStandardOutput = $true
    }
    [Diagnostics.Process] $server = [Diagnostics.Process]::Start($start)
    [string] $before = $env:DISPLAY
    try {
        $env:DISPLAY = ":$($server.StandardOutput.ReadLine())"
        & $Measure
    }
    finally {
        $env:DISPLAY = $before
        Invoke-Program kill "$($server.Id)" # SIGTERM lets it remove its socket
    }
}

function Build-Benchmark([string] $Name, [string[]] $Libraries = @()) {
    [string] $folder = (New-Item -ItemType Directory -Force "$Artifacts/build/bench").FullName
    Invoke-Program cc (('-O2', '-Wall', '-Wextra', '-Werror', "tests/bench/$Name.c", '-o', "$folder/$Name") + $Libraries)
}

function Build-Benchmarks {
    Build-Benchmark accum '-lOSMesa'
    Build-Benchmark clears '-lGL', '-lEGL', '-lm'
    Build-Benchmark es '-lEGL', '-lGLESv2'
    Build-Benchmark first-pixel '-lGL', '-lEGL'
    Build-Benchmark window '-lGL', '-lX11'

    # The driver without its build for AVX2.
    Get-Item "$Artifacts/linux-x64/driver/*.so.*" | ForEach-Object { Copy-Artifact $_ "$Artifacts/build/bench/narrow/$($_.Name)" }
}

Register-Target bench 'Measure the driver beside llvmpipe, ANGLE and memset; --write-docs records the figures' {
    param([string[]] $Options)
    if ($Options | Where-Object { $_ -ne '--write-docs' }) { throw 'usage: ./build.sh bench [--write-docs]' }
    . "$Root/tests/bench/Report.ps1"
    Install-DebianPackages gcc, libegl-dev, libegl-mesa0, libgl-dev, libgl1-mesa-dri, libgles-dev, libglx-mesa0, libosmesa6-dev,
        libx11-dev, xvfb
    Invoke-Target avx2
    Build-Benchmarks

    Write-Host 'Measuring, which takes about two minutes'
    [long[]] $before = Get-ProcessorTicks
    [object[]] $rows = @(
        Measure-BenchCase 'accumulation of noise, 720p' 4 accum
        Get-BenchCases clears | ForEach-Object { Measure-BenchCase $_.Title $_.Floor clears, $_.Name $_.MostMemsets ($_.Scales -eq '1') }
        Measure-BenchCase 'process start to first pixel' 8 first-pixel, time
        Use-XServer {
            Measure-BenchCase 'window: clear and swap' 0 window, plain
            Measure-BenchCase 'window: 100 boxes and swap' 0 window, boxes
        }
    )
    [object[]] $peerRows = Use-XServer { Measure-PeerCases }
    [long[]] $after = Get-ProcessorTicks
    [System.Collections.Specialized.OrderedDictionary] $sections = [ordered] @{
        hardware = Format-Hardware (($after[1] - $before[1]) / ($after[0] - $before[0]))
        targets  = Format-SpeedTable ($rows | Where-Object { $_.Floor -or $_.MostMemsets })
        others   = Format-SpeedTable ($rows | Where-Object { -not ($_.Floor -or $_.MostMemsets) })
        peers    = Format-PeerTable $peerRows
        losses   = Format-Losses ($rows + $peerRows)
        scaling  = Format-ScalingTable ($rows | Where-Object Large)
        memory   = Format-MemoryTable (Invoke-Benchmark driver first-pixel, memory) (Invoke-Benchmark llvmpipe first-pixel, memory) `
            (Get-Item "$Artifacts/linux-x64/driver/libGL.so.1").Length
    }
    $sections.Values | ForEach-Object { Write-Host "`n$_" }
    if ($Options) {
        Update-Sections "$Root/docs/performance.md" $sections
        Set-Content "$Root/docs/performance.svg" (Format-Chart $rows)
    }
}
