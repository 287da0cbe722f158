/* Feeds seeded random terms, bytes, indices and null pointers to the entry points. argv[1] is the number of rounds. */
#include <germkit.h>
#include <stdio.h>
#include <stdlib.h>

static uint64_t state = 1;
static unsigned long answers;

static uint32_t below(uint32_t bound) {
  state = state * 6364136223846793005u + 1442695040888963407u;
  return (uint32_t)(state >> 33) % bound;
}

static germkit_error *error;

/* Whether the call succeeded. It must set the error exactly if it did not, and never fail its own checks. */
static int succeeded(germkit_status status) {
  if (status == GERMKIT_INTERNAL || germkit_error_status(error) != status) {
    fprintf(stderr, "status %d at state %llu: %s\n", (int)status, (unsigned long long)state, germkit_error_message(error));
    exit(1);
  }
  germkit_error_free(error);
  error = NULL;
  answers += status == GERMKIT_OK;
  return status == GERMKIT_OK;
}

/* A number field, perhaps with a chosen root, or the rational functions. Null if the polynomial is reducible. */
static germkit_field *some_field(void) {
  static const char *const minimal[] = {"t^2-2", "t^2+1", "3*t^3-2", "2*t-3", "t^2-1"};
  germkit_polynomial *f = NULL;
  germkit_field *field = NULL, *chosen = NULL;
  if (below(5) == 0) return succeeded(germkit_field_with_parameter("t", &field, &error)), field;
  succeeded(germkit_polynomial_parse(minimal[below(5)], NULL, NULL, &f, &error));
  succeeded(germkit_field_new(f, NULL, &field, &error));
  germkit_polynomial_free(f);
  if (!succeeded(germkit_field_with_root_near(field, below(3) ? "1" : "0", &chosen, &error))) return field;
  germkit_field_free(field);
  return chosen;
}

static germkit_polynomial *from_terms(void) {
  static const uint32_t extreme[] = {1000, 1000000, 100000000, UINT32_MAX};
  static const int64_t large[] = {0, INT64_MIN, INT64_MAX, 1000003};
  const size_t count = below(4) ? 2 : below(5);
  germkit_builder *builder = NULL;
  germkit_polynomial *f = NULL;
  germkit_field *field = below(3) ? NULL : some_field();
  succeeded(field == NULL ? germkit_builder_new(count, &builder, &error) : germkit_builder_new_over(field, count, &builder, &error));
  germkit_field_free(field);
  for (uint32_t terms = below(7); terms > 0; terms--) {
    uint32_t exponents[5];
    for (size_t index = 0; index < 5; index++) exponents[index] = below(40) ? below(3) * below(4) + below(2) : extreme[below(4)];
    /* A power of the generator with a million bits only costs time. */
    if (exponents[count] == 1000000) exponents[count] = 1000;
    const int64_t numerator = below(20) ? (int64_t)below(7) - 3 : large[below(4)];
    succeeded(germkit_builder_add(builder, below(50) ? exponents : NULL, numerator, below(20) ? 1 : large[below(4)], &error));
  }
  succeeded(germkit_builder_finish(builder, &f, &error));
  germkit_builder_free(builder);
  return f;
}

static germkit_polynomial *from_bytes(void) {
  static const char alphabet[] = "xxxyyy^^^2345++-*/()_\xc2\xb2\xff";
  char text[16] = {0};
  germkit_polynomial *f = NULL;
  for (uint32_t index = below(sizeof text); index-- > 0;) text[index] = alphabet[below(sizeof alphabet - 1)];
  succeeded(germkit_polynomial_parse(text, below(2) ? "x,y" : NULL, NULL, &f, &error));
  return f;
}

