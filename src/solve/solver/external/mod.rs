//! Solvers that are other programs. Each run has a new private folder, so no file of an earlier run can be read.

mod launcher;
mod process;
mod products;

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, ExitStatus};

pub use launcher::{HOST_PYTHON, Launcher};
pub use process::{GUARD_COMMAND, guard};
pub use products::{PRODUCTS, Product};

use self::process::Manners;
use self::products::Job;
use super::{Answer, Help, Request, Solver};
use crate::base::{Code, Diagnostic, text};
use crate::milp::model::Model;
use crate::milp::read_solution::{self, Claim, Context, Listing, Response, Zeros, judge_response};
use crate::milp::write_model;
use crate::schedule::Status;
use crate::solve::tolerance::DEFAULT_GAP;

/// The lines of a failed solver's log that are shown.
const LOG_TAIL: usize = 8;
/// Its clock starts only when it has read the model, so it is told this share of the time that is left.
const TOLD: f64 = 0.95;
/// The most by which a bound from a log may differ from an objective that it equals: absolutely, and relative to that.
const COARSEST_DIGITS: [f64; 2] = [1e-3, 1e-5];

pub struct External {
    pub launcher: Launcher,
    /// A `plantc` executable, which can end the solver if this process is killed.
    pub guard: Option<PathBuf>,
}

/// What a run left behind.
struct Remains {
    /// `None` if it had to be killed.
    exit: Option<ExitStatus>,
    log: String,
    used_its_time: bool,
    solution: Option<Vec<u8>>,
}

impl Solver for External {
    fn name(&self) -> String {
        let program = self.launcher.path().file_name().unwrap_or_default().to_string_lossy();
        self.launcher.product().map_or(&*program, |product| product.title).to_owned()
    }

    fn help(&self) -> Help {
        if self.launcher.start_format().is_some() || !self.is_linear() { Help::Start } else { Help::None }
    }

    fn is_linear(&self) -> bool {
        self.launcher.format().is_linear()
    }

    fn takes_products(&self) -> bool {
        self.launcher.product().is_some_and(|product| ["scip", "gurobi"].contains(&product.name))
    }

    fn solve(&self, model: &Model, request: &Request<'_>) -> Result<Answer, Diagnostic> {
        let remains = self.run(model, request).map_err(|error| {
            Diagnostic::error(Code::Solver, format!("cannot run {}: {error}", self.launcher))
        })?;
        let file = format!("the solution from {}", self.name());
        if !self.is_linear() {
            return match (remains.solution.as_deref().and_then(Response::parse), request.budget.spent()) {
                (Some(response), _) => judge_response(model, &file, &response, request.gap),
                (None, Some(_)) => Ok(Answer::of(Status::Unknown)),
                (None, None) => Err(failure(
                    Diagnostic::error(Code::Solver, format!("{} wrote no solution", self.name())),
                    &remains,
                )),
            };
        }
        let context = Context { file: &file, format: Some(self.launcher.format()), gap: request.gap };
        let listing = self.listing(&file, &remains);
        let judged =
            listing.and_then(|listing| Ok((listing.claim, read_solution::judge(model, &listing, context)?)));
        let (claim, mut answer) = match (judged, request.budget.spent()) {
            (Ok(judged), _) => judged,
            // It was stopped before it had written all of a solution.
            (Err(_), Some(_)) if remains.exit.is_none_or(|exit| matches!(exit.code(), None | Some(130))) => {
                let note = format!("{} was ended before it wrote a solution", self.name());
                (Claim::Nothing, Answer { notes: vec![note], ..Answer::of(Status::Unknown) })
            }
            (Err(error), _) => return Err(failure(error, &remains)),
        };
        if claim == Claim::Unstated && self.launcher.product().is_some() {
            answer.notes = vec![format!("{} gives no proof that can be relied on", self.name())];
        }
        answer.notes.extend(self.unheeded(request));
        Ok(answer)
    }
}

impl External {
    fn run(&self, model: &Model, request: &Request<'_>) -> io::Result<Remains> {
        let folder = private_folder()?;
        let inside = std::path::absolute(folder.path())?;
        let invocation = self.launcher.invocation(&self.job(model, request, &inside)?, &inside);
        if let Some((name, contents)) = &invocation.file {
            fs::write(inside.join(name), contents)?;
        }
        let mut command = Command::new(self.launcher.path());
        command.args(&invocation.arguments);
        command.stdout(File::create(inside.join("stdout"))?).stderr(File::create(inside.join("stderr"))?);
        let product = self.launcher.product();
        if product.is_some() {
            command.current_dir(&inside);
        }
        let manners = Manners {
            stops_by_itself: self.launcher.takes("time_limit")
                && product.is_none_or(|product| !product.heeds_interrupt),
            heeds_interrupt: product.is_none_or(|product| product.heeds_interrupt),
        };
        let told = request.budget.share(0.9 * TOLD);
        let exit = process::run(command, &inside, self.guard.as_deref(), manners, &request.budget)?;
        let log = [fs::read(inside.join("stdout"))?, fs::read(inside.join("stderr"))?].concat();
        let solution = fs::read(inside.join(invocation.solution.unwrap_or("stdout"))).ok();
        Ok(Remains {
            exit,
            log: String::from_utf8_lossy(&log).into_owned(),
            used_its_time: told.is_spent(),
            solution,
        })
    }

