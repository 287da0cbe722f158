//! The residual in changed coordinates, computed only as far as it is asked for.

use super::Splitter;
use crate::algebraic::Coefficient;
use crate::arith::{Fraction, Ring};
use crate::error::Result;
use crate::limits::Limits;
use crate::series::{Plane, Region, Series};

#[derive(Clone, Debug)]
pub enum Move<R> {
    Swap,
    /// Makes `x = slope * y^power` the axis `x = 0`.
    Shear {
        slope: Fraction<R>,
        power: u64,
    },
}

pub struct Chart<'s, 'a, R> {
    pub splitter: &'s mut Splitter<'a, R>,
    moves: Vec<Move<R>>,
}

impl<'s, 'a, R: Coefficient> Chart<'s, 'a, R> {
    pub fn new(splitter: &'s mut Splitter<'a, R>) -> Self {
        Self { splitter, moves: Vec::new() }
    }

    pub fn limits(&self) -> &'a Limits {
        self.splitter.limits()
    }

    pub fn swap(&mut self) {
        if self.moves.pop_if(|last| matches!(last, Move::Swap)).is_none() {
            self.moves.push(Move::Swap);
        }
    }

    pub fn shear(&mut self, slope: Fraction<R>, power: u64) {
        if !slope.is_zero() {
            self.moves.push(Move::Shear { slope, power });
        }
    }

    pub fn into_moves(self) -> Vec<Move<R>> {
        self.moves
    }

    pub fn jet(&mut self, region: Region) -> Result<Series<Plane, R>> {
        let limits = self.limits();
        apply(&self.moves, self.splitter.residual(region.degree())?, region, limits)
    }
}

/// The terms of `f` in `region` after the `moves`.
pub fn apply<R: Ring>(
    moves: &[Move<R>],
    f: &Series<Plane, R>,
    region: Region,
    limits: &Limits,
) -> Result<Series<Plane, R>> {
    match moves {
        [] => Ok(f.within(region)),
        [earlier @ .., Move::Swap] => Ok(apply(earlier, f, region.swapped(), limits)?.swapped()),
        [Move::Shear { slope, power }] => f.sheared_by(slope, *power, region, limits),
        [earlier @ .., Move::Shear { slope, power }] => {
            // Before the shear, x may weigh as little as the power of y that replaces it.
            let mut source = region;
            source.weights.0 = region.weights.0.min(power * region.weights.1);
            apply(earlier, f, source, limits)?.sheared_by(slope, *power, region, limits)
        }
    }
}
