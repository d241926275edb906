//! A delimited table as people and spreadsheets save it.

use std::cmp::Reverse;

use unicode_normalization::UnicodeNormalization;

use super::numeral::DecimalMark;
pub use super::row::{Column, Mark, Row};
use super::spelled_date::DateOrder;
use super::{margins, text};

/// Lines of titles and notes that may stand above the header.
const LONGEST_PREAMBLE: usize = 50;
const DELIMITERS: [u8; 4] = *b",;\t|";
/// What makes a spreadsheet take a cell for a formula, and the apostrophe that prevents it.
const FORMULA_SIGNS: [char; 7] = ['=', '+', '-', '@', '\t', '\r', '\''];

/// The wanted columns of a table. Each is asked for by its accepted headings in lower case, best first.
pub struct Sheet {
    /// In the order in which they were asked for.
    pub columns: Vec<Option<Column>>,
    /// Without the blank ones.
    pub rows: Vec<Row>,
    pub decimal: DecimalMark,
    /// What each of the columns shows.
    pub date_orders: Vec<Option<DateOrder>>,
}

/// A table with all its columns.
pub struct Grid {
    pub header: Row,
    /// Without the blank ones.
    pub rows: Vec<Row>,
    /// The number of the row at its foot that was passed over as a total.
    pub total: Option<usize>,
    /// By position, from a row beneath the header.
    units: Vec<String>,
    /// `None` in a workbook.
    delimiter: Option<u8>,
}

/// Why a file is no table.
#[derive(Debug)]
pub struct Fault {
    pub row: Option<usize>,
    pub message: String,
    pub help: String,
}

impl Sheet {
    pub fn read(bytes: &[u8], wanted: &[&[&str]]) -> Result<Sheet, Fault> {
        let grid = Grid::read(bytes, wanted)?;
        let columns = wanted.iter().map(|names| grid.column_among(names)).collect::<Result<Vec<_>, _>>()?;
        let decimal = grid.decimal(columns.iter().flatten());
        let date_orders = columns.iter().map(|column| grid.date_order(column.as_ref()?)).collect();
        Ok(Sheet { columns, rows: grid.rows, decimal, date_orders })
    }
}

impl Grid {
    /// Under the delimiter that gives the best header.
    pub fn read(bytes: &[u8], wanted: &[&[&str]]) -> Result<Grid, Fault> {
        let text = text::decode(bytes).replace("\r\n", "\n").replace('\r', "\n");
        let text = text.trim_start_matches('\u{feff}').trim_end_matches(['\0', '\x1a']);
        let declared = declared_delimiter(text);
        let delimiters = declared.map_or(DELIMITERS.to_vec(), |delimiter| vec![delimiter]);
        let headers = delimiters.into_iter().rev().filter_map(|delimiter| {
            let skipped = usize::from(declared.is_some());
            let top: Vec<Row> = rows(text, delimiter).skip(skipped).take(LONGEST_PREAMBLE).collect();
            Some((find_header(&top, wanted)?, delimiter))
        });
        let ((.., Reverse(line)), delimiter) =
            headers.max_by_key(|(rank, _)| *rank).ok_or_else(|| no_header(wanted))?;
        // An unclosed quote would swallow the rest of the file. It shows by swallowing this last line too.
        let closed = format!("{text}\nend");
        let mut rows: Vec<Row> = rows(&closed, delimiter).skip_while(|row| row.number < line).collect();
        if let Some(last) = rows.pop().filter(|last| last.cells != ["end"] || rows.is_empty()) {
            return Err(last.fault("a quotation mark is never closed", "close it, or remove it"));
        }
        let grid = Grid::under(line, rows, Some(delimiter));
        if let Some(row) = grid.rows.iter().find(|row| row.width() > grid.header.cells.len()) {
            let help =
                format!("put quotation marks around a cell that has a `{}` in it", delimiter.escape_ascii());
            return Err(row.fault("this row has more cells than the header", &help));
        }
        Ok(grid)
    }

    /// From rows that are already split into cells.
    pub(super) fn of(rows: Vec<Row>, wanted: &[&[&str]]) -> Result<Grid, Fault> {
        let top = &rows[..rows.len().min(LONGEST_PREAMBLE)];
        let (.., Reverse(line)) = find_header(top, wanted).ok_or_else(|| no_header(wanted))?;
        Ok(Grid::under(line, rows, None))
    }

    pub fn with_no_rows(headings: Vec<String>) -> Grid {
        Grid::under(1, vec![Row { number: 1, cells: headings, ..Row::default() }], None)
    }

    fn under(line: usize, rows: Vec<Row>, delimiter: Option<u8>) -> Grid {
        let mut rows = rows.into_iter().skip_while(|row| row.number < line);
        let header = rows.next().unwrap_or_default();
        let mut rows = Vec::from_iter(rows.filter(|row| row.cells != header.cells));
        let units = margins::units(&rows).inspect(|_| drop(rows.remove(0))).unwrap_or_default();
        let total = margins::ends_in_a_total(&rows).then(|| rows.pop()).flatten().map(|row| row.number);
        Grid { rows, header, total, units, delimiter }
    }

