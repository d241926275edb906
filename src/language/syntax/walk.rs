//! The one walk over the syntax tree, which reaches every span, name and expression.
//!
//! No pattern here has a `_` or a `..` for anything that holds one of those. So a new statement or field does not
//! compile until it is listed, and once it is listed, cells of tables work in it.

use super::tree::*;
use crate::base::Span;

/// What to do on the way. Each method goes on into the parts, unless it is replaced.
pub trait Visitor: Sized {
    fn span(&mut self, _: &mut Span) {}

    fn name(&mut self, name: &mut Name) {
        self.span(&mut name.span);
    }

    fn place(&mut self, place: &mut Place) {
        place_parts(place, self);
    }

    fn expression(&mut self, expr: &mut Expr) {
        expression_parts(expr, self);
    }

    fn repeat<Body: Walk>(&mut self, repeat: &mut Loop<Body>) {
        self.span(&mut repeat.head.span);
        repeat.body.walk(self);
    }

    fn statements(&mut self, statements: &mut Vec<Statement>) {
        statements.iter_mut().for_each(|statement| statement.walk(self));
    }

    fn properties(&mut self, properties: &mut Vec<Property>) {
        properties.iter_mut().for_each(|property| property.walk(self));
    }

    fn rules(&mut self, rules: &mut Rules) {
        rules.stated.walk(self);
        rules.loops.walk(self);
    }
}

pub trait Walk {
    fn walk(&mut self, visitor: &mut impl Visitor);
}

macro_rules! walk {
    ($visitor:ident: $($part:expr),+) => {{ $($part.walk($visitor);)+ }};
}

impl Walk for Statement {
    fn walk(&mut self, v: &mut impl Visitor) {
        use StatementKind as S;
        v.span(&mut self.span);
        match &mut self.value {
            S::Amounts(_) | S::Dates(_) | S::ForbidSwaps => {}
            S::Include(name) | S::Plant(name) => walk!(v: name),
            S::Horizon(value) => walk!(v: value),
            S::Step { length, until, units } => walk!(v: length, until, units),
            S::Table(TableSource { name, file, sheet }) => walk!(v: name, file, sheet),
            S::Loop(repeat) => walk!(v: repeat),
            S::Parameter(Parameter { name, value }) => walk!(v: name, value),
            S::Objective(ranks) => ranks.iter_mut().for_each(|Rank { maximize: _, goal }| walk!(v: goal)),
            S::Declaration(Declaration { kind: _, names, body }) => walk!(v: names, body),
            S::Delivery { amount, material, at } => walk!(v: amount, material, at),
            S::Order { amount, material, due, body } => walk!(v: amount, material, due, body),
            S::Periods { length, body } => walk!(v: length, body),
            S::Demand { amount, material, period } => walk!(v: amount, material, period),
            S::Timetable(statement) => walk!(v: statement),
            S::Energy(Energy::HeatExchange(body)) => walk!(v: body),
            S::Energy(Energy::Transition { from, to, body }) => walk!(v: from, to, body),
            S::Energy(Energy::Reserve { source, is_turbine: _, body }) => walk!(v: source, body),
            S::Changeover { units, rules } => walk!(v: units, rules),
            S::Travel(rules) => walk!(v: rules),
            S::Require { condition, in_each_period: _ } => walk!(v: condition),
            S::Supply(Supply::Pipe { from, to, body } | Supply::Lane { from, to, body }) => {
                walk!(v: from, to, body)
            }
            S::Supply(Supply::Pipeline { name, input, body }) => walk!(v: name, input, body),
            S::Supply(Supply::Arrival { amount, material, period }) => walk!(v: amount, material, period),
            S::Pipe { from, to } => walk!(v: from, to),
        }
    }
}

