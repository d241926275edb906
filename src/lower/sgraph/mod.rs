//! The S-graph superstructure (Sanmartí, Holczinger, Puigjaner and Friedler 2002; Bertok, Adonyi, Friedler and Fan).
//!
//! Each unit has a start node, an arc from it to each stage that it can run, and an arc between each ordered pair of
//! those stages. A schedule takes at most one path for each unit, and puts each stage on exactly one.

use super::lots::{self, Builder, Lots, Paths, Sequences};
use super::{Framework, Options, Suitability};
use crate::base::{Code, Diagnostic, Table};
use crate::milp::model::{Domain, Model};
use crate::plant::UnitId;

pub const SGRAPH: Framework = Framework {
    name: "sgraph",
    title: "S-graph superstructure",
    expresses: &[lots::FEATURES],
    objection: |plant| {
        let Some((maintenance, rule)) = lots::carried_changeover(plant) else {
            return lots::objection(plant);
        };
        let refusal = Diagnostic::error(
            Code::Unsupported,
            "the S-graph cannot carry a changeover across a maintenance",
        );
        Some(
            refusal
                .label(maintenance.span, "has no `resets changeover`")
                .label(rule, "a changeover on one of its units"),
        )
    },
    reasons: &[],
    time: super::TimeModel::Sequence,
    advice: |_| (Suitability::OnRequest, "the plant is jobs alone".to_owned()),
    lowering: |plant, options| {
        Lots::new(plant, options.level_by(&lots::SEQUENCE_BOUNDS)).lower(options, None, rows)
    },
};

fn rows(builder: &mut Builder<'_, '_>) {
    builder.lots.plant.units.ids().for_each(|unit| builder.path(unit));
}

/// The model with no column held to whole numbers, as a bound for the S-graph search.
pub struct Relaxation {
    model: Model,
    paths: Table<UnitId, Option<Paths>>,
}

impl Relaxation {
    pub fn new(lots: &Lots<'_>, options: &Options) -> Result<Self, Diagnostic> {
        let Builder { mut model, columns, .. } = lots.build(options, None, rows)?;
        model.columns.ids().for_each(|id| model.columns[id].domain.integer = false);
        Ok(Relaxation { model, paths: columns.paths })
    }

    /// With each path beginning as its sequence does, and ending there if the unit is `closed`. `None` if the
    /// superstructure lacks one of those arcs.
    pub fn given(&self, sequences: &Sequences, closed: &Table<UnitId, bool>) -> Option<Model> {
        let mut model = self.model.clone();
        for (unit, sequence) in sequences.iter() {
            let (arcs, mut last) = (self.paths[unit].as_ref()?, None);
            for &node in sequence {
                model.columns[*arcs.get(&(last.replace(node), node))?].domain = Domain::between(1.0, 1.0);
            }
            for (_, &arc) in arcs.iter().filter(|((from, _), _)| closed[unit] && *from == last) {
                model.columns[arc].domain = Domain::between(0.0, 0.0);
            }
        }
        Some(model)
    }
}
