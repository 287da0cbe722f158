#include "local.h"

#include "answer.h"
#include "arguments.h"

namespace germkit {
namespace {

bool isForTheCore(poly f) {
  return groundOf(currRing) != Ground::Other && currRing->qideal == nullptr && parametersIn({f}, currRing).size() <= 1;
}

Owned<germkit_polynomial> inCore(poly f) { return inAllVariables(f, currRing, leastField({f}, currRing)).f; }

// -1 if it is not finite.
template <class Function> Value codimensionBy(Function function, leftv argument) {
  checkCommutative(currRing);
  const poly f = polynomialIn(argument);
  if (!isForTheCore(f)) return listOf({});
  try {
    return integer(value<uint64_t>(function, inCore(f).get()));
  } catch (const Failure &failure) {
    // Over a finite field, Singular's own bases reach larger numbers and degrees.
    if (failure.status == GERMKIT_LIMIT_REACHED && groundOf(currRing) == Ground::Finite) return listOf({});
    if (failure.status != GERMKIT_NOT_ISOLATED && failure.status != GERMKIT_ZERO) throw;
    return signedInteger(-1);
  }
}

// Of a complete intersection; -1 if its singularity is not isolated.
Value numberOfSeveral(const std::string &key, leftv argument) {
  try {
    return provedMember("invariants", GermArgument(argument, true), key);
  } catch (const Failure &failure) {
    if (failure.status != GERMKIT_NOT_ISOLATED) throw;
    return signedInteger(-1);
  }
}

} // namespace

Value milnorNumber(leftv argument) {
  return argument != nullptr && argument->Typ() == IDEAL_CMD ? numberOfSeveral("milnor_number", argument) : codimensionBy(germkit_milnor_number, argument);
}

Value tjurinaNumber(leftv argument) {
  return argument != nullptr && argument->Typ() == IDEAL_CMD ? numberOfSeveral("tjurina_number", argument) : codimensionBy(germkit_tjurina_number, argument);
}

Value determinacyBound(leftv argument) {
  checkPolynomialRing(currRing);
  const poly f = polynomialIn(argument);
  return isForTheCore(f) ? integer(value<uint64_t>(germkit_determinacy, inCore(f).get())) : listOf({});
}

Value splitOffSquares(leftv arguments) {
  const poly f = polynomialIn(arguments);
  if (arguments->next == nullptr || arguments->next->Typ() != INT_CMD) refuse("expected a degree");
  const auto degree = reinterpret_cast<uint64_t>(arguments->next->Data());
  const Options options = optionsIn(arguments->next->next);
  if (!isForTheCore(f) || groundOf(currRing) == Ground::Integers) return listOf({});
  const Coefficients coefficients = fieldWithRoot({f}, currRing, options.root);
  const Input germ = inAllVariables(f, currRing, coefficients);
  if (!isOrdered(coefficients)) {
    const auto residual = handle<germkit_polynomial>(germkit_residual, germ.f.get(), degree);
    checkFits(residual.get(), germ.place);
    return listOf({polynomial(residual.get(), germ.place)});
  }
  const auto found = handle<germkit_splitting>(germkit_split_to_degree, germ.f.get(), degree);
  checkFits(germkit_splitting_residual(found.get()), germ.place);
  return listOf({integer(germkit_splitting_corank(found.get())), integer(germkit_splitting_inertia_index(found.get())),
                 integer(degree), polynomial(germkit_splitting_residual(found.get()), germ.place)});
}

} // namespace germkit
