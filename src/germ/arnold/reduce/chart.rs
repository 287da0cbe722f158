//! The residual in changed coordinates, computed only as far as it is asked for.

use super::Splitter;
use crate::algebra::{Coefficient, Compact, Fraction, Nested, Region, Ring, Series, Shear};
use crate::{Limits, Result};

pub type Direction<R> = [Fraction<R>; 3];
/// New axes, in the old coordinates.
pub type Frame<R> = [Direction<R>; 3];

#[derive(Clone, Debug)]
enum Move<R> {
    Swap(usize, usize),
    /// Makes `variable = slope * y^power` the plane `variable = 0`.
    Shear {
        variable: usize,
        slope: Fraction<R>,
        power: u64,
    },
}

/// A linear change, and then some moves.
#[derive(Clone, Debug)]
pub struct Change<R> {
    frame: Option<Frame<R>>,
    moves: Vec<Move<R>>,
}

pub struct Chart<'s, 'a, R, M> {
    pub splitter: &'s mut Splitter<'a, R, M>,
    change: Change<R>,
    /// The residual in the frame, and the degree up to which it is right.
    framed: (Series<M, R>, u64),
}

impl<'s, 'a, R: Coefficient, M: Compact> Chart<'s, 'a, R, M> {
    pub fn new(splitter: &'s mut Splitter<'a, R, M>) -> Self {
        Self { splitter, change: Change::NONE, framed: (Series::zero(), 0) }
    }

    pub fn limits(&self) -> &'a Limits {
        self.splitter.limits()
    }

    /// It must come before all moves.
    pub fn set_frame(&mut self, axes: Frame<R>) {
        self.change.frame = Some(axes);
    }

    pub fn swap(&mut self, first: usize, second: usize) {
        let undone = self.change.moves.pop_if(|last| matches!(*last, Move::Swap(i, j) if (i, j) == (first, second)));
        if undone.is_none() && first != second {
            self.change.moves.push(Move::Swap(first, second));
        }
    }

    pub fn shear(&mut self, variable: usize, slope: Fraction<R>, power: u64) {
        if !slope.is_zero() {
            self.change.moves.push(Move::Shear { variable, slope, power });
        }
    }

    pub fn into_change(self) -> Change<R> {
        self.change
    }

    pub fn jet(&mut self, region: Region) -> Result<Series<M, R>> {
        let (limits, degree) = (self.limits(), region.degree());
        let residual = self.splitter.residual(degree)?;
        let Some(frame) = &self.change.frame else { return moved(&self.change.moves, residual, region, limits) };
        let (framed, known) = &mut self.framed;
        if degree > *known {
            let fresh = in_frame(frame, &residual.filtered(|m| (*known + 1..=degree).contains(&m.degree())), limits)?;
            (*framed, *known) = (fresh.plus(framed), degree);
        }
        moved(&self.change.moves, framed, region, limits)
    }
}

impl<R: Ring> Change<R> {
    pub const NONE: Self = Self { frame: None, moves: Vec::new() };

    /// The terms of `f` in `region` after the change.
    pub fn apply<M: Compact>(&self, f: &Series<M, R>, region: Region, limits: &Limits) -> Result<Series<M, R>> {
        match &self.frame {
            Some(frame) => moved(&self.moves, &in_frame(frame, &f.truncated(region.degree()), limits)?, region, limits),
            None => moved(&self.moves, f, region, limits),
        }
    }
}

fn in_frame<M: Compact, R: Ring>(axes: &Frame<R>, f: &Series<M, R>, limits: &Limits) -> Result<Series<M, R>> {
    let image = |old: usize| Series::from_fractions((0..3).map(|new| (M::variable(new), axes[new][old].clone())));
    Nested::of_unknowns(f).evaluate(&[0, 1, 2].map(image), f.degree(), limits)
}

fn moved<M: Compact, R: Ring>(
    moves: &[Move<R>],
    f: &Series<M, R>,
    region: Region,
    limits: &Limits,
) -> Result<Series<M, R>> {
    let mut source = region;
    match *moves {
        [] => Ok(f.within(region)),
        [ref earlier @ .., Move::Swap(first, second)] => {
            source.weights.0.swap(first, second);
            Ok(moved(earlier, f, source, limits)?.exchanged(first, second))
        }
        [Move::Shear { variable, ref slope, power }] => {
            Shear::with_slope(variable, slope, power)?.apply(f, region, limits)
        }
        [ref earlier @ .., Move::Shear { variable, ref slope, power }] => {
            // Before the shear, the variable may weigh as little as the power of y that replaces it.
            let weights = &mut source.weights.0;
            weights[variable] = weights[variable].min(power * weights[1]);
            Shear::with_slope(variable, slope, power)?.apply(&moved(earlier, f, source, limits)?, region, limits)
        }
    }
}
