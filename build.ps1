# The one build script. Each file under build/ defines the targets of one part of the product.
param(
    [string] $Target = 'all',
    [Parameter(ValueFromRemainingArguments)] [string[]] $Options = @()
)

Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'
Set-Location $PSScriptRoot

[string] $Root = $PSScriptRoot
[string] $Artifacts = Join-Path $Root 'artifacts'
[System.Collections.Specialized.OrderedDictionary] $Targets = [ordered] @{}

. "$Root/build/Tools.ps1"
foreach ($part in Get-ChildItem "$Root/build/targets/*.ps1") { . $part }

Register-Target all 'Build everything for this machine (the default)' {
    $Targets.Values | Where-Object { $_.Stage -eq 'all' } | ForEach-Object { Invoke-Target $_.Name }
}

Register-Target help 'List the targets' {
    Write-Host 'usage: ./build.sh [TARGET [OPTION...]]'
    $Targets.Values | Sort-Object Name | ForEach-Object { Write-Host ('  {0,-12} {1}' -f $_.Name, $_.Summary) }
}

if (-not $Targets.Contains($Target)) {
    Invoke-Target help
    Write-Host "build: there is no target '$Target'"
    exit 2
}
try {
    Invoke-Target $Target $Options
}
catch {
    Write-Host "build: $_"
    exit 1
}
