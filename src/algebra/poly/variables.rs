//! How many variables a polynomial has, and what they are called.

use std::borrow::Cow;
use std::sync::Arc;

#[derive(Clone, Debug)]
pub enum Variables {
    /// `x, y, z` if there are at most three, else `x_1, x_2, ...`.
    Default(usize),
    Named(Arc<[String]>),
    /// Those of an equation that is no germ, and so prints by falling degree.
    Global(Arc<[String]>),
    /// The generator of a number field.
    Generator(Cow<'static, str>),
    /// These names or else `x, y, a`. The last is that of the generator of a number field.
    OverField(Option<Arc<[String]>>),
}

impl Variables {
    /// The generator of the field of a result.
    pub const A: Self = Self::Generator(Cow::Borrowed("a"));

    pub fn generator(name: &str) -> Self {
        Self::Generator(name.to_string().into())
    }

    pub fn count(&self) -> usize {
        match self {
            Self::Default(count) => *count,
            Self::Named(names) | Self::Global(names) | Self::OverField(Some(names)) => names.len(),
            Self::Generator(_) => 1,
            Self::OverField(None) => 3,
        }
    }

    pub fn name(&self, index: usize) -> Cow<'_, str> {
        match self {
            Self::Default(..=3) => ["x", "y", "z"][index].into(),
            Self::Default(_) => format!("x_{}", index + 1).into(),
            Self::Named(names) | Self::Global(names) | Self::OverField(Some(names)) => names[index].as_str().into(),
            Self::Generator(name) => name.as_ref().into(),
            Self::OverField(None) => ["x", "y", "a"][index].into(),
        }
    }

    /// For two variables: these and a generator whose name differs from theirs, then that generator alone.
    pub fn with_generator(&self) -> (Self, Self) {
        let [x, y] = [0, 1].map(|index| self.name(index).into_owned());
        let generator = ["a", "b", "c"].into_iter().find(|name| *name != x && *name != y).unwrap_or_default();
        (Self::OverField(Some([x, y, generator.into()].into())), Self::Generator(generator.into()))
    }
}
