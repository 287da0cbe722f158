#include "ground.h"

#include <algorithm>
#include <numeric>

namespace germkit {
namespace {

static_assert(sizeof(mp_limb_t) == sizeof(uint64_t) && sizeof(long) == sizeof(int64_t), "the glue needs a 64-bit system");

class OwnedNumber {
public:
  OwnedNumber(number value, coeffs field) : value_(value), field_(field) { n_Normalize(value_, field_); }
  OwnedNumber(const OwnedNumber &) = delete;
  ~OwnedNumber() { n_Delete(&value_, field_); }
  operator number() const { return value_; }
  void multiplyBy(number factor) { n_InpMult(value_, factor, field_); }

private:
  number value_;
  coeffs field_;
};

// Of a number in an extension of Q, as a polynomial in the parameters.
poly numeratorOf(number value, coeffs field) {
  return nCoeff_is_algExt(field) ? reinterpret_cast<poly>(value) : reinterpret_cast<fraction>(value)->numerator;
}

// Null for 1.
poly denominatorOf(number value, coeffs field) {
  return nCoeff_is_algExt(field) ? nullptr : reinterpret_cast<fraction>(value)->denominator;
}

// The core refuses what does not fit.
uint32_t exponentOf(poly term, int variable, ring home) {
  return static_cast<uint32_t>(std::min<unsigned long>(p_GetExp(term, variable, home), UINT32_MAX));
}

// Hands the terms of one polynomial to the core.
class Builder {
public:
  Builder(ring home, const std::vector<int> &variables, const Coefficients &coefficients)
      : home_(home), variables_(variables), parameter_(coefficients.parameter), exponents_(variables.size() + 1) {
    builder_ = coefficients.field == nullptr
                   ? made<germkit_builder>(germkit_builder_new, variables.size())
                   : made<germkit_builder>(germkit_builder_new_over, coefficients.field.get(), variables.size());
  }

  void setNames() {
    std::vector<const char *> names;
    for (int variable : variables_) names.push_back(home_->names[variable - 1]);
    checked(germkit_builder_set_names, builder_.get(), names.data());
  }

  // For the numbers that are added next; at first it is 1.
  void setMonomial(poly term) {
    for (size_t index = 0; index < variables_.size(); index++) exponents_[index] = exponentOf(term, variables_[index], home_);
  }

  // No parameter may occur in the denominator.
  void add(number value) {
    if (rField_is_Q(home_) || rField_is_Zp(home_)) addPrime(value, home_->cf);
    else if (rField_is_GF(home_)) addPowerOfGenerator(value);
    else if (rField_is_Z(home_)) addInteger(value);
    else addPolynomial(numeratorOf(value, home_->cf), denominatorOf(value, home_->cf), home_->cf->extRing);
  }

  Owned<germkit_polynomial> finish() { return made<germkit_polynomial>(germkit_builder_finish, builder_.get()); }

private:
  void addWords(mpz_srcptr numerator, mpz_srcptr denominator) {
    const uint64_t one = 1;
    const auto words = [](mpz_srcptr part) { return reinterpret_cast<const uint64_t *>(mpz_limbs_read(part)); };
    checked(germkit_builder_add_words, builder_.get(), exponents_.data(), mpz_sgn(numerator) < 0, words(numerator), mpz_size(numerator),
            denominator == nullptr ? &one : words(denominator), denominator == nullptr ? 1 : mpz_size(denominator));
  }

  void addRational(number value) {
    if (SR_HDL(value) & SR_INT) checked(germkit_builder_add, builder_.get(), exponents_.data(), SR_TO_INT(value), 1);
    else addWords(value->z, value->s == 3 ? nullptr : value->n);
  }

  // A number of Q, or of a prime field.
  void addPrime(number value, coeffs field) {
    if (nCoeff_is_Q(field)) addRational(value);
    else checked(germkit_builder_add, builder_.get(), exponents_.data(), n_Int(value, field), 1);
  }

  // Singular keeps the numbers of its tabled fields as logarithms.
  void addPowerOfGenerator(number value) {
    exponents_.back() = static_cast<uint32_t>(reinterpret_cast<long>(value));
    checked(germkit_builder_add, builder_.get(), exponents_.data(), 1, 1);
  }

