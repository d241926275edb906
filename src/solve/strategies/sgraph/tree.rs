//! The depth-first search.

use std::time::{Duration, Instant};

use super::bound::Estimate;
use super::partial::{Choice, Partial};
use crate::base::Diagnostic;
use crate::lower::lots::{Lots, NOISE};
use crate::lower::sgraph::Relaxation;
use crate::plant::Measure;
use crate::schedule::Status;
use crate::solve::incumbent::{Candidate, Proof, Source};
use crate::solve::solver::Solver;
use crate::solve::strategy::Context;
use crate::solve::tolerance::LEAST_GAIN;

const REPORT_EVERY: Duration = Duration::from_millis(100);

pub struct Tree<'a, 'p> {
    partial: Partial<'a, 'p>,
    context: &'a Context<'a>,
    source: Source,
    relaxation: Option<(Relaxation, &'a dyn Solver)>,
    /// Every makespan that the search can find is a multiple of this.
    tick: Option<f64>,
    /// The least bound of a branch that was given up only because of the gap.
    given_up: f64,
    /// For each depth, the branches left to try, with the most promising last.
    open: Vec<Vec<(Choice, f64)>>,
    taken: Vec<Choice>,
}

impl<'a, 'p> Tree<'a, 'p> {
    pub fn new(
        lots: &'a Lots<'p>,
        context: &'a Context<'a>,
        source: Source,
        relaxation: Option<(Relaxation, &'a dyn Solver)>,
    ) -> Self {
        Tree {
            partial: Partial::new(lots),
            context,
            source,
            relaxation,
            tick: lots.plant.tick().map(|tick| tick.hours()),
            given_up: f64::INFINITY,
            open: Vec::new(),
            taken: Vec::new(),
        }
    }

    pub fn search(mut self) -> Result<(), Diagnostic> {
        let first = Partial::lot_by_lot(self.partial.lots);
        if let Some(estimate) = first.estimate(self.cutoff()) {
            self.offer(&first, &estimate)?;
        }
        self.expand(0.0)?;
        let mut reported = Instant::now();
        while let Some(level) = self.open.last_mut().filter(|_| !self.context.budget.is_spent()) {
            match level.pop() {
                Some((_, bound)) if self.gives_up(bound) => {}
                Some((choice, bound)) => {
                    self.partial.take(choice);
                    self.taken.push(choice);
                    self.expand(bound)?;
                }
                None => {
                    self.open.pop();
                    self.taken.pop().into_iter().for_each(|choice| self.partial.undo(choice));
                }
            }
            if reported.elapsed() >= REPORT_EVERY {
                self.report();
                reported = Instant::now();
            }
        }
        self.report();
        if self.open.is_empty() {
            let proof = self.best().map_or(Proof::Infeasible, |best| Proof::Optimum(self.weight() * best));
            self.context.incumbent.prove(&self.source, proof);
        }
        Ok(())
    }

    fn offer(
        &self,
        complete: &Partial<'_, '_>,
        Estimate { makespan, starts }: &Estimate,
    ) -> Result<(), Diagnostic> {
        let decisions = complete.lots.schedule(&complete.sequences, starts).into();
        let claimed = Some(self.weight() * makespan);
        self.context
            .incumbent
            .offer(Candidate { claimed, ..Candidate::new(&decisions, &self.source) })
            .map(drop)
    }

    /// The makespan of the incumbent.
    fn best(&self) -> Option<f64> {
        self.context.incumbent.objective().map(|objective| objective / self.weight())
    }

    /// Opens the branches below the partial schedule, or keeps it if it is complete.
    fn expand(&mut self, inherited: f64) -> Result<(), Diagnostic> {
        let mut branches = Vec::new();
        if let Some(Estimate { makespan, starts }) = self.partial.estimate(self.cutoff()) {
            let units = self.partial.sequences.ids();
            let soonest = units.filter_map(|unit| {
                Some((unit, self.partial.next_start(unit, &starts, |id| self.partial.is_ready(id))?))
            });
            match soonest.min_by(|a, b| a.1.total_cmp(&b.1)) {
                None => self.offer(&self.partial, &Estimate { makespan, starts })?,
                Some((unit, _)) => {
                    let bound = self.rounded(self.relaxed()?.max(makespan)).max(inherited);
                    if !self.gives_up(bound) {
                        branches = self.ranked(self.partial.choices(unit), bound);
                    }
                }
            }
        }
        self.open.push(branches);
        Ok(())
    }

    /// Each choice that may lead somewhere, with its bound. Those that keep the unit busy are tried first: a ready node
    /// that starts before any other could finish. Among them it is the lower bound, and then the earlier start.
    fn ranked(&mut self, choices: Vec<Choice>, least: f64) -> Vec<(Choice, f64)> {
        let (mut ranked, mut first_finish) = (Vec::new(), f64::INFINITY);
        for choice @ (unit, next) in choices {
            if self.context.budget.is_spent() {
                ranked.push((choice, least, 0.0));
                continue;
            }
            self.partial.take(choice);
            if let Some(Estimate { makespan, starts }) = self.partial.estimate(self.cutoff()) {
                let start = next
                    .filter(|node| self.partial.is_ready(*node))
                    .map_or(f64::INFINITY, |node| starts[node]);
                let hours = next.map_or(0.0, |node| self.partial.lots.nodes[node].hours_on(unit));
                first_finish = first_finish.min(start + hours);
                ranked.push((choice, self.rounded(makespan).max(least), start));
            }
            self.partial.undo(choice);
        }
        ranked.sort_by(|a, b| {
            let idles = (b.2 >= first_finish).cmp(&(a.2 >= first_finish));
            idles.then(b.1.total_cmp(&a.1)).then(b.2.total_cmp(&a.2))
        });
        ranked.into_iter().map(|(choice, bound, _)| (choice, bound)).collect()
    }

    /// The bound of the MILP's relaxation, or 0 if there is none.
    fn relaxed(&self) -> Result<f64, Diagnostic> {
        let Some((relaxation, solver)) = &self.relaxation else { return Ok(0.0) };
        let Some(model) = relaxation.given(&self.partial.sequences, &self.partial.closed) else {
            return Ok(f64::INFINITY);
        };
        let answer = solver.solve(&model, &self.context.request())?;
        Ok(match (answer.status, answer.values) {
            (Status::Infeasible, _) => f64::INFINITY,
            (Status::Optimal, Some(values)) => {
                (1.0 - LEAST_GAIN) * model.objective_value(&values) / self.weight()
            }
            _ => 0.0,
        })
    }

    fn weight(&self) -> f64 {
        self.partial.lots.plant.objective.weight(Measure::Makespan)
    }

    fn rounded(&self, hours: f64) -> f64 {
        self.tick.map_or(hours, |tick| ((hours - NOISE) / tick).ceil() * tick)
    }

    /// The longest makespan that is better than the best.
    fn cutoff(&self) -> f64 {
        let less = self.tick.unwrap_or(0.0).max(4.0 * NOISE);
        self.best().map_or(f64::INFINITY, |best| self.rounded(best) - less)
    }

    fn gives_up(&mut self, bound: f64) -> bool {
        if bound.is_infinite() || bound > self.cutoff() + NOISE {
            return true;
        }
        let close = self.best().is_some_and(|best| bound >= best * (1.0 - self.context.settings.gap));
        if close {
            self.given_up = self.given_up.min(bound);
        }
        close
    }

    fn report(&self) {
        let open = self.open.iter().flatten().map(|(_, bound)| *bound);
        let least = open.chain(self.best()).fold(self.given_up, f64::min);
        if least.is_finite() {
            self.context.incumbent.prove(&self.source, Proof::Bound(self.weight() * least));
        }
    }
}
