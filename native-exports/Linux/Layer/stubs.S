/* The drop-in's functions that the layer does not hook. Each is one jump through a slot, which is bound on its first call. */

/* Weak, so that a hook of the same name wins. The slot is interposer.c's struct stub. */
.macro FORWARD name
    .text
    .weak \name
    .type \name, @function
\name:
#ifdef __aarch64__
    adrp x16, 2f
    add x16, x16, :lo12:2f
    ldr x17, [x16]
    br x17
1:  b bind
#else
    jmp *2f(%rip)
1:  lea 2f(%rip), %r11
    jmp bind
#endif
    .data
    .balign 8
2:  .quad 1b
    .asciz "\name"
.endm

#include "stubs.g.h"

/* EGL 1.5. Its extensions are reached only through eglGetProcAddress. */
.irp name, BindAPI, BindTexImage, ChooseConfig, ClientWaitSync, CopyBuffers, CreateImage, CreatePbufferFromClientBuffer, \
    CreatePbufferSurface, CreatePixmapSurface, CreatePlatformPixmapSurface, CreatePlatformWindowSurface, CreateSync, \
    CreateWindowSurface, DestroyImage, DestroySurface, DestroySync, GetConfigAttrib, GetConfigs, GetCurrentContext, \
    GetCurrentDisplay, GetCurrentSurface, GetError, GetSyncAttrib, MakeCurrent, QueryAPI, QueryContext, QueryString, QuerySurface, \
    ReleaseTexImage, ReleaseThread, SurfaceAttrib, SwapBuffers, SwapInterval, Terminate, WaitClient, WaitGL, WaitNative, WaitSync
FORWARD egl\name
.endr

/* Binds the slot in x16 or r11 and goes on to its target, with the caller's arguments intact. */
    .text
bind:
    .cfi_startproc
#ifdef __aarch64__
    stp x29, x30, [sp, -144]!
    .cfi_def_cfa_offset 144
    .cfi_offset x29, -144
    .cfi_offset x30, -136
    .irp n, 0, 1, 2, 3, 4, 5, 6, 7
    str x\n, [sp, 16 + 8 * \n]
    str d\n, [sp, 80 + 8 * \n]
    .endr
    mov x0, x16
    bl clearicd_bind_stub
    mov x17, x0
    .irp n, 0, 1, 2, 3, 4, 5, 6, 7
    ldr x\n, [sp, 16 + 8 * \n]
    ldr d\n, [sp, 80 + 8 * \n]
    .endr
    ldp x29, x30, [sp], 144
    .cfi_def_cfa_offset 0
    br x17
#else
    .irp register, rdi, rsi, rdx, rcx, r8, r9
    push %\register
    .cfi_adjust_cfa_offset 8
    .endr
    sub $72, %rsp
    .cfi_adjust_cfa_offset 72
    .irp n, 0, 1, 2, 3, 4, 5, 6, 7
    movq %xmm\n, 8 * \n(%rsp)
    .endr
    mov %r11, %rdi
    call clearicd_bind_stub
    .irp n, 0, 1, 2, 3, 4, 5, 6, 7
    movq 8 * \n(%rsp), %xmm\n
    .endr
    add $72, %rsp
    .cfi_adjust_cfa_offset -72
    .irp register, r9, r8, rcx, rdx, rsi, rdi
    pop %\register
    .cfi_adjust_cfa_offset -8
    .endr
    jmp *%rax
#endif
    .cfi_endproc

    .section .note.GNU-stack, "", @progbits
