//! Builds the statements of a file.

use pest::Parser;

use super::cursor::Cursor;
use super::mistake::{self, Context};
use super::tree::{Declaration, Kind, Parameter, Statement, StatementKind, TableSource};
use super::{Grammar, Rule, loops, planning, property};
use crate::base::{AmountUnit, Code, Diagnostic, Diagnostics, FileId, Span};

/// The parser recurses once per level, so depth must not be the user's to choose.
const DEEPEST_NESTING: usize = 32;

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

pub(super) fn root(rule: Rule, text: &str, file: FileId) -> Result<Cursor<'_>, Diagnostic> {
    if let Some(start) = too_deep(text) {
        let message = format!("brackets are nested more than {DEEPEST_NESTING} deep");
        return Err(Diagnostic::error(Code::TooLarge, message).at(Span { file, start, end: start + 1 }));
    }
    let pair = Grammar::parse(rule, text).ok().and_then(|mut pairs| pairs.next());
    let unreadable =
        || Diagnostic::error(Code::Syntax, "this is not a plant").at(Span { file, start: 0, end: 0 });
    pair.map(|pair| Cursor::new(pair, file)).ok_or_else(unreadable)
}

/// The offset of the first bracket beyond [`DEEPEST_NESTING`]. A `(` can only close on its own line.
pub(super) fn too_deep(text: &str) -> Option<usize> {
    let (mut braces, mut parentheses) = (0_usize, 0_usize);
    let (mut in_comment, mut in_quotes) = (false, false);
    for (offset, character) in text.char_indices() {
        match character {
            '\n' | '\r' => (parentheses, in_comment, in_quotes) = (0, false, false),
            _ if in_comment => {}
            '"' | '“' | '”' | '„' => in_quotes = !in_quotes,
            '#' if !in_quotes => in_comment = true,
            // Openers count inside quotes too, since a quote that never closes hides nothing from the parser.
            '{' => braces += 1,
            '(' => parentheses += 1,
            '}' => braces = braces.saturating_sub(1),
            ')' => parentheses = parentheses.saturating_sub(1),
            _ => {}
        }
        if braces + parentheses > DEEPEST_NESTING {
            return Some(offset);
        }
    }
    None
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
        Rule::horizon => S::Horizon(line.expression()?),
        Rule::step => S::Step(line.expression()?),
        Rule::objective => S::Objective { maximize: line.has(Rule::kw_maximize), goal: line.expression()? },
        Rule::declaration => S::Declaration(Declaration {
            kind: declared_kind(line.next()?.rule),
            names: line.names()?,
            body: property::body(&mut line, diagnostics),
        }),
        Rule::delivery => {
            S::Delivery { amount: line.amount()?, material: line.name()?, at: line.expression()? }
        }
        Rule::order => S::Order {
            amount: line.amount()?,
            material: line.name()?,
            due: line.expression(),
            body: property::body(&mut line, diagnostics),
        },
        Rule::changeover => S::Changeover {
            units: line.names()?,
            rules: property::rules(line.child(Rule::rule_block)?, diagnostics),
        },
        Rule::pipe => S::Pipe { from: line.names()?, to: line.names()? },
        Rule::periods => {
            S::Periods { length: line.expression()?, body: property::body(&mut line, diagnostics) }
        }
        Rule::demand => {
            S::Demand { amount: line.amount()?, material: line.name()?, period: property::period(&mut line) }
        }
        Rule::forbid_swaps => S::ForbidSwaps,
        Rule::require => S::Require(super::condition::condition(line.child(Rule::condition)?)?),
        Rule::starts | Rule::shifts | Rule::closed | Rule::pin | Rule::together => {
            S::Planning(planning::statement(line, diagnostics)?)
        }
        Rule::stray_close => {
            return diagnostics.fail(Diagnostic::error(Code::Syntax, "this `}` closes no block").at(span));
        }
        _ => return diagnostics.fail(mistake::explain(&line, Context::File)),
    };
    Some(Statement { value, span })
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
        _ => Kind::Maintenance,
    }
}
