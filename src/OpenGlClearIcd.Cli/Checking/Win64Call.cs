namespace OpenGlClearIcd.Cli.Checking;

/// <summary>
/// Calls a function of any GL signature on Windows. There the place of each of the first four arguments picks a pair of registers, and its
/// type picks one of the pair. The rest lie on the stack whatever their type, and the caller removes them.
/// </summary>
/// <param name="bits">All eleven arguments in order, as they lie in a register.</param>
/// <param name="realPlaces">Has bit n set if argument n is a float or a double.</param>
internal readonly unsafe struct Win64Call(nint function, nint[] bits, int realPlaces)
{
    public GLenum Make() => IsReal(0) ? Make(Real(0)) : Make(bits[0]);

    private GLenum Make<TA>(TA a) where TA : unmanaged => IsReal(1) ? Make(a, Real(1)) : Make(a, bits[1]);

    private GLenum Make<TA, TB>(TA a, TB b) where TA : unmanaged where TB : unmanaged =>
        IsReal(2) ? Make(a, b, Real(2)) : Make(a, b, bits[2]);

    private GLenum Make<TA, TB, TC>(TA a, TB b, TC c) where TA : unmanaged where TB : unmanaged where TC : unmanaged =>
        IsReal(3) ? Make(a, b, c, Real(3)) : Make(a, b, c, bits[3]);

    private GLenum Make<TA, TB, TC, TD>(TA a, TB b, TC c, TD d)
        where TA : unmanaged where TB : unmanaged where TC : unmanaged where TD : unmanaged
    {
        var call = (delegate* unmanaged<TA, TB, TC, TD, nint, nint, nint, nint, nint, nint, nint, GLenum>)function;
        return call(a, b, c, d, bits[4], bits[5], bits[6], bits[7], bits[8], bits[9], bits[10]);
    }

    private bool IsReal(int place) => (realPlaces >> place & 1) != 0;

    private double Real(int place) => BitConverter.Int64BitsToDouble(bits[place]);
}
