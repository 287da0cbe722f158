/* The functions of germkit.h over Q. */
#include <pthread.h>

#include "check.h"

static void polynomials_are_built_and_read(void) {
  const uint32_t cube[] = {3, 0}, mixed[] = {1, 5}, seventh[] = {0, 7};
  const uint64_t huge[] = {1, 0, 1}, two[] = {2};
  uint64_t words[3] = {0, 0, 0};
  int64_t numerator = 0, denominator = 0;
  germkit_builder *builder = NULL;
  germkit_polynomial *f = NULL;
  OK(germkit_builder_new(2, &builder, NULL));
  OK(germkit_builder_add_words(builder, seventh, true, huge, 3, two, 1, NULL));
  OK(germkit_builder_add(builder, cube, 2, -4, NULL));
  OK(germkit_builder_add(builder, cube, 1, 1, NULL));
  OK(germkit_builder_add_text(builder, mixed, "-1.5", NULL));
  CHECK(germkit_builder_add(builder, cube, 1, 0, NULL) == GERMKIT_INVALID_ARGUMENT);
  CHECK(germkit_builder_add_text(builder, cube, "x", NULL) == GERMKIT_SYNTAX);
  CHECK(germkit_builder_add(builder, NULL, 1, 1, NULL) == GERMKIT_NULL_POINTER);
  OK(germkit_builder_finish(builder, &f, NULL));
  CHECK(reads(f, "1/2*x^3-3/2*x*y^5-340282366920938463463374607431768211457/2*y^7"));
  CHECK(germkit_polynomial_variable_count(f) == 2 && is(germkit_polynomial_variable_name(f, 1), "y"));
  CHECK(germkit_polynomial_term_count(f) == 3 && germkit_polynomial_exponent(f, 1, 1) == 5);
  CHECK(germkit_rational_to_int64(germkit_polynomial_coefficient(f, 1), &numerator, &denominator));
  CHECK(numerator == -3 && denominator == 2 && germkit_rational_sign(germkit_polynomial_coefficient(f, 1)) == -1);
  CHECK(!germkit_rational_to_int64(germkit_polynomial_coefficient(f, 2), &numerator, &denominator));
  CHECK(germkit_rational_numerator(germkit_polynomial_coefficient(f, 2), words, 3) == 3 && memcmp(words, huge, sizeof huge) == 0);
  CHECK(germkit_rational_denominator(germkit_polynomial_coefficient(f, 2), words, 1) == 1 && words[0] == 2);
  CHECK(germkit_polynomial_coefficient(f, 3) == NULL && germkit_polynomial_variable_name(f, 2) == NULL);
  germkit_polynomial_free(f);
  germkit_builder_free(builder);
  OK(germkit_polynomial_parse("u2+v3", "v, u", NULL, &f, NULL));
  CHECK(reads(f, "u^2+v^3") && germkit_polynomial_exponent(f, 0, 1) == 2 && strlen(germkit_version()) >= 5);
  germkit_polynomial_free(f);
}

static void corank_3_has_a_third_variable(void) {
  germkit_polynomial *f = parsed("x^3+y^3+z^4+5*x*y*z^2+w^2"), *quartic = parsed("x^4+y^4+z^4");
  germkit_classification *found = NULL;
  CHECK(germkit_classify_real(quartic, NULL, &found, NULL) == GERMKIT_CORANK_TOO_HIGH);
  CHECK(germkit_classify_complex(quartic, NULL, &found, NULL) == GERMKIT_CORANK_TOO_HIGH);
  OK(germkit_classify_complex(f, NULL, &found, NULL));
  CHECK(strcmp(germkit_classification_type(found, 0), "U[12]") == 0 && germkit_classification_corank(found) == 3);
  CHECK(is(germkit_polynomial_variable_name(germkit_classification_equation(found, 0), 3), "a"));
  CHECK(germkit_classification_modulus_exponent(found, 0, 0, 2) == 2 && germkit_classification_modulus_exponent(found, 0, 0, 3) == 0);
  germkit_classification_free(found);
  germkit_polynomial_free(quartic);
  germkit_polynomial_free(f);
}

