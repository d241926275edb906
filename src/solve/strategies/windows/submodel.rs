//! A small model in which some columns are free, some stretches of time are aggregated, and the rest is as in an assignment.

use std::ops::Range;

use rustc_hash::{FxHashMap, FxHashSet};

use super::aggregation::{Aggregation, KindId, Target};
use super::assignment::Assignment;
use super::timed_model::TimedModel;
use crate::base::Span;
use crate::milp::model::{Col, Domain, Linear, Model, Relation, RowId, SeriesId, Values};

pub struct Builder<'a> {
    timed: &'a TimedModel<'a>,
    aggregation: &'a Aggregation,
    assignment: &'a Assignment,
    /// The ends of the stretches that are aggregated. The assignment has nothing in them.
    cuts: Vec<u32>,
    submodel: Submodel,
    names: SeriesId,
    rows: Vec<Sum>,
    positions: FxHashMap<Slot, usize>,
    /// The rows whose activity in the assignment has gone to a right-hand side.
    counted: FxHashSet<RowId>,
    /// The objective of what is not free.
    constant: f64,
}

/// A part of the whole model.
#[derive(Default)]
pub struct Submodel {
    pub model: Model,
    /// Each free column here and in the whole model, with its value in the assignment.
    free: Vec<(Col, Col, f64)>,
    /// Each column that raises all of these.
    carried: Vec<(Col, Vec<Col>)>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Slot {
    Row(RowId),
    Stretch(usize, KindId),
}

struct Sum {
    slot: Slot,
    terms: Linear,
    relation: Relation,
    rhs: f64,
}

impl<'a> Builder<'a> {
    pub fn new(
        timed: &'a TimedModel<'a>,
        aggregation: &'a Aggregation,
        assignment: &'a Assignment,
        cuts: Vec<u32>,
    ) -> Self {
        let mut submodel = Submodel::default();
        submodel.model.maximize = timed.model.maximize;
        let names = submodel.model.series("x", &[], Span::default());
        let (rows, positions, counted) = Default::default();
        let constant = assignment.objective;
        let mut builder = Builder {
            timed,
            aggregation,
            assignment,
            cuts,
            submodel,
            names,
            rows,
            positions,
            counted,
            constant,
        };
        if let [first, _, ..] = builder.cuts[..] {
            for row in timed.rows(first..first + timed.span) {
                builder.position_of(row);
            }
        }
        (1..builder.cuts.len()).for_each(|next| builder.add_stretch(next - 1));
        builder
    }

    /// Unless they stay `whole`, integers are relaxed.
    pub fn free(&mut self, columns: impl Iterator<Item = Col>, whole: bool) {
        for id in columns {
            let own = self.copy(id, whole);
            self.submodel.free.push((own, id, self.assignment.values[id]));
        }
    }

    /// Lets each level rise or fall by one amount from `time` on, so that a window can hand on more or less than it did.
    pub fn carry_levels(&mut self, time: u32) {
        let (timed, assignment) = (self.timed, self.assignment);
        for level in &timed.levels {
            let later = &level[level.partition_point(|column| timed.time(*column) < time)..];
            let (mut least, mut most, mut cost) = (f64::NEG_INFINITY, f64::INFINITY, 0.0);
            let mut entries = Vec::new();
            for &id in later {
                let (column, value) = (&timed.model.columns[id], assignment.values[id]);
                (least, most) =
                    (least.max(column.domain.lower - value), most.min(column.domain.upper - value));
                cost += column.cost;
                for &(id, a) in timed.entries(id) {
                    let row = &timed.model.rows[id];
                    let room = (row.rhs - assignment.activity[id]) / a;
                    match row.relation {
                        _ if timed.anchors[id].is_none_or(|anchor| anchor <= time) => entries.push((id, a)),
                        // The level enters and leaves it.
                        Relation::Equal => {}
                        relation if (relation == Relation::AtMost) == (a > 0.0) => most = most.min(room),
                        _ => least = least.max(room),
                    }
                }
                if most - least < 1e-6 {
                    break;
                }
            }
            if !later.is_empty() && most - least >= 1e-6 {
                let own = self.column(Domain::between(least.min(0.0), most.max(0.0)), cost);
                for (row, a) in entries {
                    let position = self.position_of(row);
                    self.rows[position].terms.add(own, a);
                }
                self.submodel.carried.push((own, later.to_vec()));
            }
        }
    }

