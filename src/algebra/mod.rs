//! Numbers, fields, polynomials and ideals. Nothing here knows of singularities.

pub mod discriminant;
pub mod field;
pub mod ideal;
pub mod modular;
pub mod number;
pub mod poly;
pub mod univariate;

pub use field::*;
pub use modular::*;
pub use number::*;
pub use poly::*;
pub use univariate::*;
