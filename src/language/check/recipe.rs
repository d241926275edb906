//! Tasks, and how each runs on each of its units.

use std::collections::BTreeMap;

use super::amounts::Holder;
use super::body::Block;
use super::evaluate::Scope;
use super::names::Declared;
use super::number::Number;
use super::value::Unknown;
use super::{Checker, duplicate};
use crate::base::{Code, Time, number};
use crate::language::syntax::tree::{self, Expr, Name, Property, PropertyKind as P};
use crate::plant::{Count, Duration, Recipe, ResourceId, Setup, Size, Task, UnitId};

const TASK: Block = Block {
    name: "a task",
    once: &[
        "duration",
        "rate",
        "size",
        "cost",
        "count",
        "release",
        "deadline",
        "pausable",
        "setup_time",
        "setup_cost",
    ],
    repeated: &["on", "consumes", "produces", "uses", "heats", "cools"],
};
const ON_UNIT: Block = Block {
    name: "the block after `on`",
    once: &["duration", "rate", "size", "cost", "setup_time", "setup_cost"],
    repeated: &["consumes", "produces", "uses", "heats", "cools"],
};

/// What a task, or one of its `on` blocks, states.
#[derive(Clone, Default)]
struct Stated<'t> {
    inputs: Vec<&'t tree::Flow>,
    outputs: Vec<&'t tree::Flow>,
    duration: Option<&'t Expr>,
    rate: Option<(&'t tree::Range, &'t Expr)>,
    size: Option<&'t tree::Range>,
    cost: Option<&'t Expr>,
    uses: BTreeMap<ResourceId, Vec<&'t tree::Usage>>,
    streams: Vec<&'t tree::Stream>,
    setup_time: Option<&'t Expr>,
    setup_cost: Option<&'t Expr>,
}

impl<'t> Stated<'t> {
    fn over(self, general: &Stated<'t>) -> Stated<'t> {
        let flows = |own: Vec<_>, general: &Vec<_>| if own.is_empty() { general.clone() } else { own };
        Stated {
            inputs: flows(self.inputs, &general.inputs),
            outputs: flows(self.outputs, &general.outputs),
            duration: self.duration.or(general.duration.filter(|_| self.rate.is_none())),
            rate: self.rate.or(general.rate.filter(|_| self.duration.is_none())),
            size: self.size.or(general.size),
            cost: self.cost.or(general.cost),
            setup_time: self.setup_time.or(general.setup_time),
            setup_cost: self.setup_cost.or(general.setup_cost),
            uses: general.uses.clone().into_iter().chain(self.uses).collect(),
            streams: if self.streams.is_empty() { general.streams.clone() } else { self.streams },
        }
    }
}

impl<'t> Checker<'t> {
    pub fn task(&mut self, declared: Declared<'t>) -> Task {
        self.needs(declared, "on Reactor1");
        let properties = self.properties(declared.body, &TASK);
        let count = properties.iter().find_map(|property| match &property.value {
            P::Count(range) => self.range(range, Self::whole_number),
            _ => None,
        });
        let (mut release, mut deadline) = (Time::ZERO, None);
        for property in &properties {
            match &property.value {
                P::Release(time) => release = self.instant(time).unwrap_or_default(),
                P::Deadline(time) => deadline = self.instant(time),
                _ => {}
            }
        }
        Task {
            release,
            deadline,
            name: declared.name.value.clone(),
            span: declared.name.span,
            stage: None,
            family: None,
            count: count.map_or(Count::default(), |(min, max)| Count { min, max: Some(max) }),
            cleaning: false,
            pausable: super::body::find(declared.body, "pausable").map(|property| property.span),
            recipes: self.recipes(&declared.name.value, &properties),
        }
    }

