//! The roots of the polynomial on one edge.

use super::polygon::Edge;
use crate::algebraic::{Algebraic, Number, NumberField};
use crate::arith::Univariate;
use crate::error::{Error, Result};
use crate::limits::{Limits, check_term_count};
use crate::series::Plane;

/// The largest number of branches that are listed one by one.
pub const MAX_LISTED_BRANCHES: u64 = 2000;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Detail {
    /// Simple roots are only counted.
    Counts,
    /// Simple roots are grouped into conjugates, which takes factoring.
    Conjugates,
}

/// The roots of a face polynomial, in `T = y^p / x^q` for the weights `(p, q)`.
#[derive(Default)]
pub struct FaceRoots {
    /// The sizes of groups of simple roots.
    pub simple: Vec<u64>,
    /// Irreducible factors, each with its multiplicity of 2 or more.
    pub repeated: Vec<(Univariate<Algebraic>, u64)>,
}

impl FaceRoots {
    /// The `terms` may include others than those on the `edge`.
    pub fn of(
        terms: &[(Plane, Algebraic)],
        edge: Edge,
        field: &NumberField,
        detail: Detail,
        limits: &Limits,
    ) -> Result<Self> {
        let (level, bottom) = (edge.level(), edge.top.1 - edge.height());
        let on_edge = terms.iter().filter(|term| edge.weights.of(term.0) == level);
        let face: Vec<(u64, &Algebraic)> = on_edge.map(|(m, value)| ((m.1 - bottom) / edge.weights.0, value)).collect();
        if edge.length == 1 || face.len() == 2 && detail == Detail::Counts {
            return Ok(Self { simple: vec![edge.length], repeated: Vec::new() });
        }
        // A polynomial in T^step has repeated roots exactly if it has them as a polynomial in T.
        let step = face.iter().fold(0, |step, term| num_integer::gcd(step, term.0));
        check_term_count((edge.length / step) as usize)?;
        let mut coefficients = vec![Number::zero(); (edge.length / step) as usize + 1];
        for (power, value) in face {
            coefficients[(power / step) as usize] = Number::whole(value.clone());
        }
        let mut roots = Self::default();
        for (part, multiplicity) in Univariate::new(coefficients).squarefree_parts(limits)? {
            let count = part.degree() as u64 * step;
            if multiplicity == 1 && detail == Detail::Counts {
                roots.simple.push(count);
                continue;
            }
            check_listed_branches(count)?;
            for factor in field.factor(&part.inflated(step as usize), limits)? {
                match multiplicity {
                    1 => roots.simple.push(factor.degree() as u64),
                    _ => roots.repeated.push((factor, multiplicity as u64)),
                }
            }
        }
        Ok(roots)
    }
}

pub fn check_listed_branches(count: u64) -> Result<()> {
    if count > MAX_LISTED_BRANCHES {
        return Err(Error::limit(format_args!("more than {MAX_LISTED_BRANCHES} branches would have to be told apart")));
    }
    Ok(())
}
