//! Continuous processes that run in modes, period by period, and the reserve that the plant offers.

use super::{MaterialId, ModeId, Profile, Rate, ResourceId, Size, TurbineId, UnitId};
use crate::base::{Span, Table, Time};

#[derive(Clone, Debug)]
pub struct Operation {
    pub span: Span,
    pub modes: Table<ModeId, Mode>,
    /// In the order of their units.
    pub processes: Vec<Process>,
    /// Sorted by their ends.
    pub transitions: Vec<Transition>,
    pub turbines: Table<TurbineId, Turbine>,
    pub reserve: Option<Reserve>,
}

/// A unit that is in one of its modes in each period.
#[derive(Clone, Debug)]
pub struct Process {
    pub unit: UnitId,
    pub modes: Vec<ModeId>,
    /// Before time 0. With none, it may begin in any.
    pub initial: Option<ModeId>,
}

#[derive(Clone, Debug)]
pub struct Mode {
    pub name: String,
    pub span: Span,
    pub units: Vec<UnitId>,
    pub max_stay: Option<Time>,
    /// Whatever its rates.
    pub uses: Vec<(ResourceId, f64)>,
    /// Sorted by material.
    pub outputs: Vec<Output>,
}

/// One product of a mode. What it takes is for each amount made.
#[derive(Clone, Debug)]
pub struct Output {
    pub material: MaterialId,
    pub rate: Rate,
    pub consumes: Vec<(MaterialId, f64)>,
    /// Amount times hours, such as MWh.
    pub uses: Vec<(ResourceId, f64)>,
}

#[derive(Clone, Copy, Debug)]
pub struct Transition {
    pub from: ModeId,
    pub to: ModeId,
    pub min_stay: Time,
    pub cost: f64,
    pub span: Span,
}

/// It turns stock back into a resource.
#[derive(Clone, Debug)]
pub struct Turbine {
    pub name: String,
    pub span: Span,
    pub resource: ResourceId,
    pub capacity: f64,
    /// For each amount and hour that it supplies.
    pub consumes: Vec<(MaterialId, f64)>,
}

#[derive(Clone, Debug)]
pub struct Reserve {
    pub span: Span,
    pub resource: ResourceId,
    /// It meets the calls. With none, the plant sheds load.
    pub turbine: Option<TurbineId>,
    pub offer: Size,
    /// Per amount and hour.
    pub price: Profile,
    /// For each period, the most calls up to its end. It never falls.
    pub budgets: Vec<u32>,
    /// For so long after the period of a call, rates and purchases may answer it.
    pub memory: Time,
}

impl Mode {
    pub fn output(&self, material: MaterialId) -> Option<&Output> {
        self.outputs.iter().find(|output| output.material == material)
    }
}

impl Operation {
    pub fn transition(&self, from: ModeId, to: ModeId) -> Option<&Transition> {
        self.transitions.iter().find(|one| (one.from, one.to) == (from, to))
    }

    /// Those between two of its modes.
    pub fn transitions_of<'a>(
        &'a self,
        process: &'a Process,
    ) -> impl Iterator<Item = &'a Transition> + Clone {
        self.transitions
            .iter()
            .filter(|one| process.modes.contains(&one.from) && process.modes.contains(&one.to))
    }
}
