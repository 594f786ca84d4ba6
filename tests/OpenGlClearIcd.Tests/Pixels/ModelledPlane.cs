using CsCheck;
using OpenGlClearIcd.Pixels;

namespace OpenGlClearIcd.Tests.Pixels;

/// <summary>One thing that is done to a plane.</summary>
internal sealed record PlaneStep(PlaneStep.Kinds Kind, Rect Area, TexelWrite Write)
{
    public enum Kinds { Fill, Upload, Map, Look }

    public static Gen<PlaneStep[]> AnyIn(Rect bounds) => Gen.Select(
        Gen.OneOfConst(Kinds.Fill, Kinds.Fill, Kinds.Fill, Kinds.Fill, Kinds.Upload, Kinds.Map, Kinds.Look), Any.AreaIn(bounds),
        Any.Write, (kind, area, write) => new PlaneStep(kind, area, write)).Array[0, 8];
}

/// <summary>A lazy, tiled plane beside the simplest thing that must behave like it: an array of texels.</summary>
internal sealed unsafe class ModelledPlane : IDisposable
{
    private readonly Texel[,] _texels;

    public ModelledPlane(Rect bounds, int texelSize, PlaneStep[] steps)
    {
        Plane = new(bounds.Width, bounds.Height, texelSize);
        _texels = new Texel[bounds.Width, bounds.Height];
        foreach (PlaneStep step in steps)
            Take(step);
    }

    /// <summary>A plane's bounds, which are seldom whole tiles, and its history.</summary>
    public static Gen<(Rect Bounds, PlaneStep[] Steps)> AnyHistory { get; } =
        from width in Any.Edge(200)
        from height in Any.Edge(200)
        let bounds = new Rect(Math.Max(width, 1), Math.Max(height, 1))
        from steps in PlaneStep.AnyIn(bounds)
        select (bounds, steps);

    public Plane Plane { get; }

    public Texel this[int x, int y] => _texels[x, y];

    public void Expect(Rect area, Func<int, int, Texel> texelAt)
    {
        for (int y = area.Y; y < area.Top; y++)
        {
            for (int x = area.X; x < area.Right; x++)
                _texels[x, y] = texelAt(x, y).CutTo(Plane.TexelSize);
        }
    }

    public void Verify(Rect area, Conversion conversion, Placement placement)
    {
        Memory read = new(area.Width, area.Height, conversion.To.Size, placement, 0);
        Plane.Read(area, read.Rows, conversion);
        read.Expect((x, y) => conversion.Convert(_texels[area.X + x, area.Y + y]));
        read.Verify();
    }

    public void Verify() => Verify(Plane.Bounds, Conversion.OfBits(Plane.TexelSize), new());

    public void Dispose() => Plane.RemoveOwner();

    /// <summary>Asks for a corner's texel in one of three ways, any of which may be the first to look after a fill.</summary>
    private void Look(Rect area)
    {
        if (area.IsEmpty)
            return;
        Texel seen = default, expected = _texels[area.X, area.Y];
        if (area.Width % 3 == 0)
            Plane.Gather([area.X], area.Y, (byte*)&seen);
        else
            seen = area.Width % 3 == 1 ? Plane.TexelAt(area.X, area.Y) : Plane.UniformTexel(area) ?? expected;
        if (seen.CutTo(Plane.TexelSize) != expected)
            throw new InvalidDataException($"the corner of {area} is {seen}, not {expected}");
    }

    private void Take(PlaneStep step)
    {
        (Rect area, int size) = (step.Area, Plane.TexelSize);
        if (step.Kind == PlaneStep.Kinds.Look)
        {
            Look(area);
            return;
        }
        if (step.Kind == PlaneStep.Kinds.Upload)
        {
            Memory noise = new(area.Width, area.Height, size, new(), area.Width);
            Plane.Write(area, noise.Rows, Conversion.OfBits(size));
            Expect(area, (x, y) => noise[x - area.X, y - area.Y]);
            return;
        }
        if (step.Kind == PlaneStep.Kinds.Fill)
            Plane.Fill(area, step.Write with { Value = step.Write.Value.CutTo(size) });
        else
            FillKernels.Fill(Plane.Map(area), area.Width, area.Height, size, step.Write);
        Expect(area, (x, y) => step.Write.ApplyTo(_texels[x, y]));
    }
}
