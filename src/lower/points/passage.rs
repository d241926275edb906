//! How the batches of a phase pass from point to point, and the columns that every framework builds that from.
//!
//! ```text
//! size:     min w[n] <= b[n] <= max w[n]
//! phases:   what finishes one phase at n starts the next at n
//! waiting:  waiting[n] = waiting[n-1] + finished[n] - released[n],   and the same for the size
//! ```

use std::ops::RangeInclusive;

use super::{Builder, Fit, OperationId, Phase, Role};
use crate::milp::model::{Domain, Label, Lagged, Linear, SeriesId};
use crate::plant::{Affine, UnitId};

/// Some batches at each point: their number, their size, and the hours that their phase takes.
#[derive(Clone, Default)]
pub struct Tally {
    pub count: Vec<Lagged>,
    pub size: Vec<Lagged>,
    pub hours: Vec<Lagged>,
}

#[derive(Clone, Default)]
pub struct Passage {
    pub start: Tally,
    pub finish: Tally,
    /// Those that started before a point and finish after it.
    pub through: Tally,
    /// Where a framework has a column for each pair of points: what starts, by the intervals that it spans.
    pub legs: Vec<(i64, Tally)>,
}

/// The terms as they stand at a point.
pub fn at(terms: &[Lagged], n: i64) -> Linear {
    terms.iter().fold(Linear::default(), |sum, term| sum.plus(term.at(n), term.coefficient))
}

/// The terms summed over all points.
pub fn total(terms: &[Lagged]) -> Linear {
    let mut sum = Linear::default();
    terms.iter().for_each(|term| sum.add_all(term.timeline.columns(), term.coefficient));
    sum
}

pub(super) fn scaled(terms: &[Lagged], factor: f64) -> impl Iterator<Item = Lagged> {
    terms
        .iter()
        .map(move |term| Lagged { coefficient: factor * term.coefficient, ..*term })
        .filter(|term| term.coefficient != 0.0)
}

impl Tally {
    pub fn amount(&self, amount: Affine) -> Vec<Lagged> {
        scaled(&self.count, amount.fixed).chain(scaled(&self.size, amount.per_size)).collect()
    }

    /// Adds the batches that `other` had `lag` points earlier.
    pub fn add(&mut self, other: &Tally, lag: i64) {
        for (own, others) in
            [(&mut self.count, &other.count), (&mut self.size, &other.size), (&mut self.hours, &other.hours)]
        {
            own.extend(others.iter().map(|term| Lagged { lag: term.lag + lag, ..*term }));
        }
    }

    pub fn sum<'a>(tallies: impl IntoIterator<Item = &'a Tally>) -> Tally {
        let mut sum = Tally::default();
        tallies.into_iter().for_each(|tally| sum.add(tally, 0));
        sum
    }
}

impl Passage {
    pub fn of_legs(legs: Vec<(i64, Tally)>) -> Passage {
        let mut passage = Passage::default();
        for (intervals, leg) in &legs {
            passage.start.add(leg, 0);
            passage.finish.add(leg, *intervals);
            (1..*intervals).for_each(|lag| passage.through.add(leg, lag));
        }
        Passage { legs, ..passage }
    }

    /// The batches under way between a point and the next.
    pub fn running(&self) -> Tally {
        Tally::sum([&self.start, &self.through])
    }
}

/// One phase of one operation, with the points that it may touch.
#[derive(Clone)]
pub struct Stretch {
    pub operation: OperationId,
    pub phase: Phase,
    pub labels: Vec<Label>,
    pub first: i64,
    pub last: i64,
    /// The numbers of intervals that it may span.
    pub spans: RangeInclusive<i64>,
}

impl Builder<'_, '_> {
    /// Gives each phase its passage, which `lead` makes for all that take time.
    pub fn passages(&mut self, lead: fn(&mut Self, &Stretch) -> Passage) {
        for (id, operation) in self.network.operations.iter() {
            let mut passages: Vec<Passage> = Vec::new();
            for position in 0..operation.phases.len() {
                let stretch = self.stretch(id, position);
                let passage = match passages.last() {
                    Some(before) if stretch.phase.fit == Fit::Waiting => {
                        self.waiting(&stretch, &before.finish)
                    }
                    Some(before) => {
                        let passage = lead(self, &stretch);
                        self.conserve(
                            ["next_phase", "next_phase_size"],
                            &stretch,
                            &before.finish,
                            &passage.start,
                        );
                        passage
                    }
                    None => lead(self, &stretch),
                };
                passages.push(passage);
            }
            self.passages.push(passages);
        }
    }

    pub fn stretch(&self, id: OperationId, position: usize) -> Stretch {
        let operation = &self.network.operations[id];
        let mut labels = operation.labels.clone();
        labels[0] = match operation.role {
            Role::Maintenance(_) => labels[0].of_kind("maintenance"),
            _ if position > 0 => labels[0].dot(&Label::of(&format!("phase_{}", position + 1))),
            _ => labels[0].clone(),
        };
        let last = self.last - operation.intervals().saturating_sub(position + 1) as i64;
        Stretch {
            operation: id,
            phase: operation.phases[position],
            labels,
            first: self.first[id] + position.min(operation.intervals()) as i64,
            last,
            spans: self.network.spans(self.spacing, operation, position),
        }
    }

