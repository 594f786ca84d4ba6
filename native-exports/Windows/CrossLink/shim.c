// What the NativeAOT runtime needs from MSVC's static CRT, for linking with lld-link.
// There are no MSVC headers to include. Control Flow Guard must stay off. A build on Windows does not use this file.
#pragma clang diagnostic ignored "-Wunused-parameter" // the signatures are MSVC's

typedef __SIZE_TYPE__ size_t;
typedef __UINTPTR_TYPE__ uintptr_t;
typedef void (*Init)(void);
typedef void (__stdcall *TlsCallback)(void *, unsigned long, void *);
enum { THREAD_ATTACH = 2 };
#define IN_SECTION(name) __attribute__((section(name), used))

void *malloc(size_t);
void free(void *);
void _initterm(const Init *, const Init *);

int _fltused = 0x9875;

// Stack cookies. The loader randomises the cookie named in the load config; the entry point is a fallback.
#define DEFAULT_COOKIE 0x00002B992DDFA232
uintptr_t __security_cookie = DEFAULT_COOKIE;
const struct { unsigned size; char before[84]; uintptr_t *cookie; char after[16]; } _load_config_used = {
    .size = sizeof _load_config_used, .cookie = &__security_cookie };

// Only reached while a native exception unwinds. MSVC's checks the frame's cookie too; this does not.
int __GSHandlerCheck(void *record, void *frame, void *context, void *dispatch) { return 1; /* ExceptionContinueSearch */ }

// These have private calling conventions (callers keep volatile registers live), so they are assembly.
__asm__(
    ".text\n"
    ".globl __security_check_cookie, __report_rangecheckfailure, __chkstk, shim_dispatch\n"
    "__security_check_cookie:\n"
    "  cmpq __security_cookie(%rip), %rcx\n  jne 1f\n  ret\n"
    "1: movl $2, %ecx\n  int $0x29\n"                              // __fastfail(STACK_COOKIE_CHECK_FAILURE)
    "__report_rangecheckfailure:\n  movl $8, %ecx\n  int $0x29\n"  // __fastfail(RANGE_CHECK_FAILURE)
    "__chkstk:\n"                                                  // touch each page of the next rax bytes
    "  leaq 8(%rsp), %r10\n  subq %rax, %r10\n  movq %gs:0x10, %r11\n"
    "2: cmpq %r11, %r10\n  jae 3f\n  subq $4096, %r11\n  testb %al, (%r11)\n  jmp 2b\n"
    "3: ret\n"
    "shim_dispatch:\n  jmpq *%rax\n");
void shim_dispatch(void);
const Init __guard_dispatch_icall_fptr = shim_dispatch; // Control Flow Guard is off, the SDK's default.

// Thread-local storage: the PE TLS directory, and C++ thread_local initialisers (.CRT$XD*).
unsigned _tls_index;
IN_SECTION(".tls") char _tls_start = 0;
IN_SECTION(".tls$ZZZ") char _tls_end = 0;
_Thread_local char __tls_guard;
IN_SECTION(".CRT$XDA") static const Init xd_a = 0;
IN_SECTION(".CRT$XDZ") static const Init xd_z = 0;
void __dyn_tls_on_demand_init(void)
{
    if (__tls_guard)
        return;
    __tls_guard = 1;
    _initterm(&xd_a, &xd_z);
}
void __stdcall __dyn_tls_init(void *module, unsigned long reason, void *reserved)
{
    if (reason == THREAD_ATTACH)
        __dyn_tls_on_demand_init();
}
IN_SECTION(".CRT$XLA") static const TlsCallback xl_a = 0;
IN_SECTION(".CRT$XLC") static const TlsCallback xl_c = __dyn_tls_init;
IN_SECTION(".CRT$XLZ") static const TlsCallback xl_z = 0;
const struct { char *start, *end; unsigned *index; const TlsCallback *callbacks; unsigned zero_fill, flags; } _tls_used = {
    &_tls_start, &_tls_end, &_tls_index, &xl_a + 1, 0, 0 };

// The C++ allocation operators, under their MSVC names.
const char shim_nothrow __asm__("?nothrow@std@@3Unothrow_t@1@B") = 0;
void *shim_new(size_t, void *) __asm__("??2@YAPEAX_KAEBUnothrow_t@std@@@Z");
void *shim_new_array(size_t, void *) __asm__("??_U@YAPEAX_KAEBUnothrow_t@std@@@Z");
void shim_delete(void *, size_t) __asm__("??3@YAXPEAX_K@Z");
void shim_delete_array(void *) __asm__("??_V@YAXPEAX@Z");
void *shim_new(size_t size, void *nothrow) { return malloc(size ? size : 1); }
void *shim_new_array(size_t size, void *nothrow) { return malloc(size ? size : 1); }
void shim_delete(void *p, size_t size) { free(p); }
void shim_delete_array(void *p) { free(p); }

// What both entry points begin with: the cookie, and static constructors (.CRT$XC*).
IN_SECTION(".CRT$XCA") static const Init xc_a = 0;
IN_SECTION(".CRT$XCZ") static const Init xc_z = 0;
void shim_start(void)
{
    char on_stack;
    if (__security_cookie == DEFAULT_COOKIE)
        __security_cookie = (__builtin_ia32_rdtsc() ^ (uintptr_t)&on_stack << 8) & 0xFFFFFFFFFFFF;
    _initterm(&xc_a, &xc_z);
    __dyn_tls_on_demand_init();
}
