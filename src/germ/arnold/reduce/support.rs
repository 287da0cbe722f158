//! Which monomials stay above an isolated principal part.

use super::chart::Chart;
use super::cone::BinaryCubic;
use super::family::{Family, Shape};
use super::flow::Flows;
use crate::Result;
use crate::algebra::{Coefficient, Compact, Ring, Series, Space};

/// Removes every term above the principal part but those of the moduli.
pub fn reduce_to_support<R: Coefficient, M: Compact>(chart: &mut Chart<R, M>, family: &Family) -> Result<Series<M, R>> {
    let region = family.up_to_moduli();
    let jet = chart.jet(region)?;
    if region.bound == family.degree() {
        return Ok(jet);
    }
    let support: Vec<M> = support(family, &jet).into_iter().map(Compact::recast).collect();
    Flows::new(&jet, &[family.weights], &support, region, chart.limits()).run(jet, &mut [])
}

/// The monomials above the principal part of `f` that its rational form may have.
fn support<M: Compact, R: Ring>(family: &Family, f: &Series<M, R>) -> Vec<Space> {
    match family.shape {
        Shape::Pencil | Shape::RootedPencil => {
            // x*y^k vanishes in the Milnor algebra for some cubics; the pure power of y then does not.
            let cubic = f.along(family.pencil());
            let vanishes = cubic.div_rem(&cubic.derivative()).1.coefficient(0).is_zero();
            family.pencil().map(|Space(i, j, _)| Space(i, j + 1, 0)).nth(usize::from(!vanishes)).into_iter().collect()
        }
        Shape::Cone => BinaryCubic::of(family, &f.recast()).support(),
        _ => family.moduli().collect(),
    }
}
