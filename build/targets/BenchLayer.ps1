# Measures real programs under each of the layer's modes. docs/layer-speed.md describes the method.

# The least share of the driver's own frame rate that each mode should keep.
[object[]] $LayerBenchCases = @(
    @{ Workload = 'glxgears'; Driver = 'llvmpipe'; Floors = [ordered] @{ repair = 0.98; supply = 0.98; replace = 0.85; verify = 0.33 } }
    @{ Workload = 'glmark2'; Driver = 'llvmpipe'; Floors = [ordered] @{ repair = 0.98; replace = 0.6 } }
    @{ Workload = 'glmark2-es2'; Driver = 'llvmpipe'; Floors = [ordered] @{ repair = 0.98; replace = 0.6 } }
    @{ Workload = 'glxgears'; Driver = 'zink'; Floors = [ordered] @{ repair = 0.98; replace = 0 } }
    @{ Workload = 'glmark2-es2'; Driver = 'zink'; Floors = [ordered] @{ repair = 0.98; replace = 0 } }
)

function Measure-FrameRates([hashtable] $Case, [int] $Seconds) {
    [string] $clearicd = "$Artifacts/linux-x64/bin/clearicd"
    [string[]] $driver = 'LIBGL_ALWAYS_SOFTWARE=1', "GALLIUM_DRIVER=$($Case.Driver)", "XDG_CACHE_HOME=$Artifacts/build/bench/cache",
        "XDG_RUNTIME_DIR=$Artifacts/build/bench"
    [string[]] $modes = $Case.Floors.Keys

    # Repair's first run probes the driver, which is not what is measured.
    Invoke-Program xvfb-run (('--auto-servernum', 'env') + $driver + ($clearicd, 'run', '--repair', '--', 'true'))
    [double[]] $rates = env @driver "$Artifacts/build/bench/layer-frame-rate" $clearicd $Seconds $Case.Workload alone @modes
    if ($LASTEXITCODE -ne 0) { throw "$($Case.Workload) failed on $($Case.Driver)" }
    foreach ($index in 0..($modes.Count - 1)) {
        [double] $share = $rates[$index + 1] / $rates[0]
        [double] $floor = $Case.Floors[$index]
        [ordered] @{
            'Program'         = "$($Case.Workload) on $($Case.Driver)"
            'Mode'            = $modes[$index]
            'Frames/s alone'  = Format-Figure $rates[0]
            'Under the layer' = Format-Figure $rates[$index + 1]
            'Ratio'           = Format-Figure $share
            'Target'          = if ($floor) { Format-Target $floor ($share -ge $floor) } else { '' }
        }
    }
}

# Large and small clears on ANGLE. The limit is the most times ANGLE's own time that the mode should take.
[object[]] $LayerAngleCases = @(
    @{ Title = 'one clear, read back'; Command = 'es', 'color'; Mode = 'replace'; Launcher = 'run', '--strict'; Limit = 5 }
    @{ Title = '1,000 boxes, read back'; Command = 'es', 'boxes'; Mode = 'replace'; Launcher = 'run', '--strict'; Limit = 5 }
    @{ Title = '1,000 small boxes'; Command = , 'small-clears'; Mode = 'verify'; Launcher = , 'verify'; Limit = 0 }
    @{ Title = '1,000 small boxes'; Command = , 'small-clears'; Mode = 'verify --full'; Launcher = 'verify', '--full'; Limit = 0 }
)

function Measure-OnAngle([hashtable] $Case) {
    [double[]] $alone = [double[]] $layered = @()
    foreach ($round in 1..$BenchRounds) {
        $alone += (Invoke-Benchmark angle $Case.Command)[0]
        $layered += (Invoke-Benchmark angle $Case.Command (@("$Artifacts/linux-x64/bin/clearicd") + $Case.Launcher + '--'))[0]
    }
    [double] $ratio = (Get-Median $layered) / (Get-Median $alone)
    [ordered] @{
        'At 1920x1080'    = $Case.Title
        'Mode'            = $Case.Mode
        'ANGLE alone'     = Format-Time (Get-Median $alone)
        'Under the layer' = Format-Time (Get-Median $layered)
        'Times as long'   = Format-Figure $ratio
        'Target'          = if ($Case.Limit) { Format-Target $Case.Limit ($ratio -le $Case.Limit) } else { '' }
    }
}

Register-Target bench-layer "Measure the layer's modes in real programs; takes the seconds for each, and --write-docs" {
    param([string[]] $Options)
    [string[]] $seconds = @($Options | Where-Object { $_ -and $_ -ne '--write-docs' })
    if ($seconds.Count -gt 1 -or $seconds -notmatch '^\d+$') { throw 'usage: ./build.sh bench-layer [SECONDS] [--write-docs]' }
    . "$Root/tests/bench/Report.ps1"
    Install-DebianPackages gcc, glmark2-es2-x11, glmark2-x11, libegl-dev, libgl1-mesa-dri, libgles-dev, mesa-utils, mesa-vulkan-drivers,
        xauth, xvfb
    Invoke-Target layer
    Invoke-Target cli
    Build-Benchmark layer-frame-rate
    Build-Benchmark es '-lEGL', '-lGLESv2'
    Build-Benchmark small-clears '-lEGL', '-lGLESv2'

    [System.Collections.Specialized.OrderedDictionary] $sections = [ordered] @{
        frames = Format-MarkdownTable ($LayerBenchCases | ForEach-Object { Measure-FrameRates $_ ($seconds + 30)[0] })
    }
    if (Get-AngleVariables) {
        $sections.angle = Use-XServer { Format-MarkdownTable ($LayerAngleCases | ForEach-Object { Measure-OnAngle $_ }) }
    }
    $sections.Values | ForEach-Object { Write-Host "`n$_" }
    if ($Options -contains '--write-docs') { Update-Sections "$Root/docs/layer-speed.md" $sections }
}
