//! The nodes of a plant, and when each can start.

use super::{Lots, Node, NodeId, Role, Way, scope};
use crate::base::Id;
use crate::lower::{Level, labels, rules};
use crate::milp::model::Label;
use crate::plant::{Job, Plant, Recipe, Storage, TaskId, Timing, UnitId};

impl Lots<'_> {
    pub(super) fn add_stages(&mut self, level: Level) {
        let plant = self.plant;
        for job in plant.jobs.values() {
            let in_turn = if level == Level::Optimized { stages_in_turn(plant, job) } else { 1 };
            let storage = |position: Option<usize>| match position {
                Some(position) if rules::is_handed_over(plant, job, position) => {
                    job.passages[position].storage
                }
                _ => Storage::UNLIMITED,
            };
            for lot in 1..=job.lots.most {
                for (position, &task) in job.tasks.iter().enumerate() {
                    let (index, is_stage) = (self.nodes.len(), position < job.stages.len());
                    let has_previous = is_stage && position > 0;
                    let role =
                        if is_stage { Role::Stage { task, position, lot } } else { Role::Hold { task, lot } };
                    let batch = self.batch(role, task, labels::batch(plant, task, lot));
                    self.add(Node {
                        previous: has_previous.then(|| NodeId::new(index - 1)),
                        next: (position + 1 < job.stages.len()).then(|| NodeId::new(index + 1)),
                        storage: storage(Some(position)),
                        arrives_from: storage(has_previous.then(|| position - 1)),
                        has_own_end: batch.has_own_end
                            && !(is_stage && rules::is_handed_over(plant, job, position)),
                        is_optional: lot > job.lots.least,
                        twin: (lot > 1 && is_stage && position < in_turn)
                            .then(|| NodeId::new(index - job.tasks.len())),
                        ..batch
                    });
                }
            }
        }
    }

    /// They are numbered as they start.
    pub(super) fn add_batches(&mut self) {
        let plant = self.plant;
        for (task, stated) in plant.tasks.iter().filter(|(_, task)| task.stage.is_none()) {
            for number in 1..=scope::batches(plant, task) as u32 {
                let batch = self.batch(
                    Role::Batch { task, number },
                    task,
                    labels::task(plant, task).dot(&Label::number(number.into())),
                );
                let twin = (number > 1).then(|| NodeId::new(self.nodes.len() - 1));
                self.add(Node { is_optional: number > stated.count.min || stated.cleaning, twin, ..batch });
            }
        }
    }

    pub(super) fn add_cleanings(&mut self) {
        let plant = self.plant;
        for (task, before) in plant
            .tasks
            .ids()
            .filter(|task| plant.tasks[*task].cleaning)
            .flat_map(|task| self.nodes.ids().map(move |id| (task, id)))
            .collect::<Vec<_>>()
        {
            let label = labels::task(plant, task).dot(&self.nodes[before].label);
            let mut batch = self.batch(Role::Cleaning { task, before }, task, label);
            batch.ways.retain(|way| {
                self.nodes[before].hours_on(way.unit) > 0.0 && self.may_need(way.unit, task, before)
            });
            if !batch.ways.is_empty() {
                self.add(Node { is_optional: true, ..batch });
            }
        }
    }

    pub(super) fn add_maintenance(&mut self) {
        let (plant, until) = (self.plant, self.plant.frozen_until());
        for (id, maintenance) in plant.maintenance.iter() {
            let past =
                plant.frozen.iter().flat_map(|frozen| &frozen.maintenance).filter(|(own, _)| *own == id);
            let mut windows = Vec::from_iter(past.map(|&(_, start)| (start, start, false)));
            windows.sort();
            match maintenance.timing {
                Timing::Once { earliest, latest } if windows.is_empty() => {
                    windows.push((earliest.max(until), latest, false))
                }
                Timing::Once { .. } => {}
                Timing::Every(_) => {
                    let window = (until, plant.horizon.value - maintenance.duration, true);
                    windows
                        .extend(std::iter::repeat_n(window, scope::occurrences(plant, maintenance) as usize));
                }
            }
            let (hours, name) = (maintenance.duration.hours(), Label::of(&maintenance.name));
            for (number, (earliest, latest, is_optional)) in (1..).zip(windows) {
                self.add(Node {
                    role: Role::Maintenance(id),
                    label: if let Timing::Every(_) = maintenance.timing {
                        name.dot(&Label::number(number))
                    } else {
                        name.clone()
                    },
                    span: maintenance.span,
                    product: None,
                    ways: maintenance
                        .units
                        .iter()
                        .map(|&unit| Way { unit, hours, size: 0.0, cost: 0.0 })
                        .collect(),
                    previous: None,
                    next: None,
                    storage: Storage::UNLIMITED,
                    arrives_from: Storage::UNLIMITED,
                    has_own_end: false,
                    is_optional,
                    earliest: earliest.hours(),
                    latest: latest.max(earliest).hours(),
                    limit: (latest + maintenance.duration).min(plant.horizon.value).hours(),
                    tail: 0.0,
                    twin: None,
                });
            }
        }
    }

    /// One that surely runs, and has no neighbours.
    fn batch(&self, role: Role, task: TaskId, label: Label) -> Node {
        let (plant, stated) = (self.plant, &self.plant.tasks[task]);
        let (release, deadline) = plant.window(task);
        let has_a_past = plant.pins.iter().any(|pin| pin.task == task && pin.start < plant.frozen_until());
        let earliest = if has_a_past { release } else { release.max(plant.frozen_until()) }.hours();
        let limit = deadline.unwrap_or(plant.horizon.value).min(plant.horizon.value).hours();
        Node {
            role,
            label,
            span: stated.span,
            product: (!stated.cleaning).then(|| plant.product(task)),
            ways: stated.recipes.iter().map(|recipe| way(plant, recipe)).collect(),
            previous: None,
            next: None,
            storage: Storage::UNLIMITED,
            arrives_from: Storage::UNLIMITED,
            has_own_end: stated.recipes.iter().any(|recipe| rules::may_wait(plant, task, recipe)),
            is_optional: false,
            earliest,
            latest: limit.max(earliest),
            limit,
            tail: 0.0,
            twin: None,
        }
    }

    fn add(&mut self, node: Node) {
        let (plant, id) = (self.plant, self.nodes.push(node));
        let node = &self.nodes[id];
        let resets = matches!(node.role, Role::Maintenance(own) if plant.maintenance[own].resets_changeover);
        for way in &node.ways {
            let is_passed_over =
                node.product.is_none() && !resets && !plant.units[way.unit].changeovers.is_empty();
            let of_unit = if is_passed_over { &mut self.interposed } else { &mut self.visitors };
            of_unit[way.unit].push(id);
        }
        node.batch().into_iter().for_each(|(task, _)| self.of_task[task].push(id));
    }

    /// Heads and tails: a stage starts after the stages before it, and leaves room for those after it.
    pub(super) fn narrow_windows(&mut self) {
        for id in self.nodes.ids() {
            let node = &self.nodes[id];
            let twin = node.twin.filter(|_| node.is_bound());
            let before = node
                .previous
                .map(|other| (other, self.least_passage(other)))
                .into_iter()
                .chain(twin.zip(Some(0.0)));
            let ends =
                before.map(|(other, gap)| self.nodes[other].earliest + self.nodes[other].shortest() + gap);
            let earliest = ends.fold(node.earliest, f64::max);
            self.nodes[id].earliest = earliest;
        }
        let all_done = if self.may_shift() && self.is_plain { self.one_at_a_time() } else { f64::INFINITY };
        for id in self.nodes.ids().rev() {
            let tail = self.nodes[id].next.map_or(0.0, |next| {
                self.least_passage(id) + self.nodes[next].shortest() + self.nodes[next].tail
            });
            let node = &mut self.nodes[id];
            node.tail = tail;
            node.latest =
                node.latest.min(node.limit.min(all_done) - tail - node.shortest()).max(node.earliest);
            if let Some(twin) = node.twin.filter(|_| node.is_bound()) {
                let latest = node.latest - node.shortest();
                self.nodes[twin].latest = latest;
            }
        }
    }

    fn least_passage(&self, from: NodeId) -> f64 {
        let Role::Stage { task, position, .. } = self.nodes[from].role else { return 0.0 };
        self.plant.job_of(task).map_or(0.0, |job| self.plant.least_passage(job, position).hours())
    }

    /// No schedule ends later than this once each start is as early as its sequence allows. A generous horizon then
    /// does not loosen the model.
    fn one_at_a_time(&self) -> f64 {
        let change =
            |node: &Node| node.ways.iter().map(|way| self.longest_change(way.unit)).fold(0.0, f64::max);
        let work: f64 = self.nodes.values().map(|node| change(node) + node.longest()).sum();
        self.nodes.values().map(|node| node.earliest).fold(0.0, f64::max) + work
    }
}

