//! `forbid swaps`. The units get a rank at each time point, and a unit hands over only to a lower rank:
//!
//! ```text
//! rank[j,t] - rank[j',t] >= 1 - N (2 - j gives at t - j' takes at t)      for N units
//! amount given at t <= most * gives[t],   and the same for taking, since an empty batch hands nothing over
//! ```

use std::collections::BTreeMap;

use super::{Builder, Content, EquipmentId, Move, OperationId, Store, StoreId, Window};
use crate::base::Span;
use crate::lower::Feature;
use crate::milp::model::{Domain, Lagged, Timeline};
use crate::plant::Plant;

/// The rows take each unit that gives to hand over to each that takes, whichever lot or pipe it really is.
pub fn approximation(plant: &Plant) -> Option<String> {
    let told_apart =
        [Feature::ForbidSwapsOfLots, Feature::ForbidSwapsWithTravel, Feature::ForbidSwapsInPipes];
    let is_wider = plant.forbid_swaps.is_some()
        && Feature::used_by(plant).iter().any(|(used, _)| told_apart.contains(used));
    is_wider.then(|| "`forbid swaps` also forbids some moves that only look like a swap".to_owned())
}

impl Builder<'_, '_> {
    pub(super) fn forbid_swaps(&mut self) {
        let grid = self.grid;
        let Some(span) = grid.plant.forbid_swaps else { return };
        let (units, points) = (grid.equipment.len() as f64, 1..=grid.clock.last - 1);
        let mut ranks = BTreeMap::new();
        let has_no_tank = |store: &Store| match store.content {
            Content::Material(_) => store.capacity == 0.0,
            Content::Lots(stage) => {
                grid.plant.job_of(stage).zip(grid.plant.tasks[stage].stage.as_ref()).is_some_and(
                    |(job, stage)| {
                        let mut ways = grid.plant.ways_on(job, stage.position);
                        job.passages[stage.position].storage.is_tankless()
                            && ways.any(|(from, to)| grid.plant.travel_time(from, to).is_zero())
                    },
                )
            }
            Content::InUnit => false,
        };
        for (id, store) in grid.stores.iter().filter(|(_, store)| has_no_tank(store)) {
            let [givers, takers] = [false, true].map(|taking| self.handovers(id, taking, span));
            for (from, gives) in &givers {
                for (to, takes) in takers.iter().filter(|(to, _)| *to != from) {
                    let [giver, taker] = [from, to].map(|unit| &grid.equipment[*unit].label);
                    let [high, low] = [giver, taker].map(|unit| {
                        *ranks.entry(unit).or_insert_with(|| {
                            let series = self.model.series("rank", &[unit], span);
                            self.model.timeline(series, points.clone(), Domain::between(0.0, units - 1.0))
                        })
                    });
                    let series = self.model.series("no_swap", &[&store.label, giver, taker], span);
                    for t in points.clone() {
                        let order = self.model.row(series.at(t)).term(high.at(t), 1.0).term(low.at(t), -1.0);
                        order.term(gives.at(t), -units).term(takes.at(t), -units).at_least(1.0 - 2.0 * units);
                    }
                }
            }
        }
    }

    /// For each unit, whether a batch gives a store's content as it ends, or else takes it as it starts.
    fn handovers(&mut self, store: StoreId, taking: bool, span: Span) -> BTreeMap<EquipmentId, Timeline> {
        let grid = self.grid;
        let mut moves: BTreeMap<EquipmentId, Vec<(OperationId, Move)>> = BTreeMap::new();
        for (id, movement) in grid.moves_of(store).filter(|(_, movement)| movement.is_outflow() == taking) {
            let operation = &grid.operations[id];
            let (edge, lag) =
                if taking { (operation.begins(), 0) } else { (operation.ends(), operation.length) };
            if edge.is_some() && movement.when == Window::at(lag) {
                moves.entry(operation.equipment[0]).or_default().push((id, movement));
            }
        }
        let (families, sign) = if taking { (["takes", "taking"], -1.0) } else { (["gives", "giving"], 1.0) };
        let flags = moves.into_iter().map(|(unit, moves)| {
            let amounts =
                moves.iter().map(|(id, movement)| sign * movement.amount.at(grid.operations[*id].size.max));
            let (most, moved) = (amounts.fold(0.0, f64::max), self.moved(moves.into_iter()));
            let labels = [&grid.stores[store].label, &grid.equipment[unit].label];
            let [flag, series] = families.map(|family| self.model.series(family, &labels, span));
            let flag = self.model.timeline(flag, Lagged::span_of(&moved), Domain::BINARY);
            for (t, flag) in flag.iter() {
                self.model.row(series.at(t)).lagged(&moved, t, sign).term(flag, -most).at_most(0.0);
            }
            (unit, flag)
        });
        flags.collect()
    }
}
