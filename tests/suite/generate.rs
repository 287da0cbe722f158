//! Germs with known answers, built with plain arithmetic that shares no code with the library.

use std::collections::BTreeMap;

use fastrand::Rng;
use germkit::{BigRational, Certificate, Limits, Polynomial};
use num_bigint::BigInt;
use num_traits::Zero;

/// A polynomial over the integers.
#[derive(Clone, Debug, PartialEq)]
pub struct Plain {
    pub variables: usize,
    pub terms: BTreeMap<Vec<u32>, BigInt>,
}

pub const NO_CUT: u32 = u32::MAX;

fn degree(exponents: &[u32]) -> u32 {
    exponents.iter().sum()
}

impl Plain {
    pub fn zero(variables: usize) -> Self {
        Self { variables, terms: BTreeMap::new() }
    }

    /// `coefficient` times the product of the listed variables.
    pub fn term(variables: usize, coefficient: impl Into<BigInt>, factors: &[usize]) -> Self {
        let exponents = (0..variables).map(|i| factors.iter().filter(|&&factor| factor == i).count() as u32).collect();
        Self::zero(variables).plus_terms([(exponents, coefficient.into())])
    }

    /// From text in `x`, `y` and `z` with integer coefficients.
    pub fn parse(text: &str, variables: usize) -> Self {
        let f = Polynomial::parse(text, Some(&["x", "y", "z"]), &Limits::new()).unwrap();
        let (plain, denominator) = Self::cleared(&f, variables);
        assert_eq!(denominator, BigInt::from(1));
        plain
    }

    /// `f` times its common denominator, and that denominator.
    pub fn cleared(f: &Polynomial, variables: usize) -> (Self, BigInt) {
        let denominator =
            f.terms().fold(BigInt::from(1), |lcm, term| num_integer::lcm(lcm, term.coefficient().denom().clone()));
        let numerator = |value: BigRational| value.numer() * (&denominator / value.denom());
        let terms =
            f.terms().map(|term| ((0..variables).map(|i| term.exponent(i)).collect(), numerator(term.coefficient())));
        (Self::zero(variables).plus_terms(terms), denominator)
    }

    pub fn to_polynomial(&self) -> Polynomial {
        Polynomial::from_terms(self.variables, self.terms.iter().map(|(m, c)| (BigRational::from(c.clone()), m)))
            .unwrap()
    }

    pub fn plus_terms(mut self, terms: impl IntoIterator<Item = (Vec<u32>, BigInt)>) -> Self {
        for (monomial, value) in terms {
            *self.terms.entry(monomial).or_default() += value;
        }
        self.terms.retain(|_, value| !value.is_zero());
        self
    }

    pub fn plus(self, other: Self) -> Self {
        self.plus_terms(other.terms)
    }

    pub fn times(&self, other: &Self, cut: u32) -> Self {
        let pairs = self.terms.iter().flat_map(|a| other.terms.iter().map(move |b| (a, b)));
        let kept = pairs.filter(|(a, b)| degree(a.0) + degree(b.0) <= cut);
        Self::zero(self.variables)
            .plus_terms(kept.map(|(a, b)| (a.0.iter().zip(b.0).map(|(i, j)| i + j).collect(), a.1 * b.1)))
    }

    /// `self(images)` up to degree `cut`.
    pub fn at(&self, images: &[Self], cut: u32) -> Self {
        let count = images[0].variables;
        let mut powers = vec![vec![Self::term(count, 1, &[])]; images.len()];
        let mut sum = Self::zero(count);
        for (monomial, value) in self.terms.iter().filter(|term| degree(term.0) <= cut) {
            let mut product = Self::term(count, value.clone(), &[]);
            for ((powers, image), &exponent) in powers.iter_mut().zip(images).zip(monomial) {
                while powers.len() <= exponent as usize {
                    powers.push(powers[powers.len() - 1].times(image, cut));
                }
                product = product.times(&powers[exponent as usize], cut);
            }
            sum = sum.plus(product);
        }
        sum
    }

    /// With squares of the variables from `first` on; the last `negative` of them are negative.
    pub fn with_squares(self, first: usize, negative: usize, rng: &mut Rng) -> Self {
        let count = self.variables;
        (first..count).fold(self, |sum, i| {
            sum.plus(Self::term(count, rng.i32(1..4) * if i + negative < count { 1 } else { -1 }, &[i, i]))
        })
    }

