// The type `SingularPoint`: a set of conjugate points. It keeps the core's answer, which gives germ and ideal on demand.
#pragma once

#include "real_point.h"
#include "rings.h"

namespace germkit {

constexpr char SINGULAR_POINT[] = "SingularPoint";

// What all the points of one call share.
struct PointSearch {
  Owned<germkit_points> found;
  // The ring of the polynomial.
  ResultRing home;
  bool isProjective;
};

class SingularPoint : public Record {
public:
  SingularPoint(std::shared_ptr<const PointSearch> search, size_t index);
  std::string printed() const override;
  std::optional<Value> member(const std::string &name) const override;
  // A `Poly`.
  Value germ() const;
  // In the basering.
  Value primeIdeal() const;

private:
  size_t coordinateCount() const;
  // Of a projective point: its last coordinate that is not zero.
  size_t chart() const;
  bool isOfCurve() const { return germkit_point_branches(point_) > 0; }
  ResultRing ringOfGerm() const;
  RealPoint realPoint(size_t index) const;
  std::string printedNumber(const germkit_polynomial *f) const;
  std::string printedPlace() const;
  // `numerator`, over `denominator` unless that is null, as a `Poly`.
  Value constant(const germkit_polynomial *numerator, const germkit_polynomial *denominator) const;
  Value coordinatesOver(const germkit_polynomial *denominator) const;
  Value realPoints() const;

  std::shared_ptr<const PointSearch> search_;
  const germkit_point *point_;
  // That of the germ, and so of the coordinates.
  ResultRing ring_;
};

} // namespace germkit
