namespace OpenGlClearIcd.Driver;

/// <summary>Saving and restoring state (section 21.6).</summary>
[Commands]
public static class AttributeCommands
{
    [Listed]
    public static void PushAttrib(Context gl, AttributeGroups groups)
    {
        RequireRoom(gl.Attributes.Server);
        gl.Attributes.Server.Push(Save(gl, gl, groups));
    }

    [Listed]
    public static void PopAttrib(Context gl) => Pop(gl.Attributes.Server);

    public static void PushClientAttrib(Context gl, ClientAttributeGroups groups)
    {
        RequireRoom(gl.Attributes.Client);
        Action restore = () => { };
        if (groups.HasFlag(ClientAttributeGroups.PixelStore))
        {
            (PixelStore pack, PixelStore unpack) = (gl.Pack, gl.Unpack);
            restore += SaveBinding(gl, GL_PIXEL_PACK_BUFFER) + SaveBinding(gl, GL_PIXEL_UNPACK_BUFFER)
                + (() => (gl.Pack, gl.Unpack) = (pack, unpack));
        }
        if (groups.HasFlag(ClientAttributeGroups.VertexArray))
        {
            VertexArray array = VertexArray.Bound(gl);
            Action restoreArray = array.Save(gl.Shared.Buffers);
            Numbers unit = gl.Plain[GL_CLIENT_ACTIVE_TEXTURE];
            restore += SaveBinding(gl, GL_ARRAY_BUFFER) + (() =>
            {
                gl.Plain[GL_CLIENT_ACTIVE_TEXTURE] = unit;
                GLObject.Assign(ref gl.Buffers.VertexArray, gl.Buffers.VertexArrays.IfStillNamed(array));
                if (VertexArray.Bound(gl) == array)
                    restoreArray();
            });
        }
        gl.Attributes.Client.Push(restore);
    }

    public static void PopClientAttrib(Context gl) => Pop(gl.Attributes.Client);

    /// <summary>What glXCopyContext does. The target is current in no thread.</summary>
    internal static void Copy(Context source, Context target, AttributeGroups groups)
    {
        Action restore;
        using (source.LockObjects())
            restore = Save(source, target, groups);
        using (target.LockObjects())
            restore();
    }

    /// <summary>Returns the action that gives <paramref name="target"/> the state that <paramref name="gl"/> has now.</summary>
    private static Action Save(Context gl, Context target, AttributeGroups groups)
    {
        (ClearValues values, ClearControls controls) = (gl.ClearValues, gl.ClearControls);
        (uint blendEnables, uint scissorTests) = (gl.Plain.BlendEnables, gl.Viewports.ScissorTests);
        byte[] stipple = gl.Plain.PolygonStipple;
        Action restore = gl.Plain.Save(groups, target.Plain);
        void Add(AttributeGroups wanted, Func<Action> save) => restore += (groups & wanted) != 0 ? save() : null;

        Add(AttributeGroups.Color, () => SaveDrawBuffers(gl, target) + (() =>
        {
            (target.ClearValues.Color, target.ClearValues.Index) = (values.Color, values.Index);
            (target.ClearControls.ColorMasks, target.ClearControls.IndexMask) = (controls.ColorMasks, controls.IndexMask);
        }));
        Add(AttributeGroups.Color | AttributeGroups.Enable, () => () =>
            (target.Plain.BlendEnables, target.ClearControls.FramebufferSrgb) = (blendEnables, controls.FramebufferSrgb));
        Add(AttributeGroups.Depth, () => () =>
            (target.ClearValues.Depth, target.ClearControls.DepthMask) = (values.Depth, controls.DepthMask));
        Add(AttributeGroups.Stencil, () => () =>
            (target.ClearValues.Stencil, target.ClearControls.StencilMask) = (values.Stencil, controls.StencilMask));
        Add(AttributeGroups.Accum, () => () => target.ClearValues.Accum = values.Accum);
        Add(AttributeGroups.Scissor | AttributeGroups.Enable, () => () => target.Viewports.ScissorTests = scissorTests);
        Add(AttributeGroups.Scissor, () => Save(gl.Viewports.Scissors, target.Viewports.Scissors));
        Add(AttributeGroups.Viewport, () =>
            Save(gl.Viewports.Viewports, target.Viewports.Viewports) + Save(gl.Viewports.DepthRanges, target.Viewports.DepthRanges));
        Add(AttributeGroups.PolygonStipple, () => () => target.Plain.PolygonStipple = stipple);
        Add(AttributeGroups.PixelMode, () => SavePixelModes(gl, target));
        Add(AttributeGroups.Texture, () => SaveTextures(gl, target));
        return restore;
    }

    private static void RequireRoom(Stack<Action> stack)
    {
        if (stack.Count == Limits.AttributeStackDepth)
            throw new GLException(ErrorCode.StackOverflow, "the attribute stack is full");
    }

    private static void Pop(Stack<Action> stack) =>
        (stack.TryPop(out Action? restore) ? restore : throw new GLException(ErrorCode.StackUnderflow, "the attribute stack is empty"))();

    private static Action Save<T>(T[] array, T[] target)
    {
        T[] saved = [.. array];
        return () => saved.CopyTo(target, 0);
    }

    private static Action SaveBinding(Context gl, GLenum target)
    {
        BufferObject? buffer = gl.Buffers.Slot(target, gl.Api);
        return () => GLObject.Assign(ref gl.Buffers.Slot(target, gl.Api), gl.Shared.Buffers.IfStillNamed(buffer));
    }

    /// <summary>Draw and read buffers go back to the framebuffer that is bound then, if their names suit its kind.</summary>
    private static Action SaveDrawBuffers(Context gl, Context target)
    {
        (bool wasDefault, GLenum[] buffers) = (gl.Framebuffers.Draw.IsDefault, gl.Framebuffers.Draw.DrawBuffers.ToArray());
        return () =>
        {
            if (target.Framebuffers.Draw.IsDefault == wasDefault)
                target.Framebuffers.Draw.DrawBuffers = buffers;
        };
    }

    private static Action SavePixelModes(Context gl, Context target)
    {
        (bool wasDefault, GLenum buffer, Dictionary<GLenum, double> modes) =
            (gl.Framebuffers.Read.IsDefault, gl.Framebuffers.Read.ReadBuffer, gl.Transfer.Changed);
        return () =>
        {
            target.Transfer.Changed = modes;
            if (target.Framebuffers.Read.IsDefault == wasDefault)
                target.Framebuffers.Read.ReadBuffer = buffer;
        };
    }

    private static Action SaveTextures(Context gl, Context target)
    {
        int active = gl.Textures.Active;
        Action restore = () =>
        {
            target.Textures.Active = active;
            target.Shared.ImagesChanged(); // base and maximum levels may have
        };
        foreach (TextureKind kind in TextureKind.All)
        {
            Texture?[] bound = [.. Enumerable.Range(0, Limits.TextureUnits).Select(unit => gl.Textures.Slot(unit, kind))];
            Dictionary<Texture, SamplingParameters> parameters = bound
                .Select(texture => texture ?? gl.Textures.Default(kind, gl.Api))
                .Distinct()
                .ToDictionary(texture => texture, texture => texture.Parameters.Copy());
            restore += () =>
            {
                for (int unit = 0; unit < bound.Length; unit++)
                    GLObject.Assign(ref target.Textures.Slot(unit, kind), target.Shared.Textures.IfStillNamed(bound[unit]));
                foreach ((Texture texture, SamplingParameters saved) in parameters)
                    texture.Parameters = saved;
            };
        }
        return restore;
    }
}
