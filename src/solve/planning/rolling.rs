//! A large plan, a few periods at a time: relax-and-fix for a first plan, fix-and-optimise for better ones, and a bound
//! from the model with no order in it.
//!
//! Every step solves the same model with other domains. A period is first *chosen*, which settles what runs, and then
//! *ordered*. Until the end a step may fall short of demand, at a penalty, so that none is a dead end.

use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::Arc;

use super::share;
use crate::base::{Diagnostic, number};
use crate::lower::planning::{Stage, Staged};
use crate::milp::model::{Col, Domain, Model, Values};
use crate::schedule::Status;
use crate::solve::solver::Manner;
use crate::solve::{Answer, Limits, Progress, Request, Search, Watch};

/// A step that has failed in its share of the time gets this many times as much.
const PATIENCE: f64 = 2.0;
/// The gap at which a step of the first pass is content. Improving comes later.
const FIRST_GAP: f64 = 2e-3;

const STEP_GAP: f64 = 5e-4;
/// The most of the time that is left which one step of a sweep may take.
const ONE_STEP: f64 = 0.05;
/// The same for a step that removes a shortfall, and the most periods that it may change.
const REPAIR_STEP: f64 = 0.3;
const WIDEST_REPAIR: usize = 4;
/// A sweep that gains this part of the objective has changed enough for the narrow windows to be tried again.
const WORTH_A_SWEEP: f64 = 2e-3;
/// So many later periods can answer a step of the first pass. Each more makes its relaxation much slower.
const LOOK_AHEAD: usize = 2;
/// A task that runs by more than this in a loose solution is first tried as running.
const LIKELY: f64 = 0.4;

/// How much of a period a step decides.
#[derive(Clone, Copy)]
pub enum Grain<'v> {
    /// Nothing in whole numbers.
    Loose,
    /// Only amounts and overtime, with the rest as in a loose solution.
    Held(&'v Values),
    /// What runs, with each changeover at its least.
    Chosen,
    /// The order too, of no more than was chosen.
    Ordered(&'v Values),
    Exact,
    Fixed(&'v Values),
}

/// The model with each period at a grain.
pub fn at_grain<'v>(staged: &Staged, grain: impl Fn(usize) -> Grain<'v>, may_fall_short: bool) -> Model {
    let mut model = staged.lowered.model.clone();
    for (position, Stage { choices, counts, order, costly_arcs, stand_ins, resumes, short, .. }) in
        staged.stages.iter().enumerate()
    {
        let mut set = |lists: &[&Vec<Col>], change: &dyn Fn(Col, Domain) -> Domain| {
            for &column in lists.iter().copied().flatten() {
                model.columns[column].domain = change(column, model.columns[column].domain);
            }
        };
        let (fractional, zero) =
            (|_, domain| Domain { integer: false, ..domain }, |_, _| Domain::between(0.0, 0.0));
        match grain(position) {
            Grain::Loose => set(&[choices, counts, order], &fractional),
            Grain::Held(values) => {
                set(&[counts, order], &fractional);
                // An order that is held could not follow a period that now ends otherwise.
                let held: &[_] = if *resumes { &[choices] } else { &[choices, order, stand_ins] };
                set(held, &|column, _| Domain::between(values[column], values[column]));
            }
            Grain::Chosen => set(&[order], &fractional),
            Grain::Ordered(values) => set(&[choices], &|column, _| Domain::whole(values[column].round())),
            Grain::Exact => {}
            Grain::Fixed(values) => {
                set(&[choices, counts, order], &|column, _| {
                    Domain::between(values[column].round(), values[column].round())
                });
            }
        }
        set(
            &[if matches!(grain(position), Grain::Loose | Grain::Held(_) | Grain::Chosen) {
                costly_arcs
            } else {
                stand_ins
            }],
            &zero,
        );
        if !may_fall_short {
            set(&[&short.iter().map(|(_, column)| *column).collect()], &zero);
        }
    }
    model
}

struct Rolling<'a> {
    staged: &'a Staged<'a>,
    search: Search<'a>,
    /// The objectives of its steps are not those of plans, so they report no progress.
    quiet: Watch,
    best: Option<Values>,
    bound: Option<f64>,
    is_impossible: bool,
}

