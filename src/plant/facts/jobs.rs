//! The facts of jobs, travel and campaigns.

use super::{Facts, NONE, amount, quoted};
use crate::base::Time;
use crate::plant::{Campaign, Hold, Job, Lots, Passage, Travel, UnitId};

impl Facts<'_> {
    pub(super) fn job(&mut self, job: &Job) {
        #[rustfmt::skip]
        let Job {
            name, span: _, lots: Lots { least, most }, release, deadline, due, weight, stated_storage, stages, passages,
            holds, tasks: _, same_unit, after,
        } = job;
        let (plant, subject) = (self.plant, format!("job {}", quoted(name)));
        self.about(subject.clone());
        self.state("count", if least == most { most.to_string() } else { format!("{least}..{most}") }, "1");
        self.state("release", release.exact(), "0 h");
        self.optional("deadline", deadline.map(Time::exact));
        self.optional("due", due.map(Time::exact));
        self.state("weight", amount(*weight), "1");
        let names: Vec<String> = stages.iter().map(|stage| self.task_name(*stage)).collect();
        self.state("stages", names.join(", "), NONE);
        self.names("after", after.iter().map(|earlier| &*plant.jobs[earlier.value].name));
        let sets = same_unit
            .iter()
            .map(|set| set.value.iter().map(|at| &*names[*at]).collect::<Vec<_>>().join(" and "));
        self.optional(
            "on one unit",
            Some(sets.collect::<Vec<_>>().join("; ")).filter(|sets| !sets.is_empty()),
        );
        let usual = passages.first().map_or(*stated_storage, |first| first.storage);
        let is_uniform = passages.iter().all(|passage| passage.storage == usual);
        if is_uniform {
            self.storage(usual, None);
        }
        for (&Passage { storage, min_wait, max_wait }, stage) in passages.iter().zip(&names) {
            self.subject = format!("task {stage}");
            self.optional("least wait", min_wait.map(|wait| wait.value.exact()));
            self.optional("longest wait", max_wait.map(|wait| wait.value.exact()));
            if !is_uniform {
                self.storage(storage, None);
            }
        }
        self.subject = subject;
        for (index, &Hold { task, from, to }) in holds.iter().enumerate() {
            let twins = holds[..index].iter().filter(|other| (other.from, other.to) == (from, to)).count();
            let number = if twins == 0 { String::new() } else { format!(" {}", twins + 1) };
            let units = plant.tasks[task].recipes.iter().map(|recipe| &*plant.units[recipe.unit].name);
            self.names(&format!("hold{number} from {} to {}", names[from], names[to]), units);
        }
    }

    pub(super) fn travel(&mut self, travel: &Travel) {
        let plant = self.plant;
        let side = |unit: Option<UnitId>| unit.map_or("*".to_owned(), |unit| quoted(&plant.units[unit].name));
        for (&(from, to), time) in travel {
            self.about(format!("travel {} -> {}", side(from), side(to)));
            self.state("time", time.value.exact(), "0 h");
        }
    }

    pub(super) fn campaign(&mut self, Campaign { name, span: _, members, units, in_order }: &Campaign) {
        let plant = self.plant;
        self.about(format!("campaign {}", quoted(name)));
        let members: Vec<String> = members.iter().map(|member| quoted(plant.product_name(*member))).collect();
        self.state("members", members.join(", "), NONE);
        self.names("units", units.iter().map(|unit| &*plant.units[*unit].name));
        self.flag("in order", *in_order);
    }
}
