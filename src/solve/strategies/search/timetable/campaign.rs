//! Campaigns. A member that would leave a gap delays the one before it.

use super::choice::Readiness;
use super::{Timetable, Undo};
use crate::plant::{CampaignId, UnitId};
use crate::solve::strategies::search::activity::Activity;
use crate::solve::strategies::search::problem::{ChangeWork, Mode};

#[derive(Clone, Copy, Default)]
pub struct Progress {
    batches: u32,
    /// The positions of its first and its last batch so far, and the place of that among the members.
    first: u32,
    last: u32,
    place: usize,
}

impl Timetable<'_> {
    /// For any batch, a member or not.
    pub(super) fn campaign_readiness(&self, mode: &Mode, activity: &Activity) -> Readiness {
        let (state, mut readiness) = (&self.units[mode.unit], Readiness::Ready);
        if state.campaign.is_some_and(|id| mode.campaigns.iter().all(|(own, _)| *own != id))
            && self.campaign_goes_on(mode.unit)
        {
            readiness = Readiness::Premature;
        }
        for &(id, place) in &mode.campaigns {
            let (progress, change) = (self.campaigns[id], self.change_due(mode, activity));
            let is_next =
                state.last == Some(progress.last) && state.campaign.is_some() && place >= progress.place;
            if progress.batches > 0 && !(is_next && change.hours == 0.0 && change.work == ChangeWork::Timed) {
                return Readiness::Wrong;
            }
            if place > progress.place + 1 || (place > 0 && self.awaits_member(mode, id, place)) {
                let is_earlier =
                    |other: &Mode| other.campaigns.iter().any(|&(own, before)| own == id && before < place);
                readiness = if self.unplaced().any(is_earlier) { Readiness::Premature } else { readiness };
            }
        }
        readiness
    }

    /// Whether the member before this place may have batches still to come.
    fn awaits_member(&self, mode: &Mode, id: CampaignId, place: usize) -> bool {
        let plant = self.problem.plant;
        let mut tasks = plant.tasks_of(&plant.campaigns[id].members[place - 1]).iter();
        tasks.any(|task| {
            plant.recipe(*task, mode.unit).is_some()
                && plant.tasks[*task].count.max != Some(self.batches[*task])
        })
    }

    /// Whether the campaign of a unit's last batch has more to come.
    pub(super) fn campaign_goes_on(&self, unit: UnitId) -> bool {
        let Some(id) = self.units[unit].campaign else { return false };
        let (least, may_grow) = self.problem.campaigns[id];
        self.campaigns[id].batches < least
            || (may_grow && self.unplaced().any(|mode| mode.campaigns.iter().any(|(own, _)| *own == id)))
    }

    /// The position of the batch that opened the campaign which this one goes on with.
    pub(super) fn first_in_campaign(&self, mode: &Mode) -> Option<u32> {
        mode.campaigns
            .iter()
            .map(|(id, _)| self.campaigns[*id])
            .filter(|progress| progress.batches > 0)
            .map(|progress| progress.first)
            .min()
    }

    pub(super) fn join_campaigns(&mut self, position: usize, mode: &Mode, start: f64) {
        let (state, own) = (self.units[mode.unit], position as u32);
        self.list[position].placed.follows = 0;
        for &(id, place) in &mode.campaigns {
            let progress = self.campaigns[id];
            if progress.batches > 0 && state.last == Some(progress.last) {
                self.list[position].placed.follows = own - progress.last;
                self.delay(state.last, start - state.free, true);
            } else if progress.batches > 0 {
                self.violate(self.problem.usual_hours);
            }
            let first = if progress.batches == 0 { own } else { progress.first };
            self.campaigns[id] = Progress { batches: progress.batches + 1, first, last: own, place };
            self.trail.push(Undo::Campaign(id, progress));
        }
    }
}
