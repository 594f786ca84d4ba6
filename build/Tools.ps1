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
    [string] $launcher = if ((id -u) -eq '0') { 'env' } else { 'sudo' }
    [string[]] $apt = 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq'
    Invoke-Program $launcher ($apt + 'update')
    Invoke-Program $launcher ($apt + ('install', '--yes', '--no-install-recommends') + $missing)
}

# Publishes a NativeAOT project, and returns the folder that it was published to.
function Publish-Native([string] $Project, [string] $Runtime, [string[]] $Properties = @()) {
    Install-DebianPackages clang, libc6-dev, binutils
    [string] $name = [IO.Path]::GetFileNameWithoutExtension($Project)
    [string] $folder = "$Artifacts/build/publish/$name/$Runtime"
    Write-Host "Building $name for $Runtime"
    Invoke-Program dotnet (('publish', $Project, '--runtime', $Runtime, '--output', $folder, '--verbosity', 'quiet') + $Properties)
    $folder
}

# Replaces the file instead of overwriting it, which would crash a process that has it loaded.
function Copy-Artifact([string] $From, [string] $To) {
    New-Item -ItemType Directory -Force (Split-Path $To) | Out-Null
    Remove-Item $To -Force -ErrorAction Ignore
    Copy-Item $From $To
}
