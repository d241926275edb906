//! Builds the statements of a file.

use super::cursor::Cursor;
use super::mistake::{self, Context};
use super::root::root;
use super::tree::{Declaration, Kind, Parameter, Rank, Statement, StatementKind, TableSource};
use super::{Rule, energy, loops, place, property, supply, timetable};
use crate::base::spelled_date::DateOrder;
use crate::base::{AmountUnit, Code, Diagnostic, Diagnostics, FileId};

/// Every well-formed statement of a text. The others are reported.
pub fn parse(text: &str, file: FileId, diagnostics: &mut Diagnostics) -> Vec<Statement> {
    let lines = root(Rule::file, text, file).map_err(|problem| diagnostics.push(problem));
    lines.into_iter().flatten().filter_map(|line| statement(line, diagnostics)).collect()
}

/// The `name=value` of `--set`.
pub fn parse_setting(text: &str, file: FileId) -> Result<Parameter, Diagnostic> {
    let setting = root(Rule::setting, text, file).ok().and_then(parameter);
    setting.ok_or_else(|| {
        if mistake::decimal_comma(text).is_some() {
            let message = format!("`--set {text}` has a number with a decimal comma");
            return Diagnostic::error(Code::DecimalComma, message).help(mistake::WRITE_A_POINT);
        }
        Diagnostic::error(Code::Usage, format!("cannot read `--set {text}`"))
            .help("write a name and a value, as in `--set hours=48` or `--set \"wash=3 h\"`")
    })
}

fn statement(mut line: Cursor<'_>, diagnostics: &mut Diagnostics) -> Option<Statement> {
    use StatementKind as S;
    let span = line.span;
    let value = match line.rule {
        Rule::EOI => return None,
        Rule::include => S::Include(line.name()?),
        Rule::table => S::Table(TableSource { name: line.word()?, file: line.name()?, sheet: line.name() }),
        Rule::statement_loop => {
            let lines = property::lines(line.child(Rule::statement_block)?, Context::File, diagnostics);
            let body = lines.into_iter().filter_map(|line| statement(line, diagnostics)).collect();
            S::Loop(loops::around(body, &mut line)?)
        }
        Rule::plant => S::Plant(line.name()?),
        Rule::parameter => S::Parameter(parameter(line)?),
        Rule::amounts => S::Amounts(line.filter_map(|unit| AmountUnit::parse(unit.text)).collect()),
        Rule::dates => S::Dates(match line.child(Rule::date_order)?.text.starts_with("day") {
            true => DateOrder::DayFirst,
            false => DateOrder::MonthFirst,
        }),
        Rule::horizon => S::Horizon(line.expression()?),
        Rule::step => S::Step {
            length: line.expression()?,
            until: line.expression(),
            units: std::iter::from_fn(|| line.names()).flatten().collect(),
        },
        Rule::objective => S::Objective(ranks(line)?),
        Rule::declaration => S::Declaration(Declaration {
            kind: declared_kind(line.next()?.rule),
            names: line.names()?,
            body: supply::placed_body(&mut line, diagnostics),
        }),
        Rule::delivery => S::Delivery {
            amount: line.amount()?,
            material: place::material(&mut line)?,
            at: line.expression()?,
        },
        Rule::order => S::Order {
            amount: line.amount()?,
            material: place::material(&mut line)?,
            due: line.expression(),
            body: property::body(&mut line, diagnostics),
        },
        Rule::changeover => S::Changeover {
            units: line.names()?,
            rules: property::rules(line.child(Rule::rule_block)?, diagnostics),
        },
        Rule::travel => S::Travel(property::rules(line.child(Rule::rule_block)?, diagnostics)),
        Rule::pipe | Rule::blend | Rule::lane | Rule::pipeline | Rule::arrival => {
            supply::statement(line, diagnostics)?
        }
        Rule::periods => {
            S::Periods { length: line.expression()?, body: property::body(&mut line, diagnostics) }
        }
        Rule::demand => S::Demand {
            amount: line.amount()?,
            material: place::material(&mut line)?,
            period: property::period(&mut line),
        },
        Rule::forbid_swaps => S::ForbidSwaps,
        Rule::require => S::Require {
            condition: super::condition::condition(line.child(Rule::condition)?)?,
            in_each_period: line.has(Rule::kw_each),
        },
        Rule::starts | Rule::shifts | Rule::closed | Rule::pin | Rule::together => {
            S::Timetable(timetable::statement(line, diagnostics)?)
        }
        Rule::heat_exchange | Rule::transition | Rule::reserve => {
            S::Energy(energy::statement(line, diagnostics)?)
        }
        Rule::stray_close => {
            return diagnostics.fail(Diagnostic::error(Code::Syntax, "this `}` closes no block").at(span));
        }
        _ => return diagnostics.fail(mistake::explain(&line, Context::File)),
    };
    Some(Statement { value, span })
}

/// A rank that states no direction keeps that of the one before.
fn ranks(mut line: Cursor<'_>) -> Option<Vec<Rank>> {
    let mut maximize = line.has(Rule::kw_maximize);
    let mut ranks = vec![Rank { maximize, goal: line.expression()? }];
    for mut rank in line.children(Rule::rank) {
        maximize = rank.has(Rule::kw_maximize) || (maximize && !rank.has(Rule::kw_minimize));
        ranks.push(Rank { maximize, goal: rank.expression()? });
    }
    Some(ranks)
}

fn parameter(mut line: Cursor<'_>) -> Option<Parameter> {
    Some(Parameter { name: line.name()?, value: line.expression()? })
}

pub fn declared_kind(keyword: Rule) -> Kind {
    match keyword {
        Rule::kw_unit => Kind::Unit,
        Rule::kw_tank => Kind::Tank,
        Rule::kw_material => Kind::Material,
        Rule::kw_resource => Kind::Resource,
        Rule::kw_task => Kind::Task,
        Rule::kw_job => Kind::Job,
        Rule::kw_family => Kind::Family,
        Rule::kw_group => Kind::Group,
        Rule::kw_campaign => Kind::Campaign,
        Rule::kw_mode => Kind::Mode,
        Rule::kw_turbine => Kind::Turbine,
        Rule::kw_site => Kind::Site,
        Rule::kw_market => Kind::Market,
        Rule::kw_pool => Kind::Pool,
        _ => Kind::Maintenance,
    }
}
