/* The functions of germkit.h for all singular points. */
#include "check.h"

static germkit_points *points_of(const char *text, uint32_t flags, size_t threads) {
  germkit_polynomial *f = NULL;
  germkit_points *found = NULL;
  OK(germkit_polynomial_parse_over(text, NULL, NULL, NULL, &f, NULL));
  OK(germkit_singular_points(f, flags, threads, NULL, &found, NULL));
  germkit_polynomial_free(f);
  return found;
}

static void conjugate_cusps(size_t threads) {
  germkit_points *found = points_of("y^2-(x^2-2)^3", GERMKIT_POINTS_PROVE, threads);
  const germkit_point *cusps = germkit_points_set(found, 0);
  const germkit_real_point *right = germkit_point_real(cusps, 1);
  germkit_polynomial *germ = NULL;
  germkit_ideal *prime = NULL;
  int64_t genus = -1;
  CHECK(germkit_points_set_count(found) == 1 && germkit_points_set(found, 1) == NULL && germkit_points_is_proved(found));
  CHECK(germkit_points_genus(found, &genus) && genus == 0 && germkit_points_components(found) == 1);
  CHECK(germkit_point_count(cusps) == 2 && reads(germkit_point_minimal_polynomial(cusps), "a^2-2"));
  CHECK(reads(germkit_point_coordinate(cusps, 0), "a") && reads(germkit_point_coordinate(cusps, 1), "0"));
  CHECK(reads(germkit_point_denominator(cusps), "1") && germkit_point_value(cusps) == NULL && germkit_point_generator(cusps) == NULL);
  CHECK(is(germkit_point_complex_type(cusps), "A[2]") && germkit_point_multiplicity(cusps) == 2 && germkit_point_corank(cusps) == 1);
  CHECK(germkit_point_milnor_number(cusps) == 2 && germkit_point_tjurina_number(cusps) == 2);
  CHECK(germkit_point_delta(cusps) == 1 && germkit_point_branches(cusps) == 1 && germkit_point_real_count(cusps) == 2);
  CHECK(is(germkit_real_point_coordinate(right, 0), "1.414213562") && germkit_real_point_inertia_index(right) == 0);
  CHECK(is(germkit_real_point_interval(right, 0), "181/128") && germkit_real_point_interval(right, 2) == NULL);
  CHECK(germkit_real_point_type_count(right) == 1 && is(germkit_real_point_type(right, 0), "A[2]") && germkit_real_point_branches(right) == 1);
  OK(germkit_point_germ(cusps, NULL, &germ, NULL));
  OK(germkit_point_ideal(cusps, NULL, &prime, NULL));
  germkit_points_free(found);
  CHECK(reads(germ, "y^2-16*a*x^3-24*x^4-6*a*x^5-x^6"));
  CHECK(reads(germkit_ideal_generator(prime, 0), "y") && reads(germkit_ideal_generator(prime, 1), "-2+x^2"));
  germkit_ideal_free(prime);
  germkit_polynomial_free(germ);
}

static void critical_points_have_values(void) {
  germkit_points *found = points_of("x^4+y^4-2*y^2", GERMKIT_POINTS_CRITICAL, 1);
  const germkit_point *lowest = germkit_points_set(found, 0), *origin = germkit_points_set(found, 1);
  int64_t genus = 0;
  CHECK(germkit_points_set_count(found) == 3 && !germkit_points_genus(found, &genus) && germkit_points_components(found) == 0);
  CHECK(reads(germkit_point_value(lowest), "-1") && is(germkit_real_point_value(germkit_point_real(lowest, 0)), "-1"));
  CHECK(germkit_real_point_extremum(germkit_point_real(lowest, 0)) == GERMKIT_EXTREMUM_MINIMUM);
  CHECK(germkit_real_point_extremum(germkit_point_real(origin, 0)) == GERMKIT_EXTREMUM_SADDLE);
  CHECK(germkit_real_point_extremum(NULL) == GERMKIT_EXTREMUM_UNKNOWN);
  germkit_points_free(found);
}

static void a_closure_over_a_number_field(void) {
  germkit_points *found = points_of("y-sqrt(2)*x^3", GERMKIT_POINTS_PROJECTIVE, 1);
  const germkit_point *cusp = germkit_points_set(found, 0);
  CHECK(germkit_polynomial_variable_count(germkit_points_polynomial(found)) == 3 && germkit_point_count(cusp) == 1);
  CHECK(reads(germkit_point_coordinate(cusp, 1), "1") && reads(germkit_point_coordinate(cusp, 2), "0"));
  CHECK(reads(germkit_point_generator(cusp), "a") && germkit_point_real_count(cusp) == 1);
  germkit_points_free(found);
}

static void the_genus_and_refusals(void) {
  germkit_polynomial *triangle = parsed("x*y*z"), *line = parsed("x^2*y+x^2");
  germkit_limits *cancelled = germkit_limits_new();
  germkit_points *found = NULL;
  int64_t genus = 0;
  germkit_limits_cancel(cancelled);
  CHECK(germkit_curve_genus(triangle, NULL, &genus, NULL) == GERMKIT_OK && genus == -2);
  CHECK(germkit_singular_points(line, 0, 2, NULL, &found, NULL) == GERMKIT_NOT_ISOLATED);
  CHECK(germkit_singular_points(line, 8, 1, NULL, &found, NULL) == GERMKIT_INVALID_ARGUMENT);
  CHECK(germkit_singular_points(line, GERMKIT_POINTS_PROJECTIVE | GERMKIT_POINTS_CRITICAL, 1, NULL, &found, NULL) == GERMKIT_INVALID_ARGUMENT);
  CHECK(germkit_singular_points(triangle, GERMKIT_POINTS_PROJECTIVE, 2, cancelled, &found, NULL) == GERMKIT_CANCELLED && found == NULL);
  germkit_limits_free(cancelled);
  germkit_polynomial_free(line);
  germkit_polynomial_free(triangle);
}

int main(void) {
  for (size_t threads = 0; threads < 3; threads++) conjugate_cusps(threads);
  critical_points_have_values();
  a_closure_over_a_number_field();
  the_genus_and_refusals();
  puts("passed");
  return 0;
}
