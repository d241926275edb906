//! What cuts a line into blocks: each maintenance that happens once, and the occurrences of one that recurs.

use super::limits::NOISE;
use crate::base::{Table, Time, id};
use crate::milp::model::Label;
use crate::plant::{MaintenanceId, Plant, Timing, UnitId};

id!(DividerId);

pub struct Divider {
    pub maintenance: MaintenanceId,
    pub label: Label,
    pub hours: f64,
    /// The range of its start.
    pub window: (f64, f64),
    /// If it does not happen, the block after it is empty.
    pub optional: bool,
    /// The optional divider just before it, which happens if this one does.
    pub follows: Option<DividerId>,
}

/// A maintenance that is sure to happen.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Stop {
    pub earliest: Time,
    pub latest: Time,
    pub duration: Time,
    pub maintenance: MaintenanceId,
}

/// The stops still to come on any of these units, in the order of time.
pub fn stops(plant: &Plant, units: &[UnitId]) -> Vec<Stop> {
    let touching = plant.maintenance.iter().filter(|(_, m)| m.units.iter().any(|unit| units.contains(unit)));
    let once = touching.filter_map(|(id, maintenance)| match maintenance.timing {
        Timing::Once { earliest, latest } => {
            Some(Stop { earliest, latest, duration: maintenance.duration, maintenance: id })
        }
        Timing::Every(_) => None,
    });
    let done = |stop: &Stop| {
        plant.frozen.iter().flat_map(|frozen| &frozen.maintenance).any(|(id, _)| *id == stop.maintenance)
    };
    let mut stops: Vec<Stop> = once.filter(|stop| !done(stop)).collect();
    // Of two stops, the one that can end before the other must start comes first.
    stops.sort_by_key(|stop| (stop.earliest + stop.duration + stop.latest, *stop));
    stops
}

pub struct Dividers {
    pub all: Table<DividerId, Divider>,
    /// Those of each unit, in the order of time.
    pub on: Table<UnitId, Vec<DividerId>>,
}

impl Dividers {
    /// `most` bounds the occurrences of a recurring maintenance that an optimum needs.
    pub fn new(plant: &Plant, most: impl Fn(MaintenanceId) -> usize) -> Dividers {
        let horizon = plant.horizon.value.hours();
        let every_stop = stops(plant, &plant.units.ids().collect::<Vec<_>>());
        let mut all: Table<DividerId, Divider> = Table::default();
        let ids: Vec<DividerId> = every_stop.iter().map(|stop| all.push(stop.divider(plant))).collect();
        let id_of = |stop: &Stop| every_stop.iter().position(|other| other == stop).map(|at| ids[at]);
        let mut on =
            plant.units.map(|unit, _| stops(plant, &[unit]).iter().filter_map(id_of).collect::<Vec<_>>());
        for (id, wash) in plant.maintenance.iter().filter(|(_, m)| matches!(m.timing, Timing::Every(_))) {
            let (hours, name) = (wash.duration.hours(), Label::of(&wash.name));
            let (mut chain, mut from, mut number) = (Vec::new(), plant.frozen_until().hours(), 0);
            // Any number of the occurrences may lie between one stop and the next.
            for stop in stops(plant, &wash.units).iter().map(Some).chain([None]) {
                let until = stop.map_or(horizon, |stop| stop.latest.hours());
                let mut follows = None;
                for _ in 0..most(id).min(((until - from) / hours + NOISE) as usize) {
                    number += 1;
                    let (label, window) = (name.dot(&Label::number(number)), (0.0, horizon));
                    follows = Some(all.push(Divider {
                        maintenance: id,
                        label,
                        hours,
                        window,
                        optional: true,
                        follows,
                    }));
                    chain.extend(follows);
                }
                chain.extend(stop.and_then(id_of));
                from = stop.map_or(from, |stop| (stop.earliest + stop.duration).hours());
            }
            for &unit in &wash.units {
                let stops_it = |id: &DividerId| plant.maintenance[all[*id].maintenance].units.contains(&unit);
                on[unit] = chain.iter().copied().filter(stops_it).collect();
            }
        }
        Dividers { all, on }
    }
}

impl Stop {
    fn divider(&self, plant: &Plant) -> Divider {
        Divider {
            maintenance: self.maintenance,
            label: Label::of(&plant.maintenance[self.maintenance].name),
            hours: self.duration.hours(),
            window: (self.earliest.hours(), self.latest.hours()),
            optional: false,
            follows: None,
        }
    }
}