static void classifications_have_every_field(void) {
  germkit_polynomial *f = parsed("2*x^3+y^7+x*y^5-z^2"), *g = parsed("(x^2+y^3)^2+2*x*y^5+3*x*y^6");
  germkit_classification *found = NULL;
  OK(germkit_classify_real(f, NULL, &found, NULL));
  CHECK(germkit_classification_corank(found) == 2 && germkit_classification_inertia_index(found) == 1);
  CHECK(germkit_classification_milnor_number(found) == 12 && germkit_classification_determinacy(found) == 8);
  CHECK(germkit_classification_modality(found) == 1 && germkit_classification_equation_count(found) == 1);
  CHECK(strcmp(germkit_classification_type(found, 0), "E[12]") == 0 && germkit_classification_type(found, 1) == NULL);
  CHECK(reads(germkit_classification_equation(found, 0), "x^3+a*x*y^5+y^7"));
  CHECK(reads(germkit_classification_minimal_polynomial(found, 0), "2*a^3-1"));
  CHECK(is(germkit_rational_text(germkit_classification_interval(found, 0, 0)), "203/256"));
  CHECK(is(germkit_rational_text(germkit_classification_interval(found, 0, 1)), "407/512"));
  CHECK(is(germkit_classification_modulus_decimal(found, 0, 0), "0.793700526"));
  germkit_classification_free(found);
  OK(germkit_classify_complex(g, NULL, &found, NULL));
  CHECK(reads(germkit_classification_modulus(found, 0, 1), "3") && germkit_classification_modulus_exponent(found, 0, 1, 1) == 6);
  CHECK(germkit_classification_minimal_polynomial(found, 0) == NULL && germkit_classification_interval(found, 0, 0) == NULL);
  germkit_classification_free(found);
  OK(germkit_complex_type(g, NULL, &found, NULL));
  CHECK(strcmp(germkit_classification_complex_type(found), "W#[1,1]") == 0 && germkit_classification_equation_count(found) == 0);
  germkit_classification_free(found);
  germkit_polynomial_free(f);
  germkit_polynomial_free(g);
}

static void a_germ_without_a_name_has_its_moduli(void) {
  germkit_polynomial *f = parsed("(x+y^2)^5+y^6+3*(x+y^2)^3*y^3");
  germkit_classification *found = NULL;
  OK(germkit_classify_complex(f, NULL, &found, NULL));
  CHECK(strcmp(germkit_classification_complex_type(found), "") == 0 && germkit_classification_modality(found) == 3);
  CHECK(reads(germkit_classification_modulus(found, 0, 1), "3") && reads(germkit_classification_modulus(found, 0, 2), "0"));
  germkit_classification_free(found);
  germkit_polynomial_free(f);
}

static void germs_are_split_proved_and_compared(void) {
  germkit_polynomial *f = parsed("x^4-(y+x^2)^2+x^2*y+x^4"), *g = parsed("x^4+y^2");
  germkit_splitting *split = NULL;
  germkit_certificate *proof = NULL;
  uint64_t number = 0;
  bool same = true;
  CHECK(germkit_milnor_number(f, NULL, &number, NULL) == GERMKIT_OK && number == 3);
  CHECK(germkit_determinacy(f, NULL, &number, NULL) == GERMKIT_OK && number == 4);
  OK(germkit_split(f, NULL, &split, NULL));
  CHECK(germkit_splitting_corank(split) == 1 && germkit_splitting_inertia_index(split) == 1);
  CHECK(germkit_splitting_degree(split) == 4 && reads(germkit_splitting_residual(split), "5/4*x^4"));
  germkit_splitting_free(split);
  OK(germkit_split_to_degree(f, 3, NULL, &split, NULL));
  CHECK(reads(germkit_splitting_residual(split), "0"));
  germkit_splitting_free(split);
  OK(germkit_rational_normal_form(f, NULL, &proof, NULL));
  CHECK(reads(germkit_certificate_form(proof), "-y^2+5/4*x^4") && germkit_certificate_degree(proof) == 4);
  CHECK(reads(germkit_certificate_image(proof, 1), "y-1/2*x^2") && germkit_certificate_image(proof, 2) == NULL);
  germkit_certificate_free(proof);
  CHECK(germkit_real_equivalent(f, g, NULL, &same, NULL) == GERMKIT_OK && !same);
  CHECK(germkit_complex_equivalent(f, g, NULL, &same, NULL) == GERMKIT_OK && same);
  germkit_polynomial_free(f);
  germkit_polynomial_free(g);
}

