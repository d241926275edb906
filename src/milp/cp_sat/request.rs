//! The `CpModelProto`. Column k is variable k, in whole quanta, and the variables that global constraints need follow.

use std::collections::BTreeMap;
use std::io::{self, Write};

use super::message::{Encoding, Message};
use crate::base::Id;
use crate::base::number::common_measure;
use crate::milp::model::{Col, Global, Interval, Linear, Model, Relation};

/// Stands for no bound on a variable, in quanta.
const HUGE: f64 = 4e9;
/// A row whose coefficients have no common measure is rounded to so many parts of the largest.
const PARTS: f64 = 1e7;
/// In quanta.
const NOISE: f64 = 1e-6;

/// The sum of coefficient times variable, plus the offset.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Sum {
    terms: Vec<(i64, i64)>,
    offset: i64,
}

struct Request<'m> {
    model: &'m Model,
    /// The quantum of times.
    tick: f64,
    domains: Vec<(i64, i64)>,
    constraints: Vec<Message>,
    /// The variable that was made to equal a sum, and the constraint that is an interval.
    equals: BTreeMap<Sum, i64>,
    intervals: BTreeMap<(Sum, Sum, i64), i64>,
    /// The rows that were rounded.
    rounded: Vec<String>,
}

/// `comments` go into the model's name where the encoding has none. `hint` need not be a whole solution.
pub fn write(
    model: &Model,
    encoding: Encoding,
    comments: &str,
    hint: &[(Col, f64)],
    out: &mut dyn Write,
) -> io::Result<()> {
    let request = Request::new(model);
    let named = match encoding {
        Encoding::Text => out.write_all(comments.as_bytes()).map(|()| Message::default())?,
        Encoding::Binary => Message::default().text((1, "name"), format!("\n{comments}")),
    };
    let mut names = model.columns.values().map(|column| model.name(column.name));
    let variables = request.domains.iter().map(|&(least, most)| {
        let named =
            names.next().into_iter().fold(Message::default(), |own, name| own.text((1, "name"), name));
        named.wholes((2, "domain"), [least, most])
    });
    let objective = request.objective();
    let mut whole =
        named.children((2, "variables"), variables).children((3, "constraints"), request.constraints);
    whole = whole.child(objective.0, objective.1);
    if !hint.is_empty() {
        let value = |&(column, value): &(Col, f64)| {
            let (least, most) = request.domains[column.index()];
            ((value / model.quantum(column)).round() as i64).min(most).max(least)
        };
        let columns =
            Message::default().wholes((1, "vars"), hint.iter().map(|(column, _)| column.index() as i64));
        whole = whole.child((6, "solution_hint"), columns.wholes((2, "values"), hint.iter().map(value)));
    }
    whole.write(encoding, out)
}

/// The names of the rows that whole numbers cannot say exactly.
pub fn roundings(model: &Model) -> Vec<String> {
    Request::new(model).rounded
}

pub fn variables(model: &Model) -> usize {
    Request::new(model).domains.len()
}

impl<'m> Request<'m> {
    fn new(model: &'m Model) -> Self {
        let domains = model.columns.iter().map(|(id, column)| {
            let [least, most] =
                [column.domain.lower, column.domain.upper].map(|bound| bound / model.quantum(id));
            let least = if least.is_finite() { (least - NOISE).ceil() } else { -HUGE };
            (least as i64, if most.is_finite() { (most + NOISE).floor().max(least) } else { HUGE } as i64)
        });
        let (constraints, equals, intervals, rounded) = Default::default();
        let tick = model.program.as_ref().map_or(1.0, |program| program.quantum);
        let mut request =
            Request { model, tick, domains: domains.collect(), constraints, equals, intervals, rounded };
        for (id, row) in model.rows.iter() {
            let sum = Linear { terms: model.terms(id).collect(), constant: 0.0 };
            let unit = request.measure(&sum).unwrap_or_else(|| {
                request.rounded.push(model.name(row.name));
                request.steps(&sum).map(f64::abs).fold(0.0, f64::max) / PARTS
            });
            let (limit, slack) = (row.rhs / unit, NOISE.max(1e-13 * (row.rhs / unit).abs()));
            let least =
                if row.relation == Relation::AtMost { i64::MIN } else { (limit - slack).ceil() as i64 };
            let most =
                if row.relation == Relation::AtLeast { i64::MAX } else { (limit + slack).floor() as i64 };
            let conditions = model.program.iter().filter_map(|program| program.conditions.get(&id)).flatten();
            let when = Vec::from_iter(conditions.map(|literal| request.literal(literal)));
            request.linear(&request.scaled(&sum, unit), (least, most), when);
        }
        model.program.iter().flat_map(|program| &program.globals).for_each(|global| request.global(global));
        request
    }

    /// What each term adds for one quantum.
    fn steps(&self, sum: &Linear) -> impl Iterator<Item = f64> {
        sum.terms.iter().map(|(column, coefficient)| coefficient * self.model.quantum(*column))
    }

