#!/bin/sh
# Starts build.ps1 on the PowerShell that .config/dotnet-tools.json names. `./build.sh help` lists the targets.
set -e
cd "$(dirname "$0")"
export DOTNET_NOLOGO=1 POWERSHELL_UPDATECHECK=Off POWERSHELL_TELEMETRY_OPTOUT=1
restored=$(dotnet tool restore 2>&1) || { echo "$restored" >&2; exit 1; }
exec dotnet tool run pwsh -- -NoLogo -NoProfile -NonInteractive -File build.ps1 "$@"
