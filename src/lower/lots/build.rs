//! A sequencing model under construction, with the rows that concern one lot.
//!
//! ```text
//! one_unit:     sum over j of assign[a,j] = 1,   and p[a] = sum over j of p[a,j] assign[a,j]
//! stage_order:  start[next a] >= start[a] + p[a],   with equality for zero_wait
//! in_time:      start[a] + p[a] <= deadline and horizon,   for a last stage
//! lot_order:    start[a, lot n] <= start[a, lot n+1]
//! ```

use std::collections::BTreeMap;

use super::decode::{Columns, Decoder};
use super::{Lots, NodeId, Way};
use crate::base::{Diagnostic, Table};
use crate::lower::{Lowered, Options, Structure, labels, require};
use crate::milp::model::{Col, Domain, Linear, Model, Relation};
use crate::plant::{Storage, UnitId};

/// Each file of this folder adds the methods for its own rows.
pub struct Builder<'l, 'p> {
    pub lots: &'l Lots<'p>,
    pub options: &'l Options,
    pub model: Model,
    pub columns: Columns,
    pub(super) ranks: BTreeMap<NodeId, Col>,
}

type OwnRows = fn(&mut Builder<'_, '_>);

impl<'p> Lots<'p> {
    /// The model that has a framework's own rows, and all that the frameworks share.
    pub fn lower(self, options: &Options, own_rows: OwnRows) -> Result<Lowered<'p>, Diagnostic> {
        let Builder { model, columns, .. } = self.build(options, own_rows)?;
        let decoder = Box::new(Decoder { lots: self, columns });
        Ok(Lowered { model, decoder, pending: None, approximations: Vec::new(), structure: Structure::Plain })
    }

    pub fn build<'l>(
        &'l self,
        options: &'l Options,
        own_rows: OwnRows,
    ) -> Result<Builder<'l, 'p>, Diagnostic> {
        let columns = Columns {
            starts: Table::default(),
            assigned: BTreeMap::new(),
            before: BTreeMap::new(),
            paths: self.visitors.map(|_, _| None),
            cycle_time: None,
        };
        let mut builder =
            Builder { lots: self, options, model: Model::default(), columns, ranks: BTreeMap::new() };
        builder.starts_and_units();
        builder.recipes();
        own_rows(&mut builder);
        builder.first_changeovers();
        if builder.optimized() {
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

    /// 1 if the node occupies a unit, which must be among its ways.
    pub fn assigned(&self, node: NodeId, unit: UnitId) -> Linear {
        self.columns.assigned.get(&(node, unit)).map_or(Linear::constant(1.0), |column| (*column).into())
    }

    /// The value of the way that a node takes.
    pub(super) fn by_way(&self, node: NodeId, value: impl Fn(&Way) -> f64) -> Linear {
        let ways = &self.lots.nodes[node].ways;
        if ways.iter().all(|way| value(way) == value(&ways[0])) {
            return Linear::constant(ways.first().map_or(0.0, value));
        }
        ways.iter()
            .fold(Linear::default(), |sum, way| sum.plus_scaled(&self.assigned(node, way.unit), value(way)))
    }

    /// When its processing is over.
    pub fn finish(&self, node: NodeId) -> Linear {
        self.by_way(node, |way| way.hours).plus(self.columns.starts[node], 1.0)
    }

    /// When it frees a unit, given that it is on that unit.
    pub fn end_on(&self, node: NodeId, unit: UnitId) -> Linear {
        match self.lots.nodes[node].awaited() {
            Some(next) => self.start(next),
            None => Linear { constant: self.lots.nodes[node].hours_on(unit), ..self.start(node) },
        }
    }

    fn starts_and_units(&mut self) {
        for (id, node) in self.lots.nodes.iter() {
            let series = self.model.series("start", &[&node.label], node.span);
            self.columns.starts.push(self.model.column(series, Domain::between(node.earliest, node.latest)));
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
            self.model.row(series).terms(chosen, 1.0).equals(1.0);
        }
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
            if let Some(twin) = node.twin {
                self.relate("lot_order", id, &self.start(twin), Relation::AtMost, &self.start(id));
            }
        }
    }

    /// The row `family(node)`.
    pub fn relate(
        &mut self,
        family: &'static str,
        node: NodeId,
        left: &Linear,
        relation: Relation,
        right: &Linear,
    ) {
        let node = &self.lots.nodes[node];
        let series = self.model.series(family, &[&node.label], node.span);
        self.model.row(series).linear(left, 1.0).linear(right, -1.0).end(relation, 0.0);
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
