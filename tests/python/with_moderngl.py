"""Clears through moderngl, and prints the renderer and the first pixel."""
import moderngl

gl = moderngl.create_standalone_context(backend="egl")
target = gl.simple_framebuffer((4, 4))
target.clear(1, 0.4, 0, 1)
assert gl.info["GL_POINT_FADE_THRESHOLD_SIZE"] == 1
print(gl.info["GL_RENDERER"], target.read()[:3].hex().upper())
