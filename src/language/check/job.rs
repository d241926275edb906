//! Jobs. Each stage becomes a task.

use std::collections::BTreeMap;

use super::body::{self, Block};
use super::names::Declared;
use super::{Checker, duplicate};
use crate::base::{Code, Diagnostic, Id, Span, Time, text};
use crate::language::syntax::tree::{Kind, Name, Place, Property, PropertyKind as P};
use crate::plant::{
    Count, Job, JobId, Lots, Passage, Plant, Product, Recipe, Stage, Storage, Task, TaskId, UnitId,
};

const JOB: Block = Block {
    name: "a job",
    once: &["count", "release", "deadline", "due", "weight", "storage", "min_wait", "max_wait"],
    repeated: &["stage", "hold", "same_unit", "after"],
};
const STAGE: Block = Block {
    name: "a stage",
    once: &["duration", "rate", "size", "cost", "pausable", "storage", "min_wait", "max_wait"],
    repeated: &["on", "consumes", "produces", "uses", "heats", "cools"],
};

/// A stage or a hold, as other statements refer to it.
pub struct Step {
    pub task: TaskId,
    /// `None` for a hold.
    pub name: Option<String>,
    pub units: Vec<UnitId>,
}

impl<'t> Checker<'t> {
    /// Adds the jobs, and then tells each unit its tasks.
    pub fn jobs(&mut self, plant: &mut Plant) {
        for declared in self.names.of(Kind::Job).to_vec() {
            let (id, properties) = (JobId::new(plant.jobs.len()), self.properties(declared.body, &JOB));
            let mut job = self.job(declared, &properties);
            self.stages(plant, id, &mut job, &properties);
            self.holds(plant, id, &mut job, &properties);
            job.same_unit = self.same_units(plant, id, &job, &properties);
            plant.jobs.push(job);
        }
        self.no_job_follows_itself(plant);
        for (id, task) in plant.tasks.iter() {
            for recipe in &task.recipes {
                plant.units[recipe.unit].tasks.push(id);
            }
            // Reports and models call a stage `Job.Stage`.
            let name = Name { value: task.name.clone(), span: task.span };
            if let Some(twin) = self.names.find(&name).filter(|twin| *twin != id) {
                let message = format!("a task is already called `{}`", task.name);
                self.diagnostics.push(duplicate(message, plant.tasks[twin].span, task.span));
            }
        }
    }

    fn job(&mut self, declared: Declared<'t>, properties: &[&'t Property]) -> Job {
        self.needs(declared, "stage { on Reactor1; duration 2 h }");
        let mut job = Job {
            name: declared.name.value.clone(),
            span: declared.name.span,
            lots: Lots::exactly(1),
            release: Time::ZERO,
            deadline: None,
            due: None,
            weight: 1.0,
            stated_storage: Storage::UNLIMITED,
            stages: Vec::new(),
            passages: Vec::new(),
            holds: Vec::new(),
            tasks: Vec::new(),
            same_unit: Vec::new(),
            after: self.earlier_jobs(properties),
        };
        for property in properties {
            match &property.value {
                P::Count(range) => {
                    let (least, most) = self.range(range, Self::whole_number).unwrap_or((1, 1));
                    job.lots = Lots { least, most };
                }
                P::Release(time) => job.release = self.instant(time).unwrap_or_default(),
                P::Deadline(time) => job.deadline = self.instant(time),
                P::Due(time) => job.due = self.instant(time),
                P::Weight(weight) => job.weight = self.amount(weight).unwrap_or(1.0),
                _ => {}
            }
        }
        job
    }

    fn stages(&mut self, plant: &mut Plant, id: JobId, job: &mut Job, of_job: &[&'t Property]) {
        let usual = self.passage(&job.name, of_job, Passage::FREE);
        let (mut named, mut last) = (BTreeMap::new(), Vec::new());
        job.stated_storage = usual.storage;
        self.steps.push(Vec::new());
        for property in of_job {
            let P::Stage { name, body } = &property.value else { continue };
            let position = job.stages.len();
            let number = Name { value: (position + 1).to_string(), span: property.keyword.span };
            let Name { value: name, span } = name.clone().unwrap_or(number);
            if let Some(first) = named.insert(name.clone(), span) {
                self.diagnostics.push(duplicate(
                    format!("{} already has a stage `{name}`", job.name),
                    first,
                    span,
                ));
            }
            let full_name = format!("{}.{name}", job.name);
            if body::find(body, "on").is_none() {
                let message = format!("{full_name} has no `on`");
                self.error_with_help(Code::Missing, span, message, "add a line such as `on Reactor1`");
            }
            last = self.properties(body, &STAGE);
            job.passages.push(self.passage(&job.name, &last, usual));
            let (stage, recipes) =
                (Stage { job: id, position, name, is_hold: false }, self.recipes(&full_name, &last));
            let task = self.add_step(plant, job, stage, span, recipes);
            plant.tasks[task].pausable = body::find(body, "pausable").map(|property| property.span);
            job.stages.push(task);
        }
        job.passages.pop();
        self.nothing_follows(job, &last, of_job);
        job.passages.iter().for_each(|passage| self.waits_agree(passage));
    }

    pub fn add_step(
        &mut self,
        plant: &mut Plant,
        job: &mut Job,
        stage: Stage,
        span: Span,
        recipes: Vec<Recipe>,
    ) -> TaskId {
        let (task, units) =
            (TaskId::new(plant.tasks.len()), recipes.iter().map(|recipe| recipe.unit).collect());
        self.steps[stage.job].push(Step { task, name: (!stage.is_hold).then(|| stage.name.clone()), units });
        job.tasks.push(task);
        plant.tasks.push(Task {
            name: format!("{}.{}", job.name, stage.name),
            span,
            stage: Some(stage),
            family: None,
            count: Count { min: job.lots.least, max: Some(job.lots.most) },
            release: Time::ZERO,
            deadline: None,
            cleaning: false,
            pausable: None,
            recipes,
        })
    }

    /// The position of the stage that has a name, or else that number.
    pub fn position(&mut self, job: JobId, job_name: &str, wanted: &Name) -> Option<usize> {
        let names: Vec<&String> = self.steps[job].iter().filter_map(|step| step.name.as_ref()).collect();
        let numbered = || wanted.value.parse::<usize>().ok()?.checked_sub(1).filter(|at| *at < names.len());
        if let Some(position) = names.iter().position(|name| **name == wanted.value).or_else(numbered) {
            return Some(position);
        }
        let help = format!("write {}", text::list(names.iter().map(|name| format!("`{name}`")), "or"));
        let problem =
            Diagnostic::error(Code::UnknownName, format!("{job_name} has no stage `{}`", wanted.value));
        self.diagnostics.fail(problem.at(wanted.span).help(help))
    }

    /// A task, one stage, or all the stages of a job.
    pub fn tasks_at(&mut self, Place { product, stage }: &Place) -> Option<Vec<TaskId>> {
        match (self.product(product)?, stage) {
            (Product::Task(task), None) => Some(vec![task]),
            (Product::Task(_), Some(stage)) => {
                let message = format!("{} has no stage `{}`", product.value, stage.value);
                self.error_with_help(
                    Code::UnknownName,
                    stage.span,
                    message,
                    format!("write `{}`", product.value),
                );
                None
            }
            (Product::Job(job), None) => Some(
                self.steps[job].iter().filter(|step| step.name.is_some()).map(|step| step.task).collect(),
            ),
            (Product::Job(job), Some(stage)) => {
                self.position(job, &product.value, stage).map(|position| vec![self.steps[job][position].task])
            }
        }
    }
}
