using OpenGlClearIcd.Generator;

if (args is not [("write" or "check") and var action, var registryFolder, var root])
{
    Console.Error.WriteLine("usage: OpenGlClearIcd.Generator write|check REGISTRY-FOLDER REPOSITORY-ROOT");
    return 2;
}

Registry gl = new(Path.Combine(registryFolder, "gl.xml"));
ApiMembership apis = new(gl);
DriverCommands driver = new(gl);
GeneratedFile[] files =
[
    NameTables.Enums(gl),
    NameTables.Commands(gl),
    new DriverEntryPoints(gl, apis, driver).Write(),
    FunctionsPage.Write(gl, apis, driver),
    FuzzTable.Write(gl, driver),
    .. WindowSystems.Write(new(Path.Combine(registryFolder, "glx.xml"))),
    .. LayerSources.Write(gl, new(Path.Combine(registryFolder, "glx.xml"))),
    .. WindowsSources.Write(gl),
];

int stale = 0;
foreach (GeneratedFile file in files)
{
    string path = Path.Combine(root, file.Path);
    if (File.Exists(path) && File.ReadAllText(path) == file.Text)
        continue;
    if (action == "write")
    {
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllText(path, file.Text);
        continue;
    }
    Console.Error.WriteLine($"{file.Path} is out of date; run ./build.sh generate");
    stale++;
}
return stale == 0 ? 0 : 1;
