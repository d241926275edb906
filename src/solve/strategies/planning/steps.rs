//! A large plan, a few periods at a time: relax-and-fix for a first plan, fix-and-optimise for better ones, and a bound
//! from the model with no order in it.
//!
//! Every step solves the same model with other domains. A period is first *chosen*, which settles what runs, and then
//! *ordered*. Until the end a step may fall short of demand, at a penalty, so that none is a dead end.

use std::collections::BTreeMap;
use std::ops::Range;

use super::grain::{Grain, at_grain};
use crate::base::Diagnostic;
use crate::lower::planning::Staged;
use crate::milp::model::{Col, Domain, Model, Values};
use crate::schedule::Status;
use crate::solve::incumbent::{Proof, Source};
use crate::solve::solver::{Answer, Manner, Request};
use crate::solve::strategies::answer;
use crate::solve::strategies::milp::Milp;
use crate::solve::strategy::Context;
use crate::solve::tolerance::ROUNDING;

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

struct Steps<'a> {
    staged: &'a Staged<'a>,
    milp: &'a Milp,
    context: &'a Context<'a>,
    source: Source,
    /// What the next step goes on from. It may fall short of demand.
    current: Option<Values>,
    is_impossible: bool,
}

/// Plans and bounds go to the incumbent as they come. The answer has the last plan, polished.
pub fn search(milp: &Milp, context: &Context<'_>, staged: &Staged) -> Result<Answer, Diagnostic> {
    let mut steps = first_steps(milp, context, staged)?;
    for (widest, part) in [(2, 0.15), (4, 0.5)] {
        steps.improve(widest)?;
        let chosen = steps.relax(Grain::Chosen, part)?;
        steps.order(0..staged.stages.len(), chosen, part)?;
    }
    let exact = steps.relax(Grain::Exact, 1.0)?;
    steps.offer(exact);
    steps.answer()
}

/// The same, but no further than a first plan.
pub fn first_plan(milp: &Milp, context: &Context<'_>, staged: &Staged) -> Result<Answer, Diagnostic> {
    first_steps(milp, context, staged)?.answer()
}

fn first_steps<'a>(
    milp: &'a Milp,
    context: &'a Context<'a>,
    staged: &'a Staged,
) -> Result<Steps<'a>, Diagnostic> {
    let source = milp.source(&staged.lowered);
    let mut steps = Steps { staged, milp, context, source, current: None, is_impossible: false };
    if let Some(loose) = steps.relax(Grain::Loose, 1.0)? {
        steps.first_pass(loose)?;
        steps.repair()?;
    }
    Ok(steps)
}

