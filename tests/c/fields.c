/* The functions of germkit.h for other coefficients than Q, and for other points than the origin. */
#include "check.h"

static germkit_field *field_of(const char *minimal_polynomial) {
  germkit_polynomial *minimal = parsed(minimal_polynomial);
  germkit_field *field = NULL;
  OK(germkit_field_new(minimal, NULL, &field, NULL));
  germkit_polynomial_free(minimal);
  return field;
}

static germkit_polynomial *parsed_over(const char *text, const germkit_field *field) {
  germkit_polynomial *f = NULL;
  OK(germkit_polynomial_parse_over(text, NULL, field, NULL, &f, NULL));
  return f;
}

static void fields_are_made_and_read(void) {
  germkit_polynomial *reducible = parsed("t^3-8"), *minimal = NULL;
  germkit_field *field = field_of("s^2/2-1/3"), *cubic = field_of("t^3-2"), *chosen = NULL;
  germkit_error *error = NULL;
  size_t count = 0;
  CHECK(germkit_field_degree(field) == 2 && is(germkit_field_generator_name(field), "s"));
  CHECK(germkit_field_minimal_polynomial(field, &minimal, NULL) == GERMKIT_OK && reads(minimal, "3*s^2-2"));
  CHECK(germkit_field_real_root_count(field, NULL, &count, NULL) == GERMKIT_OK && count == 2);
  CHECK(germkit_field_root_interval(field, 0) == NULL && germkit_field_root_interval(cubic, 2) == NULL);
  CHECK(is(germkit_field_root_interval(cubic, 0), "161/128"));
  CHECK(germkit_field_new(reducible, NULL, &chosen, &error) == GERMKIT_INVALID_ARGUMENT && strstr(germkit_error_message(error), "t-2"));
  CHECK(germkit_field_with_root_near(field, "0", &chosen, NULL) == GERMKIT_INVALID_ARGUMENT);
  CHECK(germkit_field_with_root_near(field, "sqrt(2)", &chosen, NULL) == GERMKIT_SYNTAX);
  CHECK(germkit_field_with_root_between(field, "-1", "1", &chosen, NULL) == GERMKIT_INVALID_ARGUMENT);
  CHECK(germkit_field_with_root_between(field, "0", NULL, &chosen, NULL) == GERMKIT_NULL_POINTER && chosen == NULL);
  CHECK(germkit_field_degree(germkit_polynomial_field(reducible)) == 1 && germkit_polynomial_field(NULL) == NULL);
  CHECK(germkit_field_generator_name(germkit_polynomial_field(reducible)) == NULL);
  CHECK(germkit_field_real_root_count(germkit_polynomial_field(reducible), NULL, &count, NULL) == GERMKIT_INVALID_ARGUMENT);
  CHECK(germkit_field_with_root_near(germkit_polynomial_field(reducible), "1", &chosen, NULL) == GERMKIT_INVALID_ARGUMENT);
  germkit_error_free(error);
  germkit_polynomial_free(minimal);
  germkit_polynomial_free(reducible);
  germkit_field_free(field);
  germkit_field_free(cubic);
}

static void the_generator_is_one_more_exponent(void) {
  const uint32_t square[] = {2, 0, 0}, cube[] = {0, 3, 3};
  const char *const names[] = {"u", "v"}, *const missing[] = {"u", NULL};
  germkit_field *field = field_of("t^2-2");
  germkit_builder *builder = NULL;
  germkit_polynomial *f = NULL;
  OK(germkit_builder_new_over(field, 2, &builder, NULL));
  germkit_field_free(field);
  OK(germkit_builder_set_names(builder, names, NULL));
  CHECK(germkit_builder_set_names(builder, missing, NULL) == GERMKIT_NULL_POINTER);
  OK(germkit_builder_add(builder, square, 1, 1, NULL));
  OK(germkit_builder_add_text(builder, cube, "3/2", NULL));
  CHECK(germkit_builder_add_text(builder, cube, "1+sqrt(2)", NULL) == GERMKIT_SYNTAX);
  CHECK(germkit_builder_add_text(builder, cube, "I", NULL) == GERMKIT_SYNTAX);
  OK(germkit_builder_finish(builder, &f, NULL));
  CHECK(reads(f, "u^2+3*t*v^3") && germkit_polynomial_variable_count(f) == 2 && germkit_polynomial_exponent(f, 1, 2) == 1);
  CHECK(is(germkit_rational_text(germkit_polynomial_coefficient(f, 1)), "3"));
  germkit_polynomial_free(f);
  germkit_builder_free(builder);
  CHECK(germkit_polynomial_parse("x^2+sqrt(2)*y^3", NULL, NULL, &f, NULL) == GERMKIT_SYNTAX);
}

