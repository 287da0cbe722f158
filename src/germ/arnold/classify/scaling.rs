//! The scalings of the variables that take the fixed terms to coefficient 1, and what they do to the moduli.

use std::collections::{BTreeMap, BTreeSet};

use num_integer::gcd;

use crate::algebra::{Compact, Fraction, Ring, Space};
use crate::{Error, Result};

/// The exponents of `x`, `y` and `z` in a quotient of monomials.
pub type Weighting = [i128; 3];

pub fn vector(monomial: Space) -> Weighting {
    monomial.powers().map(i128::from)
}

pub fn less(a: Weighting, b: Weighting, times: impl Into<i128>) -> Weighting {
    let times = times.into();
    [0, 1, 2].map(|i| a[i] - times * b[i])
}

fn dot(a: Weighting, b: Weighting) -> i128 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

pub struct Scaling<R> {
    fixed: [(Weighting, Fraction<R>); 3],
    /// The dual basis of the fixed monomials times the positive `determinant`.
    dual: [Weighting; 3],
    determinant: i128,
}

impl<R: Ring> Scaling<R> {
    /// From two or three terms. With two, `z` stays as it is.
    pub fn new(fixed: impl IntoIterator<Item = (Space, Fraction<R>)>) -> Self {
        let mut terms = fixed.into_iter().map(|(monomial, coefficient)| (vector(monomial), coefficient));
        let fixed: [_; 3] = std::array::from_fn(|_| terms.next().unwrap_or_else(|| ([0, 0, 1], Fraction::one())));
        let cyclic = [(1, 2), (2, 0), (0, 1)];
        let dual =
            cyclic.map(|(a, b)| cyclic.map(|(i, j)| fixed[a].0[i] * fixed[b].0[j] - fixed[a].0[j] * fixed[b].0[i]));
        let determinant = dot(dual[0], fixed[0].0);
        Self {
            fixed,
            dual: dual.map(|row| row.map(|entry| entry * determinant.signum())),
            determinant: determinant.abs(),
        }
    }

    pub fn is_trivial(&self) -> bool {
        self.fixed.iter().all(|term| term.1.is_one())
    }

    /// `v` in terms of the fixed monomials: the numerators and their positive denominator.
    fn coordinates(&self, v: Weighting) -> ([i128; 3], i128) {
        (self.dual.map(|row| dot(row, v)), self.determinant)
    }

    /// The least `n` for which all the scalings multiply the `n`-th power of the monomial `v` by one number.
    pub fn order(&self, v: Weighting) -> u64 {
        let (numerators, denominator) = self.coordinates(v);
        (denominator / numerators.into_iter().fold(denominator, gcd)).min(1 << 62) as u64
    }

    /// `(n, c)`: one of the scalings multiplies the monomial `v` by an `n`-th root of `c`.
    /// Fixed terms that have coefficient 1 do not add to `n`.
    pub fn factor(&self, v: Weighting) -> Result<(u64, Fraction<R>)> {
        let (numerators, denominator) = self.coordinates(v);
        let active = || numerators.iter().zip(&self.fixed).filter(|(_, term)| !term.1.is_one());
        let common = active().fold(denominator, |common, (numerator, _)| gcd(common, *numerator));
        let mut factor = Fraction::one();
        for (numerator, (_, coefficient)) in active() {
            factor = factor * coefficient.power((-numerator / common).clamp(-(1 << 62), 1 << 62) as i64)?;
        }
        Ok(((denominator / common) as u64, factor))
    }

    /// A monomial whose factor generates the same field as that of `v`, and is a root of a small number.
    pub fn small_generator(&self, v: Weighting) -> Character<R> {
        let order = i128::from(self.order(v));
        let reduced = |multiple: i128| {
            let multiple = v.map(|entry| multiple * entry);
            let (numerators, denominator) = self.coordinates(multiple);
            let wholes =
                numerators.into_iter().map(|numerator| (2 * numerator + denominator).div_euclid(2 * denominator));
            wholes.zip(&self.fixed).fold(multiple, |rest, (k, (fixed, _))| less(rest, *fixed, k))
        };
        let size = |v: &Weighting| -> i128 {
            let numerators = self.coordinates(*v).0.into_iter().zip(&self.fixed);
            numerators.map(|(numerator, term)| numerator.abs() * i128::from(term.1.log_size() + 1)).sum()
        };
        let multiples = (1..=order.min(1000)).filter(|&multiple| gcd(multiple, order) == 1);
        Character { monomial: multiples.map(reduced).min_by_key(size).unwrap_or(v), coefficient: Fraction::one() }
    }
}

/// A number that the scaling multiplies like a monomial.
#[derive(Clone)]
pub struct Character<R> {
    pub monomial: Weighting,
    pub coefficient: Fraction<R>,
}

impl<R: Ring> Character<R> {
    /// `self / other^power`.
    fn over(&self, other: &Self, power: u64) -> Result<Self> {
        Ok(Self {
            monomial: less(self.monomial, other.monomial, power),
            coefficient: &self.coefficient * other.coefficient.power(-(power as i64))?,
        })
    }
}

