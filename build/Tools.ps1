# What the targets share: registration, running programs, Debian packages and NativeAOT publishing.

[System.Collections.Generic.HashSet[string]] $FinishedTargets = @()

# Stage 'all' puts a target in the default build; stage 'test' has it built before the tests run.
function Register-Target([string] $Name, [string] $Summary, [scriptblock] $Action, [string] $Stage = '') {
    $Targets[$Name] = [pscustomobject] @{ Name = $Name; Summary = $Summary; Action = $Action; Stage = $Stage }
}

function Invoke-Target([string] $Name, [string[]] $Options = @()) {
    if ($FinishedTargets.Add($Name)) { & $Targets[$Name].Action $Options }
}

function Invoke-Program([string] $Program, [string[]] $Arguments) {
    & $Program @Arguments | Out-Host
    if ($LASTEXITCODE -ne 0) { throw "$Program $($Arguments -join ' ') failed with exit code $LASTEXITCODE" }
}

# Waits while another apt runs, as one does on a freshly booted Ubuntu. apt's own DPkg::Lock::Timeout covers only one of its three locks.
function Invoke-Apt([string[]] $Arguments) {
    [string] $launcher = if ((id -u) -eq '0') { 'env' } else { 'sudo' }
    [datetime] $deadline = (Get-Date).AddMinutes(30)
    for ([int] $tries = 0; ; $tries++) {
        [bool] $isLocked = $false
        & $launcher env DEBIAN_FRONTEND=noninteractive LC_ALL=C apt-get -qq @Arguments 2>&1 | ForEach-Object {
            if ("$_" -match 'Could not get lock') { $isLocked = $true }
            if (-not $isLocked) { Write-Host "$_" }
        }
        if ($LASTEXITCODE -eq 0) { return }
        if (-not $isLocked) { throw "apt-get $Arguments failed with exit code $LASTEXITCODE" }
        if ((Get-Date) -gt $deadline) { throw 'another apt has been running for 30 minutes; try again when it has finished' }
        if ($tries -eq 0) { Write-Host 'Waiting for another apt to finish' }
        Start-Sleep -Seconds 2
    }
}

function Install-DebianPackages([string[]] $Names) {
    if (-not $IsLinux) { return }
    if (-not (Get-Command dpkg-query -ErrorAction Ignore)) {
        Write-Host "This is not a Debian system. The build needs its equivalents of: $Names"
        return
    }
    [string[]] $installed = @(dpkg-query --show '--showformat=${db:Status-Status} ${Package}\n' @Names 2>$null)
    [string[]] $missing = @($Names | Where-Object { "installed $_" -notin $installed })
    if (-not $missing) { return }

    Write-Host "Installing Debian packages with apt-get: $missing"
    Invoke-Apt update
    Invoke-Apt (('install', '--yes', '--no-install-recommends') + $missing)
}

# Publishes a NativeAOT project, and returns the folder that it was published to.
function Publish-Native([string] $Project, [string] $Runtime, [string[]] $Properties = @(), [string] $Variant = '') {
    Install-DebianPackages clang, libc6-dev, binutils
    [string] $name = [IO.Path]::GetFileNameWithoutExtension($Project)
    [string] $folder = "$Artifacts/build/publish/$name/$Runtime$Variant"
    Write-Host "Building $name for $Runtime$Variant"
    Invoke-Program dotnet (('publish', $Project, '--runtime', $Runtime, '--output', $folder, '--verbosity', 'quiet') + $Properties)
    $folder
}

# Replaces the file instead of overwriting it, which would crash a process that has it loaded.
function Copy-Artifact([string] $From, [string] $To) {
    New-Item -ItemType Directory -Force (Split-Path $To) | Out-Null
    Remove-Item $To -Force -ErrorAction Ignore
    Copy-Item $From $To
}
