//! A delimited table as people and spreadsheets save it.

use super::{numeral::DecimalMark, text};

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
}

pub struct Column {
    /// As written.
    pub heading: String,
    /// What the heading has in brackets, in lower case: the `min` of `Start (min)`.
    pub unit: Option<String>,
    position: usize,
}

pub struct Row {
    /// Its line in the file, from 1.
    pub number: usize,
    cells: Vec<String>,
}

impl Row {
    /// Trimmed, and `None` if empty.
    pub fn cell(&self, column: &Column) -> Option<&str> {
        self.cells.get(column.position).map(String::as_str).filter(|cell| !cell.is_empty())
    }
}

/// Why a file is no table.
#[derive(Debug)]
pub struct Fault {
    pub row: Option<usize>,
    pub message: String,
    pub help: String,
}

impl Sheet {
    /// The header is the first row with the most wanted headings, under the delimiter that gives the most.
    pub fn read(bytes: &[u8], wanted: &[&[&str]]) -> Result<Sheet, Fault> {
        let text = text::decode(bytes).replace("\r\n", "\n").replace('\r', "\n");
        let text = text.trim_start_matches('\u{feff}').trim_end_matches(['\0', '\x1a']);
        let delimiters = declared_delimiter(text).map_or(DELIMITERS.to_vec(), |delimiter| vec![delimiter]);
        let mut best = (0, b',', 0);
        for delimiter in delimiters {
            for row in rows(text, delimiter).take(LONGEST_PREAMBLE) {
                let found = wanted.iter().filter(|names| !positions(&row, names).is_empty()).count();
                if found > best.0 {
                    best = (found, delimiter, row.number);
                }
            }
        }
        let (found, delimiter, line) = best;
        // An unclosed quote would swallow the rest of the file. It shows by swallowing this last line too.
        let closed = format!("{text}\nend");
        let mut rows: Vec<Row> = rows(&closed, delimiter).skip_while(|row| row.number < line).collect();
        if found == 0 || rows.is_empty() {
            let names = text::list(wanted.iter().filter_map(|names| names.first()).take(3), "and");
            let help = format!("start the table with a row that names its columns, such as {names}");
            return Err(Fault { row: None, message: "found no header row".to_owned(), help });
        }
        if let Some(last) = rows.pop().filter(|last| last.cells != ["end"] || rows.is_empty()) {
            return Err(last.fault("a quotation mark is never closed", "close it, or remove it"));
        }
        let header = rows.remove(0);
        rows.retain(|row| row.cells != header.cells);
        if let Some(row) =
            rows.iter().find(|row| row.cells.iter().skip(header.cells.len()).any(|cell| !cell.is_empty()))
        {
            let help =
                format!("put quotation marks around a cell that has a `{}` in it", delimiter.escape_ascii());
            return Err(row.fault("this row has more cells than the header", &help));
        }
        let columns = wanted.iter().map(|names| column(&header, names)).collect::<Result<Vec<_>, _>>()?;
        let cells =
            rows.iter().flat_map(|row| columns.iter().flatten().filter_map(|column| row.cell(column)));
        let decimal = DecimalMark::of(cells, delimiter);
        Ok(Sheet { columns, rows, decimal })
    }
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

fn tidy(cell: &str) -> String {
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
        Row { number: line + empty_lines, cells: record.iter().map(tidy).collect() }
    });
    rows.filter(|row| row.cells.iter().any(|cell| !cell.is_empty()))
}

/// `Start_Time (min)` is `start time` and `min`.
fn split_heading(heading: &str) -> (String, Option<String>) {
    let heading = heading.to_lowercase();
    let (name, unit) = heading.split_once(['(', '[']).unwrap_or((&heading, ""));
    let words: Vec<&str> =
        name.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
    let unit = unit.trim_end_matches([')', ']']).trim();
    (words.join(" "), (!unit.is_empty()).then(|| unit.to_owned()))
}

/// The cells that have the best of these headings.
fn positions(header: &Row, names: &[&str]) -> Vec<usize> {
    let headings: Vec<String> =
        header.cells.iter().map(|cell| split_heading(cell).0.replace(' ', "")).collect();
    let having =
        |name: &&str| (0..headings.len()).filter(|at| headings[*at] == name.replace(' ', "")).collect();
    names.iter().map(having).find(|positions: &Vec<usize>| !positions.is_empty()).unwrap_or_default()
}

fn column(header: &Row, names: &[&str]) -> Result<Option<Column>, Fault> {
    match positions(header, names)[..] {
        [] => Ok(None),
        [position] => {
            let heading = header.cells[position].clone();
            Ok(Some(Column { unit: split_heading(&heading).1, heading, position }))
        }
        [first, ..] => {
            Err(header
                .fault(&format!("two columns are called `{}`", header.cells[first]), "rename one of them"))
        }
    }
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
