namespace OpenGlClearIcd.Driver;

/// <summary>
/// The extensions whose commands and state work, as far as they do not draw. Those that only draw, or only extend
/// the shading language, are left out.
/// </summary>
public static class Extensions
{
    private const string Everywhere = """
        GL_EXT_texture_compression_s3tc GL_KHR_context_flush_control GL_KHR_debug GL_KHR_no_error GL_KHR_robustness
        """;

    private const string Desktop = """
        GL_ARB_blend_func_extended GL_ARB_buffer_storage GL_ARB_clear_buffer_object GL_ARB_clear_texture GL_ARB_clip_control
        GL_ARB_color_buffer_float GL_ARB_compressed_texture_pixel_storage GL_ARB_conditional_render_inverted GL_ARB_copy_buffer
        GL_ARB_copy_image GL_ARB_debug_output GL_ARB_depth_buffer_float GL_ARB_depth_clamp GL_ARB_direct_state_access GL_ARB_draw_buffers
        GL_ARB_draw_buffers_blend GL_ARB_ES2_compatibility GL_ARB_ES3_compatibility GL_ARB_framebuffer_no_attachments
        GL_ARB_framebuffer_object GL_ARB_framebuffer_sRGB GL_ARB_get_texture_sub_image GL_ARB_half_float_pixel GL_ARB_half_float_vertex
        GL_ARB_instanced_arrays GL_ARB_internalformat_query GL_ARB_internalformat_query2 GL_ARB_invalidate_subdata
        GL_ARB_map_buffer_alignment GL_ARB_map_buffer_range GL_ARB_multi_bind GL_ARB_occlusion_query2 GL_ARB_pipeline_statistics_query
        GL_ARB_pixel_buffer_object GL_ARB_point_sprite GL_ARB_polygon_offset_clamp GL_ARB_provoking_vertex GL_ARB_query_buffer_object
        GL_ARB_robustness GL_ARB_sample_shading GL_ARB_sampler_objects GL_ARB_seamless_cube_map GL_ARB_separate_shader_objects
        GL_ARB_shader_atomic_counters GL_ARB_shader_image_load_store GL_ARB_shader_storage_buffer_object GL_ARB_stencil_texturing
        GL_ARB_sync GL_ARB_texture_barrier GL_ARB_texture_buffer_object GL_ARB_texture_buffer_object_rgb32 GL_ARB_texture_buffer_range
        GL_ARB_texture_compression_rgtc GL_ARB_texture_cube_map_array GL_ARB_texture_filter_anisotropic GL_ARB_texture_float
        GL_ARB_texture_mirror_clamp_to_edge GL_ARB_texture_multisample GL_ARB_texture_non_power_of_two GL_ARB_texture_rectangle
        GL_ARB_texture_rg GL_ARB_texture_rgb10_a2ui GL_ARB_texture_stencil8 GL_ARB_texture_storage GL_ARB_texture_storage_multisample
        GL_ARB_texture_swizzle GL_ARB_texture_view GL_ARB_timer_query GL_ARB_transform_feedback2 GL_ARB_transform_feedback3
        GL_ARB_transform_feedback_overflow_query GL_ARB_uniform_buffer_object GL_ARB_vertex_array_bgra GL_ARB_vertex_array_object
        GL_ARB_vertex_attrib_64bit GL_ARB_vertex_attrib_binding GL_ARB_vertex_buffer_object GL_ARB_vertex_type_10f_11f_11f_rev
        GL_ARB_vertex_type_2_10_10_10_rev GL_ARB_viewport_array GL_EXT_abgr GL_EXT_blend_equation_separate GL_EXT_draw_buffers2
        GL_EXT_framebuffer_blit GL_EXT_framebuffer_multisample GL_EXT_framebuffer_sRGB GL_EXT_packed_depth_stencil GL_EXT_packed_float
        GL_EXT_pixel_buffer_object GL_EXT_polygon_offset_clamp GL_EXT_provoking_vertex GL_EXT_texture_array
        GL_EXT_texture_compression_rgtc GL_EXT_texture_filter_anisotropic GL_EXT_texture_integer GL_EXT_texture_shared_exponent
        GL_EXT_texture_snorm GL_EXT_texture_sRGB GL_EXT_texture_swizzle GL_EXT_timer_query GL_EXT_transform_feedback
        GL_EXT_vertex_array_bgra GL_NV_conditional_render
        """;

