//! The real line, cut at the real roots of some polynomials.

use std::fmt;

use num_rational::BigRational;

use crate::algebra::{Algebraic, Field, Int, Number, Polynomial, Rat, RealRoot, Univariate, Variables, decimal};
use crate::sorting::Arrange;
use crate::{Limits, Result};

/// Enough for the digits that are shown.
const BITS: i64 = 52;

/// A real algebraic number. It prints as a decimal.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RealNumber {
    pub(crate) root: RealRoot,
    decimal: String,
}

impl RealNumber {
    /// For distinct `roots` in rising order, which get as many digits as tell them apart.
    pub(crate) fn of_distinct(roots: Vec<RealRoot>) -> Vec<Self> {
        decimal::of_distinct_roots(&roots)
            .into_iter()
            .zip(roots)
            .map(|(decimal, root)| Self { root, decimal })
            .collect()
    }

    /// The number itself, if it is rational.
    pub fn to_rational(&self) -> Option<BigRational> {
        match &self.root {
            RealRoot::Rational(value) => Some(value.to_big()),
            RealRoot::Irrational { .. } => None,
        }
    }

    /// Its minimal polynomial over Q, in `a`, with coprime integer coefficients.
    pub fn minimal_polynomial(&self) -> Polynomial {
        Polynomial::from_univariate(Variables::A, &self.root.minimal_polynomial())
    }

    /// An open interval that holds it and no other root of that polynomial.
    pub fn interval(&self) -> (BigRational, BigRational) {
        let [lower, upper] = self.root.open_interval();
        (lower.to_big(), upper.to_big())
    }
}

impl fmt::Display for RealNumber {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.decimal)
    }
}

/// The real roots of a polynomial that is irreducible over the `field`, rising. There are none unless that is real.
pub fn real_roots(irreducible: &Univariate<Algebraic>, field: &Field, limits: &Limits) -> Result<Vec<RealRoot>> {
    if !field.is_real() {
        return Ok(Vec::new());
    }
    let norm = match irreducible.to_rational() {
        Some(rational) => rational,
        None => field.numbers().norm(&irreducible.monic(), limits)?.squarefree_parts(limits)?.swap_remove(0).0,
    };
    let sign_at = |end: Rat| field.embedding(limits)?.sign(&irreducible.evaluate(&Number::from_rational(&end)), limits);
    let mut roots = Vec::new();
    for mut root in RealRoot::all(&norm, limits)? {
        // The norm also has the roots of the conjugate polynomials.
        let [lower, upper] = root.open_interval();
        if norm.degree() == irreducible.degree() || sign_at(lower)? != sign_at(upper)? {
            root.refine(BITS - root.bounds().0.log2().min(root.bounds().1.log2()), limits)?;
            roots.push(root);
        }
    }
    Ok(roots)
}

/// Distinct real numbers, each with a label. They rise, and their bounds do not touch.
pub struct Cuts<T>(pub Vec<(RealRoot, T)>);

impl<T> Cuts<T> {
    /// The numbers must be distinct.
    pub fn new(mut cuts: Vec<(RealRoot, T)>, limits: &Limits) -> Result<Self> {
        loop {
            limits.check()?;
            cuts.arrange_by(|a, b| a.0.bounds().0.cmp(b.0.bounds().0));
            let touching =
                Vec::from_iter((1..cuts.len()).filter(|&k| cuts[k - 1].0.bounds().1 >= cuts[k].0.bounds().0));
            if touching.is_empty() {
                return Ok(Self(cuts));
            }
            for right in touching {
                cuts[right - 1].0.halve();
                cuts[right].0.halve();
            }
        }
    }

    /// A simple fraction in each of the open intervals that the cuts leave.
    pub fn samples(&self) -> Vec<Rat> {
        let sample = |k: usize| {
            let lower = k.checked_sub(1).map(|left| self.0[left].0.bounds().1.clone());
            simplest_between(lower, self.0.get(k).map(|right| right.0.bounds().0.clone()))
        };
        (0..=self.0.len()).map(sample).collect()
    }
}

/// The fraction in an open interval that has the least power of 2 for its denominator, and then is nearest to 0.
pub fn simplest_between(lower: Option<Rat>, upper: Option<Rat>) -> Rat {
    match (lower, upper) {
        (lower, Some(upper)) if upper.sign() <= 0 => -simplest_between(Some(-upper), lower.map(|end| -end)),
        (Some(lower), upper) if lower.sign() >= 0 => {
            let above =
                |bits: i64| Rat::whole(lower.numerator().shifted(bits) / lower.denominator() + Int::ONE).shifted(-bits);
            (0..).map(above).find(|value| upper.as_ref().is_none_or(|upper| value < upper)).expect("the ends differ")
        }
        _ => Rat::zero(),
    }
}
