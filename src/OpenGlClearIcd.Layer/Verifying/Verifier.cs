namespace OpenGlClearIcd.Layer;

/// <summary>What verify has found of one clear.</summary>
/// <param name="Traits">Asked of the driver only if there is a ledger to enter them in.</param>
/// <param name="FirstWrong">The subject of the first mismatch, unless that is about the error.</param>
internal sealed record Verdict(Traits Traits, List<Mismatch> Mismatches, bool IsSampled, Watch? FirstWrong);

/// <summary>Lets the driver clear between two readings, and compares the change with the plan.</summary>
internal sealed class Verifier : IDisposable
{
    private readonly LayerContext _context;
    private readonly Findings _findings;
    private readonly List<(Watch Watch, int Kind)> _watched = [];
    private readonly List<Mismatch> _mismatches = [];
    private GLException? _expectedError;
    private Watch? _firstWrong;

    private Verifier(LayerContext context) => (_context, _findings) = (context, context.Layer.Findings);

    /// <summary>Throws <see cref="LayerLimitException"/> only before it has forwarded the call.</summary>
    public static void Run<TCall>(LayerContext context, in TCall call, IClears<TCall> clears) where TCall : struct, IClearCall
    {
        using Verifier verifier = new(context);
        Traits traits = verifier._findings.IsReported ? context.Facts.Of(call.Shape) : default;
        verifier.ReadBefore(call, clears);
        call.Forward(context.GL);
        try
        {
            verifier.Compare(call.Command, clears);
        }
        catch (LayerLimitException limit)
        {
            verifier._findings.Skip(call.Command, limit.Message);
            return;
        }
        verifier.Conclude(call.Command, traits);
    }

    public void Dispose() => _watched.ForEach(entry => entry.Watch.Dispose());

    /// <summary>Where several errors apply a driver may pick any (section 2.3.1), so only whether there is one is compared.</summary>
    private static Mismatch? CompareErrors(GLCommand command, GLException? expected, GLenum actual) => (expected, actual) switch
    {
        ({ } error, GL_NO_ERROR) => Mismatch.OfError(command, $"{((GLenum)error.Code).Name()} ({error.Message})", nameof(GL_NO_ERROR)),
        (null, not (GL_NO_ERROR or GL_OUT_OF_MEMORY)) => Mismatch.OfError(command, nameof(GL_NO_ERROR), actual.Name()),
        _ => null,
    };

    private void ReadBefore<TCall>(in TCall call, IClears<TCall> clears) where TCall : struct, IClearCall
    {
        try
        {
            using StateChanges.Scope scope = _context.Unnoticed();
            clears.Plan(call);
            Subject[] subjects = [.. clears.Subjects()];
            _context.RequireNoError("one of the layer's queries");
            HashCode whole = default;
            foreach (Subject subject in subjects)
                subject.AddKindTo(ref whole);
            for (int i = 0; i < subjects.Length; i++)
            {
                int kind = HashCode.Combine(call.Command, _context.Features.Api, whole.ToHashCode(), i);
                _watched.Add((new(_context, subjects[i], _findings.Repeats?.TurnOf(kind)), kind));
                _watched[i].Watch.ReadBefore();
            }
        }
        catch (GLException error)
        {
            ClearDispatch.Explain(call.Command, _expectedError = error);
        }
    }

    private void Compare<TCall>(GLCommand command, IClears<TCall> clears) where TCall : struct, IClearCall
    {
        GLenum actualError = _context.Errors.Hold();
        if (CompareErrors(command, _expectedError, actualError) is { } wrongError && !_context.Features.SkipsValidation)
            _mismatches.Add(wrongError);
        if (actualError != GL_NO_ERROR)
            return;
        using StateChanges.Scope scope = _context.Unnoticed();
        foreach ((Watch watch, int kind) in _watched)
        {
            if (watch.Compare(command) is { } mismatch)
            {
                _mismatches.Add(mismatch with { State = clears.DescribeState() });
                _firstWrong ??= watch;
            }
            if (!watch.IsBlind)
                _findings.Repeats?.NoteCompared(kind);
        }
    }

    private void Conclude(GLCommand command, Traits traits)
    {
        string? limit = _watched.Find(entry => entry.Watch.Limit is not null).Watch?.Limit;
        if (limit is not null)
            _findings.Skip(command, limit);
        if (limit is null || _mismatches.Count > 0 || _watched.Exists(entry => !entry.Watch.IsBlind))
            _findings.Add(_context, new(traits, _mismatches, _watched.Exists(entry => entry.Watch.IsSampled), _firstWrong));
    }
}