    fn measure(&self, sum: &Linear) -> Option<f64> {
        common_measure(self.steps(sum))
    }

    fn scaled(&self, sum: &Linear, unit: f64) -> Sum {
        let sum = sum.clone().merged();
        let terms = sum
            .terms
            .iter()
            .zip(self.steps(&sum))
            .map(|((column, _), step)| (column.index() as i64, (step / unit).round() as i64));
        Sum { terms: terms.collect(), offset: (sum.constant / unit).round() as i64 }
    }

    fn range(&self, sum: &Sum) -> (i64, i64) {
        sum.terms.iter().fold((sum.offset, sum.offset), |(low, high), &(variable, factor)| {
            let (least, most) = self.domains[variable as usize];
            let [a, b] = [least, most].map(|bound| bound.saturating_mul(factor));
            (low.saturating_add(a.min(b)), high.saturating_add(a.max(b)))
        })
    }

    fn add(&mut self, when: Vec<i64>, kind: (u8, &'static str), constraint: Message) -> i64 {
        self.constraints
            .push(Message::default().wholes((2, "enforcement_literal"), when).child(kind, constraint));
        self.constraints.len() as i64 - 1
    }

    /// An empty range is a constraint that cannot hold.
    fn linear(&mut self, sum: &Sum, (least, most): (i64, i64), when: Vec<i64>) {
        match least <= most {
            true => {
                let shifted = [least, most].map(|bound| {
                    if [i64::MIN, i64::MAX].contains(&bound) { bound } else { bound - sum.offset }
                });
                self.add(
                    when,
                    (12, "linear"),
                    Sum { offset: 0, ..sum.clone() }.message().wholes((3, "domain"), shifted),
                )
            }
            false => self.add(when, (3, "bool_or"), Message::default()),
        };
    }

    fn variable(&mut self, domain: (i64, i64)) -> i64 {
        self.domains.push(domain);
        self.domains.len() as i64 - 1
    }

    fn equal_to(&mut self, sum: Sum, domain: (i64, i64)) -> i64 {
        if let Some(known) = self.equals.get(&sum) {
            return *known;
        }
        let variable = self.variable(domain);
        self.linear(&sum.minus(&Sum::of(variable)), (0, 0), Vec::new());
        *self.equals.entry(sum).or_insert(variable)
    }

    /// For a sum that is 0 or 1. The negation of variable k is -k - 1.
    fn literal(&mut self, sum: &Linear) -> i64 {
        let sum = self.scaled(sum, 1.0);
        let is_boolean = |variable: i64| matches!(self.domains[variable as usize], (0.., ..=1));
        match (&sum.terms[..], sum.offset) {
            (&[(variable, 1)], 0) if is_boolean(variable) => variable,
            (&[(variable, -1)], 1) if is_boolean(variable) => -variable - 1,
            _ => self.equal_to(sum, (0, 1)),
        }
    }

    /// With one variable at most.
    fn affine(&mut self, sum: Sum) -> Sum {
        if sum.terms.len() <= 1 { sum } else { Sum::of(self.equal_to(sum.clone(), self.range(&sum))) }
    }

    fn time(&mut self, time: &Linear) -> Sum {
        self.affine(self.scaled(time, self.tick))
    }

    fn interval(&mut self, Interval { start, end, present, shortest }: &Interval) -> i64 {
        let length = self.scaled(&end.clone().plus_scaled(start, -1.0), self.tick);
        let start = self.time(start);
        let end = if length.terms.is_empty() {
            Sum { offset: start.offset + length.offset, ..start.clone() }
        } else {
            self.time(end)
        };
        let is_certain = present.terms.is_empty() && present.constant == 1.0;
        let when = Vec::from_iter((!is_certain).then(|| self.literal(present)));
        let key = (start.clone(), end.clone(), when.first().copied().unwrap_or(i64::MAX));
        if let Some(known) = self.intervals.get(&key) {
            return *known;
        }
        let mut size = length.clone();
        if !length.terms.is_empty() {
            let (least, most) = self.range(&length);
            let least = least.max((shortest / self.tick - NOISE).ceil() as i64).max(0);
            size = Sum::of(self.variable((least, most.max(least))));
            self.linear(&end.minus(&start).minus(&size), (0, 0), when.clone());
        }
        let parts = [((4, "start"), start), ((5, "end"), end), ((6, "size"), size)];
        let interval =
            parts.into_iter().fold(Message::default(), |own, (field, sum)| own.child(field, sum.message()));
        let index = self.add(when, (19, "interval"), interval);
        *self.intervals.entry(key).or_insert(index)
    }

    /// The common measure of some amounts, or else a small part of the largest.
    fn unit_of(&mut self, what: &str, amounts: Vec<f64>) -> f64 {
        common_measure(amounts.iter().copied()).unwrap_or_else(|| {
            self.rounded.push(what.to_owned());
            amounts.into_iter().map(f64::abs).fold(0.0, f64::max) / PARTS
        })
    }

    fn global(&mut self, global: &Global) {
        let (kind, constraint) = match global {
            Global::NoOverlap(intervals) => {
                let intervals = Vec::from_iter(intervals.iter().map(|one| self.interval(one)));
                ((20, "no_overlap"), Message::default().wholes((1, "intervals"), intervals))
            }
            Global::Cumulative { capacity, demands } => {
                let amounts =
                    demands.iter().flat_map(|(_, amount)| self.steps(amount).chain([amount.constant]));
                let unit = self.unit_of("the use of a resource", amounts.collect());
                let capacity = Sum { terms: Vec::new(), offset: (capacity / unit + NOISE).floor() as i64 };
                let intervals = Vec::from_iter(demands.iter().map(|(one, _)| self.interval(one)));
                let demands = Vec::from_iter(
                    demands.iter().map(|(_, amount)| self.affine(self.scaled(amount, unit)).message()),
                );
                let limit = Message::default().child((1, "capacity"), capacity.message());
                (
                    (22, "cumulative"),
                    limit.wholes((2, "intervals"), intervals).children((3, "demands"), demands),
                )
            }
            Global::Circuit(arcs) => {
                let literals = Vec::from_iter(arcs.iter().map(|(.., literal)| self.literal(literal)));
                let tails =
                    Message::default().wholes((3, "tails"), arcs.iter().map(|(from, ..)| *from as i64));
                (
                    (15, "circuit"),
                    tails
                        .wholes((4, "heads"), arcs.iter().map(|(_, to, _)| *to as i64))
                        .wholes((5, "literals"), literals),
                )
            }
            Global::Reservoir(changes) => {
                let unit = self.unit_of("a stock", changes.iter().map(|(_, amount, _)| *amount).collect());
                let amounts = changes.iter().map(|(_, amount, _)| (amount / unit).round() as i64);
                let times = Vec::from_iter(changes.iter().map(|(time, ..)| self.time(time).message()));
                let literals = Vec::from_iter(changes.iter().map(|(.., literal)| self.literal(literal)));
                let limits = Message::default()
                    .whole((2, "max_level"), amounts.clone().map(|amount| amount.max(0)).sum());
                let amounts = amounts.map(|offset| Sum { terms: Vec::new(), offset }.message());
                let timed =
                    limits.children((3, "time_exprs"), times).wholes((5, "active_literals"), literals);
                ((24, "reservoir"), timed.children((6, "level_changes"), amounts))
            }
        };
        self.add(Vec::new(), kind, constraint);
    }

    /// The solver minimises the whole sum, and reports that times the scaling factor.
    fn objective(&self) -> ((u8, &'static str), Message) {
        let costs = self.model.columns.iter().map(|(id, column)| (id, column.cost));
        let (fixed, free): (Vec<_>, Vec<_>) = costs
            .filter(|(_, cost)| *cost != 0.0)
            .partition(|(id, _)| self.domains[id.index()].0 == self.domains[id.index()].1);
        let constant: f64 = fixed.iter().map(|&(id, cost)| cost * self.model.columns[id].domain.lower).sum();
        let sum = Linear { terms: free, constant: 0.0 };
        let variables =
            Message::default().wholes((1, "vars"), sum.terms.iter().map(|(id, _)| id.index() as i64));
        let Some(unit) = self.measure(&sum) else {
            let weighted =
                variables.doubles((2, "coeffs"), self.steps(&sum).collect()).double((3, "offset"), constant);
            return (
                (9, "floating_point_objective"),
                weighted.whole((4, "maximize"), self.model.maximize.into()),
            );
        };
        let factor = if self.model.maximize { -unit } else { unit };
        let scaled = variables.double((2, "offset"), constant / factor).double((3, "scaling_factor"), factor);
        (
            (4, "objective"),
            scaled
                .wholes((4, "coeffs"), self.scaled(&sum, factor).terms.into_iter().map(|(_, factor)| factor)),
        )
    }
}

impl Sum {
    fn of(variable: i64) -> Sum {
        Sum { terms: vec![(variable, 1)], offset: 0 }
    }

    fn minus(&self, other: &Sum) -> Sum {
        let mut terms = BTreeMap::from_iter(self.terms.iter().copied());
        other.terms.iter().for_each(|(variable, factor)| *terms.entry(*variable).or_default() -= factor);
        Sum {
            terms: terms.into_iter().filter(|(_, factor)| *factor != 0).collect(),
            offset: self.offset - other.offset,
        }
    }

    /// A `LinearExpressionProto`, which with no offset is how a `LinearConstraintProto` begins.
    fn message(&self) -> Message {
        let variables =
            Message::default().wholes((1, "vars"), self.terms.iter().map(|(variable, _)| *variable));
        variables
            .wholes((2, "coeffs"), self.terms.iter().map(|(_, factor)| *factor))
            .whole((3, "offset"), self.offset)
    }
}
