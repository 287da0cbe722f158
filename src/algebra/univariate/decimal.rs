//! Decimal approximations. They are for display, and decide nothing.

use std::f64::consts::{LOG10_2, PI};

use super::{Approximation, FIRST_BITS, RealRoot};
use crate::Limits;
use crate::algebra::{Int, Rat, Ring, Univariate};

const SIGNIFICANT_DIGITS: usize = 10;
/// In bits. Beyond it a decimal would cost more than the exact answer.
const MAX_PRECISION: i64 = 1 << 13;

/// A complex number by the binary logarithm of its size and its argument, so that no size overflows.
#[derive(Clone, Copy, Debug)]
struct Polar {
    log: f64,
    angle: f64,
}

impl Polar {
    fn of(real: &Int, imaginary: &Int, denominator: &Int) -> Self {
        let excess = |bits: u64| (bits as i64 - 62).max(0);
        let (up, down) = (excess(real.bit_length().max(imaginary.bit_length())), excess(denominator.bit_length()));
        let (re, im) = (real.shifted(-up).to_f64(), imaginary.shifted(-up).to_f64());
        Self {
            log: (re.hypot(im) / denominator.shifted(-down).to_f64()).log2() + (up - down) as f64,
            angle: im.atan2(re),
        }
    }

    fn text(self) -> String {
        if self.log == f64::NEG_INFINITY {
            return "0".into();
        }
        let part =
            |factor: f64| (factor.abs() > 1e-9).then(|| signed_digits(self.log + factor.abs().log2(), factor < 0.0));
        match (part(self.angle.cos()), part(self.angle.sin())) {
            (Some(real), Some(imaginary)) if imaginary.starts_with('-') => format!("{real}{imaginary}i"),
            (Some(real), Some(imaginary)) => format!("{real}+{imaginary}i"),
            (None, Some(imaginary)) => imaginary + "i",
            (real, None) => real.unwrap_or_default(),
        }
    }
}

/// `±2^log`, in scientific notation where plain digits would be many.
fn signed_digits(log: f64, negative: bool) -> String {
    let decades = (log * LOG10_2).floor();
    let rounded = format!("{:.*e}", SIGNIFICANT_DIGITS - 1, 10f64.powf(log * LOG10_2 - decades));
    let (mantissa, carry) = rounded.split_once('e').expect("the format has an exponent");
    let exponent = decades as i64 + carry.parse::<i64>().expect("the exponent is an integer");
    let sign = if negative { "-" } else { "" };
    match format!("{mantissa}e{exponent}").parse::<f64>() {
        Ok(value) if (-5..SIGNIFICANT_DIGITS as i64).contains(&exponent) => format!("{sign}{value}"),
        _ => format!("{sign}{}e{exponent}", mantissa.trim_end_matches('0').trim_end_matches('.')),
    }
}

pub fn of_rational(value: &Rat) -> String {
    Polar::of(value.numerator(), &Int::ZERO, value.denominator()).text()
}

pub fn of_real_root(root: &RealRoot) -> String {
    match root {
        // Halving an interval would be slow at the high degrees that binomials reach.
        RealRoot::Irrational { minimal, .. } if minimal.coefficients().iter().filter(|c| !c.is_zero()).count() == 2 => {
            let power = Polar::of(minimal.coefficient(0).numerator(), &Int::ZERO, minimal.leading().numerator());
            signed_digits(power.log / minimal.degree() as f64, root.sign() < 0)
        }
        RealRoot::Rational(value) => of_rational(value),
        _ => match Approximation::new(root.clone()).root(FIRST_BITS, &Limits::new()) {
            Ok(ball) => of_rational(&ball.middle()),
            Err(_) => of_rational(&root.clone().narrow(50)),
        },
    }
}

