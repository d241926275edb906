//! The Unit-Operation-Port-State Superstructure (Zyngier and Kelly 2012): an explicit flowsheet, in which
//! operations have logic variables and ports, and flows join the ports to tanks and to each other.

mod flowsheet;
mod logic;
mod memory;
mod tanks;

use super::grid::{self, Builder, Content, Grid, Ledger, Pooling};
use super::{Feature, Framework};

pub const UOPSS: Framework = Framework {
    name: "uopss",
    title: "Unit-Operation-Port-State Superstructure",
    expresses: &[grid::FEATURES, &[Feature::Piping]],
    reasons: &[],
    time: super::TimeModel::Grid,
    objection: grid::objection,
    advice: |plant| match grid::advice(plant) {
        (fit, _) if !plant.tanks.is_empty() || !plant.pipes.is_empty() => {
            (fit, "the plant has named tanks or pipes".to_owned())
        }
        advice => advice,
    },
    lowering: |plant, options| Grid::new(plant, options, Pooling::Never)?.lower(options, rows),
};

fn rows(builder: &mut Builder<'_, '_>) {
    let logic = logic::add(builder);
    let mut contents = tanks::Contents::default();
    for (id, store) in builder.grid.stores.iter() {
        match store.content {
            // It never leaves its operation, so it passes no port.
            Content::InUnit => builder.balance_store(Ledger::STOCK, id, store.label.clone()),
            Content::Material(_) | Content::Lots(_) => flowsheet::add(builder, id, &mut contents),
        }
    }
    tanks::one_material_at_a_time(builder, contents);
    builder.resource_limits();
    if builder.published_changeovers() {
        builder.pending = Some(Box::new(memory::Transitions::new(builder, &logic)));
    } else {
        builder.unit_states(Ledger::STATE);
    }
}
