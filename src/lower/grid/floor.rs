//! A grid as plain tables, for a search that moves batches about without a solver. Costs are to be minimised.

pub use super::OperationId;
use super::decode::Decoder;
use super::passes::own_costs;
use super::{EquipmentId, Role, Sequence};
use crate::base::{Id, Table, id};
use crate::lower::Feature;
use crate::milp::model::{Col, Model, Timeline};
use crate::plant::{Affine, Count, Measure, Size, TaskId};

id!(
    /// One unit.
    LaneId,
    WayId
);

/// A plant with any other has rules that a floor does not hold.
const FEATURES: &[Feature] = &[
    Feature::Tasks,
    Feature::Materials,
    Feature::Offsets,
    Feature::VariableDurations,
    Feature::HoldingCosts,
    Feature::Resources,
    Feature::ChangingPrices,
    Feature::Jobs,
    Feature::Tardiness,
    Feature::Changeovers,
    Feature::ClosedHours,
];

pub struct Floor {
    /// The last time point.
    pub last: i32,
    pub lanes: Table<LaneId, Lane>,
    pub ways: Table<WayId, Way>,
    pub stocks: Vec<Stock>,
    /// For each resource that can run short, its capacity in each period.
    pub capacities: Vec<Vec<f64>>,
    pub counts: Table<TaskId, Count>,
    /// The starts of each.
    pub operations: Table<OperationId, Timeline>,
    /// The cost of each period up to the last end.
    pub makespan_cost: f64,
}

#[derive(Clone, Default)]
pub struct Lane {
    /// By the product before and the product after. Empty if the unit has none.
    changeovers: Vec<Vec<Gap>>,
    last_ran: Option<usize>,
}

/// What lies between two batches.
#[derive(Clone, Copy, Default)]
pub struct Gap {
    pub periods: i32,
    pub cost: f64,
}

/// A way to run a batch: one task on one unit, for one number of periods.
#[derive(Clone)]
pub struct Way {
    pub task: TaskId,
    /// The ways on pooled units share one, and its starts.
    pub operation: OperationId,
    pub lane: LaneId,
    product: usize,
    pub length: i32,
    pub size: Size,
    pub flows: Vec<Flow>,
    /// Positions among the capacities.
    pub uses: Vec<(usize, Affine)>,
    pub first: i32,
    pub last: i32,
    /// From time 0. `None` where it cannot start.
    pub starts: Vec<Option<Start>>,
}

/// What a batch adds to a stock, some periods after its start.
#[derive(Clone, Copy)]
pub struct Flow {
    pub stock: usize,
    pub amount: Affine,
    pub lag: i32,
}

#[derive(Clone, Copy)]
pub struct Start {
    pub column: Col,
    pub cost: Affine,
}

pub struct Stock {
    pub minimum: f64,
    pub capacity: f64,
    /// By time point.
    pub external: Vec<(i64, f64)>,
    /// Of one amount at each time point. A product's is negative at the last.
    pub costs: Vec<f64>,
}

impl Floor {
    pub(super) fn new(decoder: &Decoder<'_>, model: &Model) -> Option<Floor> {
        let (grid, plant) = (&decoder.grid, decoder.grid.plant);
        let is_simple = |role: Role| match role {
            Role::Batch { waits, mode, .. } => !waits && mode.steps > 0,
            other => matches!(other, Role::Changeover),
        };
        if Feature::used_by(plant).iter().any(|(feature, _)| !FEATURES.contains(feature))
            || !grid.operations.values().all(|operation| is_simple(operation.role))
        {
            return None;
        }
        let sign = plant.objective.sense.sign();
        let survey =
            Survey { decoder, model, costs: own_costs(model, &decoder.sums).map(|_, cost| sign * cost) };
        let resources = grid.limited_resources();
        let capacities =
            resources.iter().map(|(id, _)| grid.points.capacities(&plant.resources[*id].capacity));
        let stocks = grid.stores.iter().map(|(id, store)| Stock {
            minimum: store.minimum,
            capacity: store.capacity,
            external: store.external(),
            costs: (0..=grid.clock.last)
                .map(|t| survey.cost(decoder.levels[id].first().copied(), t))
                .collect(),
        });
        let mut uses = grid.operations.map(|_, _| Vec::new());
        for (position, (_, users)) in resources.iter().enumerate() {
            users.iter().for_each(|&(id, amount)| uses[id].push((position, amount)));
        }
        let (mut lanes, mut ways) = (Table::default(), Table::default());
        for (id, equipment) in grid.equipment.iter() {
            let mut sequences =
                grid.sequences.iter().chain(grid.spacings.iter().map(|spacing| &spacing.sequence));
            let sequence = sequences.find(|sequence| sequence.equipment == id);
            let lane = sequence.map_or(Some(Lane::default()), |sequence| survey.lane(sequence))?;
            for _ in &equipment.units {
                let lane = lanes.push(lane.clone());
                for way in survey.ways(id, lane, sequence) {
                    ways.push(Way { uses: uses[way.operation].clone(), ..way });
                }
            }
        }
        Some(Floor {
            last: grid.clock.last as i32,
            lanes,
            ways,
            stocks: stocks.collect(),
            capacities: capacities.collect(),
            operations: decoder.starts.clone(),
            counts: plant.tasks.map(|_, task| task.count),
            makespan_cost: sign * plant.objective.weight(Measure::Makespan) * grid.clock.step.hours(),
        })
    }