    pub fn series(&mut self, family: &'static str, stretch: &Stretch) -> SeriesId {
        let span = self.network.operations[stretch.operation].span;
        self.model.series(family, &stretch.labels.iter().collect::<Vec<_>>(), span)
    }

    /// Columns for the number and the size of some batches. A size that cannot vary has none.
    pub fn tally(
        &mut self,
        families: [&'static str; 4],
        stretch: &Stretch,
        points: RangeInclusive<i64>,
        domain: Domain,
    ) -> Tally {
        let range = self.network.operations[stretch.operation].size;
        let [count, size, size_min, size_max] = families.map(|family| self.series(family, stretch));
        let count = self.model.timeline(count, points.clone(), domain);
        let size = if range.min == range.max {
            count.lagged(0, range.max)
        } else {
            let size = self.model.timeline(size, points, Domain::between(0.0, range.max));
            for (n, count) in count.iter() {
                self.model.row(size_max.at(n)).term(size.at(n), 1.0).term(count, -range.max).at_most(0.0);
                if range.min > 0.0 {
                    self.model
                        .row(size_min.at(n))
                        .term(size.at(n), 1.0)
                        .term(count, -range.min)
                        .at_least(0.0);
                }
            }
            size.lagged(0, 1.0)
        };
        let tally = Tally { count: vec![count.lagged(0, 1.0)], size: vec![size], hours: Vec::new() };
        let hours = match self.network.operations[stretch.operation].free_rate() {
            Some(rate) => vec![self.lengths(families[0], stretch, rate, count, size)],
            None => tally.amount(stretch.phase.duration),
        };
        Tally { hours, ..tally }
    }

    /// Columns for the batches that start on a point and finish this many intervals later.
    pub fn leg(&mut self, stretch: &Stretch, intervals: i64, labels: Vec<Label>) -> (i64, Tally) {
        let (starts, stretch) =
            (stretch.first..=stretch.last - intervals, Stretch { labels, ..stretch.clone() });
        (intervals, self.tally(["start", "size", "size_min", "size_max"], &stretch, starts, Domain::BINARY))
    }

    /// At each point, as many batches and as much leave as arrive.
    pub fn conserve(
        &mut self,
        families: [&'static str; 2],
        stretch: &Stretch,
        arriving: &Tally,
        leaving: &Tally,
    ) {
        let operation = &self.network.operations[stretch.operation];
        let sides = [
            Some((families[0], &arriving.count, &leaving.count)),
            (operation.size.min < operation.size.max).then_some((families[1], &arriving.size, &leaving.size)),
            operation.free_rate().map(|_| ("carry_length", &arriving.hours, &leaving.hours)),
        ];
        for (family, arriving, leaving) in sides.into_iter().flatten() {
            let series = self.series(family, stretch);
            for n in 0..=self.last {
                self.model.row(series.at(n)).lagged(arriving, n, 1.0).lagged(leaving, n, -1.0).equals(0.0);
            }
        }
    }

    fn waiting(&mut self, stretch: &Stretch, finished: &Tally) -> Passage {
        let (first, last) = (stretch.first, stretch.last);
        let released = self.tally(
            ["release", "release_size", "release_min", "release_max"],
            stretch,
            first..=last,
            Domain::BINARY,
        );
        let waiting = self.tally(
            ["wait", "wait_size", "wait_min", "wait_max"],
            stretch,
            first..=last - 1,
            Domain::FRACTION,
        );
        let mut arriving = finished.clone();
        arriving.add(&waiting, 1);
        self.conserve(["waits", "waits_size"], stretch, &arriving, &Tally::sum([&released, &waiting]));
        // It takes no hours, so all that wait may as well count as passing through.
        Passage { finish: released, through: waiting, ..Passage::default() }
    }

    /// The batches of an operation that reach a point with this many phases over.
    pub fn after(&self, id: OperationId, phases: usize) -> &Tally {
        phases.checked_sub(1).map_or(&self.passages[id][0].start, |phase| &self.passages[id][phase].finish)
    }

    pub fn starts(&self, operations: impl IntoIterator<Item = OperationId>) -> Vec<Lagged> {
        Tally::sum(operations.into_iter().map(|id| self.after(id, 0))).count
    }

    pub fn ends(&self, operations: impl IntoIterator<Item = OperationId>) -> Vec<Lagged> {
        Tally::sum(operations.into_iter().map(|id| self.after(id, self.passages[id].len()))).count
    }

    /// The phases that hold a unit and pass a test, as one passage.
    pub fn on_unit(&self, unit: UnitId, test: impl Fn(&super::Operation, Fit) -> bool) -> Passage {
        let mut sum = Passage::default();
        for (id, operation) in self.network.on(unit) {
            for (_, passage) in operation
                .phases
                .iter()
                .zip(&self.passages[id])
                .filter(|(phase, _)| test(operation, phase.fit))
            {
                sum.start.add(&passage.start, 0);
                sum.finish.add(&passage.finish, 0);
                sum.through.add(&passage.through, 0);
                sum.legs.extend(passage.legs.iter().cloned());
            }
        }
        sum
    }
}
