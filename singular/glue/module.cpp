// The procedures of the module. They are static: users call those of the libraries.
#include "answer.h"
#include "arguments.h"
#include "child.h"
#include "curves.h"
#include "local.h"
#include "normal_form.h"
#include "points.h"
#include "procedure.h"

namespace germkit {
namespace {

// Takes the polynomial and the options.
Value classifyReal(leftv arguments) {
  const GermArgument given(arguments);
  const Options options = optionsIn(arguments->next);
  if (!options.hasOnly({"nice"})) refuse("the only options are \"nice\" and a last list(low, high)");
  const Coefficients coefficients = fieldWithRoot({given.f}, given.home, options.root);
  checkRootIsChosen(coefficients);
  const Input germ = inAllVariables(given.f, given.home, coefficients);
  return listOf(normalFormEquations(handle<germkit_classification>(germkit_classify_real, germ.f.get()).get(), germ.place, true));
}

Value classifyComplex(leftv argument) {
  const GermArgument given(argument);
  const Input germ = inAllVariables(given.f, given.home, wholeField({given.f}, given.home));
  return normalFormEquations(handle<germkit_classification>(germkit_classify_complex, germ.f.get()).get(), germ.place, false)[0];
}

Value typeAndModality(leftv argument) {
  const GermArgument given(argument);
  const Input germ = inAllVariables(given.f, given.home, leastField({given.f}, given.home));
  const auto found = handle<germkit_classification>(germkit_complex_type, germ.f.get());
  return listOf({text(germkit_classification_complex_type(found.get())), integer(germkit_classification_modality(found.get()))});
}

Value certificate(leftv argument) {
  const GermArgument given(argument);
  given.checkIsInBasering();
  const Input germ = inAllVariables(given.f, currRing, leastField({given.f}, currRing));
  const auto found = handle<germkit_certificate>(germkit_rational_normal_form, germ.f.get());
  checkFits(germkit_certificate_form(found.get()), germ.place);
  const Value images = idealOf(rVar(currRing), germ.place, [&](size_t index) { return germkit_certificate_image(found.get(), index); });
  return listOf({polynomial(germkit_certificate_form(found.get()), germ.place), images, integer(germkit_certificate_degree(found.get()))});
}

// Takes two polynomials, and over the reals the options.
template <bool isReal> Value equivalent(leftv arguments) {
  const GermArgument f(arguments), g(arguments->next);
  if (f.home->cf != g.home->cf) refuse("the rings of the two germs have different coefficients");
  const Options options = isReal ? optionsIn(arguments->next->next) : Options{};
  if (!options.hasOnly({})) refuse("the only option is a last list(low, high)");
  const Coefficients coefficients = fieldWithRoot({f.f, g.f}, f.home, options.root);
  if (isReal) checkRootIsChosen(coefficients);
  const Input first = inAllVariables(f.f, f.home, coefficients), second = inAllVariables(g.f, g.home, coefficients);
  return integer(value<bool>(isReal ? germkit_real_equivalent : germkit_complex_equivalent, first.f.get(), second.f.get()));
}

// Any argument that stands for a polynomial, as a `poly`.
Value inBasering(leftv argument) {
  const PolynomialArgument given(argument);
  given.checkIsInBasering();
  return {POLY_CMD, p_Copy(given.f, currRing)};
}

// Takes a procedure of germkit_kernel.lib and its argument.
Value inChildProcess(leftv arguments) {
  if (arguments == nullptr || arguments->Typ() != PROC_CMD || arguments->next == nullptr) refuse("expected a procedure and its argument");
  return integerFromChild(arguments, arguments->next);
}

// For a `body` whose first argument may be an ideal. `hypersurfaceOf` calls the core itself, and so runs before `body` starts.
// The same test in the interpreter would cost a twentieth of a typical call.
template <Value (*body)(leftv)> BOOLEAN onHypersurface(leftv result, leftv arguments) {
  if (arguments == nullptr || arguments->Typ() != IDEAL_CMD) return procedure<body>(result, arguments);
  const auto entry = [](package home, const char *name, int type) {
    const idhdl found = home->idroot == nullptr ? nullptr : home->idroot->get(name, 0);
    return found != nullptr && IDTYP(found) == type ? found : nullptr;
  };
  const idhdl library = entry(basePack, "Germkit_module", PACKAGE_CMD);
  const idhdl reduction = library == nullptr ? nullptr : entry(IDPACKAGE(library), "hypersurfaceOf", PROC_CMD);
  if (reduction == nullptr) return reported([] { refuse("germkit_module.lib is not loaded"); });
  sleftv equations, germ;
  equations.Init();
  store({IDEAL_CMD, id_Copy(static_cast<ideal>(arguments->Data()), currRing)}, &equations);
  if (iiMake_proc(reduction, IDPACKAGE(library), &equations)) return TRUE;
  germ = iiRETURNEXPR;
  iiRETURNEXPR.Init();
  germ.next = arguments->next;
  const BOOLEAN failed = procedure<body>(result, &germ);
  germ.next = nullptr;
  germ.CleanUp();
  return failed;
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
  add("inBasering", procedure<inBasering>);
  add("classifyReal", onHypersurface<classifyReal>);
  add("classifyComplex", onHypersurface<classifyComplex>);
  add("typeAndModality", onHypersurface<typeAndModality>);
  add("withSquares", procedure<withSquares>);
  add("milnorNumber", procedure<milnorNumber>);
  add("tjurinaNumber", procedure<tjurinaNumber>);
  add("determinacyBound", procedure<determinacyBound>);
  add("splitOffSquares", procedure<splitOffSquares>);
  add("certificate", procedure<certificate>);
  add("equivalentOverReals", procedure<equivalent<true>>);
  add("equivalentOverComplexNumbers", procedure<equivalent<false>>);
  add("invariantsOfCurve", procedure<invariantsOfCurve>);
  add("branchesOfCurve", procedure<branchesOfCurve>);
  add("boundaryOfCurve", procedure<boundaryOfCurve>);
  add("conductorOfCurve", procedure<conductorOfCurve>);
  add("normalizationOfCurve", procedure<normalizationOfCurve>);
  add("seriesOfCurve", procedure<seriesOfCurve>);
  add("integralBasisOfCurve", procedure<integralBasisOfCurve>);
  add("globalConductorOfCurve", procedure<globalConductorOfCurve>);
  add("differentialsOfCurve", procedure<differentialsOfCurve>);
  add("declarePointTypes", procedure<declarePointTypes>);
  add("ask", procedure<ask>);
  add("findPoints", procedure<findPoints>);
  add("germOfPoint", procedure<germOfPoint>);
  add("idealOfPoint", procedure<idealOfPoint>);
  add("genusOfCurve", procedure<genusOfCurve>);
  return MAX_TOK;
}
