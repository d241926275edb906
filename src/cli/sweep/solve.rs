//! Solves the points that the folder lacks.

use std::sync::Arc;
use std::sync::atomic::Ordering;

use super::store::{Key, Store};
use super::{Args, pool};
use crate::api::{Error, provenance};
use crate::base::text;
use crate::cli::console;
use crate::cli::progress::Monitor;
use crate::lower::Options;
use crate::output::sweep::{Finding, Gap, Point, Row};
use crate::schedule::Status;
use crate::solve::{Limits, Search, Solver, Watch};

struct Sweep<'a> {
    args: &'a Args,
    store: &'a Store,
    solver: &'a dyn Solver,
    threads: u32,
    watch: Watch,
}

/// Also says whether Ctrl-C left a point unsolved.
pub fn all<'g>(args: &Args, store: &Store, points: &[Point<'g>]) -> Result<(Vec<Row<'g>>, bool), Error> {
    let solver = args.search.solver()?;
    store.create()?;
    let watch = Watch { stop: Arc::clone(&Monitor::start().0.stop), on_progress: None };
    let sweep =
        Sweep { args, store, solver: &*solver, threads: args.search.limits().threads.unwrap_or(1), watch };
    let rows = pool::map(points, args.jobs(sweep.threads), |point| Row {
        point: point.clone(),
        result: sweep.one(point),
    })?;

    let count = |is_reused| rows.iter().filter_map(Row::finding).filter(|f| f.is_reused == is_reused).count();
    let (solved, folder) = (text::counted(count(false), "point"), store.folder.display());
    console::note(&format!("solved {solved}, and reused {} from {folder}", count(true)));
    let is_interrupted = rows.iter().any(|row| matches!(row.result, Err(Gap::Missing(_))));
    if is_interrupted {
        console::note("interrupted: the same command solves the rest");
    }
    Ok((rows, is_interrupted))
}

impl Sweep<'_> {
    fn one(&self, point: &Point<'_>) -> Result<Finding, Gap> {
        let Sweep { args, store, solver, .. } = *self;
        let limits = Limits { threads: Some(self.threads), ..args.search.limits() };
        let (plant, chosen) = (args.load(point)?, args.model.options());
        let framework = match args.search.own_framework().filter(|_| chosen.framework == "auto") {
            Some(own) => own,
            None => plant.choose(&chosen)?.framework,
        };
        let options = Options { lazy: args.search.lazy, ..chosen.lowering() };

        // A proof stands however long the search was allowed, so a longer limit solves only the other points.
        let proven = Key::new(&plant, framework, &options)
            .with(provenance::VERSION)
            .with(&solver.name())
            .with(&format!("{:?} {:?}", args.search.without_effort(), plant.earlier));
        let unproven = proven.with(&format!("{:?}", args.search));
        if let Some(finding) = store.recall(&proven, &plant).or_else(|| store.recall(&unproven, &plant)) {
            return Ok(finding);
        }

        self.heed_interrupt()?;
        let search = Search { options: &options, solver, limits, watch: &self.watch, start: None };
        let solution = plant.search(framework, search);
        self.heed_interrupt()?;
        let solution = solution?;
        let is_open = matches!(solution.status(), Status::Feasible | Status::Unknown);
        Ok(store.keep(if is_open { &unproven } else { &proven }, &solution)?)
    }

    fn heed_interrupt(&self) -> Result<(), Gap> {
        match self.watch.stop.load(Ordering::Relaxed) {
            true => Err(Gap::Missing("the sweep was interrupted".to_owned())),
            false => Ok(()),
        }
    }
}
