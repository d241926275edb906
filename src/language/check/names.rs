//! What is declared, and what each name refers to.

use std::collections::BTreeMap;

use super::{Checker, duplicate};
use crate::base::{Code, Diagnostic, Diagnostics, Id, Table};
use crate::language::syntax::tree::{Kind, Name, Property, Statement, StatementKind};
use crate::plant::{
    FamilyId, GroupId, JobId, MaterialId, MixerId, ModeId, ResourceId, TankId, TaskId, TurbineId, UnitId,
};

/// A suggestion compares a name with every other, so a file full of errors gets only this many.
const MOST_SUGGESTIONS: usize = 100;

#[derive(Clone, Copy)]
pub struct Declared<'t> {
    pub name: &'t Name,
    pub body: &'t [Property],
}

/// The declarations of each kind, sorted by name: a position is an id.
pub struct Names<'t> {
    declared: BTreeMap<Kind, Vec<Declared<'t>>>,
    unknown: usize,
}

/// An id that a name can refer to.
pub trait Named: Id {
    const KIND: Kind;
}

macro_rules! named {
    ($($id:ty => $kind:ident),*) => {$(
        impl Named for $id {
            const KIND: Kind = Kind::$kind;
        }
    )*};
}
named!(UnitId => Unit, TankId => Tank, MaterialId => Material, ResourceId => Resource);
named!(TaskId => Task, JobId => Job, FamilyId => Family, GroupId => Group, ModeId => Mode, TurbineId => Turbine);
named!(MixerId => Mixer);

/// Kinds that can stand in the same place must not share a name.
pub fn namespace(kind: Kind) -> Kind {
    match kind {
        Kind::Tank | Kind::Turbine => Kind::Unit,
        Kind::Job | Kind::Family | Kind::Mode => Kind::Task,
        Kind::Pool | Kind::Mixer => Kind::Material,
        Kind::Market => Kind::Site,
        other => other,
    }
}

impl<'t> Names<'t> {
    pub fn collect(statements: &'t [Statement], diagnostics: &mut Diagnostics) -> Self {
        let mut taken: BTreeMap<(Kind, &str), (Kind, Declared<'t>)> = BTreeMap::new();
        for statement in statements {
            let StatementKind::Declaration(declaration) = &statement.value else { continue };
            for name in &declaration.names {
                let new = (declaration.kind, Declared { name, body: &declaration.body });
                let (kind, first) = *taken.entry((namespace(declaration.kind), &name.value)).or_insert(new);
                if !std::ptr::eq(first.name, name) {
                    let message = format!("there is already a {} `{}`", kind.keyword(), name.value);
                    diagnostics.push(duplicate(message, first.name.span, name.span));
                }
            }
        }
        let mut declared: BTreeMap<Kind, Vec<Declared<'t>>> = BTreeMap::new();
        for (kind, declaration) in taken.into_values() {
            declared.entry(kind).or_default().push(declaration);
        }
        Self { declared, unknown: 0 }
    }

    pub fn of(&self, kind: Kind) -> &[Declared<'t>] {
        self.declared.get(&kind).map_or(&[], Vec::as_slice)
    }

    pub fn find<I: Named>(&self, name: &Name) -> Option<I> {
        self.position(I::KIND, &name.value).map(I::new)
    }

    fn position(&self, kind: Kind, name: &str) -> Option<usize> {
        self.of(kind).binary_search_by(|declared| declared.name.value.as_str().cmp(name)).ok()
    }
}

impl<'t> Checker<'t> {
    /// Checks each declaration of a kind.
    pub fn each<I, T>(
        &mut self,
        kind: Kind,
        mut check: impl FnMut(&mut Self, Declared<'t>) -> T,
    ) -> Table<I, T> {
        let declarations = self.names.of(kind).to_vec();
        declarations.into_iter().map(|declared| check(self, declared)).collect()
    }

    pub fn resolve<I: Named>(&mut self, name: &Name) -> Option<I> {
        self.names.find(name).or_else(|| self.unknown(name, &[I::KIND]))
    }

    /// The ids of a list of names, sorted.
    pub fn resolve_all<I: Named>(&mut self, names: &[Name]) -> Vec<I> {
        self.distinct(names, Self::resolve)
    }

    /// What a list of names refers to, sorted. Naming a thing twice is an error.
    pub fn distinct<T: Ord>(&mut self, names: &[Name], resolve: fn(&mut Self, &Name) -> Option<T>) -> Vec<T> {
        let mut found = BTreeMap::new();
        for name in names {
            if let Some(first) = resolve(self, name).and_then(|thing| found.insert(thing, name.span)) {
                self.diagnostics.push(duplicate(
                    format!("`{}` is listed twice", name.value),
                    first,
                    name.span,
                ));
            }
        }
        found.into_keys().collect()
    }

    /// Reports a name that is none of these kinds.
    pub fn unknown<T>(&mut self, name: &Name, kinds: &[Kind]) -> Option<T> {
        let wanted = crate::base::text::list(kinds.iter().map(|kind| kind.keyword()), "or");
        let mut problem =
            Diagnostic::error(Code::UnknownName, format!("there is no {wanted} `{}`", name.value));
        self.names.unknown += 1;
        let names = &self.names;
        if let Some(other) = names.declared.keys().find(|kind| names.position(**kind, &name.value).is_some())
        {
            problem = problem.help(format!("`{}` is a {}", name.value, other.keyword()));
        } else if names.unknown <= MOST_SUGGESTIONS {
            let candidates =
                kinds.iter().flat_map(|kind| names.of(*kind)).map(|declared| &*declared.name.value);
            let declare = format!("declare it with `{} {}`", kinds[0].keyword(), name.value);
            problem = problem.help(declare).suggest(&name.value, candidates);
        }
        self.diagnostics.fail(problem.at(name.span))
    }
}
