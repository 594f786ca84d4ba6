using System.Text;
using OpenGlClearIcd.Cli.Cases;

namespace OpenGlClearIcd.Cli.Checking;

/// <summary>Makes the calls of a case on the current context, and then puts the context back as it was.</summary>
internal sealed unsafe class Caller(ClearLayer layer)
{
    private readonly Dictionary<(LayerContext, ProgramSource), uint> _programs = [];

    public LayerContext Context => layer.Contexts.Current ?? throw new NotSupportedException("the context does not tell its version");

    /// <param name="intercept">Sees each call, by its index, first. If it returns true, the driver is not called.</param>
    /// <param name="examine">Comes after the last call, with the values of the case's variables. It returns an obstacle, or null.</param>
    /// <returns>Why the case was cut short, or null.</returns>
    public string? Run(Case c, Func<int, Invocation, bool> intercept, Func<uint[], string?>? examine = null)
    {
        LayerContext context = Context;
        context.Facts.ForgetEarlierClears();
        uint[] names = [.. c.Variables.Select(variable => variable.Source is { } source ? ProgramOf(context, source) : 0), 0];
        string? obstacle = null;
        fixed (uint* variables = names)
        {
            for (int i = 0; i < c.Calls.Count && obstacle is null; i++)
            {
                using Invocation invocation = new(c.Calls[i], variables);
                obstacle = Requirements.Missing(c.Calls[i], context.Features) is { } feature ? $"the driver lacks {feature}"
                    : layer.GL.Find(invocation.Command) == 0 ? $"the driver lacks {invocation.Command.Name()}"
                    : intercept(i, invocation) ? null : Make(invocation);
            }
            obstacle ??= examine?.Invoke(names);

            // After a case that was cut short, this undoes what was never done, which is harmless.
            foreach (Call call in c.Undoing.Where(call => layer.GL.Find(call.Command) != 0))
            {
                using Invocation invocation = new(call, variables);
                Make(invocation);
            }
        }
        return obstacle;
    }

    /// <summary>Gives a clear to the layer.</summary>
    public void Dispatch(IClearCall clear)
    {
        if (clear is FramebufferCall framebuffer)
            ClearDispatch.Run(layer, framebuffer, static context => context.FramebufferClears);
        else if (clear is TextureCall texture)
            ClearDispatch.Run(layer, texture, static context => context.TextureClears);
        else
            ClearDispatch.Run(layer, (BufferCall)clear, static context => context.BufferClears);
    }

    private string? Make(Invocation invocation)
    {
        GLenum result = invocation.Make(layer.GL.Find(invocation.Command));
        if (layer.Clears.glGetError() is not GL_NO_ERROR and var error)
            return $"the driver refuses {invocation.Command.Name()} with {error.Name()}";
        return invocation.Command == GLCommand.glCheckFramebufferStatus && result != GL_FRAMEBUFFER_COMPLETE
            ? $"the driver does not render to it: {result.Name()}"
            : null;
    }

    /// <summary>Kept for the life of the context, since drivers are slow to compile. One that fails to link is refused when used.</summary>
    private uint ProgramOf(LayerContext context, ProgramSource source)
    {
        if (_programs.TryGetValue((context, source), out uint program))
            return program;
        RealGL gl = context.GL;
        program = gl.glCreateProgram();
        foreach ((GLenum stage, string text) in source.Shaders(context.Features.IsES))
        {
            uint shader = gl.glCreateShader(stage);
            fixed (byte* bytes = Encoding.ASCII.GetBytes($"{text}\0"))
                gl.glShaderSource(shader, 1, &bytes, null);
            gl.glCompileShader(shader);
            gl.glAttachShader(program, shader);
        }
        gl.glLinkProgram(program);
        return _programs[(context, source)] = program;
    }
}
