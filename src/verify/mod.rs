//! Replays a schedule against the meaning of its plant. Shares no logic with any lowering.

mod replay;

pub use replay::{Activity, ActivityKind, Costs, Curve, Finding, Replay};

use crate::plant::Plant;
use crate::schedule::Schedule;

pub fn verify(plant: &Plant, schedule: &Schedule) -> Replay {
    todo!("{plant:?} {schedule:?}")
}
