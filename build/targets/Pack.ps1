# Gathers the parts that were built for a runtime, with what every package has, and returns the package's top folder.
function New-PackageFolder([string] $Runtime, [string[]] $Parts) {
    [string] $version = (Select-Xml -Path "$Root/Directory.Build.props" -XPath '//Version').Node.InnerText
    [string] $folder = "$Artifacts/build/pack/OpenGlClearIcd-$version-$Runtime"
    [string] $cmake = "$folder/lib/cmake/OpenGlClearIcd"
    Remove-Item $folder -Recurse -Force -ErrorAction Ignore
    New-Item -ItemType Directory -Force "$folder/lib/pkgconfig", $cmake | Out-Null

    # Copy-Item would follow the symbolic links.
    [string[]] $contents = @($Parts | ForEach-Object { "$Artifacts/$Runtime/$_" }) + @(Get-Item LICENSE, *.md, docs, samples).FullName
    if ($IsWindows) { Copy-Item $contents $folder -Recurse } else { Invoke-Program cp (@('--archive') + $contents + $folder) }

    # The binaries hold the parts of .NET that they use.
    [string] $dotnet = Split-Path (@(dotnet --list-sdks)[-1] -replace '^.*?\[|\]$')
    Get-Content "$dotnet/LICENSE.txt", "$dotnet/ThirdPartyNotices.txt" | Set-Content "$folder/THIRD-PARTY-NOTICES"

    [string] $system = if ($Runtime -like 'win-*') { 'windows' } else { 'linux' }
    foreach ($template in Get-ChildItem -File packaging, "packaging/$system") {
        [string] $place = if ($template.Extension -eq '.pc') { "$folder/lib/pkgconfig" } else { $cmake }
        (Get-Content $template -Raw).Replace('@VERSION@', $version) | Set-Content -NoNewline "$place/$($template.Name)"
    }
    $folder
}

function New-Package([string] $Runtime, [string[]] $Parts) {
    [string] $folder = New-PackageFolder $Runtime $Parts
    [string] $name = Split-Path -Leaf $folder
    [string] $archive = "$Artifacts/packages/$name$(if ($Runtime -like 'win-*') { '.zip' } else { '.tar.gz' })"
    if ($Runtime -like 'win-*') {
        [IO.Compression.ZipFile]::CreateFromDirectory($folder, $archive, 'Optimal', $true)
    }
    else {
        Invoke-Program tar ('--create', '--gzip', '--file', $archive, '--sort=name', '--owner=0', '--group=0', '--numeric-owner',
            '--mode=a+rX,go-w', '--directory', (Split-Path $folder), $name)
    }
    Write-Host "Wrote $([IO.Path]::GetRelativePath($Root, $archive))"
}

Register-Target pack 'Write the packages to artifacts/packages; takes the runtimes, if not all' -Stage test {
    param([string[]] $Options)
    [hashtable] $builtBy = if ($IsWindows) { @{ 'win-x64' = 'windows' } }
    else { @{ 'linux-x64' = 'all'; 'linux-arm64' = 'arm64'; 'win-x64' = 'windows' } }
    [string[]] $known = $builtBy.Keys | Sort-Object
    if ($Options | Where-Object { $_ -cnotin $known }) { throw "usage: ./build.sh pack [$($known -join '] [')]" }

    New-Item -ItemType Directory -Force "$Artifacts/packages" | Out-Null
    foreach ($runtime in $(if ($Options) { $Options } else { $known })) {
        Invoke-Target $builtBy[$runtime]
        Remove-Item "$Artifacts/packages/*-$runtime.*"
        New-Package $runtime $(if ($runtime -like 'win-*') { 'bin', 'driver', 'layer' } else { 'bin', 'driver', 'icd', 'layer' })
    }
}
