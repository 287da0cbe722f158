//! From a polynomial to a short one over its field in the same right-equivalence class.

mod certificate;
mod chart;
pub mod cone;
mod cubic;
pub mod family;
mod flow;
mod form;
mod hessian;
mod isolated;
mod newton;
mod nodal;
mod polar;
mod principal;
mod split;
mod support;
pub mod table;
mod ternary;

pub use certificate::{Reduction, coordinate_change, with_squares};
pub use form::{RationalForm, rational_form};
pub use newton::NewtonForm;
pub use split::Splitter;
