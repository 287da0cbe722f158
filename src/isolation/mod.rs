//! Proofs that a singularity is not isolated. Failing to find one proves nothing.

mod repeated_factor;
mod syzygy;

pub use repeated_factor::rule_out_repeated_factor;
pub use syzygy::Syzygies;

use crate::error::{Error, Result};

/// An isolated singularity has at most the Milnor number that Bézout's theorem allows its partial derivatives.
pub fn check_bezout_bound(milnor_at_least: u64, derivative_degrees: impl IntoIterator<Item = u64>) -> Result<()> {
    let bound = derivative_degrees.into_iter().fold(1, u64::saturating_mul);
    if milnor_at_least > bound {
        return Err(Error::not_isolated("its Milnor number exceeds the Bézout bound"));
    }
    Ok(())
}
