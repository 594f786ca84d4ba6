#ifndef REFUSAL_H
#define REFUSAL_H

/* Says `line`, unless a call has been refused before, and has an export return zero before it has done anything. `in_export` is the
 * address in the export to which the border would return. */
_Noreturn void clearicd_refuse_call(const void *in_export, const char *line);

#endif