    /// A relaxation flatters the plant. This holds back a `share` of each capacity, to be had only at a `price`: in
    /// the aggregation, and in each period `from` some time.
    pub fn hold_in_reserve(&mut self, from: u32, share: f64, price: f64) {
        for position in 0..self.rows.len() {
            let Sum { slot, rhs, .. } = self.rows[position];
            let kind = match slot {
                Slot::Stretch(_, kind) => Some(kind),
                Slot::Row(row) => {
                    self.aggregation.kind_of[row].filter(|_| self.timed.anchors[row] >= Some(from))
                }
            };
            if kind.is_some_and(|kind| self.aggregation.kinds[kind].is_capacity) && share * rhs > 1e-6 {
                let drawn = self.column(Domain::between(0.0, share * rhs), self.timed.sign() * price);
                self.rows[position].terms.add(drawn, -1.0);
                self.rows[position].rhs -= share * rhs;
            }
        }
    }

    /// Its objective is that of the whole model, so that a relative gap means the same in every part.
    pub fn finish(mut self) -> Submodel {
        let model = &mut self.submodel.model;
        let names = model.series("r", &[], Span::default());
        for (index, row) in (0..).zip(&self.rows) {
            model.row(names.at(index)).linear(&row.terms, 1.0).end(row.relation, row.rhs);
        }
        model.add_to_objective(&Linear::constant(self.constant), Span::default());
        self.submodel
    }

    fn stretch(&self, index: usize) -> Range<u32> {
        self.cuts[index]..self.cuts[index + 1]
    }

    fn add_stretch(&mut self, index: usize) {
        for class in &self.aggregation.classes {
            let (inside, reaching_out) = class.split(self.stretch(index));
            for column in reaching_out {
                self.copy(column, false);
            }
            if inside == 0 {
                continue;
            }
            let [least, most] = [class.domain.lower, class.domain.upper].map(|limit| inside as f64 * limit);
            let total = self.column(Domain::between(least, most), class.cost);
            for &(target, a) in &class.entries {
                let position = match target {
                    Target::Sum(kind) => self.position(Slot::Stretch(index, kind)),
                    Target::Row(row) => self.position_of(row),
                };
                self.rows[position].terms.add(total, a);
            }
        }
    }

    fn column(&mut self, domain: Domain, cost: f64) -> Col {
        let model = &mut self.submodel.model;
        let own = model.column(self.names.at(model.columns.len() as i64), domain);
        model.columns[own].cost = cost;
        own
    }

    fn copy(&mut self, id: Col, whole: bool) -> Col {
        let (column, value) = (&self.timed.model.columns[id], self.assignment.values[id]);
        let own =
            self.column(Domain { integer: whole && column.domain.integer, ..column.domain }, column.cost);
        self.constant -= column.cost * value;
        for &(row, a) in self.timed.entries(id) {
            let position = self.position_of(row);
            self.rows[position].terms.add(own, a);
            self.rows[position].rhs += a * value;
        }
        own
    }

    /// Of the row itself, or of the sum that it is in.
    fn position_of(&mut self, row: RowId) -> usize {
        let next =
            self.timed.anchors[row].map_or(0, |anchor| self.cuts.partition_point(|cut| *cut <= anchor));
        let position = self.position(match self.aggregation.kind_of[row] {
            Some(kind) if (1..self.cuts.len()).contains(&next) => Slot::Stretch(next - 1, kind),
            _ => Slot::Row(row),
        });
        if self.counted.insert(row) {
            self.rows[position].rhs -= self.assignment.activity[row];
        }
        position
    }

    fn position(&mut self, slot: Slot) -> usize {
        if let Some(position) = self.positions.get(&slot) {
            return *position;
        }
        let (rows, kinds) = (&self.timed.model.rows, &self.aggregation.kinds);
        let (relation, rhs) = match slot {
            Slot::Row(row) => (rows[row].relation, rows[row].rhs),
            Slot::Stretch(index, kind) => (kinds[kind].relation, kinds[kind].total(self.stretch(index))),
        };
        self.rows.push(Sum { slot, terms: Linear::default(), relation, rhs });
        self.positions.insert(slot, self.rows.len() - 1);
        self.rows.len() - 1
    }
}

impl Submodel {
    /// The integers as the assignment had them.
    pub fn start(&self) -> Vec<(Col, f64)> {
        let integers = self.free.iter().filter(|(own, ..)| self.model.columns[*own].domain.integer);
        integers.map(|&(own, _, value)| (own, value)).collect()
    }

    /// Each free column of the whole model, with its value in a solution of this one.
    pub fn decided<'a>(&'a self, values: &'a Values) -> impl Iterator<Item = (Col, f64)> + 'a {
        self.free.iter().map(|&(own, id, _)| {
            (id, if self.model.columns[own].domain.integer { values[own].round() } else { values[own] })
        })
    }

    /// By how much a solution differs from the assignment.
    pub fn changes(&self, values: &Values) -> Vec<(Col, f64)> {
        let free = self.decided(values).zip(&self.free).map(|((id, new), (.., old))| (id, new - old));
        let carried = self.carried.iter().flat_map(|(own, later)| later.iter().map(|id| (*id, values[*own])));
        free.chain(carried).filter(|(_, change)| *change != 0.0).collect()
    }
}
