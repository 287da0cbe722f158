//! The answer of `invariants`.

use std::any::Any;

use super::answer::{Answer, Answered, Style, answered, known, milnor_phrase};
use super::input::Input;
use super::real_germ::{RealAdditions, not_isolated};
use super::request::Request;
use super::surface::Birational;
use super::topology::{spectrum_lines, spectrum_tree};
use super::tree::{IfAny, Value, record};
use crate::algebra::{Exponents, Monomial, Multivariate, Number, Polynomial, Variables};
use crate::germ::local::{LocalBases, LocalInvariants, claimed_bases, claimed_invariants};
use crate::germ::spectrum::Spectrum;
use crate::{ErrorKind, Limits, Premises, Result, check_variable_count};

struct Invariants {
    variables: usize,
    numbers: LocalInvariants,
    bases: Option<LocalBases>,
    /// With the names of its parameters.
    unfolding: Option<(Polynomial, Vec<String>)>,
    spectrum: Option<Spectrum>,
    birational: Option<Birational>,
    real: RealAdditions,
}

pub fn answer(input: &Input, request: &Request, limits: &Limits) -> Answered {
    let (f, mut premises) = (input.germ(), Premises::default());
    if request.spectrum {
        f.field().check_characteristic_zero("the spectrum")?;
    }
    let needs_isolation = request.basis
        || request.unfolding
        || request.spectrum
        || request.resolution
        || !(request.real || request.threshold);
    let numbers = match claimed_invariants(f, request.proof, limits) {
        Err(error) if error.kind() == ErrorKind::NotIsolated && !needs_isolation => {
            return not_isolated(f, request, limits);
        }
        claim => premises.rely_on(claim?),
    };
    let real = RealAdditions::of(f, Some(&numbers), request, limits)?;
    let bases = (request.basis || request.unfolding).then(|| claimed_bases(f, request.proof, limits)).transpose()?;
    let bases = bases.map(|claim| premises.rely_on(claim));
    let unfolding = match &bases {
        Some(bases) if request.unfolding => Some(unfolded(f, bases.milnor())?),
        _ => None,
    };
    let spectrum = request.spectrum.then(|| Spectrum::of(f, &numbers, request.proof, limits)).transpose()?;
    let spectrum = spectrum.map(|claim| premises.rely_on(claim));
    let birational = request.resolution.then(|| Birational::of(f, &numbers, request, limits)).transpose()?;
    let birational = birational.map(|claim| premises.rely_on(claim));
    let bases = if request.basis { bases } else { None };
    answered(premises.conclude(Invariants {
        variables: f.variable_count(),
        numbers,
        bases,
        unfolding,
        spectrum,
        birational,
        real,
    }))
}

/// So many names that no variable of `f` has.
pub fn parameter_names(f: &Polynomial, count: usize) -> Result<Vec<String>> {
    let names = f.variable_names();
    check_variable_count(names.len() + count)?;
    let is_free = |letter: &char| {
        !names.iter().map(String::as_str).chain(f.field().generator_name()).any(|name| name.starts_with(*letter))
    };
    let letters = Vec::from_iter("abcdghkmnpqr".chars().chain('α'..='ω').filter(is_free).take(8));
    if count <= letters.len() {
        return Ok(letters[..count].iter().map(char::to_string).collect());
    }
    Ok((1..=count).map(|index| format!("{}_{index}", letters.first().unwrap_or(&'P'))).collect())
}

/// `f`, and a parameter times each monomial of the `basis` but 1.
fn unfolded(f: &Polynomial, basis: &[Polynomial]) -> Result<(Polynomial, Vec<String>)> {
    let mut names = f.variable_names();
    let parameters = parameter_names(f, basis.len().saturating_sub(1))?;
    let terms = (names.len()..).zip(basis.iter().skip(1).flat_map(Polynomial::monomials));
    let terms = Multivariate::from_fractions(
        terms.map(|(index, monomial)| (monomial.times(&Exponents::variable(index)), Number::one())),
    );
    names.extend_from_slice(&parameters);
    Ok((Polynomial::of_numbers(f.field(), Variables::Named(names.into()), &f.to_numbers()?.plus(&terms)), parameters))
}

