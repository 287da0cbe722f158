//! Proofs that a singularity is not isolated. Failing to find one proves nothing.
//!
//! Any one of these is a proof: a critical axis, which the monomials show; linearly dependent partial derivatives; a
//! repeated factor through the origin, confirmed by division; a Milnor number above Bézout's bound; an exact standard
//! basis with an infinite staircase; or the equations of a critical curve.
//!
//! Those equations are guessed from the table modulo a prime, and lifted. Exact division shows that they imply the
//! partial derivatives. Their zero at the origin is not isolated if they are fewer than the variables, or if they are a
//! Gröbner basis whose quotient has no socle there.

mod annihilator;
mod containment;
mod critical_curve;
mod repeated_factor;
mod search;
mod sections;

pub use repeated_factor::rule_out_repeated_factor;
pub use search::{Search, check_bezout_bound, critical_curve, derivative_degrees, rule_out_critical_axis};
pub use sections::repeated_factor;
