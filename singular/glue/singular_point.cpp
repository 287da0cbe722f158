#include "singular_point.h"

#include "arguments.h"
#include "normal_form.h"

namespace germkit {
namespace {

// Exact coordinates are printed if they take at most so many characters, with their field.
constexpr size_t SHORT = 200;

} // namespace

SingularPoint::SingularPoint(std::shared_ptr<const PointSearch> search, size_t index)
    : search_(std::move(search)), point_(germkit_points_set(search_->found.get(), index)), ring_(ringOfGerm()) {}

size_t SingularPoint::coordinateCount() const { return germkit_polynomial_variable_count(germkit_points_polynomial(search_->found.get())); }

size_t SingularPoint::chart() const {
  size_t last = coordinateCount() - 1;
  while (germkit_polynomial_term_count(germkit_point_coordinate(point_, last)) == 0) last--;
  return last;
}

ResultRing SingularPoint::ringOfGerm() const {
  const ring home = search_->home;
  const germkit_polynomial *minimal = germkit_point_minimal_polynomial(point_), *generator = germkit_point_generator(point_);
  // The affine chart of a closure is the space that the polynomial came from.
  if (!search_->isProjective || chart() == static_cast<size_t>(rVar(home))) return {search_->home.place(), minimal, generator};
  std::vector<std::string> names(home->names, home->names + rVar(home));
  if (names.size() < coordinateCount()) names.push_back(unusedName('z', home));
  names.erase(names.begin() + static_cast<long>(chart()));
  return {home, names, minimal, generator};
}

Value SingularPoint::germ() const {
  const auto found = handle<germkit_polynomial>(germkit_point_germ, point_);
  checkFits(found.get(), ring_.place());
  return makePoly(fromCore(found.get(), ring_.place()), ring_);
}

Value SingularPoint::primeIdeal() const {
  const ring home = search_->home;
  checkPolynomialRing(currRing);
  const auto count = static_cast<size_t>(rVar(currRing));
  if (currRing->cf != home->cf || (count != coordinateCount() && rVar(currRing) != rVar(home))) {
    refuse("the basering must have the coefficients of the polynomial, and as many variables");
  }
  Placement place{currRing, firstVariables(rVar(currRing)), search_->home.place().parameter};
  if (count < coordinateCount()) {
    if (chart() < count) refuse("the point lies at infinity; its homogeneous ideal needs a basering with one more variable");
    place.variables.push_back(SET_TO_ONE);
  }
  return generatorsOf(handle<germkit_ideal>(germkit_point_ideal, point_).get(), place);
}

RealPoint SingularPoint::realPoint(size_t index) const { return {germkit_point_real(point_, index), search_->isProjective, isOfCurve()}; }

// The core calls the generator `a`, and the ring may not.
std::string SingularPoint::printedNumber(const germkit_polynomial *f) const {
  const std::string inCore = taken(germkit_polynomial_text(f)).value();
  std::string renamed;
  for (char letter : inCore) renamed += letter == 'a' ? rParameter(ring_)[0] : std::string(1, letter);
  return renamed;
}

std::string SingularPoint::printedPlace() const {
  const germkit_polynomial *minimal = germkit_point_minimal_polynomial(point_), *generator = germkit_point_generator(point_);
  const std::string denominator = printedNumber(germkit_point_denominator(point_));
  const std::string divisor = denominator == "1" ? "" : " / (" + denominator + ")";
  std::vector<std::string> coordinates;
  for (size_t index = 0; index < coordinateCount(); index++) coordinates.push_back(printedNumber(germkit_point_coordinate(point_, index)));
  std::string place = "at " + tupleOf(coordinates, search_->isProjective) + (search_->isProjective ? "" : divisor);
  if (const germkit_polynomial *value = germkit_point_value(point_)) {
    place += " with value " + (divisor.empty() ? printedNumber(value) : "(" + printedNumber(value) + ")" + divisor);
  }
  const ring home = search_->home, own = ring_;
  if (own->cf != home->cf) {
    place += ", where " + printedNumber(minimal) + " = 0";
    if (generator != nullptr) place += " and " + std::string(rParameter(home)[0]) + " = " + printedNumber(generator);
  }
  return place.size() <= SHORT ? place : "with long coordinates";
}

std::string SingularPoint::printed() const {
  const auto fact = [](const char *name, uint64_t value) { return name + (value == UINT64_MAX ? "infinite" : std::to_string(value)); };
  std::string lines = std::to_string(germkit_point_count(point_)) + " " + taken(germkit_point_complex_type(point_)).value_or("unclassified");
  lines += " " + printedPlace() + fact("\n    multiplicity ", germkit_point_multiplicity(point_)) + fact(", corank ", germkit_point_corank(point_));
  lines += fact(", Milnor number ", germkit_point_milnor_number(point_)) + fact(", Tjurina number ", germkit_point_tjurina_number(point_));
  if (isOfCurve()) lines += fact(", delta ", germkit_point_delta(point_)) + fact(", branches ", germkit_point_branches(point_));
  for (size_t index = 0; index < germkit_point_real_count(point_); index++) lines += "\n    real " + realPoint(index).printed();
  return lines;
}

Value SingularPoint::constant(const germkit_polynomial *numerator, const germkit_polynomial *denominator) const {
  return makePoly(p_NSet(quotientFromCore(numerator, denominator, ring_.place()), ring_), ring_);
}

Value SingularPoint::coordinatesOver(const germkit_polynomial *denominator) const {
  std::vector<Value> entries;
  for (size_t index = 0; index < coordinateCount(); index++) entries.push_back(constant(germkit_point_coordinate(point_, index), denominator));
  return listOf(entries);
}

Value SingularPoint::realPoints() const {
  const int type = recordType(REAL_POINT);
  std::vector<Value> entries;
  for (size_t index = 0; index < germkit_point_real_count(point_); index++) {
    entries.push_back(recordValue(type, std::make_shared<RealPoint>(realPoint(index))));
  }
  return listOf(entries);
}

std::optional<Value> SingularPoint::member(const std::string &name) const {
  const germkit_polynomial *denominator = germkit_point_denominator(point_), *value = germkit_point_value(point_);
  if (name == "count") return integer(germkit_point_count(point_));
  if (name == "singularityType") return text(taken(germkit_point_complex_type(point_)).value_or("").c_str());
  if (name == "milnorNumber") return codimension(germkit_point_milnor_number(point_));
  if (name == "tjurinaNumber") return integer(germkit_point_tjurina_number(point_));
  if (name == "order") return integer(germkit_point_multiplicity(point_));
  if (name == "corank") return integer(germkit_point_corank(point_));
  if (name == "delta" && isOfCurve()) return integer(germkit_point_delta(point_));
  if (name == "branches" && isOfCurve()) return integer(germkit_point_branches(point_));
  if (name == "coordinates") return coordinatesOver(denominator);
  if (name == "numerators") return coordinatesOver(nullptr);
  if (name == "commonDenominator") return constant(denominator, nullptr);
  if (name == "criticalValue" && value != nullptr) return constant(value, denominator);
  if (name == "realPoints") return realPoints();
  return std::nullopt;
}

} // namespace germkit
