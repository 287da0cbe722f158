//! Exact arithmetic. Nothing here knows about germs.

mod algebraic;
pub mod decimal;
mod extension;
mod factor;
mod fraction;
mod gcd;
mod hensel;
mod int;
mod lehmer;
pub mod linear;
pub mod modular;
mod real_root;
mod residue;
mod ring;
mod univariate;

pub use algebraic::{Algebraic, Field, Number};
pub use extension::Extension;
pub use fraction::{Fraction, Rat};
pub use gcd::integer_gcd;
pub use int::Int;
pub use real_root::{RealRoot, check_field_degree, prime_factors};
pub use residue::Residue;
pub use ring::{Ring, common_factor};
pub use univariate::Univariate;

/// Derives the operators on values from the one on references.
macro_rules! forward_operators {
    (@one [$($generics:tt)*] $type:ty: $trait:ident $method:ident) => {
        impl<$($generics)*> std::ops::$trait<$type> for $type {
            type Output = $type;
            fn $method(self, other: $type) -> $type {
                (&self).$method(&other)
            }
        }
        impl<$($generics)*> std::ops::$trait<&$type> for $type {
            type Output = $type;
            fn $method(self, other: &$type) -> $type {
                (&self).$method(other)
            }
        }
        impl<$($generics)*> std::ops::$trait<$type> for &$type {
            type Output = $type;
            fn $method(self, other: $type) -> $type {
                self.$method(&other)
            }
        }
    };
    ($generics:tt $type:ty: $($trait:ident $method:ident),*) => {
        $(forward_operators!(@one $generics $type: $trait $method);)*
    };
}
use forward_operators;
