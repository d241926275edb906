//! Solves the points that the folder lacks.

use super::{Args, pool};
use crate::api::{Error, SolveOptions};
use crate::base::text;
use crate::cli::console;
use crate::cli::store::{Keys, Store};
use crate::output::sweep::{Finding, Gap, Point, Row};
use crate::solve::Cancel;

struct Sweep<'a> {
    args: &'a Args,
    store: &'a Store,
    /// As a report names it.
    solver: String,
    threads: u32,
    cancel: Cancel,
}

/// Also says whether Ctrl-C left a point unsolved.
pub fn all<'g>(
    args: &Args,
    store: &Store,
    points: &[Point<'g>],
    cancel: Cancel,
) -> Result<(Vec<Row<'g>>, bool), Error> {
    let solver = args.search.options()?.settings(&args.model.options())?.solver_name();
    store.create()?;
    let sweep = Sweep { args, store, solver, threads: args.search.threads.unwrap_or(1), cancel };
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
        let Sweep { args, store, .. } = *self;
        let mut solving = SolveOptions {
            threads: Some(self.threads),
            cancel: self.cancel.clone(),
            ..args.search.options()?
        };
        solving.command_line.skips_reasons = true;
        let (plant, chosen) = (args.load(point)?, args.model.options());
        let keys = Keys::new(&plant, &chosen, &args.search, &self.solver);
        if let Some((finding, _)) = keys.recall(store, &plant) {
            return Ok(finding);
        }

        self.heed_interrupt()?;
        let solution = plant.solve(&chosen, &solving);
        self.heed_interrupt()?;
        let solution = solution?;
        Ok(store.keep(keys.of(&solution), &solution)?)
    }

    fn heed_interrupt(&self) -> Result<(), Gap> {
        match self.cancel.is_cancelled() {
            true => Err(Gap::Missing("the sweep was interrupted".to_owned())),
            false => Ok(()),
        }
    }
}
