/* Prints the real normal forms of the polynomial in argv[1]. It compiles as C99 and as C++:
 *
 *     cc classify.c $(pkg-config --cflags --libs germkit) -o classify
 */
#include <germkit.h>
#include <inttypes.h>
#include <stdio.h>

/* Prints and frees a string from the library. */
static void print_text(const char *label, char *text) {
  printf("%s%s", label, text);
  germkit_text_free(text);
}

static void print_equation(const germkit_classification *forms, size_t index) {
  const germkit_polynomial *minimal = germkit_classification_minimal_polynomial(forms, index);
  printf("%s", germkit_classification_type(forms, index));
  print_text(": ", germkit_polynomial_text(germkit_classification_equation(forms, index)));
  if (minimal != NULL) {
    print_text(", where a is the root of ", germkit_polynomial_text(minimal));
    print_text(" between ", germkit_rational_text(germkit_classification_interval(forms, index, 0)));
    print_text(" and ", germkit_rational_text(germkit_classification_interval(forms, index, 1)));
  }
  printf("\n");
}

int main(int argc, char **argv) {
  germkit_polynomial *f = NULL;
  germkit_classification *forms = NULL;
  germkit_error *error = NULL;
  int status = 0;

  if (argc != 2) {
    fprintf(stderr, "usage: classify POLYNOMIAL\n");
    return 2;
  }
  if (germkit_polynomial_parse(argv[1], NULL, NULL, &f, &error) == GERMKIT_OK &&
      germkit_classify_real(f, NULL, &forms, &error) == GERMKIT_OK) {
    printf("Milnor number %" PRIu64 "\n", germkit_classification_milnor_number(forms));
    for (size_t index = 0; index < germkit_classification_equation_count(forms); index++) print_equation(forms, index);
  } else {
    fprintf(stderr, "error %d: %s\n", (int)germkit_error_status(error), germkit_error_message(error));
    status = 1;
  }
  germkit_error_free(error);
  germkit_classification_free(forms);
  germkit_polynomial_free(f);
  return status;
}