impl Walk for Timetable {
    fn walk(&mut self, v: &mut impl Visitor) {
        match self {
            Timetable::Starts(date) => walk!(v: date),
            Timetable::Shifts { units, shifts } => {
                units.walk(v);
                for Shift { days, hours } in shifts {
                    days.iter_mut().chain(hours).for_each(|(first, last)| walk!(v: first, last));
                }
            }
            Timetable::Closed { units, interval } => walk!(v: units, interval),
            Timetable::Pin(Pin { of, unit, at, size }) => walk!(v: of, unit, at, size),
            Timetable::Together { family, partner, both_ways: _ } => walk!(v: family, partner),
        }
    }
}

impl Walk for Property {
    fn walk(&mut self, v: &mut impl Visitor) {
        use PropertyKind as P;
        let Property { keyword, value, span } = self;
        v.span(span);
        v.span(&mut keyword.span);
        match value {
            P::InitialUnlimited | P::Consecutive | P::InOrder | P::ResetsChangeover | P::Pausable => {}
            P::Minimum(value) | P::Duration(value) | P::Cost(value) | P::Every(value) => walk!(v: value),
            P::Release(time) | P::Deadline(time) | P::Due(time) => walk!(v: time),
            P::MinWait(time) | P::MaxWait(time) | P::ShelfLife(time) | P::Matures(time) => walk!(v: time),
            P::Weight(weight) => walk!(v: weight),
            P::SameUnit(names) | P::After(names) => walk!(v: names),
            P::Hold { units, from, to } => walk!(v: units, from, to),
            P::Size(range) | P::Count(range) | P::Start(range) => walk!(v: range),
            P::Tasks(names) | P::Families(names) | P::Separates(names) | P::Holds(names) => walk!(v: names),
            P::Price(value, interval) | P::Capacity(value, interval) => walk!(v: value, interval),
            P::Consumes(flows) | P::Produces(flows) => walk!(v: flows),
            P::Loop(repeat) => walk!(v: repeat),
            P::Initial { amount, material } => walk!(v: amount, material),
            P::Storage(Storage::ZeroWait | Storage::InUnit) => {}
            P::Storage(Storage::Tank { capacity, or_in_unit: _ }) => walk!(v: capacity),
            P::HoldingCost { cost, per } | P::LateCost { cost, per } => walk!(v: cost, per),
            P::PeriodTerm(PeriodTerm { value, per, period }) => walk!(v: value, per, period),
            P::ShortfallCost(cost) => walk!(v: cost),
            P::Rate { amounts, per } => walk!(v: amounts, per),
            P::Uses(uses) => walk!(v: uses),
            P::On { units, body } => walk!(v: units, body),
            P::Stage { name, body } => walk!(v: name, body),
            P::LastRan(name) | P::Supplies(name) => walk!(v: name),
            P::At(names) | P::Carries(names) => walk!(v: names),
            P::Segment { to, body } => walk!(v: to, body),
            P::Contents(flows) => walk!(v: flows),
            P::EachStream => {}
            P::Quality(quality) => {
                let Quality { name, least, most } = &mut **quality;
                walk!(v: name, least, most);
            }
            P::Term(value) => walk!(v: value),
            P::Offer(range) => walk!(v: range),
            P::Makes { material, body } => walk!(v: material, body),
            P::Calls { most, until } => walk!(v: most, until),
            P::Stream(stream) => {
                let Stream { is_cooled: _, name, temperatures: [inlet, target], heat_capacity, during } =
                    &mut **stream;
                walk!(v: name, inlet.0, target.0, heat_capacity.0, during);
            }
        }
    }
}

impl Walk for ChangeoverRule {
    fn walk(&mut self, v: &mut impl Visitor) {
        let ChangeoverRule { from, to, work, waiver, span } = self;
        v.span(span);
        walk!(v: from, to);
        match work {
            Work::Forbidden => {}
            Work::Task(task) => walk!(v: task),
            Work::Timed { time, cost, crew } => walk!(v: time, cost, crew),
        }
        match waiver {
            None => {}
            Some(Waiver::Batches(count)) => walk!(v: count),
            Some(Waiver::Dilute { carried_over, allowed }) => walk!(v: carried_over.0, allowed.0),
        }
    }
}

