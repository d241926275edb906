//! Transfers of routed materials: each goes through a pipe, and together they match what batches give and take.

use std::collections::{BTreeMap, BTreeSet};

use super::Findings;
use super::level::Movement;
use super::ramp::{Ramp, ramps};
use super::scene::Scene;
use super::tolerance::{self, slack};
use crate::base::number::hours;
use crate::base::{Table, text};
use crate::plant::{MaterialId, Plant, Vessel};
use crate::schedule::Transfer;

/// A vessel, or `None` for a delivery or an order.
type Place = Option<Vessel>;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Side {
    Gives,
    Takes,
}

impl Side {
    fn opposite(self) -> Side {
        if self == Side::Gives { Side::Takes } else { Side::Gives }
    }

    /// `(from, to)` for a transfer between a place on this side and another.
    fn ends(self, own: Place, other: Place) -> (Place, Place) {
        if self == Side::Gives { (own, other) } else { (other, own) }
    }
}

/// Adds the transfers that have only one way. Says of each material whether some of it is unaccounted for.
pub fn complete(
    scene: &Scene,
    movements: &Table<MaterialId, Vec<Movement>>,
    transfers: &mut Vec<Transfer>,
    found: &mut Findings,
) -> Table<MaterialId, bool> {
    let plant = scene.plant;
    let mut listed = plant.materials.map(|_, _| Vec::new());
    for transfer in transfers.iter() {
        listed[transfer.material].push(on_the_clock(scene, transfer));
        if let Some(end) = transfer.end.filter(|end| *end < transfer.time - tolerance::instant(plant)) {
            let (name, start) = (&plant.materials[transfer.material].name, hours(transfer.time));
            let message = format!("a transfer of {name} ends at {}, before its start at {start}", hours(end));
            found.add("transfer-mismatch", transfer.time, message);
        }
    }
    plant.materials.map(|id, material| {
        if !material.routed {
            if let Some(Transfer { time, .. }) = listed[id].first() {
                let message =
                    format!("{} has no named tank and no pipe, so it has no transfers", material.name);
                found.add("no-pipe", *time, message);
            }
            return false;
        }
        let network = Network::new(plant, id);
        let (lasting, listed): (Vec<_>, Vec<_>) = listed[id].iter().partition(|one| one.end.is_some());
        let (mut movements, mut listed) = (&movements[id][..], &listed[..]);
        let mut unrouted = network.follow_runs(&ramps(scene, id), &lasting, transfers, found);
        while let Some(time) = [movements.first().map(|m| m.time), listed.first().map(|t| t.time)]
            .into_iter()
            .flatten()
            .reduce(f64::min)
        {
            let (moved, stated);
            (moved, movements) =
                movements.split_at(movements.partition_point(|movement| movement.time <= time));
            (stated, listed) = listed.split_at(listed.partition_point(|transfer| transfer.time <= time));
            unrouted |=
                network.balance(When { time, end: None, noise: 0.0 }, moved, stated, transfers, found);
        }
        unrouted
    })
}

/// One that is too short to have a length happens at once.
pub fn on_the_clock(scene: &Scene, transfer: &Transfer) -> Transfer {
    let time = scene.clock.snap(transfer.time);
    Transfer {
        time,
        end: transfer.end.map(|end| scene.clock.snap(end)).filter(|end| *end > time),
        ..*transfer
    }
}

/// An instant, or a stretch in which every flow keeps its rate.
#[derive(Clone, Copy)]
struct When {
    time: f64,
    end: Option<f64>,
    /// What can flow in less time than the clock tells apart.
    noise: f64,
}

impl std::fmt::Display for When {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self.end {
            Some(end) => write!(out, "between {} and {}", hours(self.time), hours(end)),
            None => write!(out, "at {}", hours(self.time)),
        }
    }
}

/// The ways of one material.
struct Network<'a> {
    plant: &'a Plant,
    material: MaterialId,
    pipes: BTreeSet<(Vessel, Vessel)>,
}

