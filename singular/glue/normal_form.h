// The types `Poly` and `NormalFormEquation` of Singular's polyclass.lib.
#pragma once

#include "convert.h"

namespace germkit {

// A borrowed polynomial and its ring.
struct Germ {
  poly f;
  ring home;
};

// Nothing (a null ring) unless `argument` is a `Poly`.
Germ contentOfPoly(leftv argument);
// Takes `f`, and a new reference to `home`.
Value makePoly(poly f, ring home);
// Every equation as a `NormalFormEquation`. `germ` places the variables of the germ.
std::vector<Value> normalFormEquations(const germkit_classification *classification, const Placement &germ, bool isReal);
// A copy of a `NormalFormEquation` with squares of the variables that it leaves out.
Value withSquares(leftv argument);

} // namespace germkit
