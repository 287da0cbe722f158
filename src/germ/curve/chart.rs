//! The original coordinates in terms of those at a node.

use super::blow_up::BlowUp;
use super::tree::Tree;
use crate::algebra::{Number, PowerTable};
use crate::{Limits, Result};

/// `x = gamma X^ramification`, `y = prefix(X) + scale X^depth Y`.
#[derive(Clone)]
pub struct Substitution {
    pub gamma: Number,
    pub ramification: u64,
    /// By rising exponent.
    pub prefix: Vec<(u64, Number)>,
    scale: Number,
    pub depth: u64,
    /// `f` is `X^level` times the polynomial of the node.
    pub level: u64,
    /// That of the germ's field, in the field of the node.
    pub generator: Number,
}

impl Substitution {
    fn identity(generator: Number) -> Self {
        let one = Number::one();
        Self { gamma: one.clone(), ramification: 1, prefix: Vec::new(), scale: one, depth: 0, level: 0, generator }
    }

    pub fn after(&self, step: &BlowUp) -> Result<Self> {
        let (p, q) = (step.edge.weights.0, step.edge.weights.1);
        let mut alphas = PowerTable::new(step.alpha.clone());
        let mut moved = |value: &Number, power: u64| -> Result<Number> {
            Ok(step.extension.embed(value) * Number::whole(alphas.get(power)?.into_owned()))
        };
        let (scale, depth) = (moved(&self.scale, self.depth)?, p * self.depth + q);
        let mut prefix =
            self.prefix.iter().map(|(k, value)| Ok((p * k, moved(value, *k)?))).collect::<Result<Vec<_>>>()?;
        prefix.push((depth, &scale * Number::whole(step.beta.clone())));
        Ok(Self {
            gamma: moved(&self.gamma, self.ramification)?,
            ramification: p * self.ramification,
            prefix,
            scale,
            depth,
            level: p * self.level + step.edge.level(),
            generator: step.extension.embed(&self.generator),
        })
    }
}

impl Tree {
    /// One for each node. Those below a wild step mean nothing.
    pub(super) fn charts(&self, limits: &Limits) -> Result<Vec<Substitution>> {
        let mut charts = vec![Substitution::identity(self.field.generator())];
        for (parent, step) in self.nodes.iter().filter_map(|node| node.origin.as_ref()) {
            limits.check()?;
            charts.push(charts[*parent].after(step)?);
        }
        Ok(charts)
    }
}
