/* The functions above OpenGL 1.1 that tests call. Each call looks its function up, since WGL's addresses belong to a context. */
#ifndef FUNCTIONS_H
#define FUNCTIONS_H

#define FETCH(type, name) ((type)require_function(#name))

#define glBeginQuery FETCH(PFNGLBEGINQUERYPROC, glBeginQuery)
#define glBindBuffer FETCH(PFNGLBINDBUFFERPROC, glBindBuffer)
#define glBindFramebuffer FETCH(PFNGLBINDFRAMEBUFFERPROC, glBindFramebuffer)
#define glBindRenderbuffer FETCH(PFNGLBINDRENDERBUFFERPROC, glBindRenderbuffer)
#define glBufferData FETCH(PFNGLBUFFERDATAPROC, glBufferData)
#define glClampColor FETCH(PFNGLCLAMPCOLORPROC, glClampColor)
#define glClearBufferfi FETCH(PFNGLCLEARBUFFERFIPROC, glClearBufferfi)
#define glClearBufferfv FETCH(PFNGLCLEARBUFFERFVPROC, glClearBufferfv)
#define glClearColorIiEXT FETCH(PFNGLCLEARCOLORIIEXTPROC, glClearColorIiEXT)
#define glClearColorIuiEXT FETCH(PFNGLCLEARCOLORIUIEXTPROC, glClearColorIuiEXT)
#define glClearDepthf FETCH(PFNGLCLEARDEPTHFPROC, glClearDepthf)
#define glClearTexImage FETCH(PFNGLCLEARTEXIMAGEPROC, glClearTexImage)
#define glEndQuery FETCH(PFNGLENDQUERYPROC, glEndQuery)
#define glFramebufferRenderbuffer FETCH(PFNGLFRAMEBUFFERRENDERBUFFERPROC, glFramebufferRenderbuffer)
#define glGenBuffers FETCH(PFNGLGENBUFFERSPROC, glGenBuffers)
#define glGenFramebuffers FETCH(PFNGLGENFRAMEBUFFERSPROC, glGenFramebuffers)
#define glGenQueries FETCH(PFNGLGENQUERIESPROC, glGenQueries)
#define glGenRenderbuffers FETCH(PFNGLGENRENDERBUFFERSPROC, glGenRenderbuffers)
#define glGetTextureImage FETCH(PFNGLGETTEXTUREIMAGEPROC, glGetTextureImage)
#define glGetTextureLevelParameteriv FETCH(PFNGLGETTEXTURELEVELPARAMETERIVPROC, glGetTextureLevelParameteriv)
#define glGetTextureParameteriv FETCH(PFNGLGETTEXTUREPARAMETERIVPROC, glGetTextureParameteriv)
#define glRenderbufferStorageMultisample FETCH(PFNGLRENDERBUFFERSTORAGEMULTISAMPLEPROC, glRenderbufferStorageMultisample)
#define glTexStorage1D FETCH(PFNGLTEXSTORAGE1DPROC, glTexStorage1D)
#define glTexStorage2D FETCH(PFNGLTEXSTORAGE2DPROC, glTexStorage2D)
#define glTexStorage3D FETCH(PFNGLTEXSTORAGE3DPROC, glTexStorage3D)

#endif
