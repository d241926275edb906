//! A sequencing model under construction, with the rows that concern one lot.
//!
//! ```text
//! one_unit:     sum over j of assign[a,j] = 1,   and p[a] = sum over j of p[a,j] assign[a,j]
//! stage_order:  start[next a] >= start[a] + p[a],   with equality for zero_wait
//! in_time:      start[a] + p[a] <= deadline and horizon,   for a last stage
//! own_end:      end[a] >= start[a] + p[a],   for a hold, and a lot that waits in its unit and then travels
//! lot_order:    start[a, lot n] <= start[a, lot n+1]
//! runs_order:   runs[lot n] >= runs[lot n+1]
//! ```
//!
//! An optional lot has `runs` in place of the 1, and its other rows hold only if it runs.

use std::collections::BTreeMap;

use super::columns::Columns;
use super::decode::Decoder;
use super::interval::Usage;
use super::movement::Movements;
use super::{Lots, NodeId, Way};
use crate::base::{Diagnostic, Span, Table, Time};
use crate::lower::{Lowered, Options, Structure, labels, lags, require, rules};
use crate::milp::model::{Col, Constraint, Disjunct, Domain, Label, Linear, Model, Program, Relation};
use crate::plant::{MaterialId, Measure, Quantity, ResourceId, Storage, UnitId};

/// Each file of this folder adds the methods for its own rows.
pub struct Builder<'l, 'p> {
    pub lots: &'l Lots<'p>,
    pub options: &'l Options,
    pub model: Model,
    pub columns: Columns,
    pub(super) ranks: BTreeMap<NodeId, Col>,
    /// Those that are stated so far.
    pub(super) measures: BTreeMap<Measure, Linear>,
    pub(super) uses: BTreeMap<ResourceId, Vec<Usage>>,
    pub(super) movements: Table<MaterialId, Movements>,
    /// The hot utility, and the cold.
    pub(super) utilities: [Linear; 2],
}

type OwnRows = fn(&mut Builder<'_, '_>);

impl<'p> Lots<'p> {
    /// The model that has a framework's own rows, and all that the frameworks share.
    pub fn lower(
        self,
        options: &Options,
        program: Option<Program>,
        own_rows: OwnRows,
    ) -> Result<Lowered<'p>, Diagnostic> {
        let encodes_times = program.is_some();
        let Builder { model, columns, .. } = self.build(options, program, own_rows)?;
        let mut approximations = Vec::new();
        let by = Time::computed(self.margin()).unwrap_or_default();
        if rules::pauses_lose_schedules(self.plant) {
            approximations.push(format!("a batch that pauses has at least {by} of work on either side"));
        }
        if self
            .plant
            .quantities()
            .keys()
            .any(|one| matches!(one, Quantity::Stock(_, time) if *time < self.plant.horizon.value))
        {
            approximations
                .push(format!("what moves after a rule has counted the stock does so at least {by} later"));
        }
        let decoder = Box::new(Decoder { lots: self, columns, encodes_times });
        Ok(Lowered { model, decoder, pending: None, approximations, structure: Structure::Plain })
    }

    pub fn build<'l>(
        &'l self,
        options: &'l Options,
        program: Option<Program>,
        own_rows: OwnRows,
    ) -> Result<Builder<'l, 'p>, Diagnostic> {
        let columns = Columns { paths: self.visitors.map(|_, _| None), ..Columns::default() };
        let (mut model, ranks, measures, uses, movements, utilities): (Model, _, _, _, _, _) =
            Default::default();
        model.program = program.map(Box::new);
        let mut builder =
            Builder { lots: self, options, model, columns, ranks, measures, uses, movements, utilities };
        builder.starts_and_units();
        builder.pauses();
        builder.recipes();
        own_rows(&mut builder);
        builder.first_changeovers();
        lags::add(self.plant, options.disjunctions, &mut builder)?;
        builder.campaigns();
        builder.changeover_slots();
        builder.cleanings();
        for unit in self.plant.units.ids() {
            builder.no_overlap(unit);
            self.plant.families.ids().for_each(|family| builder.consecutive(family, unit));
        }
        self.plant.maintenance.ids().for_each(|id| builder.periods(id));
        builder.pins();
        builder.open_hours();
        builder.resources();
        builder.stocks();
        builder.heat_exchange();
        if builder.optimized() && builder.model.program.is_none() {
            builder.window_loads();
        }
        require::add(self.plant, options.disjunctions, &mut builder)?;
        builder.objective();
        Ok(builder)
    }
}

impl Builder<'_, '_> {
    pub fn optimized(&self) -> bool {
        self.options.runs(&super::SEQUENCE_BOUNDS)
    }

