//! Finite fields, as number fields modulo a prime: their elements, factors and extensions.

use std::borrow::Cow;
use std::sync::Arc;

use super::{Adjoined, Algebraic, Extension, Number, NumberField, SimpleExtension};
use crate::algebra::kernel::{IntegerMatrix, Relation};
use crate::algebra::linear::{Span, Sparse, sparse};
use crate::algebra::{Arithmetic, Coordinates, Galois, Int, Ring, Scalars, Univariate};
use crate::sorting::Arrange;
use crate::{Limits, Result};

impl<R: Ring> Adjoined<R> {
    pub(super) fn finite(field: &Arc<Galois>, value: Coordinates) -> Self {
        if value.is_empty() { Self::zero() } else { Self::Finite(Arc::clone(field), value) }
    }

    pub fn is_finite(&self) -> bool {
        matches!(self, Self::Finite(..))
    }

    /// One that holds all `operands`, unless none lies in a finite field.
    #[inline]
    pub(super) fn finite_field(operands: [&Self; 3]) -> Option<&Arc<Galois>> {
        let mut found: Option<(&Arc<Galois>, bool)> = None;
        for operand in operands {
            match (operand, found) {
                (Self::Finite(field, value), None | Some((_, false))) => found = Some((field, value.len() > 1)),
                (Self::Finite(field, value), Some((known, true))) => {
                    assert!(value.len() == 1 || field == known, "elements of different fields")
                }
                _ => {}
            }
        }
        found.map(|found| found.0)
    }

    /// Adds a product within the prime field, where no list is built. `None` unless all three plainly lie there.
    #[inline]
    pub(super) fn add_product_of_residues(&mut self, a: &Self, b: &Self) -> Option<()> {
        let ((_, Self::Finite(field, _)) | (Self::Finite(field, _), _)) = (a, b) else { return None };
        let sum = field.plus_product(self.residue()?, a.residue()?, b.residue()?);
        match self {
            _ if sum == 0 => *self = Self::zero(),
            Self::Finite(own, value) if Arc::ptr_eq(own, field) => value[0] = sum,
            _ => *self = Self::Finite(Arc::clone(field), Coordinates::from_buf_and_len([sum, 0], 1)),
        }
        Some(())
    }

    #[inline]
    fn residue(&self) -> Option<u64> {
        match self {
            Self::Finite(_, value) => (value.len() == 1).then(|| value[0]),
            _ if self.is_zero() => Some(0),
            _ => self.is_one().then_some(1),
        }
    }

    #[inline]
    pub fn residues(&self, field: &Galois) -> Cow<'_, Coordinates> {
        match self {
            Self::Finite(_, value) => Cow::Borrowed(value),
            _ if self.is_zero() => Cow::Owned(Coordinates::new()),
            _ => {
                let residue = self.as_integer().expect("elements of different fields").residue(field.characteristic());
                Cow::Owned((residue != 0).then_some(residue).into_iter().collect())
            }
        }
    }

    /// The coordinates, with the integers nearest to zero for residues.
    pub fn lifted(&self) -> Cow<'_, [R]> {
        let Self::Finite(field, value) = self else { return Cow::Borrowed(self.coordinates()) };
        let p = field.characteristic();
        value.iter().map(|&c| R::from_int(Int::from(if c > p / 2 { -((p - c) as i64) } else { c as i64 }))).collect()
    }
}

impl Number {
    /// The characteristic must not divide the denominator.
    pub fn residues(&self, field: &Galois) -> Coordinates {
        let above = self.numerator().residues(field);
        if self.denominator().is_one() {
            return above.into_owned();
        }
        field.mul(&above, &field.inv(&Algebraic::from_int(self.denominator().clone()).residues(field)))
    }
}

impl NumberField {
    /// `None` unless `p` is a prime below 2^63.
    pub fn prime(p: u64) -> Option<Self> {
        Galois::prime(p).map(|field| SimpleExtension(None, Some(Arc::new(field))))
    }

    pub fn galois(&self) -> Option<&Galois> {
        self.1.as_deref()
    }

    pub fn characteristic(&self) -> u64 {
        self.galois().map_or(0, Galois::characteristic)
    }

