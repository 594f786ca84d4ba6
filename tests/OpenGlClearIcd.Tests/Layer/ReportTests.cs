namespace OpenGlClearIcd.Tests.Layer;

/// <summary>What the layer says, where it says it, and when it aborts.</summary>
internal static class ReportTests
{
    private const int Aborted = 128 + 6;
    private const string Forwarded = "clearicd: glClear was forwarded to the driver: " +
        "it is in a display list that had no clear when another list was compiled to call it";

    [TestCase("CLEARICD_LAYER", "replace, repair, supply and verify")]
    [TestCase("CLEARICD_EXPLAIN", "0 and 1")]
    [TestCase("CLEARICD_STRICT", "0 and 1")]
    public static void ABadSettingListsTheValidOnesAndIsIgnored(string variable, string valid)
    {
        Outcome outcome = FaultyDriver.Broken.UnderLayer().With(variable, "yes").RunCase("reports", "plain").AssertSuccess();
        Assert.That(outcome.Messages, Has.Exactly(1).Items.And.All.StartWith($"clearicd: {variable}=yes").And.All.EndWith(valid));
    }

    [Test]
    public static void WithNoDriverBelowItPointsToOurs([Values("egl-core", "glx-compat")] string context, [Values] bool dropIn)
    {
        GLStack stack = dropIn ? GLStack.WithoutMesa.UnderDropIn() : GLStack.WithoutMesa.UnderLayer();
        Outcome outcome = stack.RunCase("reports", "plain", context);
        Assert.That(outcome.ExitCode, Is.EqualTo(1));
        Assert.That(outcome.Messages, Has.Exactly(1).Items.And.All.Contain("no real OpenGL driver").And.All.Contain("driver/"));
    }

    [Test]
    public static void ADriverThatRefusesARequestIsNotMissing() =>
        Assert.That(GLStack.Mesa.UnderLayer().RunCase("reports", "impossible_config").AssertSuccess().Messages, Is.Empty);

    [Test]
    public static void AForwardedClearIsReportedOnce() =>
        Assert.That(GLStack.Mesa.UnderLayer().RunCase("reports", "display_list").AssertSuccess().Messages, Is.EqualTo([Forwarded]));

    [Test]
    public static void StrictAbortsOnAForwardedClear()
    {
        Outcome outcome = GLStack.Mesa.UnderLayer().Strictly().RunCase("reports", "display_list");
        Assert.That((outcome.ExitCode, outcome.Messages[0]), Is.EqualTo((Aborted, Forwarded)));
    }

    [Test]
    public static void StrictAbortsOnAMismatch()
    {
        Outcome outcome = FaultyDriver.Broken.UnderLayer("verify").Strictly().RunCase("reports", "plain");
        Assert.That(outcome.ExitCode, Is.EqualTo(Aborted));
        Assert.That(outcome.Messages[0], Does.StartWith("clearicd: mismatch"));
    }

    [Test]
    public static void TheLogTakesTheMessages()
    {
        string log = Path.Combine(Scratch.NewFolder(), "a log");
        Assert.That(GLStack.Mesa.UnderLayer().With("CLEARICD_LOG", log).RunCase("reports", "display_list").Messages, Is.Empty);
        Assert.That(File.ReadAllLines(log), Is.EqualTo([Forwarded]));
    }

    [Test]
    public static void ALogThatCannotBeWrittenLosesNothing()
    {
        string log = Path.Combine(Scratch.NewFolder(), "missing", "log");
        Assert.That(GLStack.Mesa.UnderLayer().With("CLEARICD_LOG", log).RunCase("reports", "display_list").Messages, Has.Member(Forwarded));
    }
}
