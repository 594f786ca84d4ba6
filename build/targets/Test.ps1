function Install-TestPackages([string[]] $Lists) {
    [string[]] $paths = $Lists | ForEach-Object { "$Root/tests/packages/$_.txt" }
    Install-DebianPackages (Get-Content $paths | Where-Object { $_ -match '^[^#]' } | Select-Object -Unique)
}

# The options for `dotnet test` that leave out the tests marked [FullRun], within any filter that the user gave.
function Get-QuickOptions([string[]] $Options) {
    [string] $quick = 'TestCategory!=FullRun'
    [string[]] $others = @($Options | Where-Object { $_ -ne '--quick' })
    [int] $filter = $others.IndexOf('--filter') + 1
    if ($filter -eq 0 -or $filter -eq $others.Count) { return $others + ('--filter', $quick) }
    $others[$filter] = "($($others[$filter]))&$quick"
    $others
}

# Other options go to `dotnet test`: ./build.sh test --quick --filter Pixels
Register-Target test 'Build everything and run all tests; --quick runs the unit, property, rule and layer tests' {
    param([string[]] $Options)
    if ($Options -contains '--quick') {
        $Options = Get-QuickOptions $Options
        Install-TestPackages base, layer
        Invoke-Target all
    }
    else {
        Install-TestPackages *
        Invoke-Target all
        $Targets.Values | Where-Object { $_.Stage -eq 'test' } | ForEach-Object { Invoke-Target $_.Name }
    }

    [string] $results = "$Artifacts/test-results"
    Remove-Item $results -Recurse -ErrorAction Ignore
    dotnet test tests/OpenGlClearIcd.Tests --configuration Release --logger 'trx;LogFileName=tests.trx' `
        --results-directory $results @Options
    [int] $exitCode = $LASTEXITCODE
    if (-not (Test-Path "$results/tests.trx")) { throw 'the tests did not run' }

    $counters = ([xml] (Get-Content "$results/tests.trx" -Raw)).TestRun.ResultSummary.Counters
    [int] $skipped = [int] $counters.total - [int] $counters.executed
    if ($skipped) { Write-Host "$skipped skipped" }
    Write-Host "$($counters.passed) passed, $($counters.failed) failed"
    exit $exitCode
}
