//! Builds the contents of blocks: properties and changeover rules.

use super::cursor::Cursor;
use super::expression::append_unit;
use super::mistake::{self, Context};
use super::tree::{
    ChangeoverRule, Expr, ExprKind, Flow, Name, PeriodTerm, Property, PropertyKind, Quality, Range, Rules,
    Storage, Waiver, Work,
};
use super::usage::{crew, usage};
use super::{Rule, loops, stream};
use crate::base::{AmountUnit, Code, Diagnostic, Diagnostics};

/// The properties in the `block` child of `owner`, if it has one.
pub fn body(owner: &mut Cursor<'_>, diagnostics: &mut Diagnostics) -> Vec<Property> {
    let lines = owner.child(Rule::block).map(|block| lines(block, Context::Block, diagnostics));
    let mut body: Vec<Property> =
        lines.into_iter().flatten().filter_map(|line| property(line, diagnostics)).collect();
    read_initial_units(&mut body);
    body
}

/// The `t` of `initial 20 t` is a unit, except in a tank that holds a material of that name.
fn read_initial_units(body: &mut [Property]) {
    let held = body
        .iter()
        .filter_map(|line| if let PropertyKind::Holds(names) = &line.value { Some(names) } else { None });
    let held: Vec<String> = held.flatten().map(|name| name.value.clone()).collect();
    for line in body {
        if let PropertyKind::Initial { amount, material } = &mut line.value
            && let Some(name) = material.as_ref().filter(|name| !held.contains(&name.value))
            && let Some(unit) = AmountUnit::parse(&name.value)
        {
            append_unit(amount, Expr { value: ExprKind::AmountUnit(unit), span: name.span });
            *material = None;
        }
    }
}

pub fn rules(block: Cursor<'_>, diagnostics: &mut Diagnostics) -> Rules {
    let mut all = Rules::default();
    for mut line in lines(block, Context::Changeover, diagnostics) {
        if line.rule == Rule::matrix {
            all.loops.extend(loops::matrix(line));
        } else if let Some(block) = line.child(Rule::rule_block) {
            all.loops.extend(loops::around(rules(block, diagnostics), &mut line));
        } else {
            all.stated.extend(rule(line));
        }
    }
    all
}

/// The well-formed lines of a block.
pub fn lines<'a>(mut block: Cursor<'a>, context: Context, diagnostics: &mut Diagnostics) -> Vec<Cursor<'a>> {
    if let (Some(open), None) = (block.child(Rule::open), block.child(Rule::close)) {
        let unclosed = Diagnostic::error(Code::UnclosedBlock, "this block is never closed");
        diagnostics.push(unclosed.at(open.span).help("add `}` after its last line"));
    }
    let (broken, sound): (Vec<_>, Vec<_>) = block.partition(|line| line.rule == Rule::broken);
    for line in broken {
        diagnostics.push(mistake::explain(&line, context));
    }
    sound
}

fn property(mut line: Cursor<'_>, diagnostics: &mut Diagnostics) -> Option<Property> {
    use PropertyKind as P;
    let keyword = match line.rule {
        Rule::property_loop => line.spanned("for".to_owned()),
        _ => line.next()?.as_name(),
    };
    let span = line.span;
    let value = match line.rule {
        Rule::property_loop => P::Loop(loops::around(body(&mut line, diagnostics), &mut line)?),
        Rule::series => P::Loop(loops::series(&keyword, line)?),
        Rule::initial if line.has(Rule::kw_unlimited) => P::InitialUnlimited,
        Rule::initial => {
            P::Initial { amount: line.amount().or_else(|| line.expression())?, material: line.name() }
        }
        Rule::storage => P::Storage(storage(line)),
        Rule::minimum => P::Minimum(line.expression()?),
        Rule::price => P::Price(line.expression()?, line.range(Rule::interval)),
        Rule::holding_cost | Rule::running_cost => P::HoldingCost {
            cost: line.amount().or_else(|| line.expression())?,
            per: line.time_unit().or_else(|| line.expression())?,
        },
        Rule::shelf_life => P::ShelfLife(line.expression()?),
        Rule::matures => P::Matures(line.expression()?),
        Rule::capacity => P::Capacity(line.expression()?, line.range(Rule::interval)),
        Rule::consumes => P::Consumes(line.children(Rule::flow).map(flow).collect::<Option<_>>()?),
        Rule::produces => P::Produces(line.children(Rule::flow).map(flow).collect::<Option<_>>()?),
        Rule::duration => P::Duration(line.expression()?),
        Rule::rate => P::Rate {
            amounts: line.range(Rule::range)?,
            per: line.time_unit().or_else(|| line.expression())?,
        },
        Rule::size => P::Size(line.range(Rule::range)?),
        Rule::cost => P::Cost(line.expression()?),
        Rule::uses => P::Uses(line.children(Rule::usage).map(usage).collect::<Option<_>>()?),
        Rule::count => P::Count(line.range(Rule::range)?),
        Rule::on => P::On { units: line.names()?, body: body(&mut line, diagnostics) },
        Rule::release => P::Release(line.expression()?),
        Rule::deadline => P::Deadline(line.expression()?),
        Rule::due => P::Due(line.expression()?),
        Rule::stage => P::Stage { name: line.name(), body: body(&mut line, diagnostics) },
        Rule::weight => P::Weight(line.expression()?),
        Rule::min_wait => P::MinWait(line.expression()?),
        Rule::max_wait => P::MaxWait(line.expression()?),
        Rule::hold => {
            let (units, [from, to]) = (line.names()?, stages(line).try_into().ok()?);
            P::Hold { units, from, to }
        }
        Rule::same_unit => P::SameUnit(stages(line)),
        Rule::follows => P::After(line.names()?),
        Rule::in_order => P::InOrder,
        Rule::tasks => P::Tasks(line.names()?),
        Rule::families => P::Families(line.names()?),
        Rule::consecutive => P::Consecutive,
        Rule::start => P::Start(line.range(Rule::range)?),
        Rule::every => P::Every(line.expression()?),
        Rule::resets => P::ResetsChangeover,
        Rule::separates => P::Separates(line.names()?),
        Rule::pausable => P::Pausable,
        Rule::late_cost => P::LateCost {
            cost: line.amount().or_else(|| line.expression())?,
            per: line.time_unit().or_else(|| line.expression())?,
        },
        Rule::shortfall_cost => P::ShortfallCost(line.expression()?),
        Rule::period_term | Rule::period_rate => P::PeriodTerm(PeriodTerm {
            value: line.amount().or_else(|| line.expression())?,
            per: line.time_unit().or_else(|| line.expression()),
            period: period(&mut line),
        }),
        Rule::last_ran => P::LastRan(line.name()?),
        Rule::holds => P::Holds(line.names()?),
        Rule::stream => P::Stream(Box::new(stream::stream(&keyword.value, line)?)),
        Rule::term | Rule::min_approach => P::Term(line.expression()?),
        Rule::makes => P::Makes { material: line.name()?, body: body(&mut line, diagnostics) },
        Rule::quality => P::Quality(Box::new(quality(line)?)),
        Rule::each_stream => P::EachStream,
        Rule::carries | Rule::injects => P::Carries(line.names()?),
        Rule::segment => P::Segment { to: line.name()?, body: body(&mut line, diagnostics) },
        Rule::contents => P::Contents(line.children(Rule::flow).map(flow).collect::<Option<_>>()?),
        Rule::supplies => P::Supplies(line.name()?),
        Rule::offer => P::Offer(line.range(Rule::range)?),
        Rule::calls => P::Calls { most: line.expression()?, until: line.expression() },
        _ => return diagnostics.fail(mistake::explain(&line, Context::Block)),
    };
    Some(Property { keyword, value, span })
}

