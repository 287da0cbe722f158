// The Singular that the module is built for, and whether the running one is the same.
#pragma once

// Every header of Singular that the glue uses. `make` rebuilds the glue when their content changes.
#define TRANSEXT_PRIVATES
#include <Singular/libsingular.h>

#include <Singular/blackbox.h>
#include <Singular/ipconv.h>
#include <Singular/links/silink.h>
#include <Singular/newstruct.h>
#include <coeffs/bigintmat.h>
#include <coeffs/longrat.h>
#include <polys/ext_fields/algext.h>
#include <polys/ext_fields/transext.h>

#include <string>

namespace germkit {

// Empty if the running Singular fits the module; otherwise what is wrong and how to mend it.
// Relies on no layout of Singular's data.
std::string hostMismatch();

} // namespace germkit
