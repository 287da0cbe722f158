//! Shortens the numbers of a parametrization by a Möbius change over Q, after Stoll and Cremona.

use super::lattice::shortening_factor;
use crate::algebra::{Algebraic, Int, Multivariate, Number, NumberField, Ring, Univariate, binomial, common_factor};
use crate::variety::traced::Forms;
use crate::{Limits, Result};

/// These may be needless factors beside those of the conic.
const SMALL_PRIMES: [u64; 4] = [2, 3, 5, 7];

/// The polynomials of a parametrization without a common denominator or factor, and the degree of their binary forms.
#[derive(Clone)]
struct Integral(Vec<Univariate<Algebraic>>, usize);

pub fn shortened(forms: Forms, bad_primes: &[Int], limits: &Limits) -> Result<Forms> {
    let mut own = Integral(forms.polynomials.clone(), forms.degree() as usize);
    if forms.field.galois().is_none() {
        let factor = plain_factor(&own.numbers(), &forms.field, limits)?;
        own = own.mapped(|p| p.scaled(&factor));
        for prime in SMALL_PRIMES.into_iter().chain(bad_primes.iter().filter_map(|prime| Some(prime.to_i64()? as u64)))
        {
            while let Some(smaller) = own.minimized_at(prime, limits)? {
                own = smaller;
            }
        }
        own = own.reduced(&forms.field, limits)?;
    }
    Ok(Forms { polynomials: own.tidied(&forms.field, limits)?.0, ..forms })
}

/// The same map with coprime integral coefficients.
pub fn integral(forms: Forms) -> Forms {
    let factor = content(&Integral(forms.polynomials.clone(), 0).numbers(), &forms.field);
    Forms { polynomials: forms.polynomials.iter().map(|p| p.scaled(&factor)).collect(), ..forms }
}

/// The same quotient with coprime integral coefficients, or over a finite field with a monic denominator.
pub fn without_content(
    [above, below]: [Multivariate; 2],
    field: &NumberField,
    limits: &Limits,
) -> Result<[Multivariate; 2]> {
    let leading = below.first_of_top_degree();
    let mut factor = leading.inverse();
    if field.galois().is_none() {
        factor = plain_factor(
            &Vec::from_iter(above.fractions().chain(below.fractions()).map(|term| term.1)),
            field,
            limits,
        )?;
        factor = factor.times(if (leading * &factor).coordinate(0).sign() < 0 { -1 } else { 1 });
    }
    Ok([above, below].map(|g| g.scaled(&factor)))
}

/// The factor that makes some `values` integral, and as short as is easily found. It keeps short ones as they are.
fn plain_factor(values: &[Number], field: &NumberField, limits: &Limits) -> Result<Number> {
    let size = |factor: &Number| values.iter().map(|value| (value * factor).log_size()).max();
    let mut factors = vec![content(values, field)];
    if matches!(field.degree(), 2 | 3) {
        factors.push(shortening_factor(values, field, limits)?);
    }
    Ok(factors.into_iter().min_by_key(size).expect("there is one"))
}

/// The factor that makes some `values` integral and coprime.
fn content(values: &[Number], field: &NumberField) -> Number {
    if field.galois().is_some() {
        return Number::one();
    }
    let common = Number::common_denominator(values);
    let numerators = Vec::from_iter(values.iter().map(|value| value.numerator_over(&common)));
    Number::integer(common).over(common_factor(&Int::ZERO, &numerators))
}

impl Integral {
    fn mapped(&self, image: impl Fn(&Univariate<Algebraic>) -> Univariate<Algebraic>) -> Self {
        Self(self.0.iter().map(image).collect(), self.1)
    }

    fn numbers(&self) -> Vec<Number> {
        self.0.iter().flat_map(Univariate::coefficients).cloned().collect()
    }

    fn primitive(&self) -> Self {
        let factor = content(&self.numbers(), &NumberField::RATIONALS);
        self.mapped(|p| p.scaled(&factor))
    }

    /// With `1/t` for `t`.
    fn reversed(&self) -> Self {
        self.mapped(|p| Univariate::new((0..=self.1).rev().map(|power| p.coefficient(power)).collect()))
    }

    fn translated(&self, shift: &Number) -> Self {
        self.mapped(|p| p.translated(shift))
    }

    /// With `factor * t` for `t`.
    fn stretched(&self, factor: &Number) -> Self {
        self.mapped(|p| {
            let powers = std::iter::successors(Some(Number::one()), |power| Some(power * factor));
            Univariate::new(p.coefficients().iter().zip(powers).map(|(value, power)| value * power).collect())
        })
    }

    /// Bombieri's norm, which no rotation changes, times a constant. Over a number field it takes each coordinate alone.
    fn size(&self) -> Int {
        let mut total = Int::ZERO;
        let common = (0..=self.1 as u64).fold(Int::ONE, |common, power| common.lcm(&binomial(self.1 as u64, power)));
        for power in 0..=self.1 {
            let weight = &common / &binomial(self.1 as u64, power as u64);
            for p in &self.0 {
                let parts = p.coefficients().get(power).map_or(&[][..], |value| value.numerator().coordinates());
                parts.iter().for_each(|part| total.add_product(&(part * part), &weight));
            }
        }
        total
    }

