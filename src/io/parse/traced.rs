//! The coordinates of a parametrized curve: `x = p, y = q`, `x(t) = p, y(t) = q`, `(p, q)` or `r(t) = (p, q)`.

use crate::algebra::Polynomial;
use crate::{Error, Result};

pub struct Coordinates {
    /// The text with all but the right sides and the commas between them blanked, so that each keeps its column.
    pub values: String,
    pub count: usize,
    /// Unless the text is a bare list.
    pub names: Option<Vec<String>>,
    /// The one argument that all names have.
    pub argument: Option<String>,
}

/// The places in `range` that lie outside all brackets.
fn outer_places(text: &[char], range: std::ops::Range<usize>) -> Vec<usize> {
    let mut depth = 0;
    let is_outer = |&place: &usize| {
        depth += i32::from("([{".contains(text[place])) - i32::from(")]}".contains(text[place]));
        depth == 0
    };
    range.filter(is_outer).collect()
}

/// The name of a variable in its one spelling, if the `text` is no more than that.
fn as_name(text: &str) -> Option<String> {
    let f: Polynomial = text.parse().ok()?;
    f.variable_names().pop().filter(|name| f.to_string() == *name)
}

/// The name and the argument of a left side.
fn left_side(text: &str) -> Option<(String, Option<String>)> {
    let call = text.trim().strip_suffix([')', ']']).and_then(|rest| rest.rsplit_once(['(', '[']));
    match call.and_then(|(name, argument)| Some((as_name(name)?, as_name(argument)?))) {
        Some((name, argument)) => Some((name, Some(argument))),
        None => Some((as_name(text)?, None)),
    }
}

impl Coordinates {
    pub fn of(text: &str) -> Result<Self> {
        let mut own = Vec::from_iter(text.chars());
        let (mut lefts, mut count) = (Vec::new(), 0);
        // The second pass opens the brackets after one left side.
        while count < 2 && (count == 0 || is_enclosed(&own)) {
            if is_enclosed(&own) {
                let ends = [own.iter().position(|c| !c.is_whitespace()), own.iter().rposition(|c| !c.is_whitespace())];
                ends.into_iter().flatten().for_each(|place| own[place] = ' ');
            }
            count = split(&mut own, &mut lefts);
        }
        if count < 2 {
            return Err(Error::invalid("a parametrized curve has two or more coordinates, as in `x = t^2, y = t^3`"));
        }
        let mut found = Self { values: own.into_iter().collect(), count, names: None, argument: None };
        if let [left] = &lefts[..] {
            let listed = left.trim().strip_prefix(['(', '[']).and_then(|rest| rest.strip_suffix([')', ']']));
            match listed {
                Some(list) => lefts = list.split(',').map(String::from).collect(),
                None if is_vector(text) => {
                    return Ok(Self { argument: left_side(left).and_then(|side| side.1), ..found });
                }
                None => {}
            }
        }
        if !lefts.is_empty() {
            let sides = lefts
                .iter()
                .map(|left| left_side(left))
                .collect::<Option<Vec<_>>>()
                .filter(|sides| sides.len() == count);
            let sides = sides.ok_or_else(|| {
                Error::invalid("each coordinate has its name on the left, as in `x = t^2, y = t^3`, or none has")
            })?;
            found.argument = sides[0].1.clone().filter(|first| sides.iter().all(|side| side.1.as_ref() == Some(first)));
            if found.argument.is_none() && sides.iter().any(|side| side.1.is_some()) {
                return Err(Error::invalid("the coordinates are not all written as functions of one parameter"));
            }
            found.names = Some(sides.into_iter().map(|side| side.0).collect());
        }
        Ok(found)
    }
}

/// Whether one pair of brackets holds all of it.
fn is_enclosed(text: &[char]) -> bool {
    let outer =
        Vec::from_iter(outer_places(text, 0..text.len()).into_iter().filter(|&place| !text[place].is_whitespace()));
    matches!(outer[..], [only] if ")]}".contains(text[only]))
}

/// Whether all that follows the first `=` stands in one pair of brackets.
fn is_vector(text: &str) -> bool {
    text.split_once('=').is_some_and(|sides| is_enclosed(&Vec::from_iter(sides.1.trim_end_matches([';', ' ']).chars())))
}

/// Puts commas between the items, moves their left sides to `lefts`, and returns their number.
fn split(text: &mut [char], lefts: &mut Vec<String>) -> usize {
    let (mut start, mut count, mut comma) = (0, 0, None);
    let names_follow = |place: usize| text[place..].iter().skip(1).take_while(|&&c| c != '\n').any(|&c| c == '=');
    let is_end = |&place: &usize| ",;&".contains(text[place]) || text[place] == '\n' && names_follow(place);
    let ends = Vec::from_iter(outer_places(text, 0..text.len()).into_iter().filter(is_end).chain([text.len()]));
    for end in ends {
        if let Some(sign) = outer_places(text, start..end).into_iter().rfind(|&place| text[place] == '=') {
            lefts.push(String::from_iter(&text[start..sign]).trim_end_matches([':', '=']).into());
            text[start..=sign].fill(' ');
        }
        if text[start..end].iter().any(|c| !c.is_whitespace()) {
            comma.into_iter().for_each(|place: usize| text[place] = ',');
            (comma, count) = (Some(end), count + 1);
        }
        text[end..].iter_mut().take(1).for_each(|separator| *separator = ' ');
        start = end + 1;
    }
    count
}
