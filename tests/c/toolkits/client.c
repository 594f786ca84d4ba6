/* A window from the toolkit that -D names. It shows the samples' scene, and checks the screen. */
#if defined(WITH_GLEW)
#include <GL/glew.h>
#elif defined(WITH_EPOXY)
#include <epoxy/gl.h>
#endif
#include "../../../samples/scene.h"
#include "../windowing/screen.h"
#include <stdio.h>
#include <stdlib.h>

enum { WIDTH = 480, HEIGHT = 270 };

#if defined(WITH_SDL)
#include <SDL2/SDL.h>

static void show(void)
{
    SDL_Init(SDL_INIT_VIDEO);
    SDL_Window *window = SDL_CreateWindow("client", 0, 0, WIDTH, HEIGHT, SDL_WINDOW_OPENGL);
    SDL_GL_CreateContext(window);
    paint_scene(WIDTH, HEIGHT);
    SDL_GL_SwapWindow(window);
}
#elif defined(WITH_GLUT)
#include <GL/freeglut.h>

static void show(void)
{
    glutInit(&(int){1}, (char *[]){"client", NULL});
    glutInitDisplayMode(GLUT_RGBA | GLUT_DOUBLE | GLUT_DEPTH | GLUT_STENCIL | GLUT_ACCUM | GLUT_MULTISAMPLE);
    glutInitWindowPosition(0, 0);
    glutInitWindowSize(WIDTH, HEIGHT);
    glutCreateWindow("client");
    paint_scene(WIDTH, HEIGHT);
    glutSwapBuffers();
}
#else
#define GLFW_INCLUDE_NONE
#include <GLFW/glfw3.h>

static void show(void)
{
    glfwInit();
#if defined(WITH_EGL)
    glfwWindowHint(GLFW_CONTEXT_CREATION_API, GLFW_EGL_CONTEXT_API);
#endif
#if defined(WITH_ES)
    glfwWindowHint(GLFW_CLIENT_API, GLFW_OPENGL_ES_API);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
#endif
    GLFWwindow *window = glfwCreateWindow(WIDTH, HEIGHT, "client", NULL, NULL);
    glfwMakeContextCurrent(window);
    glfwSwapInterval(1);
#if defined(WITH_GLEW)
    if (glewInit() != GLEW_OK || !GLEW_ARB_clear_texture)
        exit(2);
#endif
    paint_scene(WIDTH, HEIGHT);
    glfwSwapBuffers(window);
}
#endif

int main(void)
{
    show();
    printf("%s\n%06lX %06lX %06lX\n", glGetString(GL_RENDERER), on_screen(5, 5), on_screen(35, 235), on_screen(345, 135));
    return glGetError() != GL_NO_ERROR;
}
