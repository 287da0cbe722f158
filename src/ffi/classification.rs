//! Normal forms.

use std::ffi::CString;
use std::mem::MaybeUninit;
use std::ptr::null;

use libc::c_char;
use rayon::prelude::*;

use super::status::{Fault, Status};
use super::{Control, c_string, compute, guarded, on_threads, owned_text, report, required, slice};
use crate::algebra::{Polynomial, Rat};
use crate::germ::arnold::classify::{Equation, Modulus};
use crate::germ::forms::{Classification, Summary};
use crate::{Error, Limits};

/// A classification, with the strings and numbers that C borrows from it.
pub struct ClassHandle {
    summary: Summary,
    complex_type: CString,
    equations: Vec<Equation>,
    type_names: Vec<CString>,
    intervals: Vec<Option<[Rat; 2]>>,
}

impl ClassHandle {
    fn new(summary: Summary, equations: Vec<Equation>) -> Box<Self> {
        Box::new(Self {
            complex_type: c_string(summary.complex_type()),
            type_names: equations.iter().map(|equation| c_string(equation.type_name())).collect(),
            intervals: equations.iter().map(Equation::interval_ends).collect(),
            summary,
            equations,
        })
    }

    fn of(classification: Classification) -> Box<Self> {
        Self::new(classification.summary, classification.equations)
    }

    fn modulus(&self, equation: usize, modulus: usize) -> Option<&Modulus> {
        self.equations.get(equation)?.moduli().get(modulus)
    }
}

/// Every real normal form equation in the class of `f`, for modality at most 2, and so corank at most 3.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_classify_real(
    f: Option<&Polynomial>,
    limits: Option<&Control>,
    result: Option<&mut MaybeUninit<Box<ClassHandle>>>,
    error: Option<&mut MaybeUninit<Box<Fault>>>,
) -> Status {
    compute(f, limits, result, error, |f, limits| crate::classify_real(f, limits).map(ClassHandle::of))
}

/// The complex normal form equation of least field degree, for modality at most 2, and so corank at most 3.
/// At corank 2 the modality may be any, if some coordinates make the Newton boundary non-degenerate.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_classify_complex(
    f: Option<&Polynomial>,
    limits: Option<&Control>,
    result: Option<&mut MaybeUninit<Box<ClassHandle>>>,
    error: Option<&mut MaybeUninit<Box<Fault>>>,
) -> Status {
    compute(f, limits, result, error, |f, limits| crate::classify_complex(f, limits).map(ClassHandle::of))
}

/// Like `germkit_classify_complex`, but with no equation, and so without the cost of the moduli.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_complex_type(
    f: Option<&Polynomial>,
    limits: Option<&Control>,
    result: Option<&mut MaybeUninit<Box<ClassHandle>>>,
    error: Option<&mut MaybeUninit<Box<Fault>>>,
) -> Status {
    compute(f, limits, result, error, |f, limits| {
        crate::complex_type(f, limits).map(|summary| ClassHandle::new(summary, Vec::new()))
    })
}

unsafe fn batch(
    germs: *const Option<&Polynomial>,
    count: usize,
    threads: usize,
    limits: &Limits,
    results: *mut Option<Box<ClassHandle>>,
    errors: *mut Option<Box<Fault>>,
    classify: fn(&Polynomial, &Limits) -> Result<Classification, Error>,
) -> Status {
    let outcome = guarded(|| {
        let germs = unsafe { slice(germs, count, "germs") }?;
        if count > 0 {
            required(std::ptr::NonNull::new(results), "results")?;
        }
        let one = |f: &Option<&Polynomial>| guarded(|| Ok(ClassHandle::of(classify(required(*f, "f")?, limits)?)));
        let outcomes =
            on_threads(threads.min(count), || germs.par_iter().with_max_len(4).map(one).collect::<Vec<_>>())?;
        for (index, outcome) in outcomes.into_iter().enumerate() {
            let (result, error) =
                outcome.map_or_else(|error| (None, Some(Box::new(error))), |result| (Some(result), None));
            unsafe { results.add(index).write(result) };
            if !errors.is_null() {
                unsafe { errors.add(index).write(error) };
            }
        }
        Ok(())
    });
    report(outcome, None)
}

/// `germkit_classify_real` for `count` germs on `threads` threads; 0 means one for each processor.
///
/// For each germ, one of `results[i]` and `errors[i]` is set and the other becomes null; `errors` may be null.
/// The status is that of the batch as a whole: `GERMKIT_OK` even if germs failed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn germkit_classify_real_batch(
    germs: *const Option<&Polynomial>,
    count: usize,
    threads: usize,
    limits: Option<&Control>,
    results: *mut Option<Box<ClassHandle>>,
    errors: *mut Option<Box<Fault>>,
) -> Status {
    unsafe { batch(germs, count, threads, &Control::limits_of(limits), results, errors, crate::classify_real) }
}