    private const string Compatibility = """
        GL_ARB_compatibility GL_ARB_depth_texture GL_ARB_multisample GL_ARB_multitexture GL_ARB_occlusion_query GL_ARB_point_parameters
        GL_ARB_shadow GL_ARB_texture_border_clamp GL_ARB_texture_compression GL_ARB_texture_cube_map GL_ARB_texture_env_add
        GL_ARB_texture_env_combine GL_ARB_texture_env_crossbar GL_ARB_texture_env_dot3 GL_ARB_texture_mirrored_repeat
        GL_ARB_transpose_matrix GL_ARB_window_pos GL_EXT_bgra GL_EXT_blend_color GL_EXT_blend_func_separate GL_EXT_blend_minmax
        GL_EXT_blend_subtract GL_EXT_copy_texture GL_EXT_fog_coord GL_EXT_framebuffer_object GL_EXT_packed_pixels GL_EXT_point_parameters
        GL_EXT_rescale_normal GL_EXT_secondary_color GL_EXT_separate_specular_color GL_EXT_shadow_funcs GL_EXT_stencil_wrap
        GL_EXT_subtexture GL_EXT_texture GL_EXT_texture3D GL_EXT_texture_cube_map GL_EXT_texture_env_add GL_EXT_texture_env_combine
        GL_EXT_texture_lod_bias GL_EXT_texture_object GL_EXT_texture_rectangle GL_NV_blend_square GL_NV_packed_depth_stencil
        GL_NV_texgen_reflection GL_NV_texture_rectangle GL_SGIS_generate_mipmap GL_SGIS_texture_border_clamp GL_SGIS_texture_edge_clamp
        GL_SGIS_texture_lod
        """;

    private const string ES = """
        GL_EXT_blend_minmax GL_EXT_buffer_storage GL_EXT_clear_texture GL_EXT_color_buffer_float GL_EXT_color_buffer_half_float
        GL_EXT_copy_image GL_EXT_discard_framebuffer GL_EXT_draw_buffers GL_EXT_draw_buffers_indexed GL_EXT_map_buffer_range
        GL_EXT_occlusion_query_boolean GL_EXT_primitive_bounding_box GL_EXT_read_format_bgra GL_EXT_robustness GL_EXT_sRGB_write_control
        GL_EXT_texture_border_clamp GL_EXT_texture_buffer GL_EXT_texture_cube_map_array GL_EXT_texture_format_BGRA8888
        GL_EXT_texture_norm16 GL_EXT_texture_rg GL_EXT_texture_storage GL_EXT_texture_type_2_10_10_10_REV GL_EXT_texture_view
        GL_EXT_unpack_subimage GL_KHR_blend_equation_advanced GL_KHR_texture_compression_astc_ldr GL_NV_conditional_render
        GL_NV_fbo_color_attachments GL_NV_pack_subimage GL_NV_read_depth GL_NV_read_depth_stencil GL_NV_read_stencil GL_OES_copy_image
        GL_OES_depth24 GL_OES_depth32 GL_OES_depth_texture GL_OES_depth_texture_cube_map GL_OES_draw_buffers_indexed GL_OES_EGL_sync
        GL_OES_fbo_render_mipmap GL_OES_mapbuffer GL_OES_packed_depth_stencil GL_OES_primitive_bounding_box GL_OES_required_internalformat
        GL_OES_rgb8_rgba8 GL_OES_sample_shading GL_OES_surfaceless_context GL_OES_texture_3D GL_OES_texture_border_clamp
        GL_OES_texture_buffer GL_OES_texture_cube_map_array GL_OES_texture_float GL_OES_texture_half_float GL_OES_texture_npot
        GL_OES_texture_stencil8 GL_OES_texture_storage_multisample_2d_array GL_OES_texture_view GL_OES_vertex_array_object
        GL_OES_viewport_array
        """;

    private const string ES1 = """
        GL_OES_depth24 GL_OES_depth32 GL_OES_fbo_render_mipmap GL_OES_framebuffer_object GL_OES_mapbuffer GL_OES_packed_depth_stencil
        GL_OES_read_format GL_OES_rgb8_rgba8 GL_OES_stencil8 GL_OES_surfaceless_context GL_OES_texture_npot
        """;

    private static string[] InCore => field ??= Split(Desktop);

    private static string[] InCompatibility => field ??= Split($"{Desktop} {Compatibility}");

    private static string[] InES => field ??= Split(ES);

    private static string[] InES1 => field ??= Split(ES1);

    public static string[] Of(ContextOptions context) => context.Api switch
    {
        GLApi.Core => InCore,
        GLApi.ES => context.IsES1 ? InES1 : InES,
        _ => InCompatibility,
    };

    private static string[] Split(string names) => $"{names} {Everywhere}".Split(' ', '\n');
}
