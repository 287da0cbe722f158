//! Whole curves and hypersurfaces.

mod components;
pub mod family;
mod normalize;
mod points;

pub use normalize::*;
pub use points::*;
