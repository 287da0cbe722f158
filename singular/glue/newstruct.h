// The layout of the types of Singular's polyclass.lib. No header describes it, so every use checks it.
#pragma once

#include "convert.h"

namespace germkit {

// A newstruct is a list of its members, with a ring in front of each member that may depend on one.
enum PolySlot { POLY_IN, POLY_VALUE_RING, POLY_VALUE };
enum EquationSlot {
  VARS_RING, VARS, TYPE_NAME, MILNOR_NUMBER, EQUATION, MODALITY,
  PARAMETERS_RING, PARAMETERS, CORANK, INERTIA_INDEX, DETERMINACY_BOUND, REAL_CASE
};

enum class Newstruct { Poly, NormalFormEquation };

// An empty value. Refuses if the type, or that of a member, is not defined as polyclass.lib defines it.
Value instance(Newstruct kind);
// Whether the type of `argument` has that name.
bool isCalled(Newstruct kind, leftv argument);
// `argument`, borrowed. Refuses unless its type is as above, and each member holds what it should.
Value checkedInstance(Newstruct kind, leftv argument);

inline leftv slot(Value object, int index) { return &static_cast<lists>(object.data)->m[index]; }

} // namespace germkit
