//! Named tanks, and the pipes that each routed material moves through.

use std::collections::BTreeSet;

use super::Checker;
use super::amounts::Holder;
use super::body::{self, Block};
use super::material::has_no_stock;
use super::names::Declared;
use crate::base::{Code, Id, Span};
use crate::language::syntax::tree::{Kind, Name, PropertyKind as P, StatementKind};
use crate::plant::{Flow, MaterialId, Pipe, Plant, Recipe, Storage, Tank, Vessel};

const TANK: Block = Block { name: "a tank", once: &["holds", "capacity", "initial"], repeated: &[] };

/// Which end of a pipe a vessel is at.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum End {
    Outlet,
    Inlet,
}

impl<'t> Checker<'t> {
    pub fn tank(&mut self, declared: Declared<'t>) -> Tank {
        self.needs(declared, "holds Product");
        self.needs(declared, "capacity 100");
        let (name, span) = (declared.name.value.clone(), declared.name.span);
        let mut tank = Tank { name, span, holds: Vec::new(), capacity: 0.0, initial: None };
        let (holder, mut initial) = (Holder::Tank(tank.name.clone()), None);
        for property in self.properties(declared.body, &TANK) {
            match &property.value {
                P::Holds(names) => tank.holds = self.resolve_all(names),
                P::Capacity(amount, None) => {
                    tank.capacity = self.amount_of(&holder, amount).unwrap_or(1.0);
                    self.require(tank.capacity > 0.0, amount.span, || {
                        "a tank must hold something".to_owned()
                    });
                }
                P::Capacity(..) => {
                    self.error(Code::Misplaced, property.span, "a tank's capacity does not change")
                }
                P::Initial { amount, material } => initial = Some((amount, material, property.span)),
                _ => self.error(Code::Misplaced, property.span, "a tank cannot hold an unlimited amount"),
            }
        }
        if let Some((amount, material, span)) = initial {
            let material = match (material, &tank.holds[..]) {
                (Some(name), _) => self.resolve(name),
                (None, &[only]) => Some(only),
                _ => None,
            };
            if material.is_none_or(|material| !tank.holds.contains(&material)) {
                let message = format!("say which of its materials {} starts with", tank.name);
                self.error_with_help(Code::Contradiction, span, message, "as in `initial 20 Product`");
            }
            tank.initial = material.zip(self.amount_of(&holder, amount)).filter(|(_, amount)| *amount > 0.0);
        }
        tank
    }

    pub fn piping(&mut self, plant: &mut Plant) {
        for (id, tank) in plant.tanks.iter() {
            for &material in &tank.holds {
                plant.materials[material].tanks.push(id);
            }
        }
        for material in plant.materials.ids() {
            if !plant.materials[material].tanks.is_empty() {
                self.store_in_tanks(plant, material);
            }
        }
        let mut pipes = self.declared_pipes(plant);
        pipes.extend(implied_pipes(plant, &pipes));
        pipes.sort_by_key(|pipe| (pipe.material, pipe.from, pipe.to));
        pipes.dedup_by_key(|pipe| (pipe.material, pipe.from, pipe.to));
        for pipe in &pipes {
            plant.materials[pipe.material].routed = true;
        }
        plant.pipes = pipes;
    }

    /// Makes a material's storage and opening stock those of its tanks.
    fn store_in_tanks(&mut self, plant: &mut Plant, id: MaterialId) {
        let declared = self.names.of(Kind::Material)[id.index()];
        let span_of =
            |keyword: &str| body::find(declared.body, keyword).map_or(declared.name.span, |p| p.span);
        let material = &mut plant.materials[id];
        material.routed = true;
        if material.bought {
            self.diagnostics.push(has_no_stock(material, "a tank").at(plant.tanks[material.tanks[0]].span));
        }
        let capacity = material.tanks.iter().map(|tank| plant.tanks[*tank].capacity).sum();
        if material.storage == Storage::InUnit(0.0) {
            material.storage = Storage::InUnit(capacity);
        } else if body::find(declared.body, "storage").is_none() {
            material.storage = Storage::Tank(capacity);
        } else {
            let message = format!("{} has named tanks, which are its storage", material.name);
            let help =
                "leave this out, or write `storage in_unit` if it may also wait in the unit that made it";
            self.error_with_help(Code::Contradiction, span_of("storage"), message, help);
        }
        match material.tanks[..] {
            _ if material.initial == 0.0 => {}
            [only] if plant.tanks[only].initial.is_none() => {
                plant.tanks[only].initial = Some((id, material.initial))
            }
            _ => {
                let message = format!("it is not clear which tank this {} is in", material.name);
                let help = format!("state it in the tank, as in `initial 20 {}`", material.name);
                self.error_with_help(Code::Contradiction, span_of("initial"), message, help);
            }
        }
        let opening = material.tanks.iter().filter_map(|tank| plant.tanks[*tank].initial);
        material.initial = opening.filter(|(held, _)| *held == id).fold(0.0, |sum, (_, amount)| sum + amount);
    }

