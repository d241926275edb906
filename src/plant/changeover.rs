//! Changeover rules, and which of them governs a pair of products.

use std::collections::BTreeMap;

use super::{CrewId, FamilyId, Plant, Product, ResourceId, TaskId, UnitId};
use crate::base::{Span, Time};

/// The rules of one unit, by their two sides.
pub type Changeovers = BTreeMap<(Side, Side), ChangeoverRule>;

/// What a changeover uses while it is worked, sorted by resource.
pub type Crew = Vec<(ResourceId, f64)>;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Side {
    Any,
    Family(FamilyId),
    Product(Product),
}

impl Side {
    fn specificity(self) -> u8 {
        match self {
            Side::Any => 0,
            Side::Family(_) => 1,
            Side::Product(_) => 2,
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct ChangeoverRule {
    pub work: Work,
    /// Only work that takes time has one.
    pub crew: Option<CrewId>,
    pub waiver: Option<Waiver>,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Work {
    Timed {
        time: Time,
        cost: f64,
    },
    /// One batch of a cleaning task.
    Task(TaskId),
    Forbidden,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Waiver {
    Batches(u32),
    /// The amount of the new product that dilutes what is carried over.
    Volume(f64),
}

/// What must happen between two products on a unit.
#[derive(Clone, Copy, Debug)]
pub struct Changeover {
    pub work: Work,
    pub crew: Option<CrewId>,
    /// This many batches back to back, at least 2, waive the work.
    pub dilution: Option<u32>,
    pub span: Span,
}

impl Plant {
    /// `None` where `to` may simply follow `from`.
    pub fn changeover(&self, unit: UnitId, from: Product, to: Product) -> Option<Changeover> {
        let rule = *self.governing_rules(unit, from, to).first()?;
        let dilution = rule.waiver.map(|waiver| match waiver {
            Waiver::Batches(count) => count,
            Waiver::Volume(volume) => (volume / self.least_size(unit, to) - 1e-9).ceil() as u32,
        });
        let free =
            rule.work == Work::Timed { time: Time::ZERO, cost: 0.0 } || dilution.is_some_and(|n| n <= 1);
        (!free).then_some(Changeover { work: rule.work, crew: rule.crew, dilution, span: rule.span })
    }

    pub fn crew(&self, crew: Option<CrewId>) -> &[(ResourceId, f64)] {
        crew.map_or(&[], |crew| &self.crews[crew])
    }

    /// The most specific rules that match. In a checked plant they all say the same.
    pub fn governing_rules(&self, unit: UnitId, from: Product, to: Product) -> Vec<&ChangeoverRule> {
        let rules = &self.units[unit].changeovers;
        if from == to {
            return rules.get(&(Side::Product(from), Side::Product(to))).into_iter().collect();
        }
        let sides = |product: Product| {
            [Some(Side::Product(product)), self.family(product).map(Side::Family), Some(Side::Any)]
                .into_iter()
                .flatten()
        };
        let pairs = sides(from).flat_map(|a| sides(to).map(move |b| (a, b)));
        let matching: Vec<(u8, &ChangeoverRule)> = pairs
            .filter_map(|(a, b)| Some((a.specificity() + b.specificity(), rules.get(&(a, b))?)))
            .collect();
        let best = matching.iter().map(|(specificity, _)| *specificity).max();
        matching
            .into_iter()
            .filter(|(specificity, _)| Some(*specificity) == best)
            .map(|(_, rule)| rule)
            .collect()
    }

    /// The smallest batch of a product on a unit.
    pub fn least_size(&self, unit: UnitId, product: Product) -> f64 {
        let recipes = self.tasks_of(&product).iter().filter_map(|task| self.recipe(*task, unit));
        recipes.map(|recipe| recipe.size.min).fold(f64::INFINITY, f64::min)
    }
}
