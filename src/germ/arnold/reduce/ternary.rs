//! Forms in three variables: derivatives, vertices, and the invariants of a cubic.

use super::chart::Direction;
use crate::algebra::number::linear::{Span, sparse};
use crate::algebra::{Compact, EXACT, Fraction, Monomial, Ring, Series, Space};
use crate::{Limits, Result};

pub type Form<R> = Series<Space, R>;

pub fn unit_vectors<R: Ring>() -> [Direction<R>; 3] {
    [0, 1, 2].map(|i| [0, 1, 2].map(|j| Fraction::integer(i32::from(i == j))))
}

/// `a - factor * b`.
pub fn less<R: Ring>(a: &Direction<R>, factor: &Fraction<R>, b: &Direction<R>) -> Direction<R> {
    [0, 1, 2].map(|i| &a[i] - factor * &b[i])
}

pub fn cross<R: Ring>(a: &Direction<R>, b: &Direction<R>) -> Direction<R> {
    [(1, 2), (2, 0), (0, 1)].map(|(i, j)| &a[i] * &b[j] - &a[j] * &b[i])
}

fn determinant<R: Ring>([a, b, c]: [&Direction<R>; 3]) -> Fraction<R> {
    cross(a, b).iter().zip(c).fold(Fraction::zero(), |sum, (left, right)| sum + left * right)
}

/// The multiple without denominators.
pub fn integral<R: Ring>(vector: &Direction<R>) -> Direction<R> {
    let denominator = Fraction::common_denominator(vector);
    vector.each_ref().map(|entry| Fraction::whole(entry.numerator_over(&denominator)))
}

/// The `given` vectors, which are independent, and those `candidates` that keep them so.
pub fn completed<R: Ring>(given: &[Direction<R>], candidates: &[Direction<R>]) -> Vec<Direction<R>> {
    let mut span = Span::new();
    given.iter().chain(candidates).filter(|vector| span.insert(sparse(&vector[..])).is_none()).cloned().collect()
}

/// The derivative in the direction of each vector in turn.
pub fn derivative<R: Ring>(f: &Form<R>, directions: &[&Direction<R>]) -> Form<R> {
    let along = |g: Form<R>, direction: &&Direction<R>| {
        (0..3).fold(Series::zero(), |sum, variable| sum.plus_multiple(&direction[variable], &g.derivative(variable)))
    };
    directions.iter().fold(f.clone(), along)
}

/// The symmetric form in as many vectors as `f` has degree.
pub fn polar<R: Ring>(f: &Form<R>, vectors: &[&Direction<R>]) -> Fraction<R> {
    derivative(f, vectors).coefficient(Space::default())
}

pub fn value<R: Ring>(f: &Form<R>, point: &Direction<R>) -> Fraction<R> {
    let term = |(monomial, numerator): &(Space, R)| {
        let factors =
            point.iter().zip(monomial.powers()).flat_map(|(base, power)| std::iter::repeat_n(base, power as usize));
        factors.fold(Fraction::whole(numerator.clone()), |product, factor| product * factor)
    };
    f.numerators().iter().map(term).fold(Fraction::zero(), |sum, term| sum + term).over(f.denominator().clone())
}

/// A basis of the directions in which `f` is constant.
pub fn vertices<R: Ring>(f: &Form<R>) -> Vec<Direction<R>> {
    let (mut span, mut found) = (Span::new(), Vec::new());
    for (variable, mut vertex) in unit_vectors().into_iter().enumerate() {
        let row = f.derivative(variable).fractions().map(|(m, value)| (m.column() as usize, value)).collect();
        if let Some(combination) = span.insert(row) {
            combination.into_iter().for_each(|(earlier, value)| vertex[earlier] = -value);
            found.push(vertex);
        }
    }
    found
}

pub fn hessian<R: Ring>(cubic: &Form<R>, limits: &Limits) -> Result<Form<R>> {
    let matrix = [0, 1, 2].map(|i| cubic.derivative(i)).map(|row| [0, 1, 2].map(|j| row.derivative(j)));
    let mut sum = Series::zero();
    for (i, j, k) in [(0, 1, 2), (1, 2, 0), (2, 0, 1)] {
        let product = |j: usize, k: usize| matrix[1][j].times(&matrix[2][k], EXACT, limits);
        sum = product(j, k)?.minus(&product(k, j)?).times(&matrix[0][i], EXACT, limits)?.plus(&sum);
    }
    Ok(sum)
}

/// Aronhold's invariants `s` and `t` of a cubic `C` whose Hessian `H` is not zero: the Hessian of `C + e H` is
/// `H + s e C + ... + e^3 (s^2 C / 3 + t H)`. For `x^3 + y^3 + z^3 + a x y z` they are `12 a (a^3 - 216)` and
/// `-16 (a^6 + 540 a^3 - 5832)`. The cubic is singular exactly if `4 s^3 = 27 t^2`.
pub fn invariants<R: Ring>(cubic: &Form<R>, hessian: &Form<R>) -> (Fraction<R>, Fraction<R>) {
    // A polynomial of degree 6 does not vanish on all of this grid.
    let grid = (0..7 * 7 * 7).map(|n| [n % 7, n / 7 % 7, n / 49].map(|entry| Fraction::integer(entry + 1)));
    let mut values = grid.map(|point| (value(cubic, &point), value(hessian, &point), point));
    let (own, other, point) = values.find(|(a, b, _)| !a.is_zero() && !b.is_zero()).expect("neither form is zero");
    let [m, n] = [cubic, hessian].map(|f| {
        let quadric = derivative(f, &[&point]);
        let entry =
            |i, j| quadric.coefficient(Space::variable(i).times(&Space::variable(j))).times(1 + i32::from(i == j));
        [0, 1, 2].map(|i| [0, 1, 2].map(|j| entry(i, j)))
    });
    let mixed = |replaced: usize| determinant([0, 1, 2].map(|i| if i == replaced { &n[i] } else { &m[i] }));
    let s = (mixed(0) + mixed(1) + mixed(2)) / &own;
    let t = (determinant(n.each_ref()) - (&s * &s * own).over(3)) / other;
    (s, t)
}
