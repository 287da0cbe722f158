// Makes Singular's numbers, polynomials and lists from results of the core.
#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "call.h"
#include "host.h"

namespace germkit {

// An interpreter value that owns its data.
struct Value {
  int type;
  void *data;
};

// An `int`, or a `bigint` where that is too small.
Value integer(uint64_t value);
// -1 where the core says that it is infinite.
Value codimension(uint64_t value);
Value signedInteger(int64_t value);
// An `intvec` or a square `intmat`, or a `bigintmat` where those are too small.
Value integers(const std::vector<uint64_t> &entries, int type);
Value text(const char *value);
Value listOf(const std::vector<Value> &entries);

constexpr int SET_TO_ONE = 0;

// Where the variables of the core's polynomials lie in a ring. The exponent after theirs is that of the generator.
struct Placement {
  ring target;
  // Counted from 1; or `SET_TO_ONE`.
  std::vector<int> variables;
  // The parameter that stands for the generator.
  int parameter;
};

// Whether the field of `f` is that of the rational functions.
bool hasParameter(const germkit_polynomial *f);
// Refuses a result whose exponents the ring cannot hold. Call it before building anything.
void checkFits(const germkit_polynomial *f, const Placement &place);
poly fromCore(const germkit_polynomial *f, const Placement &place);
inline Value polynomial(const germkit_polynomial *f, const Placement &place) { return {POLY_CMD, fromCore(f, place)}; }
// For `f` in the generator alone.
number numberFromCore(const germkit_polynomial *f, const Placement &place);
// The same over `denominator`, unless that is null.
number quotientFromCore(const germkit_polynomial *f, const germkit_polynomial *denominator, const Placement &place);
number numberFromCore(const germkit_rational *value, ring target);

// Checks first that all generators fit the ring, so that a refusal leaks nothing.
template <class Generator> Value idealOf(size_t count, const Placement &place, Generator generator) {
  for (size_t index = 0; index < count; index++) checkFits(generator(index), place);
  ideal result = idInit(std::max(static_cast<int>(count), 1), 1);
  for (size_t index = 0; index < count; index++) result->m[index] = fromCore(generator(index), place);
  return {IDEAL_CMD, result};
}

Value generatorsOf(const germkit_ideal *source, const Placement &place);

} // namespace germkit
