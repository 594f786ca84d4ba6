namespace OpenGlClearIcd.Driver;

/// <summary>The part of a box that lies in one plane.</summary>
/// <param name="Row">Which row of the box it starts at.</param>
/// <param name="Layer">Which layer of the box it lies in.</param>
public readonly record struct Slice(Plane Plane, Rect Area, int Row, int Layer);

/// <summary>Texels in the coordinates that texture commands use, whatever the target: one image, or a cube's faces along z.</summary>
public readonly struct Volume
{
    private readonly TextureImage _image;
    private readonly TextureImage?[]? _faces;

    public Volume(TextureImage image) => _image = image;

    /// <param name="model">One of the faces; those that are used match it.</param>
    public Volume(TextureImage model, TextureImage?[] faces) => (_image, _faces) = (model, faces);

    public ImageSpec Spec => _image.Spec;

    public Format Format => Spec.Format;

    public Box Bounds => _faces is null ? Spec.Bounds : Spec.Bounds with { Depth = _faces.Length };

    /// <param name="box">Within <see cref="Bounds"/>.</param>
    public SliceWalk Slices(Box box) => new(this, box);

    /// <summary>The image that holds a box as a run of layers of texels, and the box in its coordinates; null if none does.</summary>
    public Image? LayersOf(in Box box, out Box within)
    {
        Box bounds = Spec.Bounds;
        within = new(box.X - bounds.X, box.Y - bounds.Y, box.Z - bounds.Z, box.Width, box.Height, box.Depth);
        return _faces is not null || Spec.LayersRunAlongY || Format.IsCompressed || box.IsEmpty ? null : _image.Texels;
    }

    /// <summary>Checks a region that a command reads or replaces (sections 8.6 and 8.7).</summary>
    public void RequireRegion(Box box, ErrorCode misaligned = ErrorCode.InvalidOperation)
    {
        if (!Bounds.Contains(Check.Size(box)))
            throw GLException.InvalidValue("the region is not inside the image");
        if (misaligned != ErrorCode.NoError && !IsWholeBlocks(box, Bounds, Format))
            throw new GLException(misaligned, "the region cuts through compressed blocks");
    }

    /// <summary>A region may end inside a block only at the image's edge.</summary>
    public static bool IsWholeBlocks(Box box, Box bounds, Format format)
    {
        static bool IsWhole(int start, int size, int imageSize, int edge) =>
            start % edge == 0 && (size % edge == 0 || start + size == imageSize);
        return IsWhole(box.X, box.Width, bounds.Width, format.Block.Width)
            && IsWhole(box.Y, box.Height, bounds.Height, format.Block.Height);
    }

    public struct SliceWalk(Volume volume, Box box)
    {
        private int _index = -1;

        public readonly Slice Current
        {
            get
            {
                Box bounds = volume.Spec.Bounds;
                Rect area = box.Area with { X = box.X - bounds.X, Y = box.Y - bounds.Y };
                if (volume.Spec.LayersRunAlongY)
                    return new(volume._image.Texels[box.Y + _index], area with { Y = 0, Height = 1 }, _index, 0);
                int z = box.Z - bounds.Z + _index;
                return new(volume._faces is { } faces ? faces[z]!.Texels[0] : volume._image.Texels[z], area, 0, _index);
            }
        }

        public readonly SliceWalk GetEnumerator() => this;

        public bool MoveNext() => !box.IsEmpty && ++_index < (volume.Spec.LayersRunAlongY ? box.Height : box.Depth);
    }
}
