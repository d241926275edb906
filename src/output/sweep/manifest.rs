//! The list of models to solve elsewhere: a line for each, with tabs between the fields and no quoting.

use super::Point;
use crate::base::sheet;

/// It stands in every line, so that a line can be used by itself.
const FORMAT: u32 = 1;

/// Names within the folder of the sweep.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct ModelFiles {
    pub model: String,
    pub solution: String,
}

/// Tasks are numbered from 1, with no gaps.
pub fn manifest(tasks: &[(&Point<'_>, ModelFiles)]) -> String {
    let lines = (1..).zip(tasks).map(|(task, (point, ModelFiles { model, solution }))| {
        let values = sheet::guard(&point.label().replace(char::is_control, " "));
        format!("{FORMAT}\t{task}\t{model}\t{solution}\t{values}\n")
    });
    "format\ttask\tmodel\tsolution\tvalues\n".to_owned() + &lines.collect::<String>()
}
