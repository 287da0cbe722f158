#include "curves.h"

#include "arguments.h"
#include "normal_form.h"
#include "rings.h"

namespace germkit {
namespace {

// For results that do not depend on the field.
Input curve(const GermArgument &given) { return inTwoVariables(given.f, given.home, leastField({given.f}, given.home)); }

// For those of them that are polynomials.
Input curveInBasering(leftv argument) {
  const GermArgument given(argument);
  given.checkIsInBasering();
  return curve(given);
}

// The minpoly decides which branches are conjugate, and which numbers are at hand.
Input curveOverWholeField(leftv argument) {
  const GermArgument given(argument);
  return inTwoVariables(given.f, given.home, wholeField(given.f, given.home));
}

} // namespace

Value invariantsOfCurve(leftv argument) {
  const auto found = handle<germkit_invariants>(germkit_curve_invariants, curve(GermArgument(argument)).f.get());
  return listOf({integer(germkit_invariants_milnor_number(found.get())), integer(germkit_invariants_delta(found.get())),
                 integer(germkit_invariants_branches(found.get()))});
}

Value branchesOfCurve(leftv argument) {
  const auto owner = handle<germkit_branches>(germkit_curve_branches, curveOverWholeField(argument).f.get());
  const germkit_branches *found = owner.get();
  std::vector<Value> sets;
  size_t total = 0;
  for (size_t set = 0; set < germkit_branches_set_count(found); set++) {
    std::vector<uint64_t> exponents, generators;
    for (size_t index = 0; index < germkit_branches_exponent_count(found, set); index++) {
      exponents.push_back(germkit_branches_exponent(found, set, index));
      generators.push_back(germkit_branches_semigroup_generator(found, set, index));
    }
    sets.push_back(listOf({integer(germkit_branches_count(found, set)), integer(germkit_branches_multiplicity(found, set)),
                           integers(exponents, INTVEC_CMD), integers(generators, INTVEC_CMD), integer(germkit_branches_delta(found, set))}));
    total += germkit_branches_count(found, set);
  }
  std::vector<uint64_t> intersections;
  for (size_t cell = 0; cell < total * total; cell++) intersections.push_back(germkit_branches_intersection(found, cell / total, cell % total));
  return listOf({listOf(sets), integers(intersections, INTMAT_CMD)});
}

Value boundaryOfCurve(leftv argument) {
  const Input germ = curveOverWholeField(argument);
  const auto owner = handle<germkit_boundary>(germkit_newton_boundary, germ.f.get());
  const germkit_boundary *found = owner.get();
  checkFits(germkit_boundary_germ(found), germ.place);
  const ResultRing target(germ.place, germkit_boundary_minimal_polynomial(found), germkit_boundary_generator(found));
  const Value equivalentGerm = makePoly(fromCore(germkit_boundary_germ(found), target.place()), target);
  std::vector<Value> vertices;
  for (size_t index = 0; index < germkit_boundary_vertex_count(found); index++) {
    vertices.push_back(integers({germkit_boundary_vertex(found, index, 0), germkit_boundary_vertex(found, index, 1)}, INTVEC_CMD));
  }
  return listOf({equivalentGerm, listOf(vertices), integer(germkit_boundary_newton_number(found)), integer(germkit_boundary_is_nondegenerate(found))});
}

Value conductorOfCurve(leftv argument) {
  const Input germ = curveInBasering(argument);
  return generatorsOf(handle<germkit_ideal>(germkit_local_conductor, germ.f.get()).get(), germ.place);
}

Value normalizationOfCurve(leftv argument) {
  const Input germ = curveInBasering(argument);
  const auto found = handle<germkit_ideal>(germkit_local_normalization, germ.f.get());
  return listOf({generatorsOf(found.get(), germ.place), polynomial(germkit_ideal_generator(found.get(), 0), germ.place)});
}

} // namespace germkit
