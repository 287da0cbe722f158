//! Germs of corank 2 above modality 2, and the fields in which their boundaries lie straight.
//!
//! The form is that of Böhm, Marais and Pfister for a non-degenerate Newton boundary. The tree of the curve gives the
//! Milnor number and the modality. Both axes are sheared for as long as a face has a repeated root, and the boundary is
//! non-degenerate exactly if its Newton number is then the Milnor number. In the reduction a monomial has the least of
//! its weights on all faces, and the moduli belong to the monomials that no flow removes. The determinacy comes from
//! the local algebra.
//!
//! Both end faces are centred, so that only scalings and the exchange of the axes relate two forms. Distinct tangents
//! single out no axes. The axes are then two rational directions that are each other's centre if there are such, and
//! else a tangent and its centre. A test of equivalence tries every tangent.

use crate::algebra::{
    Algebraic, Coefficient, Exponents, Extension, Field, Multivariate, Number, Polynomial, Univariate, Variables,
    over_field,
};
use crate::germ::arnold::reduce::{NewtonForm, Splitter};
use crate::germ::curve::{Tangent, Tree, tangents};
use crate::sorting::Arrange;
use crate::{Limits, Result};

/// A form, with the field over which it lies.
pub type FormOver = (NewtonForm<Algebraic>, Extension);

/// The residual, far enough to stand for the germ.
pub struct PlaneJet<'a> {
    jet: Polynomial,
    tree: &'a Tree,
    limits: &'a Limits,
}

/// A field in which the form can be reached, and where all tangents are distinct, the direction of the first axis.
pub struct Footing {
    pub extension: Extension,
    axis: Option<[Number; 2]>,
}

impl<'a> PlaneJet<'a> {
    pub fn of<R: Coefficient>(splitter: &Splitter<'a, R>, tree: &'a Tree) -> Result<Self> {
        let terms = splitter.general_residual(tree.determinacy_bound())?.fractions().collect();
        Ok(Self {
            jet: Polynomial::from_list(splitter.field(), Variables::Default(2), terms),
            tree,
            limits: splitter.limits(),
        })
    }

    pub fn field(&self) -> &Field {
        self.jet.field()
    }

    pub fn over(&self, extension: &Extension) -> Result<Self> {
        let terms: Multivariate = self.jet.to_numbers()?.mapped(|value| extension.embed(&value));
        Ok(Self {
            jet: Polynomial::of_numbers(&Field::of_numbers("θ", &extension.field), Variables::Default(2), &terms),
            ..*self
        })
    }

    /// From the smallest field on: one for each set of distinct tangents; or the one that splits the multiple tangents.
    pub fn footings(&self) -> Result<impl Iterator<Item = Result<Footing>>> {
        let (mut all, is_ordinary) = (tangents(&self.jet, self.limits)?, self.tree.is_ordinary());
        let degree = |tangent: &Tangent| tangent.slopes.as_ref().map_or(1, Univariate::degree);
        if !is_ordinary {
            all.retain(|tangent| tangent.multiplicity > 1 && degree(tangent) == 2);
            all.resize_with(1, || Tangent { slopes: None, multiplicity: 0 });
        }
        all.arrange_by_key(degree);
        Ok(all.into_iter().map(move |Tangent { slopes, .. }| {
            let irreducible = slopes.clone().unwrap_or_else(|| Univariate::from_integers([0, 1]));
            let extension = self.jet.field().numbers().extend(&irreducible, self.limits)?;
            let direction = slopes.map_or([Number::zero(), Number::one()], |_| [Number::one(), extension.root.clone()]);
            Ok(Footing { axis: is_ordinary.then_some(direction), extension })
        }))
    }

    /// `None` if the germ is degenerate in all coordinates.
    pub fn form(&self, footing: &Footing, is_mirrored: bool) -> Result<Option<NewtonForm<Algebraic>>> {
        let mut jet = self.over(&footing.extension)?.jet;
        if let Some(axis) = &footing.axis {
            let terms = along(&jet.to_numbers()?, axis, self.limits)?;
            jet = Polynomial::of_numbers(jet.field(), Variables::Default(2), &terms);
        }
        over_field!(jet.field(), R => {
            Ok(NewtonForm::of(&mut Splitter::<R>::new(&jet, self.limits)?, self.tree, is_mirrored)?.map(NewtonForm::into_numbers))
        })
    }

