//! MIP starts: values of some integer columns, which a solver completes into its first solution.

use std::io::{self, Write};

use super::{Format, column_order};
use crate::base::number::exact;
use crate::milp::model::{Col, Model};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StartFormat {
    Cbc,
    Highs,
    /// For Gurobi and SCIP.
    NameValue,
    Cplex,
    Xpress,
}

impl StartFormat {
    /// Solvers go by it. To SCIP, a `.sol` means that the columns left out are 0.
    pub fn ending(self) -> &'static str {
        match self {
            StartFormat::Cbc => "start",
            StartFormat::Highs => "start.sol",
            StartFormat::NameValue | StartFormat::Cplex => "mst",
            StartFormat::Xpress => "slx",
        }
    }

    /// `beside` is the format of the model file, which sets the numbers of the columns.
    pub fn write(
        self,
        model: &Model,
        beside: Format,
        start: &[(Col, f64)],
        out: &mut dyn Write,
    ) -> io::Result<()> {
        let mut values = model.columns.map(|_, _| None);
        start.iter().for_each(|&(column, value)| values[column] = Some(value));
        let (opening, closing) = match self {
            StartFormat::Cbc | StartFormat::NameValue => (String::new(), ""),
            StartFormat::Highs => {
                let heading = "Model status\nUnknown\n\n# Primal solution values\nFeasible\nObjective 0";
                (format!("{heading}\n# Columns -{}\n", start.len()), "")
            }
            StartFormat::Cplex => (
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<CPLEXSolutions version=\"1.2\">\n \
                 <CPLEXSolution version=\"1.2\">\n  <header solutionName=\"start\"/>\n  <variables>\n"
                    .to_owned(),
                "  </variables>\n </CPLEXSolution>\n</CPLEXSolutions>\n",
            ),
            StartFormat::Xpress => ("NAME start\n".to_owned(), "ENDATA\n"),
        };
        let lines = column_order(model, beside).into_iter().enumerate().filter_map(|(index, column)| {
            let (value, name) = (exact(values[column]?), model.name(model.columns[column].name));
            Some(match self {
                StartFormat::Cbc => format!("{index} {name} {value}\n"),
                StartFormat::Highs => format!("{name} {value} {index}\n"),
                StartFormat::NameValue => format!("{name} {value}\n"),
                StartFormat::Cplex => format!("   <variable name=\"{name}\" value=\"{value}\"/>\n"),
                StartFormat::Xpress => format!(" C {name} {value}\n"),
            })
        });
        out.write_all((opening + &lines.collect::<String>() + closing).as_bytes())
    }
}
