//! What the routes to the points are asked, and what they give.

use super::set::PointSet;
use crate::algebra::ideal::solver::Work;
use crate::algebra::{Algebraic, Polynomial, Univariate};
use crate::germ::at_point::Facts;
use crate::{Limits, Proof, Result};

/// How sure an answer must be, and the means to get it.
#[derive(Clone, Copy)]
pub struct Effort<'a> {
    pub proof: Proof,
    pub work: Work<'a>,
}

impl<'a> Effort<'a> {
    /// With a proof, and on the calling thread.
    pub fn exact(limits: &'a Limits) -> Self {
        Self { proof: Proof::Always, work: Work { limits, threads: false, progress: None } }
    }
}

/// A set of conjugate points with its type.
#[derive(Clone, Debug)]
pub struct Entry {
    pub set: PointSet,
    /// Of the function, over the denominator of the coordinates.
    pub value: Option<Univariate>,
    pub facts: Facts,
}

/// A component of positive dimension of a singular or critical locus. It is irreducible over the field of the input.
#[derive(Clone, Debug)]
pub struct Component {
    pub(crate) dimension: usize,
    pub(crate) degree: u64,
    pub(crate) equations: Vec<Polynomial>,
    /// Of a general slice.
    pub(crate) transversal: Facts,
    /// The minimal polynomial of the critical value over that field. In characteristic `p` there may be no such value.
    pub(crate) value: Option<Univariate<Algebraic>>,
    pub(crate) extremum: Option<crate::Extremum>,
}

impl Component {
    /// What the function has at the general real points of the component, if that is known. There may be none.
    pub fn extremum(&self) -> Option<crate::Extremum> {
        self.extremum
    }

    /// It is at least 1.
    pub fn dimension(&self) -> usize {
        self.dimension
    }

    /// That of its projective closure.
    pub fn degree(&self) -> u64 {
        self.degree
    }

    /// Generators of its prime ideal.
    pub fn equations(&self) -> &[Polynomial] {
        &self.equations
    }

    /// Arnold's name for the singularity of a general slice, if it has one.
    pub fn transversal_type(&self) -> Option<String> {
        self.transversal.complex_type.map(|name| name.to_string())
    }

    /// That of a general slice, where it is finite and known.
    pub fn milnor_number(&self) -> Option<u64> {
        self.transversal.milnor_number
    }
}

/// The length of a finite scheme at its points on a stratum, from the lengths where the coordinates that vanish
/// on the stratum do so to some order. By Nakayama's lemma, powers that generate the same ideal as their squares are zero.
pub fn length_along_stratum(mut length: usize, thickened: impl Fn(u32) -> Result<usize>) -> Result<usize> {
    let mut order = 1;
    while length > 0 {
        order *= 2;
        match thickened(order)? {
            same if same == length => break,
            more => length = more,
        }
    }
    Ok(length)
}
