//! The answer of `invariants`.

use super::answer::{Answer, Style};
use super::answer::{known, milnor_phrase};
use super::input::Input;
use super::request::Request;
use super::topology::{spectrum_lines, spectrum_tree};
use super::tree::{IfAny, Value, record};
use crate::algebra::{Exponents, Monomial, Multivariate, Number, Polynomial, Variables};
use crate::germ::local::{LocalBases, LocalInvariants, local_bases, local_invariants};
use crate::germ::spectrum::Spectrum;
use crate::{Limits, Result, check_variable_count};

struct Invariants {
    variables: usize,
    numbers: LocalInvariants,
    bases: Option<LocalBases>,
    /// With the names of its parameters.
    unfolding: Option<(Polynomial, Vec<String>)>,
    spectrum: Option<Spectrum>,
    proved: bool,
}

pub fn answer(input: &Input, request: &Request, limits: &Limits) -> Result<Box<dyn Answer>> {
    if request.spectrum {
        input.f.field().check_characteristic_zero("the spectrum")?;
    }
    let numbers = local_invariants(input.germ(), request.proof, limits)?;
    let bases =
        (request.basis || request.unfolding).then(|| local_bases(input.germ(), request.proof, limits)).transpose()?;
    let unfolding =
        bases.as_ref().filter(|_| request.unfolding).map(|bases| unfolded(input.germ(), bases.milnor())).transpose()?;
    let spectrum = request.spectrum.then(|| Spectrum::of(input.germ(), &numbers, request.proof, limits));
    let (spectrum, is_proved) = spectrum.transpose()?.map_or((None, true), |claim| claim.map(Some).publish());
    let proved = is_proved && numbers.proved() && bases.as_ref().is_none_or(LocalBases::proved);
    Ok(Box::new(Invariants {
        variables: input.germ().variable_count(),
        numbers,
        bases: bases.filter(|_| request.basis),
        unfolding,
        spectrum,
        proved,
    }))
}

/// `f`, and a parameter times each monomial of the `basis` but 1.
fn unfolded(f: &Polynomial, basis: &[Polynomial]) -> Result<(Polynomial, Vec<String>)> {
    let (mut names, count) = (f.variable_names(), basis.len().saturating_sub(1));
    check_variable_count(names.len() + count)?;
    let is_free = |letter: &char| {
        !names.iter().map(String::as_str).chain(f.field().generator_name()).any(|name| name.starts_with(*letter))
    };
    let letters = Vec::from_iter("abcdghkmnpqr".chars().chain('α'..='ω').filter(is_free).take(8));
    let name = |index: usize| {
        if count <= letters.len() {
            letters[index].into()
        } else {
            format!("{}_{}", letters.first().unwrap_or(&'P'), index + 1)
        }
    };
    let terms = (names.len()..).zip(basis.iter().skip(1).flat_map(Polynomial::monomials));
    let terms = Multivariate::from_fractions(
        terms.map(|(index, monomial)| (monomial.times(&Exponents::variable(index)), Number::one())),
    );
    let parameters = Vec::from_iter((0..count).map(name));
    names.extend_from_slice(&parameters);
    Ok((Polynomial::of_numbers(f.field(), Variables::Named(names.into()), &f.to_numbers()?.plus(&terms)), parameters))
}

/// An unfolding in so many `variables`, with each parameter before its monomial.
fn with_germ_first(unfolding: &Polynomial, variables: usize) -> String {
    let written =
        |terms: &Multivariate| Polynomial::of_numbers(unfolding.field(), unfolding.variables().clone(), terms);
    let terms = unfolding.to_numbers().expect("it was made from such terms");
    let mut text = written(&terms.filtered(|monomial| monomial.as_slice().len() <= variables)).to_string();
    for parameter in variables..unfolding.variable_count() {
        text += &format!("+{}*{}", unfolding.variables().name(parameter), written(&terms.derivative(parameter)));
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
            proved: self.proved,
            milnor_basis: IfAny(self.bases.as_ref().map(LocalBases::milnor)),
            tjurina_basis: IfAny(self.bases.as_ref().map(LocalBases::tjurina)),
            unfolding: IfAny(self.unfolding.as_ref().map(|(f, names)| record! { polynomial: f, parameters: &names[..] })),
        }
        .and(self.spectrum.as_ref().map_or(Value::Null, spectrum_tree))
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
        if !self.proved {
            lines.push("not proved, but confirmed modulo further primes; --prove proves it".into());
        }
        lines
    }

    /// Terms above the determinacy are removed by a change that is tangent to the identity, and so keeps the bases.
    fn is_decided_below(&self, degree: u64, _: &Input, _: &Limits) -> Result<bool> {
        Ok(self.numbers.determinacy() < degree)
    }
}
