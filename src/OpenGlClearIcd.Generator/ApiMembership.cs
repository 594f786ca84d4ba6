using System.Xml.Linq;

namespace OpenGlClearIcd.Generator;

/// <summary>Which APIs have each GL command, under any of its names.</summary>
internal sealed class ApiMembership
{
    private readonly Dictionary<string, GLApi> _byRoot = [];

    public ApiMembership(Registry registry)
    {
        Dictionary<string, GLApi> byName = [];
        foreach (XElement feature in registry.Xml.Elements("feature"))
        {
            string api = (string)feature.Attribute("api")!;
            GLApi apis = api == "gl" ? GLApi.Desktop : Parse(api);
            foreach (XElement change in feature.Elements())
            {
                GLApi changed = change.Name == "remove" ? GLApi.Core : Restrict(apis, change);
                foreach (string name in CommandsIn(change))
                {
                    byName[name] = change.Name == "remove" ? byName[name] & ~changed : byName.GetValueOrDefault(name) | changed;
                    if (apis != GLApi.None)
                        Standard.Add(name);
                }
            }
        }
        foreach (XElement require in registry.Xml.Elements("extensions").Elements().Elements("require"))
        {
            // The driver, like Mesa, lists EXT_texture_integer in core contexts too.
            bool isListedInCore = (string?)require.Parent!.Attribute("name") == "GL_EXT_texture_integer";
            GLApi apis = isListedInCore ? GLApi.Desktop : Restrict(Parse((string)require.Parent.Attribute("supported")!), require);
            foreach (string name in CommandsIn(require))
                byName[name] = byName.GetValueOrDefault(name) | apis;
        }
        foreach (Prototype command in registry.Commands)
            _byRoot[command.Root] = _byRoot.GetValueOrDefault(command.Root) | byName.GetValueOrDefault(command.Name);
    }

    /// <summary>The commands of OpenGL 4.6 and OpenGL ES 3.2 themselves, without extensions.</summary>
    public HashSet<string> Standard { get; } = [];

    public GLApi this[Prototype command] => _byRoot[command.Root];

    private static IEnumerable<string> CommandsIn(XElement block) => block.Elements("command").Select(c => (string)c.Attribute("name")!);

    private static GLApi Restrict(GLApi apis, XElement require) =>
        (string?)require.Attribute("profile") == "compatibility" ? apis & GLApi.Compatibility : apis;

    private static GLApi Parse(string apis) => apis.Split('|').Aggregate(GLApi.None, (all, api) => all | api switch
    {
        "gl" or "gles1" => GLApi.Compatibility, // see Context.Offered
        "glcore" => GLApi.Core,
        "gles2" => GLApi.ES,
        _ => GLApi.None,
    });
}