/// The 3 of `in period 3`.
pub fn period(line: &mut Cursor<'_>) -> Option<Expr> {
    line.child(Rule::in_period)?.expression()
}

fn storage(mut line: Cursor<'_>) -> Storage {
    let or_in_unit = line.has(Rule::kw_or);
    if line.has(Rule::kw_zero_wait) {
        Storage::ZeroWait
    } else if line.has(Rule::kw_in_unit) && !or_in_unit {
        Storage::InUnit
    } else {
        Storage::Tank { capacity: line.expression(), or_in_unit }
    }
}

fn flow(mut flow: Cursor<'_>) -> Option<Flow> {
    let after = flow.child(Rule::after).and_then(|mut after| after.expression());
    Some(Flow { fraction: flow.amount(), up_to: flow.amount(), material: flow.name()?, after })
}

fn stages(line: Cursor<'_>) -> Vec<Name> {
    line.children(Rule::which_stage).map(|stage| stage.as_name()).collect()
}

fn rule(mut line: Cursor<'_>) -> Option<ChangeoverRule> {
    let (from, to) = (line.child(Rule::side)?.name(), line.child(Rule::side)?.name());
    let mut work = line.child(Rule::work)?;
    let work = if work.has(Rule::kw_forbidden) {
        Work::Forbidden
    } else if let Some(task) = work.name() {
        Work::Task(task)
    } else {
        let cost = work.child(Rule::cost).and_then(|mut cost| cost.expression());
        Work::Timed { time: work.expression(), cost, crew: crew(&mut work) }
    };
    let waiver = match (line.child(Rule::batches), line.child(Rule::dilute)) {
        (Some(mut batches), _) => Some(Waiver::Batches(batches.expression()?)),
        (_, Some(dilute)) => Some(dilution(dilute)?),
        _ => None,
    };
    Some(ChangeoverRule { from, to, work, waiver, span: line.span })
}

fn dilution(mut dilute: Cursor<'_>) -> Option<Waiver> {
    let mut factor = |rule: Rule| match dilute.child(rule).map(|unit| unit.text) {
        Some("m3") => 1e3,
        Some("hL") => 1e2,
        Some("%") => 1e-2,
        Some("mL" | "mL/L" | "L/m3") => 1e-3,
        Some("ppm") => 1e-6,
        _ => 1.0,
    };
    let (litres, fraction) = (factor(Rule::volume_unit), factor(Rule::concentration_unit));
    Some(Waiver::Dilute { carried_over: (dilute.amount()?, litres), allowed: (dilute.amount()?, fraction) })
}

fn quality(mut line: Cursor<'_>) -> Option<Quality> {
    let name = line.name()?;
    let (least, most) = match line.child(Rule::limit).map(|limit| limit.text) {
        Some("<=" | "≤") => (None, line.expression()),
        Some(_) => (line.expression(), None),
        None => line.range(Rule::range).map(|Range { low, high }| (Some(low), Some(high)))?,
    };
    Some(Quality { name, least, most })
}