pub fn search(staged: &Staged, search: Search<'_>) -> Result<Answer, Diagnostic> {
    let quiet = Watch { stop: Arc::clone(&search.watch.stop), on_progress: None };
    let mut rolling = Rolling { staged, search, quiet, best: None, bound: None, is_impossible: false };
    if let Some(loose) = rolling.relax(Grain::Loose, 1.0)? {
        rolling.first_pass(loose)?;
        rolling.repair()?;
    }
    for (widest, part) in [(2, 0.15), (4, 0.5)] {
        rolling.improve(widest)?;
        let chosen = rolling.relax(Grain::Chosen, part)?;
        rolling.order(0..staged.stages.len(), chosen, part)?;
    }
    let exact = rolling.relax(Grain::Exact, 1.0)?;
    rolling.offer(exact);
    rolling.answer()
}

impl Rolling<'_> {
    fn is_done(&self) -> bool {
        self.is_impossible || self.is_proven() || self.search.reason_to_stop().is_some()
    }

    fn value(&self, values: &Values) -> f64 {
        self.staged.lowered.model.objective_value(values)
    }

    /// By how much the first is better.
    fn gain(&self, first: f64, second: f64) -> f64 {
        if self.staged.lowered.model.maximize { first - second } else { second - first }
    }

    /// The position of the first period in which the best so far falls short of demand.
    fn first_short(&self) -> Option<usize> {
        self.short_in(self.best.as_ref()?)
    }

    fn short_in(&self, values: &Values) -> Option<usize> {
        self.staged
            .stages
            .iter()
            .position(|stage| stage.short.iter().any(|(_, column)| values[*column] > 1e-6))
    }

    fn plan(&self) -> Option<&Values> {
        self.best.as_ref().filter(|_| self.first_short().is_none())
    }

    fn is_proven(&self) -> bool {
        let gap = self.plan().zip(self.bound).and_then(|(plan, bound)| number::gap(self.value(plan), bound));
        gap.is_some_and(|gap| gap <= self.search.limits.gap + 1e-9)
    }

    fn improves(&self, values: &Values) -> bool {
        let value = self.value(values);
        self.best.as_ref().is_none_or(|best| self.gain(value, self.value(best)) > 1e-8 * value.abs())
    }

    fn offer(&mut self, values: Option<Values>) {
        // A plan is never given up for an attempt that falls short, whatever that earns.
        let keeps_to_demand = |values: &Values| self.plan().is_none() || self.short_in(values).is_none();
        if let Some(values) = values.filter(|values| self.improves(values) && keeps_to_demand(values)) {
            self.best = Some(values);
        }
    }

    fn run(&self, model: &Model, limits: Limits, start: &[(Col, f64)]) -> Result<Answer, Diagnostic> {
        let progress = Progress { incumbent: self.plan().map(|plan| self.value(plan)), bound: self.bound };
        self.search.watch.on_progress.iter().for_each(|report| report(progress));
        self.search.solver.solve(model, &Request { limits, watch: &self.quiet, start })
    }

    /// The limits of a step that gets a part of the time that is left.
    fn step(&self, part: f64) -> Limits {
        Limits { gap: STEP_GAP, manner: Manner::Hasty, ..share(self.search.limits, part) }
    }

    /// One step of the first pass. If it is cut off with no solution, or with one that falls shorter than what it began
    /// `from`, it gets more time and the `safer` start.
    fn insist(
        &self,
        model: &Model,
        (mut part, gap): (f64, f64),
        from: &Values,
        [mut start, safer]: [&[(Col, f64)]; 2],
    ) -> Result<Option<Values>, Diagnostic> {
        let short = |values: &Values| -> f64 {
            self.staged.stages.iter().flat_map(|stage| &stage.short).map(|(_, column)| values[*column]).sum()
        };
        let mut found = None;
        while !self.is_done() {
            let answer = self.run(model, Limits { gap, ..self.step(part.min(1.0)) }, start)?;
            let is_sound = |values: &Values| found.is_some() || short(values) <= short(from) + 1e-6;
            let is_settled = !matches!(answer.status, Status::Feasible | Status::Unknown)
                || answer.values.as_ref().is_some_and(is_sound);
            found = answer.values.or(found);
            if is_settled || part >= 1.0 {
                break;
            }
            (part, start) = (part * PATIENCE, safer);
        }
        Ok(found)
    }

    /// The values that some periods have in a solution, for a solver to complete.
    fn start(&self, periods: Range<usize>, values: Option<&Values>, with_order: bool) -> Vec<(Col, f64)> {
        let Some(values) = values else { return Vec::new() };
        let columns = self.staged.stages[periods].iter().flat_map(|stage| {
            stage.choices.iter().chain(&stage.counts).chain(stage.order.iter().filter(move |_| with_order))
        });
        columns.map(|column| (*column, values[*column].round())).collect()
    }

    /// Solves all periods at one grain, which bounds every plan.
    fn relax(&mut self, grain: Grain<'_>, part: f64) -> Result<Option<Values>, Diagnostic> {
        if self.is_done() {
            return Ok(None);
        }
        let manner = if matches!(grain, Grain::Loose) { Manner::Interior } else { Manner::Usual };
        let limits = Limits { manner, ..share(self.search.limits, part) };
        let start = self.start(0..self.staged.stages.len(), self.plan(), matches!(grain, Grain::Exact));
        let answer = self.run(&at_grain(self.staged, |_| grain, false), limits, &start)?;
        self.is_impossible = answer.status == Status::Infeasible && self.plan().is_none();
        let optimum = answer
            .values
            .as_ref()
            .filter(|_| answer.status == Status::Optimal)
            .map(|values| self.value(values));
        if let Some(bound) =
            answer.bound.or(optimum).filter(|new| self.bound.is_none_or(|old| self.gain(old, *new) > 0.0))
        {
            self.bound = Some(bound);
        }
        Ok(answer.values)
    }

    /// Period by period, from a loose solution.
    fn first_pass(&mut self, mut latest: Values) -> Result<(), Diagnostic> {
        let (staged, count) = (self.staged, self.staged.stages.len());
        let wanted =
            self.search.start.map_or(Ok(Vec::new()), |start| staged.lowered.decoder.encode(start))?;
        let wanted = BTreeMap::from_iter(wanted);
        let gap = FIRST_GAP.max(self.search.limits.gap / 4.0);
        for now in 0..count {
            let model = |grain: Grain<'_>, ahead: usize, latest: &Values| {
                let at = |position: usize| match position.checked_sub(now) {
                    None => Grain::Fixed(latest),
                    Some(0) => grain,
                    Some(later) if later <= ahead => Grain::Loose,
                    Some(_) => Grain::Held(latest),
                };
                at_grain(staged, at, true)
            };
            let (choosing, part) =
                (model(Grain::Chosen, LOOK_AHEAD, &latest), 1.2 / (count - now + 1) as f64);
            // With a solution to begin from, the solver is often content with its first relaxation.
            let rounded = |above: f64| -> Vec<(Col, f64)> {
                let value = |run: &Col| wanted.get(run).copied().unwrap_or(f64::from(latest[*run] > above));
                staged.stages[now].runs.iter().map(|run| (*run, value(run))).collect()
            };
            let starts = [&rounded(LIKELY)[..], &rounded(1e-6)];
            let Some(chosen) = self.insist(&choosing, (part, gap), &latest, starts)? else { return Ok(()) };
            let (ordering, start) =
                (model(Grain::Ordered(&chosen), 0, &chosen), self.start(now..now + 1, Some(&chosen), false));
            let Some(ordered) = self.insist(&ordering, (part / 2.0, STEP_GAP), &chosen, [&start, &[]])?
            else {
                return Ok(());
            };
            latest = ordered;
        }
        self.offer(Some(latest));
        Ok(())
    }

    /// A small shortfall costs less than the gap at which a step is content, so no penalty removes it. It is forbidden
    /// instead, one period after another, with as many periods before it chosen anew as that takes.
    fn repair(&mut self) -> Result<(), Diagnostic> {
        let mut width = 1;
        while let Some((short, best)) = self.first_short().zip(self.best.as_ref()) {
            if self.is_done() || width > (short + 1).min(WIDEST_REPAIR) {
                break;
            }
            let window = short + 1 - width..short + 1;
            let attempt = |grain: Grain<'_>, rest: &Values, start: &[(Col, f64)]| {
                let at = |position| if window.contains(&position) { grain } else { Grain::Fixed(rest) };
                let mut model = at_grain(self.staged, at, true);
                for (_, column) in self.staged.stages[..=short].iter().flat_map(|stage| &stage.short) {
                    model.columns[*column].domain = Domain::between(0.0, 0.0);
                }
                self.run(&model, Limits { gap: FIRST_GAP, ..self.step(REPAIR_STEP) }, start)
                    .map(|answer| answer.values)
            };
            let ordered = match attempt(Grain::Chosen, best, &[])? {
                Some(chosen) => attempt(
                    Grain::Ordered(&chosen),
                    &chosen,
                    &self.start(window.clone(), Some(&chosen), false),
                )?,
                None => None,
            };
            width = if ordered.is_some() { 1 } else { width + 1 };
            self.best = ordered.or(self.best.take());
        }
        Ok(())
    }

    /// Goes on to wider windows when the narrower have stopped paying.
    fn improve(&mut self, widest: usize) -> Result<(), Diagnostic> {
        let mut width = 1;
        while width <= widest.min(self.staged.stages.len() - 1) && !self.is_done() {
            let Some(before) = self.best.as_ref().map(|best| self.value(best)) else { break };
            self.sweep(width)?;
            let gain = self.best.as_ref().map_or(0.0, |best| self.gain(self.value(best), before));
            width = if width > 1 && gain > WORTH_A_SWEEP * before.abs() { 1 } else { width + 1 };
        }
        Ok(())
    }

    /// Chooses each run of so many periods anew, with the others as they are.
    fn sweep(&mut self, width: usize) -> Result<(), Diagnostic> {
        for first in 0..=self.staged.stages.len() - width {
            let (Some(best), false) = (&self.best, self.is_done()) else { break };
            let window = first..first + width;
            let grain =
                |position| if window.contains(&position) { Grain::Chosen } else { Grain::Fixed(best) };
            let start = self.start(window.clone(), Some(best), false);
            let chosen = self.run(&at_grain(self.staged, grain, true), self.step(ONE_STEP), &start)?.values;
            self.order(window, chosen, 3.0 * ONE_STEP)?;
        }
        Ok(())
    }

    /// Orders what was chosen for some periods, if that promises a better plan.
    fn order(&mut self, window: Range<usize>, chosen: Option<Values>, part: f64) -> Result<(), Diagnostic> {
        let Some(chosen) = chosen.filter(|chosen| self.improves(chosen) && !self.is_done()) else {
            return Ok(());
        };
        let grain = |position| {
            if window.contains(&position) { Grain::Ordered(&chosen) } else { Grain::Fixed(&chosen) }
        };
        let start = self.start(window.clone(), Some(&chosen), false);
        let ordered = self.run(&at_grain(self.staged, grain, true), self.step(part), &start)?;
        self.offer(ordered.values);
        Ok(())
    }

    fn answer(self) -> Result<Answer, Diagnostic> {
        if self.is_impossible {
            return Ok(Answer::of(Status::Infeasible));
        }
        let mut values = self.plan().cloned();
        if let Some(plan) = self.plan() {
            // With whole numbers made exact, and nothing at all from nowhere.
            let (model, limits) =
                (at_grain(self.staged, |_| Grain::Fixed(plan), false), Limits::for_polishing());
            values = self
                .search
                .solver
                .solve(&model, &Request { limits, watch: &Watch::default(), start: &[] })?
                .values
                .or(values);
        }
        let status = match values {
            Some(_) if self.is_proven() => Status::Optimal,
            Some(_) => Status::Feasible,
            None => Status::Unknown,
        };
        let notes = self.search.reason_to_stop().filter(|_| status != Status::Optimal).map(str::to_owned);
        let short = self
            .first_short()
            .map(|position| format!("the best attempt falls short of demand in period {}", position + 1));
        Ok(Answer { status, values, bound: self.bound, notes: notes.into_iter().chain(short).collect() })
    }
}
