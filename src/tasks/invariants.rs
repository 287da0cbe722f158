//! The answer of `invariants`.

use serde_json::Value;

use super::answer::{Answer, Style, texts};
use super::input::Input;
use super::request::Request;
use crate::error::Result;
use crate::germ::local::{LocalBases, LocalInvariants, local_bases, local_invariants};
use crate::limits::Limits;

struct Found {
    numbers: LocalInvariants,
    bases: Option<LocalBases>,
}

pub fn answer(input: &Input, request: &Request, limits: &Limits) -> Result<Box<dyn Answer>> {
    let numbers = local_invariants(input.germ(), request.proof, limits)?;
    let bases = request.basis.then(|| local_bases(input.germ(), request.proof, limits)).transpose()?;
    Ok(Box::new(Found { numbers, bases }))
}

impl Found {
    fn is_proved(&self) -> bool {
        self.numbers.proved() && self.bases.as_ref().is_none_or(LocalBases::proved)
    }
}

impl Answer for Found {
    fn add_keys(&self, object: &mut Value) {
        let numbers = &self.numbers;
        object["multiplicity"] = numbers.multiplicity().into();
        object["corank"] = numbers.corank().into();
        object["milnor_number"] = numbers.milnor_number().into();
        object["tjurina_number"] = numbers.tjurina_number().into();
        object["determinacy"] = numbers.determinacy().into();
        object["complex_type"] = numbers.complex_type().into();
        object["proved"] = self.is_proved().into();
        if let Some(bases) = &self.bases {
            object["milnor_basis"] = texts(bases.milnor()).into();
            object["tjurina_basis"] = texts(bases.tjurina()).into();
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
