//! Builds the condition of a `require`, and the quantities in it.

use super::Rule;
use super::cursor::Cursor;
use super::tree::{Comparator, Condition, Quantity};

pub fn condition(mut node: Cursor<'_>) -> Option<Condition> {
    let parts = |node: Cursor<'_>, kind: Rule| node.children(kind).map(condition).collect::<Option<Vec<_>>>();
    Some(match node.rule {
        Rule::condition => {
            // `a implies b implies c` is `not a or not b or c`.
            let mut chain = parts(node, Rule::any_of)?;
            let conclusion = chain.pop()?;
            Condition::Any(
                chain
                    .into_iter()
                    .map(|premise| Condition::Not(Box::new(premise)))
                    .chain([conclusion])
                    .collect(),
            )
        }
        Rule::any_of => Condition::Any(parts(node, Rule::all_of)?),
        Rule::all_of => Condition::All(parts(node, Rule::negation)?),
        Rule::negation => {
            let inner = condition(node.child(Rule::comparison).or_else(|| node.child(Rule::condition))?)?;
            if node.children(Rule::kw_not).count() % 2 == 1 { Condition::Not(Box::new(inner)) } else { inner }
        }
        _ => Condition::Compare(node.expression()?, node.comparator()?, node.expression()?),
    })
}

impl Cursor<'_> {
    pub fn comparator(&mut self) -> Option<Comparator> {
        Some(match self.child(Rule::comparator)?.text {
            "<=" | "≤" => Comparator::AtMost,
            ">=" | "≥" => Comparator::AtLeast,
            "<" => Comparator::Less,
            ">" => Comparator::Greater,
            "!=" | "≠" => Comparator::Unequal,
            _ => Comparator::Equal,
        })
    }
}

pub fn quantity(mut node: Cursor<'_>) -> Option<Quantity> {
    Some(match node.next()?.rule {
        Rule::kw_batches => Quantity::Batches { of: node.place()?, on: node.name() },
        Rule::kw_amount => Quantity::Amount(super::place::material(&mut node)?),
        Rule::kw_stock => Quantity::Stock { of: node.name()?, at: node.factor() },
        Rule::kw_start => Quantity::Start(node.place()?),
        _ => Quantity::End(node.place()?),
    })
}
