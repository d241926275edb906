//! What a constraint program has beyond a linear model: rows with conditions, global constraints, and whole values only.

use std::collections::BTreeMap;

use super::{Col, Domain, Linear, Model, Name, RowId};

#[derive(Clone, Debug)]
pub struct Program {
    /// Each column that is not an integer takes multiples of this, unless it has a quantum of its own.
    pub quantum: f64,
    pub quanta: BTreeMap<Col, f64>,
    /// Such a row holds only where each of these is 1.
    pub conditions: BTreeMap<RowId, Vec<Linear>>,
    pub globals: Vec<Global>,
}

/// It counts only if `present` is 1.
#[derive(Clone, Debug)]
pub struct Interval {
    pub start: Linear,
    pub end: Linear,
    pub present: Linear,
    /// Its length is at least this.
    pub shortest: f64,
}

#[derive(Clone, Debug)]
pub enum Global {
    NoOverlap(Vec<Interval>),
    Cumulative {
        capacity: f64,
        demands: Vec<(Interval, Linear)>,
    },
    /// Arcs from a node to a node, each with its literal. Those that are 1 form one cycle, and a loop skips its node.
    Circuit(Vec<(usize, usize, Linear)>),
    /// Changes of a level, each with a time, an amount and a literal. After each instant the level is at least 0.
    Reservoir(Vec<(Linear, f64, Linear)>),
}

impl Program {
    pub fn new(quantum: f64) -> Program {
        Program { quantum, quanta: BTreeMap::new(), conditions: BTreeMap::new(), globals: Vec::new() }
    }
}

impl Model {
    /// A column of which some best solution has a multiple of `quantum`. Only a constraint program is held to that.
    pub fn multiple(&mut self, name: impl Into<Name>, domain: Domain, quantum: f64) -> Col {
        let column = self.column(name, domain);
        if let Some(program) = &mut self.program {
            program.quanta.insert(column, quantum);
        }
        column
    }

    /// What a whole value of a constraint program's variable stands for.
    pub fn quantum(&self, column: Col) -> f64 {
        let program = self.program.as_ref().filter(|_| !self.columns[column].domain.integer);
        program.map_or(1.0, |program| program.quanta.get(&column).copied().unwrap_or(program.quantum))
    }

    pub fn global(&mut self, constraint: Global) {
        self.program.iter_mut().for_each(|program| program.globals.push(constraint.clone()));
    }
}
