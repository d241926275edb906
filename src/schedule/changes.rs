//! How one schedule differs from another of the same plant.

use std::collections::BTreeMap;

use super::{Batch, Downtime, Schedule};
use crate::plant::UnitId;

/// Sizes agree to this share.
const SAME_SIZE: f64 = 1e-6;

#[derive(Clone, Debug, PartialEq)]
pub enum Item {
    Batch(Batch),
    Maintenance(Downtime),
}

/// Each list is in order of time.
#[derive(Clone, Debug, Default)]
pub struct Changes {
    pub kept: usize,
    /// Before and after: at another time, on another unit or with another size.
    pub moved: Vec<(Item, Item)>,
    pub added: Vec<Item>,
    pub dropped: Vec<Item>,
}

impl Item {
    pub fn start(&self) -> f64 {
        match *self {
            Item::Batch(Batch { start, .. }) | Item::Maintenance(Downtime { start, .. }) => start,
        }
    }

    fn unit(&self) -> Option<UnitId> {
        if let Item::Batch(batch) = self { Some(batch.unit) } else { None }
    }

    fn is_in_place_of(&self, other: &Item, instant: f64) -> bool {
        self.unit() == other.unit() && (self.start() - other.start()).abs() <= instant
    }

    fn is_as_large_as(&self, other: &Item, instant: f64) -> bool {
        let (Item::Batch(a), Item::Batch(b)) = (self, other) else { return true };
        (a.end - b.end).abs() <= instant && (a.size - b.size).abs() <= SAME_SIZE * a.size.max(1.0)
    }
}

impl Changes {
    /// Times that are at most `instant` apart are the same. Batches of one task are told apart by place alone.
    pub fn between(before: &Schedule, after: &Schedule, instant: f64) -> Changes {
        let mut alike: BTreeMap<_, [Vec<Item>; 2]> = BTreeMap::new();
        for (side, schedule) in [before, after].into_iter().enumerate() {
            for batch in &schedule.batches {
                alike.entry((Some(batch.task), None)).or_default()[side].push(Item::Batch(batch.clone()));
            }
            for &downtime in &schedule.maintenance {
                alike.entry((None, Some(downtime.maintenance))).or_default()[side]
                    .push(Item::Maintenance(downtime));
            }
        }
        let mut changes = Changes::default();
        for [mut old, mut new] in alike.into_values() {
            for items in [&mut old, &mut new] {
                items.sort_by(|a, b| a.start().total_cmp(&b.start()));
            }
            old.retain(|item| changes.is_gone_from_its_place(item, &mut new, instant));
            if old.len() <= new.len() {
                changes.moved.extend(pair_in_order(&old, &mut new));
                changes.added.extend(new);
            } else {
                changes.moved.extend(pair_in_order(&new, &mut old).into_iter().map(|(new, old)| (old, new)));
                changes.dropped.extend(old);
            }
        }
        changes.moved.sort_by(|a, b| a.0.start().total_cmp(&b.0.start()));
        for items in [&mut changes.added, &mut changes.dropped] {
            items.sort_by(|a, b| a.start().total_cmp(&b.start()));
        }
        changes
    }

    pub fn count(&self) -> usize {
        self.moved.len() + self.added.len() + self.dropped.len()
    }

    /// Otherwise takes its successor out of `new`.
    fn is_gone_from_its_place(&mut self, old: &Item, new: &mut Vec<Item>, instant: f64) -> bool {
        let Some(position) = new.iter().position(|new| new.is_in_place_of(old, instant)) else { return true };
        match new.remove(position) {
            same if same.is_as_large_as(old, instant) => self.kept += 1,
            resized => self.moved.push((old.clone(), resized)),
        }
        false
    }
}

/// Gives each of the few the nearest of the many that keeps their order, and takes that one out.
fn pair_in_order(few: &[Item], many: &mut Vec<Item>) -> Vec<(Item, Item)> {
    let (mut pairs, mut first) = (Vec::new(), 0);
    for (done, item) in few.iter().enumerate() {
        let distance = |position: &usize| (many[*position].start() - item.start()).abs();
        let candidates = first..=many.len() - (few.len() - done);
        first = candidates.min_by(|a, b| distance(a).total_cmp(&distance(b))).unwrap_or(first);
        pairs.push((item.clone(), many.remove(first)));
    }
    pairs
}
