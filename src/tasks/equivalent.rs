//! The answer of `equivalent`.

use super::answer::{Answer, Answered, Style, answered};
use super::input::{Given, Input};
use super::request::Request;
use super::several;
use super::topology::spectrum_tree;
use super::tree::{IfAny, Value, list, record};
use crate::algebra::{Field, Polynomial, over_field};
use crate::germ::arnold::reduce::Splitter;
use crate::germ::forms::{classify_real, complex_equivalent, real_equivalent};
use crate::germ::local::local_invariants;
use crate::germ::spectrum::Spectrum;
use crate::io::parse::unknown_terms;
use crate::{Claim, Error, ErrorKind, Limits, Proof, Result};

struct Verdict {
    other: String,
    over_reals: bool,
    /// `None` for equivalent germs.
    difference: Option<Difference>,
}

/// An invariant that tells two germs apart.
struct Difference {
    /// Its key in the other answers, or `moduli`.
    invariant: &'static str,
    values: Option<[Value; 2]>,
}

/// Reads two germs over one field. Each has the variables and the point of its request.
pub fn read_pair(given: [(Given, &Request); 2], field: &Field, limits: &Limits) -> Result<[Input; 2]> {
    let read = |(given, request): (Given, &Request), field: &Field| {
        let mut input = Input::read(given, request, field, None, limits)?;
        if input.notes.unknown_order.is_some() {
            return Err(unknown_terms());
        }
        several::reduce(&mut input, request, limits)?.map_or(Ok(input), |germ| Err(several::no_hypersurface(&germ)))
    };
    // Each text may bring radicals that the other lacks.
    let f = read(given[0], field)?;
    let g = read(given[1], f.field()).map_err(|error| error.within("the second germ"))?;
    Ok([if f.field() == g.field() { f } else { read(given[0], g.field())? }, g])
}

pub fn test(f: &Polynomial, g: &Polynomial, over_reals: bool, limits: &Limits) -> Result<bool> {
    if over_reals { real_equivalent(f, g, limits) } else { complex_equivalent(f, g, limits) }
}

/// With the first germ, as it was read.
pub fn answer(given: Given, request: &Request, field: &Field, limits: &Limits) -> Result<(Input, Answered)> {
    let other = request.to.as_deref().ok_or_else(|| Error::invalid("give the second germ with --to"))?;
    let mut second = Request { point: request.to_point.clone().or(request.point.clone()), ..request.clone() };
    if let Given::Polynomials([first, ..]) = given {
        second.variables = Some(first.variable_names());
    }
    let [f, g] = read_pair([(given, request), (Given::Text(other), &second)], field, limits)?;
    let germs = [f.germ(), g.germ()];
    let difference = if test(germs[0], germs[1], request.real, limits)? {
        None
    } else {
        Some(difference(germs, request.real, limits)?)
    };
    Ok((f, answered(Claim::proved(Verdict { other: other.into(), over_reals: request.real, difference }))))
}

/// The simplest invariant that differs, for two germs that are not equivalent.
fn difference(germs: [&Polynomial; 2], over_reals: bool, limits: &Limits) -> Result<Difference> {
    let [own, other] = germs.map(|f| invariants(f, over_reals, limits));
    let (own, other) = (own?, other?);
    let pairs = own
        .into_iter()
        .filter_map(|(name, value)| Some((name, [value, other.iter().find(|entry| entry.0 == name)?.1.clone()])));
    let (invariant, values) = pairs.into_iter().find(|(_, [a, b])| a != b).unzip();
    Ok(Difference { invariant: invariant.unwrap_or("moduli"), values })
}

/// Those that can be had, the simplest first.
fn invariants(f: &Polynomial, over_reals: bool, limits: &Limits) -> Result<Vec<(&'static str, Value)>> {
    let mut all = vec![("multiplicity", f.degrees().next().into())];
    over_field!(f.field(), R => {
        let splitter = Splitter::<R>::new(f, limits)?;
        all.push(("corank", splitter.corank().into()));
        if over_reals {
            all.push(("inertia_index", splitter.inertia()?.into()));
        }
    });
    match local_invariants(f, Proof::Always, limits) {
        Err(error) if error.kind() == ErrorKind::NotIsolated => all.push(("milnor_number", Value::Null)),
        Err(error) => return Err(error),
        Ok(numbers) => {
            all.push(("milnor_number", numbers.milnor_number().into()));
            all.push(("complex_type", numbers.complex_type().into()));
            all.push(("tjurina_number", numbers.tjurina_number().into()));
            all.push(("determinacy", numbers.determinacy().into()));
            if let Ok(spectrum) = Spectrum::of(f, &numbers, Proof::Always, limits) {
                all.push(("spectrum", spectrum_tree(&spectrum.into_proved())["spectrum"].clone()));
            }
        }
    }
    if over_reals && let Ok(class) = classify_real(f, limits) {
        let mut names = Vec::from_iter(class.equations().iter().map(|equation| equation.type_name()));
        names.dedup();
        all.push(("real_type", names.join(" or ").into()));
    }
    limits.check().and(Ok(all))
}

impl Answer for Verdict {
    fn tree(&self) -> Value {
        record! {
            to: self.other.as_str(),
            equivalent: self.difference.is_none(),
            invariant: self.difference.as_ref().map(|difference| difference.invariant),
            values: IfAny(self.difference.as_ref().and_then(|difference| difference.values.clone()).map(list)),
        }
    }

    fn lines(&self, style: Style) -> Vec<String> {
        let claim = format!(
            "equivalent over the {} numbers to {}",
            if self.over_reals { "real" } else { "complex" },
            style.math(self.other.trim())
        );
        let Some(Difference { invariant, values }) = &self.difference else { return vec![claim] };
        let name = invariant.replace('_', " ").replace("milnor", "Milnor").replace("tjurina", "Tjurina");
        let shown = |value: &Value| match value {
            Value::Text(name) => style.math(name),
            Value::Null if *invariant == "milnor_number" => "infinite".into(),
            Value::Null => "none".into(),
            number => number.to_string(),
        };
        let reason = match values {
            None => "the moduli differ".into(),
            Some([Value::List(_), _]) => format!("the {name} differs"),
            Some([own, other]) => format!("the {name} is {}, and there {}", shown(own), shown(other)),
        };
        vec![format!("not {claim}"), reason]
    }
}
