//! The real branches of a curve.
//!
//! In Duval's rational form a branch is real exactly if the roots of faces that lead to it are.

use super::face::{Detail, SimpleRoots};
use super::germ::branch_tree;
use super::tree::Node;
use crate::algebra::{Algebraic, Embedding, Polynomial, RealRoot, Univariate};
use crate::{Limits, Result};

/// How many branches of the reduced curve `f = 0` at the origin have real points besides it.
///
/// The field of `f` is Q, or has a chosen real root.
pub fn real_branch_count(f: &Polynomial, limits: &Limits) -> Result<u64> {
    let own = f.field().embedding(limits)?;
    let tree = branch_tree(f, Detail::Counts, limits)?;
    // For each node: the real embeddings of its field that continue that of the germ.
    let mut views: Vec<Vec<Embedding>> = Vec::new();
    let mut count = 0;
    for node in &tree.nodes {
        let mut view = Vec::new();
        match &node.origin {
            None => view.push(own.as_ref().clone()),
            Some((parent, step)) => {
                for embedding in &views[*parent] {
                    view.extend(embedding.continuations(&step.extension, limits)?);
                }
            }
        }
        for embedding in &view {
            count += real_exits(node, embedding, limits)?;
        }
        views.push(view);
    }
    Ok(count)
}

fn real_exits(node: &Node, embedding: &Embedding, limits: &Limits) -> Result<u64> {
    let mut count = node.polygon.axis_branches();
    for (_, SimpleRoots { polynomial, step }) in &node.leaves {
        let [negative, positive] = real_roots_by_sign(polynomial, embedding, limits)?;
        count += positive + if step.is_multiple_of(2) { positive } else { negative };
    }
    Ok(count)
}

/// The numbers of negative and of positive roots of a squarefree polynomial that does not vanish at 0.
pub fn real_roots_by_sign(
    polynomial: &Univariate<Algebraic>,
    embedding: &Embedding,
    limits: &Limits,
) -> Result<[u64; 2]> {
    let Some(rational) = polynomial.to_rational() else { return sturm_counts(polynomial, embedding, limits) };
    let mut counts = [0; 2];
    for factor in rational.factor_squarefree(limits)? {
        for root in RealRoot::all(&factor, limits)? {
            counts[usize::from(root.sign() > 0)] += 1;
        }
    }
    Ok(counts)
}

fn sturm_counts(polynomial: &Univariate<Algebraic>, embedding: &Embedding, limits: &Limits) -> Result<[u64; 2]> {
    // The signs of the Sturm sequence at minus infinity, at zero and at infinity.
    let mut signs: [Vec<i32>; 3] = Default::default();
    let (mut current, mut next) = (polynomial.clone(), polynomial.derivative());
    while !current.is_zero() {
        limits.check()?;
        let leading = embedding.sign(current.leading(), limits)?;
        signs[0].push(if current.degree().is_multiple_of(2) { leading } else { -leading });
        signs[1].extend(Some(embedding.sign(&current.coefficient(0), limits)?).filter(|&sign| sign != 0));
        signs[2].push(leading);
        let rest = if next.degree() == 0 { Univariate::new(Vec::new()) } else { current.div_rem(&next).1 };
        (current, next) = (next, rest.map(|value| -value));
    }
    let changes = signs.map(|row| row.windows(2).filter(|pair| pair[0] != pair[1]).count() as u64);
    Ok([changes[0] - changes[1], changes[1] - changes[2]])
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::BigRational;
    use crate::algebra::Field;

    #[test]
    fn real_branches_follow_the_chosen_root() {
        let limits = Limits::new();
        let field = Field::new(&"t^2-2".parse().unwrap(), &limits).unwrap();
        // With the counts for the negative and for the positive root.
        let cases = [
            ("x*y*(x^2+y^2)*(x^2+y^3)", [3, 3]),
            ("x^4-t*y^6", [0, 2]),
            ("y^2+(1+t)*x*y+x^2", [0, 2]),
            ("(y^3-t*x^3)*(y+x)*(y^2+x*y+t*x^2)", [4, 2]),
            ("(y^2-3*x^2)^2-t*x^6", [0, 4]),
            ("(y^2-t*x^2)^2-x^5*y", [0, 2]),
            ("(y^2-t*x^2)^2+x^7", [0, 2]),
            ("(y^2-x^3)^2+t*x^7", [2, 0]),
            ("(y^2-x^3)^2+t*x^5*y", [1, 1]),
        ];
        for (text, counts) in cases {
            for (root, count) in [-1, 1].into_iter().zip(counts) {
                let real = field.with_root_near(&BigRational::from_integer(root.into())).unwrap();
                let f = Polynomial::parse_over(text, Some(&["x", "y"]), &real, &limits).unwrap();
                assert_eq!(real_branch_count(&f, &limits), Ok(count), "{text} near {root}");
            }
        }
    }
}
