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

// These are about the whole affine curve.
Value integralBasisOfCurve(leftv argument);
Value globalConductorOfCurve(leftv argument);
Value differentialsOfCurve(leftv argument);

} // namespace germkit
