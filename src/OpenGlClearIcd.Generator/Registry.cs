using System.Xml.Linq;

namespace OpenGlClearIcd.Generator;

/// <summary>A C type from the registry: a base type and a number of stars.</summary>
internal sealed record CType(string Base, int Stars)
{
    public bool IsVoid => Stars == 0 && Base == "void";

    public bool IsFixed => Base is "GLfixed" or "GLclampx";

    /// <summary>The blittable C# type of a GL type.</summary>
    public string Blittable => Base switch
    {
        "void" or "GLvoid" or "struct _cl_context" or "struct _cl_event" => "void",
        "GLenum" => "GLenum",
        "GLboolean" or "GLubyte" or "GLchar" or "GLcharARB" => "byte",
        "GLbyte" => "sbyte",
        "GLshort" => "short",
        "GLushort" or "GLhalfNV" => "ushort",
        "GLint" or "GLsizei" or "GLfixed" or "GLclampx" => "int",
        "GLuint" or "GLbitfield" or "GLhandleARB" => "uint",
        "GLint64" or "GLint64EXT" => "long",
        "GLuint64" or "GLuint64EXT" => "ulong",
        "GLfloat" or "GLclampf" => "float",
        "GLdouble" or "GLclampd" => "double",
        _ => "nint", // sizes, handles and callbacks
    } + new string('*', Stars);
}

/// <param name="Length">The registry's element count for a pointer, such as "4" or "count*4".</param>
internal sealed record Parameter(string Name, CType Type, string? Length)
{
    public string Identifier => Name is "params" or "ref" or "string" or "base" or "in" or "out" or "event" or "object" ? $"@{Name}" : Name;
}

/// <param name="Root">The command that this one is an alias of, or its own name.</param>
internal sealed record Prototype(string Name, CType Result, IReadOnlyList<Parameter> Parameters, string Root)
{
    public string Declaration =>
        $"{Result.Blittable} {Name}({string.Join(", ", Parameters.Select(p => $"{p.Type.Blittable} {p.Identifier}"))})";

    public string PointerType => $"delegate* unmanaged<{string.Concat(Parameters.Select(p => $"{p.Type.Blittable}, "))}{Result.Blittable}>";
}

/// <summary>One of Khronos's XML registries, from Debian's khronos-api.</summary>
internal sealed class Registry
{
    public Registry(string path)
    {
        Xml = XElement.Load(path, LoadOptions.PreserveWhitespace);
        Commands = [.. Xml.Elements("commands").Elements("command").Select(ReadCommand).OrderBy(c => c.Name, StringComparer.Ordinal)];
    }

    public XElement Xml { get; }

    /// <summary>In ordinal order of their names.</summary>
    public IReadOnlyList<Prototype> Commands { get; }

    private static Prototype ReadCommand(XElement command)
    {
        XElement proto = command.Element("proto")!;
        string name = proto.Element("name")!.Value;
        IEnumerable<Parameter> parameters = command.Elements("param")
            .Select(p => new Parameter(p.Element("name")!.Value, ReadType(p), (string?)p.Attribute("len")));
        return new(name, ReadType(proto), [.. parameters], (string?)command.Element("alias")?.Attribute("name") ?? name);
    }

    private static CType ReadType(XElement declaration)
    {
        IEnumerable<XNode> type = declaration.Element("name")!.NodesBeforeSelf();
        string text = string.Concat(type.Select(n => n is XElement e ? e.Value : ((XText)n).Value));
        return new(text.Replace("const", "").Replace("*", "").Trim(), declaration.Value.Count(c => c is '*' or '['));
    }
}
