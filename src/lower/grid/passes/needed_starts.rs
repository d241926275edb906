//! Gives each operation only the starts that it needs (Velez and Maravelias 2013, 2015).
//!
//! Wherever a schedule relies on one event coming no later than another, the pass sees to it that
//!
//! ```text
//! starts[a] + lag of the first event  is a subset of  starts[b] + lag of the second
//! ```
//!
//! These pairs are the end and the start of two uses of a unit or a resource, a gift to a store and a take from it, and
//! the reverse where the store has a limit. Stated times count as first events. Now move each operation of a schedule back
//! to the last of its own starts. No pair changes its order, so the schedule stays valid, and as nothing is later than it
//! was, it is no worse. That last step fails where being early can cost, and the pass then does nothing.

use crate::base::Table;
use crate::lower::grid::{Grid, OperationId};
use crate::lower::{Feature, Options, Pass};

pub const NEEDED_STARTS: Pass = Pass {
    name: "needed-starts",
    summary: "each task, unit and material keeps only the time points that some best schedule needs",
    in_o1: true,
};

/// Those with which it never hurts to be early, and which tie no other events together.
const REGULAR: &[Feature] = &[
    Feature::Tasks,
    Feature::Materials,
    Feature::Offsets,
    Feature::VariableDurations,
    Feature::ChosenFractions,
    Feature::TaskWindows,
    Feature::Resources,
    Feature::PartialUses,
    Feature::ChangeoverCrews,
    Feature::Jobs,
    Feature::OptionalLots,
    Feature::Tardiness,
    Feature::FlowTime,
    Feature::ChangeoverTime,
    Feature::Changeovers,
    Feature::CleaningTasks,
    Feature::Maintenance,
    Feature::BatchRules,
    Feature::AmountRules,
    Feature::ClosedHours,
    Feature::SoftOrders,
    Feature::Pins,
];

/// Unless the pass is asked for by name, a model that would lose less stays uniform, and so easier to read.
const LEAST_SHARE: f64 = 0.25;
const LEAST_STARTS: f64 = 30.0;
/// So many time points mostly show that a long model would lose too little.
const FIRST_POINTS: usize = 256;

/// Events that other events may have to wait for.
#[derive(Default)]
struct Cause {
    stated: Vec<i64>,
    /// Each with the steps since the start of its operation.
    first: Vec<(OperationId, i64)>,
    second: Vec<(OperationId, i64)>,
}

