//! What can be said of a checked plant without a solver. One file for each finding.
//!
//! An error here is a proof that the plant has no schedule, so every bound errs on the generous side. A warning is
//! something that is legal and probably not meant. The work is near linear in the size of the plant.

pub mod allow;
mod balance;
mod clash;
mod grid;
mod hours;
mod idle;
mod obstacle;
mod opening;
mod orders;
mod pace;
mod passage;
mod reach;
mod scaling;
mod supply;
mod traffic;
mod unbounded;
mod unused;
mod workload;

use crate::base::{Diagnostic, Severity, number};
use crate::plant::{MaterialId, Plant};
pub use reach::Reach;

/// The errors and the warnings.
pub fn lint(plant: &Plant) -> Vec<Diagnostic> {
    let mut found = [balance::find, scaling::find].map(|find| find(plant)).concat();
    if is_scheduled(plant) {
        let reach = Reach::of(plant);
        found.extend(
            [grid::find(plant), unbounded::find(plant), unused::find(&reach), limits(&reach)].concat(),
        );
    }
    found
}

/// Whether [`lint`] would give an error.
pub fn is_impossible(plant: &Plant) -> bool {
    is_scheduled(plant) && limits(&Reach::of(plant)).iter().any(|found| found.severity == Severity::Error)
}

/// The findings that may rule out every schedule.
fn limits(reach: &Reach) -> Vec<Diagnostic> {
    [idle::find, opening::find, orders::find, workload::find, passage::find, clash::find]
        .map(|find| find(reach))
        .concat()
}

/// Whether the plant is one of batches in time, as [`Reach`] takes it to be. A plan can buy, owe and work overtime.
fn is_scheduled(plant: &Plant) -> bool {
    // In full, so that a new way to supply or to use a material does not compile until it is weighed here.
    #[rustfmt::skip]
    let Plant {
        name: _, horizon: _, step: _, coarser_steps: _, date_order: _, objective: _, units: _, tanks: _, pipes: _, materials: _, amounts: _,
        resources: _, tasks: _, jobs: _, families: _, groups: _, maintenance: _, deliveries: _, orders: _,
        forbid_swaps: _, requirements: _, starts: _, soft_orders: _, pins: _, frozen: _, together: _, later_ranks: _, travel: _, campaigns: _, crews: _,
        heat: _, operation: _, network: _, pipeline, periods,
    } = plant;
    periods.is_none() && pipeline.is_none()
}

/// By more than the verifier would let pass.
fn exceeds(value: f64, limit: f64) -> bool {
    value > limit + 1e-5 * limit.abs().max(1.0)
}

/// An amount of a material, with its unit if it has one.
pub fn amount(plant: &Plant, material: MaterialId, amount: f64) -> String {
    let unit =
        plant.amounts.of_material(material).map_or(String::new(), |unit| format!(" {}", unit.symbol()));
    format!("{}{unit}", number::plain(amount))
}

fn at_most(plant: &Plant, material: MaterialId, most: f64) -> String {
    if most == 0.0 { "none".to_owned() } else { format!("at most {}", amount(plant, material, most)) }
}
