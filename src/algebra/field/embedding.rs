//! A number field inside the reals: exact signs, and its numbers and their roots as real algebraic numbers.

use super::{Algebraic, Extension, Number, NumberField};
use crate::algebra::{
    FIRST_PRECISION, INTERVAL_BITS, Int, Rat, RealRoot, Univariate, check_field_degree, prime_factors,
};
use crate::sorting::Arrange;
use crate::{Limits, Result, check_number_size};

#[derive(Clone, Debug)]
pub struct Embedding {
    field: NumberField,
    /// The image of `θ`.
    generator: RealRoot,
}

impl Embedding {
    pub fn rationals() -> Self {
        Self { field: NumberField::RATIONALS, generator: RealRoot::Rational(Rat::zero()) }
    }

    /// The one that takes `number`, which is `θ` over an integer, to `root`.
    pub fn new(field: &NumberField, number: &Number, root: &RealRoot, limits: &Limits) -> Result<Self> {
        let Some(minimal) = field.minimal_polynomial() else { return Ok(Self::rationals()) };
        let [lower, upper] = [root.bounds().0, root.bounds().1].map(|end| end.times(number.denominator().clone()));
        let mut generator = RealRoot::Irrational { minimal, lower, upper };
        generator.refine(FIRST_PRECISION, limits)?;
        Ok(Self { field: field.clone(), generator })
    }

    /// The embeddings of a `larger` field that continue this one.
    pub fn continuations(&self, larger: &Extension, limits: &Limits) -> Result<Vec<Self>> {
        if larger.field.degree() == self.field.degree() {
            return Ok(vec![self.clone()]);
        }
        let (minimal, image) =
            (larger.field.minimal_polynomial().expect("the field has grown"), larger.embed(&self.field.generator()));
        let mut found = Vec::new();
        for root in RealRoot::all(&minimal, limits)? {
            let own = Self::new(&larger.field, &larger.field.generator(), &root, limits)?;
            let [lower, upper] =
                self.generator.open_interval().map(|end| own.sign(&(&image - Number::from_rational(&end)), limits));
            if [lower?, upper?] == [1, -1] {
                found.push(own);
            }
        }
        Ok(found)
    }

    /// Each real root of a `polynomial`, in a real field that it generates over this one.
    pub fn real_extensions(
        &self,
        polynomial: &Univariate<Algebraic>,
        limits: &Limits,
    ) -> Result<Vec<(Extension, Self)>> {
        let mut found = Vec::new();
        for factor in self.field.irreducible_factors(polynomial, limits)? {
            let larger = self.field.extend(&factor, limits)?;
            found.extend(self.continuations(&larger, limits)?.into_iter().map(|own| (larger.clone(), own)));
        }
        Ok(found)
    }

    /// With the positive root of `t^degree = radicand`, for a positive radicand.
    pub fn with_radical(&self, mut degree: u64, mut radicand: Number, limits: &Limits) -> Result<(Extension, Self)> {
        // In a real field a binomial factors only if the radicand is a power (Capelli).
        for prime in prime_factors(degree) {
            if let Some(smaller) = self.field.nth_roots(prime, &radicand, limits)?.first() {
                (degree, radicand) = (degree / prime, self.abs(smaller, limits)?);
            }
        }
        let larger = self.field.extend(&Univariate::binomial(degree as usize, &radicand), limits)?;
        let own = if degree == 1 { self.clone() } else { self.extended(&larger, degree, &radicand, limits)? };
        Ok((larger, own))
    }

    /// The image of `θ`.
    pub fn generator(&self) -> &RealRoot {
        &self.generator
    }

