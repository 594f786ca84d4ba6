# Measures real programs under each of the layer's modes. docs/layer-speed.md describes the method.

# The least share of the driver's own frame rate that each mode should keep.
[object[]] $LayerBenchCases = @(
    @{ Workload = 'glxgears'; Driver = 'llvmpipe'; Floors = [ordered] @{ repair = 0.98; supply = 0.98; replace = 0.85; verify = 0.33 } }
    @{ Workload = 'glmark2'; Driver = 'llvmpipe'; Floors = [ordered] @{ repair = 0.98; replace = 0.6 } }
    @{ Workload = 'glxgears'; Driver = 'zink'; Floors = [ordered] @{ repair = 0.98; replace = 0 } }
    @{ Workload = 'glmark2'; Driver = 'zink'; Floors = [ordered] @{ repair = 0.98; replace = 0 } }
)

function Measure-FrameRates([hashtable] $Case, [int] $Seconds) {
    [string] $clearicd = "$Artifacts/linux-x64/bin/clearicd"
    [string[]] $driver = 'LIBGL_ALWAYS_SOFTWARE=1', "GALLIUM_DRIVER=$($Case.Driver)", "XDG_CACHE_HOME=$Artifacts/build/bench/cache"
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
            'Target'          = if ($floor) { "$floor$(if ($share -lt $floor) { ', missed' })" } else { '' }
        }
    }
}

Register-Target bench-layer "Measure the layer's modes in real programs; takes the seconds for each, and --write-docs" {
    param([string[]] $Options)
    [string[]] $seconds = @($Options | Where-Object { $_ -and $_ -ne '--write-docs' })
    if ($seconds.Count -gt 1 -or $seconds -notmatch '^\d+$') { throw 'usage: ./build.sh bench-layer [SECONDS] [--write-docs]' }
    . "$Root/tests/bench/Report.ps1"
    Install-DebianPackages gcc, glmark2-es2-x11, libgl1-mesa-dri, mesa-utils, mesa-vulkan-drivers, xauth, xvfb
    Invoke-Target layer
    Invoke-Target cli
    [string] $folder = (New-Item -ItemType Directory -Force "$Artifacts/build/bench").FullName
    Invoke-Program cc ('-O2', '-Wall', '-Wextra', '-Werror', 'tests/bench/layer-frame-rate.c', '-o', "$folder/layer-frame-rate")

    [string] $table = Format-MarkdownTable ($LayerBenchCases | ForEach-Object { Measure-FrameRates $_ ($seconds + 30)[0] })
    Write-Host "`n$table"
    if ($Options -contains '--write-docs') { Update-Sections "$Root/docs/layer-speed.md" @{ layer = $table } }
}
