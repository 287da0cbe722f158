//! The real line between the special values. There one rational sample tells the real picture.

use super::{Member, Members, Special};
use crate::algebra::{Algebraic, Int, Number, Rat, RealRoot, Univariate};
use crate::{Arrange, Premises, Result};

/// Enough for the digits that are shown.
const BITS: i64 = 52;

pub struct Interval {
    /// `None` stands for infinity.
    pub ends: [Option<RealRoot>; 2],
    pub sample: Rat,
    pub member: Member,
}

impl Members<'_> {
    /// Those at the chosen root of the field; none if there is no such.
    pub(super) fn real_roots(&self, minimal: &Univariate<Algebraic>) -> Result<Vec<RealRoot>> {
        if !self.field.is_real() {
            return Ok(Vec::new());
        }
        let (limits, mut roots) = (self.limits, Vec::new());
        let norm = match minimal.to_rational() {
            Some(rational) => rational,
            None => self.field.numbers().norm(&minimal.monic(), limits)?.squarefree_parts(limits)?.swap_remove(0).0,
        };
        let sign_at =
            |end: Rat| self.field.embedding(limits)?.sign(&minimal.evaluate(&Number::from_rational(&end)), limits);
        for mut root in RealRoot::all(&norm, limits)? {
            let [lower, upper] = root.open_interval();
            if norm.degree() == minimal.degree() || sign_at(lower)? != sign_at(upper)? {
                root.refine(BITS - root.bounds().0.log2().min(root.bounds().1.log2()), limits)?;
                roots.push(root);
            }
        }
        Ok(roots)
    }

    /// Of a member in one variable.
    pub fn real_root_count(&self, values: &[Number]) -> Result<usize> {
        let factors = self.at(values)?.irreducible_factors(self.field.numbers(), self.limits)?;
        factors.iter().map(|factor| Ok(self.real_roots(&factor.to_univariate())?.len())).sum()
    }

    pub(super) fn intervals(
        &self,
        special: &[Special],
        generic: &Member,
        premises: &mut Premises,
    ) -> Result<Vec<Interval>> {
        let mut roots = Vec::from_iter(special.iter().flat_map(|values| values.real.clone()));
        roots.arrange_by(|a, b| a.bounds().0.cmp(b.bounds().0));
        while let Some(left) = (1..roots.len()).position(|right| roots[right - 1].bounds().1 >= roots[right].bounds().0)
        {
            self.limits.check()?;
            roots[left..left + 2].iter_mut().for_each(RealRoot::halve);
            roots.arrange_by(|a, b| a.bounds().0.cmp(b.bounds().0));
        }
        let ends = Vec::from_iter([None].into_iter().chain(roots.into_iter().map(Some)).chain([None]));
        let interval = |ends: &[Option<RealRoot>]| {
            let sample = simplest_between(
                ends[0].as_ref().map(|root| root.bounds().1.clone()),
                ends[1].as_ref().map(|root| root.bounds().0.clone()),
            );
            let member = if generic.is_smooth() {
                generic.clone()
            } else {
                premises.rely_on(self.member(&[Number::from_rational(&sample)])?)
            };
            Ok(Interval { ends: [ends[0].clone(), ends[1].clone()], sample, member })
        };
        ends.windows(2).map(interval).collect()
    }
}

/// With the least power of 2 for its denominator, and then nearest to 0.
fn simplest_between(lower: Option<Rat>, upper: Option<Rat>) -> Rat {
    match (lower, upper) {
        (lower, Some(upper)) if upper.sign() <= 0 => -simplest_between(Some(-upper), lower.map(|end| -end)),
        (Some(lower), upper) if lower.sign() >= 0 => {
            let above =
                |bits: i64| Rat::whole(lower.numerator().shifted(bits) / lower.denominator() + Int::ONE).shifted(-bits);
            (0..).map(above).find(|value| upper.as_ref().is_none_or(|upper| value < upper)).expect("the ends differ")
        }
        _ => Rat::zero(),
    }
}