/// An unfolding in so many `variables`, with each parameter before its monomial.
pub fn with_germ_first(unfolding: &Polynomial, variables: usize) -> String {
    let written =
        |terms: &Multivariate| Polynomial::of_numbers(unfolding.field(), unfolding.variables().clone(), terms);
    let terms = unfolding.to_numbers().expect("it was made from such terms");
    let mut text = written(&terms.filtered(|monomial| monomial.as_slice().len() <= variables)).to_string();
    for parameter in (variables..unfolding.variable_count()).filter(|&parameter| terms.degree_in(parameter) > 0) {
        let (name, monomial) = (unfolding.variables().name(parameter), written(&terms.derivative(parameter)));
        text += &if monomial.degree() == 0 { format!("+{name}") } else { format!("+{name}*{monomial}") };
    }
    text
}

impl Answer for Invariants {
    fn tree(&self) -> Value {
        record! {
            dimension: self.variables - 1,
            embedding_dimension: self.variables - usize::from(self.numbers.multiplicity() == 1),
            multiplicity: self.numbers.multiplicity(),
            corank: self.numbers.corank(),
            milnor_number: known(self.numbers.milnor_number()),
            tjurina_number: self.numbers.tjurina_number(),
            determinacy: known(self.numbers.determinacy()),
            complex_type: self.numbers.complex_type(),
            modality: self.numbers.modality(),
            milnor_basis: IfAny(self.bases.as_ref().map(LocalBases::milnor)),
            tjurina_basis: IfAny(self.bases.as_ref().map(LocalBases::tjurina)),
            unfolding: IfAny(self.unfolding.as_ref().map(|(f, names)| record! { polynomial: f, parameters: &names[..] })),
        }
        .and(self.spectrum.as_ref().map_or(Value::Null, spectrum_tree))
        .and(self.birational.as_ref().map_or(Value::Null, Birational::tree))
        .and(self.real.tree())
    }

    fn lines(&self, style: Style) -> Vec<String> {
        let numbers = &self.numbers;
        if numbers.multiplicity() == 1 {
            return vec!["smooth, with Milnor number 0 and Tjurina number 0".into()];
        }
        let mut lines = vec![format!(
            "multiplicity {}, corank {}, {}, Tjurina number {}{}",
            numbers.multiplicity(),
            numbers.corank(),
            milnor_phrase(numbers.milnor_number()),
            numbers.tjurina_number(),
            known(numbers.determinacy()).map(|degree| format!(", determinacy {degree}")).unwrap_or_default()
        )];
        let name = numbers.complex_type().map(|name| format!("complex type {}", style.math(name)));
        let parts =
            Vec::from_iter(name.into_iter().chain(numbers.modality().map(|modality| format!("modality {modality}"))));
        lines.extend((!parts.is_empty()).then(|| parts.join(", ")));
        lines.extend(self.spectrum.iter().flat_map(|spectrum| spectrum_lines(spectrum, style)));
        lines.extend(self.birational.iter().flat_map(|own| own.lines(style)));
        lines.extend(self.real.lines(style));
        if let Some(bases) = &self.bases {
            lines.push(format!("basis of the Milnor algebra: {}", style.list(bases.milnor())));
            lines.push(format!("basis of the Tjurina algebra: {}", style.list(bases.tjurina())));
        }
        if let Some((polynomial, parameters)) = self.unfolding.as_ref().filter(|unfolding| !unfolding.1.is_empty()) {
            lines.push(format!(
                "unfolding in {}: {}",
                style.list(parameters),
                style.math(with_germ_first(polynomial, self.variables))
            ));
        }
        lines
    }

    fn parts(&self) -> Vec<&dyn Any> {
        let own: [&dyn Any; 3] = [&self.numbers, &self.bases, &self.spectrum];
        own.into_iter().chain(self.birational.iter().flat_map(Birational::parts)).chain(self.real.parts()).collect()
    }

    /// Terms above the determinacy are removed by a change that is tangent to the identity, and so keeps the bases.
    fn is_decided_below(&self, degree: u64, _: &Input, _: &Limits) -> Result<bool> {
        Ok(self.numbers.determinacy() < degree)
    }
}
