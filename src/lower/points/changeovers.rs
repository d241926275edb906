//! Changeovers, as one unit of flow through the states of a unit: it last ran a, or it is ready for c.
//!
//! ```text
//! ran[a,n]   = ran[a,n-1] + starts of a at n-1 - sum of change[a,c,n] - reset[a,n]
//! ready[c,n] = ready[c,n-1] + sum of change[a,c,n] - starts of c at n
//! idle[n] + hours of the changes at n <= idle[n-1] + slack[n-1],   a start at n => idle[n] = 0
//! owed[c,n] >= owed[c,n-1] + N dilute[a,c,n] - starts of c at n,   owed[c,n] <= (N-1) c runs after n
//! ```
//!
//! A change ends on a point. It draws on the time for which the unit has been idle without a break, so it is in one
//! piece. A unit stays ready only where maintenance or cleaning can come between the change and the batch.

use super::{Builder, Fit, Operation, Role, at, total};
use crate::base::{Diagnostic, Span};
use crate::lower::ledger::{Account, Ledger};
use crate::lower::{labels, rules};
use crate::milp::model::{Constraint, Domain, Label, Lagged, Relation, Timeline};
use crate::plant::{Product, TaskId, UnitId, Work};

const READY: Ledger = Ledger { level: "ready", balance: "ready_flow" };

/// A way from the last product, if there is one, to the next.
struct Change {
    from: Option<Product>,
    to: Product,
    way: Way,
    chosen: Timeline,
}

#[derive(Clone, Copy, PartialEq)]
enum Way {
    Timed { hours: f64, cost: f64 },
    Cleaning(TaskId),
    Dilution(u32),
}

/// The unit whose rows are being written.
struct ChangeoverUnit {
    unit: UnitId,
    label: Label,
    span: Span,
    products: Vec<Product>,
    /// What it may have run last.
    states: Vec<Option<Product>>,
    /// The starts of the maintenance that resets it.
    resets: Vec<Lagged>,
    /// Whether something may lie between a changeover and its batch.
    interrupted: bool,
}

impl Builder<'_, '_> {
    pub(super) fn changeovers(&mut self) -> Result<(), Diagnostic> {
        for (unit, _) in self.network.plant.units.iter().filter(|(_, unit)| !unit.changeovers.is_empty()) {
            let line = self.line(unit);
            let changes = self.changes(&line)?;
            self.states(&line, &changes);
            self.idle_time(&line, &changes);
            self.cleanings(&line, &changes);
            if self.optimized() {
                self.family_entries(&line, &changes);
            }
            line.products.iter().for_each(|product| self.dilution(&line, *product, &changes));
        }
        Ok(())
    }

    fn line(&self, unit: UnitId) -> ChangeoverUnit {
        let (plant, on) = (self.network.plant, self.network.on(unit));
        let resetting = |op: &Operation| matches!(op.role, Role::Maintenance(id) if plant.maintenance[id].resets_changeover);
        let mut products: Vec<Product> = on.clone().filter_map(|(_, op)| self.product(op)).collect();
        products.sort();
        products.dedup();
        let resets = self.starts(on.clone().filter(|(_, op)| resetting(op)).map(|(id, _)| id));
        let opening = plant.units[unit].last_ran.map(|last| last.value);
        let mut states: Vec<_> = products
            .iter()
            .copied()
            .map(Some)
            .chain([opening])
            .chain((!resets.is_empty()).then_some(None))
            .collect();
        states.sort();
        states.dedup();
        let interrupted = on.clone().any(|(_, op)| self.product(op).is_none() && !resetting(op));
        ChangeoverUnit {
            unit,
            label: labels::unit(plant, unit),
            span: plant.units[unit].span,
            products,
            states,
            resets,
            interrupted,
        }
    }

    fn product(&self, operation: &Operation) -> Option<Product> {
        let plant = self.network.plant;
        operation.runs().filter(|task| !plant.tasks[*task].cleaning).map(|task| plant.product(task))
    }

    fn starts_on(&self, line: &ChangeoverUnit, test: impl Fn(&Operation) -> bool) -> Vec<Lagged> {
        self.starts(self.network.on(line.unit).filter(|(_, op)| test(op)).map(|(id, _)| id))
    }

    fn state_label(&self, state: Option<Product>) -> Label {
        state.map_or(Label::of("product").of_kind("no"), |product| {
            labels::product(self.network.plant, product)
        })
    }