/// For distinct roots in rising order. Neighbours that agree in the usual digits get more.
pub fn of_distinct_roots(roots: &[RealRoot]) -> Vec<String> {
    let mut decimals = Vec::from_iter(roots.iter().map(of_real_root));
    let mut places = SIGNIFICANT_DIGITS as u64;
    loop {
        let is_doubled =
            |k: usize| k > 0 && decimals[k - 1] == decimals[k] || decimals.get(k + 1) == Some(&decimals[k]);
        let doubled = Vec::from_iter((0..roots.len()).filter(|&k| is_doubled(k)));
        if doubled.is_empty() || 3 * places > MAX_PRECISION as u64 {
            return decimals;
        }
        places += places / 2;
        doubled.into_iter().for_each(|k| decimals[k] = with_places(&roots[k], places));
    }
}

/// With so many digits behind the point, less the zeros at the end.
fn with_places(root: &RealRoot, places: u64) -> String {
    let size = root.bounds().0.abs().max(root.bounds().1.abs()).log2().max(0);
    let value = root.clone().narrow(size + 4 * places as i64);
    let scaled = value.abs().times(Int::from(10).power(places).expect("the precision is bounded")) + Rat::one().over(2);
    let digits =
        format!("{:0>width$}", (scaled.numerator() / scaled.denominator()).to_string(), width = places as usize + 1);
    let (whole, fraction) = digits.split_at(digits.len() - places as usize);
    let text = format!("{}{whole}.{fraction}", if value.sign() < 0 { "-" } else { "" });
    text.trim_end_matches('0').trim_end_matches('.').into()
}

/// The complex number `(re + im i) 2^exponent`, rounded to `precision` bits.
#[derive(Clone)]
struct Float {
    re: Int,
    im: Int,
    exponent: i64,
    precision: i64,
}

impl Float {
    fn new(re: Int, im: Int, exponent: i64, precision: i64) -> Self {
        let excess = re.bit_length().max(im.bit_length()) as i64 - precision;
        // Zero lies below every other number.
        let exponent = if excess == -precision { i64::MIN / 8 } else { exponent + excess };
        Self { re: re.shifted(-excess), im: im.shifted(-excess), exponent, precision }
    }

    fn minus(&self, other: &Self) -> Self {
        let exponent = self.exponent.max(other.exponent);
        let aligned = |part: &Int, own: i64| part.shifted(own - exponent);
        let re = aligned(&self.re, self.exponent) - aligned(&other.re, other.exponent);
        Self::new(re, aligned(&self.im, self.exponent) - aligned(&other.im, other.exponent), exponent, self.precision)
    }

    fn times(&self, other: &Self) -> Self {
        let (re, im) = (&self.re * &other.re - &self.im * &other.im, &self.re * &other.im + &self.im * &other.re);
        Self::new(re, im, self.exponent + other.exponent, self.precision)
    }

    fn inverse(&self) -> Self {
        let (norm, shift) = ((&self.re * &self.re + &self.im * &self.im).max(Int::ONE), 2 * self.precision);
        Self::new(
            self.re.shifted(shift) / &norm,
            (-&self.im).shifted(shift) / norm,
            -self.exponent - shift,
            self.precision,
        )
    }

    fn polar(&self, denominator: &Int) -> Polar {
        let mantissa = Polar::of(&self.re, &self.im, denominator);
        Polar { log: mantissa.log + self.exponent as f64, ..mantissa }
    }

    fn value_of(&self, coefficients: &[Int]) -> Self {
        let real = |value: Int| Self::new(value, Int::ZERO, 0, self.precision);
        coefficients
            .iter()
            .rev()
            .fold(real(Int::ZERO), |value, coefficient| value.times(self).minus(&real(-coefficient)))
    }
}

