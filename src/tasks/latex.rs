//! Sets printed formulas, and lines that hold them, in LaTeX.

use super::layout::{Block, Table};
use crate::io::parse::is_greek;

/// A heading with indented lines and tables below it. In all of them, formulas stand between dollar signs.
pub fn array(heading: &str, blocks: &[Block]) -> String {
    let mut set = format!("\\begin{{array}}{{l}}\n{}", row(heading));
    let mut follows_table = false;
    for block in blocks {
        let (is_table, content) = match block {
            Block::Line(line) => (false, indented(line)),
            Block::Table(own) => (true, table(own)),
        };
        set += &format!(" \\\\{}\n\\quad {content}", if is_table || follows_table { "[1ex]" } else { "" });
        follows_table = is_table;
    }
    set + "\n\\end{array}"
}

/// An `array`, and not a `tabular`, so that it needs no package, and notebooks show it too.
fn table(Table { columns, rows }: &Table) -> String {
    let set = |cells: Vec<String>| cells.join(" & ") + " \\\\[2pt]\n";
    let head = set(columns.iter().map(|title| row(title)).collect());
    let body = String::from_iter(rows.iter().map(|own| set(own.cells.iter().map(|cell| indented(cell)).collect())));
    format!("\\begin{{array}}{{{}}}\n\\hline\n{head}\\hline\n{body}\\hline\n\\end{{array}}", "l".repeat(columns.len()))
}

fn indented(line: &str) -> String {
    let content = line.trim_start();
    "\\quad ".repeat((line.len() - content.len()) / 2) + &row(content)
}

fn row(line: &str) -> String {
    let parts = line.split('$').enumerate().filter(|(_, part)| !part.is_empty());
    parts.map(|(index, part)| if index % 2 == 0 { prose(part) } else { format!("{{{part}}}") }).collect()
}

/// Notebooks expand no command inside `\text`, so symbols go between two of them.
fn prose(text: &str) -> String {
    let mut set = String::from("\\text{");
    for character in text.chars() {
        match symbol(character).map(String::from).or_else(|| greek(character)) {
            Some(command) => set += &format!("}}{{{command}}}\\text{{"),
            None => set.push(character),
        }
    }
    (set + "}").replace("\\text{}", "")
}

fn symbol(character: char) -> Option<&'static str> {
    Some(match character {
        '#' => "\\#",
        '%' => "\\%",
        '&' => "\\&",
        '_' => "\\_",
        '{' => "\\{",
        '}' => "\\}",
        '^' => "\\hat{\\ }",
        '<' => "\\langle",
        '>' => "\\rangle",
        '≈' => "\\approx",
        '⊔' => "\\sqcup",
        '…' => "\\cdots",
        _ => return None,
    })
}

/// Translates the notation that polynomials and the names of types print in.
pub fn formula(mut text: &str) -> String {
    let mut set = String::new();
    while !text.is_empty() {
        let (piece, rest) = first_piece(text);
        set += &piece;
        text = rest;
    }
    set
}

/// The translation of the start of `text`, and what follows that.
fn first_piece(text: &str) -> (String, &str) {
    let mut characters = text.chars();
    let (first, rest) = (characters.next().unwrap_or_default(), characters.as_str());
    match first {
        '0'..='9' => number(text),
        '₀'..='₉' => ((first as u32 - '₀' as u32).to_string(), rest),
        _ if first.is_alphabetic() => name(text),
        // The user's variable may be `\alpha`.
        '\\' | '$' => (String::new(), rest),
        '*' if rest.starts_with(|next: char| next.is_ascii_digit()) => (" \\cdot ".into(), rest),
        '*' => (" ".into(), rest),
        // Without the space they are the brackets of an ideal.
        ' ' if rest.starts_with("< ") || rest.starts_with("> ") => (text[..3].into(), &text[3..]),
        '-' if rest.starts_with('>') => ("\\mapsto".into(), &rest[1..]),
        '^' => {
            let (exponent, rest) = if rest.starts_with('(') { bracketed(rest) } else { signed_integer(rest) };
            (format!("^{{{exponent}}}"), rest)
        }
        _ => (symbol(first).map_or_else(|| first.to_string(), |command| format!("{command} ")), rest),
    }
}

fn number(text: &str) -> (String, &str) {
    let (digits, rest) = split_while(text, |next| next.is_ascii_digit() || next == '.');
    if let Some((exponent, rest)) = rest.strip_prefix('e').map(signed_integer) {
        return (format!("{digits} \\cdot 10^{{{exponent}}}"), rest);
    }
    match rest.strip_prefix('/').map(|rest| split_while(rest, |next| next.is_ascii_digit())) {
        Some((below, rest)) if !below.is_empty() && !rest.starts_with('^') => {
            (format!("\\frac{{{digits}}}{{{below}}}"), rest)
        }
        _ => (digits.into(), rest),
    }
}

