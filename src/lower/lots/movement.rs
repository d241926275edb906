//! What enters stock and leaves it, as a sequencing model has it.

use super::NodeId;
use crate::base::Time;
use crate::milp::model::{Label, Linear};
use crate::plant::Material;

/// An amount that enters stock or leaves it.
#[derive(Clone)]
pub struct Movement {
    pub label: Label,
    pub time: Linear,
    /// Each amount moves if its literal is 1.
    pub parts: Vec<(f64, Linear)>,
    pub most: f64,
    pub node: Option<NodeId>,
    /// For a dispatch: the arrival that it comes from, as a position among them.
    pub source: Option<usize>,
}

/// Those of one material. The opening stock is the first to arrive.
#[derive(Clone, Default)]
pub struct Movements {
    pub arriving: Vec<Movement>,
    pub leaving: Vec<Movement>,
}

impl Movement {
    pub fn fixed(label: Label, time: f64, amount: f64) -> Movement {
        Movement {
            label,
            time: time.into(),
            parts: vec![(amount, 1.0.into())],
            most: amount,
            node: None,
            source: None,
        }
    }

    pub fn amount(&self) -> Linear {
        self.parts.iter().fold(Linear::default(), |sum, (amount, literal)| sum.plus_scaled(literal, *amount))
    }

    pub fn later(&self, by: Time) -> Movement {
        Movement {
            time: Linear::constant(by.hours()).plus_scaled(&self.time, 1.0),
            node: None,
            ..self.clone()
        }
    }
}

impl Movements {
    /// When each arrival can be taken.
    pub fn mature(&self, material: &Material) -> Vec<Movement> {
        let mature = |one: &Movement| {
            material
                .matures
                .filter(|_| one.node.is_some())
                .map_or_else(|| one.clone(), |age| one.later(age.value))
        };
        self.arriving.iter().map(mature).collect()
    }

    /// With 1 for an arrival, and -1 for what leaves.
    pub fn signed(&self) -> impl Iterator<Item = (&Movement, f64)> {
        self.arriving.iter().map(|one| (one, 1.0)).chain(self.leaving.iter().map(|one| (one, -1.0)))
    }
}
