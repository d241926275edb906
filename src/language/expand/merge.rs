//! Makes one of what several turns of a loop say about one thing.

use std::collections::{HashMap, HashSet};
use std::mem;

use crate::base::Span;
use crate::language::syntax::tree::{
    Declaration, Kind, Name, Property, PropertyKind as P, Statement, StatementKind,
};
use crate::language::syntax::walk::{Visitor, Walk};

/// Where a loop declares a name that is also declared elsewhere, families, groups and campaigns add up, and anything else
/// counts once if the loop gives it the same body or none. What is left over, the checker reports.
pub fn declarations(statements: Vec<Statement>) -> Vec<Statement> {
    let key = |kind: Kind, name: &Name| (kind, name.value.clone());
    let in_loops = statements.iter().filter(|statement| statement.span.file.in_loop());
    let declared = in_loops.filter_map(|statement| match &statement.value {
        StatementKind::Declaration(declaration) => Some(declaration),
        _ => None,
    });
    let looped: HashSet<_> = declared.flat_map(|d| d.names.iter().map(|name| key(d.kind, name))).collect();
    let (mut kept, mut merged) = (Vec::new(), Vec::<Merged>::new());
    let mut positions = HashMap::new();
    for mut statement in statements {
        if let StatementKind::Declaration(Declaration { kind, names, body }) = &mut statement.value {
            for name in names.extract_if(.., |name| looped.contains(&key(*kind, name))) {
                let position = *positions.entry(key(*kind, &name)).or_insert(merged.len());
                let by_hand = !name.span.file.in_loop();
                let new = Merged { kind: *kind, name, body: body.clone(), span: statement.span, by_hand };
                let separate = match merged.get_mut(position) {
                    Some(first) => first.absorb(new),
                    None => Some(new),
                };
                merged.extend(separate);
            }
            if names.is_empty() {
                continue;
            }
        }
        kept.push(statement);
    }
    kept.extend(merged.into_iter().map(Merged::statement));
    kept
}

struct Merged {
    kind: Kind,
    name: Name,
    body: Vec<Property>,
    span: Span,
    /// Whether a declaration outside any loop went into it.
    by_hand: bool,
}

impl Merged {
    fn adds_up(&self) -> bool {
        matches!(self.kind, Kind::Family | Kind::Group | Kind::Campaign)
    }

    /// Gives back a declaration that conflicts.
    fn absorb(&mut self, mut other: Merged) -> Option<Merged> {
        let by_hand = self.by_hand || other.by_hand;
        if self.by_hand && other.by_hand {
            return Some(other);
        } else if self.adds_up() {
            self.body.append(&mut other.body);
        } else if self.body.is_empty() && !other.body.is_empty() {
            *self = other;
        } else if !other.body.is_empty() && meaning(&self.body) != meaning(&other.body) {
            return Some(other);
        }
        self.by_hand = by_hand;
        None
    }

    fn statement(mut self) -> Statement {
        if self.adds_up() {
            lists(&mut self.body);
        }
        let declaration = Declaration { kind: self.kind, names: vec![self.name], body: self.body };
        Statement { value: StatementKind::Declaration(declaration), span: self.span }
    }
}

/// The same text for bodies that differ only in where they were written.
fn meaning(body: &[Property]) -> String {
    struct Erase;
    impl Visitor for Erase {
        fn span(&mut self, span: &mut Span) {
            *span = Span::default();
        }
    }
    let mut body = body.to_vec();
    body.walk(&mut Erase);
    format!("{body:?}")
}

/// Joins the lines of a block that list names under one keyword, with each name once.
pub fn lists(body: &mut Vec<Property>) {
    let mut firsts: HashMap<String, (usize, HashSet<String>)> = HashMap::new();
    for mut property in mem::take(body) {
        let is_flag = matches!(property.value, P::Consecutive | P::InOrder);
        let names = match names_of(&mut property.value) {
            Some(names) => mem::take(names),
            None if is_flag => Vec::new(),
            None => {
                body.push(property);
                continue;
            }
        };
        let (position, seen) = firsts.entry(property.keyword.value.clone()).or_insert_with(|| {
            body.push(property);
            (body.len() - 1, HashSet::new())
        });
        if let Some(list) = names_of(&mut body[*position].value) {
            list.extend(names.into_iter().filter(|name| seen.insert(name.value.clone())));
        }
    }
}

fn names_of(property: &mut P) -> Option<&mut Vec<Name>> {
    match property {
        P::Tasks(names) | P::Families(names) | P::Separates(names) | P::Holds(names) | P::After(names) => {
            Some(names)
        }
        P::On { units, body } if body.is_empty() => Some(units),
        _ => None,
    }
}
