//! An answer as a tree. JSON, Python's objects, C's readers and Singular's values are all made from it.

use std::fmt;
use std::ops::Index;

use num_rational::BigRational;
use serde::{Serialize, Serializer};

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
    /// Only in an [`exact_tree`](super::Report::exact_tree). JSON has it as text.
    Fraction(Box<Fraction>),
}

/// A rational number in an answer.
#[derive(Clone, Debug, PartialEq)]
pub struct Fraction(pub(crate) Rat);

impl Fraction {
    /// In lowest terms.
    pub fn value(&self) -> BigRational {
        self.0.to_big()
    }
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

    /// A record with another `value` for a `key` that it has.
    pub(crate) fn with(mut self, key: &str, value: Self) -> Self {
        if let Self::Record(entries) = &mut self
            && let Some(entry) = entries.iter_mut().find(|entry| entry.0 == key)
        {
            entry.1 = value;
        }
        self
    }

    pub(crate) fn without(mut self, key: &str) -> Self {
        if let Self::Record(entries) = &mut self {
            entries.retain(|entry| entry.0 != key);
        }
        self
    }

    pub(crate) fn with_fractions_as_text(self) -> Self {
        match self {
            Self::Fraction(value) => Self::Text(value.0.to_string()),
            Self::List(entries) => list(entries.into_iter().map(Self::with_fractions_as_text)),
            Self::Record(entries) => {
                Self::Record(entries.into_iter().map(|(key, value)| (key, value.with_fractions_as_text())).collect())
            }
            other => other,
        }
    }

    pub(crate) fn to_json(&self) -> String {
        serde_json::to_string(&Json(self)).expect("all keys are text")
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
    String => |value| Self::Text(value);
    &str => |value| Self::Text(value.into());
    Rat => |value| Self::Fraction(Fraction(value).into());
    BigRational => |value| Rat::new(value.numer().clone().into(), value.denom().clone().into()).into();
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
        f.write_str(&self.to_json())
    }
}

/// It keeps `serde` out of the public interface.
struct Json<'a>(&'a Value);

impl Serialize for Json<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.0 {
            Value::Null => serializer.serialize_none(),
            Value::Truth(value) => serializer.serialize_bool(*value),
            Value::Integer(value) => serializer.serialize_i128(*value),
            Value::Text(text) => serializer.serialize_str(text),
            Value::Fraction(value) => serializer.collect_str(&value.0),
            Value::Polynomial(polynomial) => serializer.collect_str(polynomial),
            Value::List(entries) => serializer.collect_seq(entries.iter().map(Json)),
            Value::Record(entries) => serializer.collect_map(entries.iter().map(|(key, value)| (key, Json(value)))),
        }
    }
}
