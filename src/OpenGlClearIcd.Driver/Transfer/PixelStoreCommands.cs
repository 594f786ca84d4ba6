using System.Runtime.CompilerServices;

namespace OpenGlClearIcd.Driver;

/// <summary>glPixelStore (section 8.4.1).</summary>
[Commands, Unshared]
public static class PixelStoreCommands
{
    [Implements(GLCommand.glPixelStorei, GLCommand.glPixelStoref)]
    public static void PixelStore(Context gl, GLenum pname, Numbers value)
    {
        ref int mode = ref Driver.PixelStore.Find(gl, pname);
        if (Unsafe.IsNullRef(ref mode))
            throw GLException.InvalidEnum(pname);
        bool isSwitch = pname is GL_PACK_SWAP_BYTES or GL_PACK_LSB_FIRST or GL_UNPACK_SWAP_BYTES or GL_UNPACK_LSB_FIRST;
        int number = isSwitch ? (value[0] != 0 ? 1 : 0) : value.AsInteger();
        if (number < 0 || (pname is GL_PACK_ALIGNMENT or GL_UNPACK_ALIGNMENT && number is not (1 or 2 or 4 or 8)))
            throw GLException.InvalidValue($"{number} is not a valid {pname.Name()}");
        mode = number;
    }
}
