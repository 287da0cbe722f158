#include "points.h"

#include "answer.h"
#include "arguments.h"
#include "singular_point.h"

namespace germkit {
namespace {

constexpr size_t CALLING_THREAD_ONLY = 1;

uint32_t flagsIn(const Options &options) {
  if (!options.hasOnly({"projective", "critical"})) refuse("the only options are \"projective\", \"critical\" and a last list(low, high)");
  return (options.has("projective") ? GERMKIT_POINTS_PROJECTIVE : 0) | (options.has("critical") ? GERMKIT_POINTS_CRITICAL : 0);
}

const SingularPoint &pointIn(leftv argument) { return static_cast<const SingularPoint &>(recordIn(argument, SINGULAR_POINT)); }

} // namespace

Value declarePointTypes(leftv) {
  declareRecordType(SINGULAR_POINT);
  declareRecordType(REAL_POINT);
  declareRecordType(ANSWER_TYPE);
  return {NONE, nullptr};
}

Value findPoints(leftv arguments) {
  const GermArgument given(arguments);
  const Options options = optionsIn(arguments->next);
  const uint32_t flags = flagsIn(options) | GERMKIT_POINTS_PROVE;
  if (options.has("projective")) checkStandardGrading(given.home);
  const int type = recordType(SINGULAR_POINT);
  const Coefficients coefficients = options.root ? fieldWithRoot({given.f}, given.home, options.root) : wholeField({given.f}, given.home);
  const Input input = inAllVariables(given.f, given.home, coefficients, true);
  const std::shared_ptr<const PointSearch> search(
      new PointSearch{handle<germkit_points>(germkit_singular_points, input.f.get(), flags, CALLING_THREAD_ONLY),
                      ResultRing(input.place, nullptr, nullptr), options.has("projective")});
  std::vector<Value> points;
  for (size_t index = 0; index < germkit_points_set_count(search->found.get()); index++) {
    points.push_back(recordValue(type, std::make_shared<SingularPoint>(search, index)));
  }
  return listOf(points);
}

Value germOfPoint(leftv argument) { return pointIn(argument).germ(); }

Value idealOfPoint(leftv argument) { return pointIn(argument).primeIdeal(); }

Value genusOfCurve(leftv argument) {
  const GermArgument given(argument);
  const Input curve = inUsedVariables(given.f, given.home, leastField({given.f}, given.home));
  return signedInteger(value<int64_t>(germkit_curve_genus, curve.f.get()));
}

} // namespace germkit
