//! Finds the singular points of curves, hypersurfaces and varieties, and classifies them exactly.
//!
//! An equation is a [`Polynomial`] over Q or another [`Field`]. As a germ it is taken at the origin;
//! [`Polynomial::at`] moves another point there. What cannot be answered is an [`Error`] that names the cause.
//! Every answer is exact, unless it says that it is not proved: see [`Proof`].
//!
//! ```
//! use germkit::{Limits, Polynomial};
//!
//! let f: Polynomial = "(x + y^2)^3 - y^8 + 2*(x + y^2)*y^6 + z^2".parse()?;
//! let class = germkit::classify_real(&f, &Limits::new())?;
//! let equation = &class.equations()[0];
//! assert_eq!(equation.type_name(), "E[14]-");
//! assert_eq!(equation.to_string(), "x^3+2*x*y^6-y^8");
//! assert_eq!(class.summary().milnor_number(), 14);
//! # Ok::<(), germkit::Error>(())
//! ```
//!
//! | To get | Call |
//! |---|---|
//! | all singular points, named | [`singular_points`], [`variety()`], [`curve_genus`] |
//! | the special members of a family | [`family()`] |
//! | Arnold's normal form | [`classify_real`], [`classify_complex`], [`complex_type`] |
//! | a proof of it, or a comparison | [`rational_normal_form`], [`real_equivalent`], [`complex_equivalent`] |
//! | the splitting lemma and invariants | [`split`], [`split_to_degree`], [`milnor_number`], [`tjurina_number`], [`determinacy`] |
//! | all of them at once, or bases | [`local_invariants`], [`local_bases`], [`spectrum()`] |
//! | invariants of a plane curve | [`curve_invariants`], [`curve_branches`], [`curve_resolution`], [`newton_boundary`], [`newton_diagram_svg`] |
//! | its conductor and normalization | [`local_conductor`], [`local_normalization`] |
//! | Puiseux series | [`curve_puiseux`], [`places_over`], [`places_at_infinity`] |
//! | the integral basis and differentials of a whole curve | [`normalize_curve`] |
//! | a rational parametrization, or the dual curve | [`parametrize`], [`dual_curve`] |
//! | the resolution of a surface, or Kodaira's fibres | [`surface_resolution`], [`elliptic_fibres`] |
//! | extrema, thresholds, or the shape of a real curve | [`real_behaviour`], [`thresholds`], [`real_shape`] |
//! | any of these as the command gives it | [`report`] |
//! | a picture | [`plot()`] |
//! | many germs in parallel | [`batch()`], [`classify_real_batch`], [`classify_complex_batch`] |

#[macro_use]
mod early_return;

mod algebra;
mod batch;
mod budget;
mod error;
#[cfg(not(target_family = "wasm"))]
#[allow(unsafe_code)]
mod ffi;
mod germ;
mod io;
mod limits;
mod proof;
mod sorting;
#[doc(hidden)]
pub mod tasks;
#[cfg(test)]
mod unlucky;
mod variety;

pub use algebra::field::Field;
pub use algebra::poly::{Polynomial, Ratio, Term};
pub use batch::{batch, classify_complex_batch, classify_real_batch};
pub use error::{Error, ErrorKind};
pub(crate) use error::{Result, abridged};
pub use germ::arnold::classify::{Equation, Modulus, Splitting, split_to_degree};
pub use germ::behaviour::{RealBehaviour, real_behaviour};
pub use germ::curve::{
    BranchSet, Branches, CurveInvariants, Divisor, NewtonBoundary, Normalization, PointBlowUp, Resolution, blow_ups,
    curve_branches, curve_invariants, curve_resolution, local_conductor, local_normalization, newton_boundary,
};
pub use germ::forms::{
    Certificate, Classification, Summary, classify_complex, classify_real, complex_equivalent, complex_type,
    rational_normal_form, real_equivalent,
};
pub use germ::local::{
    LocalBases, LocalInvariants, determinacy, local_bases, local_invariants, milnor_number, split, tjurina_number,
};
pub use germ::puiseux::{Parametrization, Puiseux, curve_puiseux, places_at_infinity, places_over};
pub use germ::spectrum::{Spectrum, spectrum};
pub use germ::surface::{CompoundType, ExceptionalCurve, SingularityClass, SurfaceResolution, surface_resolution};
pub use germ::threshold::{Thresholds, thresholds};
pub use io::diagram::newton_diagram_svg;
pub use io::plot::{Window, plot};
pub(crate) use limits::*;
pub use limits::{Cancel, Limits};
pub use num_rational::BigRational;
pub(crate) use proof::{Claim, Premises};
pub use proof::{Doubt, Proof};
#[doc(inline)]
pub use tasks as report;
pub use variety::dual::{DualCurve, dual_curve};
pub use variety::family::{
    CensusRow, Corner, Family, GenericPoint, Interval, LocusRow, Member, MemberPoint, RealRow, SpecialValue, Wall,
    family,
};
pub use variety::fibres::{EllipticSurface, Fibre, KodairaType, elliptic_fibres};
pub use variety::rational::{Completion, RationalCurve, parametrize, parametrize_in_space};
pub use variety::real_line::RealNumber;
pub use variety::shape::{Oval, Shape, real_shape};
pub use variety::{
    AlgebraicPoints, Component, Extremum, IntegralBasis, NormalizedCurve, PointSearch, Progress, RealPoint,
    SingularPoint, SingularPoints, Stage, Variety, curve_genus, normalize_curve, singular_points, variety,
};