/// Like `germkit_classify_real_batch`, over the complex numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn germkit_classify_complex_batch(
    germs: *const Option<&Polynomial>,
    count: usize,
    threads: usize,
    limits: Option<&Control>,
    results: *mut Option<Box<ClassHandle>>,
    errors: *mut Option<Box<Fault>>,
) -> Status {
    unsafe { batch(germs, count, threads, &Control::limits_of(limits), results, errors, crate::classify_complex) }
}

/// Frees a classification.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_classification_free(classification: Option<Box<ClassHandle>>) {
    drop(classification);
}

/// Arnold's complex name, such as `"E[12]"` or `"W#[1,3]"`. It is empty where he has none.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_classification_complex_type(classification: Option<&ClassHandle>) -> *const c_char {
    classification.map_or(null(), |class| class.complex_type.as_ptr())
}

/// The dimension of the kernel of the Hessian.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_classification_corank(classification: Option<&ClassHandle>) -> u64 {
    classification.map_or(0, |class| class.summary.corank() as u64)
}

/// The number of negative squares that split off; 0 over a field with no chosen real root.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_classification_inertia_index(classification: Option<&ClassHandle>) -> u64 {
    classification.map_or(0, |class| class.summary.inertia_index() as u64)
}

/// The codimension of the Jacobian ideal.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_classification_milnor_number(classification: Option<&ClassHandle>) -> u64 {
    classification.map_or(0, |class| class.summary.milnor_number())
}

/// The least k with m^(k+1) inside m^2 J.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_classification_determinacy(classification: Option<&ClassHandle>) -> u64 {
    classification.map_or(0, |class| class.summary.determinacy())
}

/// The number of moduli of each equation.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_classification_modality(classification: Option<&ClassHandle>) -> u64 {
    classification.map_or(0, |class| class.summary.modality() as u64)
}

/// The number of equations.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_classification_equation_count(classification: Option<&ClassHandle>) -> usize {
    classification.map_or(0, |class| class.equations.len())
}

/// The type of one equation; over the reals with the signs of the subtype, such as `"X[14]--"`.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_classification_type(classification: Option<&ClassHandle>, equation: usize) -> *const c_char {
    classification.and_then(|class| class.type_names.get(equation)).map_or(null(), |name| name.as_ptr())
}

/// One equation, as a polynomial whose last variable is the algebraic number `a`.
/// The others are `x` and `y`, and at corank 3 also `z`.
///
/// It is over Q, unless the germ has a parameter; then it is over the field of the germ, and `a` does not occur.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_classification_equation(
    classification: Option<&ClassHandle>,
    equation: usize,
) -> Option<&Polynomial> {
    classification?.equations.get(equation).map(Equation::polynomial)
}

/// The irreducible polynomial that `a` is a root of; null if the moduli are rational.
///
/// For a complex equation of a germ over a number field, `a` generates that field too.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_classification_minimal_polynomial(
    classification: Option<&ClassHandle>,
    equation: usize,
) -> Option<&Polynomial> {
    classification?.equations.get(equation)?.minimal_polynomial()
}

/// For a complex equation of a germ over a number field: the generator of that field, as a polynomial in `a`.
/// It is `a` itself if the moduli lie in that field. Null for any other equation.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_classification_generator(
    classification: Option<&ClassHandle>,
    equation: usize,
) -> Option<&Polynomial> {
    classification?.equations.get(equation)?.generator()
}

/// The lower (`end` 0) or upper (`end` 1) end of an open interval that holds a real modulus
/// and no other root of its minimal polynomial. Null for an equation that is complex or has no modulus.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_classification_interval(
    classification: Option<&ClassHandle>,
    equation: usize,
    end: usize,
) -> Option<&Rat> {
    classification?.intervals.get(equation)?.as_ref()?.get(end)
}

/// The value of one modulus, as a polynomial in `a`.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_classification_modulus(
    classification: Option<&ClassHandle>,
    equation: usize,
    modulus: usize,
) -> Option<&Polynomial> {
    classification?.modulus(equation, modulus).map(Modulus::value)
}

/// The exponent of `x`, `y` or `z` (`variable` 0, 1 or 2) in the monomial that carries a modulus.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_classification_modulus_exponent(
    classification: Option<&ClassHandle>,
    equation: usize,
    modulus: usize,
    variable: usize,
) -> u32 {
    classification.and_then(|class| class.modulus(equation, modulus)).map_or(0, |modulus| modulus.exponent(variable))
}

/// One modulus to about ten digits, for display. Free it with `germkit_text_free`.
#[unsafe(no_mangle)]
pub extern "C" fn germkit_classification_modulus_decimal(
    classification: Option<&ClassHandle>,
    equation: usize,
    modulus: usize,
) -> *mut c_char {
    owned_text(|| classification?.equations.get(equation)?.decimal_moduli().into_iter().nth(modulus))
}
