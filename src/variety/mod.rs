//! Whole curves and hypersurfaces.

mod normalize;
mod points;

pub use normalize::*;
pub use points::*;
