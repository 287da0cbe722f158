// The procedures for plane curves. Each takes a polynomial.
#pragma once

#include "convert.h"

namespace germkit {

Value invariantsOfCurve(leftv argument);
Value branchesOfCurve(leftv argument);
Value boundaryOfCurve(leftv argument);
Value conductorOfCurve(leftv argument);
Value normalizationOfCurve(leftv argument);
// Takes an order too.
Value seriesOfCurve(leftv arguments);

// These are about the whole affine curve, and take a list too: empty, or with the number of the integral variable.
Value integralBasisOfCurve(leftv arguments);
Value globalConductorOfCurve(leftv arguments);
Value differentialsOfCurve(leftv arguments);

} // namespace germkit
