// The coefficients of a ring, and the field of the core that stands for them.
#pragma once

#include <optional>
#include <vector>

#include "call.h"
#include "host.h"

namespace germkit {

// A number field and parameters extend Q.
enum class Ground { Rationals, Integers, NumberField, Parameters, Finite, Other };

int characteristicOf(coeffs field);
Ground groundOf(ring home);

bool occursIn(poly f, int variable, ring home);
// The parameters, counted from 1, that occur in the polynomials once their fractions are cancelled.
std::vector<int> parametersIn(const std::vector<poly> &polynomials, ring home);

struct Coefficients {
  // Null for Q.
  Owned<germkit_field> field;
  // The parameter of the ring that generates the field.
  int parameter = 1;
};

// Two rational numbers, as text.
struct Interval {
  std::string lower, upper;
};

// Q if the polynomials are rational, and a finite field whole. For results that are the same over every field that holds the coefficients.
Coefficients leastField(const std::vector<poly> &polynomials, ring home);
// The field of the minpoly, if there is one, even for rational polynomials.
Coefficients wholeField(const std::vector<poly> &polynomials, ring home);
// As `leastField`, with the root of the minpoly that lies in `around`. Without that, a root may not be chosen.
Coefficients fieldWithRoot(const std::vector<poly> &polynomials, ring home, const std::optional<Interval> &around);
// Whether the numbers of the field have signs.
bool isOrdered(const Coefficients &coefficients);
// Refuses a minpoly that has no real root, or several of which none is chosen.
void checkRootIsChosen(const Coefficients &coefficients);

// 1 to `count`.
std::vector<int> firstVariables(int count);
// `f` as a polynomial in these variables, which must be all that it uses. Messages call them by name if `isNamed`.
Owned<germkit_polynomial> toCore(poly f, ring home, const std::vector<int> &variables, const Coefficients &coefficients,
                                 bool isNamed = false);

} // namespace germkit
