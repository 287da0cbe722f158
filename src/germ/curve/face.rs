//! The roots of the polynomial on one edge.

use super::polygon::Edge;
use crate::algebra::{Algebraic, Number, NumberField, Plane, Univariate};
use crate::{Error, Limits, Result, check_term_count};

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
    pub simple: Vec<SimpleRoots>,
    /// Irreducible factors, each with its multiplicity of 2 or more.
    pub repeated: Vec<(Univariate<Algebraic>, u64)>,
}

/// The roots of `polynomial(T^step)`. With [`Detail::Conjugates`] it is irreducible, and the step is 1.
pub struct SimpleRoots {
    pub polynomial: Univariate<Algebraic>,
    pub step: u64,
}

impl SimpleRoots {
    pub fn count(&self) -> u64 {
        self.polynomial.degree() as u64 * self.step
    }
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
        // A polynomial in T^step has repeated roots exactly if it has them as one in T, unless it is a p-th power.
        let mut step = face.iter().fold(0, |step, term| num_integer::gcd(step, term.0));
        while field.kills(step) {
            step /= field.characteristic();
        }
        check_term_count(crate::saturated_length(edge.length / step))?;
        let mut coefficients = vec![Number::zero(); (edge.length / step) as usize + 1];
        for (power, value) in face {
            coefficients[(power / step) as usize] = Number::whole(value.clone());
        }
        let polynomial = Univariate::new(coefficients);
        let parts = if polynomial.degree() == 1 {
            vec![(polynomial, 1)]
        } else {
            field.squarefree_parts(&polynomial, limits)?
        };
        let mut roots = Self::default();
        for (part, multiplicity) in parts {
            if multiplicity == 1 && detail == Detail::Counts || edge.length == 1 {
                roots.simple.push(SimpleRoots { polynomial: part, step });
                continue;
            }
            check_listed_branches(part.degree() as u64 * step)?;
            for factor in field.factor(&part.inflated(step as usize), limits)? {
                match multiplicity {
                    1 => roots.simple.push(SimpleRoots { polynomial: factor, step: 1 }),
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