    pub fn assert_is_certified_by(&self, proof: &Certificate) {
        let count = self.variables;
        // Stretching all variables by the common denominator keeps the substitution in the integers.
        let stretch = proof
            .images()
            .iter()
            .fold(BigInt::from(1), |lcm, image| num_integer::lcm(lcm, Plain::cleared(image, count).1));
        let stretched = |g: &Polynomial| {
            let (g, denominator) = Plain::cleared(g, count);
            let axes: Vec<_> = (0..count).map(|i| Plain::term(count, stretch.clone(), &[i])).collect();
            (g.at(&axes, NO_CUT), denominator)
        };
        let divided =
            |(g, d): (Plain, BigInt)| Plain::zero(count).plus_terms(g.terms.into_iter().map(|(m, c)| (m, c / &d)));
        let images: Vec<_> = proof.images().iter().map(|image| divided(stretched(image))).collect();
        let (expected, denominator) = stretched(proof.form());
        assert_eq!(
            self.at(&images, proof.degree() as u32).times(&Plain::term(count, denominator, &[]), NO_CUT),
            expected
        );
    }

    /// After a random coordinate change, up to degree `cut`.
    pub fn hidden(&self, cut: u32, rng: &mut Rng) -> Self {
        self.at(&random_change(self.variables, rng), cut)
    }
}

pub fn nonzero(size: i32, rng: &mut Rng) -> i32 {
    rng.i32(1..=size) * if rng.bool() { 1 } else { -1 }
}

/// Scalings and shears, which are invertible, and then terms of degree 2 and 3.
pub fn random_change(count: usize, rng: &mut Rng) -> Vec<Plain> {
    let mut images: Vec<Plain> = (0..count).map(|i| Plain::term(count, nonzero(2, rng), &[i])).collect();
    rng.shuffle(&mut images);
    for step in 0..count + 2 {
        let (target, source) = (step % count, rng.usize(..count));
        if target != source {
            images[target] =
                images[source].times(&Plain::term(count, nonzero(2, rng), &[]), NO_CUT).plus(images[target].clone());
        }
    }
    let mut higher = |degree: usize| {
        Plain::term(count, nonzero(3, rng), &(0..degree).map(|_| rng.usize(..count)).collect::<Vec<_>>())
    };
    images.into_iter().map(|image| image.plus(higher(2)).plus(higher(2)).plus(higher(3))).collect()
}

/// One of Arnold's normal forms. `S` and `T` stand for signs, `A` and `B` for moduli.
#[derive(Clone)]
pub struct Form {
    pub name: String,
    pub template: String,
    pub milnor: u64,
    /// At least the determinacy.
    pub cut: u32,
    /// Whether the first modulus must not vanish.
    pub is_series: bool,
}

impl Form {
    pub fn filled(&self, signs: [i32; 2], moduli: [i32; 2]) -> String {
        let values = [("S", signs[0]), ("T", signs[1]), ("A", moduli[0]), ("B", moduli[1])];
        values.iter().fold(self.template.clone(), |text, (name, value)| text.replace(name, &format!("({value})")))
    }

    /// Sizes from 4 on avoid the values at which a form degenerates.
    pub fn random_moduli(&self, rng: &mut Rng) -> [i32; 2] {
        [self.is_series, false]
            .map(|needed| if needed || rng.u8(..4) > 0 { nonzero(1, rng) * rng.i32(4..10) } else { 0 })
    }

    /// The real type, for these signs.
    pub fn real_name(&self, signs: [i32; 2]) -> String {
        let present = ["S", "T"].into_iter().zip(signs).filter(|(name, _)| self.template.contains(name));
        present.fold(self.name.clone(), |name, (_, sign)| name + if sign > 0 { "+" } else { "-" })
    }
}

fn form(name: impl ToString, template: impl ToString, milnor: u32, cut: u32, is_series: bool) -> Form {
    Form { name: name.to_string(), template: template.to_string(), milnor: milnor.into(), cut, is_series }
}