/// The moduli in terms of one or two radicals, which are independent.
pub struct Relations<R> {
    /// `(n, c)` for each radical `θ`, with `θ^n = c`.
    pub radicals: Vec<(u64, Fraction<R>)>,
    /// Each modulus is its number times these powers of the first and the last radical.
    pub moduli: Vec<(Fraction<R>, [u64; 2])>,
    /// The monomial of the last radical.
    pub last: Weighting,
}

impl<R: Ring> Relations<R> {
    /// With the moduli themselves, or their quotient, as the radicals. One of them must not vanish.
    pub fn among(scaling: &Scaling<R>, moduli: &[Character<R>]) -> Result<Self> {
        let present: Vec<_> = moduli.iter().filter(|modulus| !modulus.coefficient.is_zero()).cloned().collect();
        match &present[..] {
            [a, b] => Self::first_of(scaling, &[&present[..1], &present[1..], &[b.over(a, 1)?], &present], moduli),
            _ => Self::first_of(scaling, &[&present], moduli),
        }
    }

    /// For any number of moduli in `x` and `y`. Their factors generate a group that is a sum of two cyclic ones.
    pub fn among_many(scaling: &Scaling<R>, moduli: &[Character<R>]) -> Result<Self> {
        let class = |v: Weighting| scaling.coordinates(v).0.map(|numerator| numerator.rem_euclid(scaling.determinant));
        let mut group = BTreeMap::from([([0; 3], [0; 3])]);
        for step in moduli.iter().filter(|modulus| !modulus.coefficient.is_zero()).map(|modulus| modulus.monomial) {
            let order =
                (1..).find(|&k| group.contains_key(&class(less([0; 3], step, -k)))).expect("the group is finite");
            let sums = Vec::from_iter(group.values().flat_map(|&v| (1..order).map(move |k| less(v, step, -k))));
            group.extend(sums.into_iter().map(|v| (class(v), v)));
        }
        let multiples = |v: Weighting| (1..i128::from(scaling.order(v))).map(move |k| class(less([0; 3], v, -k)));
        let last = group.values().copied().max_by_key(|&v| scaling.order(v)).expect("the group has a zero");
        let (taken, rest) = (BTreeSet::from_iter(multiples(last)), group.len() as u64 / scaling.order(last));
        let is_apart = |&v: &Weighting| scaling.order(v) == rest && multiples(v).all(|own| !taken.contains(&own));
        let first = if rest > 1 { group.values().copied().find(is_apart) } else { None };
        Self::first_of(
            scaling,
            &[&Vec::from_iter(first.into_iter().chain([last]).map(|v| scaling.small_generator(v)))],
            moduli,
        )
    }

    /// With the first of the `bases` that generates the `moduli`.
    pub fn first_of(scaling: &Scaling<R>, bases: &[&[Character<R>]], moduli: &[Character<R>]) -> Result<Self> {
        let found = bases.iter().find_map(|basis| Self::find(scaling, basis, moduli).transpose());
        found.unwrap_or_else(|| Err(Error::internal("no radicals generate the moduli")))
    }

    fn find(scaling: &Scaling<R>, basis: &[Character<R>], moduli: &[Character<R>]) -> Result<Option<Self>> {
        let (first, last) = (&basis[0], &basis[basis.len() - 1]);
        let orders = [if basis.len() == 2 { scaling.order(first.monomial) } else { 1 }, scaling.order(last.monomial)];
        let mut found = Vec::new();
        for modulus in moduli {
            if modulus.coefficient.is_zero() {
                found.push((Fraction::zero(), [0; 2]));
                continue;
            }
            let mut powers = (0..orders[0]).flat_map(|i| (0..orders[1]).map(move |j| [i, j]));
            let is_invariant = |&[i, j]: &[u64; 2]| {
                scaling.order(less(less(modulus.monomial, first.monomial, i), last.monomial, j)) == 1
            };
            let Some([i, j]) = powers.find(is_invariant) else { return Ok(None) };
            let rest = modulus.over(first, i)?.over(last, j)?;
            found.push((scaling.factor(rest.monomial)?.1 * rest.coefficient, [i, j]));
        }
        let radical = |character: &Character<R>| -> Result<(u64, Fraction<R>)> {
            let n = scaling.order(character.monomial);
            let factor = scaling.factor(less([0; 3], character.monomial, n))?.1;
            Ok((n, character.coefficient.power(n as i64)? / factor))
        };
        let radicals = basis.iter().map(radical).collect::<Result<_>>()?;
        Ok(Some(Self { radicals, moduli: found, last: last.monomial }))
    }

    /// Of the radicands.
    pub fn log_size(&self) -> u64 {
        self.radicals.iter().map(|radical| radical.1.log_size()).sum()
    }

    pub fn numbers(&mut self) -> impl Iterator<Item = &mut Fraction<R>> {
        self.radicals
            .iter_mut()
            .map(|radical| &mut radical.1)
            .chain(self.moduli.iter_mut().map(|modulus| &mut modulus.0))
    }
}
