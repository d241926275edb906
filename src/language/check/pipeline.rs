//! A pipeline: its segments, its terminals, and what may follow what.

use std::collections::{BTreeMap, BTreeSet};

use super::amounts::Holder;
use super::body::{self, Block};
use super::names::Declared;
use super::{Checker, duplicate};
use crate::base::number::plain;
use crate::base::{Code, Diagnostic, Spanned, Table};
use crate::language::syntax::tree::{
    ChangeoverRule, Flow, Kind, Name, Property, PropertyKind as P, StatementKind, Supply, Work, local_name,
};
use crate::plant::{FluidId, Pipeline, Plant, Rate, Segment, Terminal};

const PIPELINE: Block =
    Block { name: "a pipeline", once: &["min_batch", "running_cost"], repeated: &["segment"] };
const SEGMENT: Block = Block {
    name: "a segment",
    once: &["volume", "rate", "contents", "injects", "delivery_cost", "pumping_cost"],
    repeated: &[],
};

/// The search and the models grow fast with both.
const MOST_SEGMENTS: usize = 40;
const MOST_FLUIDS: usize = 40;

type Fluids = Table<FluidId, String>;

impl<'t> Checker<'t> {
    pub fn pipeline_name(&self) -> Option<&'t str> {
        self.statements.iter().find_map(|statement| match &statement.value {
            StatementKind::Supply(Supply::Pipeline { name, .. }) => Some(&*name.value),
            _ => None,
        })
    }

    pub fn pipeline(&mut self, plant: &Plant) -> Option<Pipeline> {
        let Spanned { value: (name, input, body), span } =
            self.sole("pipeline", |statement| match statement {
                StatementKind::Supply(Supply::Pipeline { name, input, body }) => Some((name, input, body)),
                _ => None,
            })?;
        ["min_batch 100", "segment to Depot { volume 200; rate 50..100 per h; contents 200 Diesel }"]
            .into_iter()
            .for_each(|line| self.needs(Declared { name, body }, line));
        let holder = Holder::Material(name.value.clone());
        plant.materials.values().for_each(|material| {
            self.whole_of(&Holder::Material(material.name.clone()), Some(&holder), material.span)
        });
        let fluids: Fluids =
            BTreeSet::from_iter(plant.network.whereabouts.values().map(|(fluid, _)| fluid.clone()))
                .into_iter()
                .collect();
        let lines = self.properties(body, &PIPELINE);
        self.require(fluids.len() <= MOST_FLUIDS && lines.len() <= MOST_SEGMENTS, span, || {
            format!("a pipeline has at most {MOST_SEGMENTS} segments and {MOST_FLUIDS} products")
        })?;
        let mut first = self.terminal(input, &fluids);
        first.injects = fluids.ids().filter(|fluid| first.tanks[*fluid].is_some()).collect();
        let (terminals, interfaces) = (vec![first], self.interfaces(&name.value, &fluids));
        let mut line = Pipeline {
            name: name.value.clone(),
            span,
            fluids,
            terminals,
            segments: Vec::new(),
            min_batch: 0.0,
            running_cost: 0.0,
            interfaces,
        };
        for property in lines {
            match &property.value {
                P::Segment { to, body } => self.segment(&mut line, &holder, to, body),
                P::HoldingCost { cost, per } => {
                    line.running_cost =
                        self.amount(cost).zip(self.period(per)).map_or(0.0, |(cost, per)| cost / per.hours())
                }
                P::Term(least) => {
                    line.min_batch = self.amount_of(&holder, least).unwrap_or(f64::MIN_POSITIVE);
                    self.require(line.min_batch > 0.0, least.span, || {
                        "`min_batch` must be more than 0, or a drop could part two products".to_owned()
                    });
                }
                _ => {}
            }
        }
        self.line_fits(plant, &line);
        Some(line)
    }

    fn terminal(&mut self, site: &Name, fluids: &Fluids) -> Terminal {
        self.place(site);
        let tanks =
            fluids.map(|_, fluid| self.names.find(&Name { value: local_name(fluid, &site.value), ..*site }));
        Terminal { name: site.value.clone(), span: site.span, tanks, injects: Vec::new(), delivery_cost: 0.0 }
    }

    fn fluid(&mut self, name: &Name, fluids: &Fluids) -> Option<FluidId> {
        fluids.ids().find(|id| fluids[*id] == name.value).or_else(|| self.unknown(name, &[Kind::Material]))
    }

    fn segment(&mut self, line: &mut Pipeline, holder: &Holder, to: &Name, body: &'t [Property]) {
        let name = &Name { value: format!("the segment to {}", to.value), ..*to };
        ["volume 200", "rate 50..100 per h", "contents 200 Diesel"]
            .into_iter()
            .for_each(|example| self.needs(Declared { name, body }, example));
        let mut terminal = self.terminal(to, &line.fluids);
        let mut segment = Segment {
            span: to.span,
            volume: f64::NAN,
            rate: Rate { min: 0.0, max: 1.0 },
            contents: Vec::new(),
            pumping_cost: 0.0,
        };
        for property in self.properties(body, &SEGMENT) {
            match (&property.value, property.keyword.value.as_str()) {
                (P::Term(volume), "volume") => {
                    segment.volume = self.amount_of(holder, volume).unwrap_or(f64::NAN)
                }
                (P::Term(cost), "delivery_cost") => {
                    terminal.delivery_cost = self.cost_of(holder, cost).unwrap_or_default()
                }
                (P::Term(cost), _) => segment.pumping_cost = self.cost_of(holder, cost).unwrap_or_default(),
                (P::Rate { amounts, per }, _) => {
                    segment.rate = self.rate(holder, amounts, per).unwrap_or(segment.rate)
                }
                (P::Contents(flows), _) => {
                    segment.contents = self.contents(flows, holder, &line.fluids).unwrap_or_default()
                }
                (P::Carries(names), _) => {
                    for (name, fluid) in names
                        .iter()
                        .filter_map(|name| Some((name, self.fluid(name, &line.fluids)?)))
                        .collect::<Vec<_>>()
                    {
                        if terminal.tanks[fluid].is_none() {
                            let help = format!(
                                "give it a tank, as in `material {} at {} {{ initial 500 }}`",
                                name.value, to.value
                            );
                            self.error_with_help(
                                Code::Missing,
                                name.span,
                                format!("{} has no {} to inject", to.value, name.value),
                                help,
                            );
                        }
                        terminal.injects.push(fluid);
                    }
                }
                _ => {}
            }
        }
        let held: f64 = segment.contents.iter().map(|(_, volume)| volume).sum();
        if let Some(stated) = body::find(body, "contents")
            .filter(|_| !segment.contents.is_empty() && (held - segment.volume).abs() > 1e-9 * held)
        {
            let message =
                format!("these add up to {}, and the segment holds {}", plain(held), plain(segment.volume));
            self.error_with_help(Code::Contradiction, stated.span, message, "the line is always full");
        }
        terminal.injects.sort();
        terminal.injects.dedup();
        line.terminals.push(terminal);
        line.segments.push(segment);
    }

    fn contents(&mut self, flows: &[Flow], holder: &Holder, fluids: &Fluids) -> Option<Vec<(FluidId, f64)>> {
        let mut contents: Vec<(FluidId, f64)> = Vec::new();
        for Flow { fraction, up_to, material, after } in flows {
            let Some(volume) = fraction.as_ref().filter(|_| up_to.is_none() && after.is_none()) else {
                return self.diagnostics.fail(
                    Diagnostic::error(
                        Code::Misplaced,
                        "write one volume before each product, as in `300 Diesel`",
                    )
                    .at(material.span),
                );
            };
            match (self.fluid(material, fluids)?, self.amount_of(holder, volume)?, contents.last_mut()) {
                (_, 0.0, _) => {}
                (fluid, volume, Some((last, sum))) if *last == fluid => *sum += volume,
                (fluid, volume, _) => contents.push((fluid, volume)),
            }
        }
        self.require(!contents.is_empty(), flows.first()?.material.span, || {
            "the line is always full, and these are all 0".to_owned()
        })?;
        Some(contents)
    }

    /// As on a unit, a rule that names more sides comes first.
    fn interfaces(
        &mut self,
        line: &str,
        fluids: &Fluids,
    ) -> BTreeMap<(FluidId, FluidId), Spanned<Option<f64>>> {
        let blocks = self.statements.iter().filter_map(|statement| match &statement.value {
            StatementKind::Changeover { units, rules } if units.iter().any(|unit| unit.value == line) => {
                Some(&rules.stated)
            }
            _ => None,
        });
        let mut rules = Vec::from_iter(blocks.flatten());
        let named = |rule: &ChangeoverRule| rule.from.iter().chain(&rule.to).count();
        rules.sort_by_key(|rule| std::cmp::Reverse(named(rule)));
        let mut found = BTreeMap::new();
        for rule in rules {
            let value = match (&rule.work, &rule.waiver) {
                (Work::Forbidden, None) => None,
                (Work::Timed { time, cost, crew }, None)
                    if crew.is_empty()
                        && time
                            .as_ref()
                            .is_none_or(|time| self.time(time).is_none_or(|time| time.is_zero())) =>
                {
                    Some(cost.as_ref().and_then(|cost| self.amount(cost)).unwrap_or_default())
                }
                _ => {
                    self.error_with_help(
                        Code::Misplaced,
                        rule.span,
                        "an interface in a pipeline takes no time and no work",
                        "write `cost 30` or `forbidden`",
                    );
                    continue;
                }
            };
            let [from, to] = [&rule.from, &rule.to].map(|side| {
                side.as_ref().map_or(fluids.ids().collect(), |name| Vec::from_iter(self.fluid(name, fluids)))
            });
            for pair in from
                .iter()
                .flat_map(|from| to.iter().map(move |to| (*from, *to)))
                .filter(|(from, to)| from != to)
            {
                let (sides, first) =
                    *found.entry(pair).or_insert((named(rule), Spanned { value, span: rule.span }));
                if sides == named(rule) && first.value != value {
                    self.diagnostics.push(duplicate(
                        format!("two rules disagree on {} -> {}", fluids[pair.0], fluids[pair.1]),
                        first.span,
                        rule.span,
                    ));
                }
            }
        }
        found.into_iter().map(|(pair, (_, rule))| (pair, rule)).collect()
    }

    fn line_fits(&mut self, plant: &Plant, line: &Pipeline) {
        for (position, terminal) in line.terminals.iter().enumerate() {
            if let Some(first) = line.terminals[..position].iter().find(|other| other.name == terminal.name) {
                self.diagnostics.push(duplicate(
                    format!("the line already passes {}", terminal.name),
                    first.span,
                    terminal.span,
                ));
            }
        }
        if let Some(last) = line.terminals[1..].last().filter(|last| !last.injects.is_empty()) {
            self.error(
                Code::Contradiction,
                last.span,
                format!("the line ends at {}, so nothing can be injected there", last.name),
            );
        }
        for place in plant.network.places.values().filter(|place| {
            place.is_market || line.terminals.iter().all(|terminal| terminal.name != place.name)
        }) {
            self.error(
                Code::Contradiction,
                place.span,
                format!("{} is no site on the pipeline {}", place.name, line.name),
            );
        }
        for segment in line.segments.iter().filter(|segment| segment.volume < line.min_batch) {
            self.error(
                Code::Contradiction,
                segment.span,
                "this segment holds less than `min_batch`, so its product could never change",
            );
        }
    }
}
