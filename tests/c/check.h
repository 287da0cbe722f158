/* For tests that are compiled as C99 and as C++, and run under Valgrind. */
#include <germkit.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define CHECK(condition) ((condition) ? (void)0 : fail(__LINE__, #condition))
#define OK(call) CHECK((call) == GERMKIT_OK)

static void fail(int line, const char *condition) {
  fprintf(stderr, "line %d: %s\n", line, condition);
  exit(1);
}

/* Compares and frees an owned string. */
static inline int is(char *text, const char *expected) {
  int same = text != NULL && strcmp(text, expected) == 0;
  if (!same) fprintf(stderr, "found %s\n", text != NULL ? text : "null");
  germkit_text_free(text);
  return same;
}

static inline int reads(const germkit_polynomial *f, const char *expected) { return is(germkit_polynomial_text(f), expected); }

static germkit_polynomial *parsed(const char *text) {
  germkit_polynomial *f = NULL;
  OK(germkit_polynomial_parse(text, NULL, NULL, &f, NULL));
  return f;
}
