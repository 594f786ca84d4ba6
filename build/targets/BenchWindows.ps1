# Runs tests/bench/windows.c under Wine on both DLLs and on Wine's own opengl32.dll in turn. docs/windows.md describes the method.

# The folder that the program runs from, which decides its opengl32.dll; what must answer; and any other variable.
[System.Collections.Specialized.OrderedDictionary] $WindowsBenchStacks = [ordered] @{
    wine   = 'wine', 'llvmpipe'
    driver = 'driver', 'OpenGlClearIcd'
    single = 'driver', 'OpenGlClearIcd', 'CLEARICD_THREADS=1'
    layer  = 'layer', 'llvmpipe', 'CLEARICD_STRICT=1'
}

# One object for each case, stack and round.
function Measure-UnderWine([string] $Folder) {
    [string[]] $wine = "WINEPREFIX=$Folder/prefix", 'WINEDEBUG=-all',
    'WINEDLLOVERRIDES=opengl32=n,b;mscoree,mshtml,winemenubuilder.exe,winedbg.exe=', 'LIBGL_ALWAYS_SOFTWARE=1', 'GALLIUM_DRIVER=llvmpipe'
    try {
        # Wine's own processes start here, and stay: later they would inherit a pipe that is read to its end.
        Invoke-Program env ($wine + ('sh', '-c', 'mkdir -p "$WINEPREFIX"; { wineserver --persistent; wine wineboot; } >/dev/null 2>&1'))
        foreach ($round in 1..$BenchRounds) {
            foreach ($stack in $WindowsBenchStacks.Keys) {
                [string] $place, [string] $renderer, [string[]] $variables = $WindowsBenchStacks[$stack]
                [string[]] $lines = env @wine @variables "BENCH_RENDERER=$renderer" wine "$Folder/$place/windows.exe" all
                if ($LASTEXITCODE -ne 0) { throw "the benchmark failed on $stack" }
                $lines | ConvertFrom-Csv -Delimiter "`t" -Header Title, Seconds | Add-Member Stack $stack -PassThru
            }
        }
    }
    finally {
        env @wine wineserver --kill
    }
}

Register-Target bench-windows "Measure both DLLs under Wine beside Wine's own opengl32.dll; --write-docs records the figures" {
    param([string[]] $Options)
    if ($Options | Where-Object { $_ -ne '--write-docs' }) { throw 'usage: ./build.sh bench-windows [--write-docs]' }
    . "$Root/tests/bench/Report.ps1"
    Install-DebianPackages gcc-mingw-w64-x86-64-win32, libgl1-mesa-dri, libglx-mesa0, wine, wine64, xvfb
    Invoke-Target windows
    [string] $folder = (New-Item -ItemType Directory -Force "$Artifacts/build/bench/windows/wine").Parent.FullName
    Invoke-Program x86_64-w64-mingw32-gcc ('-O2', '-Wall', '-Wextra', '-Werror', 'tests/bench/windows.c', '-o', "$folder/wine/windows.exe",
        '-lopengl32', '-lgdi32')
    foreach ($dll in 'driver', 'layer') {
        Copy-Artifact "$folder/wine/windows.exe" "$folder/$dll/windows.exe"
        Copy-Artifact "$Artifacts/win-x64/$dll/opengl32.dll" "$folder/$dll/opengl32.dll"
    }

    [long[]] $before = Get-ProcessorTicks
    [object[]] $samples = Use-XServer { Measure-UnderWine $folder }
    [long[]] $after = Get-ProcessorTicks
    [string] $table = Format-MarkdownTable ($samples.Title | Select-Object -Unique | ForEach-Object {
            [hashtable] $time = @{}
            $samples | Where-Object Title -EQ $_ | Group-Object Stack | ForEach-Object { $time[$_.Name] = Get-Median $_.Group.Seconds }
            [ordered] @{
                'Case'       = $_
                'Driver'     = Format-Time $time.driver
                'One thread' = Format-Time $time.single
                "Wine's own" = Format-Time $time.wine
                'Speed-up'   = Format-Figure ($time.wine / $time.driver)
                'Layer'      = Format-Time $time.layer
            }
        })
    [string] $report = "$table`n`n$(Format-Hardware (($after[1] - $before[1]) / ($after[0] - $before[0])))"
    Write-Host "`n$report"
    if ($Options) { Update-Sections "$Root/docs/windows.md" @{ speed = $report } }
}
