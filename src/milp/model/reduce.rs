//! The same model without the columns that are 0, the steps at which a level stands still, and the rows that a neighbour
//! implies.

use super::{Col, Domain, Model, Relation, RowId};
use crate::base::{Id, Table};

impl Model {
    /// With the column that stands for each of this one's. `None` for one that is 0.
    pub fn reduced(&self) -> (Model, Table<Col, Option<Col>>) {
        let is_zero = self.zeros();
        let same_as = self.repeats(&is_zero);
        let mut model = Model {
            maximize: self.maximize,
            has_counts: self.has_counts,
            series: self.series.clone(),
            ..Model::default()
        };
        let mut kept: Table<Col, Option<Col>> = Table::default();
        for (id, column) in self.columns.iter() {
            let earlier = same_as[id].and_then(|earlier| kept[earlier]);
            // A solver needs a column, if only one that is 0.
            let is_needed = !is_zero[id] || id.index() == 0;
            let own = earlier.or_else(|| is_needed.then(|| model.column(column.name, column.domain)));
            own.into_iter().for_each(|own| model.columns[own].cost += column.cost);
            kept.push(own);
        }
        let terms = |row: RowId| {
            let mut terms =
                Vec::from_iter(self.terms(row).filter_map(|(column, value)| Some((kept[column]?, value))));
            terms.sort_by_key(|(column, _)| *column);
            terms
        };
        let implies = |one: RowId, own: &[(Col, f64)], other: RowId, theirs: &[(Col, f64)], model: &Model| {
            let (one, other) = (self.rows[one], self.rows[other]);
            let (mut theirs, tightens) = (theirs.iter().peekable(), |&(column, value): &(Col, f64)| {
                one.relation == Relation::AtMost && value > 0.0 && model.columns[column].domain.lower >= 0.0
            });
            (one.name.series, one.relation, one.rhs) == (other.name.series, other.relation, other.rhs)
                && own.iter().all(|term| theirs.next_if_eq(&term).is_some() || tightens(term))
                && theirs.next().is_none()
        };
        // Each row waits until the next of its series has shown that it does not imply it.
        let mut waiting = self.series.map(|_, _| None::<(RowId, Vec<(Col, f64)>)>);
        let mut is_kept = self.rows.map(|_, _| true);
        for (id, row) in self.rows.iter() {
            let own = terms(id);
            match &waiting[row.name.series] {
                Some((before, theirs)) if implies(*before, theirs, id, &own, &model) => is_kept[id] = false,
                before => {
                    before
                        .iter()
                        .filter(|(before, theirs)| implies(id, &own, *before, theirs, &model))
                        .for_each(|(before, _)| is_kept[*before] = false);
                    waiting[row.name.series] = Some((id, own));
                }
            }
        }
        for (id, row) in self.rows.iter().filter(|(id, _)| is_kept[*id]) {
            let terms = self.terms(id).map(|(column, value)| (kept[column], value));
            terms
                .fold(model.row(row.name), |row, (column, value)| row.term(column, value))
                .end(row.relation, row.rhs);
        }
        (model, kept)
    }

    /// Those whose bounds say so, and those of a row that leaves them no room. One sweep is enough for a level, whose rows
    /// are in order of time.
    fn zeros(&self) -> Table<Col, bool> {
        let mut is_zero =
            self.columns.map(|_, column| column.domain.lower == 0.0 && column.domain.upper == 0.0);
        for (id, row) in self.rows.iter().filter(|(_, row)| row.rhs == 0.0 && !row.lazy) {
            let all_are = |sign: f64| {
                self.terms(id).all(|(column, value)| {
                    is_zero[column] || (sign * value > 0.0 && self.columns[column].domain.lower == 0.0)
                })
            };
            if (row.relation != Relation::AtLeast && all_are(1.0))
                || (row.relation != Relation::AtMost && all_are(-1.0))
            {
                self.terms(id).for_each(|(column, _)| is_zero[column] = true);
            }
        }
        is_zero
    }

    /// For a column that a row makes equal to an earlier one of its series and its bounds, that one.
    fn repeats(&self, is_zero: &Table<Col, bool>) -> Table<Col, Option<Col>> {
        let mut same_as = self.columns.map(|_, _| None);
        for (id, _) in self.rows.iter().filter(|(_, row)| row.rhs == 0.0 && row.relation == Relation::Equal) {
            let mut terms = self.terms(id).filter(|(column, _)| !is_zero[*column]);
            let (Some((one, a)), Some((other, b)), None) = (terms.next(), terms.next(), terms.next()) else {
                continue;
            };
            let kind = |column: Col| -> (_, Domain) {
                (self.columns[column].name.series, self.columns[column].domain)
            };
            if a == -b && kind(one) == kind(other) {
                same_as[one.max(other)] = Some(one.min(other));
            }
        }
        same_as
    }
}
