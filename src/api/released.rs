//! A solution file that comes with no word on its model, which any release may have written.

use super::provenance::FORMATS;
use super::{Error, Model, Plant, Solution};
use crate::lower::cp::CP;
use crate::lower::{FRAMEWORKS, Framework, Level, Options, TimeModel};
use crate::milp::read_solution::{self, Context, Listing, Response, is_numbered_for, judge};
use crate::schedule::Status;

/// A model that a file fits.
struct Fit<'p> {
    /// As `compile` takes them.
    flags: String,
    is_numbered_alike: bool,
    solution: Solution<'p>,
}

impl Plant {
    /// Reads a file as a solution of today's `choice`, or else of the first model of a release that it fits.
    pub(crate) fn read_unlabelled<'p>(
        &'p self,
        choice: Result<&'static Framework, Error>,
        given: &Options,
        name: &str,
        contents: &[u8],
    ) -> Result<Solution<'p>, Error> {
        let choice = if Response::parse(contents).is_some() { Ok(&CP) } else { choice };
        let today = choice
            .and_then(|framework| Model::new(self, framework, given.clone())?.read_solution(name, contents));
        if today.is_ok() {
            return today;
        }
        let Ok(listing) = read_solution::parse(name, contents) else { return today };
        match today {
            Err(misfit) if !listing.entries.is_empty() => {
                let models = released(given, &listing).into_iter();
                let fits = models.filter_map(|(framework, options)| {
                    self.fit(framework, options, &listing, name, contents)
                });
                first_of(fits.collect()).ok_or(misfit)
            }
            today => today,
        }
    }

    fn fit(
        &self,
        framework: &'static Framework,
        options: Options,
        listing: &Listing,
        name: &str,
        contents: &[u8],
    ) -> Option<Fit<'_>> {
        // The pending rows can be most of a model, so they are built only for a file that fits the rest.
        let context = Context { file: name, format: None, gap: 0.0 };
        judge(&framework.lower(&self.checked, &options).ok()?.model, listing, context).ok()?;
        let level = u8::from(options.level == Level::Optimized);
        let events = options.events.map_or(String::new(), |points| format!(" --events {points}"));
        let model = Model::new(self, framework, options).ok()?;
        Some(Fit {
            flags: format!("-f {} -O{level}{events}", framework.name),
            is_numbered_alike: is_numbered_for(&model.lowered.model, listing),
            solution: model.read_solution(name, contents).ok()?,
        })
    }
}

/// Each framework at each level, with the passes of each release. Any other flag is as it was `given`.
fn released(given: &Options, listing: &Listing) -> Vec<(&'static Framework, Options)> {
    let levels = [Level::Optimized, Level::Published];
    let (mut models, points) = (Vec::new(), given.events.or_else(|| event_points(listing)));
    let has_names = listing.entries.iter().any(|entry| entry.name.is_some());
    for format in FORMATS {
        for level in [given.level].into_iter().chain(levels.into_iter().filter(|level| *level != given.level))
        {
            for &framework in FRAMEWORKS.iter().filter(|framework| framework.is_linear()) {
                let events = match framework.points() {
                    Some(_) if has_names && points.is_none() => continue,
                    Some(_) => points,
                    None if matches!(framework.time, TimeModel::Slots) => {
                        given.events.or_else(|| last_index(listing, "end"))
                    }
                    None if given.events.is_some() => continue,
                    None => None,
                };
                models.push((framework, format.meaning_of(&Options { level, events, ..given.clone() })));
            }
        }
    }
    models
}

/// How many the file has, since a release may have estimated another number. They are `time(0)` and so on.
fn event_points(listing: &Listing) -> Option<u32> {
    last_index(listing, "time")?.checked_add(1)
}

fn last_index(listing: &Listing, family: &str) -> Option<u32> {
    let names = listing.entries.iter().filter_map(|entry| entry.name.as_deref());
    let index =
        |name: &str| name.strip_prefix(family)?.strip_prefix('(')?.strip_suffix(')')?.parse::<u32>().ok();
    names.filter_map(index).max().filter(|last| *last > 0)
}

/// What the file proves stands only if it proves that of every model that it may be for.
fn first_of(mut fits: Vec<Fit<'_>>) -> Option<Solution<'_>> {
    if fits.iter().any(|fit| fit.is_numbered_alike) {
        fits.retain(|fit| fit.is_numbered_alike);
    }
    let mut fits = fits.into_iter();
    let Fit { flags, mut solution, .. } = fits.next()?;
    let note =
        format!("the file is not for the model that `compile` writes now, and was read as one of `{flags}`");
    solution.solved.outcome.notes.push(note);
    let claims = |solution: &Solution<'_>| (solution.status(), solution.objective(), solution.bound());
    if let Some(other) = fits.find(|other| claims(&other.solution) != claims(&solution)) {
        let note = format!(
            "it fits `{}` too, so it proves nothing; name its model with `--model` or `-f`",
            other.flags
        );
        doubt(&mut solution, note);
    }
    Some(solution)
}

fn doubt(solution: &mut Solution<'_>, why: String) {
    let status = if solution.objective().is_some() { Status::Feasible } else { Status::Unknown };
    let outcome = &mut solution.solved.outcome;
    (outcome.status, outcome.bound) = (status, None);
    outcome.notes.push(why);
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::api::CompileOptions;

    #[test]
    fn a_proof_stands_only_if_it_holds_for_each_model_that_the_file_may_be_for() {
        let plant =
            Plant::parse("p", "horizon 2 h; unit U; task T { duration 1 h; on U }; minimize cost", &[])
                .unwrap();
        let fit = |is_exact: bool, is_numbered_alike| {
            let options = CompileOptions { framework: "stn".to_owned(), ..CompileOptions::default() };
            let file = b"solution status: optimal solution found\nobjective value: 0\n";
            let mut solution = plant.compile(&options).unwrap().read_solution("file", file).unwrap();
            if !is_exact {
                doubt(&mut solution, "as a coarse model would".to_owned());
            }
            Fit { flags: String::new(), is_numbered_alike, solution }
        };
        let status = |other| first_of(vec![fit(true, true), other]).unwrap().status();
        assert_eq!(status(fit(true, true)), Status::Optimal);
        assert_eq!(status(fit(false, true)), Status::Feasible);
        assert_eq!(status(fit(false, false)), Status::Optimal);
    }
}
