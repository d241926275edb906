//! When to anneal, and for how long. Turns go by the solver's work and not by the clock, so that a search repeats.

use std::collections::BTreeSet;
use std::sync::Arc;
use std::time::Duration;

use super::cooling::{Furnace, REGIMES, Run};
use super::draft::Draft;
use super::outline::Outline;
use crate::lower::floor::Floor;
use crate::milp::model::{Col, Domain, Model, Values};
use crate::plant::Sense;
use crate::solve::{Limits, Manner, Progress, Request, Scout, Solver, Watch};

/// In appraisals for each possible start: the first run, and how much longer each later one is.
const RUN: (u64, u64) = (300, 75);
/// As many take about as long as one iteration of the simplex method.
const APPRAISALS_PER_ITERATION: f64 = 50.0;
/// In iterations. The first run waits until the solver has worked as long as it will, less this.
const CREDIT: f64 = 4000.0;
/// With so many runs in a row that gain nothing, the solver gets twice the time for each further one.
const PATIENCE: f64 = 4.0;
/// In stakes. The best sizes can make up for a draft that costs this much more than the cheapest so far.
const PROMISING: f64 = 0.5;
/// The part of the time that is left, and the most, for one turn and for the outline.
const TURN: (f64, Duration) = (0.4, Duration::from_secs(120));
const OUTLINE: (f64, Duration) = (0.5, Duration::from_secs(10));

pub struct Annealer<'a> {
    furnace: Furnace<'a>,
    model: &'a Model,
    sense: Sense,
    solver: &'a dyn Solver,
    limits: Limits,
    quiet: Watch,
    starts: BTreeSet<Col>,
    /// Found at the first turn.
    outline: Option<Outline>,
    pub best: Option<Values>,
    /// Before the solver completed it.
    cheapest_draft: f64,
    runs: u64,
    fruitless: u32,
    /// The solver's iterations at which the next run is due.
    due: f64,
}

impl Scout for Annealer<'_> {
    fn turn(&mut self, iterations: u64, progress: Progress) -> Option<Values> {
        let (model, sense, limits) = (self.model, self.sense, self.limits.for_part(TURN.0, TURN.1));
        let known = self.best.iter().map(|best| model.objective_value(best)).chain(progress.incumbent);
        let (mut incumbent, mut news) =
            (known.reduce(|a, b| if sense.gain(a, b) > 0.0 { b } else { a }), None);
        while self.due <= iterations as f64 && self.request(limits).reason_to_stop().is_none() {
            if self.outline.is_none() {
                let request = self.request(limits.for_part(OUTLINE.0, OUTLINE.1));
                self.outline = Some(Outline::new(&self.furnace, model, self.solver, &request));
            }
            let mut bounds = self.outline.iter().filter_map(|outline| outline.bound).chain(progress.bound);
            if bounds.any(|bound| incumbent.is_some_and(|best| sense.gain(best, bound) <= limits.gap)) {
                break;
            }
            let Some(values) = self.run(limits).and_then(|draft| self.complete(&draft)) else { continue };
            let objective = model.objective_value(&values);
            if incumbent.is_none_or(|incumbent| sense.gain(incumbent, objective) > 1e-6) {
                (incumbent, news, self.fruitless) = (Some(objective), Some(values), 0);
                self.best.clone_from(&news);
            }
        }
        news
    }
}

impl<'a> Annealer<'a> {
    pub fn new(
        floor: &'a Floor,
        model: &'a Model,
        sense: Sense,
        solver: &'a dyn Solver,
        request: &Request<'_>,
    ) -> Self {
        let starts = floor.ways.values().flat_map(|way| way.starts.iter().flatten());
        let starts: BTreeSet<Col> = starts.map(|start| start.column).collect();
        let first_run = (starts.len() as u64 * RUN.0) as f64 / APPRAISALS_PER_ITERATION;
        Annealer {
            furnace: Furnace::new(floor, request.limits.seed.into()),
            model,
            sense,
            solver,
            limits: request.limits,
            quiet: Watch { stop: Arc::clone(&request.watch.stop), on_progress: None },
            outline: None,
            best: None,
            cheapest_draft: f64::INFINITY,
            runs: 0,
            fruitless: 0,
            // A model that presolve settles takes no iteration.
            due: if starts.is_empty() { f64::INFINITY } else { (first_run - CREDIT).max(1.0) },
            starts,
        }
    }

    fn request(&self, limits: Limits) -> Request<'_> {
        Request { limits: Limits { manner: Manner::Brief, ..limits }, watch: &self.quiet, start: &[] }
    }

    /// A draft that is worth completing.
    fn run(&mut self, limits: Limits) -> Option<Draft<'a>> {
        let appraisals = self.starts.len() as u64 * (RUN.0 + self.runs * RUN.1);
        let regime = &REGIMES[self.runs as usize % REGIMES.len()];
        self.due +=
            appraisals as f64 / APPRAISALS_PER_ITERATION * (1.0 + f64::from(self.fruitless) / PATIENCE);
        (self.runs, self.fruitless) = (self.runs + 1, self.fruitless + 1);
        let guide =
            self.outline.as_ref().and_then(|outline| outline.counts.as_ref()).filter(|_| regime.is_guided);
        let request = Request { limits, watch: &self.quiet, start: &[] };
        let is_over = &|| request.reason_to_stop().is_some();
        let (draft, cost) = self.furnace.cool(&Run { appraisals, regime, guide, is_over })?;
        self.cheapest_draft = self.cheapest_draft.min(cost);
        (cost <= self.cheapest_draft + PROMISING * self.furnace.catalogue.stake).then_some(draft)
    }

    /// The solver chooses the sizes anew, and all else that a draft leaves open.
    pub fn complete(&self, draft: &Draft<'_>) -> Option<Values> {
        let mut fixed = self.model.clone();
        fixed.has_counts = false;
        self.starts.iter().for_each(|start| fixed.columns[*start].domain = Domain::whole(0.0));
        for slot in draft.slots() {
            let domain = &mut fixed.columns[draft.floor.ways[slot.way].at(slot.start)?.column].domain;
            (domain.lower, domain.upper) = (domain.lower + 1.0, domain.upper + 1.0);
        }
        self.solver.solve(&fixed, &self.request(self.limits)).ok()?.values
    }
}
