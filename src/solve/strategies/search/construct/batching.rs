//! Batches for an amount that is needed, with the batches that supply them in turn. It counts amounts, and no times.

use fastrand::Rng;

use crate::base::Table;
use crate::plant::{Condition, MaterialId, Quantity, TaskId, UnitId};
use crate::solve::strategies::search::activity::{Activity, Work};
use crate::solve::strategies::search::problem::{Access, Mode, ModeId, Problem, TRACE};

/// No chain of suppliers is longer, and no input of one batch has more batches to supply it.
const DEEPEST: usize = 24;
const MOST_SUPPLIERS: usize = 200;

/// What makes and what uses each material.
pub struct Recipes {
    /// Each mode with about the hours, its suppliers' included, for one of the material.
    pub makers: Table<MaterialId, Vec<(ModeId, f64)>>,
    pub users: Table<MaterialId, Vec<ModeId>>,
    /// What rules ask to be in stock at the end, above the minimum, or to be made.
    pub required: Table<MaterialId, f64>,
}

pub struct Batching<'a> {
    problem: &'a Problem<'a>,
    recipes: &'a Recipes,
    /// Above the minimum.
    pub levels: Table<MaterialId, f64>,
    pub batches: Table<TaskId, u32>,
    /// The hours of work that each unit has been given.
    pub loads: Table<UnitId, f64>,
    /// How far a choice of supplier may stray from the quickest, from 0 to about 1.
    pub spread: f64,
    /// Suppliers make only what is lacking, and not a full batch.
    pub is_exact: bool,
    pub added: Vec<Activity>,
    /// The tasks that are being supplied.
    chain: Vec<TaskId>,
}

/// Without those that only count a total.
pub fn real(accesses: &[Access]) -> impl Iterator<Item = &Access> + Clone {
    accesses.iter().filter(|access| !access.is_shadow)
}

/// It makes nothing, and only rids a store of what has gathered there.
pub fn is_disposal(mode: &Mode) -> bool {
    mode.gives.is_empty() && !mode.takes.is_empty() && mode.size_varies()
}

impl Recipes {
    pub fn new(problem: &Problem<'_>) -> Recipes {
        let plant = problem.plant;
        let (mut makers, mut users) =
            (plant.materials.map(|_, _| Vec::new()), plant.materials.map(|_, _| Vec::new()));
        let tasks = || {
            problem
                .modes
                .iter()
                .filter(|(_, mode)| plant.tasks[mode.task].stage.is_none() && mode.usual_size > 0.0)
        };
        let mut effort = plant.materials.map(|_, _| f64::INFINITY);
        let of_mode = |mode: &Mode, made: &Access, effort: &Table<MaterialId, f64>| {
            let inputs: f64 = real(&mode.takes).map(|flow| flow.fraction * effort[flow.material]).sum();
            (mode.hours(mode.usual_size, mode.pace(0)) / mode.usual_size + inputs) / made.fraction
        };
        // What no task can make from nothing, such as a raw material or a token, is taken to be there.
        let mut is_made = plant.materials.map(|_, _| false);
        tasks().flat_map(|(_, mode)| &mode.gives).for_each(|flow| is_made[flow.material] = true);
        let in_turn: [&dyn Fn(MaterialId) -> bool; 3] =
            [&|id| !is_made[id], &|id| plant.materials[id].initial > 0.0, &|_| true];
        for is_given in in_turn {
            for id in plant.materials.ids().filter(|id| is_given(*id)) {
                effort[id] = if effort[id].is_infinite() { 0.0 } else { effort[id] };
            }
            for _ in 0..DEEPEST {
                for (_, mode) in tasks() {
                    real(&mode.gives).for_each(|made| {
                        effort[made.material] = effort[made.material].min(of_mode(mode, made, &effort))
                    });
                }
            }
        }
        for (id, mode) in tasks() {
            real(&mode.gives).for_each(|made| makers[made.material].push((id, of_mode(mode, made, &effort))));
            real(&mode.takes).for_each(|taken| users[taken.material].push(id));
        }
        Recipes { makers, users, required: required(problem) }
    }
}

fn required(problem: &Problem<'_>) -> Table<MaterialId, f64> {
    let plant = problem.plant;
    let mut required = plant.materials.map(|_, _| 0.0_f64);
    let mut conditions: Vec<&Condition> = plant.requirements.iter().map(|rule| &rule.condition).collect();
    while let Some(condition) = conditions.pop() {
        match condition {
            Condition::All(parts) => conditions.extend(parts),
            Condition::Holds(inequality) => match inequality.terms[..] {
                [(Quantity::Stock(id, _), factor)] if factor < 0.0 => {
                    required[id] = required[id].max(inequality.limit / factor - plant.materials[id].minimum);
                }
                [(Quantity::Amount(id), factor)] if factor < 0.0 => {
                    let shipped: f64 = plant
                        .orders
                        .iter()
                        .filter(|order| order.material == id)
                        .map(|order| order.amount)
                        .sum();
                    let opening = plant.materials[id].initial - plant.materials[id].minimum;
                    required[id] = required[id].max(opening + inequality.limit / factor - shipped);
                }
                _ => {}
            },
            Condition::Any(_) => {}
        }
    }
    required
}

