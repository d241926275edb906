//! The changeovers of a unit as a matrix. Products that no rule tells apart share a row, so that it stays small.

use std::collections::{BTreeMap, BTreeSet};

use super::{Mode, ModeId};
use crate::base::Table;
use crate::plant::{CrewId, Plant, Product, Side, UnitId, Waiver, Work};

#[derive(Default)]
pub struct Changes {
    /// Those that can be on the unit, by their [`Mode::product`]. Empty if it has no rules.
    pub products: Vec<Product>,
    class_of: Vec<u32>,
    classes: usize,
    between: Vec<Change>,
    /// From each product to itself.
    repeats: Vec<Change>,
    pub last_ran: Option<u32>,
    pub has_waivers: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub struct Change {
    pub work: ChangeWork,
    pub hours: f64,
    pub cost: f64,
    pub crew: Option<CrewId>,
    /// So many batches back to back waive it. 0 if none do.
    pub waiver: u32,
}

#[derive(Clone, Copy, PartialEq)]
pub enum ChangeWork {
    Timed,
    Cleaning(ModeId),
    Forbidden,
}

impl Change {
    pub const NONE: Change = Change { work: ChangeWork::Timed, hours: 0.0, cost: 0.0, crew: None, waiver: 0 };
}

impl Changes {
    /// Also gives each of the unit's `own` modes its product.
    pub fn new(plant: &Plant, unit: UnitId, own: &[ModeId], modes: &mut Table<ModeId, Mode>) -> Changes {
        let rules = &plant.units[unit].changeovers;
        if rules.is_empty() {
            return Changes::default();
        }
        let last_ran = plant.units[unit].last_ran.map(|last| last.value);
        let products =
            Vec::from_iter(BTreeSet::from_iter(plant.products_on(unit).into_iter().chain(last_ran)));
        let position = |product: Product| products.partition_point(|other| *other < product) as u32;
        own.iter().for_each(|&mode| modes[mode].product = position(plant.product(modes[mode].task)));

        let named: BTreeSet<Side> = rules.keys().flat_map(|&(from, to)| [from, to]).collect();
        let by_volume = rules.values().any(|rule| matches!(rule.waiver, Some(Waiver::Volume(_))));
        let (mut classes, mut members) = (BTreeMap::new(), Vec::<Vec<Product>>::new());
        let class = |&product: &Product| {
            let key = match by_volume || named.contains(&Side::Product(product)) {
                true => Side::Product(product),
                false => plant.family(product).map_or(Side::Any, Side::Family),
            };
            let class = *classes.entry(key).or_insert(members.len());
            members.resize(members.len().max(class + 1), Vec::new());
            members[class].push(product);
            class as u32
        };
        let class_of = products.iter().map(class).collect();
        let change = |from: Product, to: Product| {
            let Some(rule) = plant.changeover(unit, from, to) else { return Change::NONE };
            let none = Change { waiver: rule.dilution.unwrap_or(0), ..Change::NONE };
            match rule.work {
                Work::Timed { time, cost } => Change { hours: time.hours(), cost, crew: rule.crew, ..none },
                Work::Task(task) if let Some(&mode) = own.iter().find(|mode| modes[**mode].task == task) => {
                    Change { work: ChangeWork::Cleaning(mode), ..none }
                }
                Work::Task(_) | Work::Forbidden => Change { work: ChangeWork::Forbidden, ..none },
            }
        };
        let pairs = members.iter().flat_map(|from| members.iter().map(|to| (from[0], to[to.len() - 1])));
        Changes {
            class_of,
            classes: members.len(),
            between: pairs.map(|(from, to)| change(from, to)).collect(),
            repeats: products.iter().map(|product| change(*product, *product)).collect(),
            last_ran: last_ran.map(position),
            has_waivers: rules.values().any(|rule| rule.waiver.is_some()),
            products,
        }
    }

    #[inline]
    pub fn get(&self, from: Option<u32>, to: u32) -> &Change {
        match from {
            Some(from) if self.classes > 0 => match from == to {
                true => &self.repeats[to as usize],
                false => {
                    let [from, to] = [from, to].map(|product| self.class_of[product as usize] as usize);
                    &self.between[from * self.classes + to]
                }
            },
            _ => &Change::NONE,
        }
    }

    pub fn all(&self) -> impl Iterator<Item = &Change> {
        self.between.iter().chain(&self.repeats)
    }
}
