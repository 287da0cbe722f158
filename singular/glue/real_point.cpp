#include "real_point.h"

namespace germkit {
namespace {

// All that `read` gives before its first null.
std::vector<std::string> textsOf(char *(*read)(const germkit_real_point *, size_t), const germkit_real_point *point) {
  std::vector<std::string> texts;
  while (const auto next = taken(read(point, texts.size()))) texts.push_back(*next);
  return texts;
}

Value listOfTexts(const std::vector<std::string> &texts) {
  std::vector<Value> entries;
  for (const std::string &entry : texts) entries.push_back(text(entry.c_str()));
  return listOf(entries);
}

std::string joined(const std::vector<std::string> &parts, const char *separator) {
  std::string whole;
  for (const std::string &part : parts) whole += (whole.empty() ? "" : separator) + part;
  return whole;
}

const char *nameOf(germkit_extremum extremum) {
  switch (extremum) {
  case GERMKIT_EXTREMUM_MINIMUM: return "minimum";
  case GERMKIT_EXTREMUM_MAXIMUM: return "maximum";
  case GERMKIT_EXTREMUM_SADDLE: return "saddle";
  default: return "";
  }
}

} // namespace

std::string tupleOf(const std::vector<std::string> &coordinates, bool isProjective) {
  return "(" + joined(coordinates, isProjective ? " : " : ", ") + ")";
}

RealPoint::RealPoint(const germkit_real_point *point, bool isProjective, bool isOfCurve)
    : isProjective_(isProjective), coordinates_(textsOf(germkit_real_point_coordinate, point)),
      interval_(textsOf(germkit_real_point_interval, point)), types_(textsOf(germkit_real_point_type, point)),
      criticalValue_(taken(germkit_real_point_value(point))), inertiaIndex_(germkit_real_point_inertia_index(point)),
      extremum_(nameOf(germkit_real_point_extremum(point))) {
  if (isOfCurve) branches_ = germkit_real_point_branches(point);
}

std::string RealPoint::printed() const {
  std::vector<std::string> facts;
  if (!types_.empty()) facts.push_back(joined(types_, " or "));
  facts.push_back("inertia index " + std::to_string(inertiaIndex_));
  if (criticalValue_) facts.push_back((extremum_.empty() ? "" : extremum_ + " with ") + "value " + *criticalValue_);
  else if (branches_) facts.push_back(std::to_string(*branches_) + (*branches_ == 1 ? " real branch" : " real branches"));
  return tupleOf(coordinates_, isProjective_) + ": " + joined(facts, ", ");
}

std::optional<Value> RealPoint::member(const std::string &name) const {
  if (name == "coordinates") return listOfTexts(coordinates_);
  if (name == "rootInterval") return listOfTexts(interval_);
  if (name == "types") return listOfTexts(types_);
  if (name == "inertiaIndex") return integer(inertiaIndex_);
  if (name == "extremum") return text(extremum_.c_str());
  if (name == "realBranches" && branches_) return integer(*branches_);
  if (name == "criticalValue" && criticalValue_) return text(criticalValue_->c_str());
  return std::nullopt;
}

} // namespace germkit