    /// If all forms vanish to more than half their degree at one point modulo the `prime`, that point is blown up.
    fn minimized_at(&self, prime: u64, limits: &Limits) -> Result<Option<Self>> {
        let field = NumberField::prime(prime).expect("it is a prime");
        for own in [self.clone(), self.reversed()] {
            let mut common = Univariate::<Algebraic>::new(Vec::new());
            let width = own.numbers().iter().map(|value| value.numerator().coordinates().len()).max().unwrap_or(0);
            for (p, k) in own.0.iter().flat_map(|p| (0..width).map(move |k| (p, k))) {
                let part = p.map(|value| field.reduced(Number::from_rational(&value.coordinate(k))));
                if !part.is_zero() {
                    common = if common.is_zero() { part } else { common.euclid(&part, limits)? };
                }
            }
            if 2 * common.degree() <= self.1 {
                continue;
            }
            for (factor, _) in field.squarefree_parts(&common, limits)?.into_iter().filter(|part| 2 * part.1 > self.1) {
                let root = factor.only_root().numerator().lifted().first().cloned().unwrap_or(Int::ZERO);
                let moved = own.translated(&Number::integer(root)).stretched(&Number::integer(prime));
                let lost = content(&moved.numbers(), &NumberField::RATIONALS).denominator().clone();
                if &lost * &lost > Int::from(prime).power(self.1 as u64)? {
                    return Ok(Some(moved.primitive()));
                }
            }
        }
        Ok(None)
    }

    /// The best translation by a multiple of a `step`, from a search with doubling and halving; and that multiple.
    fn centred(mut self, step: &Number, limits: &Limits) -> Result<(Self, Number)> {
        let (mut size, mut bits, mut total) = (self.size(), 0, Number::zero());
        while bits >= 0 {
            limits.check()?;
            let tried = |sign: i32| {
                let shift = step.times(Int::from(sign).shifted(bits));
                let moved = self.translated(&shift);
                Some((moved.size(), moved, shift)).filter(|moved| moved.0 < size)
            };
            match tried(1).or_else(|| tried(-1)) {
                Some((smaller, moved, shift)) => (size, self, total, bits) = (smaller, moved, total + shift, bits + 1),
                None => bits -= 1,
            }
        }
        Ok((self, total))
    }

    /// The same with the steps 1 and `θ`. Those would zigzag down a narrow valley, so their sums are followed too (Powell).
    fn centred_over(mut self, field: &NumberField, limits: &Limits) -> Result<Self> {
        if field.degree() == 1 {
            return Ok(self.centred(&Number::one(), limits)?.0);
        }
        let mut steps = vec![Number::one(), field.generator()];
        loop {
            let mut total = Number::zero();
            for step in &steps {
                let shift;
                (self, shift) = self.centred(step, limits)?;
                total = total + shift;
            }
            if total.is_zero() {
                return Ok(self);
            }
            steps.insert(2, total);
            steps.truncate(4);
        }
    }

    /// Translates and reverses in turn, while the size falls.
    fn reduced(mut self, field: &NumberField, limits: &Limits) -> Result<Self> {
        loop {
            let before = self.size();
            for _ in 0..2 {
                self = self.centred_over(field, limits)?.reversed();
            }
            if self.size() == before {
                return Ok(self);
            }
        }
    }

    /// With polynomials for coordinates if the curve has those, and else with few minus signs.
    fn tidied(mut self, field: &NumberField, limits: &Limits) -> Result<Self> {
        let last = self.0.len() - 1;
        if let [(pole, order)] = &field.squarefree_parts(&self.0[last], limits)?[..]
            && *order == self.1
            && pole.degree() == 1
        {
            self = self.translated(&pole.only_root()).reversed();
            if field.galois().is_none() {
                // The change then has determinant 1, up to a translation.
                let scale = Number::integer(pole.only_root().denominator().clone());
                let (wide, inverse) = (self.stretched(&(&scale * &scale)), modular_inverse(&pole.only_root()));
                self = wide.translated(&(inverse / scale)).primitive().centred(&Number::one(), limits)?.0;
            }
        } else if self.reversed().0[last].degree() < self.0[last].degree() {
            self = self.reversed();
        }
        let signed = |own: Self| {
            let leading = own.0[last].leading().clone();
            let is_plain = field.galois().is_some() || leading.to_rational().is_some();
            let scaled = if is_plain { own.mapped(|p| p.scaled(&leading.inverse())) } else { own };
            if field.galois().is_some() { scaled } else { scaled.primitive() }
        };
        let minus_signs =
            |own: &Self| own.0.iter().filter(|p| !p.is_zero() && p.leading().coordinate(0).sign() < 0).count();
        let both = [signed(self.clone()), signed(self.stretched(&Number::integer(-1)))];
        Ok(both
            .into_iter()
            .min_by_key(minus_signs)
            .expect("there are two")
            .mapped(|p| p.map(|value| field.reduced(value.clone()))))
    }
}

/// For a rational `n/m`: a number `k` with `k n = -1` modulo `m`. It is 0 for any other number.
fn modular_inverse(value: &Number) -> Number {
    let Some(value) = value.to_rational() else { return Number::zero() };
    let gcd = num_integer::Integer::extended_gcd(&value.numerator().to_big(), &value.denominator().to_big());
    Number::integer(Int::from(-gcd.x))
}