    /// Whether this integer is zero in the field.
    pub fn kills(&self, integer: u64) -> bool {
        integer.is_multiple_of(self.characteristic())
    }

    /// The same number in its one form, in which a multiple of the characteristic is zero.
    pub fn reduced(&self, value: Number) -> Number {
        match &self.1 {
            Some(field) if !value.numerator().is_finite() || !value.denominator().is_one() => {
                self.of_residues(&value.residues(field))
            }
            _ => value,
        }
    }

    /// For a finite field.
    pub fn of_residues(&self, coordinates: &[u64]) -> Number {
        let field = self.1.as_ref().expect("the field is finite");
        Number::whole(Adjoined::finite(field, field.element(coordinates)))
    }

    /// Over the prime field.
    pub fn prime_coordinates(&self, value: &Number) -> Vec<Number> {
        value.in_generator().coefficients().iter().map(|value| self.reduced(Number::from_rational(value))).collect()
    }

    /// The entries of a sparse vector, in a finite field.
    pub fn residues_of(&self, integers: impl IntoIterator<Item = (usize, Int)>) -> Sparse<Number> {
        integers
            .into_iter()
            .map(|(k, value)| (k, self.reduced(Number::integer(value))))
            .filter(|entry| !entry.1.is_zero())
            .collect()
    }

    /// As [`IntegerMatrix::relations`], in the characteristic of this field.
    pub fn relations(&self, matrix: IntegerMatrix, limits: &Limits) -> Result<Vec<Relation>> {
        if self.galois().is_none() {
            return matrix.relations(limits);
        }
        let (mut span, mut relations) = (Span::new(), Vec::new());
        for (index, column) in matrix.columns.into_iter().enumerate() {
            let Some(lower) = span.insert_within(self.residues_of(column), limits)? else { continue };
            let lower = lower.into_iter().map(|(k, value)| (k, -value.coordinate(0).numerator()));
            relations.push(lower.chain([(index, Int::ONE)]).collect());
        }
        Ok(relations)
    }

    /// Any element of a finite field; else an integer up to `size` that is not zero.
    pub fn random(&self, size: i64, rng: &mut fastrand::Rng) -> Number {
        match self.galois() {
            Some(field) => self.of_residues(&field.random(rng)),
            None => Number::integer(rng.i64(1..=size) * if rng.bool() { 1 } else { -1 }),
        }
    }

    /// As [`with_root_of`](Self::with_root_of), in the characteristic of this field.
    pub fn sibling(&self, irreducible: &Univariate) -> (Self, Number) {
        let Some(own) = self.galois() else { return Self::with_root_of(irreducible) };
        let monic = own.monic(&dense(&Univariate::from_rational(irreducible), own));
        let modulus = Vec::from_iter(monic.iter().map(|value| value.first().copied().unwrap_or(0)));
        if let [_, _] = modulus[..] {
            let field = SimpleExtension(None, Some(Arc::new(own.with_modulus(vec![0, 1]))));
            return (field.clone(), -field.of_residues(&monic[0]));
        }
        let lifted = monic.iter().map(|value| self.of_residues(value).coordinate(0).numerator().clone());
        let field = SimpleExtension(Some(lifted.collect()), Some(Arc::new(own.with_modulus(modulus))));
        (field.clone(), field.generator())
    }

    pub fn of_dense(&self, polynomial: &[Coordinates]) -> Univariate<Algebraic> {
        Univariate::new(polynomial.iter().map(|value| self.of_residues(value)).collect())
    }

    /// The monic product of the roots of each multiplicity, by rising multiplicity.
    pub fn squarefree_parts(
        &self,
        f: &Univariate<Algebraic>,
        limits: &Limits,
    ) -> Result<Vec<(Univariate<Algebraic>, usize)>> {
        let Some(field) = self.galois() else { return f.squarefree_parts(limits) };
        let mut parts = field.squarefree_parts(&dense(f, field), limits)?;
        parts.arrange_by_key(|part| part.1);
        Ok(parts.iter().map(|(part, multiplicity)| (self.of_dense(part), *multiplicity)).collect())
    }