static void curves_have_every_field(void) {
  germkit_polynomial *f = parsed("y*((y^2-x^3)^2-4*x^5*y)"), *g = parsed("(x^2-2*y^2)^2+y^5"), *cusp = parsed("y^2-x^3");
  germkit_invariants *invariants = NULL;
  germkit_branches *branches = NULL;
  germkit_boundary *boundary = NULL;
  germkit_ideal *ideal = NULL;
  char *picture = NULL;
  OK(germkit_curve_invariants(f, NULL, &invariants, NULL));
  CHECK(germkit_invariants_milnor_number(invariants) == 27 && germkit_invariants_delta(invariants) == 14);
  CHECK(germkit_invariants_branches(invariants) == 2);
  OK(germkit_curve_branches(f, NULL, &branches, NULL));
  CHECK(germkit_branches_set_count(branches) == 2 && germkit_branches_count(branches, 1) == 1);
  CHECK(germkit_branches_multiplicity(branches, 1) == 4 && germkit_branches_delta(branches, 1) == 8);
  CHECK(germkit_branches_exponent_count(branches, 1) == 3 && germkit_branches_exponent(branches, 1, 2) == 7);
  CHECK(germkit_branches_semigroup_generator(branches, 1, 2) == 13 && germkit_branches_intersection(branches, 0, 1) == 6);
  OK(germkit_newton_boundary(g, NULL, &boundary, NULL));
  CHECK(germkit_boundary_newton_number(boundary) == 11 && germkit_boundary_is_nondegenerate(boundary));
  CHECK(germkit_boundary_vertex_count(boundary) == 3 && germkit_boundary_vertex(boundary, 0, 1) == 5);
  CHECK(reads(germkit_boundary_minimal_polynomial(boundary), "a^2-2"));
  CHECK(germkit_polynomial_variable_count(germkit_boundary_germ(boundary)) == 3);
  OK(germkit_local_conductor(cusp, NULL, &ideal, NULL));
  CHECK(germkit_ideal_generator_count(ideal) == 2 && reads(germkit_ideal_generator(ideal, 1), "y"));
  germkit_ideal_free(ideal);
  OK(germkit_local_normalization(cusp, NULL, &ideal, NULL));
  CHECK(reads(germkit_ideal_generator(ideal, 0), "x"));
  CHECK(germkit_newton_diagram_svg(f, NULL, &picture, NULL) == GERMKIT_OK && strncmp(picture, "<svg", 4) == 0);
  germkit_text_free(picture);
  germkit_ideal_free(ideal);
  germkit_boundary_free(boundary);
  germkit_branches_free(branches);
  germkit_invariants_free(invariants);
  germkit_polynomial_free(f);
  germkit_polynomial_free(g);
  germkit_polynomial_free(cusp);
}

static void errors_have_stable_numbers_and_leave_the_result_alone(void) {
  static const struct {
    const char *text;
    int code;
  } cases[] = {{"0", 4}, {"x+y^2", 5}, {"x^2*y^2", 6}, {"x^4+y^4+z^4", 7}, {"x^3+y^12", 8}};
  germkit_classification *found = NULL;
  germkit_polynomial *f = NULL;
  germkit_error *error = NULL;
  bool same = false;
  for (size_t index = 0; index < sizeof cases / sizeof cases[0]; index++) {
    f = parsed(cases[index].text);
    CHECK((int)germkit_classify_real(f, NULL, &found, &error) == cases[index].code && found == NULL);
    CHECK((int)germkit_error_status(error) == cases[index].code && strlen(germkit_error_message(error)) > 10);
    CHECK(germkit_classify_real(f, NULL, NULL, NULL) == 1);
    germkit_error_free(error);
    germkit_polynomial_free(f);
  }
  CHECK(germkit_classify_real(NULL, NULL, &found, NULL) == 1 && germkit_polynomial_parse(NULL, NULL, NULL, &f, NULL) == 1);
  CHECK(germkit_polynomial_parse("x", "x,x", NULL, &f, NULL) == 2 && germkit_polynomial_parse("\xff", NULL, NULL, &f, NULL) == 3);
  CHECK(germkit_polynomial_parse("x+*", NULL, NULL, &f, &error) == 3 && germkit_error_column(error) == 3);
  germkit_error_free(error);
  CHECK(germkit_polynomial_parse("(x+y+z)^100000", NULL, NULL, &f, NULL) == 10 && GERMKIT_INTERNAL == 13);
  germkit_polynomial *moved = parsed("x^4+y^4+(x+z)^4");
  f = parsed("x^4+y^4+z^4");
  CHECK(germkit_complex_equivalent(f, moved, NULL, &same, NULL) == 9);
  germkit_polynomial_free(moved);
  germkit_polynomial_free(f);
  CHECK(germkit_classification_equation(NULL, 0) == NULL && germkit_polynomial_text(NULL) == NULL);
  CHECK(germkit_branches_intersection(NULL, 0, 0) == 0 && *germkit_error_message(NULL) == 0);
  germkit_classification_free(NULL);
  germkit_text_free(NULL);
}

