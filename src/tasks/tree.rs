//! An answer as a tree. JSON, Python's objects, C's readers and Singular's values are all made from it.

use std::fmt::{self, Write};
use std::ops::Index;

use num_rational::BigRational;

use crate::algebra::{Polynomial, Rat};

/// A part of an answer. It prints as JSON, and is indexed by a key or a position.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Value {
    /// There is none, or it is not known.
    Null,
    /// Such as `proved`.
    Truth(bool),
    /// A count.
    Integer(i128),
    /// A name, a fraction, a decimal or a series.
    Text(String),
    /// It has its own variables and field.
    Polynomial(Box<Polynomial>),
    /// Entries in order.
    List(Vec<Value>),
    /// Entries with keys.
    Record(Vec<(&'static str, Value)>),
}

/// In a record: a key that is left out where the value is `None`. A bare `None` is `null`.
pub struct IfAny<T>(pub Option<T>);

pub trait Keyed {
    fn entry(self) -> Option<Value>;
}

impl<T: Into<Value>> Keyed for T {
    fn entry(self) -> Option<Value> {
        Some(self.into())
    }
}

impl<T: Into<Value>> Keyed for IfAny<T> {
    fn entry(self) -> Option<Value> {
        self.0.map(T::into)
    }
}

/// `record! { key: value, ... }`.
macro_rules! record {
    ($($key:ident: $value:expr),* $(,)?) => {
        $crate::tasks::Value::of_entries(vec![$((stringify!($key), $crate::tasks::tree::Keyed::entry($value))),*])
    };
}
pub(crate) use record;

pub fn list<T: Into<Value>>(entries: impl IntoIterator<Item = T>) -> Value {
    Value::List(entries.into_iter().map(T::into).collect())
}

impl Value {
    pub(crate) fn of_entries(entries: Vec<(&'static str, Option<Self>)>) -> Self {
        Self::Record(entries.into_iter().filter_map(|(key, value)| Some((key, value?))).collect())
    }

    /// The entries of two records together.
    pub(crate) fn and(mut self, more: Self) -> Self {
        if let (Self::Record(entries), Self::Record(more)) = (&mut self, more) {
            entries.extend(more);
        }
        self
    }

    /// The entry of a record with this key.
    pub fn member(&self, key: &str) -> Option<&Self> {
        let Self::Record(entries) = self else { return None };
        entries.iter().find(|entry| entry.0 == key).map(|entry| &entry.1)
    }

    /// The entry of a list or a record at this position.
    pub fn item(&self, index: usize) -> Option<&Self> {
        match self {
            Self::List(entries) => entries.get(index),
            Self::Record(entries) => entries.get(index).map(|entry| &entry.1),
            _ => None,
        }
    }
}

impl Index<&str> for Value {
    type Output = Self;

    fn index(&self, key: &str) -> &Self {
        self.member(key).unwrap_or(&Self::Null)
    }
}

impl Index<usize> for Value {
    type Output = Self;

    fn index(&self, index: usize) -> &Self {
        self.item(index).unwrap_or(&Self::Null)
    }
}

macro_rules! conversions {
    ($($($type:ty),+ => |$value:ident| $result:expr;)*) => {
        $($(impl From<$type> for Value {
            fn from($value: $type) -> Self {
                $result
            }
        })+)*
    };
}

conversions! {
    bool => |value| Self::Truth(value);
    u64, usize, i64 => |value| Self::Integer(value as i128);
    String, &str, BigRational, Rat => |value| Self::Text(value.to_string());
    Polynomial => |value| Self::Polynomial(value.into());
    &Polynomial => |value| value.clone().into();
    (BigRational, BigRational) => |ends| list([ends.0, ends.1]);
}

impl<T: Into<Self>> From<Option<T>> for Value {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Null, T::into)
    }
}

impl<T: Into<Self>> From<Vec<T>> for Value {
    fn from(entries: Vec<T>) -> Self {
        list(entries)
    }
}

impl<T: Into<Self> + Clone> From<&[T]> for Value {
    fn from(entries: &[T]) -> Self {
        list(entries.iter().cloned())
    }
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let comma = |index: usize| if index > 0 { "," } else { "" };
        match self {
            Self::Null => f.write_str("null"),
            Self::Truth(value) => value.fmt(f),
            Self::Integer(value) => value.fmt(f),
            Self::Text(text) => write_quoted(text, f),
            Self::Polynomial(polynomial) => write_quoted(&polynomial.to_string(), f),
            Self::List(entries) => {
                f.write_char('[')?;
                entries.iter().enumerate().try_for_each(|(index, value)| write!(f, "{}{value}", comma(index)))?;
                f.write_char(']')
            }
            Self::Record(entries) => {
                f.write_char('{')?;
                (0..)
                    .zip(entries)
                    .try_for_each(|(index, (key, value))| write!(f, "{}\"{key}\":{value}", comma(index)))?;
                f.write_char('}')
            }
        }
    }
}

fn write_quoted(mut text: &str, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    f.write_char('"')?;
    while let Some(place) = text.bytes().position(|byte| byte < b' ' || byte == b'"' || byte == b'\\') {
        f.write_str(&text[..place])?;
        match text.as_bytes()[place] {
            b'\n' => f.write_str("\\n"),
            control @ ..b' ' => write!(f, "\\u{control:04x}"),
            other => write!(f, "\\{}", char::from(other)),
        }?;
        text = &text[place + 1..];
    }
    write!(f, "{text}\"")
}
