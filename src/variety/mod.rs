//! Whole curves and hypersurfaces.

mod components;
pub mod family;
mod normalize;
pub mod points;
pub mod several;

pub use normalize::*;
pub use points::*;
