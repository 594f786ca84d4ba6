#ifndef THREADS_H
#define THREADS_H

#include "callers.h"

/* Gives the calling thread a record, which lasts until the thread ends. */
__attribute__((visibility("hidden"))) struct caller *clearicd_enrol_caller(void);

#endif
