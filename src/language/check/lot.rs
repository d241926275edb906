//! What binds the stages of a lot: storage and waits, held units, shared units and earlier jobs.

use std::collections::{BTreeMap, BTreeSet};

use super::Checker;
use super::amounts::Holder;
use crate::base::{Code, Diagnostic, Span, Spanned, Time, text};
use crate::language::syntax::tree::{self, Name, Property, PropertyKind as P};
use crate::plant::{
    Affine, Duration, Hold, Job, JobId, Passage, Plant, Recipe, Size, Stage, Storage, TaskId, UnitId,
};

impl<'t> Checker<'t> {
    /// What a job or a stage states, over what would hold otherwise.
    pub fn passage(&mut self, job: &str, properties: &[&'t Property], mut passage: Passage) -> Passage {
        for &Property { value, span, .. } in properties {
            match value {
                P::Storage(storage) => passage.storage = self.lot_storage(job, storage, *span),
                P::MinWait(time) => passage.min_wait = self.delay(time, *span),
                P::MaxWait(time) => {
                    passage.max_wait = self.time(time).map(|value| Spanned { value, span: *span })
                }
                _ => {}
            }
        }
        passage
    }

    fn lot_storage(&mut self, job: &str, stated: &tree::Storage, span: Span) -> Storage {
        if let tree::Storage::Tank { capacity: Some(capacity), .. } = stated
            && self.is_a_time(capacity)
        {
            let help = "to limit how long a lot waits between stages, write `max_wait` and that time";
            self.error_with_help(
                Code::WrongUnit,
                span,
                "`storage` says where a lot waits, not for how long",
                help,
            );
            return Storage::UNLIMITED;
        }
        let storage = self.storage(&Holder::Size(job.to_owned()), stated);
        if ![Storage::UNLIMITED, Storage::InUnit(0.0), Storage::ZeroWait].contains(&storage) {
            let help =
                "choose `unlimited`, `in_unit` or `zero_wait`; with `hold`, a lot takes a vessel of its own";
            self.error_with_help(Code::Misplaced, span, "a job has no tank size", help);
        }
        storage
    }

    pub fn waits_agree(&mut self, passage: &Passage) {
        if let Some((least, most)) =
            passage.min_wait.zip(passage.max_wait).filter(|(least, most)| least.value > most.value)
        {
            let message = format!("a lot cannot wait at least {} and at most {}", least.value, most.value);
            self.diagnostics.push(
                Diagnostic::error(Code::Contradiction, message)
                    .at(least.span)
                    .label(most.span, "the longest wait"),
            );
        }
    }

    /// A loop may give every stage, or every job, the same lines.
    pub fn nothing_follows(&mut self, job: &Job, of_last_stage: &[&'t Property], of_job: &[&'t Property]) {
        let is_wait = |line: &&&Property| matches!(line.value, P::MinWait(_) | P::MaxWait(_));
        let own = of_last_stage.iter().filter(|line| is_wait(line) || matches!(line.value, P::Storage(_)));
        let general = of_job.iter().filter(is_wait).filter(|_| job.stages.len() == 1);
        for line in own.chain(general).filter(|line| !line.span.file.in_loop()) {
            let message = format!(
                "no stage of {} follows, so `{}` has nothing to apply to",
                job.name, line.keyword.value
            );
            self.error_with_help(
                Code::Misplaced,
                line.span,
                message,
                "state it in the stage before the wait",
            );
        }
    }

    pub fn holds(&mut self, plant: &mut Plant, id: JobId, job: &mut Job, properties: &[&'t Property]) {
        let mut holds = Vec::new();
        for property in properties {
            let P::Hold { units, from, to } = &property.value else { continue };
            let (units, ends) =
                (self.resolve_all::<UnitId>(units), [from, to].map(|end| self.position(id, &job.name, end)));
            let [Some(first), Some(last)] = ends else { continue };
            let own = job.stages.iter().take(last + 1).skip(first).map(|stage| &plant.tasks[*stage]);
            let mut rivals = own.filter(
                |stage| matches!((&stage.recipes[..], &units[..]), ([only], [held]) if only.unit == *held),
            );
            if last < first {
                let message = format!("stage {} comes before stage {}", to.value, from.value);
                self.error(Code::Contradiction, from.span.to(to.span), message);
            } else if let Some(stage) = rivals.next() {
                let message = format!(
                    "{} runs on {}, which does one thing at a time",
                    stage.name, plant.units[units[0]].name
                );
                let help = "to keep a lot in the unit that made it, write `storage in_unit` in that stage";
                self.error_with_help(Code::Contradiction, property.span, message, help);
            } else {
                holds.push((first, last, units, property.span));
            }
        }
        holds.sort();
        let mut names =
            (1..).map(|number| if number == 1 { "hold".to_owned() } else { format!("hold{number}") });
        for (from, to, units, span) in holds {
            let is_free = |name: &String| self.steps[id].iter().all(|step| step.name.as_ref() != Some(name));
            let stage = Stage {
                job: id,
                position: from,
                name: names.find(is_free).unwrap_or_default(),
                is_hold: true,
            };
            let least = least_time(plant, &job.stages[from..=to]);
            let task = self.add_step(
                plant,
                job,
                stage,
                span,
                units.into_iter().map(|unit| holding(unit, least, span)).collect(),
            );
            job.holds.push(Hold { task, from, to });
        }
    }

    /// Sets that share a stage become one.
    pub fn same_units(
        &mut self,
        plant: &Plant,
        id: JobId,
        job: &Job,
        properties: &[&'t Property],
    ) -> Vec<Spanned<Vec<usize>>> {
        let mut sets: Vec<Spanned<BTreeSet<usize>>> = Vec::new();
        for property in properties {
            let P::SameUnit(names) = &property.value else { continue };
            let Some(mut set) =
                names.iter().map(|name| self.position(id, &job.name, name)).collect::<Option<BTreeSet<_>>>()
            else {
                continue;
            };
            self.require(set.len() == names.len(), property.span, || "this names a stage twice".to_owned());
            let joined: Vec<_> = sets.extract_if(.., |other| !other.value.is_disjoint(&set)).collect();
            set.extend(joined.into_iter().flat_map(|other| other.value));
            sets.push(Spanned { value: set, span: property.span });
        }
        for Spanned { value: set, span } in
            sets.iter().filter(|_| !self.diagnostics.has_errors()).collect::<Vec<_>>()
        {
            let stages = || set.iter().map(|position| job.stages[*position]);
            if !plant.units.ids().any(|unit| stages().all(|stage| plant.recipe(stage, unit).is_some())) {
                let names = text::list(stages().map(|stage| &plant.tasks[stage].name), "and");
                self.error(Code::Contradiction, *span, format!("no one unit can run {names}"));
            }
        }
        sets.sort_by(|a, b| a.value.cmp(&b.value));
        sets.into_iter()
            .map(|set| Spanned { value: set.value.into_iter().collect(), span: set.span })
            .collect()
    }

    pub fn earlier_jobs(&mut self, properties: &[&'t Property]) -> Vec<Spanned<JobId>> {
        let lists = properties
            .iter()
            .filter_map(|line| if let P::After(names) = &line.value { Some(names) } else { None });
        let names: Vec<Name> = lists.flatten().cloned().collect();
        self.resolve_all::<JobId>(&names);
        let jobs: BTreeMap<JobId, Span> =
            names.iter().filter_map(|name| Some((self.names.find(name)?, name.span))).collect();
        jobs.into_iter().map(|(value, span)| Spanned { value, span }).collect()
    }

    pub fn no_job_follows_itself(&mut self, plant: &Plant) {
        let (mut waiting, mut later) =
            (plant.jobs.map(|_, job| job.after.len()), plant.jobs.map(|_, _| Vec::new()));
        plant
            .jobs
            .iter()
            .for_each(|(id, job)| job.after.iter().for_each(|earlier| later[earlier.value].push(id)));
        let mut free: Vec<JobId> = plant.jobs.ids().filter(|id| waiting[*id] == 0).collect();
        while let Some(done) = free.pop() {
            for &next in &later[done] {
                waiting[next] -= 1;
                free.extend((waiting[next] == 0).then_some(next));
            }
        }
        // Each job that is left waits for another that is, so following them leads round a circle.
        let earlier = |id: JobId| plant.jobs[id].after.iter().find(|earlier| waiting[earlier.value] > 0);
        let from = |id: Option<JobId>| std::iter::successors(id.and_then(earlier), |one| earlier(one.value));
        let Some(first) = from(plant.jobs.ids().find(|id| waiting[*id] > 0)).nth(plant.jobs.len()) else {
            return;
        };
        let others = from(Some(first.value)).take_while(|one| one.value != first.value);
        let names: Vec<&str> = [first]
            .into_iter()
            .chain(others)
            .chain([first])
            .map(|one| &*plant.jobs[one.value].name)
            .collect();
        self.error(
            Code::Circular,
            first.span,
            format!("{} would come after itself: {}", names[0], names.join(" after ")),
        );
    }
}

/// That the stages take, as far as it is a sum of the plant's own times.
fn least_time(plant: &Plant, stages: &[TaskId]) -> Time {
    let fixed = |recipe: &Recipe| if recipe.duration.varies() { Time::ZERO } else { recipe.duration.fixed };
    let shortest = stages.iter().filter_map(|stage| plant.tasks[*stage].recipes.iter().map(fixed).min());
    shortest.fold(Time::ZERO, |sum, time| sum + time)
}

fn holding(unit: UnitId, least: Time, span: Span) -> Recipe {
    Recipe {
        unit,
        span,
        inputs: Vec::new(),
        outputs: Vec::new(),
        streams: Vec::new(),
        setup: Default::default(),
        duration: Duration { fixed: least, per_size: 0.0 },
        rate: None,
        size: Size { min: 1.0, max: 1.0 },
        cost: Affine::default(),
        uses: Vec::new(),
    }
}