    /// From left to right, those with no heading included.
    pub fn columns(&self) -> Vec<Column> {
        let width = self.rows.iter().chain([&self.header]).map(Row::width).max().unwrap_or(0);
        (0..width).map(|position| self.column_at(position)).collect()
    }

    /// The one column with this heading, or else with one that differs only in case, spacing or its unit.
    pub fn column(&self, name: &str) -> Result<Option<Column>, Fault> {
        let exactly =
            |at: &usize| name.contains(['(', '[']) && folded(&self.header.cells[*at]) == folded(name);
        match (0..self.header.cells.len()).filter(exactly).collect::<Vec<_>>()[..] {
            [position] => Ok(Some(self.column_at(position))),
            [] if name.contains(['(', '[']) => Ok(None),
            _ => self.column_among(&[name]),
        }
    }

    /// The convention that the numbers typed in these columns show.
    pub fn decimal<'a>(&self, columns: impl Iterator<Item = &'a Column> + Clone) -> DecimalMark {
        let typed = self.rows.iter().flat_map(|row| {
            columns.clone().filter(|column| row.mark(column).is_none()).filter_map(|column| row.cell(column))
        });
        // Text in a workbook gives no more of a hint than semicolons do.
        DecimalMark::of(typed, self.delimiter.unwrap_or(b';'))
    }

    pub fn date_order(&self, column: &Column) -> Option<DateOrder> {
        DateOrder::of(self.rows.iter().filter_map(|row| row.cell(column)))
    }

    fn column_at(&self, position: usize) -> Column {
        let heading = self.header.cells.get(position).cloned().unwrap_or_default();
        let beneath = self.units.get(position).filter(|unit| !unit.is_empty()).cloned();
        Column { unit: beneath.or(split_heading(&heading).1), heading, position }
    }

    /// The one that has the best of these headings.
    fn column_among(&self, names: &[&str]) -> Result<Option<Column>, Fault> {
        match positions(&keys(&self.header.cells), &keys(names))[..] {
            [] => Ok(None),
            [position] => Ok(Some(self.column_at(position))),
            [first, ..] => Err(self.header.fault(
                &format!("two columns are called `{}`", self.header.cells[first]),
                "rename one of them",
            )),
        }
    }
}

/// The rank of the best header: the most wanted headings, then the widest, then the first.
/// With nothing wanted, it is the first row that is too wide for a title.
fn find_header(top: &[Row], wanted: &[&[&str]]) -> Option<(usize, usize, Reverse<usize>)> {
    let wanted = Vec::from_iter(wanted.iter().map(|names| keys(names)));
    let rank = |row: &Row| {
        let headings = keys(&row.cells);
        let found = wanted.iter().filter(|names| !positions(&headings, names).is_empty()).count();
        (found, row.width(), Reverse(row.number))
    };
    if !wanted.is_empty() {
        return top.iter().map(rank).max().filter(|(found, ..)| *found > 0);
    }
    let widest = top.iter().map(Row::width).max()?;
    let filled = |row: &Row| row.cells.iter().filter(|cell| !cell.is_empty()).count();
    // The corner of a matrix may be blank, and so may the margin to its left.
    let most = top.iter().map(filled).max()?;
    top.iter()
        .find(|row| {
            2 * row.width() > widest
                && 2 * filled(row) >= most
                && (filled(row) > 1 || most == 1 || row.width() == widest)
        })
        .map(rank)
}

fn no_header(wanted: &[&[&str]]) -> Fault {
    let names = text::list(wanted.iter().filter_map(|names| names.first()).take(3), "and");
    let example = if names.is_empty() { names } else { format!(", such as {names}") };
    let help = format!("start the table with a row that names its columns{example}");
    Fault { row: None, message: "found no header row".to_owned(), help }
}

impl Row {
    fn fault(&self, message: &str, help: &str) -> Fault {
        Fault { row: Some(self.number), message: message.to_owned(), help: help.to_owned() }
    }
}

/// Text for a cell, such that no spreadsheet runs it as a formula. Reading undoes this.
pub fn guard(text: &str) -> String {
    if text.starts_with(FORMULA_SIGNS) { format!("'{text}") } else { text.to_owned() }
}

/// Rows of one length as CSV. Text in them has been through [`guard`].
pub fn write(rows: impl IntoIterator<Item = Vec<String>>) -> String {
    let mut writer = csv::Writer::from_writer(Vec::new());
    for row in rows {
        // Writing to memory cannot fail.
        let _ = writer.write_record(row);
    }
    let table = String::from_utf8_lossy(&writer.into_inner().unwrap_or_default()).into_owned();
    // Excel reads UTF-8 only after a byte-order mark.
    if table.is_ascii() { table } else { format!("\u{feff}{table}") }
}

