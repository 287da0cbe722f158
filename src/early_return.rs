//! Many steps return `Result<Option<T>>`, where `None` is no error but asks the caller to try something else.
//!
//! Each macro here takes the value out of an `Option`, or returns `Ok(None)`. Its name says what `None` means there.

/// There is no such thing, or this route does not apply.
macro_rules! existing {
    ($value:expr) => {
        match $value {
            Some(value) => value,
            None => return Ok(None),
        }
    };
}

/// A prime or another random choice was special. The caller draws another.
macro_rules! lucky {
    ($value:expr) => {
        existing!($value)
    };
}

/// The precision was too low: too few terms, digits or primes. The caller raises it.
macro_rules! precise {
    ($value:expr) => {
        existing!($value)
    };
}

/// The budget is spent. The caller takes a cheaper route, or grants more.
macro_rules! affordable {
    ($value:expr) => {
        existing!($value)
    };
}
