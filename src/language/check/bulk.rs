//! Lists of names multiply: one line can put thousands of tasks on thousands of units.

use crate::base::number::grouped;
use crate::base::{Code, Diagnostic};
use crate::language::syntax::tree::{
    Energy, Property, PropertyKind as P, Statement, StatementKind as S, Supply,
};

/// Each takes a hundred bytes or so in the checked plant.
const MOST_ENTRIES: u64 = 10_000_000;

/// An error if the plant would be too large to hold, before any of it is built.
pub fn refusal(statements: &[Statement]) -> Option<Diagnostic> {
    let total = statements.iter().map(entries).fold(0, u64::saturating_add);
    let largest =
        statements.iter().filter(|_| total > MOST_ENTRIES).max_by_key(|statement| entries(statement))?;
    let message = format!(
        "written out for each name and unit, this plant has {} lines; at most {} can be held",
        grouped(total),
        grouped(MOST_ENTRIES)
    );
    let problem = Diagnostic::error(Code::TooLarge, message);
    Some(problem.label(largest.span, format!("{} of them are here", grouped(entries(largest)))))
}

fn entries(statement: &Statement) -> u64 {
    let (names, each) = match &statement.value {
        S::Declaration(declaration) => (declaration.names.len(), in_block(&declaration.body)),
        S::Changeover { units, rules } => (units.len(), rules.stated.len() as u64),
        S::Pipe { from, to }
        | S::Supply(Supply::Pipe { from, to, .. } | Supply::Lane { from, to, .. })
        | S::Energy(Energy::Transition { from, to, .. }) => (from.len(), to.len() as u64),
        _ => (1, 1),
    };
    each.saturating_mul(names as u64)
}

fn in_block(body: &[Property]) -> u64 {
    let (mut shared, mut units, mut own) = (1, 0, 0_u64);
    for property in body {
        match &property.value {
            P::On { units: names, body } => {
                units += names.len() as u64;
                own = own.saturating_add((in_block(body) - 1).saturating_mul(names.len() as u64));
            }
            P::Stage { body, .. } => own = own.saturating_add(in_block(body)),
            P::Consumes(flows) | P::Produces(flows) => shared += flows.len() as u64,
            P::At(names) => units += names.len() as u64,
            P::Uses(uses) => shared += uses.len() as u64,
            P::Tasks(names) | P::Families(names) | P::Holds(names) => shared += names.len() as u64,
            _ => shared += 1,
        }
    }
    own.saturating_add(shared * units.max(1))
}