    fn changes(&mut self, line: &ChangeoverUnit) -> Result<Vec<Change>, Diagnostic> {
        let (plant, mut changes) = (self.network.plant, Vec::new());
        let opening = plant.units[line.unit].last_ran.map(|last| last.value);
        for (&from, &to) in line.states.iter().flat_map(|from| line.products.iter().map(move |to| (from, to)))
        {
            if from == Some(to) && from != opening && self.optimized() && self.runs_at_most_once(to) {
                continue;
            }
            let rule = from.map_or(Ok(None), |from| rules::changeover(plant, line.unit, from, to))?;
            let work = match rule.map(|rule| rule.work) {
                None => Some(Way::Timed { hours: 0.0, cost: 0.0 }),
                Some(Work::Timed { time, cost }) => Some(Way::Timed { hours: time.hours(), cost }),
                Some(Work::Task(task)) => Some(Way::Cleaning(task)),
                Some(Work::Forbidden) => None,
            };
            for way in work.into_iter().chain(rule.and_then(|rule| rule.dilution).map(Way::Dilution)) {
                // The starts decide the rest, but a change must not be split between two ways or two idle times.
                let (family, whole) = match way {
                    Way::Timed { hours, .. } => ("change", hours > 0.0 && line.interrupted),
                    Way::Cleaning(_) => ("change", false),
                    Way::Dilution(_) => ("dilute", true),
                };
                let labels = [&self.state_label(from), &labels::product(plant, to), &line.label];
                let series = self.model.series(family, &labels, rule.map_or(line.span, |rule| rule.span));
                let chosen = self.model.timeline(
                    series,
                    0..=self.last - 1,
                    if whole { Domain::BINARY } else { Domain::FRACTION },
                );
                changes.push(Change { from, to, way, chosen });
            }
        }
        Ok(changes)
    }

    fn states(&mut self, line: &ChangeoverUnit, changes: &[Change]) {
        let opening = self.network.plant.units[line.unit].last_ran.map(|last| last.value);
        let (periods, mut resets) = (0..=self.last - 1, Vec::new());
        // `None` comes last, when all the resets into it exist.
        for &state in line.states.iter().rev() {
            let labels = vec![self.state_label(state), line.label.clone()];
            let mut flow: Vec<Lagged> =
                changes.iter().filter(|c| c.from == state).map(|c| c.chosen.lagged(0, -1.0)).collect();
            if state.is_none() {
                flow.extend(resets.iter().map(|reset| Lagged { lag: 1, ..*reset }));
            } else {
                flow.extend(
                    self.starts_on(line, |op| self.product(op) == state)
                        .into_iter()
                        .map(|start| Lagged { lag: start.lag + 1, ..start }),
                );
            }
            if state.is_some() && !line.resets.is_empty() {
                let series = self.model.series("reset", &[&labels[0], &line.label], line.span);
                let reset = self.model.timeline(series, periods.clone(), Domain::FRACTION);
                flow.push(reset.lagged(0, -1.0));
                resets.push(reset.lagged(0, 1.0));
            }
            let external = vec![(0, f64::from(state == opening))];
            Account { labels, span: line.span, level: Domain::FRACTION, changes: flow, external }.balance(
                &mut self.model,
                Ledger::STATE,
                self.last - 1,
            );
        }
        let series = self.model.series("resets", &[&line.label], line.span);
        for n in periods.filter(|_| !resets.is_empty()) {
            self.model.row(series.at(n)).lagged(&resets, n, 1.0).lagged(&line.resets, n, -1.0).at_most(0.0);
        }
        for &product in &line.products {
            let starts = self.starts_on(line, |op| self.product(op) == Some(product));
            let mut flow: Vec<Lagged> =
                starts.into_iter().map(|start| Lagged { coefficient: -1.0, ..start }).collect();
            flow.extend(changes.iter().filter(|c| c.to == product).map(|c| c.chosen.lagged(0, 1.0)));
            let (labels, level) = (
                vec![self.state_label(Some(product)), line.label.clone()],
                Domain::between(0.0, f64::from(line.interrupted)),
            );
            Account { labels, span: line.span, level, changes: flow, external: Vec::new() }.balance(
                &mut self.model,
                READY,
                self.last - 1,
            );
        }
    }

    fn runs_at_most_once(&self, product: Product) -> bool {
        matches!(product, Product::Task(task) if self.network.plant.tasks[task].count.max.is_some_and(|most| most <= 1))
    }

    /// A family that runs is entered from outside. Without this, a fraction of the flow circles within each for free.
    fn family_entries(&mut self, line: &ChangeoverUnit, changes: &[Change]) {
        let plant = self.network.plant;
        let family = |state: Option<Product>| plant.family(state?);
        let opening = family(plant.units[line.unit].last_ran.map(|last| last.value));
        for &product in &line.products {
            let own = plant.family(product);
            if own.is_none() || own == opening || !self.runs_at_most_once(product) {
                continue;
            }
            let entries = changes.iter().filter(|c| plant.family(c.to) == own && family(c.from) != own);
            let runs = total(&self.starts_on(line, |op| self.product(op) == Some(product)));
            let series =
                self.model.series("entered", &[&labels::product(plant, product), &line.label], line.span);
            self.model
                .row(series)
                .terms(entries.flat_map(|c| c.chosen.columns()), 1.0)
                .linear(&runs, -1.0)
                .at_least(0.0);
        }
    }

