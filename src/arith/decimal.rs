//! Decimal approximations. They are for display, and decide nothing.

use std::f64::consts::{LOG10_2, PI};

use super::{Int, Rat, RealRoot, Ring, Univariate};

const SIGNIFICANT_DIGITS: usize = 10;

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
        let part =
            |factor: f64| (factor.abs() > 1e-9).then(|| signed_digits(self.log + factor.abs().log2(), factor < 0.0));
        match (part(self.angle.cos()), part(self.angle.sin())) {
            _ if self.log == f64::NEG_INFINITY => "0".into(),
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
        _ => of_rational(&root.clone().narrow(50)),
    }
}

/// The complex number `(re + im i) / 2^precision`.
#[derive(Clone)]
struct Fixed {
    re: Int,
    im: Int,
    precision: i64,
}

impl Fixed {
    fn real(value: &Int, precision: i64) -> Self {
        Self { re: value.shifted(precision), im: Int::ZERO, precision }
    }

    fn minus(&self, other: &Self) -> Self {
        Self { re: &self.re - &other.re, im: &self.im - &other.im, ..*self }
    }

    fn times(&self, other: &Self) -> Self {
        let re = (&self.re * &other.re - &self.im * &other.im).shifted(-self.precision);
        Self { re, im: (&self.re * &other.im + &self.im * &other.re).shifted(-self.precision), ..*self }
    }

    fn over(&self, other: &Self) -> Self {
        let norm = (&other.re * &other.re + &other.im * &other.im).max(Int::ONE);
        let re = (&self.re * &other.re + &self.im * &other.im).shifted(self.precision) / &norm;
        Self { re, im: (&self.im * &other.re - &self.re * &other.im).shifted(self.precision) / norm, ..*self }
    }

    fn size(&self) -> i64 {
        self.re.bit_length().max(self.im.bit_length()) as i64
    }

    fn polar(&self, denominator: &Int) -> Polar {
        Polar::of(&self.re, &self.im, &denominator.shifted(self.precision))
    }

    fn value_of(&self, coefficients: &[Int]) -> Self {
        coefficients.iter().rev().fold(Self::real(&Int::ZERO, self.precision), |value, coefficient| {
            value.times(self).minus(&Self::real(&-coefficient, self.precision))
        })
    }
}

/// All roots of a squarefree integer polynomial, by the iteration of Durand and Kerner.
fn complex_roots(coefficients: &[Int], accuracy: i64) -> Vec<Fixed> {
    let degree = coefficients.len() - 1;
    let height = coefficients.iter().map(Int::bit_length).max().unwrap_or(0) as i64;
    let precision = accuracy + 2 * height + 64;
    let log = |i: usize| coefficients[i].bit_length() as f64;
    let mut roots: Vec<Fixed> = (0..degree)
        .map(|k| {
            // The slope of the upper hull of the coefficients' sizes estimates the size of the k-th root.
            let present = |i: &usize| !coefficients[*i].is_zero();
            let flattest =
                |j: usize| (0..=k).filter(present).map(|i| (log(i) - log(j)) / (j - i) as f64).fold(f64::MIN, f64::max);
            let size = (k + 1..=degree).filter(present).map(flattest).fold(f64::MAX, f64::min);
            let angle = 0.4 + 2.0 * PI * k as f64 / degree as f64;
            let part = |value: f64| Int::from((value * 1024.0) as i64).shifted(precision + size as i64 - 10);
            Fixed { re: part(angle.cos()), im: part(angle.sin()), precision }
        })
        .collect();
    for _ in 0..200 + 4 * precision {
        let mut settled = true;
        for k in 0..degree {
            let others = (0..degree).filter(|&other| other != k);
            let step =
                others.fold(roots[k].value_of(coefficients), |step, other| step.over(&roots[k].minus(&roots[other])));
            let step = step.over(&Fixed::real(&coefficients[degree], precision));
            settled &= step.size() + accuracy < roots[k].size();
            roots[k] = roots[k].minus(&step);
        }
        if settled {
            break;
        }
    }
    roots
}

/// The `values`, which are polynomials in a root of `minimal`, at one such root: a real one where possible.
///
/// `minimal` is `m(t^n)` with `m` of low degree, and each value is `t^j v(t^n)`.
pub fn at_some_root(minimal: &Univariate, values: &[Univariate]) -> Vec<String> {
    let support =
        |p: &Univariate| -> Vec<usize> { (0..=p.degree()).filter(|&i| !p.coefficient(i).is_zero()).collect() };
    let mut step = support(minimal).into_iter().fold(0, num_integer::gcd);
    for powers in values.iter().map(support) {
        step = powers.iter().fold(step, |step, power| num_integer::gcd(step, power - powers[0]));
    }
    let deflated = |p: &Univariate, offset: usize| -> (Vec<Int>, Int) {
        let denominator = Rat::common_denominator(p.coefficients());
        (
            p.coefficients().iter().skip(offset).step_by(step).map(|c| c.numerator_over(&denominator)).collect(),
            denominator,
        )
    };
    let offsets: Vec<usize> =
        values.iter().map(|value| support(value).first().map_or(0, |power| power % step)).collect();
    let inner: Vec<_> = values.iter().zip(&offsets).map(|(value, &offset)| deflated(value, offset)).collect();
    // The terms of a value may cancel, by as much as their size.
    let cancellation = inner.iter().flat_map(|(c, _)| c).map(Int::bit_length).max().unwrap_or(0) as i64;
    let roots = complex_roots(&deflated(minimal, 0).0, 80 + cancellation);
    let rank = |root: &&Fixed| (root.im.bit_length() as i64 + 60 > root.size(), root.re.sign() < 0, root.im.sign() < 0);
    let root = roots.iter().min_by_key(rank).expect("a minimal polynomial has a root");
    let power = root.polar(&Int::ONE);
    let is_negative = !rank(&root).0 && root.re.sign() < 0;
    let angle = if is_negative && step % 2 == 1 { PI } else { power.angle / step as f64 };
    let text = |((coefficients, denominator), &offset): (&(Vec<Int>, Int), &usize)| {
        let value = root.value_of(coefficients).polar(denominator);
        Polar { log: value.log + power.log * offset as f64 / step as f64, angle: value.angle + angle * offset as f64 }
            .text()
    };
    inner.iter().zip(&offsets).map(text).collect()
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
            at_some_root(&minimal, &[value]).remove(0)
        };
        assert_eq!(at(&[2, 0, 0, 1], &[0, 1]), "-1.25992105");
        assert_eq!(at(&[4, 0, 1], &[0, 1]), "2i");
        assert_eq!(at(&[2, -2, 1], &[0, 3]), "3+3i");
        assert_eq!(at(&[1, 0, -10, 0, 1], &[0, 0, -10, 0, 1]), "-1");
        assert_eq!(at(&[-1, -1, 0, 1], &[0, 1]), "1.324717957");
    }
}
