//! Either-or conditions above the linear model (Balas 1985; Raman and Grossmann 1994).
//!
//! ```text
//! big-M:  A x <= b + M (1 - y),  with each M the most by which the bounds of x let its row fail
//! hull:   x = sum of x[k],  A[k] x[k] <= b[k] y[k],  lower y[k] <= x[k] <= upper y[k]
//! ```

use std::collections::BTreeMap;

use super::{Col, Domain, Label, Linear, Model, Name, Relation, RowId, SeriesId};
use crate::base::{Id, Span};

/// How either-or conditions become linear rows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
#[non_exhaustive]
pub enum Reformulation {
    /// One row for each condition, switched off by a large number taken from the bounds.
    #[default]
    BigM,
    /// The convex hull: larger, with a relaxation that is at least as tight.
    Hull,
}

/// `sum` stands in `relation` to 0. Every column in it must have finite bounds.
#[derive(Clone, Debug)]
pub struct Constraint {
    pub sum: Linear,
    pub relation: Relation,
}

/// Its rows hold whenever each of `when` is 1. Each of those is 0 or 1 in any whole solution.
pub struct Disjunct {
    pub when: Vec<Linear>,
    pub rows: Vec<Constraint>,
}

/// Alternatives of which the rest of the model lets at most one apply. A single one is an implication.
pub struct Disjunction<'a> {
    pub family: &'static str,
    pub labels: &'a [&'a Label],
    pub cause: Span,
    pub disjuncts: Vec<Disjunct>,
}

impl Constraint {
    pub fn new(left: impl Into<Linear>, relation: Relation, right: impl Into<Linear>) -> Constraint {
        Constraint { sum: left.into().plus_scaled(&right.into(), -1.0).merged(), relation }
    }

    /// As sums that are at most 0.
    fn sides(&self) -> impl Iterator<Item = Linear> + '_ {
        let signs = [(1.0, Relation::AtLeast), (-1.0, Relation::AtMost)];
        let needed = signs.into_iter().filter(|(_, other)| self.relation != *other);
        needed.map(|(sign, _)| Linear::default().plus_scaled(&self.sum, sign))
    }
}

/// Hands out the names of a series in turn.
struct Numbered(SeriesId, i64);

impl Numbered {
    fn next(&mut self) -> Name {
        self.1 += 1;
        self.0.at(self.1)
    }
}

impl Model {
    pub fn disjunction(&mut self, how: Reformulation, disjunction: Disjunction<'_>) {
        match how {
            _ if self.program.is_some() => self.conditional(disjunction),
            Reformulation::BigM => self.big_m(disjunction),
            Reformulation::Hull => self.hull(disjunction),
        }
    }