static void *cancel(void *limits) {
  germkit_limits_cancel((const germkit_limits *)limits);
  return NULL;
}

static void long_work_is_stopped(void) {
  germkit_polynomial *endless = parsed("(x+x*y+y^2+x^2*y+y^200)^2+y^100001");
  germkit_limits *timed = germkit_limits_new(), *cancelled = germkit_limits_new();
  germkit_classification *found = NULL;
  pthread_t thread;
  germkit_limits_set_timeout(timed, 20);
  CHECK(germkit_classify_real(endless, timed, &found, NULL) == 11);
  CHECK(pthread_create(&thread, NULL, cancel, cancelled) == 0);
  CHECK(germkit_classify_real(endless, cancelled, &found, NULL) == 12 && pthread_join(thread, NULL) == 0);
  germkit_limits_free(timed);
  germkit_limits_free(cancelled);
  germkit_polynomial_free(endless);
}

static void *classify_often(void *f) {
  for (int round = 0; round < 10; round++) {
    germkit_classification *found = NULL;
    OK(germkit_classify_real((const germkit_polynomial *)f, NULL, &found, NULL));
    CHECK(germkit_classification_equation_count(found) == 2);
    germkit_classification_free(found);
  }
  return NULL;
}

static void threads_share_a_polynomial_and_batches_keep_their_order(void) {
  germkit_polynomial *f = parsed("x^4+x^3*y+5*y^4"), *trimodal = parsed("x^3+y^12");
  const germkit_polynomial *germs[] = {f, NULL, trimodal};
  germkit_classification *results[3];
  germkit_error *errors[3];
  pthread_t threads[4];
  for (int index = 0; index < 4; index++) CHECK(pthread_create(&threads[index], NULL, classify_often, f) == 0);
  for (int index = 0; index < 4; index++) CHECK(pthread_join(threads[index], NULL) == 0);
  OK(germkit_classify_real_batch(germs, 3, 2, NULL, results, errors));
  CHECK(germkit_classification_milnor_number(results[0]) == 9 && errors[0] == NULL && results[1] == NULL && results[2] == NULL);
  CHECK(germkit_error_status(errors[1]) == GERMKIT_NULL_POINTER && germkit_error_status(errors[2]) == GERMKIT_MODALITY_TOO_HIGH);
  for (int index = 0; index < 3; index++) germkit_error_free(errors[index]);
  germkit_classification_free(results[0]);
  OK(germkit_classify_complex_batch(germs, 3, 0, NULL, results, NULL));
  CHECK(results[1] == NULL && germkit_classification_milnor_number(results[2]) == 22);
  for (int index = 0; index < 3; index++) germkit_classification_free(results[index]);
  CHECK(germkit_classify_real_batch(germs, 3, 1, NULL, NULL, NULL) == GERMKIT_NULL_POINTER);
  OK(germkit_classify_real_batch(NULL, 0, 1, NULL, NULL, NULL));
  germkit_polynomial_free(f);
  germkit_polynomial_free(trimodal);
}

int main(void) {
  polynomials_are_built_and_read();
  classifications_have_every_field();
  corank_3_has_a_third_variable();
  a_germ_without_a_name_has_its_moduli();
  germs_are_split_proved_and_compared();
  curves_have_every_field();
  errors_have_stable_numbers_and_leave_the_result_alone();
  long_work_is_stopped();
  threads_share_a_polynomial_and_batches_keep_their_order();
  puts("passed");
  return 0;
}
