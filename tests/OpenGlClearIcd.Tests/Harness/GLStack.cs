using System.Collections.Immutable;

namespace OpenGlClearIcd.Tests.Harness;

/// <summary>An OpenGL implementation to run programs on: the environment that selects it.</summary>
internal sealed record GLStack(ImmutableDictionary<string, string> Variables)
{
    /// <summary>The system's llvmpipe.</summary>
    public static GLStack Mesa { get; } = new(ImmutableDictionary<string, string>.Empty);

    /// <summary>ANGLE over SwiftShader. A test that asks for it is skipped if it is missing.</summary>
    public static GLStack Angle
    {
        get
        {
            string folder = Repository.PathOf("artifacts/angle");
            if (!Directory.Exists(folder))
                Assert.Ignore("ANGLE is not there; ./build.sh angle downloads it");
            return Mesa.With("LD_LIBRARY_PATH", folder).With("VK_ICD_FILENAMES", $"{folder}/vk_swiftshader_icd.json")
                .With("ANGLE_DEFAULT_PLATFORM", "swiftshader");
        }
    }

    /// <summary>Mesa cannot load here, so whatever answers is ours.</summary>
    public static GLStack WithoutMesa { get; } = Mesa.With("LIBGL_DRIVERS_PATH", "/nonexistent");

    public static GLStack Driver =>
        WithoutMesa.With("LD_LIBRARY_PATH", Path.GetDirectoryName(Repository.Artifact("linux-x64/driver/libGL.so.1"))!);

    /// <summary>The driver as a vendor under the system's libglvnd.</summary>
    public static GLStack Icd => WithoutMesa
        .With("__EGL_VENDOR_LIBRARY_FILENAMES", Repository.Artifact("linux-x64/icd/clearicd.json"))
        .With("__GLX_VENDOR_LIBRARY_NAME", "clearicd")
        .With("LD_LIBRARY_PATH", Repository.Artifact("linux-x64/icd"));

    /// <param name="driver">llvmpipe, softpipe or zink. A test that asks for zink is skipped if there is no Vulkan driver.</param>
    public static GLStack Gallium(string driver)
    {
        if (driver == "zink" && !Directory.Exists("/usr/share/vulkan/icd.d"))
            Assert.Ignore("zink needs mesa-vulkan-drivers");
        return Mesa.With("GALLIUM_DRIVER", driver).With("LIBGL_ALWAYS_SOFTWARE", "1");
    }

    public GLStack With(string variable, string value) => new(Variables.SetItem(variable, value));

    public GLStack WithDisplay() => With("DISPLAY", XServer.Display);

    public Outcome Run(params IEnumerable<string> command) => Shell.Run(command, Variables);
}
