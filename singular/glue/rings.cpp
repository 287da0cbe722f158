#include "rings.h"

#include <algorithm>
#include <climits>

#include "ground.h"

namespace germkit {
namespace {

// In a ring over a larger field than the germ's, the number that the germ's generator became.
constexpr char OLD_GENERATOR[] = "oldGenerator";

ring newRing(coeffs field, std::vector<std::string> names, unsigned long largestExponent) {
  const int blocks = 3, count = static_cast<int>(names.size());
  auto *orders = static_cast<rRingOrder_t *>(omAlloc0(blocks * sizeof(rRingOrder_t)));
  auto *first = static_cast<int *>(omAlloc0(blocks * sizeof(int)));
  auto *last = static_cast<int *>(omAlloc0(blocks * sizeof(int)));
  orders[0] = ringorder_ds;
  orders[1] = ringorder_C;
  first[0] = 1;
  last[0] = count;
  std::vector<char *> pointers;
  for (std::string &name : names) pointers.push_back(name.data());
  return rDefault(field, count, pointers.data(), blocks, orders, first, last, nullptr, largestExponent);
}

coeffs extensionField(int characteristic, const germkit_polynomial *minimal, std::string name) {
  char *names[] = {name.data()};
  AlgExtInfo description;
  description.r = rDefault(nInitChar(characteristic == 0 ? n_Q : n_Zp, reinterpret_cast<void *>(long{characteristic})), 1, names);
  description.r->qideal = idInit(1, 1);
  description.r->qideal->m[0] = fromCore(minimal, {description.r, {1}, 1});
  const coeffs field = nInitChar(n_algExt, &description);
  // A new field takes a reference of its own to the ring; one that existed has deleted the ring instead.
  if (field->extRing == description.r) rDecRefCnt(description.r);
  return field;
}

// Whether `f`, a polynomial in one variable, is that variable.
bool isVariable(const germkit_polynomial *f) {
  int64_t numerator = 0, denominator = 0;
  germkit_rational_to_int64(germkit_polynomial_coefficient(f, 0), &numerator, &denominator);
  return germkit_polynomial_term_count(f) == 1 && germkit_polynomial_exponent(f, 0, 0) == 1 && numerator == 1 && denominator == 1;
}

// Whether the field that `minimal` defines is larger than that of the germ.
bool isLarger(const germkit_polynomial *minimal, const germkit_polynomial *generator) { return minimal != nullptr && !isVariable(generator); }

void defineOldGenerator(number value, ring target) {
  IDNUMBER(enterid(OLD_GENERATOR, 0, NUMBER_CMD, &target->idroot, FALSE, FALSE)) = value;
}

} // namespace

std::string unusedName(char first, ring home, const std::vector<std::string> &others) {
  for (int attempt = 0;; attempt++) {
    const int letter = first + attempt;
    const std::string name = letter <= 'z' ? std::string(1, static_cast<char>(letter)) : first + ("(" + std::to_string(attempt) + ")");
    const auto isAmong = [&](auto names, size_t count) { return std::find(names, names + count, name) != names + count; };
    if (!isAmong(home->names, rVar(home)) && !isAmong(rParameter(home), rPar(home)) && !isAmong(others.data(), others.size())) return name;
  }
}

void ResultRing::createOver(ring home, const std::vector<std::string> &names, const germkit_polynomial *minimal,
                            const germkit_polynomial *generator, unsigned long largestExponent) {
  const bool extends = isLarger(minimal, generator);
  const coeffs field = extends ? extensionField(characteristicOf(home->cf), minimal, unusedName('a', home, names)) : nCopyCoeff(home->cf);
  place_ = {newRing(field, names, largestExponent), firstVariables(static_cast<int>(names.size())), 1};
  if (extends && generator != nullptr) defineOldGenerator(numberFromCore(generator, place_), place_.target);
}

ResultRing::ResultRing(const Placement &germ, const germkit_polynomial *minimal, const germkit_polynomial *generator) : place_(germ) {
  const ring home = germ.target;
  if (!isLarger(minimal, generator)) {
    rIncRefCnt(home);
    return;
  }
  std::vector<std::string> names;
  for (int variable : germ.variables) names.push_back(home->names[variable - 1]);
  createOver(home, names, minimal, generator, home->bitmask);
}

ResultRing::ResultRing(ring home, const std::vector<std::string> &names, const germkit_polynomial *minimal, const germkit_polynomial *generator) {
  createOver(home, names, minimal, generator, INT_MAX);
}

ResultRing::ResultRing(const Placement &earlier) : place_(earlier) { place_.target = rCopy(earlier.target); }

ResultRing::ResultRing(ring model, const std::vector<std::string> &names) : place_{model, {}, 1} {
  if (static_cast<int>(names.size()) <= rVar(model)) {
    rIncRefCnt(model);
    return;
  }
  place_.target = newRing(nCopyCoeff(model->cf), names, model->bitmask);
  const idhdl old = model->idroot == nullptr ? nullptr : model->idroot->get(OLD_GENERATOR, 0);
  if (old != nullptr && IDTYP(old) == NUMBER_CMD) defineOldGenerator(n_Copy(IDNUMBER(old), model->cf), place_.target);
}

} // namespace germkit
