/* Shows the samples' scene in an SDL window, frame after frame, until the window is closed. */
#include "../../../samples/scene.h"
#include <SDL2/SDL.h>

int main(void)
{
    SDL_Window *window = SDL_CreateWindow("client", 0, 0, 480, 270, SDL_WINDOW_OPENGL | SDL_WINDOW_RESIZABLE);
    if (!SDL_GL_CreateContext(window) || SDL_GL_SetSwapInterval(1)) {
        SDL_Log("%s", SDL_GetError());
        return 1;
    }
    while (!SDL_QuitRequested()) {
        int width, height;
        SDL_GL_GetDrawableSize(window, &width, &height);
        paint_scene(width, height);
        SDL_GL_SwapWindow(window);
    }
    SDL_Quit();
    return 0;
}
