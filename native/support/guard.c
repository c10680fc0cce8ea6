// setjmp lives in C because Zig cannot mark a call as returning twice.
#include <setjmp.h>
#include <stddef.h>

static _Thread_local jmp_buf *innermost;

__attribute__((visibility("hidden"))) int guard_run(int (*body)(void *), void *context) {
  jmp_buf here;
  jmp_buf **const slot = &innermost;
  jmp_buf *const outer = *slot;
  int result = -1;
  *slot = &here;
  if (_setjmp(here) == 0) result = body(context);
  *slot = outer;
  return result;
}

__attribute__((visibility("hidden"))) void guard_escape(void) {
  if (innermost != NULL) _longjmp(*innermost, 1);
}
