namespace OpenGlClearIcd.Tests.Harness;

/// <summary>Keeps a test out of <c>./build.sh test --quick</c>: it is slow, or needs a package or build that it lacks.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Method)]
internal sealed class FullRunAttribute : CategoryAttribute;
