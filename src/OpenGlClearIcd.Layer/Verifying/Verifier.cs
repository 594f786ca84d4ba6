namespace OpenGlClearIcd.Layer;

/// <summary>Lets the driver clear between two readings, and compares the change with the plan.</summary>
internal static class Verifier
{
    /// <summary>Throws <see cref="LayerLimitException"/> only before it has forwarded the call.</summary>
    public static void Run<TCall>(LayerContext context, in TCall call, IClears<TCall> clears) where TCall : struct, IClearCall
    {
        List<(Subject Subject, Snapshot Before)> watched = [];
        List<Mismatch> mismatches = [];
        GLException? expectedError = null;
        string? limit = null;
        try
        {
            try
            {
                using StateChanges.Scope scope = context.Unnoticed();
                clears.Plan(call);
                foreach (Subject subject in clears.Subjects())
                {
                    if (TryRead(context, subject, ref limit) is { } before)
                        watched.Add((subject, before));
                }
            }
            catch (GLException error)
            {
                ClearDispatch.Explain(call.Command, expectedError = error);
            }

            call.Forward(context.GL);
            GLenum actualError = context.Errors.Hold();

            if (CompareErrors(call.Command, expectedError, actualError) is { } wrongError && !context.Features.SkipsValidation)
                mismatches.Add(wrongError);
            else if (actualError == GL_NO_ERROR)
            {
                using StateChanges.Scope scope = context.Unnoticed();
                foreach ((Subject subject, Snapshot before) in watched)
                {
                    using Snapshot? after = TryRead(context, subject, ref limit);
                    if (after is not null && subject.FirstDifference(call.Command, before, after) is { } mismatch)
                        mismatches.Add(mismatch with { State = clears.DescribeState() });
                }
            }
        }
        finally
        {
            watched.ForEach(entry => entry.Before.Dispose());
        }

        if (limit is not null)
            context.Layer.Findings.Skip(call.Command, limit);
        if (limit is null || watched.Count + mismatches.Count > 0)
            context.Layer.Findings.Add(mismatches);
    }

    /// <summary>Where several errors apply a driver may pick any (section 2.3.1), so only whether there is one is compared.</summary>
    private static Mismatch? CompareErrors(GLCommand command, GLException? expected, GLenum actual) => (expected, actual) switch
    {
        ({ } error, GL_NO_ERROR) => Mismatch.OfError(command, $"{((GLenum)error.Code).Name()} ({error.Message})", nameof(GL_NO_ERROR)),
        (null, not (GL_NO_ERROR or GL_OUT_OF_MEMORY)) => Mismatch.OfError(command, nameof(GL_NO_ERROR), actual.Name()),
        _ => null,
    };

    private static Snapshot? TryRead(LayerContext context, Subject subject, ref string? limit)
    {
        try
        {
            using StateChanges.Scope scope = context.Changes.Begin();
            context.GL.TakeError();
            return subject.Read();
        }
        catch (Exception exception) when (exception is LayerLimitException or OutOfMemoryException)
        {
            // What the clear does not touch is looked at only if it can be.
            if (subject.IsCleared)
                limit = exception.Message;
            return null;
        }
    }
}