static void try_everything(const germkit_polynomial *f, const germkit_polynomial *g, const germkit_limits *limits) {
  germkit_classification *found = NULL;
  germkit_splitting *split = NULL;
  germkit_certificate *proof = NULL;
  germkit_branches *branches = NULL;
  germkit_boundary *boundary = NULL;
  germkit_ideal *ideal = NULL;
  germkit_germ *germ = NULL;
  germkit_bases *bases = NULL;
  char *picture = NULL;
  uint64_t number;
  bool same;
  succeeded((below(2) ? germkit_classify_real : germkit_classify_complex)(f, limits, &found, &error));
  germkit_text_free(germkit_polynomial_text(germkit_classification_equation(found, below(3))));
  germkit_text_free(germkit_classification_modulus_decimal(found, below(3), below(3)));
  germkit_text_free(germkit_rational_text(germkit_classification_interval(found, below(3), below(3))));
  succeeded((below(2) ? germkit_milnor_number : germkit_tjurina_number)(f, limits, below(20) ? &number : NULL, &error));
  succeeded(germkit_local_invariants(f, below(2), limits, &germ, &error));
  succeeded(germkit_local_bases(f, below(2), limits, &bases, &error));
  germkit_text_free(germkit_polynomial_text(germkit_bases_tjurina_monomial(bases, below(4))));
  succeeded((below(2) ? germkit_real_equivalent : germkit_complex_equivalent)(f, below(2) ? f : g, limits, &same, &error));
  succeeded(germkit_split_to_degree(f, below(20) ? below(9) : UINT64_MAX, limits, &split, &error));
  succeeded(germkit_curve_branches(f, limits, &branches, &error));
  succeeded(germkit_newton_boundary(f, limits, &boundary, &error));
  succeeded(germkit_newton_diagram_svg(f, limits, &picture, &error));
  succeeded((below(2) ? germkit_local_conductor : germkit_local_normalization)(f, limits, &ideal, &error));
  succeeded(germkit_rational_normal_form(f, limits, &proof, &error));
  germkit_text_free(germkit_polynomial_text(germkit_certificate_image(proof, below(4))));
  germkit_text_free(picture);
  germkit_bases_free(bases);
  germkit_germ_free(germ);
  germkit_ideal_free(ideal);
  germkit_boundary_free(boundary);
  germkit_branches_free(branches);
  germkit_certificate_free(proof);
  germkit_splitting_free(split);
  germkit_classification_free(found);
}

static void try_points(const germkit_polynomial *f, const germkit_limits *limits) {
  germkit_points *found = NULL;
  germkit_polynomial *germ = NULL;
  germkit_ideal *prime = NULL;
  int64_t genus;
  succeeded(germkit_curve_genus(f, limits, &genus, &error));
  succeeded(germkit_singular_points(f, below(9), below(20) ? 1 : 2, limits, &found, &error));
  const germkit_point *point = germkit_points_set(found, below(2));
  succeeded(germkit_point_germ(point, limits, &germ, &error));
  succeeded(germkit_point_ideal(point, limits, &prime, &error));
  germkit_text_free(germkit_real_point_coordinate(germkit_point_real(point, below(2)), below(4)));
  germkit_text_free(germkit_real_point_interval(germkit_point_real(point, below(2)), below(3)));
  germkit_ideal_free(prime);
  germkit_polynomial_free(germ);
  germkit_points_free(found);
}

static void try_whole_curve(const germkit_polynomial *f, const germkit_polynomial *g, const germkit_limits *limits) {
  germkit_series *series = NULL, *places = NULL;
  germkit_normalized *curve = NULL;
  germkit_integral_basis *basis = NULL;
  germkit_ideal *differentials = NULL, *numerators = NULL;
  const uint64_t order = below(20) ? below(9) : UINT64_MAX;
  succeeded((below(2) ? germkit_curve_puiseux : germkit_places_at_infinity)(f, order, limits, &series, &error));
  succeeded(germkit_places_over(f, g, order, limits, &places, &error));
  germkit_text_free(germkit_polynomial_text(germkit_series_coordinate(series, below(2), below(3))));
  succeeded(germkit_normalize_curve(f, limits, &curve, &error));
  succeeded(germkit_normalized_differentials(curve, limits, &differentials, &error));
  succeeded(germkit_normalized_integral_basis(curve, limits, &basis, &error));
  succeeded(germkit_integral_basis_over_one_denominator(basis, limits, &numerators, &error));
  germkit_ideal_free(numerators);
  germkit_ideal_free(differentials);
  germkit_integral_basis_free(basis);
  germkit_normalized_free(curve);
  germkit_series_free(places);
  germkit_series_free(series);
}

int main(int argc, char **argv) {
  germkit_polynomial *previous = NULL;
  germkit_limits *limits = germkit_limits_new();
  for (long round = argc > 1 ? atol(argv[1]) : 0; round > 0; round--) {
    germkit_polynomial *f = below(5) ? from_terms() : from_bytes();
    germkit_limits_set_timeout(limits, 50);
    try_everything(f, previous, limits);
    germkit_limits_set_timeout(limits, 20);
    if (round % 4 == 0) try_points(f, limits);
    if (round % 4 == 2) try_whole_curve(f, previous, limits);
    germkit_polynomial_free(previous);
    previous = f;
  }
  germkit_polynomial_free(previous);
  germkit_limits_free(limits);
  printf("%lu\n", answers);
  return 0;
}
