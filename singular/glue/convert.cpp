#include "convert.h"

#include <algorithm>
#include <climits>
#include <cmath>

namespace germkit {
namespace {

static_assert(sizeof(mp_limb_t) == sizeof(uint64_t) && sizeof(long) == sizeof(int64_t), "the glue needs a 64-bit system");

void addTerm(germkit_builder *builder, const uint32_t *exponents, number value) {
  if (SR_HDL(value) & SR_INT) {
    checked(germkit_builder_add, builder, exponents, SR_TO_INT(value), 1);
    return;
  }
  const uint64_t one = 1;
  const bool isWhole = value->s == 3;
  const auto words = [](mpz_srcptr part) { return reinterpret_cast<const uint64_t *>(mpz_limbs_read(part)); };
  checked(germkit_builder_add_words, builder, exponents, mpz_sgn(value->z) < 0, words(value->z), mpz_size(value->z),
          isWhole ? &one : words(value->n), isWhole ? 1 : mpz_size(value->n));
}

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

// `value` times a power of the generator of the coefficient field.
number coefficient(const germkit_rational *value, uint32_t power, ring target) {
  if (rField_is_Q(target)) return rational(value, target->cf);
  const ring generator = target->cf->extRing;
  poly term = p_NSet(rational(value, generator->cf), generator);
  if (term != nullptr) {
    p_SetExp(term, 1, power, generator);
    p_Setm(term, generator);
  }
  return reinterpret_cast<number>(term);
}

// The first `variables` of `f` go to those of `target`, and the next to the generator of its field.
poly build(const germkit_polynomial *f, int variables, ring target) {
  poly sum = nullptr;
  for (size_t index = germkit_polynomial_term_count(f); index-- > 0;) {
    poly term = p_Init(target);
    const uint32_t power = germkit_polynomial_exponent(f, index, variables);
    pSetCoeff0(term, coefficient(germkit_polynomial_coefficient(f, index), power, target));
    for (int variable = 0; variable < std::min<int>(variables, rVar(target)); variable++) {
      p_SetExp(term, variable + 1, germkit_polynomial_exponent(f, index, variable), target);
    }
    p_Setm(term, target);
    pNext(term) = sum;
    sum = term;
  }
  return p_SortAdd(sum, target);
}

ring newRing(coeffs field, std::vector<char *> names, rRingOrder_t order, unsigned long largestExponent) {
  const int blocks = 3, count = static_cast<int>(names.size());
  auto *orders = static_cast<rRingOrder_t *>(omAlloc0(blocks * sizeof(rRingOrder_t)));
  auto *first = static_cast<int *>(omAlloc0(blocks * sizeof(int)));
  auto *last = static_cast<int *>(omAlloc0(blocks * sizeof(int)));
  orders[0] = order;
  orders[1] = ringorder_C;
  first[0] = 1;
  last[0] = count;
  return rDefault(field, count, names.data(), blocks, orders, first, last, nullptr, largestExponent);
}

// `a`, unless a variable has that name.
std::string generatorName(ring home) {
  for (int attempt = 0;; attempt++) {
    const std::string name = attempt < 26 ? std::string(1, static_cast<char>('a' + attempt)) : "a(" + std::to_string(attempt) + ")";
    if (std::none_of(home->names, home->names + rVar(home), [&](const char *taken) { return name == taken; })) return name;
  }
}

coeffs numberField(const germkit_polynomial *minimal, ring home) {
  std::string name = generatorName(home);
  char *names[] = {name.data()};
  AlgExtInfo description;
  description.r = rDefault(nCopyCoeff(home->cf), 1, names);
  description.r->qideal = idInit(1, 1);
  description.r->qideal->m[0] = fromCore(minimal, description.r);
  const coeffs field = nInitChar(n_algExt, &description);
  // A new field takes a reference of its own to the ring; one that existed has deleted the ring instead.
  if (field->extRing == description.r) rDecRefCnt(description.r);
  return field;
}

} // namespace

Value integer(uint64_t value) {
  if (value <= INT_MAX) return {INT_CMD, reinterpret_cast<void *>(value)};
  return {BIGINT_CMD, n_Init(static_cast<long>(value), coeffs_BIGINT)};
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

bool isOverRationals(ring home) { return rField_is_Q(home); }

Owned<germkit_polynomial> toCore(poly f, ring home) {
  if (!isOverRationals(home)) refuse("the ground field must be Q, the rational numbers");
  germkit_builder *builder = nullptr;
  checked(germkit_builder_new, rVar(home), &builder);
  Owned<germkit_builder> owner(builder);
  std::vector<uint32_t> exponents(rVar(home));
  for (poly term = f; term != nullptr; term = pNext(term)) {
    for (int variable = 0; variable < rVar(home); variable++) {
      exponents[variable] = static_cast<uint32_t>(std::min<unsigned long>(p_GetExp(term, variable + 1, home), UINT32_MAX));
    }
    addTerm(builder, exponents.data(), pGetCoeff(term));
  }
  germkit_polynomial *result = nullptr;
  checked(germkit_builder_finish, builder, &result);
  return Owned<germkit_polynomial>(result);
}

void checkFits(const germkit_polynomial *f, ring target) {
  for (size_t index = 0; index < germkit_polynomial_term_count(f); index++) {
    for (int variable = 0; variable < rVar(target); variable++) {
      const uint32_t exponent = germkit_polynomial_exponent(f, index, variable);
      if (exponent > target->bitmask) {
        refuse("the result has the exponent " + std::to_string(exponent) + ", too large for this ring; raise its bound with the order L(...)");
      }
    }
  }
}

poly fromCore(const germkit_polynomial *f, ring target) { return build(f, rVar(target), target); }

poly fromCoreOverField(const germkit_polynomial *f, ring target) { return build(f, 2, target); }

number numberFromCore(const germkit_polynomial *f, ring target) {
  if (!rField_is_Q(target)) return reinterpret_cast<number>(fromCore(f, target->cf->extRing));
  const germkit_rational *constant = germkit_polynomial_coefficient(f, 0);
  return constant == nullptr ? n_Init(0, target->cf) : rational(constant, target->cf);
}

number numberFromCore(const germkit_rational *value, ring target) { return coefficient(value, 0, target); }

RingReference::RingReference(ring home, const germkit_polynomial *minimal) {
  ring_ = minimal == nullptr ? rIncRefCnt(home)
                             : newRing(numberField(minimal, home), {home->names[0], home->names[1]}, ringorder_ds, home->bitmask);
}

RingReference::RingReference(ring model, std::vector<char *> names)
    : ring_(newRing(nCopyCoeff(model->cf), names, ringorder_ds, model->bitmask)) {}

} // namespace germkit
