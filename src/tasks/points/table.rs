//! The answer of `points` as a table.

use super::place::{Exact, LONG, tuple};
use super::{NONE_AT_INFINITY, ON_CONSTRAINTS, PointFacts, census, germ, locus, needs_decimals, real_facts};
use crate::tasks::answer::Style;
use crate::tasks::input::Input;
use crate::tasks::layout::{Block, Row, cell};
use crate::variety::{RealPoint, SingularPoint};

const COLUMNS: [&str; 9] =
    ["number", "type", "point", "value", "$\\mu$", "$\\tau$", "$\\delta$", "branches", "over the reals"];
const PLACE: usize = 2;
const VALUE: usize = 3;
const REAL: usize = 8;

pub fn blocks(PointFacts { found, reached, .. }: &PointFacts, input: &Input, style: Style) -> Vec<Block> {
    let is_over_prime_field = input.field().generator_name().is_none();
    let mut rows = Vec::new();
    for (index, set) in found.points().iter().enumerate() {
        rows.extend(set_rows(set, Some(input), style));
        let values = reached.get(index).into_iter().flatten().flat_map(|own| own.lines(is_over_prime_field, style));
        rows.extend(values.map(|line| detail(&line)));
    }
    for set in found.at_infinity().into_iter().flatten() {
        let start = rows.len();
        rows.extend(set_rows(set, Some(input), style));
        rows[start].cells[PLACE].insert_str(0, "at infinity: ");
    }

    let mut blocks = vec![Block::Line(census(found, style))];
    blocks.extend(Block::table(&COLUMNS, rows));
    blocks.extend(Block::lines(found.locus().into_iter().flatten().map(|own| locus::line(own, found, style))));
    if let Some(sets @ [_, ..]) = found.constraint_points() {
        blocks.push(Block::Line(ON_CONSTRAINTS.into()));
        blocks.extend(Block::table(&COLUMNS, sets.iter().flat_map(|set| set_rows(set, None, style)).collect()));
    }
    if found.at_infinity().is_some_and(<[_]>::is_empty) {
        blocks.push(Block::Line(NONE_AT_INFINITY.into()));
    }
    blocks
}

/// A row for the set, and one for each real point that needs decimals. With the `input`, they link to its germs.
fn set_rows(set: &SingularPoint, input: Option<&Input>, style: Style) -> Vec<Row> {
    let (place, value) = match Exact::of(set.point_set(), set.is_projective(), set.value(), style) {
        None => (LONG.into(), None),
        Some(Exact { coordinates, value, condition: None }) => (coordinates, value),
        Some(Exact { coordinates, value, condition: Some(equation) }) => {
            (format!("{coordinates}, where {equation}"), value)
        }
    };
    // Of a critical point, one asks whether it is an extremum, and not about its level set.
    let of_zeros = |number: Option<u64>| if set.value().is_some() { String::new() } else { cell(number) };
    let mut first = Row::from([
        cell(Some(set.count())),
        set.complex_type().map_or_else(|| format!("multiplicity {}", set.multiplicity()), |name| style.math(name)),
        place,
        value.unwrap_or_default(),
        cell(set.facts.milnor_number),
        of_zeros(set.facts.tjurina_number),
        of_zeros(set.delta()),
        of_zeros(set.branches()),
        String::new(),
    ]);
    let add_real_facts = |row: &mut Row, point: Option<&RealPoint>| {
        row.cells[REAL] = point.map(|point| real_facts(point, set, style).join(", ")).unwrap_or_default();
        row.link = input.and_then(|input| germ::link(set, point, input, style));
    };
    if !needs_decimals(set) {
        add_real_facts(&mut first, set.real().first());
        return vec![first];
    }
    add_real_facts(&mut first, None);
    let real_row = |point: &RealPoint| {
        let mut row =
            detail(&style.math(format_args!("≈ {}", tuple(&point.decimal_coordinates(), set.is_projective()))));
        row.cells[VALUE] = point.decimal_value().map(|value| style.math(format_args!("≈ {value}"))).unwrap_or_default();
        add_real_facts(&mut row, Some(point));
        row
    };
    [first].into_iter().chain(set.real().iter().map(real_row)).collect()
}

/// A row that says more about the place of the set above it.
fn detail(text: &str) -> Row {
    let mut row = Row::from(COLUMNS.map(|_| String::new()));
    row.cells[PLACE] = format!("  {text}");
    row
}
