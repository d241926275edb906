//! `table orders from "orders.csv"`

use std::cell::OnceCell;
use std::collections::{BTreeMap, BTreeSet, HashSet};

use super::Reader;
use crate::base::numeral::DecimalMark;
use crate::base::sheet::{Column, Fault, Grid};
use crate::base::spelled_date::DateOrder;
use crate::base::{Code, Diagnostic, Diagnostics, FileId, Span, Spanned, text, workbook};
use crate::language::syntax::tree::{
    Expr, ExprKind, Loop, Name, Operand, Over, Question, Reference, Source, Statement, StatementKind,
    TableSource,
};
use crate::language::syntax::walk::{self, Visitor, Walk};

pub type Tables = BTreeMap<String, Table>;

pub struct Table {
    /// Its file, and its sheet if one was named.
    pub place: String,
    pub grid: Grid,
    pub decimal: DecimalMark,
    /// From the first that has anything in it.
    pub columns: Vec<Column>,
    /// By the names that loops call them, where the table has them.
    pub named: BTreeMap<String, Column>,
    /// The names in each column, by its position, once a condition has asked.
    pub members: Vec<OnceCell<HashSet<String>>>,
    pub stated_date_order: Option<DateOrder>,
    /// What each column shows, by its position, once a date has asked.
    pub date_orders: Vec<OnceCell<Option<DateOrder>>>,
}

/// The tables that a plant declares, before they are read.
pub struct Declared(BTreeMap<String, TableSource>);

impl Declared {
    pub fn take_from(statements: &mut Vec<Statement>, problems: &mut Vec<Diagnostic>) -> Declared {
        let mut tables: BTreeMap<String, TableSource> = BTreeMap::new();
        let mut taken = |first: &TableSource, again: &Name| {
            let message = format!("there is already a table `{}`", again.value);
            let problem = Diagnostic::error(Code::Duplicate, message).label(again.span, "again here");
            problems.push(problem.label(first.name.span, "first here"));
        };
        statements.retain(|statement| {
            let StatementKind::Table(table) = &statement.value else { return true };
            if let Some(first) = tables.insert(table.name.value.clone(), table.clone()) {
                taken(&first, &table.name);
            }
            false
        });
        // `--set` must be able to tell them apart.
        for statement in statements {
            if let StatementKind::Parameter(parameter) = &statement.value
                && let Some(table) = tables.get(&parameter.name.value)
            {
                taken(table, &parameter.name);
            }
        }
        Declared(tables)
    }

    /// Takes `TABLE=FILE` or `TABLE.sheet=NAME`, and says whether the setting was one of them.
    pub fn set(&mut self, setting: &str, file: FileId) -> bool {
        let Some((key, value)) = setting.split_once('=') else { return false };
        let sheet_of = key.trim().strip_suffix(".sheet");
        let Some(table) = self.0.get_mut(sheet_of.unwrap_or(key.trim())) else { return false };
        let span = Span { file, start: key.len() + 1, end: setting.len() };
        let value = Spanned { value: value.trim().trim_matches('"').to_owned(), span };
        if sheet_of.is_some() {
            table.sheet = Some(value);
        } else {
            // The sheet that the plant names cannot apply to a CSV file given in its place.
            let is_workbook = value.value.to_lowercase().contains(".xls");
            table.sheet.take_if(|sheet| !is_workbook && sheet.span.file == table.name.span.file);
            table.file = value;
        }
        true
    }
}

