//! Whole curves and hypersurfaces.

mod components;
mod normalize;
mod points;

pub use normalize::*;
pub use points::*;
