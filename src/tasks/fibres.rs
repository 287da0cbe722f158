//! The answer of `fibres`.

use std::any::Any;

use super::answer::{Answer, Answered, Style, answered, counted};
use super::input::Input;
use super::layout::{Block, Row, cell};
use super::tree::{Value, list, record};
use crate::variety::fibres::{EllipticSurface, Fibre, KodairaType, elliptic_fibres};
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
        let line = |fibre: &Fibre| {
            let Fibre { count, kind, .. } = fibre;
            let lattice = kind.root_lattice().map(|name| format!(", root lattice {}", style.math(name)));
            let components = counted(kind.components(), "component", "components");
            format!("{count} {kind} at {}: {components}{}", place(fibre, style), lattice.unwrap_or_default())
        };
        [summary(self)].into_iter().chain(self.fibres.iter().map(line)).chain(equations(self, style)).collect()
    }

    fn blocks(&self, _: &Input, style: Style) -> Vec<Block> {
        let row = |fibre: &Fibre| {
            Row::from([
                place(fibre, style),
                cell(Some(fibre.count)),
                typeset(fibre.kind),
                cell(Some(fibre.kind.components())),
                fibre.kind.root_lattice().map(|name| style.math(name)).unwrap_or_default(),
            ])
        };
        let columns = ["place", "number", "type", "components", "root lattice"];
        let table = Block::table(&columns, self.fibres.iter().map(row).collect());
        Block::lines([summary(self)]).chain(table).chain(Block::lines(equations(self, style))).collect()
    }

    fn parts(&self) -> Vec<&dyn Any> {
        vec![self]
    }
}

fn summary(surface: &EllipticSurface) -> String {
    let kind = match surface.euler_number {
        0 => "a product of two curves",
        12 => "a rational surface",
        24 => "a K3 surface",
        _ => "a properly elliptic surface",
    };
    format!("{kind}: Euler number {}, trivial lattice of rank {}", surface.euler_number, surface.trivial_rank)
}

fn place(fibre: &Fibre, style: Style) -> String {
    let minimal = fibre.minimal_polynomial.as_ref();
    minimal.map_or_else(|| "infinity".into(), |minimal| style.math(super::family::text::condition(minimal)))
}

fn equations(surface: &EllipticSurface, style: Style) -> [String; 2] {
    let weierstrass = style.math(format_args!("{} = 0", surface.weierstrass_equation));
    [format!("minimal Weierstrass equation: {weierstrass}"), style.math(format_args!("j = {}", surface.j_invariant))]
}

/// Kodaira's symbol: a Roman number, perhaps with an index and a star.
fn typeset(kind: KodairaType) -> String {
    let name = kind.to_string();
    let (numeral, index) =
        name.trim_end_matches('*').split_at(name.chars().take_while(char::is_ascii_uppercase).count());
    let index = if index.is_empty() { String::new() } else { format!("_{{{index}}}") };
    format!("$\\mathrm{{{numeral}}}{index}{}$", if name.ends_with('*') { "^*" } else { "" })
}
