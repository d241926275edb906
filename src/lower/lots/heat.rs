//! Direct heat exchange in temperature stages (Castro, Custódio and Matos 2015), for hot stages (h,t) and cold ones (c,u).
//!
//! ```text
//! cut_order:     cut[s,k] >= cut[s,k-1],   from the start of the stream to its end
//! stage_heat:    cp[s] |T[s,k] - T[s,k-1]| >= sum of heat in that stage,   from the inlet to the target
//! matched:       match[h,t,c,u]  implies  cut[h,t-1] = cut[c,u-1],  cut[h,t] = cut[c,u],
//!                                         cut[h,t] - cut[h,t-1] >= min_match,  T[h,t] - T[c,u] >= min_approach
//! heat_limit:    heat[h,t,c,u] <= most[h,t,c,u] match[h,t,c,u]
//! one_match:     sum over t, u of match[h,t,c,u] <= runs[h],  and runs[c]
//! other_unit:    that sum + assign[h,j] + assign[c,j] <= 2
//! ```
//!
//! At `-O1`, `most` knows that a last stage ends at the target, and stages that cannot match get no columns.

use std::collections::BTreeMap;

use super::{Builder, Lots, NodeId};
use crate::base::Table;
use crate::lower::heat::{HeatLoad, most_heat};
use crate::lower::labels;
use crate::milp::model::{Col, Constraint, Disjunct, Domain, Label, Linear, Relation, Values};
use crate::plant::{HeatExchange, Stream, UnitId};
use crate::schedule::{Batch, Match, MatchSide};

/// Less heat than this is a solver's noise.
const NO_HEAT: f64 = 1e-7;

/// A stream of a node, on those of its units on which it is the same.
struct Course {
    node: NodeId,
    position: usize,
    units: Vec<UnitId>,
    label: Label,
    load: HeatLoad,
    runs: Linear,
    /// Each from its start to its end.
    cuts: Vec<Linear>,
    temperatures: Vec<Linear>,
}

/// A hot and a cold stage that may match.
pub struct Pairing {
    sides: [Side; 2],
    matches: Col,
    heat: Col,
    times: [Linear; 2],
}

struct Side {
    node: NodeId,
    units: Vec<UnitId>,
    stream: usize,
    stage: usize,
}

impl Builder<'_, '_> {
    pub(super) fn heat_exchange(&mut self) {
        let Some(terms) = self.lots.plant.counted_heat() else { return };
        let courses = Vec::from_iter(self.lots.nodes.ids().flat_map(|node| self.courses(node, terms)));
        let mut matched = vec![vec![Linear::default(); terms.stages as usize]; courses.len()];
        let [hot, cold] = [true, false].map(|is_hot| {
            Vec::from_iter((0..courses.len()).filter(|at| courses[*at].load.is_hot() == is_hot))
        });
        for (&h, &c) in hot.iter().flat_map(|h| cold.iter().map(move |c| (h, c))) {
            for pairing in self.pair(terms, [&courses[h], &courses[c]]) {
                matched[h][pairing.sides[0].stage - 1].add(pairing.heat, 1.0);
                matched[c][pairing.sides[1].stage - 1].add(pairing.heat, 1.0);
                self.columns.pairings.push(pairing);
            }
        }
        for (course, matched) in courses.iter().zip(matched) {
            let series = self.model.series("stage_heat", &[&course.label], self.lots.nodes[course.node].span);
            let capacity = if course.load.is_hot() { -course.load.capacity } else { course.load.capacity };
            // Hot utility serves the cold streams.
            let utility = &mut self.utilities[usize::from(course.load.is_hot())];
            utility.add_scaled(&course.runs, course.load.duty());
            for ((stage, heat), ends) in (1..).zip(&matched).zip(course.temperatures.windows(2)) {
                let row =
                    self.model.row(series.at(stage)).linear(&ends[1], capacity).linear(&ends[0], -capacity);
                row.linear(heat, -1.0).at_least(0.0);
                utility.add_scaled(heat, -1.0);
            }
        }
    }

