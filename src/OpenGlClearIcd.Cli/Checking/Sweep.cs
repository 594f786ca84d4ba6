using OpenGlClearIcd.Cli.Cases;
using OpenGlClearIcd.Cli.Contexts;

namespace OpenGlClearIcd.Cli.Checking;

/// <summary>Takes one context through the catalogue, with a new worker after each that the driver kills.</summary>
internal sealed class Sweep(Route route, Breadth breadth, Report report) : IDisposable
{
    /// <summary>A command that has crashed this often, or hung once, is not called again.</summary>
    private const int MostCrashes = 3;

    private readonly ContextReport _context = report.AddContext(route);
    private readonly Dictionary<GLCommand, int> _crashes = [];
    private Worker? _worker;

    /// <summary>False if there is no such context.</summary>
    public bool Run()
    {
        if (Start() is not { } driver)
            return false;
        (_context.Vendor, _context.Renderer, _context.Version) = (driver.Vendor, driver.Renderer, driver.Version);
        List<Case> cases = new Catalogue(driver.Api, breadth).Cases;
        using Progress progress = new(_context.Name, cases);
        for (int i = 0; i < cases.Count; i++)
        {
            progress.Show(i);
            Try(cases[i], i);
        }
        return true;
    }

    public void Dispose()
    {
        _worker?.Dispose();
        _worker = null;
    }

    private DriverIdentity? Start()
    {
        _worker = new(route, breadth);
        Message? greeting = _worker.Listen();
        if (greeting is null)
            report.AddFault(_context, "context", "", "a new context", new($"{_worker.Fate} while making a context"), []);
        if (greeting?.Driver is null)
        {
            _context.Unavailable = greeting?.Obstacle ?? _worker.Fate;
            Dispose();
        }
        return greeting?.Driver;
    }

    private void Try(Case c, int index)
    {
        if (c.Calls.Find(call => _crashes.GetValueOrDefault(call.Command) >= MostCrashes) is { } fatal)
            report.AddSkip(_context, c, $"{fatal.Command.Name()} has crashed or hung the driver before");
        else if (_worker is null && (_context.Unavailable is not null || Start() is null))
            report.AddSkip(_context, c, "the driver gives no context after its crash");
        else
            Follow(c, index, _worker!);
    }

    private void Follow(Case c, int index, Worker worker)
    {
        (int call, bool isWrong) = (0, false);
        worker.Ask(index);
        Message? message;
        while ((message = worker.Listen()) is { Calling: not null } or { Wrong: not null })
        {
            call = message.Calling ?? call;
            if (message.Wrong is { } symptom)
                Blame(symptom);
        }
        if (message is null)
        {
            GLCommand command = c.Calls[call].Command;
            _crashes[command] = _crashes.GetValueOrDefault(command) + (worker.HasHung ? MostCrashes : 1);
            Blame(new($"{command.Name()}: {worker.Fate}"));
            Dispose();
        }

        if (isWrong)
            _context.Failed++;
        else if (message?.Obstacle is { } obstacle)
            report.AddSkip(_context, c, obstacle);
        else
            _context.Passed++;

        void Blame(Symptom symptom)
        {
            isWrong = true;
            report.AddFault(_context, c.Group, c.Calls[call].Command.Name(), c.Title, symptom, c.AsC(call));
        }
    }
}
