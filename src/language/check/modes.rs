//! Operating modes, and the transitions between them.

use std::collections::BTreeMap;

use super::amounts::Holder;
use super::body::{self, Block};
use super::names::Declared;
use super::{Checker, duplicate};
use crate::base::{Code, Id, Span, Table, Time};
use crate::language::syntax::tree::{
    Energy, Expr, Flow, Kind, Name, Property, PropertyKind as P, StatementKind,
};
use crate::plant::{
    MaterialId, Mode, ModeId, Operation, Output, Periods, Plant, Process, ResourceId, Transition,
};

const MODE: Block = Block { name: "a mode", once: &["on", "max_stay"], repeated: &["makes", "uses"] };
const OUTPUT: Block =
    Block { name: "the block after `makes`", once: &["rate"], repeated: &["consumes", "uses"] };
const TRANSITION: Block = Block { name: "a transition", once: &["min_stay", "cost"], repeated: &[] };

impl<'t> Checker<'t> {
    pub fn operation(&mut self, plant: &Plant) -> Option<Operation> {
        let span = self.statements.iter().find_map(|statement| match &statement.value {
            StatementKind::Declaration(one) if matches!(one.kind, Kind::Mode | Kind::Turbine) => {
                Some(one.names.first()?.span)
            }
            StatementKind::Energy(Energy::Transition { .. } | Energy::Reserve { .. }) => Some(statement.span),
            _ => None,
        })?;
        let Some(periods) = &plant.periods else {
            if !self.has_periods() {
                let message = "modes, turbines and reserve go period by period, and the plant has no periods";
                self.error_with_help(Code::Missing, span, message, "add a line such as `periods of 1 h`");
            }
            return None;
        };
        let modes = self.each(Kind::Mode, |checker, declared| checker.mode(declared, plant, periods));
        let turbines = self.each(Kind::Turbine, Self::turbine);
        Some(Operation {
            span,
            processes: self.processes(plant, &modes),
            transitions: self.transitions(&modes, periods),
            reserve: self.reserve(plant, periods, &turbines),
            modes,
            turbines,
        })
    }

    fn mode(&mut self, declared: Declared<'t>, plant: &Plant, periods: &Periods) -> Mode {
        self.needs(declared, "on Plant");
        let properties = self.properties(declared.body, &MODE);
        let (name, span) = (declared.name.value.clone(), declared.name.span);
        let uses = self.steady_uses(&properties, Self::amount);
        let mut mode = Mode { name, span, units: Vec::new(), max_stay: None, uses, outputs: Vec::new() };
        let mut made = Vec::new();
        for property in properties {
            match &property.value {
                P::On { units, body } => {
                    mode.units = self.resolve_all(units);
                    if let Some(first) = body.first() {
                        self.error(Code::Misplaced, first.span, "a mode is the same on all its units");
                    }
                }
                P::Term(time) => {
                    mode.max_stay = self.period(time).and_then(|_| self.whole_periods(time, periods))
                }
                P::Makes { material, body } => {
                    made.push(material.clone());
                    mode.outputs.extend(self.output(plant, material, body));
                }
                _ => {}
            }
        }
        self.resolve_all::<MaterialId>(&made);
        mode.outputs.sort_by_key(|output| output.material);
        mode
    }

    fn output(&mut self, plant: &Plant, name: &Name, body: &'t [Property]) -> Option<Output> {
        self.needs(Declared { name, body }, "rate 5..10 per h");
        let (properties, holder) = (self.properties(body, &OUTPUT), Holder::Material(name.value.clone()));
        let uses = self.steady_uses(&properties, |checker, each| checker.cost_of(&holder, each));
        let consumes = self.steady_inputs(&properties, Some(&holder));
        let P::Rate { amounts, per } = &body::find(body, "rate")?.value else { return None };
        let (rate, material) = (self.rate(&holder, amounts, per)?, self.names.find::<MaterialId>(name)?);
        if plant.materials[material].bought {
            self.diagnostics
                .push(super::material::has_no_stock(&plant.materials[material], "`makes`").at(name.span));
        }
        Some(Output { material, rate, consumes, uses })
    }

    /// The `uses` lines of something that has no batches.
    fn steady_uses(
        &mut self,
        properties: &[&Property],
        amount: impl Fn(&mut Self, &Expr) -> Option<f64>,
    ) -> Vec<(ResourceId, f64)> {
        let lines = properties
            .iter()
            .filter_map(|line| if let P::Uses(uses) = &line.value { Some(uses) } else { None });
        self.resolve_all::<ResourceId>(&Vec::from_iter(
            lines.clone().flatten().map(|used| used.resource.clone()),
        ));
        let mut uses = BTreeMap::new();
        for used in lines.flatten() {
            if let Some(part) = used.parts.first() {
                self.error(
                    Code::Misplaced,
                    part.length.span,
                    "a mode uses a resource for as long as it lasts",
                );
            }
            let each = used.amount.as_ref().map_or(Some(1.0), |each| amount(self, each));
            uses.extend(self.names.find::<ResourceId>(&used.resource).zip(each));
        }
        uses.into_iter().collect()
    }