/// The forms of corank 2 that are written alike over the reals and the complex numbers, with index `k >= 1` in the series.
fn common_forms(k: u32) -> Vec<Form> {
    vec![
        form(format!("D[{}]", k + 3), format!("x^2*y+S*y^{}", k + 2), k + 3, k + 2, false),
        form("E[6]", "x^3+S*y^4", 6, 4, false),
        form("E[7]", "x^3+x*y^3", 7, 5, false),
        form("E[8]", "x^3+y^5", 8, 5, false),
        form("X[9]", "S*x^4+A*x^2*y^2+T*y^4", 9, 4, false),
        form(format!("J[{}]", 10 + k), format!("x^3+S*x^2*y^2+A*y^{}", 6 + k), 10 + k, 7 + k, true),
        form(format!("X[{}]", 9 + k), format!("S*x^4+T*x^2*y^2+A*y^{}", 4 + k), 9 + k, 4 + k, true),
        form("E[12]", "x^3+y^7+A*x*y^5", 12, 8, false),
        form("E[13]", "x^3+x*y^5+A*y^8", 13, 9, false),
        form("E[14]", "x^3+S*y^8+A*x*y^6", 14, 9, false),
        form("Z[11]", "x^3*y+y^5+A*x*y^4", 11, 5, false),
        form("Z[12]", "x^3*y+x*y^4+A*x^2*y^3", 12, 6, false),
        form("Z[13]", "x^3*y+S*y^6+A*x*y^5", 13, 6, false),
        form("W[12]", "S*x^4+y^5+A*x^2*y^3", 12, 5, false),
        form("W[13]", "S*x^4+x*y^4+A*y^6", 13, 6, false),
    ]
}

pub fn real_forms(k: u32) -> Vec<Form> {
    let (r, s) = (4 + k, 5 + k / 2);
    let mut forms = common_forms(k);
    forms.extend([
        form(
            format!("A[{}]", k + 1),
            format!("{}x^{}+y^2", if k.is_multiple_of(2) { "S*" } else { "" }, k + 2),
            k + 1,
            k + 2,
            false,
        ),
        form("J[10]", "x^3+A*x^2*y^2+S*x*y^4", 10, 7, false),
        form(format!("Y[{r},{s}]"), format!("S*x^2*y^2+T*x^{r}+A*y^{s}"), r + s + 1, r.max(s), true),
        form(format!("tilde(Y)[{r}]"), format!("S*(x^2+y^2)^2+A*x^{r}"), 2 * r + 1, r, true),
    ]);
    forms
}

pub fn complex_forms(k: u32) -> Vec<Form> {
    let (r, s) = (5 + k / 2, 4 + k);
    let sharp = if k % 2 == 1 { format!("x*y^{}", 5 + k / 2) } else { format!("x^2*y^{}", 3 + k / 2) };
    let mut forms = common_forms(k);
    forms.extend([
        form(format!("A[{k}]"), format!("x^2+y^{}", k + 1), k, k + 1, false),
        form("J[10]", "x^3+A*x^2*y^2+y^6", 10, 7, false),
        form(format!("Y[{r},{s}]"), format!("x^{r}+A*x^2*y^2+y^{s}"), r + s + 1, s, true),
        form("J[3,0]", "x^3+A*x^2*y^3+y^9+B*x*y^7", 16, 11, false),
        form("Z[1,0]", "x^3*y+A*x^2*y^3+B*x*y^6+y^7", 15, 8, false),
        form("W[1,0]", "x^4+(A+B*y)*x^2*y^3+y^6", 15, 7, false),
        form(format!("J[3,{k}]"), format!("x^3+x^2*y^3+(A+B*y)*y^{}", 9 + k), 16 + k, 11 + k, true),
        form(format!("Z[1,{k}]"), format!("x^3*y+x^2*y^3+(A+B*y)*y^{}", 7 + k), 15 + k, 8 + k, true),
        form(format!("W[1,{k}]"), format!("x^4+x^2*y^3+(A+B*y)*y^{}", 6 + k), 15 + k, 7 + k, true),
        form(format!("W#[1,{k}]"), format!("(x^2+y^3)^2+(A+B*y)*{sharp}"), 15 + k, 7 + k / 2, true),
        form("E[18]", "x^3+y^10+(A+B*y)*x*y^7", 18, 12, false),
        form("E[19]", "x^3+x*y^7+(A+B*y)*y^11", 19, 13, false),
        form("E[20]", "x^3+y^11+(A+B*y)*x*y^8", 20, 13, false),
        form("Z[17]", "x^3*y+y^8+(A+B*y)*x*y^6", 17, 9, false),
        form("Z[18]", "x^3*y+x*y^6+(A+B*y)*y^9", 18, 10, false),
        form("Z[19]", "x^3*y+y^9+(A+B*y)*x*y^7", 19, 10, false),
        form("W[17]", "x^4+x*y^5+(A+B*y)*y^7", 17, 8, false),
        form("W[18]", "x^4+y^7+(A+B*y)*x^2*y^4", 18, 8, false),
    ]);
    forms
}

