#ifndef START_H
#define START_H

/* Comes once, before the runtime starts. */
__attribute__((visibility("hidden"))) void clearicd_map_zeroed_data(void);

#endif
