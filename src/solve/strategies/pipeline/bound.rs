//! What any schedule must yet pump from a state, from the volumes that the depots need and the rates of the segments.
//!
//! ```text
//! need[s,p]   what must leave segment s of product p = its depot's lack + need[s+1,p] - what segment s+1 holds of p
//! volume[s]   what must pass through s to bring all that out,   and at least volume[s+1] + its depot's lacks
//! hours       >= volume[s] / most rate[s],   and the time for the last of each need to reach its depot
//! ```

use super::state::{Plug, Problem, State};
use crate::base::number::{hours, plain};
use crate::base::{Code, Diagnostic, Table};
use crate::plant::{FluidId, MaterialId};

/// So many of the next due times are looked at, besides the last.
const LOOK_AHEAD: usize = 2;

pub struct Bound {
    /// Of the objective as a minimisation.
    pub objective: f64,
    /// The hours of each segment, on average. It tells apart states whose bounds are equal.
    pub work: f64,
    /// What the input must yet inject.
    pub wanted: Table<FluidId, f64>,
}

/// Why there is no schedule.
pub enum Obstacle {
    Supply(FluidId, f64),
    /// For the orders up to an event, so many hours are needed in a segment.
    Time {
        event: usize,
        segment: usize,
        hours: f64,
    },
    /// This much of a product must leave the last segment, and its depot has no room for it.
    Room(FluidId, f64),
    Tank(MaterialId),
    Rule,
}

struct Needs {
    volumes: Vec<f64>,
    wanted: Table<FluidId, f64>,
    /// With the segment that takes longest.
    hours: (f64, usize),
    delivery_cost: f64,
}

pub fn bound(problem: &Problem, state: &State) -> Result<Bound, Obstacle> {
    let (line, all) = (problem.line, problem.events.len());
    if state.time == 0.0 {
        fits_the_tanks(problem, state)?;
    }
    let within = |events: usize| {
        let (found, due) =
            (needs(problem, state, events)?, problem.events[..events].last().map_or(0.0, |(time, _)| *time));
        let (hours, segment) = found.hours;
        if hours > 0.0 && state.time + hours > due + 1e-9 {
            Err(Obstacle::Time { event: events - 1, segment, hours })
        } else {
            Ok(found)
        }
    };
    (state.next_event + 1..all)
        .take(if state.time == 0.0 { all } else { LOOK_AHEAD })
        .try_for_each(|events| within(events).map(drop))?;
    let Needs { volumes, wanted, hours: (hours, _), delivery_cost } = within(all)?;
    let mut cost = state.cost + line.running_cost * (state.time + hours) + delivery_cost;
    cost += volumes
        .iter()
        .zip(&line.segments)
        .map(|(volume, segment)| volume * segment.pumping_cost)
        .sum::<f64>();
    for (fluid, amount) in wanted.iter().filter(|(_, amount)| **amount > problem.noise) {
        let entries = line
            .fluids
            .ids()
            .filter(|ahead| *ahead != fluid)
            .filter_map(|ahead| line.interface(ahead, fluid));
        cost += if fluid == state.plugs[0][0].0 { 0.0 } else { entries.reduce(f64::min).unwrap_or(0.0) };
        let bought = line.terminals[0].tanks[fluid]
            .map(|tank| &problem.plant.materials[tank])
            .filter(|tank| tank.bought);
        cost += bought.map_or(0.0, |tank| amount * tank.price);
    }
    let value = |[of_time, of_cost]: [f64; 2]| of_time * (state.time + hours) + of_cost * cost;
    if problem.rules.iter().any(|(factors, limit)| value(*factors) > limit + 1e-7 * limit.abs().max(1.0)) {
        return Err(Obstacle::Rule);
    }
    let work =
        volumes.iter().zip(&line.segments).map(|(volume, segment)| volume / segment.rate.max).sum::<f64>()
            / volumes.len() as f64;
    // With a product that earns money as it is injected, nothing is known of the cost to come.
    let earns = problem.weights[1] > 0.0
        && problem.plant.materials.values().any(|tank| tank.bought && tank.price < 0.0);
    Ok(Bound { objective: if earns { f64::NEG_INFINITY } else { value(problem.weights) }, work, wanted })
}

/// A tank cannot be filled or drawn in no time.
fn fits_the_tanks(problem: &Problem, state: &State) -> Result<(), Obstacle> {
    let broken = problem.plant.materials.iter().filter(|(_, tank)| !tank.bought).find(|(id, tank)| {
        let (room, later) =
            (tank.storage.capacity() - tank.minimum + problem.noise, &problem.events[state.next_event..]);
        !(-problem.noise..=room).contains(&(state.stock[*id] - tank.minimum))
            || later.iter().any(|(_, change)| change[*id].abs() > room)
    });
    broken.map_or(Ok(()), |(id, _)| Err(Obstacle::Tank(id)))
}

/// How much must leave a segment until so much of a product has, as far as it holds that. And the rest.
fn reach(plugs: &[Plug], fluid: FluidId, mut need: f64, noise: f64) -> (f64, f64) {
    let mut volume = 0.0;
    for &(own, size) in plugs.iter().rev() {
        if need <= noise {
            return (volume, 0.0);
        }
        let part = if own == fluid { size.min(need) } else { size };
        (volume, need) = (volume + part, need - if own == fluid { part } else { 0.0 });
    }
    (volume, if need > noise { need } else { 0.0 })
}