    /// The hot and the cold utility, each at a price.
    pub(super) fn utility(&self, prices: [f64; 2]) -> Linear {
        self.utilities
            .iter()
            .zip(prices)
            .fold(Linear::default(), |sum, (heat, price)| sum.plus_scaled(heat, price))
    }

    fn courses(&mut self, id: NodeId, terms: &HeatExchange) -> Vec<Course> {
        let (plant, node) = (self.lots.plant, &self.lots.nodes[id]);
        let mut alike: Vec<(_, Vec<UnitId>)> = Vec::new();
        for way in &node.ways {
            let recipe = node.batch().and_then(|(task, _)| plant.recipe(task, way.unit));
            for (position, stream) in recipe.into_iter().flat_map(|recipe| recipe.streams.iter().enumerate())
            {
                let own = (position, stream, HeatLoad::of(stream, way.size));
                match alike.iter_mut().find(|(other, _)| *other == own) {
                    Some((_, units)) => units.push(way.unit),
                    None => alike.push((own, vec![way.unit])),
                }
            }
        }
        alike.retain(|((.., load), _)| load.duty() > 0.0);
        let course = |((position, stream, load), units): ((usize, &Stream, HeatLoad), Vec<UnitId>)| {
            let mut label = node.label.dot(&Label::of(&stream.name));
            if units.len() < node.ways.len() {
                label = label.dot(&labels::unit(plant, units[0]));
            }
            let after = |hours: f64| Linear { constant: hours, ..self.start(id) };
            let (start, end) = stream
                .during
                .map_or((after(0.0), self.finish(id)), |(from, to)| (after(from.hours()), after(to.hours())));
            let [cut, temperature, order] = ["cut", "temperature", "cut_order"]
                .map(|family| self.model.series(family, &[&label], node.span));
            let (times, inner) = (
                Domain::between(self.model.least(&start), self.model.greatest(&end)),
                1..=i64::from(terms.stages) - 1,
            );
            let range = Domain::between(load.inlet.min(load.target), load.inlet.max(load.target));
            let mut chain = |series, domain, first: Linear, last: Linear| {
                let between = self.model.timeline(series, inner.clone(), domain);
                Vec::from_iter([first].into_iter().chain(between.columns().map(Linear::from)).chain([last]))
            };
            let (cuts, temperatures) = (
                chain(cut, times, start, end),
                chain(temperature, range, load.inlet.into(), load.target.into()),
            );
            for (stage, ends) in (1..).zip(cuts.windows(2)) {
                self.model.row(order.at(stage)).linear(&ends[1], 1.0).linear(&ends[0], -1.0).at_least(0.0);
            }
            let runs = self.by_way(id, |way| units.contains(&way.unit).into());
            Course { node: id, position, units, label, load, runs, cuts, temperatures }
        };
        alike.into_iter().map(course).collect()
    }

    fn pair(&mut self, terms: &HeatExchange, [hot, cold]: [&Course; 2]) -> Vec<Pairing> {
        let (stages, mut pairings) = (terms.stages as usize, Vec::new());
        if hot.node == cold.node || (hot.units.len() == 1 && hot.units == cold.units) {
            return pairings;
        }
        for (t, u) in (1..=stages).flat_map(|t| (1..=stages).map(move |u| (t, u))) {
            let are_last = [t, u].map(|stage| self.optimized() && stage == stages);
            let most = most_heat([hot.load, cold.load], are_last, terms.min_approach);
            if most > NO_HEAT {
                pairings.push(self.pairing(terms, [(hot, t), (cold, u)], most));
            }
        }
        if pairings.is_empty() {
            return pairings;
        }
        let (both, any) = ([&hot.label, &cold.label], pairings.iter().map(|one| one.matches));
        let series = self.model.series("one_match", &both, terms.span);
        for (side, course) in (1..).zip([hot, cold]).take(if hot.runs == cold.runs { 1 } else { 2 }) {
            self.model.row(series.at(side)).terms(any.clone(), 1.0).linear(&course.runs, -1.0).at_most(0.0);
        }
        for &unit in hot.units.iter().filter(|unit| cold.units.contains(unit)) {
            let series = self.model.series(
                "other_unit",
                &[both[0], both[1], &labels::unit(self.lots.plant, unit)],
                terms.span,
            );
            let on_it = self.assigned(hot.node, unit).plus_scaled(&self.assigned(cold.node, unit), 1.0);
            self.model.row(series).terms(any.clone(), 1.0).linear(&on_it, 1.0).at_most(2.0);
        }
        pairings
    }

