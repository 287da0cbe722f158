/* The general calls, and the readers of their answers. */
#include "check.h"

static void text_is_answered_as_a_tree(void) {
  const char *options[] = {"prove", "vars=x,y", "threads=2", NULL};
  germkit_answer *answer = NULL;
  CHECK(germkit_ask("points", "y^2 = x^7 - x^2", options, NULL, &answer, NULL) == GERMKIT_OK);
  const germkit_value *tree = germkit_answer_tree(answer);
  const germkit_value *far = germkit_value_item(germkit_value_member(tree, "at_infinity"), 0);
  int64_t delta = 0, proved = 0;
  CHECK(germkit_value_kind(far) == GERMKIT_VALUE_RECORD && germkit_value_kind(NULL) == GERMKIT_VALUE_NULL);
  CHECK(germkit_value_integer(germkit_value_member(far, "delta"), &delta) && delta == 12);
  CHECK(germkit_value_integer(germkit_value_member(tree, "proved"), &proved) && proved == 1);
  CHECK(!germkit_value_integer(far, &delta) && germkit_value_member(far, "absent") == NULL);
  CHECK(is(germkit_value_text(germkit_value_member(far, "coordinates")), "[\"0\",\"1\",\"0\"]"));
  char *key = germkit_value_key(far, 0), *text = germkit_answer_text(answer);
  CHECK(strcmp(key, "count") == 0 && strstr(text, "genus 2") != NULL);
  germkit_text_free(key);
  germkit_text_free(text);
  germkit_answer_free(answer);
}

static void polynomials_go_in_and_come_out(void) {
  const char *options[] = {"at=1,0", "certificate", NULL}, *unknown[] = {"projective", NULL};
  germkit_polynomial *f = parsed("2*(x-1)^3+y^4");
  germkit_answer *answer = NULL;
  const germkit_polynomial *equations[] = {f};
  CHECK(germkit_ask_about("real", equations, 1, unknown, NULL, &answer, NULL) == GERMKIT_INVALID_ARGUMENT);
  CHECK(germkit_ask_about("reals", equations, 1, NULL, NULL, &answer, NULL) == GERMKIT_INVALID_ARGUMENT);
  CHECK(germkit_ask_about("real", equations, 1, options, NULL, &answer, NULL) == GERMKIT_OK);
  const germkit_value *form = germkit_value_member(germkit_value_member(germkit_answer_tree(answer), "certificate"), "form");
  CHECK(!germkit_polynomial_has_root_variable(germkit_value_polynomial(form)));
  CHECK(is(germkit_value_text(form), "2*x^3+y^4") && germkit_polynomial_term_count(germkit_value_polynomial(form)) == 2);
  germkit_answer_free(answer);
  germkit_polynomial_free(f);
}

static void an_analytic_germ_is_expanded(void) {
  germkit_answer *answer = NULL;
  CHECK(germkit_ask("complex", "cos(x)-1+x^2/2", NULL, NULL, &answer, NULL) == GERMKIT_OK);
  CHECK(is(germkit_value_text(germkit_value_member(germkit_answer_tree(answer), "complex_type")), "A[3]"));
  germkit_answer_free(answer);
}

static void equations_come_as_a_list(void) {
  germkit_polynomial *f = parsed("y^2-x^3"), *g = parsed("y^3-x^2");
  const germkit_polynomial *equations[] = {f, g};
  germkit_answer *answer = NULL;
  int64_t number = 0;
  CHECK(germkit_ask_about("invariants", equations, 2, NULL, NULL, &answer, NULL) == GERMKIT_OK);
  CHECK(germkit_value_integer(germkit_value_member(germkit_answer_tree(answer), "multiplicity"), &number) && number == 4);
  germkit_answer_free(answer);
  germkit_polynomial_free(f);
  germkit_polynomial_free(g);
}

static void a_field_may_be_finite(void) {
  germkit_field *field = NULL;
  germkit_builder *builder = NULL;
  germkit_polynomial *f = NULL;
  uint64_t tau = 0;
  const uint32_t cube[] = {3, 0}, square[] = {0, 2};
  CHECK(germkit_field_prime(9, &field, NULL) == GERMKIT_INVALID_ARGUMENT);
  CHECK(germkit_field_prime(3, &field, NULL) == GERMKIT_OK && germkit_field_characteristic(field) == 3);
  CHECK(germkit_builder_new_over(field, 2, &builder, NULL) == GERMKIT_OK);
  CHECK(germkit_builder_add(builder, cube, 5, 2, NULL) == GERMKIT_OK);
  CHECK(germkit_builder_add(builder, square, 1, 1, NULL) == GERMKIT_OK);
  CHECK(germkit_builder_finish(builder, &f, NULL) == GERMKIT_OK && is(germkit_polynomial_text(f), "y^2+x^3"));
  CHECK(germkit_tjurina_number(f, NULL, &tau, NULL) == GERMKIT_OK && tau == 3);
  germkit_polynomial_free(f);
  germkit_builder_free(builder);
  germkit_field_free(field);
}

static void a_fraction_is_a_number(void) {
  const char *options[] = {"spectrum", NULL};
  germkit_answer *answer = NULL;
  int64_t above = 0, below = 0;
  CHECK(germkit_ask("invariants", "x^2+y^3", options, NULL, &answer, NULL) == GERMKIT_OK);
  const germkit_value *least = germkit_value_member(germkit_answer_tree(answer), "log_canonical_threshold");
  CHECK(germkit_rational_to_int64(germkit_value_rational(least), &above, &below) && above == 5 && below == 6);
  CHECK(germkit_value_kind(least) == GERMKIT_VALUE_TEXT && is(germkit_value_text(least), "5/6"));
  CHECK(germkit_value_rational(germkit_answer_tree(answer)) == NULL);
  germkit_answer_free(answer);
}

int main(void) {
  a_fraction_is_a_number();
  a_field_may_be_finite();
  equations_come_as_a_list();
  an_analytic_germ_is_expanded();
  text_is_answered_as_a_tree();
  polynomials_go_in_and_come_out();
  puts("passed");
  return 0;
}
