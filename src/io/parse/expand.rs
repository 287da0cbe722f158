//! Expands an expression into its terms.

use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::{SmallVec, smallvec};

use super::algebra::Meaning;
use super::message::syntax;
use super::number::number_value;
use crate::algebra::{
    Coefficient, EXACT, Exponents, Field, Fraction, Int, Monomial, Number, Rat, Ring, Series, power_by,
};
use crate::sorting::sort_terms;
use crate::{
    Error, Limits, MAX_POLYNOMIAL_BITS, MAX_TERMS, Result, check_number_size, check_polynomial_size, check_term_count,
};

/// In products of terms with small coefficients; a few seconds.
const MAX_WORK: f64 = 5e7;
/// So many terms are sorted between two looks at the clock.
const SORTED_AT_ONCE: usize = 1 << 16;

/// Most values are one term, which then needs no allocation.
pub type Expanded<R> = SmallVec<[(Exponents, Fraction<R>); 1]>;

/// From a radicand and an index.
pub type RootOf<'a, R> = &'a dyn Fn(&Fraction<R>, u64) -> Result<Fraction<R>>;

/// The estimator must have checked the degrees. Terms are counted here, because only expanding shows which combine.
pub struct Expander<'a, R> {
    pub field: &'a Field,
    pub generator: Fraction<R>,
    pub root_of: RootOf<'a, R>,
    pub limits: &'a Limits,
    pub work: f64,
}

impl<R: Coefficient> Expander<'_, R> {
    fn in_field(&self, value: &Rat) -> Result<Fraction<R>> {
        if !self.field.is_finite() {
            return Ok(Fraction::from_rational(value));
        }
        self.field.check_denominator(value)?;
        Ok(R::from_number(self.field.numbers().reduced(Number::from_rational(value))))
    }

    /// Refuses a result of at least `terms` coefficients of `bits` bits, or the `products` that make it.
    fn work_after(&self, products: f64, terms: f64, bits: u64) -> Result<f64> {
        let work = self.work + products * (1.0 + (bits as f64 / 1000.0).powf(1.6));
        if terms > MAX_TERMS as f64 || terms * bits as f64 > MAX_POLYNOMIAL_BITS as f64 || work > MAX_WORK {
            let megabytes = MAX_POLYNOMIAL_BITS >> 23;
            return Err(Error::limit(format_args!(
                "the expression is too large to expand (at most {MAX_TERMS} terms, {megabytes} MB and {MAX_WORK} products)"
            )));
        }
        Ok(work)
    }

    fn product(&mut self, a: &Series<Exponents, R>, b: &Series<Exponents, R>) -> Result<Series<Exponents, R>> {
        let [m, n] = [a, b].map(|factor| factor.numerators().len() as f64);
        self.work = self.work_after(m * n, m.max(n), a.log_height() + b.log_height())?;
        a.times(b, EXACT, self.limits)
    }

    fn terms_of(&self, series: &Series<Exponents, R>) -> Result<Expanded<R>> {
        series.fractions().map(|term| self.limits.check().map(|()| term)).collect()
    }
}

fn height<R: Ring>(terms: &Expanded<R>) -> u64 {
    terms.iter().map(|(_, value)| value.numerator().log_size() + value.denominator().log_size()).max().unwrap_or(0)
}

/// About the fewest terms that a power can have. Monomials whose last variables differ are affinely independent.
fn least_terms<R: Ring>(base: &Series<Exponents, R>, exponent: f64) -> f64 {
    let last_variables = FxHashSet::from_iter(base.monomials().map(|monomial| monomial.as_slice().len()));
    let simplex: f64 = (1..last_variables.len()).map(|k| 1.0 + exponent / k as f64).product();
    simplex.max(exponent * (base.numerators().len() - 1) as f64)
}

fn constant<R: Ring>(value: Fraction<R>) -> Expanded<R> {
    if value.is_zero() { Expanded::new() } else { smallvec![(Exponents::default(), value)] }
}

fn raised(monomial: &Exponents, exponent: u64) -> Exponents {
    Exponents::from_exponents(monomial.as_slice().iter().map(|&power| (u64::from(power) * exponent) as u32))
}

fn over_one_denominator<R: Ring>(terms: Expanded<R>) -> Result<Series<Exponents, R>> {
    Series::from_ordered_fractions(&terms, Clone::clone)
}

