//! What holds between two occurrences of a maintenance: the time since the last, and one group.
//!
//! ```text
//! every T:    finish[k] - opens[k] <= T * happens[k-1],   or after a stop:  used[k] = 1  =>  finish[k] <= since[p] + T
//! separates:  visits[n,k] <= sum of group[g,p] over the groups that hold n,    sum of group[g,p] <= 1
//! ```

use super::build::Builder;
use super::columns::{Block, Columns};
use super::dividers::DividerId;
use super::rows::{Rows, at_most, equal, scaled, sum};
use crate::milp::model::{Col, Domain, Label, Linear};
use crate::plant::{GroupId, MaintenanceId, Timing, UnitId};

/// From one possible occurrence to the next. If that one does not happen, the period before goes on.
struct Period {
    label: Label,
    opener: Option<DividerId>,
    /// Unit and position.
    blocks: Vec<(UnitId, usize)>,
}

impl Builder<'_> {
    pub(super) fn periods(&mut self, columns: &Columns) {
        for (id, maintenance) in self.layout.plant.maintenance.iter() {
            let periods = self.periods_of(id);
            if let Timing::Every(every) = maintenance.timing {
                self.recurrence(id, every.hours(), &periods, columns);
            }
            if !maintenance.separates.is_empty() {
                self.separation(id, &periods, columns);
            }
        }
    }

    fn periods_of(&self, id: MaintenanceId) -> Vec<Period> {
        let (layout, mut periods) = (&self.layout, Vec::<Period>::new());
        let maintenance = &layout.plant.maintenance[id];
        for &unit in &maintenance.units {
            let mut at = 0;
            for position in 0..=layout.lines[unit].dividers.len() {
                let opener =
                    self.opener((unit, position)).filter(|own| layout.dividers[*own].maintenance == id);
                at += usize::from(opener.is_some());
                if at == periods.len() {
                    let label = Label::of(&maintenance.name).dot(&Label::number(at as i64));
                    periods.push(Period { label, opener, blocks: Vec::new() });
                }
                periods[at].blocks.push((unit, position));
            }
        }
        periods
    }

    fn opener(&self, (unit, position): (UnitId, usize)) -> Option<DividerId> {
        self.layout.lines[unit].dividers[..position].last().copied()
    }

    /// How many of the periods, from the first, may last until a block that some other maintenance opens.
    fn interrupted(&self, periods: &[Period]) -> usize {
        let resumes =
            |period: &Period| period.blocks.iter().any(|block| self.opener(*block) != period.opener);
        periods.iter().rposition(resumes).map_or(0, |last| last + 1)
    }

    fn recurrence(&mut self, id: MaintenanceId, every: f64, periods: &[Period], columns: &Columns) {
        let (horizon, interrupted) = (self.within_horizon(), self.interrupted(periods));
        let (wash, mut since) =
            (&self.layout.plant.maintenance[id], Linear::constant(self.layout.past.since(id)));
        for (at, period) in periods.iter().enumerate() {
            let happens = period.opener.map_or(1.0.into(), |id| columns.happens[id].clone());
            if let Some(id) = period.opener.filter(|_| at < interrupted) {
                let rows = &mut Rows::new(&mut self.model, &self.options, &[&period.label], wash.span);
                let now = rows.column("since", horizon);
                let before = std::mem::replace(&mut since, now.into());
                let end = Linear::from(columns.starts[id]).plus_scaled(&happens, wash.duration.hours());
                rows.row("since_wash", at_most(now, end));
                rows.implies("since_earlier", happens.complement(), vec![at_most(now, before)]);
            }
            for &(unit, position) in &period.blocks {
                let (block, fresh) =
                    (&columns.blocks[unit][position], self.opener((unit, position)) == period.opener);
                let label = self.layout.lines[unit].block_label(position);
                let rows = &mut Rows::new(&mut self.model, &self.options, &[&label], wash.span);
                let length = block.finish.clone().plus_scaled(&block.opens, -1.0);
                if period.opener.is_none() && self.layout.plant.frozen.is_some() {
                    let left = (since.constant + every - self.layout.past.lines[unit].opens).max(0.0);
                    rows.row("every", at_most(length, scaled(block.path.used.clone(), left)));
                } else if fresh {
                    rows.row("every", at_most(length, scaled(happens.clone(), every)));
                    continue;
                } else {
                    rows.row("every", at_most(length, scaled(block.path.used.clone(), every)));
                }
                let due = at_most(block.finish.clone(), sum([since.clone(), every.into()]));
                rows.implies("overdue", block.path.used.clone(), vec![due]);
            }
        }
    }

    fn separation(&mut self, id: MaintenanceId, periods: &[Period], columns: &Columns) {
        let (interrupted, optimized) = (self.interrupted(periods), self.optimized());
        let Builder { layout, options, model } = self;
        let wash = &layout.plant.maintenance[id];
        let mut groups: Vec<(GroupId, Label)> =
            wash.separates.iter().map(|id| (*id, Label::of(&layout.plant.groups[*id].name))).collect();
        groups.sort();
        let mut before: Vec<Col> = Vec::new();
        for (at, period) in periods.iter().enumerate() {
            let rows = &mut Rows::new(model, options, &[&period.label], wash.span);
            let chosen: Vec<Col> = groups
                .iter()
                .map(|(group, label)| {
                    let allowed = at > 0 || layout.past.allows(layout.plant, id, *group);
                    rows.and(label).column("group", Domain::whole(allowed.into()))
                })
                .collect();
            let happens = period.opener.map_or(1.0.into(), |id| columns.happens[id].clone());
            rows.row(
                "one_group",
                equal(sum(chosen.clone()), if at < interrupted { 1.0.into() } else { happens.clone() }),
            );
            for (((_, label), now), before) in
                groups.iter().zip(&chosen).zip(before).filter(|_| at < interrupted)
            {
                rows.and(label).row("same_group", at_most(*now, happens.clone().plus(before, 1.0)));
            }
            for &(unit, position) in &period.blocks {
                let (line, block): (_, &Block) = (&layout.lines[unit], &columns.blocks[unit][position]);
                let label = line.block_label(position);
                let (rows, mut own_work) = (&mut rows.and(&label), vec![Linear::default(); groups.len()]);
                for ((node, visits), work) in line.nodes.iter().zip(&block.visits).zip(&block.work) {
                    let Some((family, visits)) = node.family.zip(*visits) else { continue };
                    let holds = |at: &usize| layout.plant.groups[groups[*at].0].families.contains(&family);
                    let holding: Vec<usize> = (0..groups.len()).filter(holds).collect();
                    if !holding.is_empty() && holding.len() < groups.len() {
                        rows.and(&node.label)
                            .row("in_group", at_most(visits, sum(holding.iter().map(|at| chosen[*at]))));
                    }
                    if let [only] = holding[..] {
                        own_work[only].add_scaled(work, 1.0);
                    }
                }
                // The relaxation then needs as many blocks of a group as the work of its own families fills.
                if let (Timing::Every(every), true) = (wash.timing, optimized) {
                    for (((_, label), chosen), work) in groups.iter().zip(&chosen).zip(own_work) {
                        rows.and(label).row("group_work", at_most(work, scaled(*chosen, every.hours())));
                    }
                }
            }
            before = chosen;
        }
    }
}
