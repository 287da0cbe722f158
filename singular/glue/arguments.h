// Reads and checks the arguments of a procedure.
#pragma once

#include <set>

#include "convert.h"
#include "ground.h"

namespace germkit {

void checkCommutative(ring home);
// Refuses a quotient too.
void checkPolynomialRing(ring home);

// Refuses weights, under which a user would mean a weighted projective space.
void checkStandardGrading(ring home);

// A borrowed `poly` of the basering.
poly polynomialIn(leftv argument);

// A `poly`, a `Poly`, a constant, or an `ideal` with one generator, unless it `takesSeveral`.
class PolynomialArgument {
public:
  explicit PolynomialArgument(leftv argument, bool takesSeveral = false);
  PolynomialArgument(const PolynomialArgument &) = delete;
  // For results that are no `Poly`, and so have to live in the basering.
  void checkIsInBasering() const;

  // The first of all.
  poly f;
  std::vector<poly> all;
  ring home;

private:
  struct Converted : sleftv {
    Converted() { Init(); }
    ~Converted() { CleanUp(); }
  } constant_;
};

// One in a polynomial ring over Q or an extension of it.
struct GermArgument : PolynomialArgument {
  explicit GermArgument(leftv argument, bool takesSeveral = false);
};

// The core's copy of a germ, and where results in the same variables belong.
struct Input {
  Owned<germkit_polynomial> f;
  Placement place;
};

// Messages call the variables by name if `isNamed`.
Input inAllVariables(poly f, ring home, const Coefficients &coefficients, bool isNamed = false);
// In the variables that `f` uses, filled up to two with the first of the others. Their order is the ring's, but for `last`.
Input inUsedVariables(poly f, ring home, const Coefficients &coefficients, std::optional<int> last = {});
// The same, but refuses more than two.
Input inTwoVariables(poly f, ring home, const Coefficients &coefficients, std::optional<int> last = {});

// The optional arguments of a procedure: words, then perhaps one other, and then perhaps list(low, high).
struct Options {
  bool has(const std::string &word) const { return words.count(word) > 0; }
  // Whether there is nothing but these words and the root.
  bool hasOnly(const std::set<std::string> &known) const;

  std::set<std::string> words;
  bool hasOther = false;
  std::optional<Interval> root;
};

// For the list # of a library's procedure.
Options optionsIn(leftv argument);

} // namespace germkit