    pub(super) fn finite_factors(
        &self,
        field: &Galois,
        squarefree: &Univariate<Algebraic>,
        limits: &Limits,
    ) -> Result<Vec<Univariate<Algebraic>>> {
        let mut factors = field.factor(field.monic(&dense(squarefree, field)), limits)?;
        factors.arrange_by(|a, b| (a.len(), a).cmp(&(b.len(), b)));
        Ok(factors.iter().map(|factor| self.of_dense(factor)).collect())
    }

    /// Of this `degree`, and monic. Over a finite field it is the first with coefficients of few digits.
    pub fn irreducible(&self, degree: usize, limits: &Limits) -> Result<Univariate<Algebraic>> {
        let Some(field) = self.galois() else {
            // Selmer's polynomial is irreducible over Q.
            return Ok(Univariate::from_integers(
                (0..=degree).map(|power| if power == degree { 1 } else { -i64::from(power < 2) }),
            ));
        };
        // A large field may have no irreducible binomial, and so its constant terms must not come first.
        let (base, rng) = (field.order(), &mut fastrand::Rng::with_seed(0));
        for index in 1u64.. {
            let rests = std::iter::successors(Some(index), |rest| Some(rest / base)).take(degree);
            let digit = |rest| if index > 1000 { field.random(rng) } else { field.numbered(rest % base) };
            let f = Vec::from_iter(rests.map(digit).chain([field.unit()]));
            if field.is_squarefree(&f, limits)? && field.factor(f.clone(), limits)?.len() == 1 {
                return Ok(self.of_dense(&f));
            }
        }
        unreachable!("each degree has an irreducible polynomial")
    }

    /// A finite field of at least this `order`.
    pub fn enlarged(&self, order: u64, limits: &Limits) -> Result<Extension> {
        self.extend(&self.irreducible(self.degree_for(order), limits)?, limits)
    }

    /// That of the least extension with so many elements.
    pub fn degree_for(&self, order: u64) -> usize {
        self.galois().map_or(1, |field| (order.max(2) - 1).ilog(field.order()) as usize + 1)
    }

    /// Its generator is the root if that will do, and else a random element. Most generate the field.
    pub(super) fn finite_extension(&self, irreducible: &Univariate<Algebraic>, limits: &Limits) -> Result<Extension> {
        let extension = |field, root, generator| Extension { field, root, shift: 0, scale: Int::ONE, generator };
        let (own, rng) = (self.degree(), &mut fastrand::Rng::with_seed(0));
        if own == 1 {
            let (field, root) = self.sibling(&irreducible.map(|value| value.coordinate(0)));
            return Ok(extension(field, root, None));
        }
        let vector = |value: &Univariate<Algebraic>| -> Sparse<Number> {
            let parts = (0..).step_by(own).zip(value.coefficients());
            parts
                .flat_map(|(start, part)| {
                    sparse(&self.prime_coordinates(part)).into_iter().map(move |(k, c)| (start + k, c))
                })
                .collect()
        };
        let (root, degree) = (Univariate::from_integers([0, 1]), own * irreducible.degree());
        let mut candidate = root.clone();
        loop {
            let (mut span, mut power, mut count) = (Span::new(), Univariate::from_integers([1]), 0);
            let lower = loop {
                match span.insert_within(vector(&power), limits)? {
                    Some(lower) => break lower,
                    None => (power, count) = ((power * &candidate).div_rem(irreducible).1, count + 1),
                }
            };
            if count == degree {
                let minimal = Univariate::of_relation(degree, lower);
                let (field, theta) = self.sibling(&minimal.map(|value| value.coordinate(0)));
                let image = |value| {
                    Univariate::from_sparse(span.express(vector(value)).expect("the powers are a basis"))
                        .evaluate(&theta)
                };
                return Ok(extension(field, image(&root), Some(image(&Univariate::constant(self.generator())))));
            }
            candidate = Univariate::new((0..irreducible.degree()).map(|_| self.random(0, rng)).collect());
        }
    }
}

fn dense(polynomial: &Univariate<Algebraic>, field: &Galois) -> Vec<Coordinates> {
    crate::algebra::trimmed(polynomial.coefficients().iter().map(|value| value.residues(field)).collect())
}
