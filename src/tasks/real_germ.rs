//! What `invariants --real` and `--threshold` add. For these a germ need not be isolated.

use std::any::Any;

use super::answer::{Answer, Answered, Style, answered};
use super::request::Request;
use super::tree::{IfAny, Value, record};
use crate::algebra::ideal::{Equations, pivots};
use crate::algebra::{Polynomial, Rat};
use crate::germ::at_point::Extremum;
use crate::germ::behaviour::RealBehaviour;
use crate::germ::local::LocalInvariants;
use crate::germ::threshold::{Thresholds, thresholds};
use crate::{Claim, Limits, Result};

pub struct RealAdditions {
    behaviour: Option<RealBehaviour>,
    thresholds: Option<Thresholds>,
    /// The spectrum then gives the log canonical threshold.
    has_spectrum: bool,
}

/// Such as `a strict minimum`.
pub fn phrase(own: &RealBehaviour) -> Option<String> {
    Some(match (own.extremum?, own.is_strict) {
        (Extremum::Saddle, _) => "a saddle".into(),
        (extremum, Some(true)) => format!("a strict {}", extremum.name()),
        (extremum, _) => format!("a {}, but no strict one", extremum.name()),
    })
}

impl RealAdditions {
    /// An isolated germ has `numbers`.
    pub fn of(f: &Polynomial, numbers: Option<&LocalInvariants>, request: &Request, limits: &Limits) -> Result<Self> {
        Ok(Self {
            behaviour: request.real.then(|| RealBehaviour::of(f, numbers, limits)).transpose()?,
            thresholds: request.threshold.then(|| thresholds(f, limits)).transpose()?,
            has_spectrum: request.spectrum,
        })
    }

    pub fn tree(&self) -> Value {
        let (behaviour, thresholds) = (self.behaviour.as_ref(), self.thresholds.as_ref());
        let real =
            |own: &Thresholds| own.real.clone().map(|(value, order)| record! { value: value, multiplicity: order });
        record! {
            extremum: IfAny(behaviour.map(|own| own.extremum.map(Extremum::name))),
            strict: IfAny(behaviour.map(|own| own.is_strict)),
            gradient_index: IfAny(behaviour.map(|own| own.gradient_index)),
            log_canonical_threshold: IfAny(thresholds.filter(|_own| !self.has_spectrum).map(|own| own.log_canonical.clone())),
            real_threshold: IfAny(thresholds.map(real)),
        }
    }

    pub fn lines(&self, style: Style) -> Vec<String> {
        let mut lines = Vec::new();
        if let Some(own) = &self.behaviour {
            let index = own.gradient_index.map(|index| format!("; the gradient has index {index}")).unwrap_or_default();
            lines.push(phrase(own).unwrap_or_else(|| "it is not decided whether it is an extremum".into()) + &index);
        }
        if let Some(own) = &self.thresholds {
            lines.extend(
                (!self.has_spectrum).then(|| format!("log canonical threshold {}", style.math(&own.log_canonical))),
            );
            lines.extend(
                own.real
                    .iter()
                    .map(|(value, order)| format!("real threshold {}, with multiplicity {order}", style.math(value))),
            );
        }
        lines
    }

    pub fn parts(&self) -> [&dyn Any; 2] {
        [&self.behaviour, &self.thresholds]
    }
}

struct NotIsolated {
    multiplicity: u64,
    corank: usize,
    additions: RealAdditions,
}

pub fn not_isolated(f: &Polynomial, request: &Request, limits: &Limits) -> Answered {
    let corank = f.variable_count() - pivots(&Equations::of(std::slice::from_ref(f), limits)?.derivatives()?).len();
    let additions = RealAdditions::of(f, None, request, limits)?;
    answered(Claim::proved(NotIsolated { multiplicity: f.degrees().next().unwrap_or(0), corank, additions }))
}

impl Answer for NotIsolated {
    fn tree(&self) -> Value {
        let none = || None::<Rat>;
        record! {
            multiplicity: self.multiplicity,
            corank: self.corank,
            milnor_number: none(),
            tjurina_number: none(),
            determinacy: none(),
            complex_type: none(),
            modality: none(),
        }
        .and(self.additions.tree())
    }

    fn lines(&self, style: Style) -> Vec<String> {
        [
            vec![format!("multiplicity {}, corank {}, not isolated", self.multiplicity, self.corank)],
            self.additions.lines(style),
        ]
        .concat()
    }

    fn parts(&self) -> Vec<&dyn Any> {
        self.additions.parts().into()
    }
}
