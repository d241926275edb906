//! Campaigns. A batch that does not start as another member ends opens the campaign, which happens at most once:
//!
//! ```text
//! campaign_gap:    members that start on j at t - members that end on j at t <= opens[j,t]
//! campaign_once:   sum of opens[j,t] <= 1
//! campaign_order:  starts of member k at t <= reached[k,t] <= reached[k,t+1] and reached[k-1,t],
//!                  starts of member k-1 at t + reached[k,t] <= 1
//! ```

use super::modes::Fit;
use super::{Builder, Operation, OperationId, Role};
use crate::milp::model::{Domain, Label, Linear, Timeline};
use crate::plant::Campaign;

impl Operation {
    /// Whether it starts, or ends, on a time point and not near one.
    fn is_flush(&self, at_end: bool) -> bool {
        match self.role {
            Role::Batch { mode, .. } if mode.fit != Fit::Exact => {
                self.placement.is_none() && (mode.fit == Fit::AtEnd) == at_end
            }
            _ => true,
        }
    }
}

impl Builder<'_, '_> {
    pub(super) fn campaigns(&mut self) {
        let (grid, plant, periods) = (self.grid, self.grid.plant, 0..=self.grid.clock.last - 1);
        for campaign in plant.campaigns.values() {
            let (label, mut opened) = (Label::of(&campaign.name), Linear::default());
            for (id, equipment) in
                grid.equipment.iter().filter(|(_, equipment)| campaign.units.contains(&equipment.units[0]))
            {
                let members = |test: &dyn Fn(&Operation) -> bool| {
                    grid.operations_on(id, |op| self.place(campaign, op).is_some() && test(op))
                };
                let all = self.begins(&members(&|op| op.begins().is_some()));
                let loose = self.begins(&members(&|op| op.begins().is_some() && !op.is_flush(false)));
                let ends = self.ends(&members(&|op| op.ends().is_some() && op.is_flush(true)));
                let [opens, gap, inexact] = ["opens", "campaign_gap", "campaign_step"]
                    .map(|family| self.model.series(family, &[&label, &equipment.label], campaign.span));
                for (t, opens) in self.model.timeline(opens, periods.clone(), Domain::FRACTION).iter() {
                    self.model
                        .row(gap.at(t))
                        .lagged(&all, t, 1.0)
                        .lagged(&ends, t, -1.0)
                        .term(opens, -1.0)
                        .at_most(0.0);
                    if !loose.is_empty() {
                        self.model.row(inexact.at(t)).lagged(&loose, t, 1.0).term(opens, -1.0).at_most(0.0);
                    }
                    opened.add(opens, 1.0);
                }
            }
            let series = self.model.series("campaign_once", &[&label], campaign.span);
            self.model.row(series).linear(&opened, 1.0).at_most(1.0);
            if campaign.in_order {
                self.campaign_order(campaign, &label);
            }
        }
    }

    fn place(&self, campaign: &Campaign, operation: &Operation) -> Option<usize> {
        self.grid.plant.place_in(
            campaign,
            operation.task()?,
            self.grid.equipment[operation.equipment[0]].units[0],
        )
    }

    fn campaign_order(&mut self, campaign: &Campaign, label: &Label) {
        let (grid, mut batches) = (self.grid, vec![Vec::<OperationId>::new(); campaign.members.len()]);
        for (id, operation) in grid.operations.iter().filter(|(_, operation)| operation.begins().is_some()) {
            self.place(campaign, operation).into_iter().for_each(|place| batches[place].push(id));
        }
        let mut earlier: Option<Timeline> = None;
        for (place, pair) in (2..).zip(batches.windows(2)) {
            let [reached, reaches, stays, passes, order] =
                ["reached", "reaches", "stays_reached", "passes", "campaign_order"]
                    .map(|family| self.model.series(family, &[label, &Label::number(place)], campaign.span));
            let (before, own) = (self.begins(&pair[0]), self.begins(&pair[1]));
            let reached = self.model.timeline(reached, 0..=grid.clock.last - 1, Domain::FRACTION);
            for (t, now) in reached.iter() {
                self.model.row(reaches.at(t)).lagged(&own, t, 1.0).term(now, -1.0).at_most(0.0);
                self.model.row(stays.at(t)).term(reached.at(t - 1), 1.0).term(now, -1.0).at_most(0.0);
                self.model.row(order.at(t)).lagged(&before, t, 1.0).term(now, 1.0).at_most(1.0);
                if let Some(earlier) = earlier {
                    self.model.row(passes.at(t)).term(now, 1.0).term(earlier.at(t), -1.0).at_most(0.0);
                }
            }
            earlier = Some(reached);
        }
    }
}
