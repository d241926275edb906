//! What each task makes in a period, and in which group.
//!
//! ```text
//! size_min, size_max   min batches <= amount <= max batches,   runs <= batches <= most * runs
//! most_amount          amount <= (what the hours and the storage allow) * runs
//! task_in_node         runs <= sum over groups of placed <= sum of the node's runs
//! shares               the hours of a node = sum over groups of share,   share <= longest block * placed
//! ```

use super::builder::{Builder, scaled, total};
use super::columns::{Fact, Link, Origin, Run, Shift};
use super::line::{Change, ProductionLine};
use crate::base::Table;
use crate::lower::{Level, labels};
use crate::milp::model::{Col, Domain, Label, Linear};
use crate::plant::{Recipe, TaskId, UnitId};

/// A node in one group.
pub struct Place {
    pub node: usize,
    pub group: usize,
    pub placed: Col,
    pub hours: Linear,
}

/// The nodes of a shift, each with whether it runs and for how long.
pub struct Places {
    pub all: Vec<Place>,
    pub on: Vec<Linear>,
    pub hours: Vec<Linear>,
}

impl Places {
    pub fn within(&self, group: usize) -> impl Iterator<Item = &Place> + Clone {
        self.all.iter().filter(move |place| place.group == group)
    }
}

impl Builder<'_> {
    pub fn runs(&mut self, line: &ProductionLine, shift: &mut Shift) {
        for &task in line.tasks() {
            let Some(recipe) = self.plant.recipe(task, line.unit) else { continue };
            let (labels, span) = ([&labels::task(self.plant, task), &line.label], recipe.span);
            let (most, most_batches) = self.most(line, task, recipe);
            let runs = self.column("runs", &labels, span, Domain::BINARY);
            let amount = self.column("amount", &labels, span, Domain::between(0.0, most));
            self.stage.runs.push(runs);
            self.stage.choices.push(runs);
            self.note(line, runs, Fact::Runs(task));
            let mut batches = runs;
            if most_batches != 1.0 {
                batches = self.column("batches", &labels, span, Domain::whole(most_batches));
                self.stage.counts.push(batches);
                self.at_most("some_batch", &labels, span, &runs.into(), &batches.into());
                self.at_most("no_batch", &labels, span, &batches.into(), &scaled(&runs.into(), most_batches));
                self.at_most(
                    "size_max",
                    &labels,
                    span,
                    &amount.into(),
                    &scaled(&batches.into(), recipe.size.max),
                );
            }
            self.at_most("most_amount", &labels, span, &amount.into(), &scaled(&runs.into(), most));
            if recipe.size.min > 0.0 {
                self.at_most(
                    "size_min",
                    &labels,
                    span,
                    &scaled(&batches.into(), recipe.size.min),
                    &amount.into(),
                );
            }
            let processing = Linear::default()
                .plus(batches, recipe.duration.fixed.hours())
                .plus(amount, recipe.duration.per_size);
            let (again, repeats) = (
                line.change(task, task).unwrap_or_default(),
                Linear::from(batches).plus(runs, -1.0).merged(),
            );
            let setup = Change { hours: recipe.setup.time.hours(), cost: recipe.setup.cost };
            shift.pay(again, &repeats);
            shift.pay(setup, &runs.into());
            shift.processing.add_scaled(&processing, 1.0);
            self.cost.add(batches, recipe.cost.fixed);
            self.cost.add(amount, recipe.cost.per_size);
            shift.runs.insert(
                task,
                Run {
                    runs,
                    batches,
                    amount,
                    hours: processing.plus_scaled(&repeats, again.hours).plus(runs, setup.hours),
                },
            );
        }
    }

    /// The largest amount of a run, and the most batches that it can need.
    fn most(&self, line: &ProductionLine, task: TaskId, recipe: &Recipe) -> (f64, f64) {
        let (count, duration) = (self.plant.tasks[task].count, recipe.duration);
        let hours = (line.wash.map_or(f64::INFINITY, |wash| wash.every).min(self.most_hours())
            - recipe.setup.time.hours())
        .max(0.0);
        let repeats =
            if line.change(task, task).is_some() && recipe.rate.is_none() { f64::INFINITY } else { 1.0 };
        let repeats = count.max.map_or(repeats, |most| repeats.min(most.into()));
        let batches = repeats.min((hours / duration.hours(recipe.size.min) + 1e-9).floor());
        let mut most =
            (batches * recipe.size.max).min((hours - duration.fixed.hours()).max(0.0) / duration.per_size);
        if self.level == Level::Optimized {
            most = recipe
                .outputs
                .iter()
                .map(|flow| self.room(flow.material) / flow.fraction)
                .fold(most, f64::min);
        }
        let most = if batches == 0.0 { 0.0 } else { most.max(0.0) };
        (most, batches.min((most / recipe.size.max).ceil().max(count.min.max(1).into())))
    }

    /// `count` holds in each period, over all units.
    pub fn batch_counts(&mut self, shifts: &Table<UnitId, Shift>) {
        for (id, task) in self.plant.tasks.iter() {
            let (label, mut batches) = (labels::task(self.plant, id), Linear::default());
            batches.add_all(shifts.values().filter_map(|shift| Some(shift.runs.get(&id)?.batches)), 1.0);
            if task.count.min > 0 {
                self.at_most("count_min", &[&label], task.span, &f64::from(task.count.min).into(), &batches);
            }
            if let Some(most) = task.count.max.filter(|_| task.recipes.len() > 1) {
                self.at_most("count_max", &[&label], task.span, &batches, &f64::from(most).into());
            }
        }
    }

    /// Makes the nodes of a shift, and puts each that runs in one group.
    pub fn places(&mut self, line: &ProductionLine, shift: &mut Shift, merge: bool) -> Places {
        let (nodes, span) = (line.nodes(merge), line.span);
        let mut places = Places { all: Vec::new(), on: Vec::new(), hours: Vec::new() };
        for (position, node) in nodes.iter().enumerate() {
            let (labels, mut running, mut on) =
                ([&node.label, &line.label], Linear::default(), Linear::default());
            running.add_all(node.tasks.iter().map(|task| shift.runs[task].runs), 1.0);
            let first = places.all.len();
            for &group in &node.groups {
                let placed = self.column(
                    "placed",
                    &[&node.label, &line.groups[group], &line.label],
                    span,
                    Domain::BINARY,
                );
                self.stage.choices.push(placed);
                self.note(line, placed, Fact::Runs(node.tasks[0]));
                on.add(placed, 1.0);
                places.all.push(Place { node: position, group, placed, hours: Linear::default() });
            }
            for task in &node.tasks {
                let labels = [&labels::task(self.plant, *task), &line.label];
                self.at_most("task_in_node", &labels, span, &shift.runs[task].runs.into(), &on);
            }
            self.at_most("node_has_task", &labels, span, &on, &running);
            if node.groups.len() > 1 && node.tasks.len() > 1 {
                self.at_most("one_group", &labels, span, &on, &1.0.into());
            }
            let inner = running.plus_scaled(&on, -1.0);
            shift.pay(node.inner, &inner);
            let hours = total(node.tasks.iter().map(|task| &shift.runs[task].hours))
                .plus_scaled(&inner, node.inner.hours);
            self.shares(line, &node.label, &hours, &mut places.all[first..]);
            places.on.push(on);
            places.hours.push(hours);
        }
        shift.nodes = nodes;
        places
    }

    fn shares(&mut self, line: &ProductionLine, node: &Label, hours: &Linear, places: &mut [Place]) {
        let Some(wash) = line.wash.filter(|_| places.len() > 1) else {
            return places.iter_mut().for_each(|place| place.hours = hours.clone());
        };
        let reach = hours
            .terms
            .iter()
            .map(|&(column, factor)| factor.max(0.0) * self.model.columns[column].domain.upper);
        let longest = reach.sum::<f64>().min(wash.every);
        for place in places.iter_mut() {
            let labels = [node, &line.groups[place.group], &line.label];
            place.hours = self.column("share", &labels, line.span, Domain::between(0.0, longest)).into();
            self.at_most(
                "share_placed",
                &labels,
                line.span,
                &place.hours,
                &scaled(&place.placed.into(), longest),
            );
        }
        self.equal(
            "shares",
            &[node, &line.label],
            line.span,
            &total(places.iter().map(|place| &place.hours)),
            hours,
        );
    }

    /// A consecutive family that is several nodes has a link inside it for all but one of those that run.
    pub fn consecutive(&mut self, line: &ProductionLine, shift: &Shift, places: &Places) {
        for node in shift.nodes.iter().filter(|node| node.tasks.len() == 1) {
            let kin = line.kin(node.tasks[0]);
            if kin.len() > 1 && kin[0] == node.tasks[0] {
                let is_kin = |node: usize| kin.contains(&shift.nodes[node].tasks[0]);
                let inside =
                    |link: &&Link| matches!(link.from, Origin::Node(from) if is_kin(from)) && is_kin(link.to);
                let links = total(shift.links.iter().filter(inside).map(|link| &link.taken));
                let running =
                    total((0..shift.nodes.len()).filter(|node| is_kin(*node)).map(|node| &places.on[node]));
                self.at_most(
                    "consecutive",
                    &[&node.label, &line.label],
                    line.span,
                    &running,
                    &Linear::constant(1.0).plus_scaled(&links, 1.0),
                );
            }
        }
    }

    /// The hours of the blocks of a group, of which there are so many, fit between wash-downs.
    pub fn blocks_fit(
        &mut self,
        line: &ProductionLine,
        shift: &Shift,
        places: &Places,
        group: usize,
        blocks: Col,
    ) {
        let Some(wash) = line.wash else { return };
        let mut hours = total(places.within(group).map(|place| &place.hours));
        shift
            .links
            .iter()
            .filter(|link| link.group == group)
            .for_each(|link| hours.add_scaled(&link.taken, link.change.hours));
        self.at_most(
            "blocks_fit",
            &[&line.groups[group], &line.label],
            line.span,
            &hours,
            &scaled(&blocks.into(), wash.every),
        );
    }
}
