//! Named tanks. A shared one holds one material at a time, and runs keep any within its limits between two points:
//!
//! ```text
//! sum of holds[k,t] over k <= 1,   holdup[k,t] <= capacity * holds[k,t],   flows in of k at t or after <= M * holds[k,t]
//! 0 <= holdup[k,t] + even flows,   holdup[k,t] + flows in a part of the period <= capacity, with the even ones and without
//! ```
//!
//! M is all that the tank's sources can give at one instant and in one period.

use std::collections::BTreeMap;

use crate::lower::grid::{Builder, Spread};
use crate::milp::model::{Domain, Label, Lagged, Timeline};
use crate::plant::TankId;

pub type Contents = BTreeMap<TankId, Vec<Content>>;

/// One material in one tank.
pub struct Content {
    pub material: Label,
    pub holdup: Timeline,
    pub flows: Flows,
    pub most_in: f64,
}

/// Those that join a tank or a port, each with whether it enters.
#[derive(Default)]
pub struct Flows(Vec<(Spread, bool, Timeline)>);

impl Flows {
    pub fn add(&mut self, spread: Spread, enters: bool, flow: Timeline) {
        self.0.push((spread, enters, flow));
    }

    /// As they are booked at a point.
    pub fn all(&self, entering: bool, sign: f64) -> Vec<Lagged> {
        self.0
            .iter()
            .filter(|(_, enters, _)| *enters == entering)
            .map(|(.., flow)| flow.lagged(0, sign))
            .collect()
    }

    /// At a point, or in the period after it.
    fn at_one_point(&self, wanted: Spread, entering: bool, sign: f64) -> impl Iterator<Item = Lagged> {
        let is_booked_late = wanted == Spread::Even || (wanted == Spread::InPart && entering);
        let own = self.0.iter().filter(move |(spread, enters, _)| (*spread, *enters) == (wanted, entering));
        own.map(move |(.., flow)| flow.lagged(-i64::from(is_booked_late), sign))
    }

    fn in_part(&self) -> Vec<Lagged> {
        [true, false]
            .into_iter()
            .flat_map(|entering| self.at_one_point(Spread::InPart, entering, 1.0))
            .collect()
    }
}

pub fn between_points(
    builder: &mut Builder<'_, '_>,
    id: TankId,
    Content { holdup, flows, .. }: &Content,
    labels: &[Label],
) {
    let (tank, model, labels) = (&builder.grid.plant.tanks[id], &mut builder.model, Vec::from_iter(labels));
    let even = Vec::from_iter(flows.at_one_point(Spread::Even, true, 1.0).chain(flows.at_one_point(
        Spread::Even,
        false,
        -1.0,
    )));
    let in_part = flows.in_part();
    let [room, least, most] = ["tank_room", "tank_before_least", "tank_before_most"]
        .map(|family| model.series(family, &labels, tank.span));
    for (t, holdup) in holdup.iter().take(builder.grid.clock.last as usize) {
        if !in_part.is_empty() {
            model.row(room.at(t)).term(holdup, 1.0).lagged(&in_part, t, 1.0).at_most(tank.capacity);
        }
        if !even.is_empty() {
            model.row(least.at(t + 1)).term(holdup, 1.0).lagged(&even, t, 1.0).at_least(0.0);
            model
                .row(most.at(t + 1))
                .term(holdup, 1.0)
                .lagged(&even, t, 1.0)
                .lagged(&in_part, t, 1.0)
                .at_most(tank.capacity);
        }
    }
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
            let entering = [Spread::AtOnce, Spread::Even, Spread::InPart]
                .map(|spread| content.flows.at_one_point(spread, true, 1.0));
            let entering = Vec::from_iter(entering.into_iter().flatten());
            let leaving = Vec::from_iter(content.flows.at_one_point(Spread::InPart, false, 1.0));
            for (t, holds) in holds.iter() {
                model
                    .row(keeps.at(t))
                    .term(content.holdup.at(t), 1.0)
                    .lagged(&leaving, t, 1.0)
                    .term(holds, -tank.capacity)
                    .at_most(0.0);
                model
                    .row(receives.at(t))
                    .lagged(&entering, t, 1.0)
                    .term(holds, -content.most_in)
                    .at_most(0.0);
            }
            choices.push(holds.lagged(0, 1.0));
        }
        let series = model.series("one_material", &[&label], tank.span);
        (0..=grid.clock.last).for_each(|t| model.row(series.at(t)).lagged(&choices, t, 1.0).at_most(1.0));
    }
}