    fn vessel(&mut self, name: &Name) -> Option<Vessel> {
        let vessel =
            self.names.find(name).map(Vessel::Unit).or_else(|| self.names.find(name).map(Vessel::Tank));
        vessel.or_else(|| self.unknown(name, &[Kind::Tank, Kind::Unit]))
    }

    fn declared_pipes(&mut self, plant: &Plant) -> Vec<Pipe> {
        let mut pipes = Vec::new();
        for statement in self.statements {
            let StatementKind::Pipe { from, to } = &statement.value else { continue };
            let (sources, targets) = (self.distinct(from, Self::vessel), self.distinct(to, Self::vessel));
            for &from in &sources {
                for &to in &targets {
                    pipes.extend(self.pipe(plant, from, to, statement.span));
                }
            }
        }
        pipes
    }

    /// One pipe for each material that `from` gives and `to` takes.
    fn pipe(&mut self, plant: &Plant, from: Vessel, to: Vessel, span: Span) -> Vec<Pipe> {
        if let (Vessel::Tank(_), Vessel::Tank(_)) = (from, to) {
            let help = "to move material between tanks, declare a pump as a unit with a task";
            self.error_with_help(Code::Contradiction, span, "a pipe cannot join two tanks", help);
            return Vec::new();
        }
        let shared = &handled(plant, from, End::Outlet) & &handled(plant, to, End::Inlet);
        let routable =
            |id: &MaterialId| plant.materials[*id].routed || plant.materials[*id].storage.is_tankless();
        let pipes: Vec<Pipe> = shared
            .iter()
            .copied()
            .filter(routable)
            .map(|material| Pipe { material, from, to, span })
            .collect();
        if pipes.is_empty() {
            let (from, to) = (plant.vessel_name(from), plant.vessel_name(to));
            let help = match shared.first().map(|material| &plant.materials[*material].name) {
                Some(name) => {
                    format!("{name} has general storage, which reaches every unit; give it a named `tank`")
                }
                None => format!("{to} takes no material that {from} gives"),
            };
            self.error_with_help(
                Code::Contradiction,
                span,
                format!("nothing can flow from {from} to {to}"),
                help,
            );
        }
        pipes
    }
}

/// The materials that can leave or enter a vessel.
fn handled(plant: &Plant, vessel: Vessel, end: End) -> BTreeSet<MaterialId> {
    fn flows(recipe: &Recipe, end: End) -> &[Flow] {
        if end == End::Outlet { &recipe.outputs } else { &recipe.inputs }
    }
    match vessel {
        Vessel::Tank(tank) => plant.tanks[tank].holds.iter().copied().collect(),
        Vessel::Unit(unit) => {
            let recipes = plant.units[unit].tasks.iter().filter_map(|task| plant.recipe(*task, unit));
            recipes.flat_map(|recipe| flows(recipe, end)).map(|flow| flow.material).collect()
        }
    }
}

/// An end of a tank with no declared pipe is joined to every unit that handles its materials.
fn implied_pipes(plant: &Plant, declared: &[Pipe]) -> Vec<Pipe> {
    let piped: BTreeSet<_> =
        declared.iter().flat_map(|pipe| [(pipe.from, End::Outlet), (pipe.to, End::Inlet)]).collect();
    let mut pipes = Vec::new();
    for (id, Tank { holds, span, .. }) in plant.tanks.iter() {
        let tank = Vessel::Tank(id);
        for unit in plant.units.ids().map(Vessel::Unit) {
            for (from, to, tank_end, unit_end) in
                [(tank, unit, End::Outlet, End::Inlet), (unit, tank, End::Inlet, End::Outlet)]
            {
                if !piped.contains(&(tank, tank_end)) {
                    let carried = handled(plant, unit, unit_end)
                        .into_iter()
                        .filter(|material| holds.contains(material));
                    pipes.extend(carried.map(|material| Pipe { material, from, to, span: *span }));
                }
            }
        }
    }
    pipes
}
