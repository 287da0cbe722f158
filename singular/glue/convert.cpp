#include "convert.h"

#include <algorithm>
#include <climits>
#include <cmath>

namespace germkit {
namespace {

number wholeNumber(size_t (*read)(const germkit_rational *, uint64_t *, size_t), const germkit_rational *value, int sign,
                   coeffs rationals) {
  std::vector<uint64_t> words(read(value, nullptr, 0));
  read(value, words.data(), words.size());
  mpz_t view;
  mpz_roinit_n(view, reinterpret_cast<const mp_limb_t *>(words.data()), sign * static_cast<mp_size_t>(words.size()));
  return n_InitMPZ(view, rationals);
}

number rational(const germkit_rational *value, coeffs rationals) {
  int64_t numerator, denominator;
  const bool isSmall = germkit_rational_to_int64(value, &numerator, &denominator);
  if (isSmall && denominator == 1) return n_Init(numerator, rationals);
  number top = isSmall ? n_Init(numerator, rationals)
                       : wholeNumber(germkit_rational_numerator, value, germkit_rational_sign(value), rationals);
  number bottom = isSmall ? n_Init(denominator, rationals) : wholeNumber(germkit_rational_denominator, value, 1, rationals);
  number quotient = n_Div(top, bottom, rationals);
  n_Normalize(quotient, rationals);
  n_Delete(&top, rationals);
  n_Delete(&bottom, rationals);
  return quotient;
}

// `value` times a power of a parameter.
number coefficient(const germkit_rational *value, int parameter, uint32_t power, coeffs field) {
  if (nCoeff_is_Q(field) || nCoeff_is_Zp(field)) return rational(value, field);
  if (nCoeff_is_GF(field)) {
    // Its numbers own no memory.
    number factor;
    n_Power(n_Param(1, field), static_cast<int>(power), &factor, field);
    return n_Mult(rational(value, field), factor, field);
  }
  const ring parameters = field->extRing;
  poly term = p_NSet(rational(value, parameters->cf), parameters);
  if (term == nullptr) return n_Init(0, field);
  p_SetExp(term, parameter, power, parameters);
  p_Setm(term, parameters);
  return nCoeff_is_algExt(field) ? reinterpret_cast<number>(term) : ntInit(term, field);
}

// An equation with a parameter still has its variable `a`, and the parameter follows that.
size_t generatorIndex(const germkit_polynomial *f, const Placement &place) {
  return hasParameter(f) ? germkit_polynomial_variable_count(f) : place.variables.size();
}

Owned<germkit_polynomial> denominatorOf(const germkit_polynomial *f) { return made<germkit_polynomial>(germkit_polynomial_denominator, f); }

Placement constantsOf(const Placement &place) { return {place.target, {}, place.parameter}; }

void checkExponents(const germkit_polynomial *f, size_t variable, ring target, const char *advice) {
  for (size_t index = germkit_polynomial_term_count(f); index-- > 0;) {
    const uint32_t exponent = germkit_polynomial_exponent(f, index, variable);
    if (exponent > target->bitmask) refuse("the result has the exponent " + std::to_string(exponent) + ", too large for " + advice);
  }
}

poly sumOfTerms(const germkit_polynomial *f, const Placement &place) {
  const ring target = place.target;
  const size_t generator = generatorIndex(f, place);
  poly sum = nullptr;
  for (size_t index = germkit_polynomial_term_count(f); index-- > 0;) {
    poly term = p_Init(target);
    const uint32_t power = germkit_polynomial_exponent(f, index, generator);
    pSetCoeff0(term, coefficient(germkit_polynomial_coefficient(f, index), place.parameter, power, target->cf));
    for (size_t variable = 0; variable < place.variables.size(); variable++) {
      if (place.variables[variable] == SET_TO_ONE) continue;
      p_SetExp(term, place.variables[variable], germkit_polynomial_exponent(f, index, variable), target);
    }
    p_Setm(term, target);
    pNext(term) = sum;
    sum = term;
  }
  return p_SortAdd(sum, target);
}

} // namespace

Value integer(uint64_t value) {
  if (value <= INT_MAX) return {INT_CMD, reinterpret_cast<void *>(value)};
  mpz_t view;
  mpz_roinit_n(view, reinterpret_cast<const mp_limb_t *>(&value), 1);
  return {BIGINT_CMD, n_InitMPZ(view, coeffs_BIGINT)};
}

Value codimension(uint64_t value) { return value == UINT64_MAX ? signedInteger(-1) : integer(value); }

Value signedInteger(int64_t value) {
  if (value >= INT_MIN && value <= INT_MAX) return {INT_CMD, reinterpret_cast<void *>(value)};
  return {BIGINT_CMD, n_Init(value, coeffs_BIGINT)};
}

Value integers(const std::vector<uint64_t> &entries, int type) {
  const int count = static_cast<int>(entries.size());
  const int columns = type == INTMAT_CMD ? static_cast<int>(std::lround(std::sqrt(count))) : 1;
  if (*std::max_element(entries.begin(), entries.end()) <= INT_MAX) {
    auto *small = new intvec(count / columns, columns, 0);
    std::copy(entries.begin(), entries.end(), small->ivGetVec());
    return {type, small};
  }
  auto *large = type == INTMAT_CMD ? new bigintmat(columns, columns, coeffs_BIGINT) : new bigintmat(1, count, coeffs_BIGINT);
  for (int index = 0; index < count; index++) large->rawset(index, n_Init(static_cast<long>(entries[index]), coeffs_BIGINT));
  return {BIGINTMAT_CMD, large};
}

Value text(const char *value) { return {STRING_CMD, omStrDup(value)}; }

Value listOf(const std::vector<Value> &entries) {
  auto list = static_cast<lists>(omAllocBin(slists_bin));
  list->Init(static_cast<int>(entries.size()));
  for (size_t index = 0; index < entries.size(); index++) {
    list->m[index].rtyp = entries[index].type;
    list->m[index].data = entries[index].data;
  }
  return {LIST_CMD, list};
}

bool hasParameter(const germkit_polynomial *f) { return germkit_field_degree(germkit_polynomial_field(f)) == 0; }

void checkFits(const germkit_polynomial *f, const Placement &place) {
  for (size_t variable = 0; variable < place.variables.size(); variable++) {
    checkExponents(f, variable, place.target, "this ring; raise its bound with the order L(...)");
  }
  if (!hasParameter(f)) return;
  const char *advice = "a parameter of this ring; one with fewer parameters allows more";
  checkExponents(f, generatorIndex(f, place), place.target->cf->extRing, advice);
  checkExponents(denominatorOf(f).get(), 0, place.target->cf->extRing, advice);
}

poly fromCore(const germkit_polynomial *f, const Placement &place) {
  poly sum = sumOfTerms(f, place);
  if (sum == nullptr || !hasParameter(f)) return sum;
  number denominator = numberFromCore(denominatorOf(f).get(), place);
  sum = p_Div_nn(sum, denominator, place.target);
  n_Delete(&denominator, place.target->cf);
  p_Normalize(sum, place.target);
  return sum;
}

number numberFromCore(const germkit_polynomial *f, const Placement &place) {
  poly constant = fromCore(f, constantsOf(place));
  if (constant == nullptr) return n_Init(0, place.target->cf);
  const number value = pGetCoeff(constant);
  p_LmFree(constant, place.target);
  return value;
}

number quotientFromCore(const germkit_polynomial *f, const germkit_polynomial *denominator, const Placement &place) {
  number top = numberFromCore(f, place);
  if (denominator == nullptr) return top;
  const coeffs field = place.target->cf;
  number bottom = numberFromCore(denominator, place), quotient = n_Div(top, bottom, field);
  n_Normalize(quotient, field);
  n_Delete(&top, field);
  n_Delete(&bottom, field);
  return quotient;
}

number numberFromCore(const germkit_rational *value, ring target) { return coefficient(value, 1, 0, target->cf); }

Value generatorsOf(const germkit_ideal *source, const Placement &place) {
  return idealOf(germkit_ideal_generator_count(source), place, [&](size_t index) { return germkit_ideal_generator(source, index); });
}

} // namespace germkit
