//! Finds coordinates and a weight in which the lowest part of the residual names its type or series.

use super::chart::Chart;
use super::family::{Family, SeriesKind, Tier};
use super::table;
use crate::Result;
use crate::algebra::{Coefficient, Compact, Grading, Monomial, Plane, Space, Univariate};

pub enum Principal {
    Isolated(&'static Family),
    Series(SeriesKind),
    /// `x^2 y^2`.
    TwoTangents,
    /// `(x^2 - d y^2)^2` for a non-square `d`.
    ConjugateTangents,
}

/// At corank 2. `None` beyond modality 2.
pub fn principal_part<R: Coefficient>(chart: &mut Chart<R, Plane>) -> Result<Option<Principal>> {
    let Some(order) = chart.splitter.residual(4)?.order().filter(|&order| order <= 4) else { return Ok(None) };
    let form = lowest_form(chart, order)?;
    let (factor, repeats) = most_repeated_factor(&form, chart)?;
    let repeats_of_y = order as usize - form.degree();
    let repeats = if repeats_of_y > repeats {
        chart.swap(0, 1);
        repeats_of_y
    } else if repeats > 1 {
        let Some(line) = R::roots(chart.splitter.field(), &factor, chart.limits())?.into_iter().next() else {
            chart.shear(0, factor.mean_root(), 1);
            return Ok(Some(Principal::ConjugateTangents));
        };
        chart.shear(0, line, 1);
        repeats
    } else {
        return Ok(Some(Principal::Isolated(if order == 3 { &table::D4 } else { &table::X9 })));
    };
    if repeats < order as usize {
        // Centres the remaining tangents on y = 0.
        chart.swap(0, 1);
        let cofactor = lowest_form(chart, order)?;
        chart.shear(0, cofactor.mean_root(), 1);
        chart.swap(0, 1);
    }
    match (order, repeats) {
        (3, 2) => Ok(Some(Principal::Series(SeriesKind::D))),
        (3, _) => descend(chart, table::CUBE),
        (_, 2) if lowest_form(chart, 4)?.degree() == 2 => Ok(Some(Principal::TwoTangents)),
        (_, 2) => Ok(Some(Principal::Series(SeriesKind::X))),
        (_, 3) => descend(chart, table::CUBE_AND_LINE),
        _ => descend(chart, table::FOURTH_POWER),
    }
}

/// Shears away repeated factors `x - c y^k` until a stage names the type.
pub fn descend<R: Coefficient, M: Compact>(
    chart: &mut Chart<R, M>,
    stages: &'static [Tier],
) -> Result<Option<Principal>> {
    for stage in stages {
        let region = stage.weights.up_to(stage.degree);
        if let Some((monomial, power)) = stage.completes {
            let jet = chart.jet(region)?;
            let neighbour = jet.coefficient(monomial.lowered(2).times(&Space(0, power, 0)).recast());
            chart.shear(2, -(neighbour / jet.coefficient(monomial.recast())).over(monomial.2), power);
        }
        let jet = chart.jet(region)?;
        if let Some(family) =
            stage.exceptional.iter().find(|family| jet.numerator_of(&family.fixed[1].recast()).is_some())
        {
            return Ok(Some(Principal::Isolated(family)));
        }
        let Some((ref family, series)) = stage.face else { break };
        let face = match series {
            SeriesKind::S => jet.along([Space(0, 5, 0), Space(0, 3, 1), Space(0, 1, 2)].map(Compact::recast)),
            _ => jet.along(family.pencil()),
        };
        let (factor, repeats) = most_repeated_factor(&face, chart)?;
        // The face of W is quadratic in x^2, and that of S in z. There a root 0 is singular too.
        let found = match (series, repeats, face.coefficient(0).is_zero()) {
            (SeriesKind::W | SeriesKind::S, 2, true) => continue,
            (SeriesKind::W, 1, true) => series,
            (SeriesKind::W, 2, false) => SeriesKind::WSharp,
            (SeriesKind::S, 1, true) => SeriesKind::SSharp,
            (_, 1, _) => return Ok(Some(Principal::Isolated(family))),
            _ => {
                let variable = if series == SeriesKind::S { 2 } else { 0 };
                chart.shear(variable, factor.only_root(), stage.weights.0[variable] / stage.weights.0[1]);
                if repeats > 2 {
                    continue;
                }
                series
            }
        };
        return Ok(Some(Principal::Series(found)));
    }
    Ok(None)
}

/// The terms of degree `order`, at `y = 1`.
fn lowest_form<R: Coefficient>(chart: &mut Chart<R, Plane>, order: u64) -> Result<Univariate<R>> {
    Ok(chart.jet(Grading::STANDARD.up_to(order))?.along((0..=order).map(|i| Plane(i, order - i))))
}

fn most_repeated_factor<R: Coefficient, M: Compact>(
    polynomial: &Univariate<R>,
    chart: &Chart<R, M>,
) -> Result<(Univariate<R>, usize)> {
    Ok(R::squarefree_parts(polynomial, chart.limits())?.pop().expect("there is always one part"))
}
