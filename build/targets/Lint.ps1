# C is linted as it is built: every compilation, in the tests too, has -Wall -Wextra -Werror.
Register-Target lint 'Run the analyzers, and check formatting and that generated files are current' {
    Invoke-Program dotnet ('build', 'OpenGlClearIcd.sln', '--configuration', 'Release', '--verbosity', 'quiet')
    Invoke-Program dotnet ('format', 'OpenGlClearIcd.sln', '--verify-no-changes', '--no-restore')
    Invoke-Generator check
}