    pub fn start(&self, node: NodeId) -> Linear {
        self.columns.starts[node].into()
    }

    pub fn runs(&self, node: NodeId) -> Linear {
        self.columns.runs.get(&node).map_or(Linear::constant(1.0), |column| (*column).into())
    }

    /// 1 if the node occupies a unit, which must be among its ways.
    pub fn assigned(&self, node: NodeId, unit: UnitId) -> Linear {
        self.columns.assigned.get(&(node, unit)).map_or_else(|| self.runs(node), |column| (*column).into())
    }

    /// The value of the way that a node takes, and 0 if it does not run.
    pub(super) fn by_way(&self, node: NodeId, value: impl Fn(&Way) -> f64) -> Linear {
        let ways = &self.lots.nodes[node].ways;
        if ways.iter().all(|way| value(way) == value(&ways[0])) {
            return Linear::default().plus_scaled(&self.runs(node), ways.first().map_or(0.0, value));
        }
        ways.iter()
            .fold(Linear::default(), |sum, way| sum.plus_scaled(&self.assigned(node, way.unit), value(way)))
    }

    /// Each value above 0 that its ways have, with what is 1 if it takes such a way.
    pub(super) fn parts(&self, node: NodeId, value: impl Fn(&Way) -> f64) -> Vec<(f64, Linear)> {
        let mut values =
            Vec::from_iter(self.lots.nodes[node].ways.iter().map(&value).filter(|value| *value > 0.0));
        values.sort_by(f64::total_cmp);
        values.dedup();
        values.into_iter().map(|own| (own, self.by_way(node, |way| (value(way) == own).into()))).collect()
    }

    /// Some hours within a range if a literal is 1, and else 0.
    pub(super) fn gated(
        &mut self,
        family: &'static str,
        labels: &[&Label],
        cause: Span,
        literal: &Linear,
        hours: &Linear,
        (least, most): (f64, f64),
    ) -> Linear {
        if literal.terms.is_empty() || hours.terms.is_empty() {
            let (factor, other) = if literal.terms.is_empty() { (literal, hours) } else { (hours, literal) };
            return Linear::default().plus_scaled(other, factor.constant);
        }
        let series = self.model.series(family, labels, cause);
        let column = self.model.column(series, Domain::between(least, most));
        let kind = Label::of(family);
        for (family, when, value) in
            [("if_so", literal.clone(), hours.clone()), ("if_not", literal.complement(), Linear::default())]
        {
            let rows = vec![Constraint::new(column, Relation::Equal, value)];
            self.implies(family, &[&[&kind], labels].concat(), cause, Disjunct { when: vec![when], rows });
        }
        column.into()
    }

    /// When its processing is over.
    pub fn finish(&self, node: NodeId) -> Linear {
        let unpaused = self.by_way(node, |way| way.hours).plus(self.columns.starts[node], 1.0);
        self.lots.nodes[node]
            .ways
            .iter()
            .fold(unpaused, |sum, way| sum.plus(self.columns.paused(node, way.unit, way.hours), 1.0))
    }

    /// When it frees its unit.
    pub fn end(&self, node: NodeId) -> Linear {
        self.end_of_wait(node).unwrap_or_else(|| self.finish(node))
    }

    /// The same, given that it is on this unit.
    pub fn end_on(&self, node: NodeId, unit: UnitId) -> Linear {
        let hours = self.lots.nodes[node].hours_on(unit);
        self.end_of_wait(node).unwrap_or_else(|| {
            Linear { constant: hours, ..self.start(node) }.plus(self.columns.paused(node, unit, hours), 1.0)
        })
    }

    pub(super) fn end_of_wait(&self, node: NodeId) -> Option<Linear> {
        let own = self.columns.ends.get(&node).map(|column| (*column).into());
        own.or_else(|| self.lots.nodes[node].awaited().map(|next| self.start(next)))
    }

    fn starts_and_units(&mut self) {
        for (id, node) in self.lots.nodes.iter() {
            let series = self.model.series("start", &[&node.label], node.span);
            self.columns.starts.push(self.model.column(series, Domain::between(node.earliest, node.latest)));
            if node.has_own_end {
                let series = self.model.series("end", &[&node.label], node.span);
                let end =
                    self.model.column(series, Domain::between(node.earliest, node.limit.max(node.earliest)));
                self.columns.ends.insert(id, end);
            }
            if node.is_optional {
                self.optional_lot(id);
            }
            if node.is_bound() {
                continue;
            }
            let mut chosen = Vec::new();
            for way in &node.ways {
                let unit = labels::unit(self.lots.plant, way.unit);
                let series = self.model.series("assign", &[&node.label, &unit], node.span);
                let column = self.model.column(series, Domain::BINARY);
                self.columns.assigned.insert((id, way.unit), column);
                chosen.push(column);
            }
            let series = self.model.series("one_unit", &[&node.label], node.span);
            let runs = self.runs(id);
            self.model.row(series).terms(chosen, 1.0).linear(&runs, -1.0).equals(0.0);
        }
    }

