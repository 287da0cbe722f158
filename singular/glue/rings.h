// The rings that results live in.
#pragma once

#include "convert.h"

namespace germkit {

// The first letter from `first` on that names no variable or parameter of `home`, and is not among `others`.
std::string unusedName(char first, ring home, const std::vector<std::string> &others = {});

// Holds one reference to a ring.
class ResultRing {
public:
  // For a result whose numbers are polynomials in a root of `minimal`, with the generator of the ring of the germ as
  // `generator`; either may be null. It is the germ's ring if that holds them, or else the germ's variables over their field.
  ResultRing(const Placement &germ, const germkit_polynomial *minimal, const germkit_polynomial *generator);
  // The same in other variables than those of `home`, and so always a ring of its own.
  ResultRing(ring home, const std::vector<std::string> &names, const germkit_polynomial *minimal, const germkit_polynomial *generator);
  // `model`, or if `names` are more than it has, these variables over its coefficients.
  ResultRing(ring model, const std::vector<std::string> &names);
  // A ring of its own that is like that of `earlier`. It spares the ring of the parameter, which is as dear to make.
  explicit ResultRing(const Placement &earlier);
  ResultRing(const ResultRing &) = delete;
  ~ResultRing() { rKill(place_.target); }
  operator ring() const { return place_.target; }
  const Placement &place() const { return place_; }

private:
  void createOver(ring home, const std::vector<std::string> &names, const germkit_polynomial *minimal, const germkit_polynomial *generator,
                  unsigned long largestExponent);

  Placement place_;
};

} // namespace germkit
