//! The planning model with more or less of each period decided.

use crate::lower::planning::{Stage, Staged};
use crate::milp::model::{Col, Domain, Model, Values};

/// How much of a period a step decides.
#[derive(Clone, Copy)]
pub enum Grain<'v> {
    /// Nothing in whole numbers.
    Loose,
    /// Only amounts and overtime, with the rest as in a loose solution.
    Held(&'v Values),
    /// What runs, with each changeover at its least.
    Chosen,
    /// The order too, of no more than was chosen.
    Ordered(&'v Values),
    Exact,
    Fixed(&'v Values),
}

/// The model with each period at a grain.
pub fn at_grain<'v>(staged: &Staged, grain: impl Fn(usize) -> Grain<'v>, may_fall_short: bool) -> Model {
    let mut model = staged.lowered.model.clone();
    for (position, Stage { choices, counts, order, costly_arcs, stand_ins, resumes, short, .. }) in
        staged.stages.iter().enumerate()
    {
        let mut set = |lists: &[&Vec<Col>], change: &dyn Fn(Col, Domain) -> Domain| {
            for &column in lists.iter().copied().flatten() {
                model.columns[column].domain = change(column, model.columns[column].domain);
            }
        };
        let (fractional, zero) =
            (|_, domain| Domain { integer: false, ..domain }, |_, _| Domain::between(0.0, 0.0));
        match grain(position) {
            Grain::Loose => set(&[choices, counts, order], &fractional),
            Grain::Held(values) => {
                set(&[counts, order], &fractional);
                // An order that is held could not follow a period that now ends otherwise.
                let held: &[_] = if *resumes { &[choices] } else { &[choices, order, stand_ins] };
                set(held, &|column, _| Domain::between(values[column], values[column]));
            }
            Grain::Chosen => set(&[order], &fractional),
            Grain::Ordered(values) => set(&[choices], &|column, _| Domain::whole(values[column].round())),
            Grain::Exact => {}
            Grain::Fixed(values) => {
                set(&[choices, counts, order], &|column, _| {
                    Domain::between(values[column].round(), values[column].round())
                });
            }
        }
        set(
            &[if matches!(grain(position), Grain::Loose | Grain::Held(_) | Grain::Chosen) {
                costly_arcs
            } else {
                stand_ins
            }],
            &zero,
        );
        if !may_fall_short {
            set(&[&short.iter().map(|(_, column)| *column).collect()], &zero);
        }
    }
    model
}