    /// One recipe for each unit that the `on` lines name.
    pub fn recipes(&mut self, task: &str, properties: &[&'t Property]) -> Vec<Recipe> {
        let general = self.stated(properties);
        let mut placed: BTreeMap<UnitId, (&Name, Stated<'t>)> = BTreeMap::new();
        let mut listed = BTreeMap::new();
        for property in properties {
            let P::On { units, body } = &property.value else { continue };
            let overrides = self.properties(body, &ON_UNIT);
            let stated = self.stated(&overrides).over(&general);
            for name in units {
                let Some(unit) = self.resolve(name) else { continue };
                // A unit may be listed once plainly, and once with its own terms.
                if !body.is_empty() || !placed.contains_key(&unit) {
                    placed.insert(unit, (name, stated.clone()));
                }
                if let Some(first) = listed.insert((unit, body.is_empty()), name) {
                    let message = format!("{task} is already on {}", name.value);
                    self.diagnostics.push(duplicate(message, first.span, name.span));
                }
            }
        }
        if placed.is_empty() {
            self.amounts.batch = Some(Holder::Size(task.to_owned()));
            // With no unit to run on, the rest may still have errors of its own.
            self.flows(&general.inputs, None, None);
            self.flows(&general.outputs, None, None);
            general.duration.and_then(|duration| self.value(duration, Scope::Batch, 1));
        }
        placed
            .into_iter()
            .filter_map(|(unit, (name, stated))| self.recipe(task, unit, name, &stated))
            .collect()
    }

    fn stated(&mut self, properties: &[&'t Property]) -> Stated<'t> {
        let mut stated = Stated::default();
        for property in properties {
            match &property.value {
                P::Consumes(flows) => stated.inputs.extend(flows),
                P::Produces(flows) => stated.outputs.extend(flows),
                P::Duration(duration) => stated.duration = Some(duration),
                P::Rate { amounts, per } => stated.rate = Some((amounts, per)),
                P::Size(size) => stated.size = Some(size),
                P::Cost(cost) => stated.cost = Some(cost),
                P::Term(time) if property.keyword.value == "setup_time" => stated.setup_time = Some(time),
                P::Term(cost) => stated.setup_cost = Some(cost),
                P::Stream(stream) => stated.streams.push(stream),
                P::Uses(uses) => {
                    for usage in uses {
                        let Some(resource) = self.resolve(&usage.resource) else { continue };
                        stated.uses.entry(resource).or_default().push(usage);
                    }
                }
                _ => {}
            }
        }
        if let Some((duration, _)) = stated.duration.zip(stated.rate) {
            let message = "a task has a `duration` or a `rate`, not both";
            self.error_with_help(
                Code::Contradiction,
                duration.span,
                message,
                "a run lasts for its size divided by its rate",
            );
        }
        stated
    }

    fn recipe(&mut self, task: &str, unit: UnitId, on: &Name, stated: &Stated<'t>) -> Option<Recipe> {
        let holder = Holder::Size(task.to_owned());
        let rate = stated.rate.and_then(|(amounts, per)| self.rate(&holder, amounts, per));
        let unstated = if stated.rate.is_some() { (0.0, f64::INFINITY) } else { (1.0, 1.0) };
        let size = stated
            .size
            .map_or(Some(unstated), |size| self.range(size, |checker, end| checker.amount_of(&holder, end)));
        self.amounts.batch = (stated.size.is_some() || stated.rate.is_some()).then_some(holder);
        let size = size.map_or(Size { min: 1.0, max: 1.0 }, |(min, max)| Size { min, max });
        if stated.duration.is_none() && stated.rate.is_none() {
            let message = format!("{task} has no duration on {}", on.value);
            self.error_with_help(Code::Missing, on.span, message, "add a line such as `duration 2 h`");
        }
        let fastest = rate.map(|rate| Duration { fixed: Time::ZERO, per_size: 1.0 / rate.max });
        let duration = fastest.or_else(|| self.duration(stated.duration?, size));
        let offsets = stated.inputs.iter().chain(&stated.outputs).filter_map(|flow| flow.after.as_ref());
        for after in offsets.filter(|_| rate.is_some()) {
            self.error(
                Code::Contradiction,
                after.span,
                "a continuous task spreads its flows over the run, so none comes `after` a time",
            );
        }
        let shortest = duration.filter(|_| rate.is_none()).and_then(|duration| match duration.varies() {
            true => Time::nearest(duration.hours(size.min)),
            false => Some(duration.fixed),
        });
        let local = |flow: &&tree::Flow| tree::Flow {
            material: self.places.beside(&on.value, &flow.material),
            ..(*flow).clone()
        };
        let [taken, given] =
            [&stated.inputs, &stated.outputs].map(|flows| Vec::from_iter(flows.iter().map(local)));
        let inputs = self.flows(&Vec::from_iter(&taken), shortest, Some(Time::ZERO));
        let at_end = duration.filter(|duration| !duration.varies()).map(|duration| duration.fixed);
        let outputs = self.flows(&Vec::from_iter(&given), shortest, at_end);
        self.chosen_once(&[&stated.inputs[..], &stated.outputs].concat());
        let cost = stated.cost.and_then(|cost| self.affine(cost)).unwrap_or_default();
        let uses = stated.uses.iter().flat_map(|(id, all)| self.uses(*id, all, size, duration)).collect();
        let setup = Setup {
            time: stated.setup_time.and_then(|time| self.time(time)).unwrap_or_default(),
            cost: stated.setup_cost.and_then(|cost| self.amount(cost)).unwrap_or_default(),
        };
        if let Some(stated) = stated.setup_time.or(stated.setup_cost).filter(|_| !self.has_periods()) {
            let help = "add it to the `duration` and the `cost`, or state a `changeover`";
            self.error_with_help(
                Code::Missing,
                stated.span,
                "a set-up is made once in each period, and the plant has no periods",
                help,
            );
        }
        let duration = duration?;
        let streams = self.streams(&stated.streams, size, duration.of(size.min));
        Some(Recipe {
            unit,
            span: on.span,
            inputs,
            outputs,
            duration,
            rate,
            size,
            cost,
            uses,
            streams,
            setup,
        })
    }

    fn duration(&mut self, expr: &Expr, size: Size) -> Option<Duration> {
        let value = self.value(expr, Scope::Batch, 1)?;
        let (mut fixed, mut per_size) = (value.constant, value.coefficient(Unknown::Size));
        if size.min == size.max {
            fixed = fixed.plus(per_size.times(Number::parse(&number::exact(size.max))));
            per_size = Number::ZERO;
        }
        let duration = Duration { fixed: self.exact_time(fixed, expr.span)?, per_size: per_size.float() };
        self.require(duration.per_size >= 0.0, expr.span, || {
            "a larger batch cannot take less time".to_owned()
        })?;
        let positive = duration.hours(size.min) >= 0.0 && duration.hours(size.max) > 0.0;
        self.require(positive, expr.span, || "a batch must take some time".to_owned())?;
        self.exact_time(Number::Rounded(duration.hours(size.max)), expr.span)?;
        Some(duration)
    }
}
