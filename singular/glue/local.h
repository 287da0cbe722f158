// The procedures that answer for any isolated germ. Where the core cannot take the ring or the coefficients,
// each returns the empty list, and the library asks Singular's kernel.
#pragma once

#include "convert.h"

namespace germkit {

Value milnorNumber(leftv argument);
Value tjurinaNumber(leftv argument);
Value determinacyBound(leftv argument);
// Takes the polynomial, the degree up to which the residual is wanted, and the options of `realmorsesplit`.
// Where the coefficients have no signs, the list holds the residual alone.
Value splitOffSquares(leftv arguments);

} // namespace germkit
