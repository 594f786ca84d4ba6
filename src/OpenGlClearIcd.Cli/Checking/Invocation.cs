using System.Runtime.InteropServices;
using OpenGlClearIcd.Cli.Cases;
using static OpenGlClearIcd.GLCommand;

namespace OpenGlClearIcd.Cli.Checking;

/// <summary>A call with its operands evaluated, ready to be made.</summary>
internal sealed unsafe class Invocation : IDisposable
{
    private readonly GLCommand _command;
    private readonly nint[] _words = new nint[11];
    private readonly double[] _reals = new double[4];
    private readonly List<GCHandle> _pins = [];

    /// <param name="names">The values of the case's variables.</param>
    public Invocation(Call call, uint* names)
    {
        _command = call.Command;
        (int words, int reals) = (0, 0);
        foreach (Operand operand in call.Operands)
        {
            if (operand is Operand.Real real)
                _reals[reals++] = BitConverter.UInt64BitsToDouble(real.Bits);
            else
                _words[words++] = Evaluate(operand, names);
        }
    }

    /// <summary>
    /// Calls the driver. Linux passes integers and floating-point values in two separate runs, on x86-64 and arm64 alike, and the caller
    /// removes those that the function does not take. So one signature serves every command.
    /// </summary>
    public GLenum Make(nint function)
    {
        (nint[] w, double[] r) = (_words, _reals);
        var call = (delegate* unmanaged<
            nint, nint, nint, nint, nint, nint, nint, nint, nint, nint, nint, double, double, double, double, GLenum>)function;
        return call(w[0], w[1], w[2], w[3], w[4], w[5], w[6], w[7], w[8], w[9], w[10], r[0], r[1], r[2], r[3]);
    }

    /// <summary>Makes a clear through the layer. False if the command is no clear.</summary>
    public bool TryClear(ClearHooks hooks)
    {
        float depth = BitConverter.UInt32BitsToSingle((uint)BitConverter.DoubleToUInt64Bits(_reals[0]));
        nint[] w = _words;
        switch (_command)
        {
            case glClear: hooks.glClear(U(0)); break;
            case glClearBufferfv: hooks.glClearBufferfv(E(0), I(1), (float*)w[2]); break;
            case glClearBufferiv: hooks.glClearBufferiv(E(0), I(1), (int*)w[2]); break;
            case glClearBufferuiv: hooks.glClearBufferuiv(E(0), I(1), (uint*)w[2]); break;
            case glClearBufferfi: hooks.glClearBufferfi(E(0), I(1), depth, I(2)); break;
            case glClearNamedFramebufferfv: hooks.glClearNamedFramebufferfv(U(0), E(1), I(2), (float*)w[3]); break;
            case glClearNamedFramebufferiv: hooks.glClearNamedFramebufferiv(U(0), E(1), I(2), (int*)w[3]); break;
            case glClearNamedFramebufferuiv: hooks.glClearNamedFramebufferuiv(U(0), E(1), I(2), (uint*)w[3]); break;
            case glClearNamedFramebufferfi: hooks.glClearNamedFramebufferfi(U(0), E(1), I(2), depth, I(3)); break;
            case glClearBufferData: hooks.glClearBufferData(E(0), E(1), E(2), E(3), (void*)w[4]); break;
            case glClearBufferSubData: hooks.glClearBufferSubData(E(0), E(1), w[2], w[3], E(4), E(5), (void*)w[6]); break;
            case glClearNamedBufferData: hooks.glClearNamedBufferData(U(0), E(1), E(2), E(3), (void*)w[4]); break;
            case glClearNamedBufferSubData: hooks.glClearNamedBufferSubData(U(0), E(1), w[2], w[3], E(4), E(5), (void*)w[6]); break;
            case glClearTexImage or glClearTexImageEXT: hooks.glClearTexImage(U(0), I(1), E(2), E(3), (void*)w[4], _command); break;
            case glClearTexSubImage or glClearTexSubImageEXT:
                hooks.glClearTexSubImage(U(0), I(1), I(2), I(3), I(4), I(5), I(6), I(7), E(8), E(9), (void*)w[10], _command);
                break;
            default: return false;
        }
        return true;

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
