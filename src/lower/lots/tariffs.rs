//! Prices that change. With F(t) what one amount costs from time 0 to t, a use costs `amount (F(end) - F(start))`.
//!
//! F is linear in pieces, and so is that difference as a function of the start, if the length is fixed:
//!
//! ```text
//! one_piece:  sum over k of piece[k] = 1 if it happens, and else 0
//! into_piece: into[k] <= length[k] piece[k]
//! at_piece:   t = sum of from[k] piece[k] + into[k],   if it happens
//! ```

use super::{Builder, NOISE};
use crate::base::Span;
use crate::milp::model::{Constraint, Disjunct, Domain, Label, Linear, Relation};
use crate::plant::Profile;

fn integral(price: &Profile, until: f64) -> f64 {
    let ends = price.pieces().iter().skip(1).map(|(from, _)| from.hours()).chain([f64::INFINITY]);
    price
        .pieces()
        .iter()
        .zip(ends)
        .map(|((from, price), to)| price * (to.min(until) - from.hours()).max(0.0))
        .sum()
}

impl Builder<'_, '_> {
    pub(super) fn tariffs(&mut self) -> Linear {
        let mut cost = Linear::default();
        for (id, resource) in self.lots.plant.resources.iter().filter(|(_, one)| one.price.pieces().len() > 1)
        {
            let (price, name) = (&resource.price, Label::of(&resource.name));
            let steps = || price.pieces().iter().map(|(from, _)| from.hours());
            for one in self.uses(id) {
                let length = one.when.end.clone().plus_scaled(&one.when.start, -1.0).merged();
                for (number, (amount, happens)) in (1..).zip(&one.amounts) {
                    let mut charge = |kind, time, corners: Vec<f64>, value: &dyn Fn(f64) -> f64| {
                        let label = one.when.label.dot(&Label::number(number)).of_kind(kind);
                        cost.add_scaled(
                            &self.in_pieces(&[&label, &name], resource.span, (time, happens), corners, value),
                            *amount,
                        );
                    };
                    if length.terms.is_empty() {
                        let corners = steps().flat_map(|step| [step, step - length.constant]).collect();
                        charge("all", &one.when.start, corners, &|start| {
                            integral(price, start + length.constant) - integral(price, start)
                        });
                    } else {
                        charge("from", &one.when.start, steps().collect(), &|start| -integral(price, start));
                        charge("to", &one.when.end, steps().collect(), &|end| integral(price, end));
                    }
                }
            }
        }
        cost
    }

    /// A function of a time that is linear between the corners, and 0 unless the thing happens.
    fn in_pieces(
        &mut self,
        labels: &[&Label],
        cause: Span,
        (time, happens): (&Linear, &Linear),
        mut corners: Vec<f64>,
        value: &dyn Fn(f64) -> f64,
    ) -> Linear {
        let horizon = self.lots.plant.horizon.value.hours();
        let [first, last] =
            [self.model.least(time), self.model.greatest(time)].map(|time| time.clamp(0.0, horizon));
        corners.retain(|corner| first + NOISE < *corner && *corner < last - NOISE);
        corners.sort_by(f64::total_cmp);
        corners.dedup_by(|a, b| *a - *b <= NOISE);
        let corners = [&[first][..], &corners, &[last]].concat();
        let [pieces, into, within, one] = ["piece", "into", "into_piece", "one_piece"]
            .map(|family| self.model.series(family, labels, cause));
        let [mut count, mut at, mut total] = <[Linear; 3]>::default();
        for (number, edges) in (1..).zip(corners.windows(2)) {
            let (from, length) = (edges[0], edges[1] - edges[0]);
            let piece = self.model.column(pieces.at(number), Domain::BINARY);
            let into = self.model.column(into.at(number), Domain::between(0.0, length));
            self.model.row(within.at(number)).term(into, 1.0).term(piece, -length).at_most(0.0);
            let slope = if length > NOISE { (value(edges[1]) - value(from)) / length } else { 0.0 };
            (count, at) = (count.plus(piece, 1.0), at.plus(piece, from).plus(into, 1.0));
            total = total.plus(piece, value(from)).plus(into, if slope.abs() > NOISE { slope } else { 0.0 });
        }
        self.model.row(one).linear(&count, 1.0).linear(happens, -1.0).equals(0.0);
        let rows = vec![Constraint::new(time.clone(), Relation::Equal, at)];
        self.implies("at_piece", labels, cause, Disjunct { when: vec![happens.clone()], rows });
        total
    }
}