    fn idle_time(&mut self, line: &ChangeoverUnit, changes: &[Change]) {
        let mut taken = Vec::new();
        for change in changes {
            let Way::Timed { hours, cost } = change.way else { continue };
            self.changeover_cost.add_scaled(&total(&[change.chosen.lagged(0, 1.0)]), cost);
            taken.extend((hours > 0.0).then(|| change.chosen.lagged(0, hours)));
        }
        let Some(longest) = taken.iter().map(|term| term.coefficient).reduce(f64::max) else { return };
        let slack = self.clock(line.unit);
        let [idle, idles] =
            ["idle", "idle_time"].map(|family| self.model.series(family, &[&line.label], line.span));
        let idle = self.model.timeline(idle, 1..=self.last - 2, Domain::between(0.0, longest));
        let starts = self.starts_on(line, |_| true);
        let blocked =
            self.on_unit(line.unit, |_, fit| matches!(fit, Fit::Blocking | Fit::Waiting)).running().count;
        let unblocked = self.model.series("not_blocked", &[&line.label], line.span);
        for n in 0..self.last {
            let drawn = at(&taken, n).plus(idle.at(n), 1.0);
            self.model
                .row(idles.at(n))
                .linear(&drawn, 1.0)
                .term(idle.at(n - 1), -1.0)
                .term(slack.at(n - 1), -1.0)
                .at_most(0.0);
            // The slack of a phase that blocks its unit is not idle time.
            if !at(&blocked, n - 1).terms.is_empty() {
                self.model
                    .row(unblocked.at(n))
                    .linear(&drawn, 1.0)
                    .lagged(&blocked, n - 1, longest)
                    .at_most(longest);
            }
            let broken =
                idle.at(n).map(|idle| (at(&starts, n), vec![Constraint::new(idle, Relation::AtMost, 0.0)]));
            self.cases("idle_ends", &[&line.label], n, line.span, broken);
        }
        self.changeover_hours[line.unit] = taken;
    }

    fn cleanings(&mut self, line: &ChangeoverUnit, changes: &[Change]) {
        let plant = self.network.plant;
        for (task, _) in plant.tasks.iter().filter(|(_, task)| task.cleaning) {
            let needed: Vec<Lagged> = changes
                .iter()
                .filter(|c| c.way == Way::Cleaning(task))
                .map(|c| c.chosen.lagged(0, 1.0))
                .collect();
            let starts = self.starts_on(line, |op| op.runs() == Some(task));
            let series = self.model.series("cleaning", &[&labels::task(plant, task), &line.label], line.span);
            for n in (0..self.last).filter(|_| !needed.is_empty()) {
                self.model.row(series.at(n)).lagged(&needed, n, 1.0).lagged(&starts, n, -1.0).at_most(0.0);
            }
        }
    }

    fn dilution(&mut self, line: &ChangeoverUnit, product: Product, changes: &[Change]) {
        let promise = |change: &Change| match change.way {
            Way::Dilution(count) if change.to == product => Some(change.chosen.lagged(0, count.into())),
            _ => None,
        };
        let promised: Vec<Lagged> = changes.iter().filter_map(promise).collect();
        let Some(most) = promised.iter().map(|term| term.coefficient - 1.0).reduce(f64::max) else { return };
        let labels = [&self.state_label(Some(product)), &line.label];
        let [owed, owes, unbroken] =
            ["owed", "owes", "back_to_back"].map(|family| self.model.series(family, &labels, line.span));
        let owed = self.model.timeline(owed, 0..=self.last - 2, Domain::between(0.0, most));
        let starts = self.starts_on(line, |op| self.product(op) == Some(product));
        let running = self.on_unit(line.unit, |op, _| self.product(op) == Some(product)).running().count;
        for n in 0..self.last {
            let rise = self.model.row(owes.at(n)).term(owed.at(n), 1.0).term(owed.at(n - 1), -1.0);
            rise.lagged(&promised, n, -1.0).lagged(&starts, n, 1.0).at_least(0.0);
        }
        for (n, owed) in owed.iter() {
            self.model.row(unbroken.at(n)).term(owed, 1.0).lagged(&running, n, -most).at_most(0.0);
        }
    }
}
