//! The functions and constants that a text may name.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Function {
    Exp,
    Log,
    Sin,
    Cos,
    Tan,
    Cot,
    Sec,
    Csc,
    Sinh,
    Cosh,
    Tanh,
    Sech,
    Asin,
    Acos,
    Atan,
}

/// The most that a text may be.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Scope {
    #[default]
    Polynomial,
    Rational,
    /// A quotient of polynomials in the variables, and in the sines and cosines of angles.
    Periodic,
    Analytic,
}

impl Function {
    /// In small letters, or with Mathematica's capitals.
    pub fn named(word: &str) -> Option<Self> {
        use Function::*;
        Some(match word {
            "exp" | "Exp" => Exp,
            "log" | "Log" | "ln" => Log,
            "sin" | "Sin" => Sin,
            "cos" | "Cos" => Cos,
            "tan" | "Tan" => Tan,
            "cot" | "Cot" => Cot,
            "sec" | "Sec" => Sec,
            "csc" | "Csc" => Csc,
            "sinh" | "Sinh" => Sinh,
            "cosh" | "Cosh" => Cosh,
            "tanh" | "Tanh" => Tanh,
            "sech" | "Sech" => Sech,
            "asin" | "arcsin" | "ArcSin" => Asin,
            "acos" | "arccos" | "ArcCos" => Acos,
            "atan" | "arctan" | "ArcTan" => Atan,
            _ => return None,
        })
    }

    pub fn is_periodic(self) -> bool {
        matches!(self, Self::Sin | Self::Cos | Self::Tan | Self::Cot | Self::Sec | Self::Csc)
    }

    pub fn name(self) -> String {
        format!("{self:?}").to_lowercase()
    }
}

/// Functions that are not read, and must not pass for products of letters.
const OTHERS: &[&str] = &["sqrt", "cbrt", "abs", "pow", "power", "rational", "erf", "sign", "sgn", "floor"];

/// In any capitals, whether it is read or not.
pub fn is_function_name(word: &str) -> bool {
    let word = word.to_lowercase();
    OTHERS.contains(&word.as_str()) || Function::named(&word).is_some()
}

/// The name of a function within a longer word, as in `xsin` and `asinh`. `ln` is too short to tell.
pub fn function_within(word: &str) -> Option<&str> {
    let starts = word.char_indices().map(|(start, _)| start);
    starts
        .flat_map(|start| (3..=5).filter_map(move |length| word.get(start..start + length)))
        .find(|part| is_function_name(part))
}

pub fn is_pi(word: &str) -> bool {
    matches!(word, "pi" | "Pi" | "π")
}
