//! Where materials are kept, and what brings them into the plant and out of it.
//!
//! A plain material has one store. A routed one has its tanks, and a store with no room for each unit that pipes it
//! straight to another.

use std::collections::BTreeMap;

use super::{ShipmentId, StoreId};
use crate::base::{Table, Time};
use crate::plant::{Flow, MaterialId, Plant, TankId, UnitId, Vessel};

pub struct Store {
    pub holder: Holder,
    /// Above the minimum.
    pub capacity: f64,
    /// Above the minimum, and so perhaps negative.
    pub initial: Option<(MaterialId, f64)>,
    /// The hours until what a batch gives can be taken, and until anything must have left.
    pub matures: f64,
    pub keeps: f64,
    /// The most that one batch or order takes from it.
    pub largest_take: f64,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Holder {
    /// All the stock of a material.
    Stock(MaterialId),
    /// The same with its minimum and with no limit, for a material that matures or perishes.
    Age(MaterialId),
    Tank(TankId),
    /// The pipes from a unit, or with none from a delivery.
    Outlet(MaterialId, Option<UnitId>),
}

/// A flow, with the stores that it can use.
pub struct Access {
    pub material: MaterialId,
    pub fraction: f64,
    pub after: Option<f64>,
    pub stores: Vec<StoreId>,
    /// The flow has another access, to its stores. This one only keeps their total above the minimum, or tells its age.
    pub is_shadow: bool,
}

pub struct Shipment {
    pub kind: ShipmentKind,
    pub material: MaterialId,
    /// Of a soft order, what is still to leave.
    pub amount: f64,
    pub time: f64,
    pub accesses: Vec<Access>,
    /// An order that competes with no batch and makes room for none, so that it can be served after them all.
    pub is_served_last: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub enum ShipmentKind {
    Delivery,
    Order,
    /// With its position in the plant.
    SoftOrder(usize),
    /// A frozen part of that soft order.
    Dispatch(usize),
}

impl Shipment {
    pub fn is_delivery(&self) -> bool {
        self.kind == ShipmentKind::Delivery
    }
}

pub(super) struct Network<'p> {
    plant: &'p Plant,
    pub stores: Table<StoreId, Store>,
    by_holder: BTreeMap<Holder, StoreId>,
}

impl<'p> Network<'p> {
    pub fn new(plant: &'p Plant) -> Self {
        let mut network = Network { plant, stores: Table::default(), by_holder: BTreeMap::new() };
        let mut add = |holder, capacity, initial| {
            let aging = if let Holder::Age(id) = holder { Some(&plant.materials[id]) } else { None };
            let matures = aging.and_then(|material| material.matures).map_or(0.0, |age| age.value.hours());
            let keeps =
                aging.and_then(|material| material.shelf_life).map_or(f64::INFINITY, |age| age.value.hours());
            let store = Store { holder, capacity, initial, matures, keeps, largest_take: 0.0 };
            network.by_holder.entry(holder).or_insert_with(|| network.stores.push(store));
        };
        for (id, material) in plant.materials.iter().filter(|(_, material)| !material.bought) {
            let room = if material.routed { f64::INFINITY } else { material.storage.capacity() };
            if !material.routed || material.minimum > 0.0 {
                add(
                    Holder::Stock(id),
                    room - material.minimum,
                    Some((id, material.initial - material.minimum)),
                );
            }
            if material.matures.or(material.shelf_life).is_some() {
                add(Holder::Age(id), f64::INFINITY, Some((id, material.initial)));
            }
            if material.routed && material.tanks.is_empty() {
                add(Holder::Outlet(id, None), 0.0, Some((id, material.initial)));
            }
        }
        plant.tanks.iter().for_each(|(id, tank)| add(Holder::Tank(id), tank.capacity, tank.initial));
        for pipe in &plant.pipes {
            if let (Vessel::Unit(from), Vessel::Unit(_)) = (pipe.from, pipe.to) {
                add(Holder::Outlet(pipe.material, Some(from)), 0.0, None);
            }
        }
        for (_, recipe) in plant.recipes() {
            let has_no_tank = |flow: &&Flow| {
                plant.materials[flow.material].routed && plant.materials[flow.material].tanks.is_empty()
            };
            recipe
                .outputs
                .iter()
                .filter(has_no_tank)
                .for_each(|flow| add(Holder::Outlet(flow.material, Some(recipe.unit)), 0.0, None));
        }
        network
    }

