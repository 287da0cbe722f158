#include "normal_form.h"

#include <Singular/blackbox.h>

#include <algorithm>

namespace germkit {
namespace {

// A newstruct is a list of its members, with a ring in front of each member that may depend on one.
enum PolySlot { POLY_IN, POLY_VALUE_RING, POLY_VALUE, POLY_SLOTS };
enum EquationSlot {
  VARS_RING, VARS, TYPE_NAME, MILNOR_NUMBER, EQUATION, MODALITY,
  PARAMETERS_RING, PARAMETERS, CORANK, INERTIA_INDEX, DETERMINACY_BOUND, REAL_CASE, EQUATION_SLOTS
};

int typeCalled(const char *name) {
  int type = 0;
  blackboxIsCmd(name, type);
  if (type == 0) refuse(std::string("the type ") + name + " is missing; load polyclass.lib");
  return type;
}

// An empty instance, whose layout is checked because no header of Singular describes it.
Value instance(const char *name, int slots, std::initializer_list<std::pair<int, int>> expected) {
  const int type = typeCalled(name);
  blackbox *box = getBlackboxStuff(type);
  auto members = static_cast<lists>(box->blackbox_Init(box));
  const auto isAsExpected = [&](std::pair<int, int> slot) { return members->m[slot.first].rtyp == slot.second; };
  if (members->nr + 1 != slots || !std::all_of(expected.begin(), expected.end(), isAsExpected)) {
    box->blackbox_destroy(box, members);
    refuse(std::string("this Singular defines the type ") + name + " in a way that germkit does not know");
  }
  return {type, members};
}

leftv slot(Value object, int index) { return &static_cast<lists>(object.data)->m[index]; }

long intAt(Value object, int index) { return reinterpret_cast<long>(slot(object, index)->data); }

// The old content must hold no terms.
void set(Value object, int index, Value content) {
  slot(object, index)->CleanUp();
  slot(object, index)->rtyp = content.type;
  slot(object, index)->data = content.data;
}

Value reference(ring home) { return {RING_CMD, rIncRefCnt(home)}; }

Value emptyEquation() {
  return instance("NormalFormEquation", EQUATION_SLOTS,
                  {{VARS, LIST_CMD}, {TYPE_NAME, STRING_CMD}, {EQUATION, typeCalled("Poly")}, {PARAMETERS, LIST_CMD}});
}

void setEquation(Value form, poly equation, Value parameters, ring target) {
  set(form, EQUATION, makePoly(equation, target));
  set(form, PARAMETERS_RING, reference(target));
  set(form, PARAMETERS, parameters);
}

poly monomial(number coefficient, std::initializer_list<std::pair<int, long>> powers, ring target) {
  poly term = p_NSet(coefficient, target);
  if (term == nullptr) return nullptr;
  for (auto [variable, exponent] : powers) p_SetExp(term, variable, exponent, target);
  p_Setm(term, target);
  return term;
}

// For each modulus its term, and over the reals its interval.
Value parameters(const germkit_classification *classification, size_t index, ring target) {
  std::vector<Value> entries;
  for (size_t modulus = 0; modulus < germkit_classification_modality(classification); modulus++) {
    const auto exponent = [&](size_t axis) { return germkit_classification_modulus_exponent(classification, index, modulus, axis); };
    number coefficient = numberFromCore(germkit_classification_modulus(classification, index, modulus), target);
    std::vector<Value> entry{{POLY_CMD, monomial(coefficient, {{1, exponent(0)}, {2, exponent(1)}}, target)}};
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
  if (argument->Typ() <= MAX_TOK || argument->Typ() != typeCalled("Poly")) return {nullptr, nullptr};
  const Value object{argument->Typ(), argument->Data()};
  const auto f = static_cast<poly>(slot(object, POLY_VALUE)->data);
  const auto home = static_cast<ring>(slot(object, f == nullptr ? POLY_IN : POLY_VALUE_RING)->data);
  if (home == nullptr) refuse("the Poly has no value");
  return {f, home};
}

Value makePoly(poly f, ring home) {
  const Value object = instance("Poly", POLY_SLOTS, {{POLY_IN, RING_CMD}, {POLY_VALUE, POLY_CMD}});
  set(object, POLY_IN, reference(home));
  set(object, POLY_VALUE_RING, reference(home));
  slot(object, POLY_VALUE)->data = f;
  return object;
}

std::vector<Value> normalFormEquations(const germkit_classification *classification, ring home, bool isReal) {
  const size_t count = germkit_classification_equation_count(classification);
  const uint64_t milnorNumber = germkit_classification_milnor_number(classification);
  for (size_t index = 0; index < count; index++) checkFits(germkit_classification_equation(classification, index), home);
  std::vector<Value> forms;
  for (size_t index = 0; index < count; index++) {
    const Value form = emptyEquation();
    const RingReference target(home, germkit_classification_minimal_polynomial(classification, index));
    // The complex x^2 + y^(k+1) needs a second variable.
    poly equation = rVar(home) == 1 && !isReal ? monomial(n_Init(1, home->cf), {{1, milnorNumber + 1}}, home)
                                               : fromCoreOverField(germkit_classification_equation(classification, index), target);
    setEquation(form, equation, parameters(classification, index, target), target);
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
  if (argument == nullptr || argument->Typ() != typeCalled("NormalFormEquation")) refuse("expected a NormalFormEquation");
  const Value given{argument->Typ(), argument->Data()};
  const auto [equation, source] = contentOfPoly(slot(given, EQUATION));
  std::vector<char *> names;
  auto variables = static_cast<lists>(slot(given, VARS)->data);
  for (int index = 0; index <= variables->nr; index++) {
    if (variables->m[index].rtyp != STRING_CMD) refuse("the member vars must be a list of names");
    names.push_back(static_cast<char *>(variables->m[index].data));
  }
  const auto parametersRing = static_cast<ring>(slot(given, PARAMETERS_RING)->data);
  if (slot(given, PARAMETERS)->RingDependend() && parametersRing != source) refuse("the parameters are not in the ring of the equation");
  const RingReference target = static_cast<int>(names.size()) > rVar(source) ? RingReference(source, names) : RingReference(source, nullptr);
  const int count = rVar(target);
  // A complex equation has two variables at any corank.
  const long used = intAt(given, REAL_CASE) ? intAt(given, CORANK) : 2;
  poly sum = copyInto(equation, source, target);
  for (int variable = count; variable > std::max(used, 0L); variable--) {
    const int sign = variable > count - intAt(given, INERTIA_INDEX) ? -1 : 1;
    sum = p_Add_q(sum, monomial(n_Init(sign, source->cf), {{variable, 2}}, target), target);
  }
  const Value form = emptyEquation();
  setEquation(form, sum, copyInto(slot(given, PARAMETERS), source, target), target);
  for (int index : {VARS, TYPE_NAME, MILNOR_NUMBER, MODALITY, CORANK, INERTIA_INDEX, DETERMINACY_BOUND, REAL_CASE}) {
    set(form, index, copyInto(slot(given, index), source, target));
  }
  return form;
}

} // namespace germkit