impl<'a> Batching<'a> {
    pub fn new(problem: &'a Problem<'a>, recipes: &'a Recipes) -> Self {
        let plant = problem.plant;
        let (levels, batches, loads) =
            (plant.materials.map(|_, _| 0.0), plant.tasks.map(|_, _| 0), plant.units.map(|_, _| 0.0));
        let mut batching = Batching {
            problem,
            recipes,
            levels,
            batches,
            loads,
            spread: 0.0,
            is_exact: false,
            added: Vec::new(),
            chain: Vec::new(),
        };
        batching.begin_after(&[]);
        batching
    }

    /// With the stocks that these activities leave.
    pub fn begin_after(&mut self, list: &[Activity]) {
        let plant = self.problem.plant;
        plant
            .materials
            .iter()
            .for_each(|(id, material)| self.levels[id] = material.initial - material.minimum);
        plant.tasks.ids().for_each(|task| self.batches[task] = 0);
        plant.units.ids().for_each(|unit| self.loads[unit] = 0.0);
        list.iter().for_each(|activity| self.count(activity));
        self.added.clear();
    }

    pub fn push(&mut self, activity: Activity) {
        self.count(&activity);
        self.added.push(activity);
    }

    fn count(&mut self, activity: &Activity) {
        let size = activity.placed.size;
        for_each_flow(self.problem, activity, |material, fraction| self.levels[material] += fraction * size);
        if let Some(mode) = activity.mode().map(|mode| &self.problem.modes[mode]) {
            self.batches[mode.task] += 1;
            self.loads[mode.unit] += mode.hours(size, mode.pace(activity.variant));
        }
    }

    /// Adds a batch after whatever it needs.
    pub fn supply_and_push(&mut self, activity: Activity, rng: &mut Rng) {
        let Some(mode) = activity.mode().map(|mode| &self.problem.modes[mode]) else {
            return self.push(activity);
        };
        let (size, materials) = (activity.placed.size, &self.problem.plant.materials);
        self.chain.push(mode.task);
        // What has no tank comes last, and one supplier may use up what another has made.
        for has_tank in [true, true, false, true] {
            for flow in
                real(&mode.takes).filter(|flow| materials[flow.material].storage.is_tankless() != has_tank)
            {
                for _ in 0..MOST_SUPPLIERS {
                    let lacking = flow.fraction * size - self.levels[flow.material];
                    if lacking <= TRACE || !self.supply(flow.material, lacking, rng) {
                        break;
                    }
                }
            }
        }
        self.chain.pop();
        for flow in real(&mode.gives) {
            let level = self.levels[flow.material];
            let overflows =
                level + flow.fraction * size > materials[flow.material].storage.capacity() + TRACE;
            let mut disposals = self.recipes.users[flow.material]
                .iter()
                .filter(|user| is_disposal(&self.problem.modes[**user]));
            if let Some(&disposal) = disposals.next().filter(|_| overflows && level > TRACE) {
                let most = self.problem.modes[disposal].size.max;
                let mut batch = Activity::batch(self.problem, disposal, most);
                batch.placed.size = most.min(level / self.problem.modes[disposal].takes[0].fraction);
                self.push(batch);
            }
        }
        self.push(activity);
    }

    /// Adds one batch that makes some of what is lacking, if any can.
    pub fn supply(&mut self, material: MaterialId, lacking: f64, rng: &mut Rng) -> bool {
        let Some(id) = self.maker(material, rng).filter(|_| self.chain.len() < DEEPEST) else { return false };
        let mode = &self.problem.modes[id];
        let fraction =
            real(&mode.gives).find(|flow| flow.material == material).map_or(1.0, |flow| flow.fraction);
        let needed = lacking / fraction;
        let size = match self.is_exact || mode.is_continuous {
            true => needed / (needed / mode.usual_size - 1e-9).ceil().max(1.0),
            false => mode
                .usual_size
                .min(needed + self.problem.plant.materials[material].storage.capacity() / fraction),
        };
        self.supply_and_push(Activity::batch(self.problem, id, size.max(mode.size.min)), rng);
        true
    }

    /// The quickest that may run again, on a unit that is not busier than the others.
    pub fn maker(&self, material: MaterialId, rng: &mut Rng) -> Option<ModeId> {
        let problem = self.problem;
        let ranked = self.recipes.makers[material].iter().filter_map(|&(id, effort)| {
            let mode = &problem.modes[id];
            let may_run =
                problem.plant.tasks[mode.task].count.max.is_none_or(|most| self.batches[mode.task] < most);
            let rank = effort
                * (1.0 + 3.0 * self.spread * rng.f64())
                * (1.0 + self.loads[mode.unit] / problem.horizon);
            (may_run && !self.chain.contains(&mode.task)).then_some((id, rank))
        });
        ranked.min_by(|a, b| a.1.total_cmp(&b.1)).map(|(id, _)| id)
    }
}

/// With what it adds to the stock for each of its size.
pub fn for_each_flow(problem: &Problem<'_>, activity: &Activity, mut visit: impl FnMut(MaterialId, f64)) {
    match activity.work {
        Work::Batch(mode) => {
            real(&problem.modes[mode].takes).for_each(|flow| visit(flow.material, -flow.fraction));
            real(&problem.modes[mode].gives).for_each(|flow| visit(flow.material, flow.fraction));
        }
        Work::Shipment(id) => visit(
            problem.shipments[id].material,
            if problem.shipments[id].is_delivery() { 1.0 } else { -1.0 },
        ),
        Work::Skipped(_) | Work::Maintenance(_) => {}
    }
}