impl Grid<'_> {
    /// Says whether it has barred any.
    pub(in crate::lower::grid) fn keep_needed_starts(&mut self, options: &Options) -> bool {
        if !options.runs(&NEEDED_STARTS)
            || Feature::used_by(self.plant).iter().any(|(used, _)| !REGULAR.contains(used))
        {
            return false;
        }
        let open = self.operations.map(|_, operation| operation.open_starts(self.clock.last));
        let count =
            |starts: &Table<_, Vec<bool>>| starts.values().flatten().filter(|start| **start).count() as f64;
        let is_named = options.passes.contains_key(NEEDED_STARTS.name);
        let all = count(&open);
        let most = all - if is_named { 1.0 } else { LEAST_STARTS.max(LEAST_SHARE * all) };
        if self.clock.last as usize >= FIRST_POINTS && count(&self.surely_needed(&open)) > most {
            return false;
        }
        let needed = self.needed(&open, self.clock.last as usize + 1);
        if count(&needed) > most {
            return false;
        }
        for id in self.operations.ids() {
            let is_spare = |t: &i64| open[id][*t as usize] && !needed[id][*t as usize];
            self.operations[id].spare = (0..=self.clock.last).filter(is_spare).collect();
        }
        true
    }

    /// A part of them, at little cost: those of the first points, and each start at which the same operation ends.
    fn surely_needed(&self, open: &Table<OperationId, Vec<bool>>) -> Table<OperationId, Vec<bool>> {
        let mut needed = self.needed(open, FIRST_POINTS);
        for &id in self.equipment.values().flat_map(|equipment| &equipment.operations) {
            let (needed, open, length) = (&mut needed[id], &open[id], self.operations[id].length as usize);
            needed.resize(open.len(), false);
            (length..open.len()).for_each(|t| needed[t] |= open[t] & needed[t - length]);
        }
        needed
    }

    /// As far as the first `points` show.
    fn needed(&self, open: &Table<OperationId, Vec<bool>>, points: usize) -> Table<OperationId, Vec<bool>> {
        let causes = self.causes();
        let (mut needed, mut reached) =
            (open.map(|_, _| vec![false; points]), vec![vec![false; points]; causes.len()]);
        let (mut effects, mut waiting) = (open.map(|_, _| Vec::new()), Vec::new());
        for (index, cause) in causes.iter().enumerate() {
            cause.first.iter().for_each(|&(id, lag)| effects[id].push((index, lag)));
            waiting.extend(
                cause.stated.iter().flat_map(|t| cause.second.iter().map(move |&(id, lag)| (id, t - lag))),
            );
        }
        for (id, open) in open.iter() {
            waiting.extend(
                (0..points).filter(|t| open[*t] && (*t == 0 || !open[t - 1])).map(|t| (id, t as i64)),
            );
        }
        let is_new = |flags: &mut [bool], t: i64| {
            usize::try_from(t)
                .ok()
                .and_then(|t| flags.get_mut(t))
                .is_some_and(|flag| !std::mem::replace(flag, true))
        };
        while let Some((id, t)) = waiting.pop() {
            if t >= 0 && open[id].get(t as usize) == Some(&true) && is_new(&mut needed[id], t) {
                for &(cause, lag) in
                    effects[id].iter().filter(|(cause, lag)| is_new(&mut reached[*cause], t + lag))
                {
                    waiting.extend(causes[cause].second.iter().map(|&(other, own)| (other, t + lag - own)));
                }
            }
        }
        needed
    }

    fn causes(&self) -> Vec<Cause> {
        let mut causes = Vec::new();
        for (id, equipment) in self.equipment.iter() {
            // Where changeovers have no operations, a batch follows the one before at a distance.
            let spaced = self.spacings.iter().filter(|spacing| spacing.sequence.equipment == id);
            let works = spaced
                .flat_map(|spacing| &spacing.sequence.transitions)
                .flat_map(|transition| &transition.cleaners);
            let gaps = std::collections::BTreeSet::from_iter(
                works.map(|work| self.operations[*work].length).chain([0]),
            );
            let ends = equipment
                .operations
                .iter()
                .flat_map(|&id| gaps.iter().map(move |gap| (id, self.operations[id].length + gap)));
            causes.push(Cause {
                first: ends.collect(),
                second: equipment.operations.iter().map(|id| (*id, 0)).collect(),
                ..Cause::default()
            });
        }
        for (id, users) in self.limited_resources() {
            let spells =
                || users.iter().flat_map(|(id, usage)| usage.spells.iter().map(|spell| (*id, *spell)));
            let changes = self.plant.resources[id]
                .capacity
                .pieces()
                .iter()
                .map(|(time, _)| self.points.window(*time).late);
            causes.push(Cause {
                stated: changes.collect(),
                first: spells().map(|(id, (_, to))| (id, to)).collect(),
                second: spells().map(|(id, (from, _))| (id, from)).collect(),
            });
        }
        for (id, store) in self.stores.iter() {
            for frees_room in
                [false, true].into_iter().filter(|frees_room| !frees_room || store.capacity.is_finite())
            {
                let side = |is_first: bool| {
                    let moves = self
                        .moves_of(id)
                        .filter(|(_, movement)| (movement.is_outflow() == frees_room) == is_first);
                    moves.map(|(id, movement)| (id, movement.when.booked(!is_first))).collect()
                };
                let shipped = store.shipments.iter().filter(|(_, amount)| (*amount < 0.0) == frees_room);
                let mut stated = Vec::from_iter(shipped.map(|(when, _)| when.late));
                for order in self
                    .plant
                    .soft_orders
                    .iter()
                    .filter(|order| frees_room && self.material_stores[order.material] == Some(id))
                {
                    let due = self.points.window(order.due);
                    stated.extend(
                        due.early..=if order.late_cost.is_some() { self.clock.last } else { due.late },
                    );
                }
                causes.push(Cause { stated, first: side(true), second: side(false) });
            }
        }
        causes
    }
}
