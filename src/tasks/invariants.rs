//! The answer of `invariants`.

use super::answer::{Answer, Style};
use super::input::Input;
use super::request::Request;
use super::tree::{IfAny, Value, record};
use crate::germ::local::{LocalBases, LocalInvariants, local_bases, local_invariants};
use crate::{Limits, Result};

struct Invariants {
    numbers: LocalInvariants,
    bases: Option<LocalBases>,
}

pub fn answer(input: &Input, request: &Request, limits: &Limits) -> Result<Box<dyn Answer>> {
    let numbers = local_invariants(input.germ(), request.proof, limits)?;
    let bases = request.basis.then(|| local_bases(input.germ(), request.proof, limits)).transpose()?;
    Ok(Box::new(Invariants { numbers, bases }))
}

impl Invariants {
    fn is_proved(&self) -> bool {
        self.numbers.proved() && self.bases.as_ref().is_none_or(LocalBases::proved)
    }
}

impl Answer for Invariants {
    fn tree(&self) -> Value {
        record! {
            multiplicity: self.numbers.multiplicity(),
            corank: self.numbers.corank(),
            milnor_number: self.numbers.milnor_number(),
            tjurina_number: self.numbers.tjurina_number(),
            determinacy: self.numbers.determinacy(),
            complex_type: self.numbers.complex_type(),
            proved: self.is_proved(),
            milnor_basis: IfAny(self.bases.as_ref().map(LocalBases::milnor)),
            tjurina_basis: IfAny(self.bases.as_ref().map(LocalBases::tjurina)),
        }
    }

    fn lines(&self, style: Style) -> Vec<String> {
        let numbers = &self.numbers;
        if numbers.multiplicity() == 1 {
            return vec!["smooth, with Milnor number 0 and Tjurina number 0".into()];
        }
        let mut lines = vec![format!(
            "multiplicity {}, corank {}, Milnor number {}, Tjurina number {}, determinacy {}",
            numbers.multiplicity(),
            numbers.corank(),
            numbers.milnor_number(),
            numbers.tjurina_number(),
            numbers.determinacy()
        )];
        lines.extend(numbers.complex_type().map(|name| format!("complex type {}", style.math(name))));
        if let Some(bases) = &self.bases {
            lines.push(format!("basis of the Milnor algebra: {}", style.list(bases.milnor())));
            lines.push(format!("basis of the Tjurina algebra: {}", style.list(bases.tjurina())));
        }
        if !self.is_proved() {
            lines.push("not proved, but confirmed modulo further primes; --prove proves it".into());
        }
        lines
    }

    fn determinacy(&self) -> Option<u64> {
        self.bases.is_none().then(|| self.numbers.determinacy())
    }
}