impl<'a> Network<'a> {
    fn new(plant: &'a Plant, material: MaterialId) -> Self {
        let pipes = plant.pipes.iter().filter(|pipe| pipe.material == material);
        Self { plant, material, pipes: pipes.map(|pipe| (pipe.from, pipe.to)).collect() }
    }

    /// Balances the runs against the `lasting` transfers, from each start or end of one to the next.
    fn follow_runs(
        &self,
        ramps: &[Ramp],
        lasting: &[Transfer],
        all: &mut Vec<Transfer>,
        found: &mut Findings,
    ) -> bool {
        let of_transfers = lasting.iter().flat_map(|one| [one.time].into_iter().chain(one.end));
        let mut edges =
            Vec::from_iter(ramps.iter().flat_map(|ramp| [ramp.start, ramp.end]).chain(of_transfers));
        edges.sort_by(f64::total_cmp);
        edges.dedup();
        let (mut forced, mut unrouted) = (Vec::new(), false);
        for (&time, &end) in edges.iter().zip(edges.iter().skip(1)) {
            let flowing = ramps.iter().filter(|ramp| ramp.start <= time && end <= ramp.end);
            let noise = flowing.clone().map(|ramp| ramp.per_hour.abs()).fold(0.0, f64::max)
                * tolerance::instant(self.plant);
            let moved = flowing.map(|ramp| Movement {
                time,
                amount: ramp.per_hour * (end - time),
                unit: Some(ramp.unit),
            });
            let part = |one: &Transfer| {
                let until = one.end.filter(|until| one.time <= time && end <= *until)?;
                Some(Transfer { amount: one.amount * (end - time) / (until - one.time), ..*one })
            };
            let (moved, stated) = (Vec::from_iter(moved), Vec::from_iter(lasting.iter().filter_map(part)));
            unrouted |=
                self.balance(When { time, end: Some(end), noise }, &moved, &stated, &mut forced, found);
        }
        all.extend(Transfer::joined(forced));
        unrouted
    }

    /// Says whether some of what is `moved` is unaccounted for.
    fn balance(
        &self,
        when: When,
        moved: &[Movement],
        stated: &[Transfer],
        forced: &mut Vec<Transfer>,
        found: &mut Findings,
    ) -> bool {
        let mut ports = Ports::new(self, when, moved, stated);
        for transfer in stated {
            ports.check(transfer, found);
            ports.book(transfer);
        }
        while let Some(transfer) = ports.forced() {
            ports.book(&transfer);
            forced.push(transfer);
        }
        // With no tank, giving more than is taken is a matter of stock, and reported there.
        let balanced = moved.iter().map(|movement| movement.amount).sum::<f64>().abs() <= ports.noise;
        ports.report_rest(balanced || !self.plant.materials[self.material].tanks.is_empty(), found)
    }

    fn joins(&self, ends: (Place, Place)) -> bool {
        let tanks = &self.plant.materials[self.material].tanks;
        match ends {
            (Some(from), Some(to)) => self.pipes.contains(&(from, to)),
            (None, Some(Vessel::Tank(tank))) | (Some(Vessel::Tank(tank)), None) => tanks.contains(&tank),
            _ => tanks.is_empty(),
        }
    }

    fn name(&self, side: Side, place: Place) -> &str {
        let shipment = if side == Side::Gives { "a delivery" } else { "an order" };
        place.map_or(shipment, |vessel| self.plant.vessel_name(vessel))
    }
}

/// What is given and taken of one material at one time.
struct Ports<'a> {
    network: &'a Network<'a>,
    when: When,
    noise: f64,
    /// For each unit or shipment, its amount and how much of that no transfer covers yet.
    ports: BTreeMap<(Side, Place), (f64, f64)>,
}

impl<'a> Ports<'a> {
    fn new(network: &'a Network, when: When, movements: &[Movement], transfers: &[Transfer]) -> Self {
        let mut ports = BTreeMap::new();
        for movement in movements {
            let side = if movement.amount < 0.0 { Side::Takes } else { Side::Gives };
            let (amount, open) = ports.entry((side, movement.unit.map(Vessel::Unit))).or_insert((0.0, 0.0));
            *amount += movement.amount.abs();
            *open = *amount;
        }
        let amounts =
            ports.values().map(|(amount, _)| *amount).chain(transfers.iter().map(|transfer| transfer.amount));
        Self { network, when, noise: when.noise + slack(amounts.fold(0.0, f64::max)), ports }
    }

