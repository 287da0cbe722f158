// The procedures of the module. They are static: users call those of the libraries.
#include "child.h"
#include "normal_form.h"

namespace germkit {
namespace {

// The core's copy of a polynomial argument, and the ring it came from.
struct Input {
  Owned<germkit_polynomial> f;
  ring home;
};

void checkCommutative(ring home) {
  if (home == nullptr) refuse("there is no basering");
  if (rIsNCRing(home)) refuse("the ring must be commutative");
}

void checkPolynomialRing(ring home) {
  checkCommutative(home);
  if (home->qideal != nullptr) refuse("the ring must be a polynomial ring, and no quotient");
}

Input input(leftv argument);

// For an int or a number, which the interpreter does not convert for a parameter of type def.
Input converted(leftv argument) {
  const int route = currRing == nullptr ? 0 : iiTestConvert(argument->Typ(), POLY_CMD);
  sleftv constant;
  if (route == 0 || iiConvert(argument->Typ(), POLY_CMD, route, argument, &constant)) {
    refuse(std::string("expected a poly or Poly, not ") + Tok2Cmdname(argument->Typ()));
  }
  const std::unique_ptr<sleftv, void (*)(leftv)> owner(&constant, [](leftv value) { value->CleanUp(); });
  return input(&constant);
}

Input input(leftv argument) {
  if (argument == nullptr) refuse("expected a polynomial");
  Germ germ = contentOfPoly(argument);
  if (germ.home == nullptr) {
    if (argument->Typ() != POLY_CMD) return converted(argument);
    germ = {static_cast<poly>(argument->Data()), currRing};
  }
  checkPolynomialRing(germ.home);
  return {toCore(germ.f, germ.home), germ.home};
}

// For results that are no `Poly`, and so have to live in the basering.
Input inputInBasering(leftv argument) {
  Input germ = input(argument);
  if (germ.home != currRing) refuse("the polynomial is not in the basering");
  return germ;
}

Value polynomial(const germkit_polynomial *f) { return {POLY_CMD, fromCore(f, currRing)}; }

// Checks first that all generators fit the ring, so that a refusal leaks nothing.
template <class Generator> Value idealOf(size_t count, Generator generator) {
  for (size_t index = 0; index < count; index++) checkFits(generator(index), currRing);
  ideal result = idInit(static_cast<int>(count), 1);
  for (size_t index = 0; index < count; index++) result->m[index] = fromCore(generator(index), currRing);
  return {IDEAL_CMD, result};
}

Value idealOf(const Owned<germkit_ideal> &source) {
  return idealOf(germkit_ideal_generator_count(source.get()), [&](size_t index) { return germkit_ideal_generator(source.get(), index); });
}

// The empty list, where the library should ask Singular's kernel instead.
template <class Attempt> Value withinScope(Attempt attempt) {
  try {
    if (isOverRationals(currRing) && currRing->qideal == nullptr) return attempt();
  } catch (const Failure &failure) {
    if (failure.status != GERMKIT_CORANK_TOO_HIGH && failure.status != GERMKIT_MODALITY_TOO_HIGH) throw;
  }
  return listOf({});
}

Value classifyReal(leftv arguments) {
  const Input germ = input(arguments);
  return listOf(normalFormEquations(handle<germkit_classification>(germkit_classify_real, germ.f.get()).get(), germ.home, true));
}

Value classifyComplex(leftv arguments) {
  const Input germ = input(arguments);
  return normalFormEquations(handle<germkit_classification>(germkit_classify_complex, germ.f.get()).get(), germ.home, false)[0];
}

Value typeAndModality(leftv arguments) {
  const auto found = handle<germkit_classification>(germkit_complex_type, input(arguments).f.get());
  return listOf({text(germkit_classification_complex_type(found.get())), integer(germkit_classification_modality(found.get()))});
}

Value milnorNumber(leftv arguments) {
  checkCommutative(currRing);
  return withinScope([&] {
    try {
      return integer(value<uint64_t>(germkit_milnor_number, input(arguments).f.get()));
    } catch (const Failure &failure) {
      if (failure.status == GERMKIT_LIMIT_REACHED) return listOf({});
      if (failure.status != GERMKIT_NOT_ISOLATED && failure.status != GERMKIT_ZERO) throw;
      return Value{INT_CMD, reinterpret_cast<void *>(-1L)};
    }
  });
}

Value determinacyBound(leftv arguments) {
  checkPolynomialRing(currRing);
  return withinScope([&] { return integer(value<uint64_t>(germkit_determinacy, input(arguments).f.get())); });
}

// Takes the polynomial and the degree up to which the residual is wanted.
Value splitOffSquares(leftv arguments) {
  const Input germ = inputInBasering(arguments);
  if (arguments->next == nullptr || arguments->next->Typ() != INT_CMD) refuse("expected a degree");
  const auto degree = reinterpret_cast<uint64_t>(arguments->next->Data());
  const auto found = handle<germkit_splitting>(germkit_split_to_degree, germ.f.get(), degree);
  checkFits(germkit_splitting_residual(found.get()), currRing);
  return listOf({integer(germkit_splitting_corank(found.get())), integer(germkit_splitting_inertia_index(found.get())),
                 integer(degree), polynomial(germkit_splitting_residual(found.get()))});
}

Value certificate(leftv arguments) {
  const auto found = handle<germkit_certificate>(germkit_rational_normal_form, inputInBasering(arguments).f.get());
  checkFits(germkit_certificate_form(found.get()), currRing);
  const Value images = idealOf(rVar(currRing), [&](size_t index) { return germkit_certificate_image(found.get(), index); });
  return listOf({polynomial(germkit_certificate_form(found.get())), images, integer(germkit_certificate_degree(found.get()))});
}

// 1 or 0; or the reason, where the core cannot decide.
template <auto decide> Value equivalent(leftv arguments) {
  const Input first = inputInBasering(arguments), second = inputInBasering(arguments->next);
  try {
    return integer(value<bool>(decide, first.f.get(), second.f.get()));
  } catch (const Failure &failure) {
    if (failure.status != GERMKIT_UNDECIDED) throw;
    return text(failure.message.c_str());
  }
}

Value invariantsOfCurve(leftv arguments) {
  const auto found = handle<germkit_invariants>(germkit_curve_invariants, input(arguments).f.get());
  return listOf({integer(germkit_invariants_milnor_number(found.get())), integer(germkit_invariants_delta(found.get())),
                 integer(germkit_invariants_branches(found.get()))});
}

Value branchesOfCurve(leftv arguments) {
  const auto owner = handle<germkit_branches>(germkit_curve_branches, input(arguments).f.get());
  const germkit_branches *found = owner.get();
  std::vector<Value> sets;
  size_t total = 0;
  for (size_t set = 0; set < germkit_branches_set_count(found); set++) {
    std::vector<uint64_t> exponents, generators;
    for (size_t index = 0; index < germkit_branches_exponent_count(found, set); index++) {
      exponents.push_back(germkit_branches_exponent(found, set, index));
      generators.push_back(germkit_branches_semigroup_generator(found, set, index));
    }
    sets.push_back(listOf({integer(germkit_branches_count(found, set)), integer(germkit_branches_multiplicity(found, set)),
                           integers(exponents, INTVEC_CMD), integers(generators, INTVEC_CMD), integer(germkit_branches_delta(found, set))}));
    total += germkit_branches_count(found, set);
  }
  std::vector<uint64_t> intersections;
  for (size_t cell = 0; cell < total * total; cell++) intersections.push_back(germkit_branches_intersection(found, cell / total, cell % total));
  return listOf({listOf(sets), integers(intersections, INTMAT_CMD)});
}

Value boundaryOfCurve(leftv arguments) {
  const Input germ = input(arguments);
  const auto owner = handle<germkit_boundary>(germkit_newton_boundary, germ.f.get());
  const germkit_boundary *found = owner.get();
  checkFits(germkit_boundary_germ(found), germ.home);
  const RingReference target(germ.home, germkit_boundary_minimal_polynomial(found));
  const Value equivalentGerm = makePoly(fromCoreOverField(germkit_boundary_germ(found), target), target);
  std::vector<Value> vertices;
  for (size_t index = 0; index < germkit_boundary_vertex_count(found); index++) {
    vertices.push_back(integers({germkit_boundary_vertex(found, index, 0), germkit_boundary_vertex(found, index, 1)}, INTVEC_CMD));
  }
  return listOf({equivalentGerm, listOf(vertices), integer(germkit_boundary_newton_number(found)), integer(germkit_boundary_is_nondegenerate(found))});
}

Value conductorOfCurve(leftv arguments) {
  return idealOf(handle<germkit_ideal>(germkit_local_conductor, inputInBasering(arguments).f.get()));
}

Value normalizationOfCurve(leftv arguments) {
  const auto found = handle<germkit_ideal>(germkit_local_normalization, inputInBasering(arguments).f.get());
  return listOf({idealOf(found), polynomial(germkit_ideal_generator(found.get(), 0))});
}

// Takes a procedure of germkit_kernel.lib and its argument.
Value inChildProcess(leftv arguments) {
  if (arguments == nullptr || arguments->Typ() != PROC_CMD || arguments->next == nullptr) refuse("expected a procedure and its argument");
  return integerFromChild(arguments, arguments->next);
}

template <Value (*body)(leftv)> Value interruptibly(leftv arguments) {
  const Interruptible guard;
  return body(arguments);
}

template <Value (*body)(leftv)> BOOLEAN procedure(leftv result, leftv arguments) {
  try {
    const Value answer = interruptibly<body>(arguments);
    result->rtyp = answer.type;
    result->data = answer.data;
    // Singular's handler is back by now, so every Ctrl-C has reached one of the two, even after the core's last check.
    if (!Interruptible::wasInterrupted()) return FALSE;
    result->CleanUp();
    throw cancellation();
  } catch (const Failure &failure) {
    WerrorS(failure.message.c_str());
  } catch (const std::exception &exception) {
    WerrorS(exception.what());
  }
  return TRUE;
}

// Touches neither argument, since their layout may not be the one that the module was built for.
BOOLEAN refuseHost(leftv, leftv) {
  WerrorS(hostMismatch().c_str());
  return TRUE;
}

Value nothing(leftv) { return {NONE, nullptr}; }

} // namespace
} // namespace germkit