    /// To a larger field, whose root becomes the positive one of `t^degree = radicand`.
    pub fn extended(&self, extension: &Extension, degree: u64, radicand: &Number, limits: &Limits) -> Result<Self> {
        let enclose_generator = |bits: i64| {
            let (least, most) = self.enclose(radicand, bits, limits)?;
            let (lower, upper) = self.enclose(&self.field.generator().times(extension.shift), bits, limits)?;
            let end = |radicand: Rat, rounding: i32, rest: Rat| {
                let root = Rat::whole(radicand.floor_of_root(degree as u32, bits) + Int::from(rounding)).shifted(-bits);
                (root + rest).times(extension.scale.clone())
            };
            Ok((end(least, 0, lower), end(most, 1, upper)))
        };
        let minimal = extension.field.minimal_polynomial().expect("the field has grown");
        let generator = RealRoot::identified(&minimal, enclose_generator, limits)?;
        Ok(Self { field: extension.field.clone(), generator })
    }

    /// Bounds that agree in about `bits` leading bits.
    pub fn enclose(&self, value: &Number, bits: i64, limits: &Limits) -> Result<(Rat, Rat)> {
        self.generator.clone().enclose(&value.in_generator(), bits, limits)
    }

    /// -1, 0 or 1.
    pub fn sign(&self, value: &Number, limits: &Limits) -> Result<i32> {
        match value.numerator().coordinates() {
            [integer] => Ok(integer.sign()),
            _ => Ok(self.enclose(&Number::whole(value.numerator().clone()), 0, limits)?.0.sign()),
        }
    }

    pub fn abs(&self, value: &Number, limits: &Limits) -> Result<Number> {
        Ok(if self.sign(value, limits)? < 0 { -value } else { value.clone() })
    }

    /// With its own minimal polynomial over Q.
    pub fn real_number(&self, value: &Number, limits: &Limits) -> Result<RealRoot> {
        let minimal = self.field.minimal_polynomial_of(value, limits)?;
        RealRoot::identified(&minimal, |bits| self.enclose(value, bits, limits), limits)
    }

    /// The non-negative root of `t^degree = radicand`. Its interval depends on that number alone.
    pub fn radical(&self, mut degree: u64, radicand: &Number, limits: &Limits) -> Result<RealRoot> {
        if let Some(rational) = radicand.to_rational() {
            return RealRoot::radical(degree, rational);
        }
        // Over the real field of the radicand, a binomial factors only if the radicand is a power (Capelli).
        let mut root = self.real_number(radicand, limits)?;
        let (field, mut value) = NumberField::with_root_of(&root.minimal_polynomial());
        let own = Self::new(&field, &value, &root, limits)?;
        let given_degree = degree;
        for prime in prime_factors(degree) {
            if let Some(smaller) = field.nth_roots(prime, &value, limits)?.first() {
                (degree, value) = (degree / prime, own.abs(smaller, limits)?);
            }
        }
        if degree < given_degree {
            root = own.real_number(&value, limits)?;
        }
        match root.minimal_polynomial().exponent_step() as u64 {
            1 => radical_of_irrational(degree, root, limits),
            step => match value.power(step as i64)? {
                power if power.to_rational().is_some() => own.radical(degree * step, &power, limits),
                power => radical_of_irrational(degree * step, own.real_number(&power, limits)?, limits),
            },
        }
    }

    /// The distinct real roots of an even polynomial, in intervals that do not overlap.
    /// The square roots of the `separators` cut the positive numbers into intervals with at most one root each.
    pub fn even_roots(
        &self,
        even: &Univariate<Algebraic>,
        separators: &[Rat],
        limits: &Limits,
    ) -> Result<Vec<RealRoot>> {
        if let Some(rational) = even.to_rational().or_else(|| even.monic().to_rational()) {
            return RealRoot::separated(&rational.primitive(), separators, limits);
        }
        let parts = even.monic().squarefree_parts(limits)?;
        let squarefree = parts.iter().fold(Univariate::from_integers([1]), |product, part| product * &part.0);
        let mut candidates = Vec::new();
        for factor in self.field.norm(&squarefree, limits)?.irreducible_factors(limits)? {
            candidates.extend(RealRoot::all(&factor, limits)?);
        }
        separate(&mut candidates, limits)?;
        let mut roots = Vec::new();
        for candidate in candidates {
            let sign_at = |end: &Rat| self.sign(&squarefree.evaluate(&Number::from_rational(end)), limits);
            if sign_at(candidate.bounds().0)? * sign_at(candidate.bounds().1)? <= 0 {
                roots.push(candidate);
            }
        }
        Ok(roots)
    }
}

