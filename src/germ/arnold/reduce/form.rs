//! The short form of a residual, and the route to it.

use super::chart::{Change, Chart};
use super::cubic::{Cubic, cubic_part};
use super::family::{Family, Shape};
use super::principal::{Principal, principal_part};
use super::split::Splitter;
use super::support::reduce_to_support;
use super::{cone, nodal, polar, table, ternary};
use crate::algebra::{Algebraic, Coefficient, Fraction, Plane, Ring, Series, Space};
use crate::{Limits, Result};

/// The residual of a germ, reduced to the few monomials of its type.
#[derive(Clone, Debug)]
pub struct RationalForm<R> {
    pub family: Family,
    pub terms: Series<Space, R>,
    /// Where the terms hide conjugate nodes or lines: a germ on Arnold's monomials that is equivalent over the complex numbers.
    pub model: Option<Series<Space, R>>,
    /// For `T`: what a real form needs to know of each corner.
    pub arms: Vec<nodal::Arm<R>>,
    /// It brings the residual to its principal part.
    pub(super) change: Change<R>,
}

/// `None` if the modality is above 2, or the germ is not isolated in a way that the type does not show.
pub fn rational_form<R: Coefficient>(splitter: &mut Splitter<R>) -> Result<Option<RationalForm<R>>> {
    match splitter.corank() {
        0 | 1 => {
            let terms = splitter.leading_term()?.recast::<Space>();
            let family = table::a_series(terms.order().unwrap_or(2) - 1);
            Ok(Some(RationalForm { family, terms, model: None, arms: Vec::new(), change: Change::NONE }))
        }
        2 => of_corank_2(Chart::new(splitter)),
        3 => of_corank_3(Chart::new(&mut splitter.in_space())),
        _ => Ok(None),
    }
}

fn of_corank_2<R: Coefficient>(mut chart: Chart<R, Plane>) -> Result<Option<RationalForm<R>>> {
    let (family, terms) = match principal_part(&mut chart)? {
        None => return Ok(None),
        Some(Principal::Isolated(family)) => (*family, reduce_to_support(&mut chart, family)?),
        Some(Principal::Series(series)) => polar::series_member(&mut chart, series)?,
        Some(Principal::TwoTangents) => polar::two_tangents(&mut chart)?,
        Some(Principal::ConjugateTangents) => polar::conjugate_tangents(&mut chart)?,
    };
    Ok(Some(RationalForm { family, terms: terms.recast(), model: None, arms: Vec::new(), change: chart.into_change() }))
}

fn of_corank_3<R: Coefficient>(mut chart: Chart<R, Space>) -> Result<Option<RationalForm<R>>> {
    let (family, terms) = match cubic_part(&mut chart)? {
        Some(Cubic::Nodal(triangle)) => {
            let nodal::Nodal { family, terms, model, arms } = nodal::nodal_member(&mut chart, &triangle)?;
            return Ok(Some(RationalForm { family, terms, model: Some(model), arms, change: chart.into_change() }));
        }
        Some(Cubic::Other(Principal::Isolated(family))) => (*family, reduce_to_support(&mut chart, family)?),
        Some(Cubic::Other(Principal::Series(series))) => polar::series_member(&mut chart, series)?,
        _ => return Ok(None),
    };
    let model =
        (family.shape == Shape::Cone).then(|| cone::model(&family, &terms, false, chart.limits())).transpose()?;
    Ok(Some(RationalForm { family, terms, model, arms: Vec::new(), change: chart.into_change() }))
}

impl<R: Coefficient> RationalForm<R> {
    /// For reading off moduli, which needs larger fields in any case. The coordinate change is left out.
    pub fn to_numbers(&self) -> RationalForm<Algebraic> {
        let embedded = |series: &Series<Space, R>| series.embedded(R::to_algebraic);
        let (terms, model) = (embedded(&self.terms), self.model.as_ref().map(embedded));
        let arm = |own: &nodal::Arm<R>| {
            let [minimal, value] = [&own.minimal, &own.value].map(|p| p.map(Fraction::to_number));
            nodal::Arm { order: own.order, minimal, value }
        };
        RationalForm {
            family: self.family,
            terms,
            model,
            arms: self.arms.iter().map(arm).collect(),
            change: Change::NONE,
        }
    }
}

impl<R: Ring> RationalForm<R> {
    pub fn coefficient(&self, monomial: Space) -> Fraction<R> {
        self.terms.coefficient(monomial)
    }

    /// Aronhold's invariants of a smooth cubic form.
    pub fn cubic_invariants(&self, limits: &Limits) -> Result<(Fraction<R>, Fraction<R>)> {
        Ok(ternary::invariants(&self.terms, &ternary::hessian(&self.terms, limits)?))
    }

    /// The least `k` with `m^(k+1)` inside `m^2 J`.
    pub fn determinacy(&self) -> u64 {
        let terms = self.model.as_ref().unwrap_or(&self.terms);
        let mut vanishes = self.family.moduli.map(|monomial| monomial.is_none_or(|m| terms.numerator_of(&m).is_none()));
        if matches!(self.family.shape, Shape::Pencil | Shape::RootedPencil) {
            // What counts is whether the cubic has a double critical point.
            let slope = terms.along(self.family.pencil()).derivative();
            vanishes[0] = slope.div_rem(&slope.derivative()).1.is_zero();
        }
        self.family.determinacy[vanishes.iter().take_while(|&&vanishes| vanishes).count()]
    }
}
