//! The answer of `genus`.

use super::answer::{Answer, Style, UNPROVED};
use super::input::Input;
use super::request::Request;
use super::tree::{Value, record};
use crate::variety::points::{is_homogeneous, plane_genus};
use crate::variety::several::Variety;
use crate::{Limits, Result};

struct Genus(i64, bool);

pub fn answer(input: &Input, request: &Request, limits: &Limits) -> Result<Box<dyn Answer>> {
    let (f, search) = (&input.f, request.point_search());
    let is_plane = if is_homogeneous(f) {
        f.variable_count() == 3 || f.variable_count() == 2 && !request.projective
    } else {
        f.variable_count() == 2
    };
    let (genus, proved) = match input.others.is_empty() && is_plane {
        true => plane_genus(f, request.proof, limits)?.publish(),
        false => Variety::new(&input.equations(), &search, limits)?.genus()?.publish(),
    };
    Ok(Box::new(Genus(genus, proved)))
}

impl Answer for Genus {
    fn tree(&self) -> Value {
        record! { genus: self.0, proved: self.1 }
    }

    fn lines(&self, _: Style) -> Vec<String> {
        [format!("genus {}", self.0)].into_iter().chain((!self.1).then(|| UNPROVED.into())).collect()
    }
}
