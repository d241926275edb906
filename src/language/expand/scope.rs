//! The rows that the open loops stand at, and the cell that a reference means there.

use super::cell::Cell;
use super::tables::Table;
use crate::base::sheet::Column;
use crate::base::{Code, Diagnostic};
use crate::language::syntax::tree::{Over, Reference};

/// One turn of a loop.
#[derive(Clone, Copy)]
pub struct Turn<'t> {
    pub table: &'t Table,
    pub over: Over,
    pub row: usize,
    /// In a loop over cells.
    pub column: Option<&'t Column>,
}

/// By the name of each loop's row, outermost first.
#[derive(Default)]
pub struct Scope<'t>(pub Vec<(String, Turn<'t>)>);

impl Table {
    /// How many rows or cells a loop looks at.
    pub fn visits(&self, over: Over) -> usize {
        1 + self.grid.rows.len() * if over == Over::Cells { self.columns.len() } else { 1 }
    }

    /// In reading order. The first column of a matrix holds the headings of its rows.
    pub fn turns(&self, over: Over) -> impl Iterator<Item = Turn<'_>> {
        let columns: Vec<Option<&Column>> = match over {
            Over::Cells => self.columns.iter().skip(1).map(Some).collect(),
            Over::Rows | Over::Series => vec![None],
        };
        let all = (0..self.grid.rows.len() * columns.len()).map(move |at| Turn {
            table: self,
            over,
            row: at / columns.len(),
            column: columns[at % columns.len()],
        });
        all.filter(|turn| turn.column.is_none_or(|column| !turn.at(column).is_blank()))
    }
}

impl<'t> Scope<'t> {
    /// The error has no place yet.
    pub fn cell(&self, reference: &Reference) -> Result<Cell<'t>, Diagnostic> {
        let Reference { row, column } = reference;
        let Some((_, turn)) = self.0.iter().rfind(|(name, _)| name == row) else {
            let problem = Diagnostic::error(Code::UnknownName, format!("no loop here has a row `{row}`"));
            let help = format!(
                "`{row}.{column}` is a cell inside `for {row} in TABLE {{ … }}`; a name with a dot needs quotes"
            );
            return Err(problem.help(help).suggest(row, self.0.iter().map(|(name, _)| name.as_str())));
        };
        turn.cell(column)
    }
}

impl<'t> Turn<'t> {
    fn at(&self, column: &'t Column) -> Cell<'t> {
        Cell::of(self.table, &self.table.grid.rows[self.row], column)
    }

    fn cell(&self, name: &str) -> Result<Cell<'t>, Diagnostic> {
        let table = self.table;
        if let Some(column) = self.column {
            let heading = Cell::of(table, &table.grid.header, column);
            return match name {
                "value" => Ok(self.at(column)),
                "row" => Ok(self.at(&table.columns[0])),
                "column" => Ok(heading),
                "column_number" => heading.number_within(),
                _ => Err(Diagnostic::error(Code::UnknownName, format!("a cell of a matrix has no `{name}`"))
                    .help("it has `row`, `column`, `column_number` and `value`")),
            };
        }
        match (table.named.get(name), table.named.get("from")) {
            (Some(column), _) => Ok(self.at(column)),
            (None, Some(from)) if self.over == Over::Series && name == "to" => {
                let next = table.grid.rows.get(self.row + 1).map(|next| Cell::of(table, next, from));
                // Beyond any horizon.
                Ok(next.unwrap_or(Cell::literal("1e8 h")))
            }
            _ => Err(table.no_column(name)),
        }
    }
}
