#include "arguments.h"

#include <algorithm>
#include <cctype>
#include <utility>

#include "normal_form.h"

namespace germkit {
namespace {

[[noreturn]] void refuseInterval() { refuse("the last argument must be list(low, high), with two rational numbers"); }

std::string endOfInterval(leftv end) {
  const int type = end->Typ();
  const bool isConstant = type == POLY_CMD && p_IsConstant(static_cast<poly>(end->Data()), currRing);
  if (type != INT_CMD && type != BIGINT_CMD && type != NUMBER_CMD && type != STRING_CMD && !isConstant) refuseInterval();
  char *printed = end->String();
  const std::string text = printed;
  omFree(printed);
  return text;
}

// Any other string is a number.
bool isWord(leftv entry) { return entry->Typ() == STRING_CMD && std::isalpha(*static_cast<const unsigned char *>(entry->Data())); }

Interval intervalIn(leftv ends, int count) {
  if (count != 2) refuseInterval();
  return {endOfInterval(&ends[0]), endOfInterval(&ends[1])};
}

// Zero entries do not count, as for `size`.
std::vector<poly> generatorsOf(ideal given, bool takesSeveral) {
  std::vector<poly> generators;
  std::copy_if(given->m, given->m + IDELEMS(given), std::back_inserter(generators), [](poly entry) { return entry != nullptr; });
  if (generators.size() > 1 && !takesSeveral) refuse("expected one polynomial, but the ideal has " + std::to_string(generators.size()) + " generators");
  return generators;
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

void checkStandardGrading(ring home) {
  for (int variable = 2; variable <= rVar(home); variable++) {
    if (p_Weight(variable, home) != p_Weight(1, home)) {
      refuse("the ring has weights, and \"projective\" knows no weighted projective space; take a ring without them, or an affine chart");
    }
  }
}

poly polynomialIn(leftv argument) {
  if (argument == nullptr || argument->Typ() != POLY_CMD) refuse("expected a polynomial");
  return static_cast<poly>(argument->Data());
}

PolynomialArgument::PolynomialArgument(leftv argument, bool takesSeveral) : home(currRing) {
  if (argument == nullptr) refuse("expected a polynomial");
  if (argument->Typ() == POLY_CMD) {
    f = polynomialIn(argument);
  } else if (argument->Typ() == IDEAL_CMD) {
    all = generatorsOf(static_cast<ideal>(argument->Data()), takesSeveral);
    f = all.empty() ? nullptr : all[0];
  } else if (const Germ content = contentOfPoly(argument); content.home != nullptr) {
    f = content.f;
    home = content.home;
  } else {
    // The interpreter does not convert an int or a number for a parameter of type def.
    const int route = currRing == nullptr ? 0 : iiTestConvert(argument->Typ(), POLY_CMD);
    if (route == 0 || iiConvert(argument->Typ(), POLY_CMD, route, argument, &constant_)) {
      refuse(std::string("expected a poly or Poly, not ") + Tok2Cmdname(argument->Typ()));
    }
    // The conversion has taken the further arguments along.
    argument->next = std::exchange(constant_.next, nullptr);
    f = polynomialIn(&constant_);
  }
  if (all.empty() && takesSeveral) all.push_back(f);
}

GermArgument::GermArgument(leftv argument, bool takesSeveral) : PolynomialArgument(argument, takesSeveral) {
  checkPolynomialRing(home);
  const Ground ground = groundOf(home);
  if (ground == Ground::Integers || ground == Ground::Other) refuse("the ground field must be Q, Q with a minpoly or parameters, or finite");
}

void PolynomialArgument::checkIsInBasering() const {
  if (home != currRing) refuse("the Poly is not in the basering, where the result has to live; make its member `in` the basering");
}

Input inAllVariables(poly f, ring home, const Coefficients &coefficients, bool isNamed) {
  Placement place{home, firstVariables(rVar(home)), coefficients.parameter};
  return {toCore(f, home, place.variables, coefficients, isNamed), std::move(place)};
}

Input inUsedVariables(poly f, ring home, const Coefficients &coefficients, std::optional<int> last) {
  std::vector<int> variables = firstVariables(rVar(home));
  if (variables.size() > 2) {
    const auto unused = std::stable_partition(variables.begin(), variables.end(), [&](int variable) { return occursIn(f, variable, home); });
    variables.erase(std::max(unused, variables.begin() + 2), variables.end());
    std::sort(variables.begin(), variables.end());
  }
  std::stable_partition(variables.begin(), variables.end(), [&](int variable) { return variable != last; });
  return {toCore(f, home, variables, coefficients, true), {home, std::move(variables), coefficients.parameter}};
}

Input inTwoVariables(poly f, ring home, const Coefficients &coefficients, std::optional<int> last) {
  Input curve = inUsedVariables(f, home, coefficients, last);
  const size_t count = curve.place.variables.size();
  if (count > 2) refuse("a plane curve needs 2 variables, and the polynomial uses " + std::to_string(count));
  return curve;
}

bool Options::hasOnly(const std::set<std::string> &known) const {
  return !hasOther && std::includes(known.begin(), known.end(), words.begin(), words.end());
}

Options optionsIn(leftv argument) {
  if (argument == nullptr || argument->Typ() != LIST_CMD) refuse("expected a list of options");
  const auto given = static_cast<lists>(argument->Data());
  Options options;
  leftv rest = given->m;
  int count = given->nr + 1;
  for (; count > 0 && isWord(rest); count--, rest++) options.words.insert(static_cast<const char *>(rest->Data()));
  if (count > 0 && rest[count - 1].Typ() == LIST_CMD) {
    // An empty list is the interval of a rational point, which needs none.
    const auto ends = static_cast<lists>(rest[--count].Data());
    if (ends->nr >= 0) options.root = intervalIn(ends->m, ends->nr + 1);
    if (count > 1) refuseInterval();
  } else if (count > 1) {
    // A list that is the only optional argument arrives as its entries.
    options.root = intervalIn(rest, std::exchange(count, 0));
  }
  options.hasOther = count > 0;
  return options;
}

} // namespace germkit