pub fn place_parts(Place { product, stage }: &mut Place, v: &mut impl Visitor) {
    walk!(v: product, stage);
}

pub fn expression_parts(expr: &mut Expr, v: &mut impl Visitor) {
    v.span(&mut expr.span);
    match &mut expr.value {
        ExprKind::Number(_) | ExprKind::Name(_) | ExprKind::TimeUnit(_) | ExprKind::AmountUnit(_) => {}
        ExprKind::Date(_) => {}
        ExprKind::Cell(_, unit) => walk!(v: unit),
        ExprKind::Quantity(quantity) => walk!(v: quantity),
        ExprKind::Negate(inner) => walk!(v: inner),
        ExprKind::Chain(first, rest) => {
            first.walk(v);
            rest.iter_mut().for_each(|(_, operand)| operand.walk(v));
        }
    }
}

impl Walk for Condition {
    fn walk(&mut self, v: &mut impl Visitor) {
        match self {
            Condition::Compare(left, _, right) => walk!(v: left, right),
            Condition::Not(inner) => walk!(v: inner),
            Condition::All(parts) | Condition::Any(parts) => walk!(v: parts),
        }
    }
}

impl Walk for Quantity {
    fn walk(&mut self, v: &mut impl Visitor) {
        match self {
            Quantity::Batches { of, on } => walk!(v: of, on),
            Quantity::Stock { of, at } => walk!(v: of, at),
            Quantity::Amount(name) => walk!(v: name),
            Quantity::Start(of) | Quantity::End(of) => walk!(v: of),
        }
    }
}

impl Walk for Flow {
    fn walk(&mut self, v: &mut impl Visitor) {
        let Flow { fraction, up_to, material, after } = self;
        walk!(v: fraction, up_to, material, after);
    }
}

impl Walk for Usage {
    fn walk(&mut self, v: &mut impl Visitor) {
        let Usage { resource, amount, parts } = self;
        walk!(v: resource, amount);
        parts.iter_mut().for_each(|Part { is_last: _, length }| length.walk(v));
    }
}

impl Walk for Range {
    fn walk(&mut self, v: &mut impl Visitor) {
        let Range { low, high } = self;
        walk!(v: low, high);
    }
}

/// The parts that a visitor has a method for.
macro_rules! visited {
    ($($part:ty => $method:ident),*) => {$(
        impl Walk for $part {
            fn walk(&mut self, visitor: &mut impl Visitor) {
                visitor.$method(self);
            }
        }
    )*};
}
visited!(Name => name, Place => place, Expr => expression, Vec<Statement> => statements, Vec<Property> => properties, Rules => rules);

impl<Body: Walk> Walk for Loop<Body> {
    fn walk(&mut self, visitor: &mut impl Visitor) {
        visitor.repeat(self);
    }
}

/// What stands in a list that cannot hold a loop.
trait Item: Walk {}
impl Item for Name {}
impl Item for Expr {}
impl Item for Flow {}
impl Item for Condition {}
impl Item for ChangeoverRule {}
impl<Body: Walk> Item for Loop<Body> {}
impl Item for Usage {}

impl<T: Item> Walk for Vec<T> {
    fn walk(&mut self, visitor: &mut impl Visitor) {
        self.iter_mut().for_each(|item| item.walk(visitor));
    }
}

impl<T: Walk> Walk for Option<T> {
    fn walk(&mut self, visitor: &mut impl Visitor) {
        self.iter_mut().for_each(|item| item.walk(visitor));
    }
}

impl<T: Walk> Walk for Box<T> {
    fn walk(&mut self, visitor: &mut impl Visitor) {
        self.as_mut().walk(visitor);
    }
}
