function Invoke-Generator([string] $Action) {
    Install-DebianPackages khronos-api
    Invoke-Program dotnet ('run', '--project', 'src/OpenGlClearIcd.Generator', '--configuration', 'Release', '--',
        $Action, '/usr/share/khronos-api', $Root)
}

Register-Target generate 'Rewrite the generated sources from the Khronos registry' { Invoke-Generator write }