/// A size that is a choice matters only to cost.
fn way(plant: &Plant, recipe: &Recipe) -> Way {
    let (cost, size) = (rules::batch_cost(plant, recipe), scope::size_of(plant, recipe));
    let used = recipe.uses.iter().map(|used| {
        let (from, to) = used.part.within(recipe.duration.fixed);
        used.amount.at(size) * (to - from).hours() * rules::steady_price(plant, used.resource)
    });
    Way {
        unit: recipe.unit,
        hours: recipe.duration.fixed.hours(),
        size,
        cost: used.fold(cost.at(size), |sum, cost| sum + cost),
    }
}

/// How many stages, from the first, the lots can be taken to start in the order of their numbers.
///
/// Lots are numbered as they start. They leave a stage in that order if it has one unit, or if all its batches last
/// equally long. The first to leave can then be the first to go on. After any other stage, one may overtake another.
/// That exchanges the rest of two lots, so it needs lots that no unit of their own tells apart.
fn stages_in_turn(plant: &Plant, job: &Job) -> usize {
    let is_like = |a: &Recipe, b: &Recipe| {
        let has_no_past = |unit: UnitId| {
            plant.units[unit].changeovers.is_empty()
                && plant.maintenance.values().all(|one| !one.units.contains(&unit))
        };
        let only_holds = plant.units[a.unit].tasks.iter().all(|task| plant.is_hold(*task));
        has_no_past(a.unit)
            && has_no_past(b.unit)
            && only_holds
            && plant.units[a.unit].tasks == plant.units[b.unit].tasks
    };
    let held = job
        .holds
        .iter()
        .filter(|hold| !plant.tasks[hold.task].recipes.windows(2).all(|two| is_like(&two[0], &two[1])));
    let shared = job.same_unit.iter().filter_map(|set| Some((*set.value.first()?, *set.value.last()?)));
    let bound: Vec<(usize, usize)> = held.map(|hold| (hold.from, hold.to)).chain(shared).collect();
    let keeps_order = |position: &usize| {
        let task = job.stages[*position];
        let varies =
            |recipe| rules::may_wait(plant, task, recipe) || plant.pauses_for(task, recipe).next().is_some();
        plant.tasks[task]
            .recipes
            .windows(2)
            .all(|two| !two.iter().any(varies) && two[0].duration == two[1].duration)
            && (*position == job.passages.len() || plant.travels(job, *position).is_none())
            && bound.iter().all(|(from, to)| !(from..to).contains(&position))
    };
    1 + (0..job.stages.len()).take_while(keeps_order).count()
}