    /// The lowest form that `form` would have, at a small part of the cost, if all tangents are distinct.
    pub fn cone(&self, footing: &Footing) -> Result<Option<Multivariate>> {
        let cone = self.jet.to_numbers()?.truncated(self.tree.multiplicity());
        let moved = |axis| along(&cone.mapped(|value| footing.extension.embed(&value)), axis, self.limits);
        footing.axis.as_ref().map(moved).transpose()
    }

    /// In the first footing.
    pub fn first_form(&self) -> Result<Option<FormOver>> {
        let footing = self.footings()?.next().expect("a curve has a tangent")?;
        Ok(self.form(&footing, false)?.map(|form| (form, footing.extension)))
    }

    /// Over the germ's own field if two directions there are each other's centre, as in `x^6 + x^3 y^3 + y^6`.
    /// The field of a tangent makes the moduli of such a germ a thousand times as long.
    pub fn shortest_form(&self) -> Result<Option<FormOver>> {
        for slope in if self.tree.is_ordinary() { self.mutual_centres()? } else { Vec::new() } {
            let footing =
                Footing { extension: Extension::trivial(self.field().numbers()), axis: Some([Number::one(), slope]) };
            if let Some(form) = self.form(&footing, false)?.filter(|form| form.is_normal) {
                return Ok(Some((form, footing.extension)));
            }
        }
        self.first_form()
    }

    /// The slopes of the directions that are the centre of their centre, by the terms that are left in the lowest form.
    fn mutual_centres(&self) -> Result<Vec<Number>> {
        let (field, limits, order) = (self.field().numbers(), self.limits, self.tree.multiplicity());
        let cone = self.jet.to_numbers()?.truncated(order);
        let (slope, [by_x, by_y]) = (Multivariate::variable(0), [0, 1].map(|k| cone.derivative(k)));
        let at = |g: &Multivariate, point: &[Multivariate; 2]| g.substituted(point, limits);
        let direction = [Multivariate::constant(&Number::one()), slope.clone()];
        let centre = [at(&by_y, &direction)?, at(&by_x, &direction)?.scaled(&-Number::one())];
        let [first, second] = [at(&by_x, &centre)?.to_univariate(), at(&by_y, &centre)?.to_univariate()];
        let mut found = Vec::new();
        for (part, _) in field.squarefree_parts(&(first + second * slope.to_univariate()), limits)? {
            for root in field.roots(&part, limits)? {
                found.push((along(&cone, &[Number::one(), root.clone()], limits)?.monomials().count(), root));
            }
        }
        found.arrange_by_key(|(terms, root)| (*terms, root.log_size()));
        Ok(found.into_iter().map(|(_, root)| root).collect())
    }
}

/// With the first axis in this direction, and the second at the centre of the other tangents. The lowest form then lacks
/// `x^(m-1) y`; or `x^m` and `x^(m-2) y^2`, if the axis is a tangent.
fn along(f: &Multivariate, axis: &[Number; 2], limits: &Limits) -> Result<Multivariate> {
    let order = f.order().unwrap_or(0) as u32;
    let moved = |g: &Multivariate, second: &[Number; 2]| {
        let image =
            |k: usize| Multivariate::variable(0).scaled(&axis[k]).plus_multiple(&second[k], &Multivariate::variable(1));
        g.substituted(&[image(0), image(1)], limits)
    };
    let aside = if axis[0].is_zero() { [1, 0] } else { [0, 1] }.map(Number::integer);
    let cone = moved(&f.truncated(order.into()), &aside)?;
    let coefficient = |j: u32| cone.coefficient(Exponents::from_slice(&[order - j, j]));
    let skipped = u32::from(coefficient(0).is_zero());
    let (mut leading, mut next) = (coefficient(skipped).times(order - skipped), coefficient(skipped + 1));
    // An inverse in a large field would swell all moduli.
    if leading.to_rational().is_some() {
        (next, leading) = (next / leading, Number::one());
    }
    moved(f, &[0, 1].map(|k| &aside[k] * &leading - &axis[k] * &next))
}