/// One point for each root, at the distance from 0 that the sizes of the coefficients suggest.
fn first_guesses(coefficients: &[Int]) -> Vec<Float> {
    let degree = coefficients.len() - 1;
    let present = |i: &usize| !coefficients[*i].is_zero();
    let slope = |i: usize, j: usize| {
        (coefficients[i].bit_length() as i64 - coefficients[j].bit_length() as i64) / (j - i) as i64
    };
    let guess = |k: usize| {
        let size =
            (k + 1..=degree).filter(present).filter_map(|j| (0..=k).filter(present).map(|i| slope(i, j)).max()).min();
        let angle = 0.4 + 2.4 * k as f64;
        let [re, im] = [angle.cos(), angle.sin()].map(|part| Int::from((part * 1024.0) as i64));
        Float::new(re, im, size.unwrap_or(0) - 10, 64)
    };
    (0..degree).map(guess).collect()
}

/// Improves all roots together, by the iteration of Durand and Kerner.
fn refine(roots: &mut [Float], coefficients: &[Int], precision: i64) {
    for root in roots.iter_mut() {
        *root = Float::new(root.re.clone(), root.im.clone(), root.exponent, precision);
    }
    let leading = Float::new(coefficients[roots.len()].clone(), Int::ZERO, 0, precision);
    for _ in 0..150 {
        let mut settled = true;
        for k in 0..roots.len() {
            let others = (0..roots.len()).filter(|&other| other != k);
            let slope = others.fold(leading.clone(), |product, other| product.times(&roots[k].minus(&roots[other])));
            let step = roots[k].value_of(coefficients).times(&slope.inverse());
            settled &= step.exponent + precision * 3 / 4 < roots[k].exponent;
            roots[k] = roots[k].minus(&step);
        }
        if settled {
            return;
        }
    }
}

/// The `roots` at which a polynomial, given by its numerators and their denominator, is nearest to `wanted`.
fn nearest<'a>(
    roots: &'a [Float],
    (_, numerators, denominator): &(usize, Vec<Int>, Int),
    wanted: &(Rat, Rat),
) -> Vec<&'a Float> {
    let common = Rat::common_denominator([&wanted.0, &wanted.1]);
    let [re, im] = [&wanted.0, &wanted.1].map(|part| part.numerator_over(&common) * denominator);
    let (target, numerators) =
        (Float::new(re, im, 0, roots[0].precision), numerators.iter().map(|value| value * &common));
    let numerators: Vec<Int> = numerators.collect();
    let distances: Vec<f64> =
        roots.iter().map(|root| root.value_of(&numerators).minus(&target).polar(&Int::ONE).log).collect();
    // The right roots all miss by the rounding of `wanted`, or by less than that could be.
    let tolerance =
        distances.iter().copied().fold(f64::INFINITY, f64::min).max(target.polar(&Int::ONE).log - 56.0) + 1.0;
    roots.iter().zip(distances).filter(|pair| pair.1 <= tolerance).map(|pair| pair.0).collect()
}

