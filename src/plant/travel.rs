//! The time that a lot takes from one unit to another.

use std::collections::BTreeMap;

use super::{Job, Passage, Plant, Storage, UnitId};
use crate::base::{Spanned, Time};

/// The rules by their two sides, where `None` is any unit.
pub type Travel = BTreeMap<(Option<UnitId>, Option<UnitId>), Spanned<Time>>;

impl Plant {
    pub fn travel_time(&self, from: UnitId, to: UnitId) -> Time {
        self.travel_rules(from, to).next().map_or(Time::ZERO, |rule| rule.value)
    }

    /// The most specific rules that match. In a checked plant they agree on any way that a lot can take.
    pub fn travel_rules(&self, from: UnitId, to: UnitId) -> impl Iterator<Item = &Spanned<Time>> {
        let rule = |from, to| self.travel.get(&(from, to));
        let named = rule(Some(from), Some(to));
        // A lot that stays on its unit does not travel, unless a rule names that unit twice.
        let half = [rule(Some(from), None), rule(None, Some(to))]
            .map(|rule| rule.filter(|_| named.is_none() && from != to));
        let any = rule(None, None).filter(|_| named.or(half[0]).or(half[1]).is_none() && from != to);
        [named, half[0], half[1], any].into_iter().flatten()
    }

    /// Whether a lot can go that way within the limits on its wait.
    pub fn can_pass(&self, passage: &Passage, from: UnitId, to: UnitId) -> bool {
        let travel = self.travel_time(from, to);
        passage.max_wait.is_none_or(|most| travel <= most.value)
            && (passage.storage != Storage::ZeroWait || passage.least_wait() <= travel)
    }

    /// The least time from the end of processing at the stage at a position to the start of the next.
    pub fn least_passage(&self, job: &Job, position: usize) -> Time {
        let ways = self.ways_on(job, position).take_while(|_| !self.travel.is_empty());
        ways.map(|(from, to)| self.travel_time(from, to))
            .min()
            .unwrap_or_default()
            .max(job.passages[position].least_wait())
    }

    /// A rule by which a lot may take time from the stage at a position to the next.
    pub fn travels(&self, job: &Job, position: usize) -> Option<Spanned<Time>> {
        let ways = self.ways_on(job, position).take_while(|_| !self.travel.is_empty());
        ways.filter_map(|(from, to)| self.travel_rules(from, to).next().copied())
            .find(|rule| !rule.value.is_zero())
    }
}
