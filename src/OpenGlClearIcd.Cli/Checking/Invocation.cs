using System.Runtime.InteropServices;
using OpenGlClearIcd.Clears;
using OpenGlClearIcd.Cli.Cases;
using static OpenGlClearIcd.GLCommand;

namespace OpenGlClearIcd.Cli.Checking;

/// <summary>A call with its operands evaluated, ready to be made.</summary>
internal sealed unsafe class Invocation : IDisposable
{
    private readonly nint[] _words = new nint[11];
    private readonly double[] _reals = new double[4];
    private readonly nint[] _inOrder = new nint[11];
    private readonly int _realPlaces;
    private readonly List<GCHandle> _pins = [];

    /// <param name="names">The values of the case's variables.</param>
    public Invocation(Call call, uint* names)
    {
        Command = call.Command;
        (int words, int reals) = (0, 0);
        foreach (Operand operand in call.Operands)
        {
            int place = words + reals;
            if (operand is Operand.Real real)
            {
                (_inOrder[place], _reals[reals++]) = ((nint)real.Bits, BitConverter.UInt64BitsToDouble(real.Bits));
                _realPlaces |= 1 << place;
            }
            else
                _inOrder[place] = _words[words++] = Evaluate(operand, names);
        }
    }

    public GLCommand Command { get; }

    /// <summary>
    /// Calls the driver. Linux passes integers and floating-point values in two separate runs, on x86-64 and arm64 alike, and the caller
    /// removes those that the function does not take. So one signature serves every command there.
    /// </summary>
    public GLenum Make(nint function)
    {
        if (OperatingSystem.IsWindows())
            return new Win64Call(function, _inOrder, _realPlaces).Make();
        (nint[] w, double[] r) = (_words, _reals);
        var call = (delegate* unmanaged<
            nint, nint, nint, nint, nint, nint, nint, nint, nint, nint, nint, double, double, double, double, GLenum>)function;
        return call(w[0], w[1], w[2], w[3], w[4], w[5], w[6], w[7], w[8], w[9], w[10], r[0], r[1], r[2], r[3]);
    }

    /// <summary>The call as the layer takes it, or null if the command is no clear.</summary>
    public IClearCall? AsClear()
    {
        float depth = BitConverter.UInt32BitsToSingle((uint)BitConverter.DoubleToUInt64Bits(_reals[0]));
        nint[] w = _words;
        return Command switch
        {
            glClear => new FramebufferCall(Command) { Mask = (BufferMask)U(0) },
            glClearBufferfv or glClearBufferiv or glClearBufferuiv => new FramebufferCall(Command, E(0), I(1), (void*)w[2]),
            glClearBufferfi => new FramebufferCall(Command, E(0), I(1)) { Depth = depth, Stencil = I(2) },
            glClearNamedFramebufferfv or glClearNamedFramebufferiv or glClearNamedFramebufferuiv =>
                new FramebufferCall(Command, E(1), I(2), (void*)w[3]) { Framebuffer = U(0) },
            glClearNamedFramebufferfi => new FramebufferCall(Command, E(1), I(2)) { Framebuffer = U(0), Depth = depth, Stencil = I(3) },
            glClearBufferData => new BufferCall(Command, E(0), 0, E(1), null, E(2), E(3), w[4]),
            glClearBufferSubData => new BufferCall(Command, E(0), 0, E(1), new(w[2], w[3]), E(4), E(5), w[6]),
            glClearNamedBufferData => new BufferCall(Command, null, U(0), E(1), null, E(2), E(3), w[4]),
            glClearNamedBufferSubData => new BufferCall(Command, null, U(0), E(1), new(w[2], w[3]), E(4), E(5), w[6]),
            glClearTexImage or glClearTexImageEXT => new TextureCall(Command, U(0), I(1), null, E(2), E(3), w[4]),
            glClearTexSubImage or glClearTexSubImageEXT =>
                new TextureCall(Command, U(0), I(1), new(I(2), I(3), I(4), I(5), I(6), I(7)), E(8), E(9), w[10]),
            _ => null,
        };

        int I(int index) => (int)w[index];
        uint U(int index) => (uint)w[index];
        GLenum E(int index) => (GLenum)w[index];
    }

    public void Dispose() => _pins.ForEach(pin => pin.Free());

    private nint Evaluate(Operand operand, uint* names)
    {
        switch (operand)
        {
            case Operand.Variable variable:
                return (nint)names[variable.Slot];
            case Operand.AddressOf address:
                return (nint)(names + address.Target.Slot);
            case Operand.Data data:
                _pins.Add(GCHandle.Alloc(data.Bytes, GCHandleType.Pinned));
                return _pins[^1].AddrOfPinnedObject();
            default:
                return (nint)((Operand.Number)operand).Value;
        }
    }
}
