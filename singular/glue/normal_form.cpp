#include "normal_form.h"

#include <algorithm>
#include <map>

#include "ground.h"
#include "newstruct.h"
#include "rings.h"

namespace germkit {
namespace {

long intAt(Value object, int index) { return reinterpret_cast<long>(slot(object, index)->data); }

// The old content must hold no terms.
void set(Value object, int index, Value content) {
  slot(object, index)->CleanUp();
  slot(object, index)->rtyp = content.type;
  slot(object, index)->data = content.data;
}

Value reference(ring home) { return {RING_CMD, rIncRefCnt(home)}; }

void setEquation(Value form, poly equation, Value parameters, ring target) {
  set(form, EQUATION, makePoly(equation, target));
  set(form, PARAMETERS_RING, reference(target));
  set(form, PARAMETERS, parameters);
}

// `sign` times a power of one variable.
poly power(int sign, int variable, long exponent, ring target) {
  poly term = p_ISet(sign, target);
  p_SetExp(term, variable, exponent, target);
  p_Setm(term, target);
  return term;
}

poly termOfModulus(const germkit_classification *classification, size_t index, size_t modulus, const Placement &place) {
  poly term = p_NSet(numberFromCore(germkit_classification_modulus(classification, index, modulus), place), place.target);
  if (term == nullptr) return nullptr;
  for (size_t axis = 0; axis < place.variables.size(); axis++) {
    p_SetExp(term, place.variables[axis], germkit_classification_modulus_exponent(classification, index, modulus, axis), place.target);
  }
  p_Setm(term, place.target);
  return term;
}

// The variables of an equation are the first of the germ, as far as it has them, and then `a`.
Placement placeOfEquation(const germkit_polynomial *equation, const Placement &germ) {
  const size_t count = std::min(germkit_polynomial_variable_count(equation) - 1, germ.variables.size());
  return {germ.target, firstVariables(static_cast<int>(count)), germ.parameter};
}

// For each modulus its term, and over the reals its interval.
Value parameters(const germkit_classification *classification, size_t index, const Placement &place) {
  const ring target = place.target;
  std::vector<Value> entries;
  for (size_t modulus = 0; modulus < germkit_classification_modality(classification); modulus++) {
    std::vector<Value> entry{{POLY_CMD, termOfModulus(classification, index, modulus, place)}};
    const auto end = [&](size_t which) { return germkit_classification_interval(classification, index, which); };
    if (end(0) != nullptr) {
      entry.push_back(listOf({{NUMBER_CMD, numberFromCore(end(0), target)}, {NUMBER_CMD, numberFromCore(end(1), target)}}));
    }
    entries.push_back(listOf(entry));
  }
  return listOf(entries);
}

// The same terms in a ring with the same coefficients and at least as many variables.
poly copyInto(poly f, ring source, ring target) {
  poly sum = nullptr;
  for (; f != nullptr; f = pNext(f)) {
    poly term = p_NSet(n_Copy(pGetCoeff(f), source->cf), target);
    for (int variable = 1; variable <= rVar(source); variable++) p_SetExp(term, variable, p_GetExp(f, variable, source), target);
    p_Setm(term, target);
    sum = p_Add_q(sum, term, target);
  }
  return sum;
}

// Refuses what `copyInto` cannot copy: anything else may depend on a ring.
void checkParameters(leftv entry, bool isInSource) {
  if (entry->rtyp == LIST_CMD) {
    auto list = static_cast<lists>(entry->data);
    for (int index = 0; index <= list->nr; index++) checkParameters(&list->m[index], isInSource);
  } else if (entry->rtyp == POLY_CMD || entry->rtyp == NUMBER_CMD) {
    if (!isInSource) refuse("the parameters are not in the ring of the equation");
  } else if (entry->rtyp != INT_CMD && entry->rtyp != BIGINT_CMD && entry->rtyp != STRING_CMD) {
    refuse(std::string("the member parameters must hold polynomials and numbers, not ") + Tok2Cmdname(entry->rtyp));
  }
}

Value copyInto(leftv entry, ring source, ring target) {
  if (entry->rtyp == POLY_CMD) return {POLY_CMD, copyInto(static_cast<poly>(entry->data), source, target)};
  if (entry->rtyp == NUMBER_CMD) return {NUMBER_CMD, n_Copy(static_cast<number>(entry->data), source->cf)};
  sleftv copy;
  if (entry->rtyp != LIST_CMD) return copy.Copy(entry), Value{copy.rtyp, copy.data};
  std::vector<Value> entries;
  auto list = static_cast<lists>(entry->data);
  for (int index = 0; index <= list->nr; index++) entries.push_back(copyInto(&list->m[index], source, target));
  return listOf(entries);
}

} // namespace

Germ contentOfPoly(leftv argument) {
  if (!isCalled(Newstruct::Poly, argument)) return {nullptr, nullptr};
  const Value object = checkedInstance(Newstruct::Poly, argument);
  const auto f = static_cast<poly>(slot(object, POLY_VALUE)->data);
  const auto home = static_cast<ring>(slot(object, f == nullptr ? POLY_IN : POLY_VALUE_RING)->data);
  if (home == nullptr) refuse("the Poly has no value");
  return {f, home};
}

Value makePoly(poly f, ring home) {
  const Value object = instance(Newstruct::Poly);
  set(object, POLY_IN, reference(home));
  set(object, POLY_VALUE_RING, reference(home));
  slot(object, POLY_VALUE)->data = f;
  return object;
}

std::vector<Value> normalFormEquations(const germkit_classification *classification, const Placement &germ, bool isReal) {
  const ring home = germ.target;
  const size_t count = germkit_classification_equation_count(classification);
  const uint64_t milnorNumber = germkit_classification_milnor_number(classification);
  const Placement place = placeOfEquation(germkit_classification_equation(classification, 0), germ);
  for (size_t index = 0; index < count; index++) checkFits(germkit_classification_equation(classification, index), place);
  std::vector<Value> forms;
  // Real equations often have conjugate moduli. These are the rings so far by their minimal polynomials; the forms keep them alive.
  std::map<std::string, Placement> earlier;
  for (size_t index = 0; index < count; index++) {
    const Value form = instance(Newstruct::NormalFormEquation);
    const germkit_polynomial *minimal = germkit_classification_minimal_polynomial(classification, index);
    const auto key = isReal && count > 1 && minimal != nullptr ? taken(germkit_polynomial_text(minimal)) : std::nullopt;
    const ResultRing target = key && earlier.count(*key) ? ResultRing(earlier.at(*key))
                                                         : ResultRing(place, minimal, germkit_classification_generator(classification, index));
    if (key) earlier.emplace(*key, target.place());
    // The complex x^2 + y^(k+1) needs a second variable.
    poly equation = rVar(home) == 1 && !isReal ? power(1, 1, milnorNumber + 1, target)
                                               : fromCore(germkit_classification_equation(classification, index), target.place());
    setEquation(form, equation, parameters(classification, index, target.place()), target);
    std::vector<Value> names;
    for (int variable = 0; variable < rVar(home); variable++) names.push_back(text(home->names[variable]));
    set(form, VARS, listOf(names));
    set(form, TYPE_NAME, text(germkit_classification_type(classification, index)));
    set(form, MILNOR_NUMBER, integer(milnorNumber));
    set(form, MODALITY, integer(germkit_classification_modality(classification)));
    set(form, CORANK, integer(germkit_classification_corank(classification)));
    set(form, INERTIA_INDEX, integer(isReal ? germkit_classification_inertia_index(classification) : 0));
    set(form, DETERMINACY_BOUND, integer(germkit_classification_determinacy(classification)));
    set(form, REAL_CASE, integer(isReal));
    forms.push_back(form);
  }
  return forms;
}

Value withSquares(leftv argument) {
  const Value given = checkedInstance(Newstruct::NormalFormEquation, argument);
  const auto [equation, source] = contentOfPoly(slot(given, EQUATION));
  std::vector<std::string> names;
  auto variables = static_cast<lists>(slot(given, VARS)->data);
  for (int index = 0; index <= variables->nr; index++) {
    if (variables->m[index].rtyp != STRING_CMD) refuse("the member vars must be a list of names");
    names.push_back(static_cast<char *>(variables->m[index].data));
  }
  checkParameters(slot(given, PARAMETERS), slot(given, PARAMETERS_RING)->data == source);
  const ResultRing target(source, names);
  const int count = rVar(target);
  // A complex equation has at least two variables at any corank.
  const long used = std::max(intAt(given, CORANK), intAt(given, REAL_CASE) ? 0L : 2L);
  poly sum = copyInto(equation, source, target);
  for (int variable = count; variable > used; variable--) {
    const int sign = variable > count - intAt(given, INERTIA_INDEX) ? -1 : 1;
    sum = p_Add_q(sum, power(sign, variable, 2, target), target);
  }
  const Value form = instance(Newstruct::NormalFormEquation);
  setEquation(form, sum, copyInto(slot(given, PARAMETERS), source, target), target);
  for (int index : {VARS, TYPE_NAME, MILNOR_NUMBER, MODALITY, CORANK, INERTIA_INDEX, DETERMINACY_BOUND, REAL_CASE}) {
    set(form, index, copyInto(slot(given, index), source, target));
  }
  return form;
}

} // namespace germkit