extern "C" __attribute__((visibility("default"))) int mod_init(SModulFunctions *) {
  using namespace germkit;
  const bool fitsHost = hostMismatch().empty();
  // The function that Singular hands in would also put the procedures into the user's namespace.
  const auto add = [&](const char *name, BOOLEAN (*function)(leftv, leftv)) {
    iiAddCproc("germkit_core.so", name, TRUE, fitsHost ? function : refuseHost);
  };
  add("checkHost", procedure<nothing>);
  add("inChildProcess", procedure<inChildProcess>);
  add("classifyReal", procedure<classifyReal>);
  add("classifyComplex", procedure<classifyComplex>);
  add("typeAndModality", procedure<typeAndModality>);
  add("withSquares", procedure<withSquares>);
  add("milnorNumber", procedure<milnorNumber>);
  add("determinacyBound", procedure<determinacyBound>);
  add("splitOffSquares", procedure<splitOffSquares>);
  add("certificate", procedure<certificate>);
  add("equivalentOverReals", procedure<equivalent<germkit_real_equivalent>>);
  add("equivalentOverComplexNumbers", procedure<equivalent<germkit_complex_equivalent>>);
  add("invariantsOfCurve", procedure<invariantsOfCurve>);
  add("branchesOfCurve", procedure<branchesOfCurve>);
  add("boundaryOfCurve", procedure<boundaryOfCurve>);
  add("conductorOfCurve", procedure<conductorOfCurve>);
  add("normalizationOfCurve", procedure<normalizationOfCurve>);
  return MAX_TOK;
}