/// Sorts distinct numbers, and shrinks their intervals until none touches another.
fn separate(roots: &mut [RealRoot], limits: &Limits) -> Result<()> {
    loop {
        limits.check()?;
        roots.arrange_by(|a, b| a.bounds().cmp(&b.bounds()));
        let Some(k) = (1..roots.len()).find(|&k| roots[k - 1].bounds().1 >= roots[k].bounds().0) else { return Ok(()) };
        roots[k - 1..=k].iter_mut().for_each(RealRoot::halve);
    }
}

/// For a positive `radicand` whose minimal polynomial stays irreducible in `t^degree`.
fn radical_of_irrational(degree: u64, radicand: RealRoot, limits: &Limits) -> Result<RealRoot> {
    if degree == 1 {
        return Ok(radicand);
    }
    let (minimal, (least, most)) = (radicand.minimal_polynomial(), radicand.bounds());
    check_field_degree(degree * minimal.degree() as u64)?;
    let (mut inner, mut precision) = (radicand.clone(), FIRST_PRECISION - least.log2());
    let mut shift = INTERVAL_BITS - (least.log2() - 1).div_euclid(degree as i64);
    loop {
        check_number_size(shift.unsigned_abs().saturating_mul(degree))?;
        inner.refine(precision, limits)?;
        let [floor, other] = [inner.bounds().0, inner.bounds().1].map(|end| end.floor_of_root(degree as u32, shift));
        if floor != other {
            precision += precision.abs().max(FIRST_PRECISION);
            continue;
        }
        let [lower, upper] = [floor.clone(), floor + Int::ONE].map(|end| Rat::whole(end).shifted(-shift));
        if *least <= lower.power(degree as i64)? && upper.power(degree as i64)? <= *most {
            return Ok(RealRoot::Irrational { minimal: minimal.inflated(degree as usize), lower, upper });
        }
        shift += 4;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// With the negative square root of 2.
    fn quadratic() -> (Embedding, Number) {
        let (limits, minimal) = (Limits::new(), Univariate::from_integers([-2, 0, 1]));
        let (field, root) = NumberField::with_root_of(&minimal);
        (Embedding::new(&field, &root, &RealRoot::all(&minimal, &limits).unwrap()[0], &limits).unwrap(), root)
    }

    #[test]
    fn a_radical_has_least_degree_however_it_is_written() {
        let ((embedding, root), limits) = (quadratic(), Limits::new());
        let unit = Number::one() - &root;
        let radical = |degree, radicand: &Number| embedding.radical(degree, radicand, &limits).unwrap();
        let mut cube_root = radical(3, &unit);
        assert_eq!(cube_root.minimal_polynomial(), Univariate::from_integers([-1, 0, 0, -2, 0, 0, 1]));
        assert_eq!(radical(12, &unit.power(4).unwrap()), cube_root);
        assert_eq!(radical(2, &-&root), radical(4, &Number::integer(2)));
        // (1 + sqrt(2))^(1/3) = 1.34150376...
        assert_eq!(cube_root.narrow(40).times(1_000_000).floor_of_root(1, 0), Int::from(1_341_503));
    }

    #[test]
    fn roots_of_a_conjugate_polynomial_are_left_out() {
        let ((embedding, root), limits) = (quadratic(), Limits::new());
        // t^2 = 3 - sqrt(2) has the roots ±1.259, and its conjugate ±2.101.
        let even = Univariate::binomial(2, &(Number::integer(3) + root));
        let mut roots = embedding.even_roots(&(&even * &even), &[], &limits).unwrap();
        let thousandths =
            |root: &mut RealRoot| root.narrow(30).abs().times(1000).floor_of_root(1, 0) * Int::from(root.sign());
        assert_eq!(roots.iter_mut().map(thousandths).collect::<Vec<_>>(), [Int::from(-1259), Int::from(1259)]);
    }
}
