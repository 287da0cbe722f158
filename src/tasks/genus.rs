//! The answer of `genus`.

use super::answer::{Answer, Answered, Style, answered};
use super::input::Input;
use super::request::Request;
use super::tree::{Value, record};
use crate::Limits;
use crate::variety::census;
use crate::variety::problem::{Space, is_homogeneous};

struct Genus {
    genus: i64,
    /// `None` where a curve in space is too large to count them.
    components: Option<u64>,
}

pub fn answer(input: &Input, request: &Request, limits: &Limits) -> Answered {
    let mut problem = input.problem.simplified(limits)?;
    // As a cone it would be a surface, which has no genus.
    if problem.has_one_polynomial()
        && problem.angles.is_empty()
        && problem.variables() == 3
        && is_homogeneous(problem.first())
    {
        problem.space = Space::Projective;
    }
    let found = census::genus(&problem, true, request.point_search().effort(limits))?;
    answered(found.map(|(genus, components)| Genus { genus, components }))
}

impl Answer for Genus {
    fn tree(&self) -> Value {
        record! { genus: self.genus, components: self.components }
    }

    fn lines(&self, _: Style) -> Vec<String> {
        match self.components {
            Some(count @ 2..) => vec![format!(
                "genus {}; {count} components, whose genera add up to {}",
                self.genus,
                self.genus + count as i64 - 1
            )],
            _ => vec![format!("genus {}", self.genus)],
        }
    }
}