    /// With no batch `before`, after what the unit ran before time 0.
    #[inline]
    pub fn gap(&self, before: Option<&Way>, after: &Way) -> Gap {
        let lane = &self.lanes[after.lane];
        let from = before.map(|way| way.product).or(lane.last_ran);
        from.and_then(|from| lane.changeovers.get(from)).map_or(Gap::default(), |gaps| gaps[after.product])
    }
}

impl Way {
    #[inline]
    pub fn at(&self, t: i32) -> Option<Start> {
        *self.starts.get(usize::try_from(t).ok()?)?
    }
}

struct Survey<'a> {
    decoder: &'a Decoder<'a>,
    model: &'a Model,
    costs: Table<Col, f64>,
}

impl Survey<'_> {
    fn cost(&self, timeline: Option<Timeline>, t: i64) -> f64 {
        timeline.and_then(|timeline| timeline.at(t)).map_or(0.0, |column| self.costs[column])
    }

    /// `None` if a changeover is a task.
    fn lane(&self, sequence: &Sequence) -> Option<Lane> {
        let (grid, products) = (&self.decoder.grid, sequence.runs.len());
        let mut changeovers = vec![vec![Gap::default(); products]; products];
        for transition in &sequence.transitions {
            changeovers[transition.from][transition.to] = match transition.cleaners[..] {
                [] => Gap { periods: grid.clock.last as i32 + 1, cost: 0.0 },
                [work] if grid.operations[work].task().is_none() => {
                    let (operation, starts) = (&grid.operations[work], self.decoder.starts[work]);
                    Gap {
                        periods: operation.length as i32,
                        cost: self.cost(Some(starts), *operation.starts.start()),
                    }
                }
                _ => return None,
            };
        }
        Some(Lane { changeovers, last_ran: sequence.initial })
    }

    fn ways(
        &self,
        equipment: EquipmentId,
        lane: LaneId,
        sequence: Option<&Sequence>,
    ) -> impl Iterator<Item = Way> {
        let Decoder { grid, starts, sizes, .. } = self.decoder;
        grid.equipment[equipment].operations.iter().filter_map(move |&id| {
            let operation = Some(&grid.operations[id]).filter(|operation| !operation.starts.is_empty())?;
            let start = |t: i64| {
                let column =
                    starts[id].at(t).filter(|column| self.model.columns[*column].domain.upper > 0.0)?;
                Some(Start {
                    column,
                    cost: Affine { fixed: self.costs[column], per_size: self.cost(sizes[id], t) },
                })
            };
            let flows = operation.moves.iter().map(|movement| Flow {
                stock: movement.store.index(),
                amount: movement.amount,
                lag: movement.lag() as i32,
            });
            let product =
                sequence.and_then(|sequence| sequence.runs.iter().position(|run| run.batches.contains(&id)));
            Some(Way {
                task: operation.begins()?,
                operation: id,
                lane,
                product: product.unwrap_or(0),
                length: operation.length as i32,
                size: operation.size,
                flows: flows.collect(),
                uses: Vec::new(),
                first: *operation.starts.start() as i32,
                last: *operation.starts.end() as i32,
                starts: (0..=*operation.starts.end()).map(start).collect(),
            })
        })
    }
}
