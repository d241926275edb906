//! Qualities that mix linearly, and the tanks and pools in which they do.

use std::collections::{BTreeMap, BTreeSet};

use crate::base::{Code, Diagnostic, Id};
use crate::language::check::amounts::Holder;
use crate::language::check::body::{self, Block};
use crate::language::check::names::Declared;
use crate::language::check::{Checker, duplicate};
use crate::language::syntax::tree::{Kind, Property, PropertyKind as P, Quality};
use crate::plant::{Grade, Mixer, Network, Node, Plant, QualityId, Size};

const TANK: Block =
    Block { name: "a tank that blends", once: &["capacity", "initial"], repeated: &["quality"] };

fn quality_lines(body: &[Property]) -> impl Iterator<Item = (&Property, &Quality)> {
    body.iter().filter_map(|line| {
        if let P::Quality(quality) = &line.value { Some((line, &**quality)) } else { None }
    })
}

impl<'t> Checker<'t> {
    pub(super) fn qualities(&mut self, plant: &Plant, network: &mut Network) {
        let bodies = [Kind::Material, Kind::Mixer]
            .into_iter()
            .flat_map(|kind| self.names.of(kind))
            .map(|declared| declared.body);
        let names = BTreeSet::from_iter(
            bodies.flat_map(quality_lines).map(|(_, quality)| quality.name.value.clone()),
        );
        network.qualities = names.into_iter().collect();
        for id in plant.materials.ids() {
            let body = self.names.of(Kind::Material)[id.index()].body;
            let grade = Grade {
                qualities: self.ranges(body, network),
                each_stream: body::find(body, "each_stream").is_some(),
                qualification_cost: self.qualification_cost(body),
            };
            network.grades.extend((grade != Grade::default()).then_some((id, grade)));
        }
        network.mixers = self.each(Kind::Mixer, |checker, declared| checker.mixer(declared, network));
    }

    fn ranges(&mut self, body: &[Property], network: &Network) -> BTreeMap<QualityId, Size> {
        let (mut ranges, mut spans) = (BTreeMap::new(), BTreeMap::new());
        for (line, Quality { name, least, most }) in quality_lines(body) {
            let [min, max] = [(least, f64::NEG_INFINITY), (most, f64::INFINITY)]
                .map(|(end, open)| end.as_ref().and_then(|end| self.number(end)).unwrap_or(open));
            self.require(min <= max, line.span, || "this range is backwards".to_owned());
            if let Some(first) = spans.insert(&name.value, line.span) {
                let twice = duplicate(format!("`quality {}` is stated twice", name.value), first, line.span);
                self.diagnostics.push(twice.help("for two limits, write a range such as `88..94`"));
            }
            ranges.extend(
                network
                    .qualities
                    .iter()
                    .find(|(_, own)| **own == name.value)
                    .map(|(id, _)| (id, Size { min, max })),
            );
        }
        ranges
    }

    fn mixer(&mut self, declared: Declared<'t>, network: &Network) -> Mixer {
        let (name, span) = (declared.name.value.clone(), declared.name.span);
        let (holder, mut capacity, mut initial) = (Holder::Material(name.clone()), None, 0.0);
        for line in self.properties(declared.body, &TANK) {
            match &line.value {
                P::Capacity(amount, None) => capacity = self.amount_of(&holder, amount),
                P::Initial { amount, material: None } => {
                    initial = self.amount_of(&holder, amount).unwrap_or_default()
                }
                P::Quality(_) => {}
                _ => self.error(Code::Misplaced, line.span, "a tank that blends takes one plain amount here"),
            }
        }
        let ranges = self.ranges(declared.body, network);
        if ranges.values().any(|range| range.min != range.max) {
            let help = "state limits in the material that it sends to";
            self.error_with_help(
                Code::Misplaced,
                span,
                format!("a `quality` of {name} is that of its `initial` content, and so one value"),
                help,
            );
        }
        if capacity.is_some_and(|capacity| initial > capacity) {
            self.error(Code::Contradiction, span, format!("{name} begins with more than it can hold"));
        }
        Mixer {
            name,
            span,
            capacity,
            initial,
            qualities: ranges.into_iter().map(|(id, range)| (id, range.min)).collect(),
        }
    }

    /// All that can reach a limit must have a value for it.
    pub(super) fn qualities_are_known(&mut self, plant: &Plant, network: &Network) {
        if let Some((_, pool)) =
            network.mixers.iter().find(|(id, mixer)| mixer.is_pool() && !network.pools().contains(id))
        {
            let help = "a pool passes on all that it gets at once; make one of them a `tank`";
            self.error_with_help(
                Code::Contradiction,
                pool.span,
                format!("the pipes into {} come from a circle of pools", pool.name),
                help,
            );
        }
        for (&id, grade) in &network.grades {
            for source in network.sources(Node::Material(id)) {
                for quality in
                    grade.qualities.keys().filter(|quality| network.value(source, **quality).is_none())
                {
                    let (name, product, quality) =
                        (network.name(plant, source), &plant.materials[id], &network.qualities[*quality]);
                    let missing = Diagnostic::error(
                        Code::Missing,
                        format!("{name} can go into {}, and has no value of {quality}", product.name),
                    );
                    let missing = missing
                        .at(network.span(plant, source))
                        .label(product.span, format!("this limits {quality}"));
                    self.diagnostics.push(missing.help(format!("add a line such as `quality {quality} 90`")));
                }
            }
        }
    }
}
