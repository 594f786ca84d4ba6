#ifndef FORK_H
#define FORK_H

#include "callers.h"

/* Counts the calling thread as inside its outermost call, once no fork is under way. */
__attribute__((visibility("hidden"))) void clearicd_enter_between_forks(struct caller *self);

#endif
