//! Entries to a schedule, with the defaults that let a planner write less.

use std::collections::BTreeMap;

use super::entry::{Entry, Field, Kind};
use super::fractions::Named;
use super::names::{Names, Subject};
use super::stated::Stated;
use super::{matches, problem, stage};
use crate::base::{Diagnostic, text};
use crate::plant::{MaintenanceId, Plant, Product, UnitId};
use crate::schedule::{ChangeoverSlot, Dispatch, Downtime, Schedule, Transfer};

const MOST_PROBLEMS: usize = 20;

/// A schedule that is being read.
pub struct Draft<'a> {
    plant: &'a Plant,
    names: Names,
    schedule: Schedule,
    batches: Vec<Stated>,
    sides: Vec<matches::Side>,
    /// The units that have had their row for one occurrence of a maintenance.
    downtime_rows: BTreeMap<(MaintenanceId, u64, u64), Vec<UnitId>>,
    problems: Vec<Diagnostic>,
}

impl<'a> Draft<'a> {
    pub fn new(plant: &'a Plant) -> Self {
        let (schedule, batches, sides, downtime_rows, problems) = Default::default();
        Self { plant, names: Names::new(plant), schedule, batches, sides, downtime_rows, problems }
    }

    /// With no `kind`, the entry says what it is, or its name does.
    pub fn add(&mut self, kind: Option<Kind>, entry: &dyn Entry) {
        if self.problems.len() <= MOST_PROBLEMS
            && let Err(problem) = self.interpret(kind, entry)
        {
            self.problems.push(problem);
        }
    }

    pub fn finish(mut self, file: &str) -> Result<Schedule, Vec<Diagnostic>> {
        if self.problems.is_empty() {
            self.problems = stage::infer(self.plant, &mut self.batches);
        }
        for stated in &self.batches {
            let Product::Task(task) = stated.what else { continue };
            match stated.complete(self.plant, task) {
                Ok(batch) => self.schedule.batches.push(batch),
                Err(problem) => self.problems.push(problem),
            }
        }
        if self.problems.is_empty() {
            match matches::assemble(self.plant, &self.schedule.batches, &self.sides) {
                Ok(matches) => self.schedule.matches = matches,
                Err(problem) => self.problems.push(problem),
            }
        }
        if self.problems.len() > MOST_PROBLEMS {
            self.problems.truncate(MOST_PROBLEMS);
            self.problems.push(problem(file, format!("there are more errors than these {MOST_PROBLEMS}")));
        }
        self.schedule.sort();
        if self.problems.is_empty() { Ok(self.schedule) } else { Err(self.problems) }
    }

    fn interpret(&mut self, kind: Option<Kind>, entry: &dyn Entry) -> Result<(), Diagnostic> {
        let start = || entry.needed(Field::Start, entry.moment(Field::Start, self.plant)?);
        match kind.map_or_else(|| stated_kind(entry), Ok)? {
            kind @ (Kind::Batch | Kind::Hold) => match self.names.subjects.get(entry, Field::Task)? {
                Subject::Task(task) => self.batch(kind, Product::Task(task), start()?, entry)?,
                Subject::Job(job) => self.batch(kind, Product::Job(job), start()?, entry)?,
                Subject::Maintenance(id) => self.downtime(id, start()?, entry)?,
            },
            Kind::Figure => {}
            Kind::Heat => {
                let named = match self.names.subjects.get(entry, Field::Task)? {
                    Subject::Task(task) => Product::Task(task),
                    Subject::Job(job) => Product::Job(job),
                    Subject::Maintenance(_) => {
                        return Err(entry.problem(Field::Task, "maintenance has no streams"));
                    }
                };
                let (what, unit) =
                    (stage::stated(self.plant, named, entry)?, self.names.units.get(entry, Field::Unit)?);
                self.sides.push(matches::Side::read(self.plant, what, unit, entry)?);
            }
            Kind::Maintenance => {
                self.downtime(self.names.maintenance.get(entry, Field::Task)?, start()?, entry)?
            }
            Kind::Changeover => self.schedule.changeovers.push(ChangeoverSlot {
                unit: self.names.units.get(entry, Field::Unit)?,
                start: start()?,
                end: entry.needed(Field::End, entry.moment(Field::End, self.plant)?)?,
            }),
            Kind::Dispatch => {
                let material = self.names.materials.get(entry, Field::Material)?;
                self.schedule.dispatches.push(Dispatch {
                    material,
                    due: entry.needed(Field::Due, entry.moment(Field::Due, self.plant)?)?,
                    number: entry.lot()?.unwrap_or(1),
                    time: start()?,
                    amount: entry
                        .needed(Field::Size, entry.amount(self.plant.amounts.of_material(material))?)?,
                });
            }
            Kind::Transfer => {
                let material = self.names.materials.get(entry, Field::Material)?;
                let time = start()?;
                let end =
                    if self.plant.ramps(material) { entry.moment(Field::End, self.plant)? } else { None };
                self.schedule.transfers.push(Transfer {
                    material,
                    from: self.names.vessels.optional(entry, Field::From)?,
                    to: self.names.vessels.optional(entry, Field::To)?,
                    time,
                    end: end.filter(|end| *end != time),
                    amount: entry
                        .needed(Field::Size, entry.amount(self.plant.amounts.of_material(material))?)?,
                });
            }
        }
        Ok(())
    }

