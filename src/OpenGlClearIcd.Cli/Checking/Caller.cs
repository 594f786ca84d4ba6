using System.Runtime.CompilerServices;
using System.Text;
using OpenGlClearIcd.Cli.Cases;

namespace OpenGlClearIcd.Cli.Checking;

/// <summary>Makes the calls of a case on the current context, and then puts the context back as it was.</summary>
internal sealed unsafe class Caller
{
    private readonly ClearLayer _layer;
    private readonly ConditionalWeakTable<LayerContext, Dictionary<ProgramSource, uint>> _programs = [];

    public Caller(ClearLayer layer) => (_layer, layer.SpareReader) = (layer, new ImageSampler(this).Read);

    public LayerContext Context => _layer.Contexts.Current ?? throw new NotSupportedException("the context does not tell its version");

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
                    : _layer.GL.Find(invocation.Command) == 0 ? $"the driver lacks {invocation.Command.Name()}"
                    : intercept(i, invocation) ? null : Make(invocation);
            }
            obstacle ??= examine?.Invoke(names);

            // After a case that was cut short, this undoes what was never done, which is harmless.
            foreach (Call call in c.Undoing.Where(call => _layer.GL.Find(call.Command) != 0))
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
            ClearDispatch.Run(_layer, framebuffer, static context => context.FramebufferClears);
        else if (clear is TextureCall texture)
            ClearDispatch.Run(_layer, texture, static context => context.TextureClears);
        else
            ClearDispatch.Run(_layer, (BufferCall)clear, static context => context.BufferClears);
    }

    /// <summary>Kept for the life of the context, since drivers are slow to compile. One that fails to link is refused when used.</summary>
    public uint ProgramOf(LayerContext context, ProgramSource source)
    {
        Dictionary<ProgramSource, uint> programs = _programs.GetValue(context, _ => []);
        if (programs.TryGetValue(source, out uint program))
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
        return programs[source] = program;
    }

    private string? Make(Invocation invocation)
    {
        GLenum result = invocation.Make(_layer.GL.Find(invocation.Command));
        if (_layer.Clears.glGetError() is not GL_NO_ERROR and var error)
            return $"the driver refuses {invocation.Command.Name()} with {error.Name()}";
        return invocation.Command == GLCommand.glCheckFramebufferStatus && result != GL_FRAMEBUFFER_COMPLETE
            ? $"the driver does not render to it: {result.Name()}"
            : null;
    }
}
