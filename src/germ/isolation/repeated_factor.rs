//! In two variables a singularity is not isolated exactly when a repeated factor passes through it.

use super::sections::{has_squarefree_section, repeated_part};
use crate::algebra::bivariate::{Bivariate, bivariate};
use crate::algebra::ideal::Equations;
use crate::algebra::ideal::local::Places;
use crate::algebra::ideal::shadow::CurveFibres;
use crate::algebra::{
    EXACT, FieldKind, Int, Monomial, Plane, Polynomial, Ring, Scalars, Series, common_factor, integer_gcd, over_field,
};
use crate::sorting::Arrange;
use crate::{Error, Limits, Result};

/// Above these sizes a dense gcd is no short cut: degree in one variable, and bits of an image of `f`.
const MAX_DENSE_DEGREE: u64 = 8000;
const MAX_IMAGE_BITS: u64 = 1 << 27;
const MAX_INTERPOLATED_DEGREE: u64 = 500;

/// Fails with `NotIsolated` if it finds a repeated factor of `f` that vanishes at the origin.
pub fn rule_out_repeated_factor(germ: &Polynomial, limits: &Limits) -> Result<()> {
    let is_found = match germ.field().kind() {
        FieldKind::Rationals => is_found_by_digits(germ, limits)?,
        FieldKind::Finite => is_found_by_basis(germ, limits)?,
        _ if germ.degree() > MAX_INTERPOLATED_DEGREE => false,
        _ => over_field!(germ.field(), R => {
            let f = germ.jet::<Plane, R>(EXACT)?.filtered(|monomial| monomial.degree() > 0);
            repeated_part(&f, &mut Places::of(germ, limits), limits)?.is_some_and(|factor| factor.order() > Some(0))
        }),
    };
    if is_found {
        return Err(Error::not_isolated(format_args!("a repeated factor passes through {}", germ.centre())));
    }
    Ok(())
}

/// Over a finite field. Most reduced curves show it on two lines, which spares the basis.
fn is_found_by_basis(germ: &Polynomial, limits: &Limits) -> Result<bool> {
    let (curve, rng) = (Equations::of(std::slice::from_ref(germ), limits)?, &mut fastrand::Rng::with_seed(0));
    let larger = germ.field().numbers().enlarged(germ.degree().saturating_pow(3).max(2), limits)?;
    let (field, f) = (larger.field.galois().expect("it is finite"), bivariate(germ)?);
    let mut has_simple_section = |f: &Bivariate| {
        let terms = f.fractions().map(|(monomial, value)| (monomial, larger.embed(&value).residues(field)));
        let section = CurveFibres::new(field, terms, limits).at(&field.random(rng));
        Ok::<_, Error>(!section[section.len() - 1].is_empty() && field.is_squarefree(&section, limits)?)
    };
    if germ.degree() <= MAX_INTERPOLATED_DEGREE && has_simple_section(&f)? && has_simple_section(&f.swapped())? {
        return Ok(false);
    }
    Ok(curve.below_rank(1)?.local_staircase()?.is_none())
}

/// Over Q, where it reaches far higher degrees than interpolation.
fn is_found_by_digits(germ: &Polynomial, limits: &Limits) -> Result<bool> {
    let f = germ.jet::<Plane, Int>(EXACT)?.filtered(|monomial| monomial.degree() > 0);
    let f = if f.degree_in(0) <= f.degree_in(1) { f } else { f.swapped() }.primitive();
    let (width, height) = (f.degree_in(0), f.degree_in(1));
    // A repeated factor y is not sought: the Newton polygon shows it.
    if width > MAX_DENSE_DEGREE || has_squarefree_section(&f, 0, Places::of(germ, limits).draw()?, limits)? {
        return Ok(false);
    }
    let slope = f.derivative(0);
    // The heuristic gcd of Char, Geddes and Gonnet: y = 2^bits + 1 turns coefficients into digits.
    for margin in [32, 64 + width + height] {
        let bits = f.log_height() + margin;
        if (width + 1).saturating_mul(height + 1).saturating_mul(bits) > MAX_IMAGE_BITS {
            break;
        }
        let base = Int::ONE.shifted(bits as i64) + Int::ONE;
        let (a, b) = (section(&f, &base, limits)?, section(&slope, &base, limits)?);
        let content = common_factor(&Int::ZERO, a.iter().chain(&b));
        let gcd: Vec<Int> = integer_gcd(&a, &b, limits)?.iter().map(|value| value * &content).collect();
        let factor = from_digits(&gcd, &base, limits)?;
        if divides(&factor, &f, limits)? && divides(&factor, &slope, limits)? {
            // A factor of f and df/dx that involves x is repeated; of the others only y vanishes at the origin.
            let power_of_y = factor.monomials().map(|monomial| monomial.1).min().unwrap_or(0);
            return Ok(factor.numerator_of(&Plane(0, power_of_y)).is_none());
        }
    }
    Ok(false)
}

/// The coefficients of `f(x, base)`.
fn section(f: &Series<Plane>, base: &Int, limits: &Limits) -> Result<Vec<Int>> {
    let mut terms: Vec<_> = f.numerators().iter().collect();
    terms.arrange_by_key(|term| std::cmp::Reverse(term.0.1));
    // For each power of x: Horner's sum so far, and the power of y that it has reached.
    let mut sums = vec![(Int::ZERO, 0u64); f.degree_in(0) as usize + 1];
    for (Plane(i, j), value) in terms {
        limits.check()?;
        let (sum, reached) = &sums[*i as usize];
        sums[*i as usize] = (sum * base.power(reached.saturating_sub(*j))? + value, *j);
    }
    sums.into_iter().map(|(sum, reached)| Ok(sum * base.power(reached)?)).collect()
}

/// The primitive polynomial whose value at `y = base` has the given coefficients.
fn from_digits(coefficients: &[Int], base: &Int, limits: &Limits) -> Result<Series<Plane>> {
    let mut terms = Vec::new();
    for (i, coefficient) in (0..).zip(coefficients) {
        let (mut rest, mut j) = (coefficient.clone(), 0);
        while !rest.is_zero() {
            limits.check()?;
            let digit = rest.balanced(base);
            rest = (rest - &digit) / base;
            terms.push((Plane(i, j), digit));
            j += 1;
        }
    }
    Ok(Series::new(terms, Int::ONE).primitive())
}

/// For a primitive `divisor`, the quotient has integer coefficients or does not exist.
fn divides(divisor: &Series<Plane>, dividend: &Series<Plane>, limits: &Limits) -> Result<bool> {
    let Some(((top, leading), tail)) = divisor.numerators().split_last() else { return Ok(false) };
    let mut rest: std::collections::BTreeMap<Plane, Int> = dividend.numerators().iter().cloned().collect();
    while let Some((monomial, value)) = rest.pop_last() {
        if value.is_zero() {
            continue;
        }
        limits.check()?;
        if monomial.0 < top.0 || monomial.1 < top.1 || !(&value % leading).is_zero() {
            return Ok(false);
        }
        let (shift, factor) = (Plane(monomial.0 - top.0, monomial.1 - top.1), -&(value / leading));
        for (monomial, value) in tail {
            rest.entry(monomial.times(&shift)).or_insert(Int::ZERO).add_product(&factor, value);
        }
    }
    Ok(true)
}
