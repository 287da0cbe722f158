#include "arguments.h"

#include <algorithm>

#include "normal_form.h"

namespace germkit {
namespace {

[[noreturn]] void refuseInterval() { refuse("the last argument must be list(low, high), with two rational numbers"); }

std::string endOfInterval(leftv end) {
  const int type = end->Typ();
  const bool isConstant = type == POLY_CMD && p_IsConstant(static_cast<poly>(end->Data()), currRing);
  if (type != INT_CMD && type != BIGINT_CMD && type != NUMBER_CMD && !isConstant) refuseInterval();
  char *printed = end->String();
  const std::string text = printed;
  omFree(printed);
  return text;
}

Interval intervalIn(lists ends) {
  if (ends->nr != 1) refuseInterval();
  return {endOfInterval(&ends->m[0]), endOfInterval(&ends->m[1])};
}

} // namespace

void checkCommutative(ring home) {
  if (home == nullptr) refuse("there is no basering");
  if (rIsNCRing(home)) refuse("the ring must be commutative");
}

void checkPolynomialRing(ring home) {
  checkCommutative(home);
  if (home->qideal != nullptr) refuse("the ring must be a polynomial ring, and no quotient");
}

poly polynomialIn(leftv argument) {
  if (argument == nullptr || argument->Typ() != POLY_CMD) refuse("expected a polynomial");
  return static_cast<poly>(argument->Data());
}

GermArgument::GermArgument(leftv argument) : home(currRing) {
  if (argument == nullptr) refuse("expected a polynomial");
  if (argument->Typ() == POLY_CMD) {
    f = polynomialIn(argument);
  } else if (const Germ content = contentOfPoly(argument); content.home != nullptr) {
    f = content.f;
    home = content.home;
  } else {
    // The interpreter does not convert an int or a number for a parameter of type def.
    const int route = currRing == nullptr ? 0 : iiTestConvert(argument->Typ(), POLY_CMD);
    if (route == 0 || iiConvert(argument->Typ(), POLY_CMD, route, argument, &constant_)) {
      refuse(std::string("expected a poly or Poly, not ") + Tok2Cmdname(argument->Typ()));
    }
    f = polynomialIn(&constant_);
  }
  checkPolynomialRing(home);
  const Ground ground = groundOf(home);
  if (ground == Ground::Integers || ground == Ground::Other) refuse("the ground field must be Q, or Q with a minpoly or parameters");
}

void GermArgument::checkIsInBasering() const {
  if (home != currRing) refuse("the polynomial is not in the basering");
}

Input inAllVariables(poly f, ring home, const Coefficients &coefficients) {
  Placement place{home, firstVariables(rVar(home)), coefficients.parameter};
  return {toCore(f, home, place.variables, coefficients), std::move(place)};
}

Input inTwoVariables(poly f, ring home, const Coefficients &coefficients) {
  std::vector<int> variables = firstVariables(rVar(home));
  if (variables.size() > 2) {
    const auto unused = std::stable_partition(variables.begin(), variables.end(), [&](int variable) { return occursIn(f, variable, home); });
    const auto count = unused - variables.begin();
    if (count > 2) refuse("a plane curve needs 2 variables, and the polynomial uses " + std::to_string(count));
    variables.resize(2);
    std::sort(variables.begin(), variables.end());
  }
  return {toCore(f, home, variables, coefficients, true), {home, std::move(variables), coefficients.parameter}};
}

Options optionsIn(leftv argument) {
  if (argument == nullptr || argument->Typ() != LIST_CMD) refuse("expected a list of options");
  const auto given = static_cast<lists>(argument->Data());
  if (given->nr < 0) return {};
  const leftv first = &given->m[0], last = &given->m[given->nr];
  if (given->nr > 1) refuseInterval();
  if (last->Typ() == LIST_CMD) return {first == last ? nullptr : first, intervalIn(static_cast<lists>(last->Data()))};
  // A list that is the only optional argument arrives as its entries.
  return first == last ? Options{first, std::nullopt} : Options{nullptr, intervalIn(given)};
}

} // namespace germkit
