//! Integers and fractions.

mod arithmetic;
mod ball;
mod fraction;
mod int;
mod lehmer;
pub mod linear;
pub mod primes;
mod ring;
mod words;

pub use arithmetic::{Arithmetic, power_by};
pub use ball::Ball;
pub use fraction::{Fraction, Rat};
pub use int::Int;
pub use lehmer::euclid_steps;
pub use ring::{Ring, common_factor};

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
pub(crate) use forward_operators;
