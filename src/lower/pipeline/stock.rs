//! The tanks, and the times at which orders leave and deliveries arrive.
//!
//! ```text
//! event     each falls on one boundary of slots, or after the last
//! level     level[i,k] = level[i,k-1] + the events at that boundary + taken - injected,   within the tank
//! after     level[i,k] + the events at its end,   within the tank too
//! ```

use super::build::{Builder, at_most, equal, sum_of};
use super::columns::Event;
use crate::milp::model::{Domain, Label, Linear};

impl Builder<'_> {
    pub fn stock(&mut self) -> Vec<Event> {
        let (plant, line, changes, last) =
            (self.plant, self.line, self.plant.stock_changes(), self.slots.len());
        let events = Vec::from_iter(
            (1..).zip(&changes).map(|(number, (time, _))| self.event(&Label::number(number), *time)),
        );
        for (position, terminal) in line.terminals.iter().enumerate() {
            for (fluid, id) in terminal
                .tanks
                .iter()
                .filter_map(|(fluid, tank)| Some((fluid, (*tank)?)))
                .filter(|(_, id)| !plant.materials[*id].bought)
            {
                let (tank, label) = (&plant.materials[id], Label::of(&plant.materials[id].name));
                let all: f64 = changes.iter().map(|(_, change)| change[id].abs()).sum();
                let most = tank.initial
                    + all
                    + line.segments[position.saturating_sub(1)].rate.max * plant.horizon.value.hours();
                let (within, mut level) = (
                    Domain::between(tank.minimum, tank.storage.capacity().min(most).max(tank.minimum)),
                    Linear::constant(tank.initial),
                );
                for boundary in 0..last {
                    events
                        .iter()
                        .zip(&changes)
                        .for_each(|((_, falls), (_, change))| level.add(falls[boundary], change[id]));
                    let [opening, closing] =
                        ["opening", "level"].map(|family| self.column(family, &[&label], boundary, within));
                    let (taken, injected) = (
                        self.slots[boundary].taken[position][fluid],
                        self.slots[boundary].injected[position][fluid],
                    );
                    self.state("opens", &[&label], boundary, tank.span, equal(opening, level));
                    self.state(
                        "balance",
                        &[&label],
                        boundary,
                        tank.span,
                        equal(closing, Linear::from(opening).plus(taken, 1.0).plus(injected, -1.0)),
                    );
                    level = closing.into();
                }
                // After the last run, the events that are left come one by one.
                for (number, ((_, falls), (_, change))) in
                    events.iter().zip(&changes).enumerate().filter(|(_, (_, (_, change)))| change[id] != 0.0)
                {
                    level.add(falls[last], change[id]);
                    let after = self.column("after", &[&label], number, within);
                    self.state("after_the_runs", &[&label], number, tank.span, equal(after, level.clone()));
                }
            }
        }
        events
    }

    fn event(&mut self, label: &Label, time: crate::base::Time) -> Event {
        let (last, hours) = (self.slots.len(), time.hours());
        let falls = Vec::from_iter((0..=last).map(|boundary| {
            let is_possible = if time.is_zero() {
                boundary == 0
            } else {
                boundary == last || (boundary > 0 && time < self.plant.horizon.value)
            };
            let falls = self.column("falls", &[label], boundary, Domain::whole(f64::from(is_possible)));
            if is_possible && boundary > 0 {
                self.implies(
                    "event",
                    &[label],
                    boundary,
                    falls,
                    vec![if boundary < last { equal } else { at_most }(self.start(boundary), hours)],
                );
            }
            falls
        }));
        self.state("one_boundary", &[label], last, self.line.span, equal(sum_of(&falls), 1.0));
        (hours, falls)
    }
}