impl Steps<'_> {
    fn is_done(&self) -> bool {
        self.is_impossible || self.is_proven() || self.context.budget.is_spent()
    }

    fn value(&self, values: &Values) -> f64 {
        self.staged.lowered.model.objective_value(values)
    }

    /// The position of the first period in which the current solution falls short of demand.
    fn first_short(&self) -> Option<usize> {
        self.short_in(self.current.as_ref()?)
    }

    fn short_in(&self, values: &Values) -> Option<usize> {
        self.staged
            .stages
            .iter()
            .position(|stage| stage.short.iter().any(|(_, column)| values[*column] > 1e-6))
    }

    fn plan(&self) -> Option<&Values> {
        self.current.as_ref().filter(|_| self.first_short().is_none())
    }

    fn is_proven(&self) -> bool {
        self.plan().is_some_and(|plan| self.context.incumbent.closes_gap(self.value(plan), &self.source))
    }

    /// Over the current solution.
    fn gain(&self, values: &Values) -> Option<f64> {
        Some(self.staged.lowered.model.gain(self.value(self.current.as_ref()?), self.value(values)))
    }

    fn improves(&self, values: &Values) -> bool {
        self.gain(values).is_none_or(|gain| gain > 10.0 * ROUNDING)
    }

    fn offer(&mut self, values: Option<Values>) {
        // A plan is never given up for an attempt that falls short, whatever that earns.
        let keeps_to_demand = |values: &Values| self.plan().is_none() || self.short_in(values).is_none();
        if let Some(values) = values.filter(|values| self.improves(values) && keeps_to_demand(values)) {
            self.current = Some(values);
            if let Some(plan) = self.plan() {
                // One that is not valid gets its polish at the end.
                let _ =
                    answer::offer(self.context.incumbent, &self.source, &self.staged.lowered, plan, false);
            }
        }
    }

    fn run(&self, model: &Model, request: Request<'_>, start: &[(Col, f64)]) -> Result<Answer, Diagnostic> {
        self.milp.solver.solve(model, &Request { start, ..request })
    }

    /// For a step that gets a part of the time that is left.
    fn step(&self, part: f64) -> Request<'static> {
        Request {
            gap: STEP_GAP,
            manner: Manner::Hasty,
            budget: self.context.budget.share(part),
            ..self.context.request()
        }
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
            let answer = self.run(model, Request { gap, ..self.step(part.min(1.0)) }, start)?;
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
        let request = Request { manner, gap: self.context.settings.gap, ..self.step(part) };
        let start = self.start(0..self.staged.stages.len(), self.plan(), matches!(grain, Grain::Exact));
        let answer = self.run(&at_grain(self.staged, |_| grain, false), request, &start)?;
        self.is_impossible = answer.status == Status::Infeasible && self.plan().is_none();
        let optimum = answer
            .values
            .as_ref()
            .filter(|_| answer.status == Status::Optimal)
            .map(|values| self.value(values));
        if let Some(bound) = answer.bound.or(optimum) {
            self.context.incumbent.prove(&self.source, Proof::Bound(bound));
        }
        Ok(answer.values)
    }

    /// Period by period, from a loose solution.
    fn first_pass(&mut self, mut latest: Values) -> Result<(), Diagnostic> {
        let (staged, count) = (self.staged, self.staged.stages.len());
        let wanted = BTreeMap::from_iter(self.milp.start(self.context, &staged.lowered));
        let gap = FIRST_GAP.max(self.context.settings.gap / 4.0);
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
        while let Some((short, best)) = self.first_short().zip(self.current.as_ref()) {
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
                self.run(&model, Request { gap: FIRST_GAP, ..self.step(REPAIR_STEP) }, start)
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
            self.current = ordered.or(self.current.take());
        }
        Ok(())
    }

    /// Goes on to wider windows when the narrower have stopped paying.
    fn improve(&mut self, widest: usize) -> Result<(), Diagnostic> {
        let mut width = 1;
        while width <= widest.min(self.staged.stages.len() - 1) && !self.is_done() {
            let Some(before) = self.current.clone() else { break };
            self.sweep(width)?;
            let has_paid = self.gain(&before).is_some_and(|gain| gain < -WORTH_A_SWEEP);
            width = if width > 1 && has_paid { 1 } else { width + 1 };
        }
        Ok(())
    }

    /// Chooses each run of so many periods anew, with the others as they are.
    fn sweep(&mut self, width: usize) -> Result<(), Diagnostic> {
        for first in 0..=self.staged.stages.len() - width {
            let (Some(best), false) = (&self.current, self.is_done()) else { break };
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
            let model = at_grain(self.staged, |_| Grain::Fixed(plan), false);
            values = self.run(&model, Request::closing(&self.context.budget), &[])?.values.or(values);
        }
        let status = if values.is_some() { Status::Feasible } else { Status::Unknown };
        let short = self
            .first_short()
            .map(|position| format!("the best attempt falls short of demand in period {}", position + 1));
        Ok(Answer { status, values, bound: None, notes: Vec::from_iter(short) })
    }
}

/// For the agreement test: the answer of this search, however small the plant.
#[cfg(all(test, feature = "highs"))]
pub fn in_steps(
    plant: &crate::plant::Plant,
    settings: &crate::solve::Settings,
    budget: &crate::solve::Budget,
) -> Result<crate::solve::Solved, Diagnostic> {
    use crate::lower::planning::{PLANNING, Purpose, build};
    let incumbent = &crate::solve::incumbent::Incumbent::new(plant.clone().into(), settings.gap);
    let milp = Milp { framework: &PLANNING, solver: settings.solver.clone()?, beside_search: false };
    let staged = build(plant, &Default::default(), Purpose::Search, &[])?;
    let found = search(&milp, &Context { plant, settings, incumbent, budget: budget.clone() }, &staged)?;
    answer::submit(incumbent, &milp.source(&staged.lowered), &staged.lowered, found)?;
    Ok(incumbent.conclude())
}