impl<R: Coefficient> Meaning for Expander<'_, R> {
    type Value = Expanded<R>;

    fn number(&mut self, digits: &str) -> Result<Expanded<R>> {
        self.in_field(&number_value(digits)?).map(constant)
    }

    fn generator(&mut self, exponent: u64) -> Result<Expanded<R>> {
        self.power(constant(self.generator.clone()), exponent)
    }

    fn variable(&mut self, index: usize, exponent: u64) -> Result<Expanded<R>> {
        Ok(smallvec![(raised(&Exponents::variable(index), exponent), self.in_field(&Rat::one())?)])
    }

    fn negate(&mut self, mut value: Expanded<R>) -> Expanded<R> {
        for term in &mut value {
            term.1 = -&term.1;
        }
        value
    }

    fn add(&mut self, total: &mut Expanded<R>, value: Expanded<R>) -> Result<()> {
        total.extend(value);
        if total.len() > 2 * MAX_TERMS {
            *total = self.finish_sum(std::mem::take(total))?;
            check_term_count(total.len())?;
        }
        Ok(())
    }

    fn finish_sum(&mut self, mut total: Expanded<R>) -> Result<Expanded<R>> {
        if total.len() < 2 {
            return Ok(total);
        }
        // The last sort only merges these runs.
        for run in total.chunks_mut(SORTED_AT_ONCE) {
            self.limits.check()?;
            sort_terms(run);
        }
        sort_terms(&mut total);
        let mut sums = Expanded::with_capacity(total.len());
        for (monomial, value) in total {
            match sums.last_mut().filter(|last| last.0 == monomial) {
                Some((_, sum)) => *sum = self.limits.check().map(|()| &*sum + &value)?,
                None => sums.push((monomial, value)),
            }
        }
        sums.retain(|term| !term.1.is_zero());
        Ok(sums)
    }

    fn multiply(&mut self, a: Expanded<R>, b: Expanded<R>) -> Result<Expanded<R>> {
        let (short, mut long) = if a.len() <= b.len() { (a, b) } else { (b, a) };
        if let [(monomial, factor)] = &short[..] {
            // Writing out one term is no expansion, however many there are.
            if long.len() > 1 {
                self.work = self.work_after(long.len() as f64, long.len() as f64, height(&short) + height(&long))?;
            }
            for term in &mut long {
                self.limits.check()?;
                *term = (term.0.times(monomial), &term.1 * factor);
            }
            return Ok(long);
        }
        let product = self.product(&over_one_denominator(short)?, &over_one_denominator(long)?)?;
        self.terms_of(&product)
    }

    fn invert(&mut self, value: Expanded<R>) -> Result<Expanded<R>> {
        let (one, divisor) = value.first().ok_or_else(|| match self.field.characteristic() {
            0 => syntax("division by zero"),
            p => syntax(format_args!("division by zero: a denominator vanishes in characteristic {p}")),
        })?;
        Ok(smallvec![(one.clone(), divisor.inverse())])
    }

    fn root(&mut self, radicand: Expanded<R>, index: u64) -> Result<Expanded<R>> {
        radicand.first().map_or_else(|| Ok(Expanded::new()), |term| (self.root_of)(&term.1, index).map(constant))
    }

    /// By the binomial theorem for the first term and the rest; squaring would multiply two huge halves.
    fn power(&mut self, base: Expanded<R>, exponent: u64) -> Result<Expanded<R>> {
        match (&base[..], exponent) {
            (_, 0) => return self.number("1"),
            ([], _) | (_, 1) => return Ok(base),
            ([(monomial, value)], _) => {
                return Ok(smallvec![(raised(monomial, exponent), value.power(exponent as i64)?)]);
            }
            _ => {}
        }
        let base = over_one_denominator(base)?;
        if self.field.is_finite() {
            // The theorem divides. Here no number grows, and squares often stay short.
            let power = power_by(&base, exponent, |a, b, _| self.product(a, b))?;
            return self.terms_of(&power);
        }
        check_number_size(base.log_height().saturating_mul(exponent))?;
        let (count, least) = (base.numerators().len(), least_terms(&base, exponent as f64));
        let bits = exponent * (base.log_height() + u64::from(count.ilog2()));
        self.work_after(least * count as f64, least, bits)?;
        let ((head, value), tail) = base.numerators().split_first().expect("there are two terms");
        let tail = Series::from_ordered(tail.to_vec(), Int::ONE);
        let mut sums: FxHashMap<Exponents, R> = FxHashMap::default();
        let (mut factor, mut tail_power) = (value.power(exponent)?, Series::monomial(Exponents::default()));
        let (reciprocal, norm) = value.reciprocal();
        for taken in 0..=exponent {
            let head_power = raised(head, exponent - taken);
            let terms = tail_power.numerators();
            self.work = self.work_after(terms.len() as f64, 0.0, factor.log_size() + tail_power.log_height())?;
            for (monomial, value) in terms {
                self.limits.check()?;
                sums.entry(head_power.times(monomial)).or_insert_with(R::zero).add_product(&factor, value);
            }
            check_polynomial_size(sums.len() as u64, factor.log_size())?;
            if taken < exponent {
                let step = reciprocal.scaled(&Int::from(exponent - taken));
                factor = factor.times(&step).divided_exactly(&(&norm * Int::from(taken + 1)));
                tail_power = self.product(&tail_power, &tail)?;
            }
        }
        let denominator = base.denominator().power(exponent)?;
        let fraction =
            |(monomial, sum)| self.limits.check().map(|()| (monomial, Fraction::new(sum, denominator.clone())));
        let terms = sums.into_iter().map(fraction).collect::<Result<_>>()?;
        self.finish_sum(terms)
    }
}
