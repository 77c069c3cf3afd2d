/* The program's allocator for GMP. */
#ifndef ECTERM_UI_ALLOCATOR_H
#define ECTERM_UI_ALLOCATOR_H

/* `give_up` is called when memory is gone, and must end the process. */
void allocator_install(void (*give_up)(void));

#endif
