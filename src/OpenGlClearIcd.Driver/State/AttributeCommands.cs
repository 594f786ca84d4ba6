namespace OpenGlClearIcd.Driver;

/// <summary>Saving and restoring state (section 21.6).</summary>
[Commands]
public static class AttributeCommands
{
    [Listed]
    public static void PushAttrib(Context gl, AttributeGroups groups)
    {
        RequireRoom(gl.Attributes.Server);
        (ClearValues values, ClearControls controls) = (gl.ClearValues, gl.ClearControls);
        (uint blendEnables, uint scissorTests) = (gl.Plain.BlendEnables, gl.Viewports.ScissorTests);
        Action restore = gl.Plain.Save(groups);
        void Add(AttributeGroups wanted, Func<Action> save) => restore += (groups & wanted) != 0 ? save() : null;

        Add(AttributeGroups.Color, () => SaveDrawBuffers(gl) + (() =>
        {
            (gl.ClearValues.Color, gl.ClearValues.Index) = (values.Color, values.Index);
            (gl.ClearControls.ColorMasks, gl.ClearControls.IndexMask) = (controls.ColorMasks, controls.IndexMask);
        }));
        Add(AttributeGroups.Color | AttributeGroups.Enable, () => () =>
            (gl.Plain.BlendEnables, gl.ClearControls.FramebufferSrgb) = (blendEnables, controls.FramebufferSrgb));
        Add(AttributeGroups.Depth, () => () => (gl.ClearValues.Depth, gl.ClearControls.DepthMask) = (values.Depth, controls.DepthMask));
        Add(
            AttributeGroups.Stencil,
            () => () => (gl.ClearValues.Stencil, gl.ClearControls.StencilMask) = (values.Stencil, controls.StencilMask));
        Add(AttributeGroups.Accum, () => () => gl.ClearValues.Accum = values.Accum);
        Add(AttributeGroups.Scissor | AttributeGroups.Enable, () => () => gl.Viewports.ScissorTests = scissorTests);
        Add(AttributeGroups.Scissor, () => Save(gl.Viewports.Scissors));
        Add(AttributeGroups.Viewport, () => Save(gl.Viewports.Viewports) + Save(gl.Viewports.DepthRanges));
        Add(AttributeGroups.PixelMode, () => SavePixelModes(gl));
        Add(AttributeGroups.Texture, () => SaveTextures(gl));
        gl.Attributes.Server.Push(restore);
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
            VertexArray? array = gl.Buffers.VertexArray;
            restore += () => GLObject.Assign(ref gl.Buffers.VertexArray, gl.Buffers.VertexArrays.IfStillNamed(array));
            restore += SaveBinding(gl, GL_ARRAY_BUFFER) + SaveBinding(gl, GL_ELEMENT_ARRAY_BUFFER);
        }
        gl.Attributes.Client.Push(restore);
    }

    public static void PopClientAttrib(Context gl) => Pop(gl.Attributes.Client);

    private static void RequireRoom(Stack<Action> stack)
    {
        if (stack.Count == Limits.AttributeStackDepth)
            throw new GLException(ErrorCode.StackOverflow, "the attribute stack is full");
    }

    private static void Pop(Stack<Action> stack) =>
        (stack.TryPop(out Action? restore) ? restore : throw new GLException(ErrorCode.StackUnderflow, "the attribute stack is empty"))();

    private static Action Save<T>(T[] array)
    {
        T[] saved = [.. array];
        return () => saved.CopyTo(array, 0);
    }

    private static Action SaveBinding(Context gl, GLenum target)
    {
        BufferObject? buffer = gl.Buffers.Slot(target, gl.Api);
        return () => GLObject.Assign(ref gl.Buffers.Slot(target, gl.Api), gl.Shared.Buffers.IfStillNamed(buffer));
    }

    /// <summary>Draw and read buffers go back to the framebuffer that is bound then, if their names suit its kind.</summary>
    private static Action SaveDrawBuffers(Context gl)
    {
        (bool wasDefault, GLenum[] buffers) = (gl.Framebuffers.Draw.IsDefault, gl.Framebuffers.Draw.DrawBuffers.ToArray());
        return () =>
        {
            if (gl.Framebuffers.Draw.IsDefault == wasDefault)
                gl.Framebuffers.Draw.DrawBuffers = buffers;
        };
    }

    private static Action SavePixelModes(Context gl)
    {
        (bool wasDefault, GLenum buffer, Dictionary<GLenum, double> modes) =
            (gl.Framebuffers.Read.IsDefault, gl.Framebuffers.Read.ReadBuffer, gl.Transfer.Changed);
        return () =>
        {
            gl.Transfer.Changed = modes;
            if (gl.Framebuffers.Read.IsDefault == wasDefault)
                gl.Framebuffers.Read.ReadBuffer = buffer;
        };
    }

    private static Action SaveTextures(Context gl)
    {
        int active = gl.Textures.Active;
        Action restore = () =>
        {
            gl.Textures.Active = active;
            gl.Shared.ImagesChanged(); // base and maximum levels may have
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
                    GLObject.Assign(ref gl.Textures.Slot(unit, kind), gl.Shared.Textures.IfStillNamed(bound[unit]));
                foreach ((Texture texture, SamplingParameters saved) in parameters)
                    texture.Parameters = saved;
            };
        }
        return restore;
    }
}
