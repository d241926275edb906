//! A shared tank holds one material at a time:
//!
//! ```text
//! sum of holds[k,t] over k <= 1,   holdup[k,t] <= capacity * holds[k,t],   flows in of k at t <= M * holds[k,t]
//! ```
//!
//! M is all that the tank's sources can give at one instant.

use std::collections::BTreeMap;

use crate::lower::grid::Builder;
use crate::milp::model::{Domain, Label, Lagged, Timeline};
use crate::plant::TankId;

pub type Contents = BTreeMap<TankId, Vec<Content>>;

/// One material in one tank.
pub struct Content {
    pub material: Label,
    pub holdup: Timeline,
    pub flows_in: Vec<Lagged>,
    pub most_in: f64,
}

pub fn one_material_at_a_time(builder: &mut Builder<'_, '_>, contents: Contents) {
    let (grid, model) = (builder.grid, &mut builder.model);
    for (id, contents) in contents.into_iter().filter(|(_, contents)| contents.len() > 1) {
        let tank = &grid.plant.tanks[id];
        let (label, mut choices) = (Label::of(&tank.name), Vec::new());
        for content in contents {
            let [holds, keeps, receives] = ["holds", "tank_keeps", "tank_receives"]
                .map(|family| model.series(family, &[&content.material, &label], tank.span));
            let holds = model.timeline(holds, content.holdup.times(), Domain::BINARY);
            for (t, holds) in holds.iter() {
                model
                    .row(keeps.at(t))
                    .term(content.holdup.at(t), 1.0)
                    .term(holds, -tank.capacity)
                    .at_most(0.0);
                model
                    .row(receives.at(t))
                    .lagged(&content.flows_in, t, 1.0)
                    .term(holds, -content.most_in)
                    .at_most(0.0);
            }
            choices.push(holds.lagged(0, 1.0));
        }
        let series = model.series("one_material", &[&label], tank.span);
        (0..=grid.clock.last).for_each(|t| model.row(series.at(t)).lagged(&choices, t, 1.0).at_most(1.0));
    }
}