    /// The `consumes` lines of the same, for each amount of `per`.
    pub fn steady_inputs(
        &mut self,
        properties: &[&Property],
        per: Option<&Holder>,
    ) -> Vec<(MaterialId, f64)> {
        let lines = properties
            .iter()
            .filter_map(|line| if let P::Consumes(flows) = &line.value { Some(flows) } else { None });
        let mut inputs = BTreeMap::new();
        for Flow { fraction, up_to, material, after } in lines.flatten() {
            if let Some(odd) = up_to.as_ref().or(after.as_ref()) {
                self.error(
                    Code::Misplaced,
                    odd.span,
                    "only a batch has a range of fractions, or a flow `after` a time",
                );
            }
            let holder = Holder::Material(material.value.clone());
            let each = match fraction {
                Some(each) => self.fraction_of(&holder, per, each),
                None => {
                    self.whole_of(&holder, per, material.span);
                    Some(1.0)
                }
            };
            if let Some((id, each)) = self.resolve::<MaterialId>(material).zip(each) {
                *inputs.entry(id).or_insert(0.0) += each;
            }
        }
        inputs.into_iter().collect()
    }

    pub fn whole_periods(&mut self, expr: &Expr, periods: &Periods) -> Option<Time> {
        let time = self.time(expr)?;
        self.on_periods(time, expr.span, periods)
    }

    pub fn on_periods(&mut self, time: Time, span: Span, periods: &Periods) -> Option<Time> {
        self.require(time.is_multiple_of(periods.length), span, || {
            format!("{time} is not a whole number of periods of {}", periods.length)
        })?;
        Some(time)
    }

    fn processes(&mut self, plant: &Plant, modes: &Table<ModeId, Mode>) -> Vec<Process> {
        let mut processes = Vec::new();
        for unit in plant.units.ids() {
            let own = Vec::from_iter(modes.ids().filter(|id| modes[*id].units.contains(&unit)));
            let mut initial = None;
            if let Some(P::LastRan(name)) =
                body::find(self.names.of(Kind::Unit)[unit.index()].body, "last_ran").map(|line| &line.value)
            {
                initial = self.names.find(name);
                if initial.is_some_and(|mode| !own.contains(&mode)) {
                    let message = format!("{} is no mode of {}", name.value, plant.units[unit].name);
                    self.error(Code::Contradiction, name.span, message);
                }
            }
            processes.extend((!own.is_empty()).then_some(Process { unit, modes: own, initial }));
        }
        processes
    }

    fn transitions(&mut self, modes: &Table<ModeId, Mode>, periods: &Periods) -> Vec<Transition> {
        let mut all = BTreeMap::new();
        for statement in self.statements {
            let StatementKind::Energy(Energy::Transition { from, to, body }) = &statement.value else {
                continue;
            };
            let (mut min_stay, mut cost, span) = (Time::ZERO, 0.0, statement.span);
            for property in self.properties(body, &TRANSITION) {
                match &property.value {
                    P::Term(time) => min_stay = self.whole_periods(time, periods).unwrap_or_default(),
                    P::Cost(money) => cost = self.amount(money).unwrap_or_default(),
                    _ => {}
                }
            }
            let (sources, targets) = (self.resolve_all::<ModeId>(from), self.resolve_all::<ModeId>(to));
            // Two lists may name a mode on both sides.
            let is_list = sources.len() * targets.len() > 1;
            let pairs = sources.iter().flat_map(|from| targets.iter().map(move |to| (*from, *to)));
            for (from, to) in pairs.filter(|(from, to)| !is_list || from != to) {
                let transition = Transition { from, to, min_stay, cost, span };
                self.transition_fits(&transition, &modes[from], &modes[to]);
                if let Some(first) = all.insert((from, to), transition) {
                    let message =
                        format!("there is already a transition {} -> {}", modes[from].name, modes[to].name);
                    self.diagnostics.push(duplicate(message, first.span, span));
                }
            }
        }
        all.into_values().collect()
    }

    fn transition_fits(&mut self, transition: &Transition, from: &Mode, to: &Mode) {
        let are_apart = !from.units.is_empty()
            && !to.units.is_empty()
            && from.units.iter().all(|unit| !to.units.contains(unit));
        let message = match to.max_stay {
            _ if transition.from == transition.to => format!("staying in {} needs no transition", to.name),
            _ if are_apart => format!("{} and {} are on no common unit", from.name, to.name),
            Some(most) if most < transition.min_stay => {
                format!("this stays for {} in {}, whose `max_stay` is {most}", transition.min_stay, to.name)
            }
            _ => return,
        };
        self.error(Code::Contradiction, transition.span, message);
    }
}
