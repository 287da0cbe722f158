// Reads and checks the arguments of a procedure.
#pragma once

#include "convert.h"
#include "ground.h"

namespace germkit {

void checkCommutative(ring home);
// Refuses a quotient too.
void checkPolynomialRing(ring home);

// A borrowed `poly` of the basering.
poly polynomialIn(leftv argument);

// A `poly`, a `Poly`, or a constant, in a polynomial ring over Q or an extension of it.
class GermArgument {
public:
  explicit GermArgument(leftv argument);
  GermArgument(const GermArgument &) = delete;
  // For results that are no `Poly`, and so have to live in the basering.
  void checkIsInBasering() const;

  poly f;
  ring home;

private:
  struct Converted : sleftv {
    Converted() { Init(); }
    ~Converted() { CleanUp(); }
  } constant_;
};

// The core's copy of a germ, and where results in the same variables belong.
struct Input {
  Owned<germkit_polynomial> f;
  Placement place;
};

Input inAllVariables(poly f, ring home, const Coefficients &coefficients);
// In the variables that `f` uses, filled up to two with the first of the others.
Input inTwoVariables(poly f, ring home, const Coefficients &coefficients);

// The optional arguments of a real procedure: perhaps one of its own, and then perhaps list(low, high).
struct Options {
  leftv own = nullptr;
  std::optional<Interval> root;
};

// For the list # of a library's procedure.
Options optionsIn(leftv argument);

} // namespace germkit
