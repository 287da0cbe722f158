/* The functions of germkit.h for the Milnor and Tjurina algebras. */
#include "check.h"

/* T[p,q,r] has the Milnor number p+q+r-1, and a Tjurina number that is one less. */
static void single_numbers_at_corank_3(void) {
  germkit_polynomial *f = parsed("x^4+y^5+z^6+x*y*z-w^2"), *axis = parsed("x^3+y^3+x*y*z");
  germkit_splitting *split = NULL;
  uint64_t number = 0;
  CHECK(germkit_milnor_number(f, NULL, &number, NULL) == GERMKIT_OK && number == 14);
  CHECK(germkit_tjurina_number(f, NULL, &number, NULL) == GERMKIT_OK && number == 13);
  CHECK(germkit_determinacy(f, NULL, &number, NULL) == GERMKIT_OK && number == 6);
  CHECK(germkit_tjurina_number(axis, NULL, &number, NULL) == GERMKIT_NOT_ISOLATED);
  OK(germkit_split(f, NULL, &split, NULL));
  CHECK(germkit_splitting_corank(split) == 3 && germkit_splitting_inertia_index(split) == 1);
  germkit_splitting_free(split);
  germkit_polynomial_free(axis);
  germkit_polynomial_free(f);
}

static void all_invariants_at_once(void) {
  germkit_polynomial *quartic = parsed("x^4+y^4+z^4"), *curve = parsed("x^3+y^7+x*y^5");
  germkit_germ *germ = NULL;
  OK(germkit_local_invariants(quartic, true, NULL, &germ, NULL));
  CHECK(germkit_germ_multiplicity(germ) == 4 && germkit_germ_corank(germ) == 3 && germkit_germ_determinacy(germ) == 6);
  CHECK(germkit_germ_milnor_number(germ) == 27 && germkit_germ_complex_type(germ) == NULL && germkit_germ_is_proved(germ));
  germkit_germ_free(germ);
  OK(germkit_local_invariants(curve, false, NULL, &germ, NULL));
  CHECK(germkit_germ_tjurina_number(germ) == 11 && is(germkit_germ_complex_type(germ), "E[12]"));
  germkit_germ_free(germ);
  CHECK(germkit_local_invariants(NULL, false, NULL, &germ, NULL) == GERMKIT_NULL_POINTER && !germkit_germ_is_proved(NULL));
  germkit_polynomial_free(curve);
  germkit_polynomial_free(quartic);
}

static void bases_are_monomials(void) {
  germkit_polynomial *f = parsed("x^3+y^7+x*y^5");
  germkit_bases *bases = NULL;
  OK(germkit_local_bases(f, true, NULL, &bases, NULL));
  CHECK(germkit_bases_milnor_count(bases) == 12 && germkit_bases_tjurina_count(bases) == 11 && germkit_bases_is_proved(bases));
  CHECK(reads(germkit_bases_milnor_monomial(bases, 0), "1") && reads(germkit_bases_tjurina_monomial(bases, 1), "x"));
  CHECK(germkit_bases_milnor_monomial(bases, 11) != NULL && germkit_bases_tjurina_monomial(bases, 11) == NULL);
  germkit_bases_free(bases);
  germkit_polynomial_free(f);
}

int main(void) {
  single_numbers_at_corank_3();
  all_invariants_at_once();
  bases_are_monomials();
  puts("passed");
  return 0;
}
