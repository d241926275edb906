//! Families of products, and groups of families.

use super::Checker;
use super::body::Block;
use super::names::Declared;
use crate::base::{Code, Diagnostic};
use crate::language::syntax::tree::{Kind, Name, PropertyKind as P};
use crate::plant::{Family, Group, Plant, Product};

const FAMILY: Block = Block { name: "a family", once: &["consecutive"], repeated: &["tasks", "jobs"] };
const GROUP: Block = Block { name: "a group", once: &[], repeated: &["families"] };

impl<'t> Checker<'t> {
    pub fn product(&mut self, name: &Name) -> Option<Product> {
        self.find_product(name).or_else(|| self.unknown(name, &[Kind::Task, Kind::Job]))
    }

    pub fn find_product(&self, name: &Name) -> Option<Product> {
        self.names.find(name).map(Product::Task).or_else(|| self.names.find(name).map(Product::Job))
    }

    pub fn family(&mut self, declared: Declared<'t>) -> Family {
        let (mut members, mut consecutive) = (Vec::new(), None);
        for property in self.properties(declared.body, &FAMILY) {
            match &property.value {
                P::Tasks(names) => members.extend_from_slice(names),
                P::Consecutive => consecutive = Some(property.span),
                _ => {}
            }
        }
        if members.is_empty() {
            self.needs(declared, "tasks P1, P2");
        }
        let (name, span) = (declared.name.value.clone(), declared.name.span);
        Family { name, span, members: self.distinct(&members, Self::product), consecutive }
    }

    pub fn group(&mut self, declared: Declared<'t>) -> Group {
        self.needs(declared, "families F1, F2");
        let mut families = Vec::new();
        for property in self.properties(declared.body, &GROUP) {
            if let P::Families(names) = &property.value {
                families.extend_from_slice(names);
            }
        }
        Group {
            name: declared.name.value.clone(),
            span: declared.name.span,
            families: self.resolve_all(&families),
        }
    }

    /// Tells each task its family.
    pub fn join_families(&mut self, plant: &mut Plant) {
        for id in plant.families.ids() {
            for member in plant.families[id].members.clone() {
                if let Some(other) = plant.family(member) {
                    let message = format!("{} is in two families", plant.product_name(member));
                    let problem = Diagnostic::error(Code::Contradiction, message)
                        .label(plant.families[id].span, "this one")
                        .label(plant.families[other].span, "and this one");
                    self.diagnostics
                        .push(problem.help("a task has one family; a family may be in several groups"));
                }
                for task in plant.tasks_of(&member).to_vec() {
                    plant.tasks[task].family = Some(id);
                }
            }
        }
    }
}