/// For the first so many events.
fn needs(problem: &Problem, state: &State, events: usize) -> Result<Needs, Obstacle> {
    let (plant, line, noise) = (problem.plant, problem.line, problem.noise);
    // What a terminal lacks of a product, or else minus the most that it could ever spare.
    let lack = |terminal: usize, fluid: FluidId| match line.terminals[terminal].tanks[fluid] {
        None => 0.0,
        Some(id) if plant.materials[id].bought => f64::NEG_INFINITY,
        Some(id) => match (problem.extremes(state, id, events), plant.materials[id].minimum) {
            ((least, _), minimum) if least < minimum - noise => minimum - least,
            ((_, most), minimum) => minimum - most,
        },
    };
    // What it can inject at some time, though it may have to take it back later.
    let spare = |terminal: usize, fluid: FluidId| match line.terminals[terminal].tanks[fluid]
        .filter(|_| line.terminals[terminal].injects.contains(&fluid))
    {
        Some(_) => (-lack(terminal, fluid)).max(0.0),
        None => 0.0,
    };
    let count = line.segments.len();
    let mut found = Needs {
        volumes: vec![0.0; count],
        wanted: line.fluids.map(|_, _| 0.0),
        hours: (0.0, 0),
        delivery_cost: 0.0,
    };
    // For each product: the hours from the inlet of the segment after this one, for the last of what is wanted there.
    let (mut onward, mut lacks) = (line.fluids.map(|_, _| 0.0), 0.0);
    for (position, segment) in line.segments.iter().enumerate().rev() {
        let (plugs, depot, mut own_lacks, mut beyond) =
            (&state.plugs[position], &line.terminals[position + 1], 0.0, 0.0);
        let mut volume: f64 = 0.0;
        for fluid in line.fluids.ids() {
            let (own, passed) = (
                lack(position + 1, fluid).max(0.0),
                (found.wanted[fluid] - spare(position + 1, fluid)).max(0.0),
            );
            let ((within, rest), (first, more)) =
                (reach(plugs, fluid, own + passed, noise), reach(plugs, fluid, passed, noise));
            let travel = if passed > noise { (first + more) / segment.rate.max + onward[fluid] } else { 0.0 };
            found.hours = if travel > found.hours.0 { (travel, position) } else { found.hours };
            onward[fluid] = segment.volume / segment.rate.max
                + if more > 0.0 && own <= noise { onward[fluid] } else { 0.0 };
            (volume, beyond, own_lacks, found.wanted[fluid]) =
                (volume.max(within), beyond + rest, own_lacks + own, rest);
        }
        let is_fed = |fluid: FluidId| {
            line.fluids.ids().any(|ahead| {
                (ahead == plugs[0].0 || (ahead != fluid && found.wanted[ahead] > 0.0))
                    && line.interface(ahead, fluid).is_some()
            })
        };
        let needs_parting = found.wanted.iter().any(|(fluid, amount)| *amount > 0.0 && !is_fed(fluid));
        let next =
            found.volumes.get(position + 1).filter(|_| depot.injects.is_empty()).copied().unwrap_or(0.0);
        found.volumes[position] =
            (volume + beyond + if needs_parting { line.min_batch } else { 0.0 }).max(next + own_lacks);
        let hours = found.volumes[position] / segment.rate.max;
        found.hours = if hours > found.hours.0 { (hours, position) } else { found.hours };
        (found.delivery_cost, lacks) =
            (found.delivery_cost + own_lacks * depot.delivery_cost, lacks + own_lacks);
    }
    let cheapest = line.terminals[1..].iter().map(|depot| depot.delivery_cost).fold(f64::INFINITY, f64::min);
    found.delivery_cost += (found.volumes[0] - lacks).max(0.0) * cheapest;
    if let Some((fluid, amount)) =
        found.wanted.iter().find(|(fluid, amount)| **amount > spare(0, *fluid) + noise)
    {
        return Err(Obstacle::Supply(fluid, *amount));
    }
    let mut left = found.volumes[count - 1];
    for &(fluid, size) in state.plugs[count - 1].iter().rev() {
        let room = line
            .receiving(plant, count, fluid)
            .map_or(0.0, |id| plant.materials[id].storage.capacity() - problem.extremes(state, id, events).0);
        if size.min(left) > room + noise {
            return Err(Obstacle::Room(fluid, size.min(left)));
        }
        left -= size;
    }
    Ok(found)
}

impl Obstacle {
    pub fn describe(&self, Problem { plant, line, events, .. }: &Problem) -> Diagnostic {
        let (last, error) = (&line.terminals[line.segments.len()], |message: String| {
            Diagnostic::error(Code::Infeasible, message)
        });
        match *self {
            Obstacle::Supply(fluid, amount) => {
                let (input, fluid) = (&line.terminals[0], &line.fluids[fluid]);
                error(format!("the orders need {} more {fluid} than the line and its depots hold, and {} does not have that in time", plain(amount), input.name)).at(input.span)
            }
            Obstacle::Time { event, segment, hours: needed } => {
                let message = format!(
                    "the orders that are due by {} take at least {} of pumping",
                    hours(events[event].0),
                    hours(needed)
                );
                error(message).label(line.segments[segment].span, "at the greatest rate of this segment")
            }
            Obstacle::Room(fluid, amount) => error(format!(
                "{} {} must be pushed out at {}, which has no room for it",
                plain(amount),
                line.fluids[fluid],
                last.name
            ))
            .at(last.span),
            Obstacle::Tank(id) => {
                let message = format!(
                    "the stock of {}, or an order or a delivery of it, does not fit between its minimum and its storage",
                    plant.materials[id].name
                );
                error(message).at(plant.materials[id].span)
            }
            Obstacle::Rule => plant.requirements.iter().fold(
                error("the orders alone take more time or cost more than the rules allow".to_owned()),
                |reason, rule| reason.label(rule.span, "this rule"),
            ),
        }
    }
}
