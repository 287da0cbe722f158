//! An answer as lines and tables, for LaTeX and for the page.

use std::fmt::Display;

use super::tree::{IfAny, Value, list, record};

/// In all of its text, formulas stand between dollar signs.
pub enum Block {
    /// Leading spaces indent it.
    Line(String),
    Table(Table),
}

pub struct Table {
    pub columns: Vec<&'static str>,
    pub rows: Vec<Row>,
}

pub struct Row {
    pub cells: Vec<String>,
    /// What the page can open from this row.
    pub link: Option<Value>,
}

impl<const COLUMNS: usize> From<[String; COLUMNS]> for Row {
    fn from(cells: [String; COLUMNS]) -> Self {
        Self { cells: cells.into(), link: None }
    }
}

impl Block {
    pub fn lines(lines: impl IntoIterator<Item = String>) -> impl Iterator<Item = Self> {
        lines.into_iter().map(Self::Line)
    }

    /// Without the columns that are empty; `None` if all are.
    pub fn table(columns: &[&'static str], mut rows: Vec<Row>) -> Option<Self> {
        let mut columns = columns.to_vec();
        for index in (0..columns.len()).rev() {
            if rows.iter().all(|row| row.cells[index].is_empty()) {
                columns.remove(index);
                rows.iter_mut().for_each(|row| _ = row.cells.remove(index));
            }
        }
        (!columns.is_empty()).then_some(Self::Table(Table { columns, rows }))
    }

    pub fn tree(&self) -> Value {
        let row = |Row { cells, link }: &Row| record! { cells: &cells[..], link: IfAny(link.clone()) };
        match self {
            Self::Line(line) => record! { line: line.as_str() },
            Self::Table(Table { columns, rows }) => {
                record! { columns: list(columns.iter().copied()), rows: list(rows.iter().map(row)) }
            }
        }
    }
}

/// A number in a table, or an empty cell.
pub fn cell(number: Option<impl Display>) -> String {
    number.map(|number| format!("${number}$")).unwrap_or_default()
}
