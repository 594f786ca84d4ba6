/* Finds functions in the layer and in the system's libraries below it. Interposer.cs imports these too. */
#ifndef LIBRARIES_H
#define LIBRARIES_H

typedef void *dlsym_function(void *, const char *);

/* The dlsym that the layer's own hides. */
dlsym_function *clearicd_libc_dlsym(void);

/* The dlsym that the program would call without the layer: libc's, or that of a tool which was preloaded after the layer. */
dlsym_function *clearicd_next_dlsym(void);

/* Null unless this library defines the name. */
void *clearicd_own_symbol(const char *name);

/* What the name would be without the layer, among the system's libraries that are loaded or that the drop-in stands in for. */
void *clearicd_real_symbol(const char *name);

/* The name as the program binds it. */
void *clearicd_first_symbol(const char *name);

/* The name in whatever comes next in the search order, such as libOSMesa. */
void *clearicd_next_symbol(const char *name);

/* Null unless what comes next is a preloaded tool's hook. */
void *clearicd_tool_symbol(const char *name);

int clearicd_is_system_symbol(const char *name, void *symbol);

#endif
