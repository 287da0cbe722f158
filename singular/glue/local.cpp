#include "local.h"

#include "arguments.h"

namespace germkit {
namespace {

bool isForTheCore(poly f) {
  return groundOf(currRing) != Ground::Other && currRing->qideal == nullptr && parametersIn({f}, currRing).size() <= 1;
}

// Calls `attempt` with the core's copy of the argument.
template <class Attempt> Value withinScope(leftv argument, Attempt attempt) {
  const poly f = polynomialIn(argument);
  if (!isForTheCore(f)) return listOf({});
  const Input germ = inAllVariables(f, currRing, leastField({f}, currRing));
  try {
    return attempt(germ.f.get());
  } catch (const Failure &failure) {
    const bool needsNumbers = failure.status == GERMKIT_INVALID_ARGUMENT && hasParameter(germ.f.get());
    if (!needsNumbers && failure.status != GERMKIT_CORANK_TOO_HIGH && failure.status != GERMKIT_MODALITY_TOO_HIGH) throw;
    return listOf({});
  }
}

} // namespace

Value milnorNumber(leftv argument) {
  checkCommutative(currRing);
  return withinScope(argument, [](const germkit_polynomial *f) {
    try {
      return integer(value<uint64_t>(germkit_milnor_number, f));
    } catch (const Failure &failure) {
      if (failure.status == GERMKIT_LIMIT_REACHED) return listOf({});
      if (failure.status != GERMKIT_NOT_ISOLATED && failure.status != GERMKIT_ZERO) throw;
      return Value{INT_CMD, reinterpret_cast<void *>(-1L)};
    }
  });
}

Value determinacyBound(leftv argument) {
  checkPolynomialRing(currRing);
  return withinScope(argument, [](const germkit_polynomial *f) { return integer(value<uint64_t>(germkit_determinacy, f)); });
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
