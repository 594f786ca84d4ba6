# Options go to `dotnet test`: ./build.sh test --filter Piglit
Register-Target test 'Build everything and run all tests' {
    param([string[]] $Options)
    Install-DebianPackages (Get-Content "$Root/tests/packages/*.txt" | Where-Object { $_ -match '^[^#]' } | Select-Object -Unique)
    Invoke-Target all
    $Targets.Values | Where-Object { $_.Stage -eq 'test' } | ForEach-Object { Invoke-Target $_.Name }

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
