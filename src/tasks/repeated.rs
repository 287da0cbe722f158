//! The answer of `curve --topology` for a curve with a repeated factor.

use std::any::Any;

use super::answer::{Answer, Answered, Style, answered, counted};
use super::tree::{IfAny, Value, list, record};
use crate::algebra::Polynomial;
use crate::germ::curve::{BranchSet, Divisor, RepeatedCurve};
use crate::germ::threshold::thresholds;
use crate::{BigRational, Claim, Limits};

struct Repeated {
    curve: RepeatedCurve,
    /// In characteristic 0.
    threshold: Option<BigRational>,
}

pub fn answer(curve: RepeatedCurve, f: &Polynomial, limits: &Limits) -> Answered {
    let threshold = (!f.field().is_finite()).then(|| thresholds(f, limits)).transpose()?.map(|own| own.log_canonical);
    answered(Claim::proved(Repeated { curve, threshold }))
}

impl Repeated {
    fn branch_count(&self) -> u64 {
        self.curve.branches.iter().map(|branch| branch.0.count()).sum()
    }
}

impl Answer for Repeated {
    fn tree(&self) -> Value {
        let RepeatedCurve { branches, resolution, powers } = &self.curve;
        let set = |(set, power): &(BranchSet, u64)| {
            record! {
                count: set.count(),
                power: *power,
                multiplicity: set.multiplicity(),
                characteristic_exponents: set.characteristic_exponents(),
                semigroup_generators: set.semigroup_generators(),
                delta: set.delta(),
            }
        };
        let divisor = |(own, powers): (&Divisor, &Vec<u64>)| {
            record! {
                multiplicity: own.multiplicity,
                discrepancy: own.discrepancy,
                self_intersection: own.self_intersection,
                branches: own.branches,
                powers: &powers[..],
            }
        };
        record! {
            milnor_number: Value::Null,
            delta: Value::Null,
            branches: self.branch_count(),
            branch_sets: list(branches.iter().map(set)),
            resolution: record! { divisors: list(resolution.divisors.iter().zip(powers).map(divisor)), edges: list(resolution.edges.iter().map(|&edge| list(edge))) },
            log_canonical_threshold: IfAny(self.threshold.clone()),
        }
    }

    fn lines(&self, style: Style) -> Vec<String> {
        let RepeatedCurve { branches, resolution, powers } = &self.curve;
        let mut lines = vec![format!("not reduced, with {}", counted(self.branch_count(), "branch", "branches"))];
        for (set, power) in branches {
            let (which, generators) =
                (counted(set.count(), "branch", "conjugate branches"), style.list(set.semigroup_generators()));
            lines.push(format!(
                "{which} to the power {power}: multiplicity {}, semigroup <{generators}>",
                set.multiplicity()
            ));
        }
        lines.extend((!powers.is_empty()).then(|| "resolution:".into()));
        for (index, (Divisor { multiplicity, discrepancy, self_intersection, .. }, powers)) in
            resolution.divisors.iter().zip(powers).enumerate()
        {
            let divisors = resolution
                .edges
                .iter()
                .filter(|edge| edge.contains(&index))
                .map(|[a, b]| style.math(format_args!("E_{}", a + b - index)));
            let met =
                Vec::from_iter(divisors.chain(powers.iter().map(|power| format!("a branch to the power {power}"))))
                    .join(", ");
            let name = style.math(format_args!("E_{index}"));
            lines.push(format!("  {name}: multiplicity {multiplicity}, discrepancy {discrepancy}, self-intersection {self_intersection}; meets {met}"));
        }
        lines.extend(self.threshold.iter().map(|value| format!("log canonical threshold {}", style.math(value))));
        lines
    }

    fn parts(&self) -> Vec<&dyn Any> {
        vec![&self.curve.resolution]
    }
}