    /// Rows that hold whenever each of `when` is 1. A literal that is a constant costs nothing.
    pub fn implication(
        &mut self,
        how: Reformulation,
        (family, labels, cause): (&'static str, &[&Label], Span),
        mut only: Disjunct,
    ) {
        let is = |literal: &Linear, value: f64| literal.terms.is_empty() && literal.constant == value;
        if !only.when.iter().any(|literal| is(literal, 0.0)) {
            only.when.retain(|literal| !is(literal, 1.0));
            // What always applies is a plain row, which is what big-M makes of it.
            let how = if only.when.is_empty() { Reformulation::BigM } else { how };
            self.disjunction(how, Disjunction { family, labels, cause, disjuncts: vec![only] });
        }
    }

    /// The least that the bounds of its columns let a sum be.
    pub fn least(&self, sum: &Linear) -> f64 {
        -self.greatest(&Linear::default().plus_scaled(sum, -1.0))
    }

    /// A logic proposition in clause form: at least one of the literals is 1.
    pub fn clause(&mut self, name: impl Into<Name>, literals: &[Linear]) {
        literals.iter().fold(self.row(name), |row, literal| row.linear(literal, 1.0)).at_least(1.0);
    }

    /// The most that the bounds of its columns let a sum be.
    pub fn greatest(&self, sum: &Linear) -> f64 {
        sum.terms.iter().fold(sum.constant, |most, &(column, coefficient)| {
            let Domain { lower, upper, .. } = self.columns[column].domain;
            most + coefficient * if coefficient > 0.0 { upper } else { lower }
        })
    }

    fn conditional(&mut self, Disjunction { family, labels, cause, disjuncts }: Disjunction<'_>) {
        let mut names = Numbered(self.series(family, labels, cause), 0);
        for Disjunct { when, rows } in disjuncts {
            for row in rows
                .iter()
                .filter(|row| row.sides().any(|side| self.greatest(&side) > 0.0))
                .collect::<Vec<_>>()
            {
                let id = RowId::new(self.rows.len());
                self.row(names.next()).linear(&row.sum, 1.0).end(row.relation, 0.0);
                if let Some(program) =
                    self.program.as_mut().filter(|_| id.index() < self.rows.len() && !when.is_empty())
                {
                    program.conditions.insert(id, when.clone());
                }
            }
        }
    }

    fn big_m(&mut self, Disjunction { family, labels, cause, disjuncts }: Disjunction<'_>) {
        let mut names = Numbered(self.series(family, labels, cause), 0);
        for Disjunct { when, rows } in disjuncts {
            for side in rows.iter().flat_map(Constraint::sides) {
                let (name, m) = (names.next(), self.greatest(&side));
                assert!(m.is_finite(), "a column of the disjunction `{family}` has no bound");
                if m > 0.0 {
                    let row = self.row(name).linear(&side, 1.0);
                    when.iter().fold(row, |row, literal| row.linear(&literal.complement(), -m)).at_most(0.0);
                }
            }
        }
    }

    /// The copy of x for "none applies" is what the other copies leave of x, so it needs no column.
    fn hull(&mut self, Disjunction { family, labels, cause, disjuncts }: Disjunction<'_>) {
        let own = Label::of(family);
        let qualified: Vec<&Label> = [&own].into_iter().chain(labels.iter().copied()).collect();
        let [mut copies, mut limits] =
            ["hull", "hull_limit"].map(|name| Numbered(self.series(name, &qualified, cause), 0));
        let mut names = Numbered(self.series(family, labels, cause), 0);
        let mentioned = disjuncts.iter().flat_map(|disjunct| &disjunct.rows).flat_map(|row| &row.sum.terms);
        let mut rests: BTreeMap<Col, Linear> =
            mentioned.map(|(column, _)| (*column, Linear::from(*column))).collect();
        let mut none_applies = Linear::constant(1.0);
        for Disjunct { when, rows } in disjuncts {
            let applies = match &when[..] {
                [only] => only.clone(),
                all => {
                    let applies = Linear::from(self.column(copies.next(), Domain::FRACTION));
                    let unless: Vec<Linear> =
                        all.iter().map(Linear::complement).chain([applies.clone()]).collect();
                    self.clause(limits.next(), &unless);
                    applies
                }
            };
            none_applies.add_scaled(&applies, -1.0);
            let mut copy_of = BTreeMap::new();
            for (&column, rest) in &mut rests {
                let domain = self.columns[column].domain;
                let copy =
                    self.column(copies.next(), Domain::between(domain.lower.min(0.0), domain.upper.max(0.0)));
                self.within_scaled_bounds(&mut limits, &copy.into(), domain, &applies);
                rest.add(copy, -1.0);
                copy_of.insert(column, copy);
            }
            for Constraint { sum, relation } in rows {
                let row = sum
                    .terms
                    .iter()
                    .fold(self.row(names.next()), |row, (column, a)| row.term(copy_of[column], *a));
                row.linear(&applies, sum.constant).end(relation, 0.0);
            }
        }
        for (column, rest) in rests {
            self.within_scaled_bounds(&mut limits, &rest, self.columns[column].domain, &none_applies);
        }
    }

    fn within_scaled_bounds(&mut self, names: &mut Numbered, part: &Linear, domain: Domain, share: &Linear) {
        assert!(
            domain.lower.is_finite() && domain.upper.is_finite(),
            "a column of a disjunction has no bound"
        );
        self.row(names.next()).linear(part, 1.0).linear(share, -domain.upper).at_most(0.0);
        let name = names.next();
        // A lone copy has 0 as its own bound.
        if domain.lower != 0.0 || part.terms.len() > 1 {
            self.row(name).linear(part, 1.0).linear(share, -domain.lower).at_least(0.0);
        }
    }
}
