//! What the verifier saw when it replayed a schedule. Reports draw this, and nothing else.

use crate::base::Table;
use crate::plant::{MaintenanceId, MaterialId, Measure, Product, ResourceId, Stream, TankId, UnitId};
use crate::schedule::Schedule;

#[derive(Clone, Debug)]
pub struct Replay {
    /// The schedule, sorted and completed with whatever it could leave out.
    pub schedule: Schedule,
    /// Empty exactly when the schedule is valid. In order of time.
    pub violations: Vec<Finding>,
    pub warnings: Vec<Finding>,
    pub objective: f64,
    /// One for each of [`Measure::ALL`], but a cycle time only if the plant speaks of it, and a utility only with streams.
    pub measures: Vec<(Measure, f64)>,
    pub costs: Costs,
    /// What each unit does, in order of time.
    pub activities: Table<UnitId, Vec<Activity>>,
    /// Each move of a lot that takes time.
    pub journeys: Vec<Journey>,
    /// Empty for a bought material.
    /// For a material that [ramps](crate::plant::Plant::ramps), the corners of a line and not steps.
    pub stock: Table<MaterialId, Curve>,
    /// The stock that has less than a quarter of its shelf life left, in steps. Empty for a material that keeps.
    pub near_expiry: Table<MaterialId, Curve>,
    /// Final stock plus what orders took.
    pub output: Table<MaterialId, f64>,
    /// Corners too, if one of the tank's materials ramps.
    pub tank_levels: Table<TankId, Vec<(MaterialId, Curve)>>,
    pub resource_use: Table<ResourceId, Curve>,
    /// One for each soft order of the plant.
    pub orders: Vec<Service>,
    pub heat: Heat,
}

/// In MJ and °C.
#[derive(Clone, Debug, Default)]
pub struct Heat {
    pub hot_utility: f64,
    pub cold_utility: f64,
    pub streams: Vec<StreamProfile>,
    /// Those whose streams exist.
    pub matches: Vec<MatchReview>,
}

#[derive(Clone, Debug)]
pub struct StreamProfile {
    /// A position in the batches of [`Replay::schedule`].
    pub batch: usize,
    pub stream: Stream,
    /// `(time, temperature)`, from its start to its end.
    pub corners: Vec<(f64, f64)>,
}

/// Each pair has the hot side first.
#[derive(Clone, Copy, Debug)]
pub struct MatchReview {
    /// A position in the matches of [`Replay::schedule`].
    pub index: usize,
    /// Positions in [`Heat::streams`].
    pub streams: [usize; 2],
    /// As it starts, and as it ends.
    pub temperatures: [[f64; 2]; 2],
}

/// A violation or a warning, in plant terms.
#[derive(Clone, Debug, PartialEq)]
pub struct Finding {
    /// A stable slug, such as `tank-overflow`.
    pub kind: &'static str,
    pub time: Option<f64>,
    pub message: String,
}

/// The parts of the cost.
#[derive(Clone, Copy, Debug, Default)]
pub struct Costs {
    pub batches: f64,
    pub changeovers: f64,
    pub resources: f64,
    pub holding: f64,
    pub materials: f64,
    pub lateness: f64,
    pub shortfall: f64,
    /// Only a plant with streams has them.
    pub utilities: Option<f64>,
}

/// A lot on its way between two batches, which are positions in those of [`Replay::schedule`].
#[derive(Clone, Copy, Debug)]
pub struct Journey {
    pub from: usize,
    pub to: usize,
    pub start: f64,
    pub end: f64,
}

/// How a soft order fared.
#[derive(Clone, Copy, Debug, Default)]
pub struct Service {
    /// On time or late.
    pub dispatched: f64,
    pub late: f64,
    /// The hours by which its last part is late.
    pub delay: f64,
    pub short: f64,
    pub late_cost: f64,
    pub shortfall_cost: f64,
}

/// `(time, value)` in order of time, starting at 0. A value holds until the next point, the last until the horizon.
pub type Curve = Vec<(f64, f64)>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Activity {
    pub start: f64,
    pub end: f64,
    pub kind: ActivityKind,
}

/// `batch` is a position in the batches of [`Replay::schedule`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ActivityKind {
    /// A batch for its duration. It is `diluting` if it is one of the N that waive a changeover.
    Processing {
        batch: usize,
        diluting: bool,
    },
    /// A batch that stands still in closed hours, between two activities that are its work.
    Paused {
        batch: usize,
    },
    /// A finished batch that still blocks its unit.
    Waiting {
        batch: usize,
    },
    /// A lot that has the unit as a [hold](crate::plant::Hold).
    Holding {
        batch: usize,
    },
    /// A batch of a cleaning task.
    Cleaning {
        batch: usize,
    },
    /// Timed work, of no length if it only costs money.
    Changeover {
        from: Product,
        to: Product,
        cost: f64,
    },
    Maintenance(MaintenanceId),
}

impl Costs {
    pub fn parts(self) -> Vec<(&'static str, f64)> {
        let Costs { batches, changeovers, resources, holding, materials, lateness, shortfall, utilities } =
            self;
        let always = [
            ("batches", batches),
            ("changeovers", changeovers),
            ("resources", resources),
            ("holding", holding),
            ("materials", materials),
            ("lateness", lateness),
            ("shortfall", shortfall),
        ];
        always.into_iter().chain(utilities.map(|cost| ("utilities", cost))).collect()
    }
}

impl Replay {
    pub fn measure(&self, wanted: Measure) -> f64 {
        self.measures.iter().find(|(measure, _)| *measure == wanted).map_or(0.0, |(_, value)| *value)
    }

    pub fn is_valid(&self) -> bool {
        self.violations.is_empty()
    }
}
