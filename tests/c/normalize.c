/* The functions of germkit.h for Puiseux series and for the normalization of a whole curve. */
#include "check.h"

static void branches_have_series(void) {
  germkit_polynomial *f = parsed("y^2-2*x^2-x^3");
  germkit_series *series = NULL;
  OK(germkit_curve_puiseux(f, 3, NULL, &series, NULL));
  CHECK(germkit_series_set_count(series) == 1 && germkit_series_count(series, 0) == 2 && germkit_series_order(series, 0) == 3);
  CHECK(reads(germkit_series_coordinate(series, 0, 0), "s") && reads(germkit_series_coordinate(series, 0, 1), "a*s+1/4*a*s^2"));
  CHECK(reads(germkit_series_minimal_polynomial(series, 0), "a^2-2") && germkit_series_generator(series, 0) == NULL);
  CHECK(germkit_branches_intersection(germkit_series_branches(series), 0, 1) == 1 && germkit_series_ramification(series, 0) == 1);
  CHECK(germkit_series_coordinate(series, 0, 2) == NULL && germkit_series_coordinate(series, 1, 0) == NULL);
  germkit_series_free(series);
  germkit_polynomial_free(f);
}

static void places_have_poles(void) {
  germkit_polynomial *hyperbola = parsed("(x-1)*y-x"), *one = parsed("1"), *cusp = parsed("y^2-x^3");
  germkit_series *series = NULL;
  CHECK(germkit_places_over(hyperbola, NULL, 2, NULL, &series, NULL) == GERMKIT_NULL_POINTER);
  OK(germkit_places_over(hyperbola, one, 2, NULL, &series, NULL));
  CHECK(reads(germkit_series_coordinate(series, 0, 1), "1+s") && germkit_series_pole(series, 0, 1) == 1);
  CHECK(germkit_series_branches(series) == NULL);
  germkit_series_free(series);
  OK(germkit_places_at_infinity(cusp, 1, NULL, &series, NULL));
  CHECK(germkit_series_pole(series, 0, 0) == 2 && germkit_series_pole(series, 0, 1) == 3);
  germkit_series_free(series);
  germkit_polynomial_free(cusp);
  germkit_polynomial_free(one);
  germkit_polynomial_free(hyperbola);
}

/* With w = y / (x^2 - x) the curve is w^2 = x^3 + x, of genus 1. */
static void a_whole_curve_is_normalized(void) {
  germkit_polynomial *f = parsed("y^2-(x^2-x)^2*(x^3+x)"), *vertical = parsed("x*(y-1)");
  germkit_normalized *curve = NULL;
  germkit_integral_basis *basis = NULL;
  germkit_ideal *conductor = NULL, *differentials = NULL, *numerators = NULL;
  CHECK(germkit_normalize_curve(vertical, NULL, &curve, NULL) == GERMKIT_INVALID_ARGUMENT);
  OK(germkit_normalize_curve(f, NULL, &curve, NULL));
  OK(germkit_normalized_conductor(curve, &conductor, NULL));
  OK(germkit_normalized_differentials(curve, NULL, &differentials, NULL));
  OK(germkit_normalized_integral_basis(curve, NULL, &basis, NULL));
  germkit_normalized_free(curve);
  OK(germkit_integral_basis_over_one_denominator(basis, NULL, &numerators, NULL));
  CHECK(reads(germkit_ideal_generator(conductor, 0), "-x+x^2") && reads(germkit_ideal_generator(conductor, 1), "y"));
  CHECK(germkit_ideal_generator_count(differentials) == 1 && reads(germkit_ideal_generator(differentials, 0), "-x+x^2"));
  CHECK(germkit_integral_basis_count(basis) == 2 && germkit_integral_basis_numerator(basis, 2) == NULL);
  CHECK(reads(germkit_integral_basis_numerator(basis, 1), "y") && reads(germkit_integral_basis_denominator(basis, 1), "-x+x^2"));
  CHECK(reads(germkit_ideal_generator(numerators, 0), "-x+x^2") && reads(germkit_ideal_generator(numerators, 1), "y"));
  germkit_ideal_free(numerators);
  germkit_ideal_free(differentials);
  germkit_ideal_free(conductor);
  germkit_integral_basis_free(basis);
  germkit_polynomial_free(vertical);
  germkit_polynomial_free(f);
}

int main(void) {
  branches_have_series();
  places_have_poles();
  a_whole_curve_is_normalized();
  puts("passed");
  return 0;
}
