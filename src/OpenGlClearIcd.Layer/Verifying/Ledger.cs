using System.IO.MemoryMappedFiles;
using System.Runtime.CompilerServices;
using System.Text;

namespace OpenGlClearIcd.Layer;

/// <summary>What a ledger counts.</summary>
internal enum Counter { Processes, Checked, Wrong, Skipped, Sampled }

/// <summary>What a ledger lists: right and wrong clears by their traits, and the reasons why clears were not checked.</summary>
internal enum Column { Right, Wrong, Skipped }

/// <summary>One distinct thing in a column, how often it was seen, and the notes of the process that saw it first.</summary>
/// <param name="Order">Grows with the time at which the notes were made.</param>
internal sealed record LedgerEntry(ulong Key, long Count, long Order, string[] Notes);

/// <summary>
/// The tally of `clearicd verify`: a file that every process under it maps and updates with atomic operations. No process holds a lock
/// or has anything to flush, so one that is killed, forks or enters a sandbox loses nothing.
/// </summary>
internal sealed unsafe class Ledger : IDisposable
{
    private const int SlotsInColumn = 4096, NoteBytes = 4 << 20, ColumnCount = 3;

    private static readonly long Size = sizeof(Header) + ColumnCount * SlotsInColumn * sizeof(Slot) + NoteBytes;

    /// <summary>Stays open, which is how <see cref="IsInUse"/> knows of us.</summary>
    private readonly FileStream _file;
    private readonly MemoryMappedViewAccessor _view;
    private readonly Header* _header;

    private Ledger(string path, FileMode mode)
    {
        _file = new(path, mode, FileAccess.ReadWrite, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
        if (mode == FileMode.Open && _file.Length != Size)
        {
            _file.Dispose();
            throw new IOException("it belongs to another version");
        }
        using var mapping = MemoryMappedFile.CreateFromFile(
            _file, null, Size, MemoryMappedFileAccess.ReadWrite, HandleInheritability.None, leaveOpen: true);
        _view = mapping.CreateViewAccessor();
        _header = (Header*)_view.SafeMemoryMappedViewHandle.DangerousGetHandle();
    }

    public bool WantsPictures => _header->WantsPictures;

    private byte* Notes => (byte*)SlotsOf((Column)ColumnCount);

    public long this[Counter counter] => Volatile.Read(ref _header->Counters[(int)counter]);

    public static void Create(string path, bool wantsPictures)
    {
        using Ledger ledger = new(path, FileMode.CreateNew);
        ledger._header->WantsPictures = wantsPictures;
    }

    public static Ledger Open(string path) => new(path, FileMode.Open);

    /// <summary>Whether any process has it open. One that tries to open it at this moment fails.</summary>
    public static bool IsInUse(string path)
    {
        try
        {
            File.OpenHandle(path, access: FileAccess.ReadWrite, share: FileShare.None).Dispose();
            return false;
        }
        catch (IOException exception)
        {
            return exception is not (FileNotFoundException or DirectoryNotFoundException);
        }
    }

    /// <summary>The start of the paths of a wrong clear's <see cref="Pictures"/>.</summary>
    public string PicturesOf(ulong key) => $"{_file.Name}-{key:x}";

    public void Count(Counter counter) => Interlocked.Increment(ref _header->Counters[(int)counter]);

    /// <summary>True for the first to count this key, who may then make its notes. A column that is full takes no new keys.</summary>
    public bool Count(Column column, ulong key)
    {
        Slot* slot = Find(column, key);
        return slot != null && Interlocked.Increment(ref slot->Count) == 1;
    }

    public void Note(Column column, ulong key, params string[] notes)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(string.Join('\0', notes));
        long start = Interlocked.Add(ref _header->NotesEnd, bytes.Length) - bytes.Length;
        Slot* slot = Find(column, key);
        if (slot == null || !IsAmongNotes(start, bytes.Length))
            return;
        bytes.CopyTo(new Span<byte>(Notes + start, bytes.Length));
        slot->NotesStart = start;
        Volatile.Write(ref slot->NotesLength, bytes.Length);
    }

    /// <summary>An entry has no notes if its first process was killed while it made them.</summary>
    public List<LedgerEntry> Entries(Column column)
    {
        List<LedgerEntry> entries = [];
        foreach (Slot slot in new ReadOnlySpan<Slot>(SlotsOf(column), SlotsInColumn))
        {
            if (slot.Count > 0 && IsAmongNotes(slot.NotesStart, slot.NotesLength))
            {
                string[] notes = Encoding.UTF8.GetString(Notes + slot.NotesStart, slot.NotesLength).Split('\0');
                entries.Add(new(~slot.InvertedKey, slot.Count, slot.NotesStart, notes));
            }
            else if (slot.Count > 0)
                entries.Add(new(~slot.InvertedKey, slot.Count, long.MaxValue, []));
        }
        entries.Sort((a, b) => a.Order.CompareTo(b.Order));
        return entries;
    }

    public void Dispose()
    {
        _view.Dispose();
        _file.Dispose();
    }

    private static bool IsAmongNotes(long start, int length) => start >= 0 && length > 0 && start <= NoteBytes - length;

    private Slot* SlotsOf(Column column) => (Slot*)(_header + 1) + (int)column * SlotsInColumn;

    /// <summary>A hash table with linear probing, whose keys are inverted so that zero is an empty slot.</summary>
    private Slot* Find(Column column, ulong key)
    {
        const ulong GoldenRatio = 0x9E3779B97F4A7C15;
        for (ulong probe = 0; probe < SlotsInColumn; probe++)
        {
            Slot* slot = SlotsOf(column) + ((key * GoldenRatio >> 32) + probe) % SlotsInColumn;
            if (Interlocked.CompareExchange(ref slot->InvertedKey, ~key, 0) is var found && (found == 0 || found == ~key))
                return slot;
        }
        return null;
    }

    private struct Header
    {
        public InlineArray5<long> Counters;
        public long NotesEnd;
        public bool WantsPictures;
    }

    private struct Slot
    {
        public ulong InvertedKey;
        public long Count, NotesStart;
        public int NotesLength;
    }
}
