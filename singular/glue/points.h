// The procedures for all singular points. None starts a thread, since Singular forks, and all results are proved.
#pragma once

#include "convert.h"

namespace germkit {

Value declarePointTypes(leftv);
// Takes the polynomial and the options.
Value findPoints(leftv arguments);
Value germOfPoint(leftv argument);
Value idealOfPoint(leftv argument);
Value genusOfCurve(leftv argument);

} // namespace germkit
