using OpenGlClearIcd.Cli.Cases;
using static OpenGlClearIcd.GLCommand;

namespace OpenGlClearIcd.Cli.Checking;

/// <summary>What the cases' commands need. A driver cannot be asked by calling: libglvnd has a silent stub for every name.</summary>
internal static class Requirements
{
    /// <summary>The feature that the driver lacks for a call, or null.</summary>
    public static string? Missing(Call call, Features has) => call.Command switch
    {
        glEnable when call.Operands.Contains(GL_RASTERIZER_DISCARD) && !has.Has(Feature.RasterizerDiscard) => "rasterizer discard",
        glEnable when call.Operands.Contains(GL_FRAMEBUFFER_SRGB) && !has.Has(Feature.SrgbControl) => "GL_FRAMEBUFFER_SRGB",
        glGenFramebuffers or glGenRenderbuffers when !(has.Has(Feature.AttachmentQueries) || has.IsES) => "framebuffer objects",
        glClearBufferfv or glClearBufferiv or glClearBufferuiv or glClearBufferfi when !has.Has(Feature.ClearBuffer) => "glClearBuffer",
        glClearNamedFramebufferfv or glClearNamedFramebufferiv or glClearNamedFramebufferuiv or glClearNamedFramebufferfi
            or glClearNamedBufferData or glClearNamedBufferSubData
            when !has.Has(Feature.DirectStateAccess) => "direct state access",
        glClearTexImage or glClearTexSubImage or glClearTexImageEXT or glClearTexSubImageEXT
            when !has.Has(Feature.ClearTexture) => "texture clears",
        glClearBufferData or glClearBufferSubData or glClearNamedBufferData or glClearNamedBufferSubData
            when !has.Has(Feature.ClearBufferObject) => "buffer-object clears",
        glDrawBuffers when !has.Since(20, 30) => "draw buffers",
        glColorMaski when !has.Since(30, 32) => "masks for single draw buffers",
        glFramebufferTexture when !has.Since(32, 32) => "layered attachments",
        glFramebufferTextureLayer or glRenderbufferStorageMultisample when !has.Has(Feature.AttachmentQueries) => call.Command.Name(),
        glTexImage1D when has.IsES => call.Command.Name(),
        glTexImage3D when !has.Since(12, 30) => call.Command.Name(),
        glTexImage2DMultisample or glTexImage3DMultisample
            when !(has.Since(32) || has.Has("GL_ARB_texture_multisample")) => "multisample textures",
        glTexStorage3D when !(has.Since(42, 30) || has.Has("GL_ARB_texture_storage")) => "immutable textures",
        glTextureView when !(has.Since(43) || has.Has("GL_ARB_texture_view")) => "texture views",
        _ => null,
    };
}
