"""Clears a GLUT window through PyOpenGL, which checks for a GL error after every call. Prints the renderer and a pixel."""
from OpenGL import GL, GLUT

GLUT.glutInit()
GLUT.glutInitDisplayMode(GLUT.GLUT_RGBA | GLUT.GLUT_DOUBLE)
GLUT.glutCreateWindow(b"PyOpenGL")
GL.glClearBufferfv(GL.GL_COLOR, 0, (1, 0.4, 0, 1))
pixel = GL.glReadPixels(0, 0, 1, 1, GL.GL_RGBA, GL.GL_UNSIGNED_BYTE)
GLUT.glutSwapBuffers()
print(GL.glGetString(GL.GL_RENDERER).decode(), bytes(pixel)[:3].hex().upper())