    /// Writes the model and any start.
    fn job(&self, model: &Model, request: &Request<'_>, folder: &Path) -> io::Result<Job> {
        let save = |name: String, contents: &dyn Fn(&mut dyn Write) -> io::Result<()>| {
            contents(&mut File::create(folder.join(&name))?).map(|()| name)
        };
        let format = self.launcher.format();
        let model_file = save(format!("model.{}", format.ending()), &|out| {
            write_model::write(model, format, &[], request.start, out)
        })?;
        // A command that names `{start}` always finds the file.
        let wanted = !request.start.is_empty() || self.launcher.product().is_none();
        let start = self.launcher.start_format().filter(|_| wanted).map(|start| {
            save(format!("model.{}", start.ending()), &|out| start.write(model, format, request.start, out))
        });
        let Request { gap, threads, seed, .. } = *request;
        // To some solvers 0 is no limit at all.
        let seconds =
            request.budget.remaining().map(|left| left.mul_f64(TOLD).as_millis().max(10) as f64 / 1000.0);
        Ok(Job {
            model: model_file,
            start: start.transpose()?,
            seconds,
            gap,
            threads,
            seed,
            highs_rules_off: super::highs_rules_off(model),
        })
    }

    /// The solution file, completed from the log and from what we know of the run.
    fn listing(&self, file: &str, remains: &Remains) -> Result<Listing, Diagnostic> {
        let verdict = self.launcher.verdict(&remains.log);
        let mut listing = match (&remains.solution, verdict, self.launcher.product()) {
            (Some(bytes), ..) => read_solution::parse(file, bytes)?,
            (None, Some(Claim::Infeasible | Claim::Nothing | Claim::Stopped), Some(product)) => {
                Listing::new(product.title, Claim::Nothing, Zeros::LeftOut, 16)
            }
            _ => return Err(Diagnostic::error(Code::Solver, format!("{} wrote no solution", self.name()))),
        };
        listing.claim = match (listing.claim, verdict) {
            (Claim::Nothing, Some(Claim::Infeasible)) => Claim::Infeasible,
            (Claim::Unstated | Claim::Stopped, Some(verdict)) if verdict.has_solution() => verdict,
            // A search that is cut off in its preprocessing can take that for a proof.
            (Claim::Infeasible, _) if remains.used_its_time => Claim::Nothing,
            (Claim::InfeasibleOrCutOff, Some(Claim::Infeasible)) if !remains.used_its_time => {
                Claim::Infeasible
            }
            (claim, _) => claim,
        };
        if listing.claim == Claim::WithinGap && self.launcher.takes("gap") {
            listing.claim = Claim::Optimal;
        }
        listing.bound = listing.bound.or_else(|| self.launcher.bound(&remains.log, listing.objective?));
        // With no gap left it would have finished. Stopped among its root cuts, CBC can give its solution as its bound.
        if let (Claim::Stopped, Some(objective)) = (listing.claim, listing.objective) {
            let [absolute, relative] = COARSEST_DIGITS;
            listing
                .bound
                .take_if(|bound| (*bound - objective).abs() <= absolute + relative * objective.abs());
        }
        Ok(listing)
    }

    /// What was asked for, and could not be passed on.
    fn unheeded(&self, request: &Request<'_>) -> Option<String> {
        let asked = [
            ("gap", request.gap != DEFAULT_GAP && !self.launcher.takes("gap")),
            ("threads", request.threads.is_some() && !self.launcher.takes("threads")),
            (
                "seed",
                request.seed != 0
                    && !self.launcher.product().is_some_and(|p| products::SEEDED.contains(&p.name)),
            ),
            ("start", !request.start.is_empty() && self.launcher.start_format().is_none()),
        ];
        let lost = text::list(asked.into_iter().filter_map(|(what, lost)| lost.then_some(what)), "or");
        (!lost.is_empty()).then(|| format!("{} could not be given the {lost}", self.name()))
    }
}

fn private_folder() -> io::Result<tempfile::TempDir> {
    let mut builder = tempfile::Builder::new();
    #[cfg(unix)]
    builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o700));
    builder.prefix(process::FOLDER_PREFIX).tempdir()
}

/// The solver's own last words are the best help there is.
fn failure(error: Diagnostic, remains: &Remains) -> Diagnostic {
    let lines: Vec<&str> = remains.log.lines().filter(|line| !line.trim().is_empty()).collect();
    let tail: String =
        lines[lines.len().saturating_sub(LOG_TAIL)..].iter().map(|line| format!("\n{line:.200}")).collect();
    let exit = remains.exit.map_or("it was killed".to_owned(), |exit| format!("it ended with {exit}"));
    let log = if tail.is_empty() { "printed nothing" } else { "its log ends:" };
    Diagnostic { code: Code::Solver, ..error }.help(format!("{exit}, and {log}{tail}"))
}
