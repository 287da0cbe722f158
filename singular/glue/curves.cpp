#include "curves.h"

#include "answer.h"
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

// For the list # of a procedure for a whole curve: the number of the variable that is integral over the other.
std::optional<int> integralVariable(leftv argument, poly f) {
  if (argument == nullptr || argument->Typ() != LIST_CMD) refuse("expected a list of options");
  const auto given = static_cast<lists>(argument->Data());
  if (given->nr < 0) return {};
  const long variable = given->nr == 0 && given->m->Typ() == INT_CMD ? reinterpret_cast<long>(given->m->Data()) : 0;
  if (variable < 1 || variable > rVar(currRing)) refuse("the only option is the number of a variable, from 1 to " + std::to_string(rVar(currRing)));
  if (f != nullptr && !occursIn(f, variable, currRing)) refuse(std::string("the curve is free of ") + currRing->names[variable - 1]);
  return variable;
}

Input wholeCurve(leftv arguments) {
  const GermArgument given(arguments);
  given.checkIsInBasering();
  return inTwoVariables(given.f, currRing, leastField({given.f}, currRing), integralVariable(arguments->next, given.f));
}

// The minpoly decides which branches are conjugate, and which numbers are at hand.
Input curveOverWholeField(leftv argument) {
  const GermArgument given(argument);
  return inTwoVariables(given.f, given.home, wholeField({given.f}, given.home));
}

// list(U, d) for the module U/d, whose denominator is its first generator.
Value fractionalIdeal(const germkit_ideal *numerators, const Placement &place) {
  return listOf({generatorsOf(numerators, place), polynomial(germkit_ideal_generator(numerators, 0), place)});
}

// Exponents need no check: the ring of a series holds every degree that the core allows.
Value parametrization(const germkit_series *series, size_t set, ring home) {
  const ResultRing target(home, {unusedName('s', home)}, germkit_series_minimal_polynomial(series, set), germkit_series_generator(series, set));
  const auto coordinate = [&](size_t axis) { return makePoly(fromCore(germkit_series_coordinate(series, set, axis), target.place()), target); };
  return listOf({coordinate(0), coordinate(1), integer(germkit_series_order(series, set)), integer(germkit_series_count(series, set))});
}

Owned<germkit_normalized> normalized(const Input &curve) { return handle<germkit_normalized>(germkit_normalize_curve, curve.f.get()); }

} // namespace

Value invariantsOfCurve(leftv argument) {
  const GermArgument given(argument, true);
  // In the interpreter this test would add a quarter to a typical call.
  if (given.all.size() > 1) return provedMembers("curve", given, {"milnor_number", "delta", "branches"});
  const auto found = handle<germkit_invariants>(germkit_curve_invariants, curve(given).f.get());
  return listOf({codimension(germkit_invariants_milnor_number(found.get())), integer(germkit_invariants_delta(found.get())),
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
  return fractionalIdeal(handle<germkit_ideal>(germkit_local_normalization, germ.f.get()).get(), germ.place);
}

Value seriesOfCurve(leftv arguments) {
  const Input germ = curveOverWholeField(arguments);
  const leftv order = arguments->next;
  if (order == nullptr || order->Typ() != INT_CMD || reinterpret_cast<long>(order->Data()) < 0) refuse("the order must be an int, and not negative");
  const auto found = handle<germkit_series>(germkit_curve_puiseux, germ.f.get(), reinterpret_cast<uint64_t>(order->Data()));
  std::vector<Value> sets;
  for (size_t set = 0; set < germkit_series_set_count(found.get()); set++) sets.push_back(parametrization(found.get(), set, germ.place.target));
  return listOf(sets);
}

Value integralBasisOfCurve(leftv arguments) {
  const Input curve = wholeCurve(arguments);
  const auto basis = handle<germkit_integral_basis>(germkit_normalized_integral_basis, normalized(curve).get());
  return fractionalIdeal(handle<germkit_ideal>(germkit_integral_basis_over_one_denominator, basis.get()).get(), curve.place);
}

Value globalConductorOfCurve(leftv arguments) {
  const Input curve = wholeCurve(arguments);
  return generatorsOf(made<germkit_ideal>(germkit_normalized_conductor, normalized(curve).get()).get(), curve.place);
}

Value differentialsOfCurve(leftv arguments) {
  const Input curve = wholeCurve(arguments);
  return generatorsOf(handle<germkit_ideal>(germkit_normalized_differentials, normalized(curve).get()).get(), curve.place);
}

} // namespace germkit