    fn material(&self) -> &str {
        &self.network.plant.materials[self.network.material].name
    }

    fn show(&self, amount: f64) -> String {
        self.network.plant.amounts.show(self.network.material, amount)
    }

    fn check(&self, &Transfer { from, to, amount, .. }: &Transfer, found: &mut Findings) {
        let (kind, problem) = if amount < -self.noise {
            ("transfer-mismatch", "an amount cannot be negative")
        } else if amount > self.noise && !self.network.joins((from, to)) {
            ("no-pipe", "no pipe carries it that way")
        } else {
            return;
        };
        let (from, to) = (self.network.name(Side::Gives, from), self.network.name(Side::Takes, to));
        let (amount, time) = (self.show(amount), self.when);
        found.add(
            kind,
            self.when.time,
            format!("{amount} {} goes from {from} to {to} {time}; {problem}", self.material()),
        );
    }

    fn book(&mut self, transfer: &Transfer) {
        for port in [(Side::Gives, transfer.from), (Side::Takes, transfer.to)] {
            if !matches!(port.1, Some(Vessel::Tank(_))) {
                self.ports.entry(port).or_insert((0.0, 0.0)).1 -= transfer.amount;
            }
        }
    }

    fn open_ports(&self) -> impl Iterator<Item = (Side, Place, f64)> {
        let ports = self.ports.iter().map(|(&(side, place), &(_, open))| (side, place, open));
        ports.filter(|(.., open)| *open > self.noise)
    }

    /// Where the rest of a port could go or come from, and how much at most.
    fn ways(&self, side: Side, place: Place) -> impl Iterator<Item = (Place, f64)> {
        let tanks = self.network.plant.materials[self.network.material].tanks.iter();
        let partners =
            self.open_ports().filter(move |(other, ..)| *other != side).map(|(_, place, open)| (place, open));
        let all = tanks.map(|tank| (Some(Vessel::Tank(*tank)), f64::INFINITY)).chain(partners);
        all.filter(move |(other, _)| self.network.joins(side.ends(place, *other)))
    }

    fn forced(&self) -> Option<Transfer> {
        self.open_ports().find_map(|(side, place, open)| {
            let mut ways = self.ways(side, place);
            let (other, most) = ways.next().filter(|_| ways.next().is_none())?;
            let (from, to) = side.ends(place, other);
            Some(Transfer {
                material: self.network.material,
                from,
                to,
                time: self.when.time,
                end: self.when.end,
                amount: open.min(most),
            })
        })
    }

    /// Reports the ports that the transfers do not match, and says whether there are any.
    fn report_rest(&self, report_stranded: bool, found: &mut Findings) -> bool {
        let mut any = false;
        for (&(side, place), &(amount, open)) in
            self.ports.iter().filter(|(_, (_, open))| open.abs() > self.noise)
        {
            any = true;
            let ways: Vec<&str> =
                self.ways(side, place).map(|(other, _)| self.network.name(side.opposite(), other)).collect();
            let (verb, way) = if side == Side::Gives { ("gives", "to") } else { ("takes", "from") };
            let (kind, problem) = if open < 0.0 {
                ("transfer-mismatch", format!("its transfers add up to {}", self.show(amount - open)))
            } else if !ways.is_empty() {
                let ways = text::list(ways, "or");
                (
                    "transfer-missing",
                    format!("the schedule must say whether {} of it goes {way} {ways}", self.show(open)),
                )
            } else if report_stranded {
                ("no-pipe", format!("no pipe has a way for {} of it", self.show(open)))
            } else {
                continue;
            };
            let (name, amount, time) = (self.network.name(side, place), self.show(amount), self.when);
            found.add(
                kind,
                self.when.time,
                format!("{name} {verb} {amount} {} {time}; {problem}", self.material()),
            );
        }
        any
    }
}