    fn batch(&mut self, kind: Kind, named: Product, start: f64, entry: &dyn Entry) -> Result<(), Diagnostic> {
        let unit = || self.names.units.get(entry, Field::Unit);
        let what = match kind {
            Kind::Hold => stage::hold(self.plant, named, unit()?, entry)?,
            _ => stage::stated(self.plant, named, entry)?,
        };
        let (unit, end) = (unit()?, entry.moment(Field::End, self.plant)?);
        // A planner may have a column of this name for something else.
        let mut recipes = self.plant.tasks_of(&what).iter().flat_map(|task| &self.plant.tasks[*task].recipes);
        let chooses = recipes.any(|recipe| recipe.chosen_flows().next().is_some());
        // A planner may number the batches of any task. Only a job's lots mean something to the plant.
        let is_job = !matches!(what, Product::Task(task) if self.plant.tasks[task].stage.is_none());
        let here = self.plant.tasks_of(&what).iter().filter(|task| self.plant.recipe(**task, unit).is_some());
        let measured_in =
            here.chain(self.plant.tasks_of(&what)).find_map(|task| self.plant.amounts.of_size(*task));
        self.batches.push(Stated {
            what,
            unit,
            start,
            size: entry.amount(measured_in)?,
            end: if kind == Kind::Hold { Some(entry.needed(Field::End, end)?) } else { end },
            fractions: if chooses { Named::read(entry)? } else { Named::default() },
            lot: if is_job { entry.lot()? } else { None },
            place: entry.place(Field::Task),
        });
        Ok(())
    }

    /// One row stands for all the units of a maintenance, and so does one row for each of them.
    fn downtime(&mut self, id: MaintenanceId, start: f64, entry: &dyn Entry) -> Result<(), Diagnostic> {
        let maintenance = &self.plant.maintenance[id];
        let end = entry.moment(Field::End, self.plant)?.unwrap_or(start + maintenance.duration.hours());
        if let Some(unit) = self.names.units.optional(entry, Field::Unit)? {
            let name = |unit: &UnitId| &self.plant.units[*unit].name;
            if !maintenance.units.contains(&unit) {
                let help = format!("it is on {}", text::list(maintenance.units.iter().map(name), "and"));
                return Err(entry
                    .problem(Field::Unit, format!("{} is not on {}", maintenance.name, name(&unit)))
                    .help(help));
            }
            let rows = self.downtime_rows.entry((id, start.to_bits(), end.to_bits())).or_default();
            let continues = !rows.is_empty() && !rows.contains(&unit);
            if !continues {
                rows.clear();
            }
            rows.push(unit);
            if continues {
                return Ok(());
            }
        }
        self.schedule.maintenance.push(Downtime { maintenance: id, start, end });
        Ok(())
    }
}

fn stated_kind(entry: &dyn Entry) -> Result<Kind, Diagnostic> {
    let Some(word) = entry.text(Field::Kind) else { return Ok(Kind::Batch) };
    Kind::ALL.into_iter().find(|kind| word.eq_ignore_ascii_case(kind.word())).ok_or_else(|| {
        let help = format!("write {}", text::list(Kind::ALL.map(Kind::word), "or"));
        entry.problem(Field::Kind, format!("`{word}` is no kind of row")).help(help)
    })
}