    /// For a flow of a batch on a unit, or of a shipment.
    pub fn accesses(&self, flow: &Flow, unit: Option<UnitId>, gives: bool) -> Vec<Access> {
        let (id, material) = (flow.material, &self.plant.materials[flow.material]);
        let access = |stores, is_shadow| Access {
            material: id,
            fraction: flow.fraction,
            after: flow.after.map(Time::hours),
            stores,
            is_shadow,
        };
        if material.bought || flow.fraction == 0.0 {
            return Vec::new();
        }
        let is_piped = |from, to| {
            self.plant.pipes.iter().any(|pipe| (pipe.material, pipe.from, pipe.to) == (id, from, to))
        };
        let reaches = |holder: &Holder| match (*holder, unit.map(Vessel::Unit)) {
            (Holder::Tank(tank), None) => material.tanks.contains(&tank),
            (Holder::Tank(tank), Some(unit)) if gives => is_piped(unit, Vessel::Tank(tank)),
            (Holder::Tank(tank), Some(unit)) => is_piped(Vessel::Tank(tank), unit),
            (Holder::Outlet(of, from), _) if gives => of == id && from == unit,
            (Holder::Outlet(of, Some(from)), Some(unit)) => of == id && is_piped(Vessel::Unit(from), unit),
            (Holder::Outlet(of, _), _) => of == id && material.tanks.is_empty(),
            (Holder::Stock(_) | Holder::Age(_), _) => false,
        };
        let routed = material
            .routed
            .then(|| self.by_holder.iter().filter(|(holder, _)| reaches(holder)).map(|(_, store)| *store));
        let total = self.by_holder.get(&Holder::Stock(id)).map(|store| access(vec![*store], material.routed));
        let age = self.by_holder.get(&Holder::Age(id)).map(|store| access(vec![*store], true));
        routed.map(|stores| access(stores.collect(), false)).into_iter().chain(total).chain(age).collect()
    }

    /// In order of time, with deliveries first.
    pub fn shipments(&self) -> Table<ShipmentId, Shipment> {
        let plant = self.plant;
        let mut is_taken = plant.materials.map(|_, _| false);
        plant
            .recipes()
            .flat_map(|(_, recipe)| &recipe.inputs)
            .for_each(|flow| is_taken[flow.material] = true);
        let shipment = |kind, material: MaterialId, amount, time: Time| {
            let (flow, stock) = (Flow::fixed(material, 1.0, None), &plant.materials[material]);
            let (gives, is_ample) =
                (kind == ShipmentKind::Delivery, !stock.routed && stock.storage.capacity().is_infinite());
            let is_served_last = !gives && is_ample && !is_taken[material] && stock.shelf_life.is_none();
            Shipment {
                kind,
                material,
                amount,
                time: time.hours(),
                accesses: self.accesses(&flow, None, gives),
                is_served_last,
            }
        };
        let mut all = Vec::new();
        for (kind, listed) in
            [(ShipmentKind::Delivery, &plant.deliveries), (ShipmentKind::Order, &plant.orders)]
        {
            all.extend(listed.iter().map(|one| shipment(kind, one.material, one.amount, one.time)));
        }
        for (index, order) in plant.soft_orders.iter().enumerate() {
            let frozen =
                plant.frozen.iter().flat_map(|frozen| &frozen.dispatches).filter(|(of, ..)| *of == index);
            all.extend(frozen.clone().map(|&(_, time, amount)| {
                shipment(ShipmentKind::Dispatch(index), order.material, amount, time)
            }));
            let left = order.amount - frozen.map(|(.., amount)| amount).sum::<f64>();
            all.push(shipment(
                ShipmentKind::SoftOrder(index),
                order.material,
                left.max(0.0),
                order.due.max(plant.frozen_until()),
            ));
        }
        all.sort_by(|a, b| a.time.total_cmp(&b.time));
        all.into_iter().collect()
    }
}
