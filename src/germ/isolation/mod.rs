//! Proofs that a singularity is not isolated. Failing to find one proves nothing.

mod annihilator;
mod containment;
mod critical_curve;
mod repeated_factor;
mod search;
mod sections;

pub use repeated_factor::rule_out_repeated_factor;
pub use search::{Search, check_bezout_bound, critical_curve, derivative_degrees, rule_out_critical_axis};
pub use sections::repeated_factor;