  void addInteger(number value) {
    mpz_t whole;
    n_MPZ(whole, value, home_->cf);
    const std::unique_ptr<__mpz_struct, void (*)(mpz_ptr)> owner(whole, mpz_clear);
    addWords(whole, nullptr);
  }

  void addPolynomial(poly terms, poly divisor, ring parameters) {
    if (!p_IsConstant(divisor, parameters)) throw Failure{GERMKIT_INTERNAL, "internal error: a denominator did not cancel"};
    for (; terms != nullptr; terms = pNext(terms)) {
      exponents_.back() = exponentOf(terms, parameter_, parameters);
      if (divisor == nullptr) addPrime(pGetCoeff(terms), parameters->cf);
      else addRational(OwnedNumber(n_Div(pGetCoeff(terms), pGetCoeff(divisor), parameters->cf), parameters->cf));
    }
  }

  ring home_;
  const std::vector<int> &variables_;
  int parameter_;
  std::vector<uint32_t> exponents_;
  Owned<germkit_builder> builder_;
};

// The core takes terms that are polynomials in the parameter, and then one denominator for them all.
Owned<germkit_polynomial> overOneDenominator(poly f, ring home, Builder &builder) {
  const coeffs field = home->cf;
  OwnedNumber common(n_Init(1, field), field);
  for (poly term = f; term != nullptr; term = pNext(term)) {
    const OwnedNumber product(n_Mult(common, pGetCoeff(term), field), field);
    number borrowed = product;
    common.multiplyBy(OwnedNumber(n_GetDenom(borrowed, field), field));
  }
  builder.add(common);
  const Owned<germkit_polynomial> denominator = builder.finish();
  for (poly term = f; term != nullptr; term = pNext(term)) {
    builder.setMonomial(term);
    builder.add(OwnedNumber(n_Mult(common, pGetCoeff(term), field), field));
  }
  return made<germkit_polynomial>(germkit_polynomial_divided_by, builder.finish().get(), denominator.get());
}

Coefficients primeField(ring home) {
  const int p = characteristicOf(home->cf);
  return {p == 0 ? nullptr : made<germkit_field>(germkit_field_prime, static_cast<uint64_t>(p))};
}

// That of the generator of a tabled field, as the product over its conjugates. The numbers own no memory.
Owned<germkit_polynomial> polynomialOfTable(ring home) {
  const coeffs field = home->cf;
  std::vector<number> product{n_Init(1, field)};
  number root = n_Param(1, field);
  for (int order = field->m_nfCharQ; order > 1; order /= characteristicOf(field)) {
    product.insert(product.begin(), n_Init(0, field));
    for (size_t power = 0; power + 1 < product.size(); power++) product[power] = n_Sub(product[power], n_Mult(root, product[power + 1], field), field);
    n_Power(root, characteristicOf(field), &root, field);
  }
  const auto builder = made<germkit_builder>(germkit_builder_new_over, primeField(home).field.get(), size_t{1});
  checked(germkit_builder_set_names, builder.get(), rParameter(home));
  for (uint32_t power = 0; power < product.size(); power++) {
    long residue = 0;
    while (!n_Equal(n_Init(residue, field), product[power], field)) residue++;
    checked(germkit_builder_add, builder.get(), &power, residue, 1);
  }
  return made<germkit_polynomial>(germkit_builder_finish, builder.get());
}

Coefficients fieldOfMinpoly(ring home) {
  const ring generator = home->cf->extRing;
  const auto minimal = rField_is_GF(home) ? polynomialOfTable(home) : toCore(generator->qideal->m[0], generator, firstVariables(1), primeField(home), true);
  try {
    return {handle<germkit_field>(germkit_field_new, minimal.get())};
  } catch (const Failure &failure) {
    if (failure.status != GERMKIT_INVALID_ARGUMENT) throw;
    refuse("the minpoly defines no field: " + failure.message);
  }
}

} // namespace

int characteristicOf(coeffs field) { return nCoeff_is_GF(field) ? field->m_nfCharP : n_GetChar(field); }

Ground groundOf(ring home) {
  if (rField_is_Q(home)) return Ground::Rationals;
  if (rField_is_Z(home)) return Ground::Integers;
  const ring parameters = nCoeff_is_Extension(home->cf) ? home->cf->extRing : nullptr;
  if (rField_is_Zp(home) || rField_is_GF(home) || (nCoeff_is_algExt(home->cf) && rField_is_Zp(parameters))) return Ground::Finite;
  if (parameters == nullptr || !rField_is_Q(parameters)) return Ground::Other;
  if (nCoeff_is_transExt(home->cf)) return Ground::Parameters;
  return nCoeff_is_algExt(home->cf) && rVar(parameters) == 1 ? Ground::NumberField : Ground::Other;
}

bool occursIn(poly f, int variable, ring home) {
  while (f != nullptr && p_GetExp(f, variable, home) == 0) f = pNext(f);
  return f != nullptr;
}

std::vector<int> parametersIn(const std::vector<poly> &polynomials, ring home) {
  const Ground ground = groundOf(home);
  if (ground != Ground::NumberField && ground != Ground::Parameters) return {};
  const ring parameters = home->cf->extRing;
  std::vector<int> found;
  for (poly f : polynomials) {
    if (ground == Ground::Parameters) p_Normalize(f, home);
    for (; f != nullptr; f = pNext(f)) {
      for (int parameter = 1; parameter <= rVar(parameters); parameter++) {
        const bool occurs = occursIn(numeratorOf(pGetCoeff(f), home->cf), parameter, parameters) ||
                            occursIn(denominatorOf(pGetCoeff(f), home->cf), parameter, parameters);
        if (occurs && std::count(found.begin(), found.end(), parameter) == 0) found.push_back(parameter);
      }
    }
  }
  std::sort(found.begin(), found.end());
  return found;
}

Coefficients leastField(const std::vector<poly> &polynomials, ring home) {
  if (groundOf(home) == Ground::Finite) return rField_is_Zp(home) ? primeField(home) : fieldOfMinpoly(home);
  const std::vector<int> used = parametersIn(polynomials, home);
  if (used.empty()) return {};
  if (groundOf(home) == Ground::NumberField) return fieldOfMinpoly(home);
  std::string names;
  for (int parameter : used) names += (names.empty() ? "" : ", ") + std::string(rParameter(home)[parameter - 1]);
  if (used.size() > 1) refuse("the coefficients have several parameters (" + names + "), and germkit takes at most one");
  return {made<germkit_field>(germkit_field_with_parameter, names.c_str()), used[0]};
}

Coefficients wholeField(const std::vector<poly> &polynomials, ring home) {
  return groundOf(home) == Ground::NumberField ? fieldOfMinpoly(home) : leastField(polynomials, home);
}

Coefficients fieldWithRoot(const std::vector<poly> &polynomials, ring home, const std::optional<Interval> &around) {
  if (!around || groundOf(home) != Ground::NumberField) return leastField(polynomials, home);
  const Coefficients whole = fieldOfMinpoly(home);
  try {
    return {made<germkit_field>(germkit_field_with_root_between, whole.field.get(), around->lower.c_str(), around->upper.c_str())};
  } catch (const Failure &failure) {
    if (failure.status != GERMKIT_SYNTAX) throw;
    refuse("the ends of list(low, high) must be rational numbers");
  }
}

bool isOrdered(const Coefficients &coefficients) {
  if (coefficients.field == nullptr) return true;
  return Owned<char>(germkit_field_root_interval(coefficients.field.get(), 0)) != nullptr;
}

void checkRootIsChosen(const Coefficients &coefficients) {
  const germkit_field *field = coefficients.field.get();
  if (germkit_field_degree(field) == 0 || isOrdered(coefficients)) return;
  const size_t count = value<size_t>(germkit_field_real_root_count, field);
  if (count == 0) refuse("the field is not real: the minpoly has no real root");
  refuse("the root is ambiguous: the minpoly has " + std::to_string(count) + " real roots; choose one with a last argument list(low, high)");
}

std::vector<int> firstVariables(int count) {
  std::vector<int> variables(count);
  std::iota(variables.begin(), variables.end(), 1);
  return variables;
}

Owned<germkit_polynomial> toCore(poly f, ring home, const std::vector<int> &variables, const Coefficients &coefficients, bool isNamed) {
  Builder builder(home, variables, coefficients);
  if (isNamed) builder.setNames();
  if (coefficients.field != nullptr && groundOf(home) == Ground::Parameters) return overOneDenominator(f, home, builder);
  for (poly term = f; term != nullptr; term = pNext(term)) {
    builder.setMonomial(term);
    builder.add(pGetCoeff(term));
  }
  return builder.finish();
}

} // namespace germkit
