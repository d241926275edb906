//! Jobs. Each stage becomes a task.

use std::collections::BTreeMap;

use super::amounts::Holder;
use super::body::Block;
use super::names::Declared;
use super::{Checker, duplicate};
use crate::base::{Code, Id, Time};
use crate::language::syntax::tree::{Kind, Name, Property, PropertyKind as P};
use crate::plant::{Count, Job, JobId, Plant, Stage, Storage, Task};

const JOB: Block =
    Block { name: "a job", once: &["count", "release", "deadline", "due", "storage"], repeated: &["stage"] };
const STAGE: Block = Block {
    name: "a stage",
    once: &["duration", "rate", "size", "cost", "pausable"],
    repeated: &["on", "consumes", "produces", "uses"],
};

impl<'t> Checker<'t> {
    /// Adds the jobs, and then tells each unit its tasks.
    pub fn jobs(&mut self, plant: &mut Plant) {
        for declared in self.names.of(Kind::Job).to_vec() {
            let properties = self.properties(declared.body, &JOB);
            let mut job = self.job(declared, &properties);
            let stages = self.stages(JobId::new(plant.jobs.len()), &job, &properties);
            job.stages = stages.into_iter().map(|stage| plant.tasks.push(stage)).collect();
            plant.jobs.push(job);
        }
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
            count: 1,
            release: Time::ZERO,
            deadline: None,
            due: None,
            storage: Storage::UNLIMITED,
            stages: Vec::new(),
        };
        for property in properties {
            match &property.value {
                P::Count(range) => {
                    let (least, most) = self.range(range, Self::whole_number).unwrap_or((1, 1));
                    self.require(least == most, property.span, || {
                        "a job runs an exact number of times".to_owned()
                    });
                    job.count = least;
                }
                P::Release(time) => job.release = self.instant(time).unwrap_or_default(),
                P::Deadline(time) => job.deadline = self.instant(time),
                P::Due(time) => job.due = self.instant(time),
                P::Storage(storage) => {
                    job.storage = self.storage(&Holder::Size(job.name.clone()), storage);
                    if ![Storage::UNLIMITED, Storage::InUnit(0.0), Storage::ZeroWait].contains(&job.storage) {
                        let help = "choose `unlimited`, `in_unit` or `zero_wait`";
                        self.error_with_help(Code::Misplaced, property.span, "a job has no tank size", help);
                    }
                }
                _ => {}
            }
        }
        job
    }

    fn stages(&mut self, id: JobId, job: &Job, properties: &[&'t Property]) -> Vec<Task> {
        let mut stages = Vec::new();
        let mut named = BTreeMap::new();
        for property in properties {
            let P::Stage { name, body } = &property.value else { continue };
            let position = stages.len();
            let number = Name { value: (position + 1).to_string(), span: property.keyword.span };
            let Name { value: name, span } = name.clone().unwrap_or(number);
            if let Some(first) = named.insert(name.clone(), span) {
                self.diagnostics.push(duplicate(
                    format!("{} already has a stage `{name}`", job.name),
                    first,
                    span,
                ));
            }
            let full_name = Name { value: format!("{}.{name}", job.name), span };
            if super::body::find(body, "on").is_none() {
                let message = format!("{} has no `on`", full_name.value);
                self.error_with_help(Code::Missing, span, message, "add a line such as `on Reactor1`");
            }
            let properties = self.properties(body, &STAGE);
            stages.push(Task {
                recipes: self.recipes(&full_name.value, &properties),
                name: full_name.value,
                span,
                stage: Some(Stage { job: id, position, name }),
                family: None,
                count: Count { min: job.count, max: Some(job.count) },
                cleaning: false,
                pausable: super::body::find(body, "pausable").map(|property| property.span),
            });
        }
        stages
    }
}