pub(super) fn tidy(cell: &str) -> String {
    let trimmed = cell.trim_matches(|c: char| c.is_whitespace() || matches!(c, '\u{200b}' | '\u{feff}'));
    // After a space, the csv crate takes quotation marks for text.
    let bare = trimmed.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).map_or(trimmed, str::trim);
    bare.strip_prefix('\'').filter(|rest| rest.starts_with(FORMULA_SIGNS)).unwrap_or(bare).to_owned()
}

/// The `sep=;` line that Excel obeys.
fn declared_delimiter(text: &str) -> Option<u8> {
    match text.lines().next()?.trim_matches('"').as_bytes() {
        [b's' | b'S', b'e' | b'E', b'p' | b'P', b'=', delimiter] => Some(*delimiter),
        _ => None,
    }
}

fn rows(text: &str, delimiter: u8) -> impl Iterator<Item = Row> {
    let reader = csv::ReaderBuilder::new()
        .delimiter(delimiter)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    // Neither reading from memory nor decoding what was a string can fail.
    let rows = reader.into_records().flatten().map(|record| {
        // A record's position is that of the empty lines before it.
        let (line, byte) = record.position().map_or((1, 0), |at| (at.line() as usize, at.byte() as usize));
        let empty_lines = text.as_bytes()[byte..].iter().take_while(|byte| **byte == b'\n').count();
        Row { number: line + empty_lines, cells: record.iter().map(tidy).collect(), ..Row::default() }
    });
    rows.filter(|row| row.cells.iter().any(|cell| !cell.is_empty()))
}

fn folded(heading: &str) -> String {
    text::narrow(heading).to_lowercase().nfc().filter(|c| !c.is_whitespace()).collect()
}

/// `Start_Time (min)` is `start time` and `min`.
fn split_heading(heading: &str) -> (String, Option<String>) {
    let heading = match heading.is_ascii() {
        true => heading.to_ascii_lowercase(),
        false => text::narrow(heading).to_lowercase().nfc().collect(),
    };
    let (name, unit) = heading.split_once(['(', '[']).unwrap_or((&heading, ""));
    let words: Vec<&str> =
        name.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
    let unit = unit.trim_end_matches([')', ']']).trim();
    (words.join(" "), (!unit.is_empty()).then(|| unit.to_owned()))
}

/// What must be equal for two headings to match.
fn keys(headings: &[impl AsRef<str>]) -> Vec<String> {
    headings.iter().map(|heading| split_heading(heading.as_ref()).0.replace(' ', "")).collect()
}

/// The headings that have the best of these names. Both are [`keys`].
fn positions(headings: &[String], names: &[String]) -> Vec<usize> {
    let having =
        |name: &String| (0..headings.len()).filter(|at| !name.is_empty() && headings[*at] == *name).collect();
    names.iter().map(having).find(|positions: &Vec<usize>| !positions.is_empty()).unwrap_or_default()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(text: &str) -> Result<Vec<(usize, String, f64)>, Fault> {
        let sheet = Sheet::read(text.as_bytes(), &[&["name"], &["start", "start time"]])?;
        let cell = |row: &Row, at: usize| row.cell(sheet.columns[at].as_ref().unwrap()).unwrap().to_owned();
        Ok(sheet
            .rows
            .iter()
            .map(|row| (row.number, cell(row, 0), sheet.decimal.parse(&cell(row, 1)).unwrap()))
            .collect())
    }

    #[test]
    fn a_table_reads_the_same_however_it_was_saved() {
        for (text, line) in [
            ("name,start\nA,1.5", 2),
            ("\u{feff}Start_Time (h);Note;NAME\r\n1,5;\"x;\r\ny\";A\r\n;;\r\n", 2),
            ("sep=:\nname:start\n\n\nA:1.5\n", 5),
            ("Plan, week 3\r\rname\tstart\r A \t 1.5\r", 4),
            ("\"name\", \"start\"\nname,start\n\"A\", \"1.5\",\n", 3),
        ] {
            assert_eq!(read(text).unwrap(), [(line, "A".to_owned(), 1.5)], "{text}");
        }
    }

    #[test]
    fn a_broken_table_is_refused_at_its_row() {
        for (text, row) in [
            ("", None),
            ("A,1", None),
            ("name,start,Start\nA,1,2", Some(1)),
            ("name,start\nA,1,5", Some(2)),
            ("name,start,note\nA,1,\"open\nB,2,", Some(2)),
        ] {
            assert_eq!(read(text).unwrap_err().row, row, "{text}");
        }
    }

    #[test]
    fn guarded_text_reads_back() {
        for name in ["=1+1", "-A", "'=x", "'a", "a"] {
            assert!(!guard(name).starts_with(['=', '-']));
            assert_eq!(tidy(&guard(name)), name);
        }
    }
}
