// Numbers, polynomials, rings and lists, between Singular and the core.
#pragma once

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
// An `intvec` or a square `intmat`, or a `bigintmat` where those are too small.
Value integers(const std::vector<uint64_t> &entries, int type);
Value text(const char *value);
Value listOf(const std::vector<Value> &entries);

// Whether the core can take polynomials of this ring.
bool isOverRationals(ring home);
Owned<germkit_polynomial> toCore(poly f, ring home);

// Refuses a result whose exponents the ring cannot hold. Call it before building anything.
void checkFits(const germkit_polynomial *f, ring target);
// With the variables of `f` taken in order.
poly fromCore(const germkit_polynomial *f, ring target);
// For `f` in two variables and the generator of the coefficient field of `target`.
poly fromCoreOverField(const germkit_polynomial *f, ring target);
// For `f` in that generator alone.
number numberFromCore(const germkit_polynomial *f, ring target);
number numberFromCore(const germkit_rational *value, ring target);

// Holds one reference to a ring.
class RingReference {
public:
  // `home` itself without a minimal polynomial; otherwise its first two variables over the number field.
  RingReference(ring home, const germkit_polynomial *minimal);
  // These variables over the coefficients of `model`.
  RingReference(ring model, std::vector<char *> names);
  RingReference(const RingReference &) = delete;
  ~RingReference() { rKill(ring_); }
  operator ring() const { return ring_; }

private:
  ring ring_;
};

} // namespace germkit
