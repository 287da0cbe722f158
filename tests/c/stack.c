/* Deep input on threads with the stack that germkit.h asks for. */
#define _POSIX_C_SOURCE 200112L
#include <pthread.h>

#include "check.h"

enum { BRACKETS = 199, VARIABLES = 500, BLOW_UPS = 1000 };

static void has_type(const char *text, const char *expected) {
  germkit_polynomial *f = parsed(text);
  germkit_classification *found = NULL;
  OK(germkit_classify_real(f, NULL, &found, NULL));
  CHECK(strcmp(germkit_classification_complex_type(found), expected) == 0);
  germkit_classification_free(found);
  germkit_polynomial_free(f);
}

static void *nested_brackets(void *unused) {
  static char text[2 * BRACKETS + 32];
  char *end = text;
  for (int level = 0; level < BRACKETS; level++) *end++ = '(';
  end += sprintf(end, "2*x^3+y^7+x*y^5");
  for (int level = 0; level < BRACKETS; level++) *end++ = ')';
  has_type(text, "E[12]");
  return unused;
}

/* Splitting off the squares substitutes into a term that holds every variable. */
static void *many_variables(void *unused) {
  static char text[32 * VARIABLES];
  char *end = text + sprintf(text, "x_1^1200");
  for (int index = 2; index <= VARIABLES; index++) end += sprintf(end, "+(x_%d-x_1^2)^2", index);
  for (int index = 1; index <= VARIABLES; index++) end += sprintf(end, "%cx_%d", index == 1 ? '+' : '*', index);
  has_type(text, "A[998]");
  return unused;
}

/* The two branches agree in their first terms x/(1-x). */
static void *a_tall_newton_tree(void *unused) {
  char text[64];
  germkit_polynomial *f = NULL;
  germkit_invariants *found = NULL;
  sprintf(text, "(y-x*y-x)^2+x^%d", 2 * BLOW_UPS);
  f = parsed(text);
  OK(germkit_curve_invariants(f, NULL, &found, NULL));
  CHECK(germkit_invariants_delta(found) == BLOW_UPS);
  germkit_invariants_free(found);
  germkit_polynomial_free(f);
  return unused;
}

static void run(void *(*work)(void *), size_t kilobytes) {
  pthread_attr_t attributes;
  pthread_t thread;
  CHECK(pthread_attr_init(&attributes) == 0 && pthread_attr_setstacksize(&attributes, 1024 * kilobytes) == 0);
  CHECK(pthread_create(&thread, &attributes, work, NULL) == 0 && pthread_join(thread, NULL) == 0);
  pthread_attr_destroy(&attributes);
}

int main(void) {
  run(nested_brackets, 256);
  run(a_tall_newton_tree, 256);
  run(many_variables, 128 + 2 * VARIABLES);
  puts("passed");
  return 0;
}