/// The `values`, which are polynomials in a root of `minimal`, at one such root: a real one where possible.
/// They are `?` if two precisions never agree.
///
/// `minimal` is `m(t^n)` with `m` of low degree, and each value is `t^j v(t^n)`.
/// An `anchor` is another polynomial, and the real and imaginary part that it must have at the root.
pub fn at_some_root(
    minimal: &Univariate,
    values: &[Univariate],
    anchor: Option<(&Univariate, &(Rat, Rat))>,
) -> Vec<String> {
    let support =
        |p: &Univariate| -> Vec<usize> { (0..=p.degree()).filter(|&i| !p.coefficient(i).is_zero()).collect() };
    let mut step = num_integer::gcd(minimal.exponent_step(), anchor.map_or(0, |anchor| anchor.0.exponent_step()));
    for powers in values.iter().map(support) {
        step = powers.iter().fold(step, |step, power| num_integer::gcd(step, power - powers[0]));
    }
    // (j, numerators of v, their denominator)
    let deflated = |p: &Univariate| -> (usize, Vec<Int>, Int) {
        let (offset, denominator) =
            (support(p).first().map_or(0, |power| power % step), Rat::common_denominator(p.coefficients()));
        (
            offset,
            p.coefficients().iter().skip(offset).step_by(step).map(|c| c.numerator_over(&denominator)).collect(),
            denominator,
        )
    };
    let (inner, values): (Vec<Int>, Vec<_>) = (deflated(minimal).1, values.iter().map(deflated).collect());
    let (mut roots, mut previous) = (first_guesses(&inner), Vec::new());
    for precision in std::iter::successors(Some(128), |bits| Some(2 * bits)).take_while(|&bits| bits <= MAX_PRECISION) {
        refine(&mut roots, &inner, precision);
        let is_real = |root: &Float| root.im.bit_length() + 40 < root.re.bit_length();
        let fitting = match anchor {
            Some((polynomial, wanted)) => nearest(&roots, &deflated(polynomial), wanted),
            None => roots.iter().collect(),
        };
        let root = fitting
            .into_iter()
            .min_by_key(|root| (!is_real(root), root.re.sign() < 0, !is_real(root) && root.im.sign() < 0));
        let root = root.expect("a minimal polynomial has a root");
        let power = root.polar(&Int::ONE);
        let angle = match is_real(root) {
            true if root.re.sign() > 0 => 0.0,
            true => PI / if step % 2 == 1 { 1.0 } else { step as f64 },
            false => power.angle / step as f64,
        };
        let text = |(offset, numerators, denominator): &(usize, Vec<Int>, Int)| {
            let (value, j) = (root.value_of(numerators).polar(denominator), *offset as f64);
            let text = Polar { log: value.log + power.log * j / step as f64, angle: value.angle + angle * j }.text();
            // A value that is not zero has only cancelled.
            (text != "0" || numerators.is_empty()).then_some(text)
        };
        match values.iter().map(text).collect::<Option<Vec<String>>>() {
            Some(texts) if texts == previous => return texts,
            texts => previous = texts.unwrap_or_default(),
        }
    }
    vec!["?".into(); values.len()]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rationals_print_with_ten_digits_at_any_size() {
        let ten = Rat::integer(10);
        let cases = [
            (Rat::zero(), "0"),
            (Rat::integer(-3).over(2), "-1.5"),
            (Rat::integer(1000), "1000"),
            (Rat::integer(2).over(3), "0.6666666667"),
            (ten.power(500).unwrap().times(7), "7e500"),
            (ten.power(-400).unwrap().over(-3), "-3.333333333e-401"),
        ];
        for (value, text) in cases {
            assert_eq!(of_rational(&value), text);
        }
    }

    #[test]
    fn algebraic_values_prefer_a_real_root() {
        let at = |minimal: &[i64], value: &[i64]| {
            let [minimal, value] = [minimal, value].map(|c| Univariate::from_integers(c.iter().copied()));
            at_some_root(&minimal, &[value], None).remove(0)
        };
        assert_eq!(at(&[2, 0, 0, 1], &[0, 1]), "-1.25992105");
        assert_eq!(at(&[4, 0, 1], &[0, 1]), "2i");
        assert_eq!(at(&[2, -2, 1], &[0, 3]), "3+3i");
        assert_eq!(at(&[1, 0, -10, 0, 1], &[0, 0, -10, 0, 1]), "-1");
        assert_eq!(at(&[-1, -1, 0, 1], &[0, 1]), "1.324717957");
    }

    #[test]
    fn an_anchor_picks_the_root() {
        // The square of the root is to be -sqrt(2).
        let [minimal, root, square] =
            [&[-2, 0, 0, 0, 1][..], &[0, 1], &[0, 0, 1]].map(|c| Univariate::from_integers(c.iter().copied()));
        let wanted = (Rat::integer(-141_421_356).over(100_000_000), Rat::zero());
        assert_eq!(at_some_root(&minimal, &[root], Some((&square, &wanted))), ["1.189207115i"]);
    }
}
