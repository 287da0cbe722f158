//! Finds coordinates and a weight in which the lowest part of the residual names its type or series.

use super::chart::Chart;
use super::family::{self, Family, SeriesKind, Stage};
use crate::algebraic::Coefficient;
use crate::arith::{Fraction, Ring, Univariate};
use crate::error::Result;
use crate::series::{Plane, Weights};

pub enum Principal {
    Isolated(Family),
    Series(SeriesKind),
    /// `x^2 y^2`.
    TwoTangents,
    /// `(x^2 - d y^2)^2` for a non-square `d`.
    ConjugateTangents,
}

/// `None` beyond modality 2.
pub fn principal_part<R: Coefficient>(chart: &mut Chart<R>) -> Result<Option<Principal>> {
    let Some(order) = chart.splitter.residual(4)?.order().filter(|&order| order <= 4) else { return Ok(None) };
    let form = lowest_form(chart, order)?;
    let (factor, repeats) = most_repeated_factor(&form, chart)?;
    let repeats_of_y = order as usize - form.degree();
    let repeats = if repeats_of_y > repeats {
        chart.swap();
        repeats_of_y
    } else if repeats > 1 {
        let Some(line) = R::roots(chart.splitter.field(), &factor, chart.limits())?.into_iter().next() else {
            chart.shear(mean_root(&factor), 1);
            return Ok(Some(Principal::ConjugateTangents));
        };
        chart.shear(line, 1);
        repeats
    } else {
        return Ok(Some(Principal::Isolated(if order == 3 { family::D4 } else { family::X9 })));
    };
    if repeats < order as usize {
        // Centres the remaining tangents on y = 0.
        chart.swap();
        let cofactor = lowest_form(chart, order)?;
        chart.shear(mean_root(&cofactor), 1);
        chart.swap();
    }
    match (order, repeats) {
        (3, 2) => Ok(Some(Principal::Series(SeriesKind::D))),
        (3, _) => descend(chart, family::CUBE),
        (_, 2) if lowest_form(chart, 4)?.degree() == 2 => Ok(Some(Principal::TwoTangents)),
        (_, 2) => Ok(Some(Principal::Series(SeriesKind::X))),
        (_, 3) => descend(chart, family::CUBE_AND_LINE),
        _ => descend(chart, family::FOURTH_POWER),
    }
}

/// Shears away repeated factors `x - c y^k` until a stage names the type.
fn descend<R: Coefficient>(chart: &mut Chart<R>, stages: &[Stage]) -> Result<Option<Principal>> {
    for stage in stages {
        let jet = chart.jet(stage.weights.up_to(stage.degree))?;
        if let Some(family) = stage.exceptional.iter().find(|family| jet.numerator_of(&family.fixed[1]).is_some()) {
            return Ok(Some(Principal::Isolated(*family)));
        }
        let Some((family, series)) = stage.face else { break };
        let face = jet.along(family.pencil());
        let (factor, repeats) = most_repeated_factor(&face, chart)?;
        if series == SeriesKind::W {
            // The face is quadratic in x^2, so no shear applies and a root 0 is a double line.
            match (repeats, face.coefficient(0).is_zero()) {
                (1, false) => return Ok(Some(Principal::Isolated(family))),
                (1, true) => return Ok(Some(Principal::Series(series))),
                (_, false) => return Ok(Some(Principal::Series(SeriesKind::WSharp))),
                (_, true) => continue,
            }
        }
        if repeats == 1 {
            return Ok(Some(Principal::Isolated(family)));
        }
        chart.shear(factor.only_root(), stage.weights.0);
        if repeats == 2 {
            return Ok(Some(Principal::Series(series)));
        }
    }
    Ok(None)
}

/// The terms of degree `order`, at `y = 1`.
fn lowest_form<R: Coefficient>(chart: &mut Chart<R>, order: u64) -> Result<Univariate<R>> {
    Ok(chart.jet(Weights::STANDARD.up_to(order))?.along((0..=order).map(|i| Plane(i, order - i))))
}

fn most_repeated_factor<R: Coefficient>(
    polynomial: &Univariate<R>,
    chart: &Chart<R>,
) -> Result<(Univariate<R>, usize)> {
    Ok(R::squarefree_parts(polynomial, chart.limits())?.pop().expect("there is always one part"))
}

fn mean_root<R: Ring>(polynomial: &Univariate<R>) -> Fraction<R> {
    let degree = polynomial.degree();
    -(polynomial.coefficient(degree - 1) / polynomial.leading()).over(degree)
}