    fn pairing(
        &mut self,
        terms: &HeatExchange,
        sides @ [(hot, t), (cold, u)]: [(&Course, usize); 2],
        most: f64,
    ) -> Pairing {
        let stages = [t, u].map(|stage| Label::number(stage as i64));
        let labels = [&hot.label, &stages[0], &cold.label, &stages[1]];
        let [matches, heat, limit] =
            ["match", "heat", "heat_limit"].map(|family| self.model.series(family, &labels, terms.span));
        let (matches, heat) =
            (self.model.column(matches, Domain::BINARY), self.model.column(heat, Domain::between(0.0, most)));
        self.model.row(limit).term(heat, 1.0).term(matches, -most).at_most(0.0);
        let apart = |high: &Linear, low: &Linear, least: f64| {
            Constraint::new(high.clone().plus_scaled(low, -1.0), Relation::AtLeast, least)
        };
        let mut rows = vec![
            Constraint::new(hot.cuts[t - 1].clone(), Relation::Equal, cold.cuts[u - 1].clone()),
            Constraint::new(hot.cuts[t].clone(), Relation::Equal, cold.cuts[u].clone()),
            apart(&hot.temperatures[t], &cold.temperatures[u], terms.min_approach),
        ];
        rows.extend(
            (!terms.min_match.is_zero())
                .then(|| apart(&hot.cuts[t], &hot.cuts[t - 1], terms.min_match.hours())),
        );
        self.implies("matched", &labels, terms.span, Disjunct { when: vec![matches.into()], rows });
        let side = |(course, stage): (&Course, usize)| Side {
            node: course.node,
            units: course.units.clone(),
            stream: course.position,
            stage,
        };
        Pairing {
            sides: sides.map(side),
            matches,
            heat,
            times: [hot.cuts[t - 1].clone(), hot.cuts[t].clone()],
        }
    }
}

impl Pairing {
    /// `clean` takes a solver's noise from a time.
    pub(super) fn decode(
        &self,
        lots: &Lots<'_>,
        values: &Values,
        (starts, chosen): (&Table<NodeId, f64>, impl Fn(NodeId, UnitId) -> bool),
        clean: impl Fn(f64) -> f64,
    ) -> Option<Match> {
        let heat = Some(values[self.heat]).filter(|heat| *heat > NO_HEAT && values[self.matches] > 0.5)?;
        let [hot, cold] = self.sides.each_ref().map(|side| {
            Some(MatchSide {
                task: lots.nodes[side.node].batch()?.0,
                unit: side.units.iter().copied().find(|unit| chosen(side.node, *unit))?,
                batch_start: starts[side.node],
                stream: side.stream,
                stage: side.stage as u32,
            })
        });
        let [start, end] = self.times.each_ref().map(|time| clean(time.value(values)));
        Some(Match { hot: hot?, cold: cold?, start, end, heat })
    }

    pub(super) fn encode(&self, batches: &BTreeMap<NodeId, &Batch>, matches: &[Match]) -> (Col, bool) {
        let is = |own: &Side, other: MatchSide| {
            (own.stream, own.stage) == (other.stream, other.stage as usize)
                && own.units.contains(&other.unit)
                && batches.get(&own.node).is_some_and(|batch| batch.has(other))
        };
        (self.matches, matches.iter().any(|one| is(&self.sides[0], one.hot) && is(&self.sides[1], one.cold)))
    }
}