fn name(text: &str) -> (String, &str) {
    let (word, rest) = split_while(text, char::is_alphabetic);
    let (stem, rest) = match word {
        "sqrt" | "tilde" if rest.starts_with('(') => {
            let (argument, rest) = bracketed(rest);
            (format!("\\{word}{{{}}}", formula(argument)), rest)
        }
        "I" => ("i".into(), rest),
        _ if matches!(word, "exp" | "log" | "sin" | "cos" | "sinh" | "cosh") => (format!("\\{word}"), rest),
        _ if word.chars().any(|letter| greek(letter).is_some()) => {
            (word.chars().map(|letter| greek(letter).map_or(letter.into(), |set| format!("{{{set}}}"))).collect(), rest)
        }
        // Arnold's superscript, as in `Y^2[1,3]`.
        "Y" | "Z" if rest.starts_with('^') && signed_integer(&rest[1..]).1.starts_with('[') => {
            let (superscript, rest) = signed_integer(&rest[1..]);
            (format!("{word}^{{{superscript}}}"), rest)
        }
        _ if is_greek(word) => (format!("{{\\{word}}}"), rest),
        _ if word.chars().count() > 1 => (format!("\\mathrm{{{word}}}"), rest),
        _ => (word.into(), rest),
    };
    let (stem, rest) = rest.strip_prefix('#').map_or((stem.clone(), rest), |rest| (stem + "^{\\#}", rest));
    let (mut indices, mut rest) = (Vec::new(), rest);
    while let Some((index, after)) = index_at(rest) {
        let is_plain = index.is_ascii() && !is_greek(index) && !index.contains('\\');
        indices.push(if is_plain { index.into() } else { formula(index) });
        rest = after;
    }
    (if indices.is_empty() { stem } else { format!("{stem}_{{{}}}", indices.join(",")) }, rest)
}

/// The index that `text` starts with, in any notation that names have, and what follows it.
fn index_at(text: &str) -> Option<(&str, &str)> {
    let (index, rest) = if text.starts_with('[') {
        bracketed(text)
    } else if text.starts_with("_{") {
        bracketed(&text[1..])
    } else if let Some(rest) = text.strip_prefix('_') {
        split_while(rest, |next| next.is_alphanumeric() || next == '\\')
    } else {
        split_while(text, char::is_numeric)
    };
    (!index.is_empty()).then_some((index, rest))
}

/// The command of a Greek letter, which pdfLaTeX does not take as it is typed.
fn greek(letter: char) -> Option<String> {
    const NAMES: &str = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho \
                         varsigma sigma tau upsilon phi chi psi omega";
    const LIKE_LATIN: [(&str, &str); 2] = [("ΑΒΕΖΗΙΚΜΝΟΡΤΧ", "ABEZHIKMNOPTX"), ("ο", "o")];
    for (letters, latin) in LIKE_LATIN {
        if let Some(place) = letters.chars().position(|own| own == letter) {
            return Some(latin[place..=place].into());
        }
    }
    let name = |first: char| NAMES.split(' ').nth(letter as usize - first as usize);
    match letter {
        'α'..='ω' => name('α').map(|name| format!("\\{name}")),
        'Α'..='Ω' => name('Α').map(|name| format!("\\{}{}", name[..1].to_uppercase(), &name[1..])),
        'ϕ' => Some("\\phi".into()),
        'ϑ' => Some("\\vartheta".into()),
        'ϵ' => Some("\\epsilon".into()),
        'µ' => Some("\\mu".into()),
        'ℏ' | 'ħ' => Some("\\hbar".into()),
        _ => None,
    }
}

fn split_while(text: &str, belongs: impl Fn(char) -> bool) -> (&str, &str) {
    text.split_at(text.find(|next| !belongs(next)).unwrap_or(text.len()))
}

fn signed_integer(text: &str) -> (&str, &str) {
    let sign = usize::from(text.starts_with('-'));
    text.split_at(sign + split_while(&text[sign..], |next| next.is_ascii_digit()).0.len())
}

/// What the bracket at the start of `text` holds, and what follows it.
fn bracketed(text: &str) -> (&str, &str) {
    let mut depth = 0;
    for (index, character) in text.char_indices() {
        depth += i32::from(matches!(character, '(' | '[' | '{')) - i32::from(matches!(character, ')' | ']' | '}'));
        if depth == 0 {
            return (&text[1..index], &text[index + 1..]);
        }
    }
    (&text[1..], "")
}