impl Reader<'_> {
    pub fn tables(
        &mut self,
        Declared(declared): Declared,
        statements: &mut Vec<Statement>,
        diagnostics: &mut Diagnostics,
    ) -> Tables {
        let order = statements
            .iter()
            .find_map(|one| if let StatementKind::Dates(order) = one.value { Some(order) } else { None });
        let mut uses = Uses::default();
        statements.walk(&mut uses);
        let mut tables = Tables::new();
        for (name, source) in declared {
            match self.table(&source, &uses.columns.remove(&name).unwrap_or_default(), order) {
                Ok(table) => {
                    if let Some(row) = table.grid.total {
                        let message = format!(
                            "{}, row {row} is passed over, as it is the total of the rows above",
                            table.place
                        );
                        diagnostics.push(Diagnostic::warning(Code::TotalRow, message).at(source.file.span));
                    }
                    tables.insert(name, table);
                }
                Err(problem) => self.problems.push(problem),
            }
        }
        tables
    }

    /// The columns that loops use tell the header from a title above it.
    fn table(
        &mut self,
        source: &TableSource,
        used: &BTreeSet<String>,
        order: Option<DateOrder>,
    ) -> Result<Table, Diagnostic> {
        let (bytes, path) = (self.bytes(&source.file)?, self.path(&source.file));
        let sheet = source.sheet.as_ref().map(|sheet| sheet.value.as_str());
        let place = sheet.map_or(path.clone(), |sheet| format!("{path}, sheet `{sheet}`"));
        let refuse = |Fault { row, message, help }| {
            let row = row.map_or(String::new(), |row| format!(", row {row}"));
            Diagnostic::error(Code::BadTable, format!("{place}{row}: {message}"))
                .at(source.file.span)
                .help(help)
        };
        let is_bare = bytes.is_empty() && self.files.is_in_memory(&path);
        let read = |wanted: &[&[&str]]| match (workbook::is_workbook(&bytes), sheet) {
            _ if is_bare => Ok(Grid::with_no_rows(used.iter().cloned().collect())),
            (true, _) => workbook::read(&bytes, sheet, wanted),
            (false, None) => Grid::read(&bytes, wanted),
            (false, Some(_)) => {
                let (message, help) =
                    ("only a workbook has sheets".to_owned(), "leave out `sheet`".to_owned());
                Err(Fault { row: None, message, help })
            }
        };
        let headings: Vec<&str> = used.iter().map(String::as_str).collect();
        let wanted: Vec<&[&str]> = headings.chunks(1).collect();
        // If none of them is there, any header serves to say which columns there are.
        let grid = read(&wanted)
            .or_else(|fault| if fault.row.is_none() { read(&[]) } else { Err(fault) })
            .map_err(refuse)?;
        let mut named = BTreeMap::new();
        for name in used {
            named.extend(grid.column(name).map_err(refuse)?.map(|column| (name.clone(), column)));
        }
        let mut columns = grid.columns();
        let members = vec![OnceCell::new(); columns.len()];
        let date_orders = vec![OnceCell::new(); columns.len()];
        let is_margin =
            |column: &&Column| grid.rows.iter().chain([&grid.header]).all(|row| row.cell(column).is_none());
        columns.drain(..columns.iter().take_while(is_margin).count());
        Ok(Table {
            place,
            decimal: grid.decimal(columns.iter()),
            columns,
            named,
            members,
            stated_date_order: order,
            date_orders,
            grid,
        })
    }
}

/// The error has no place yet.
pub fn find<'t>(tables: &'t Tables, name: &str) -> Result<&'t Table, Diagnostic> {
    tables.get(name).ok_or_else(|| {
        Diagnostic::error(Code::UnknownName, format!("there is no table `{name}`"))
            .help(format!("declare it with `table {name} from \"{name}.csv\"`"))
            .suggest(name, tables.keys().map(String::as_str))
    })
}

impl Table {
    pub fn no_column(&self, name: &str) -> Diagnostic {
        let headings =
            self.columns.iter().map(|column| column.heading.as_str()).filter(|text| !text.is_empty());
        let listed = text::list(headings.clone().take(20).map(|heading| format!("`{heading}`")), "and");
        let message = format!("{}, row {}: there is no column `{name}`", self.place, self.grid.header.number);
        Diagnostic::error(Code::BadTable, message)
            .help(format!("the columns are {listed}"))
            .suggest(name, headings)
    }
}

/// Finds the columns that loops use of each table.
#[derive(Default)]
struct Uses {
    open: Vec<Source>,
    columns: BTreeMap<String, BTreeSet<String>>,
}

impl Uses {
    fn note(&mut self, Reference { row, column }: &Reference) {
        let source = self.open.iter().rfind(|source| source.row.value == *row);
        if let Some(source) = source.filter(|source| source.over != Over::Cells) {
            self.columns.entry(source.table.value.clone()).or_default().insert(column.clone());
        }
    }
}

impl Visitor for Uses {
    fn name(&mut self, name: &mut Name) {
        Reference::all_in(&name.value).for_each(|(_, reference)| self.note(&reference));
    }

    fn expression(&mut self, expr: &mut Expr) {
        match &expr.value {
            ExprKind::Cell(reference, _) => self.note(reference),
            _ => walk::expression_parts(expr, self),
        }
    }

    fn repeat<Body: Walk>(&mut self, Loop { head, body }: &mut Loop<Body>) {
        let outer = self.open.len();
        self.open.extend(head.source.clone());
        for test in head.filter.iter().flatten().flatten() {
            let other = match &test.question {
                Question::Equals(other) | Question::Is(_, other) => Some(other),
                Question::IsYes | Question::IsBlank => None,
                Question::IsIn(Spanned { value: Reference { row: table, column }, .. }) => {
                    self.columns.entry(table.clone()).or_default().insert(column.clone());
                    None
                }
            };
            for operand in other.into_iter().chain([&test.subject]) {
                if let Operand::Cell(reference) = &operand.value {
                    self.note(reference);
                }
            }
        }
        body.walk(self);
        self.open.truncate(outer);
    }
}
