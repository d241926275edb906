//! Which stage of its job a batch is.

use std::collections::{BTreeMap, VecDeque};

use super::entry::{Entry, Field};
use super::problem;
use super::stated::Stated;
use crate::base::{Diagnostic, text};
use crate::plant::{Job, Plant, Product, TaskId, UnitId};

/// Narrows a job to the stage that the entry gives by name or by position.
pub fn stated(plant: &Plant, named: Product, entry: &dyn Entry) -> Result<Product, Diagnostic> {
    let Some(word) = entry.text(Field::Stage) else { return Ok(named) };
    let job = match named {
        Product::Task(task) => plant.product(task),
        job => job,
    };
    // A planner may have a stage column of their own for tasks, which the plant knows nothing of.
    let Product::Job(job) = job else { return Ok(named) };
    let job = &plant.jobs[job];
    let name = |task: TaskId| super::task_and_stage(plant, task).1.unwrap_or_default();
    let by_name = job.stages.iter().find(|stage| name(**stage) == word);
    let mut alike = job.stages.iter().filter(|stage| name(**stage).to_lowercase() == word.to_lowercase());
    let by_name = by_name.or_else(|| alike.next().filter(|_| alike.next().is_none()));
    let position = entry.number(Field::Stage).ok().flatten().filter(|number| number.fract() == 0.0);
    let by_position = || job.stages.get((position? as usize).checked_sub(1)?);
    match (by_name.or_else(by_position), named) {
        (Some(&stage), Product::Task(task)) if stage != task => Err(entry.problem(
            Field::Stage,
            format!("stage `{word}` contradicts the task {}", plant.tasks[task].name),
        )),
        (Some(&stage), _) => Ok(Product::Task(stage)),
        (None, _) => {
            let help = format!("write {}", text::list(job.stages.iter().map(|stage| name(*stage)), "or"));
            Err(entry.problem(Field::Stage, format!("{} has no stage `{word}`", job.name)).help(help))
        }
    }
}

/// Narrows a job to one of its holds: the one that the entry names, or else the one that can take the unit.
pub fn hold(plant: &Plant, named: Product, unit: UnitId, entry: &dyn Entry) -> Result<Product, Diagnostic> {
    let holds = plant.tasks_of(&named).iter().copied().filter(|task| plant.is_hold(*task));
    let name = |task: &TaskId| super::task_and_stage(plant, *task).1.unwrap_or_default();
    let mut fitting = Vec::from_iter(
        holds.clone().filter(|hold| entry.text(Field::Stage).is_none_or(|word| word == name(hold))),
    );
    if fitting.len() > 1 {
        fitting.retain(|hold| plant.recipe(*hold, unit).is_some());
    }
    match (&fitting[..], text::list(holds.map(|hold| name(&hold)), "or")) {
        (&[hold], _) => Ok(Product::Task(hold)),
        (_, none) if none.is_empty() => {
            Err(entry.problem(Field::Task, format!("{} has no `hold`", plant.product_name(named))))
        }
        (_, names) => Err(entry
            .problem(
                Field::Stage,
                format!("this does not tell which hold of {} it is", plant.product_name(named)),
            )
            .help(format!("write {names}"))),
    }
}

/// Gives each batch that names only its job the stage that follows from its unit and its time.
pub fn infer(plant: &Plant, batches: &mut [Stated]) -> Vec<Diagnostic> {
    let mut order: Vec<usize> = (0..batches.len()).collect();
    order.sort_by(|&a, &b| batches[a].start.total_cmp(&batches[b].start));
    let tolerance = crate::verify::instant(plant);
    let mut progress = BTreeMap::new();
    let mut problems = Vec::new();
    for index in order {
        let batch = &mut batches[index];
        let product = match batch.what {
            Product::Task(task) => plant.product(task),
            job => job,
        };
        let Product::Job(id) = product else { continue };
        if matches!(batch.what, Product::Task(task) if plant.is_hold(task)) {
            continue;
        }
        let job = &plant.jobs[id];
        let lots = if batch.lot.is_some() { 1 } else { job.lots.most };
        let progress = progress.entry((id, batch.lot)).or_insert_with(|| Progress::new(job, lots, tolerance));
        let candidates = progress.candidates(plant, batch);
        let Some(&position) = candidates.first() else { continue };
        if candidates.len() > 1 {
            let stages = text::list(candidates.iter().map(|at| &plant.tasks[job.stages[*at]].name), "or");
            let message = format!("this batch of {} could be {stages}", job.name);
            problems.push(problem(&batch.place, message).help("name the stage"));
        }
        let stage = job.stages[position];
        batch.what = Product::Task(stage);
        progress.advance(position, batch.complete(plant, stage).map_or(batch.start, |batch| batch.end));
    }
    problems
}

/// How far some lots of a job have come.
struct Progress<'a> {
    job: &'a Job,
    lots: u32,
    tolerance: f64,
    started: Vec<u32>,
    /// For each stage, when the lots that have not gone on yet end it, in order.
    ends: Vec<VecDeque<f64>>,
}

impl<'a> Progress<'a> {
    fn new(job: &'a Job, lots: u32, tolerance: f64) -> Self {
        let stages = job.stages.len();
        Self { job, lots, tolerance, started: vec![0; stages], ends: vec![VecDeque::new(); stages] }
    }

    /// The positions of the stages that the batch could be. If it fits none, the nearest, for the verifier to judge.
    fn candidates(&self, plant: &Plant, batch: &Stated) -> Vec<usize> {
        let stages = &self.job.stages;
        if let Product::Task(task) = batch.what {
            return plant.tasks[task].stage.iter().map(|stage| stage.position).collect();
        }
        let recipe = |at: usize| plant.recipe(stages[at], batch.unit);
        let has_room = |at: usize| self.started[at] < self.lots;
        let is_ready = |at: usize| {
            at == 0 || self.ends[at - 1].front().is_some_and(|end| *end <= batch.start + self.tolerance)
        };
        let lasts_right = |at: usize| match (recipe(at), batch.complete(plant, stages[at])) {
            (Some(recipe), Ok(batch)) => {
                (batch.end - batch.start - recipe.duration.hours(batch.size)).abs() <= self.tolerance
            }
            _ => false,
        };
        let mut candidates: Vec<usize> = (0..stages.len()).collect();
        let mut narrow = |test: &dyn Fn(usize) -> bool| {
            let any = candidates.iter().any(|at| test(*at));
            candidates.retain(|at| !any || test(*at));
            any
        };
        let fits = [narrow(&|at| recipe(at).is_some()), narrow(&has_room), narrow(&is_ready)];
        narrow(&lasts_right);
        if fits.contains(&false) {
            candidates.truncate(1);
        }
        candidates
    }

    fn advance(&mut self, position: usize, end: f64) {
        self.started[position] += 1;
        if position > 0 {
            self.ends[position - 1].pop_front();
        }
        let ends = &mut self.ends[position];
        ends.insert(ends.partition_point(|other| *other <= end), end);
    }
}