    /// The nodes of a lot share one column.
    fn optional_lot(&mut self, id: NodeId) {
        let (lots, node) = (self.lots, &self.lots.nodes[id]);
        let first = node
            .batch()
            .and_then(|(task, lot)| Some(lots.node(*lots.plant.job_of(task)?.tasks.first()?, lot)));
        let runs = first.and_then(|first| self.columns.runs.get(&first).copied()).unwrap_or_else(|| {
            let [runs, order] =
                ["runs", "runs_order"].map(|family| self.model.series(family, &[&node.label], node.span));
            let runs = self.model.column(runs, Domain::BINARY);
            if let Some(&earlier) = node.twin.and_then(|twin| self.columns.runs.get(&twin)) {
                self.model.row(order).term(runs, 1.0).term(earlier, -1.0).at_most(0.0);
            }
            runs
        });
        self.columns.runs.insert(id, runs);
    }

    fn recipes(&mut self) {
        for (id, node) in self.lots.nodes.iter() {
            let at_once = node.storage == Storage::ZeroWait;
            match node.next {
                Some(next) => {
                    let relation = if at_once { Relation::Equal } else { Relation::AtMost };
                    self.relate("stage_order", id, &self.finish(id), relation, &self.start(next));
                }
                None => self.relate("in_time", id, &self.finish(id), Relation::AtMost, &node.limit.into()),
            }
            if node.has_own_end {
                self.relate("own_end", id, &self.finish(id), Relation::AtMost, &self.end(id));
            }
            if let Some(next) = node.next.filter(|_| node.has_own_end) {
                self.relate("left_first", id, &self.end(id), Relation::AtMost, &self.start(next));
            }
            self.no_waiting(id);
            if let Some(twin) = node.twin {
                self.relate("lot_order", id, &self.start(twin), Relation::AtMost, &self.start(id));
            }
        }
    }

    /// On those of its units on which an output cannot wait, if it can on others or its lot could.
    fn no_waiting(&mut self, id: NodeId) {
        let (plant, node) = (self.lots.plant, &self.lots.nodes[id]);
        let Some(((task, _), end)) = node.batch().zip(self.end_of_wait(id)) else { return };
        let cannot = self.by_way(id, |way| {
            plant.recipe(task, way.unit).is_some_and(|recipe| !rules::may_wait(plant, task, recipe)).into()
        });
        let rows = vec![Constraint::new(end, Relation::AtMost, self.finish(id))];
        self.implies("no_waiting", &[&node.label], node.span, Disjunct { when: vec![cannot], rows });
    }

    /// The row `family(node)`, which holds if the node runs.
    pub fn relate(
        &mut self,
        family: &'static str,
        node: NodeId,
        left: &Linear,
        relation: Relation,
        right: &Linear,
    ) {
        let (runs, node) = (self.runs(node), &self.lots.nodes[node]);
        if node.is_optional {
            let rows = vec![Constraint::new(left.clone(), relation, right.clone())];
            return self.implies(family, &[&node.label], node.span, Disjunct { when: vec![runs], rows });
        }
        let series = self.model.series(family, &[&node.label], node.span);
        self.model.row(series).linear(left, 1.0).linear(right, -1.0).end(relation, 0.0);
    }

    pub(super) fn implies(&mut self, family: &'static str, labels: &[&Label], cause: Span, only: Disjunct) {
        self.model.implication(self.options.disjunctions, (family, labels, cause), only);
    }

    /// `start[b] >= changeover from last_ran to b`, if `b` is first on the unit.
    fn first_changeovers(&mut self) {
        let lots = self.lots;
        for (id, node) in lots.nodes.iter() {
            for way in &node.ways {
                let hours = lots.change(way.unit, None, id).map_or(0.0, |change| change.hours);
                if hours > node.earliest {
                    let (first, unit) = (self.opens(id, way.unit), labels::unit(lots.plant, way.unit));
                    let series = self.model.series("after_last_ran", &[&node.label, &unit], node.span);
                    let row = self.model.row(series).term(self.columns.starts[id], 1.0);
                    row.linear(&first, node.earliest - hours).at_least(node.earliest);
                }
            }
        }
    }
}
