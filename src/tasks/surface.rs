//! What `invariants --resolution` adds.

use std::any::Any;

use super::answer::{Style, counted};
use super::request::Request;
use super::tree::{Value, list, record};
use crate::algebra::Polynomial;
use crate::germ::local::LocalInvariants;
use crate::germ::surface::{CompoundType, ExceptionalCurve, SingularityClass, SurfaceResolution};
use crate::{Claim, Limits, Premises, Result};

pub struct Birational {
    /// Only of a surface.
    resolution: Option<SurfaceResolution>,
    class: Option<SingularityClass>,
    compound: Option<CompoundType>,
}

impl Birational {
    pub fn of(f: &Polynomial, numbers: &LocalInvariants, request: &Request, limits: &Limits) -> Result<Claim<Self>> {
        f.field().check_characteristic_zero("--resolution")?;
        f.field().check_numbers("--resolution")?;
        let mut premises = Premises::default();
        let resolution =
            (f.variable_count() == 3).then(|| SurfaceResolution::of(f, numbers, request.proof, limits)).transpose()?;
        let resolution = resolution.map(|claim| premises.rely_on(claim));
        let compound = CompoundType::of(f, numbers, limits)?;
        let class = premises.rely_on(SingularityClass::of(f, numbers, compound, request.proof, limits)?);
        Ok(premises.conclude(Self { resolution, class, compound }))
    }

    pub fn tree(&self) -> Value {
        let (own, curve) = (self.resolution.as_ref(), |curve: &ExceptionalCurve| {
            record! {
                self_intersection: curve.self_intersection,
                genus: curve.genus,
                discrepancy: curve.discrepancy.clone(),
                multiplicity: curve.multiplicity,
            }
        });
        let order = |order: &num_bigint::BigInt| {
            i128::try_from(order).map_or_else(|_| order.to_string().into(), Value::Integer)
        };
        record! {
            resolution: own.map(|own| record! { divisors: list(own.divisors.iter().map(curve)), edges: list(own.edges.iter().map(|&edge| list(edge))) }),
            geometric_genus: own.map(|own| own.geometric_genus),
            fundamental_genus: own.map(|own| own.fundamental_genus),
            link: own.map(|own| record! { betti_number: own.betti_number, torsion: list(own.torsion.iter().map(order)) }),
            singularity_class: self.class.map(SingularityClass::name),
            compound_type: self.compound.map(|own| own.to_string()),
            small_resolution: self.compound.and_then(|own| own.has_small_resolution),
        }
    }

    pub fn lines(&self, style: Style) -> Vec<String> {
        let mut parts = vec![self.class.map_or("its class is not decided", SingularityClass::name).to_string()];
        parts.extend(self.resolution.as_ref().and_then(SurfaceResolution::kind).map(String::from));
        parts.extend(self.compound.map(|own| format!("compound type {}", style.math(own))));
        let small = self.compound.and_then(|own| own.has_small_resolution);
        parts.extend(small.map(|exists| format!("{} a small resolution", if exists { "with" } else { "without" })));
        let mut lines = vec![parts.join(", ")];
        let Some(own) = &self.resolution else { return lines };
        lines.push(format!("geometric genus {}, fundamental genus {}", own.geometric_genus, own.fundamental_genus));
        let cyclic = |equal: &[num_bigint::BigInt]| {
            if equal.len() > 1 { format!("(Z/{})^{}", equal[0], equal.len()) } else { format!("Z/{}", equal[0]) }
        };
        let torsion = Vec::from_iter(own.torsion.chunk_by(PartialEq::eq).map(cyclic)).join(" + ");
        lines.push(format!(
            "link: first Betti number {}, {}",
            own.betti_number,
            if torsion.is_empty() { "no torsion".into() } else { format!("torsion {torsion}") }
        ));
        lines.push(format!("minimal good resolution, with {}:", counted(own.divisors.len() as u64, "curve", "curves")));
        let mut met = vec![Vec::new(); own.divisors.len()];
        own.edges.iter().flat_map(|&[a, b]| [[a, b], [b, a]]).for_each(|[a, b]| met[a].push(format!("E_{b}")));
        for (index, (curve, met)) in own.divisors.iter().zip(met).enumerate() {
            let ExceptionalCurve { self_intersection, genus, discrepancy, multiplicity } = curve;
            let meets = if met.is_empty() { String::new() } else { format!("; meets {}", style.list(&met)) };
            let name = style.math(format_args!("E_{index}"));
            let (self_intersection, discrepancy) = (style.math(self_intersection), style.math(discrepancy));
            lines.push(format!("  {name}: self-intersection {self_intersection}, genus {genus}, discrepancy {discrepancy}, multiplicity {multiplicity}{meets}"));
        }
        lines
    }

    pub fn parts(&self) -> [&dyn Any; 3] {
        [&self.resolution, &self.class, &self.compound]
    }
}
