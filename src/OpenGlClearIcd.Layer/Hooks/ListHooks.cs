namespace OpenGlClearIcd.Layer;

/// <summary>Display lists. The driver would run the clears in a list by itself, so <see cref="ListShadow"/> takes them out.</summary>
public sealed unsafe class ListHooks(ClearLayer layer)
{
    private readonly RealGL _gl = layer.GL;

    /// <summary>The list that the calling thread is compiling.</summary>
    internal ListRecording? Recording => ListRecording.AnyIsOpen ? layer.Contexts.Current?.Recording : null;

    private LayerContext? ContextWithLists => layer.Contexts.Current is { Features.IsCompatibility: true } context ? context : null;

    public void glNewList(uint name, GLenum mode, GLCommand via = GLCommand.glNewList)
    {
        _gl.glNewList(name, mode, via);
        if (name != 0 && ContextWithLists is { Recording: null } context && _gl.Name(GL_LIST_INDEX) == name)
            context.Recording = new(context, name, _gl.Enum(GL_LIST_MODE));
    }

    public void glEndList(GLCommand via = GLCommand.glEndList)
    {
        _gl.glEndList(via);
        if (Recording is { } recording && ContextWithLists is { IsBetweenBeginAndEnd: false })
            recording.End();
    }

    public void glCallList(uint name, GLCommand via = GLCommand.glCallList)
    {
        if (Recording is { } recording)
            Record(recording, name);
        else if (ListTable.AnyCut && ContextWithLists is { } context)
            ListRunner.Run(context, name);
        else
            _gl.glCallList(name, via);
    }

    public void glCallLists(int count, GLenum type, void* offsets, GLCommand via = GLCommand.glCallLists)
    {
        int size = ListOffsets.SizeOf(type);
        if (count > 0 && size > 0 && offsets != null && (ListRecording.AnyIsOpen || ListTable.AnyCut) && ContextWithLists is { } context)
        {
            ListCall call = new(new uint[count], AddsBase: true);
            for (int i = 0; i < count; i++)
                call.Names[i] = ListOffsets.Read(type, new((byte*)offsets + (long)i * size, size));
            if (Takes(context, call))
                return;
        }
        _gl.glCallLists(count, type, offsets, via);
    }

    public void glListBase(uint value, GLCommand via = GLCommand.glListBase)
    {
        ListTable.NoteBase(value);
        _gl.glListBase(value, via);
    }

    public void glDeleteLists(uint first, int range, GLCommand via = GLCommand.glDeleteLists)
    {
        if (range <= 0 || ContextWithLists is not { } context)
            _gl.glDeleteLists(first, range, via);
        else if (!context.IsBetweenBeginAndEnd)
        {
            lock (context.Group.Lists.Lock)
                context.Group.Lists.Delete(context.GL, first, (uint)Math.Min((long)first + range - 1, uint.MaxValue));
        }
    }

    public byte glIsList(uint name, GLCommand via = GLCommand.glIsList)
    {
        byte exists = _gl.glIsList(name, via);
        if (exists == 0 || !ListTable.AnyCut || ContextWithLists is not { Group.Lists: var table })
            return exists;
        lock (table.Lock)
            return table.IsOwn(name) ? (byte)0 : exists;
    }

    private static void Record(ListRecording recording, uint name) =>
        recording.Add(new([name], AddsBase: false), gl => gl.glCallList(name));

    private static void Record(ListRecording recording, ListCall call) => recording.Add(call, gl =>
    {
        fixed (uint* offsets = call.Names)
            gl.glCallLists(call.Names.Length, GL_UNSIGNED_INT, offsets);
    });

    /// <summary>False if the driver can have the call as it is.</summary>
    private static bool Takes(LayerContext context, ListCall call)
    {
        if (context.Recording is { } recording)
        {
            Record(recording, call);
            return true;
        }
        lock (context.Group.Lists.Lock)
        {
            if (context.Group.Lists.ReachOf(call) == ListReach.None)
                return false;
            ListRunner.Run(context, call);
            return true;
        }
    }
}
