//! The answer of `fibres`.

use std::any::Any;

use super::answer::{Answer, Answered, Style, answered, counted};
use super::input::Input;
use super::tree::{Value, list, record};
use crate::variety::fibres::{EllipticSurface, Fibre, elliptic_fibres};
use crate::{Claim, Error, Limits};

pub fn answer(input: &Input, limits: &Limits) -> Answered {
    if input.problem.parameters != 1 {
        return Err(Error::invalid("the fibres belong to a family in one parameter; name it with --parameters"));
    }
    answered(Claim::proved(elliptic_fibres(&input.plane_curve("a list of fibres", limits)?, limits)?))
}

impl Answer for EllipticSurface {
    fn tree(&self) -> Value {
        let fibre = |Fibre { minimal_polynomial, count, kind }: &Fibre| {
            record! {
                minimal_polynomial: minimal_polynomial.as_ref(),
                count: *count,
                type: kind.to_string(),
                root_lattice: kind.root_lattice(),
                components: kind.components(),
            }
        };
        record! {
            fibres: list(self.fibres.iter().map(fibre)),
            euler_number: self.euler_number,
            j_invariant: self.j_invariant.to_string(),
            weierstrass_equation: &self.weierstrass_equation,
            trivial_rank: self.trivial_rank,
        }
    }

    fn lines(&self, style: Style) -> Vec<String> {
        let kind = match self.euler_number {
            0 => "a product of two curves",
            12 => "a rational surface",
            24 => "a K3 surface",
            _ => "a properly elliptic surface",
        };
        let mut lines =
            vec![format!("{kind}: Euler number {}, trivial lattice of rank {}", self.euler_number, self.trivial_rank)];
        for Fibre { minimal_polynomial, count, kind } in &self.fibres {
            let place = minimal_polynomial
                .as_ref()
                .map_or_else(|| "infinity".into(), |minimal| style.math(super::family::text::condition(minimal)));
            let lattice =
                kind.root_lattice().map(|name| format!(", root lattice {}", style.math(name))).unwrap_or_default();
            lines.push(format!(
                "{count} {kind} at {place}: {}{lattice}",
                counted(kind.components(), "component", "components")
            ));
        }
        lines.push(format!(
            "minimal Weierstrass equation: {}",
            style.math(format_args!("{} = 0", self.weierstrass_equation))
        ));
        lines.push(style.math(format_args!("j = {}", self.j_invariant)));
        lines
    }

    fn parts(&self) -> Vec<&dyn Any> {
        vec![self]
    }
}