/// Arnold's forms of corank 3, with index `k >= 1` in the series.
pub fn corank_3_forms(k: u32) -> Vec<Form> {
    let (half, q) = (k.div_ceil(2), 3 + k / 2);
    let (sharp, line) = match k % 2 {
        1 => (format!("x*y^{}", 3 + half), format!("y^{}*z^2", 1 + half)),
        _ => (format!("x^2*y^{}", 2 + half), format!("y^{}*z", 3 + half)),
    };
    let nodal = |p: u32, q: u32, r: u32| {
        form(format!("T[{p},{q},{r}]"), format!("x^{p}+y^{q}+z^{r}+A*x*y*z"), p + q + r - 1, r, true)
    };
    vec![
        form("P[8]", "x^3+y^3+z^3+A*x*y*z", 8, 3, false),
        nodal(3, 3, 3 + k),
        nodal(3, q + 1, 4 + k),
        nodal(4, q + 1, 5 + k),
        form("Q[10]", "x^3+y^4+y*z^2+A*x*y^3", 10, 4, false),
        form("Q[11]", "x^3+y*z^2+x*y^3+A*y^5", 11, 5, false),
        form("Q[12]", "x^3+y^5+y*z^2+A*x*y^4", 12, 5, false),
        form("Q[2,0]", "x^3+y*z^2+x*y^4+(A+B*y)*x^2*y^2", 14, 7, false),
        form(format!("Q[2,{k}]"), format!("x^3+y*z^2+x^2*y^2+(A+B*y)*y^{}", 6 + k), 14 + k, 7 + k, true),
        form("Q[16]", "x^3+y*z^2+y^7+(A+B*y)*x*y^5", 16, 8, false),
        form("Q[17]", "x^3+y*z^2+x*y^5+(A+B*y)*y^8", 17, 9, false),
        form("Q[18]", "x^3+y*z^2+y^8+(A+B*y)*x*y^6", 18, 9, false),
        form("S[11]", "x^2*z+y*z^2+y^4+A*y^3*z", 11, 4, false),
        form("S[12]", "x^2*z+y*z^2+x*y^3+A*y^5", 12, 5, false),
        form("S[1,0]", "x^2*z+y*z^2+y^5+(A+B*y)*y^3*z", 14, 6, false),
        form(format!("S[1,{k}]"), format!("x^2*z+y*z^2+x^2*y^2+(A+B*y)*y^{}", 5 + k), 14 + k, 6 + k, true),
        form(format!("S#[1,{k}]"), format!("x^2*z+y*z^2+y^3*z+(A+B*y)*{sharp}"), 14 + k, 6 + k / 2, true),
        form("S[16]", "x^2*z+y*z^2+x*y^4+(A+B*y)*y^6", 16, 7, false),
        form("S[17]", "x^2*z+y*z^2+y^6+(A+B*y)*y^4*z", 17, 7, false),
        form("U[12]", "x^3+y^3+z^4+A*x*y*z^2", 12, 4, false),
        form("U[1,0]", "x^3+x*z^2+x*y^3+(A+B*y)*y^3*z", 14, 5, true),
        form(format!("U[1,{k}]"), format!("x^3+x*z^2+x*y^3+(A+B*y)*{line}"), 14 + k, 5 + half, true),
        form("U[16]", "x^3+x*z^2+y^5+(A+B*y)*x^2*y^2", 16, 6, false),
    ]
}

/// A product of one to three factors that are often degenerate, and a high term that makes it reduced.
pub fn random_curve(rng: &mut Rng) -> String {
    let factor = |rng: &mut Rng| {
        let (c, d) = (nonzero(3, rng), nonzero(3, rng));
        let (u, v) = if rng.bool() { ("x", "y") } else { ("y", "x") };
        match rng.u8(..7) {
            0 => u.to_string(),
            1 => format!("({u}+{c}*{v}^{})", rng.u8(1..4)),
            2 => format!("({u}+{c}*{v}^{})^2", rng.u8(1..3)),
            3 => format!("({u}^2+{c}*{v}^{})", rng.u8(2..6)),
            4 => format!("({u}^2+{c}*{v}^{})^2", rng.u8(2..4)),
            5 => format!("({u}^3+{c}*{v}^{}+{d}*{u}*{v}^3)", rng.u8(3..6)),
            _ => format!("(({u}^2+{c}*{v}^2)^2+{d}*{v}^{})", rng.u8(5..8)),
        }
    };
    let factors: Vec<String> = (0..rng.usize(1..4)).map(|_| factor(rng)).collect();
    let top = Plain::parse(&factors.join("*"), 2).terms.keys().map(|m| degree(m)).max().unwrap() + rng.u32(1..4);
    format!("{}+{}*x^{top}+{}*y^{}", factors.join("*"), nonzero(5, rng), nonzero(5, rng), top + 1)
}
