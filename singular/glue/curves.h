// The procedures for plane curves. Each takes one polynomial.
#pragma once

#include "convert.h"

namespace germkit {

Value invariantsOfCurve(leftv argument);
Value branchesOfCurve(leftv argument);
Value boundaryOfCurve(leftv argument);
Value conductorOfCurve(leftv argument);
Value normalizationOfCurve(leftv argument);

} // namespace germkit