static void the_chosen_root_decides_real_results(void) {
  germkit_field *field = field_of("t^2-2"), *roots[2] = {NULL, NULL};
  const char *const types[] = {"E[6]-", "E[6]+"};
  germkit_polynomial *f = parsed_over("t*x^2+2*x*y^2", field), *residual = NULL;
  germkit_classification *found = NULL;
  CHECK(germkit_classify_real(f, NULL, &found, NULL) == GERMKIT_INVALID_ARGUMENT);
  CHECK(germkit_residual(f, 4, NULL, &residual, NULL) == GERMKIT_OK && reads(residual, "-1/2*t*x^4"));
  germkit_polynomial_free(residual);
  germkit_polynomial_free(f);
  OK(germkit_field_with_root_near(field, "-1.4", &roots[0], NULL));
  OK(germkit_field_with_root_between(field, "1", "3/2", &roots[1], NULL));
  for (int index = 0; index < 2; index++) {
    f = parsed_over("x^3+t*y^4", roots[index]);
    OK(germkit_classify_real(f, NULL, &found, NULL));
    CHECK(strcmp(germkit_classification_type(found, 0), types[index]) == 0 && germkit_classification_generator(found, 0) == NULL);
    germkit_classification_free(found);
    germkit_polynomial_free(f);
    germkit_field_free(roots[index]);
  }
  germkit_field_free(field);
}

static void results_say_what_the_generator_became(void) {
  germkit_field *field = field_of("t^2-2");
  germkit_polynomial *f = parsed_over("x^3+y^7+t*x*y^5", field), *g = parsed_over("(x^2-t*y^2)^2+y^5", field);
  germkit_classification *found = NULL;
  germkit_boundary *boundary = NULL;
  OK(germkit_classify_complex(f, NULL, &found, NULL));
  CHECK(reads(germkit_classification_generator(found, 0), "a") && reads(germkit_classification_minimal_polynomial(found, 0), "a^2-2"));
  OK(germkit_newton_boundary(g, NULL, &boundary, NULL));
  CHECK(reads(germkit_boundary_minimal_polynomial(boundary), "a^4-8") && reads(germkit_boundary_generator(boundary), "1/2*a^2"));
  germkit_boundary_free(boundary);
  germkit_classification_free(found);
  germkit_polynomial_free(f);
  germkit_polynomial_free(g);
  germkit_field_free(field);
}

static void a_germ_is_taken_at_any_point(void) {
  germkit_field *field = field_of("t^2-2");
  germkit_polynomial *f = parsed("(x^2-2)^2+(y-1)^3"), *root = parsed_over("t", field), *one = parsed("1"), *moved = NULL;
  const germkit_polynomial *point[] = {root, one}, *missing[] = {root, NULL};
  CHECK(germkit_polynomial_at(f, point, 1, NULL, &moved, NULL) == GERMKIT_INVALID_ARGUMENT);
  CHECK(germkit_polynomial_at(f, missing, 2, NULL, &moved, NULL) == GERMKIT_NULL_POINTER);
  OK(germkit_polynomial_at(f, point, 2, NULL, &moved, NULL));
  CHECK(reads(moved, "8*x^2+4*t*x^3+y^3+x^4") && germkit_field_degree(germkit_polynomial_field(moved)) == 2);
  germkit_polynomial_free(moved);
  germkit_polynomial_free(one);
  germkit_polynomial_free(root);
  germkit_polynomial_free(f);
  germkit_field_free(field);
}

static void a_parameter_has_one_denominator(void) {
  germkit_field *field = NULL;
  germkit_polynomial *f = NULL, *divisor = NULL, *quotient = NULL, *denominator = NULL;
  germkit_classification *found = NULL;
  OK(germkit_field_with_parameter("t", &field, NULL));
  CHECK(germkit_field_degree(field) == 0 && germkit_field_minimal_polynomial(field, &f, NULL) == GERMKIT_INVALID_ARGUMENT);
  f = parsed_over("(t+1)*(x^3+y^7)+t*x*y^5", field);
  divisor = parsed_over("t+1", field);
  CHECK(germkit_polynomial_divided_by(divisor, f, &quotient, NULL) == GERMKIT_INVALID_ARGUMENT);
  OK(germkit_polynomial_divided_by(f, divisor, &quotient, NULL));
  OK(germkit_classify_complex(quotient, NULL, &found, NULL));
  OK(germkit_polynomial_denominator(germkit_classification_modulus(found, 0, 0), &denominator, NULL));
  CHECK(reads(denominator, "t+1") && germkit_polynomial_exponent(germkit_classification_modulus(found, 0, 0), 0, 1) == 1);
  germkit_polynomial_free(denominator);
  CHECK(germkit_polynomial_denominator(f, &denominator, NULL) == GERMKIT_OK && reads(denominator, "1"));
  germkit_polynomial_free(denominator);
  germkit_classification_free(found);
  germkit_polynomial_free(quotient);
  germkit_polynomial_free(divisor);
  germkit_polynomial_free(f);
  germkit_field_free(field);
}

int main(void) {
  fields_are_made_and_read();
  the_generator_is_one_more_exponent();
  the_chosen_root_decides_real_results();
  results_say_what_the_generator_became();
  a_germ_is_taken_at_any_point();
  a_parameter_has_one_denominator();
  puts("passed");
  return 0;
}
