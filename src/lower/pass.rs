//! `-O1` is a list of named passes. Each keeps the optimum, and its file opens with the argument for that.

use std::collections::BTreeMap;

use super::grid::passes as grid;
use super::{Framework, Level, Options};
use crate::base::Diagnostic;
use crate::milp::model::{Model, Size};
use crate::plant::Plant;

pub struct Pass {
    /// As in `--no-pass batch-counts`.
    pub name: &'static str,
    pub summary: &'static str,
    /// A pass that the benchmark does not show to help runs only when it is asked for.
    pub in_o1: bool,
}

/// It leaves the model as it is, and so is in no list but that of the command line.
pub const ANNEALING: Pass = Pass {
    name: "annealing",
    summary: "`solve` also searches the plant directly, and hands the solver the schedules that it finds",
    in_o1: true,
};

/// Those that change a model.
pub const PASSES: &[&Pass] = &[
    &grid::UNIT_STATES,
    &grid::CHANGEOVER_CLIQUES,
    &grid::BUSY_PERIODS,
    &grid::POOL_UNITS,
    &grid::TIME_WINDOWS,
    &grid::BATCH_COUNTS,
    &grid::TOTAL_BALANCES,
    &grid::USEFUL_STARTS,
    &grid::COUNT_COSTS,
    &grid::NEEDED_STARTS,
    &super::points::POINT_BOUNDS,
    &super::lots::SEQUENCE_BOUNDS,
    &super::blocks::SPARSE_BLOCKS,
    &super::planning::PERIOD_ROUTES,
    &super::planning::SOURCE_FLOWS,
];

/// The passes that the user has switched on or off, by name.
pub type Switches = BTreeMap<&'static str, bool>;

impl Pass {
    pub fn named(name: &str) -> Option<&'static Pass> {
        Pass::all().find(|pass| pass.name == name)
    }

    pub fn all() -> impl Iterator<Item = &'static Pass> {
        PASSES.iter().copied().chain([&ANNEALING])
    }
}

impl Options {
    /// For a model that is cut into windows, and summed over time.
    pub fn for_windows(&self) -> Options {
        let changes = [
            (&grid::BATCH_COUNTS, false),
            (&grid::TOTAL_BALANCES, false),
            (&grid::NEEDED_STARTS, false),
            (&grid::SUMMABLE_ROWS, true),
            (&grid::BUSY_PERIODS, true),
        ];
        let mut options = self.clone();
        options.passes.extend(changes.map(|(pass, on)| (pass.name, on)));
        options
    }

    pub fn runs(&self, pass: &Pass) -> bool {
        self.passes.get(pass.name).copied().unwrap_or(pass.in_o1 && self.level == Level::Optimized)
    }

    /// The level of a framework whose whole `-O1` is one pass.
    pub fn level_by(&self, pass: &Pass) -> Level {
        if self.runs(pass) { Level::Optimized } else { Level::Published }
    }
}

/// What a pass did, found by lowering the plant without it.
pub struct Effect {
    pub pass: &'static Pass,
    pub without: Size,
    pub with: Size,
    /// The families of rows and columns that only the model with the pass has.
    pub new_families: Vec<String>,
    /// Whether the models differ at all, if only in a bound.
    pub changed: bool,
}

impl Framework {
    /// For each pass that runs on the model.
    pub fn explain(&self, plant: &Plant, options: &Options) -> Result<Vec<Effect>, Vec<Diagnostic>> {
        let full = self.lower(plant, options)?;
        let effect = |pass: &&'static Pass| {
            let mut fewer = options.clone();
            fewer.passes.insert(pass.name, false);
            let bare = self.lower(plant, &fewer)?;
            let before = families(&bare.model);
            let new_families = families(&full.model).into_iter().filter(|family| !before.contains(family));
            let changed = bare.size() != full.size() || !bare.model.has_same_numbers(&full.model);
            Ok(Effect {
                pass,
                without: bare.size(),
                with: full.size(),
                new_families: new_families.collect(),
                changed,
            })
        };
        PASSES.iter().filter(|pass| options.runs(pass)).map(effect).collect()
    }
}

/// In order of first appearance.
fn families(model: &Model) -> Vec<String> {
    let mut used = model.series.map(|_, _| false);
    model
        .columns
        .values()
        .map(|column| column.name)
        .chain(model.rows.values().map(|row| row.name))
        .for_each(|name| used[name.series] = true);
    let mut families: Vec<String> = Vec::new();
    for (_, series) in model.series.iter().filter(|(id, _)| used[*id]) {
        if !families.iter().any(|family| family == series.family()) {
            families.push(series.family().to_owned());
        }
    }
    families
}
