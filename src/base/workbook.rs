//! One sheet of an xlsx workbook, as the text that its cells would have in a delimited table.

use std::collections::BTreeMap;
use std::io::{self, Cursor, Read};

use calamine::{DataRef, Dimensions, ExcelDateTime, Reader, SheetType, SheetVisible, Xlsx};

use super::sheet::{Fault, Grid, Mark, Row, tidy};
use super::{number, text};

const LARGEST_UNPACKED: u64 = 256 << 20;
/// The blank cells to the left of others count too.
const MOST_CELLS: usize = 5_000_000;

type Workbook<'a> = Xlsx<Cursor<&'a [u8]>>;

/// Whether a file is a workbook of any kind, whatever it is called.
pub fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xD0\xCF\x11\xE0")
}

/// Without a name, the only sheet that is not hidden.
pub fn read(bytes: &[u8], sheet: Option<&str>, wanted: &[&[&str]]) -> Result<Grid, Fault> {
    check_size(bytes)?;
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(unreadable)?;
    let sheet = choose(&workbook, sheet)?;
    let mut cells = Cells::default();
    let mut reader = workbook.worksheet_cells_reader(&sheet).map_err(unreadable)?;
    while let Some(cell) = reader.next_cell_with_formula_metadata().map_err(unreadable)? {
        let (text, mark) = match cell.value {
            DataRef::Empty if cell.formula.is_some() => ("=".to_owned(), Some(Mark::Uncalculated)),
            value => shown(value),
        };
        if !text.is_empty() {
            cells.put(cell.pos, text, mark)?;
        }
    }
    drop(reader);
    for merged in workbook.merge_cells_by_sheet_name(&sheet).map_err(unreadable)? {
        cells.merge(merged)?;
    }
    Grid::of(cells.rows.into_values().collect(), wanted)
}

/// A small file can unpack to any size, whatever it declares.
fn check_size(bytes: &[u8]) -> Result<(), Fault> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(unreadable)?;
    let mut left = LARGEST_UNPACKED;
    for index in 0..archive.len() {
        let entry = archive.by_index(index).map_err(unreadable)?;
        let size = io::copy(&mut entry.take(left + 1), &mut io::sink()).map_err(unreadable)?;
        left = left.checked_sub(size).ok_or_else(too_large)?;
    }
    Ok(())
}

fn choose(workbook: &Workbook<'_>, wanted: Option<&str>) -> Result<String, Fault> {
    let sheets = workbook.sheets_metadata().iter().filter(|sheet| sheet.typ == SheetType::WorkSheet);
    let visible = sheets.clone().filter(|sheet| sheet.visible == SheetVisible::Visible);
    let names: Vec<&str> = visible.map(|sheet| sheet.name.as_str()).collect();
    let help = format!("choose {}", text::list(names.iter().map(|name| format!("`sheet \"{name}\"`")), "or"));
    match (wanted, &names[..]) {
        (None, [only]) => Ok((*only).to_owned()),
        (None, _) => Err(fault(format!("the workbook has {}", text::counted(names.len(), "sheet")), &help)),
        (Some(wanted), _) => {
            let mut names = sheets.map(|sheet| sheet.name.clone());
            let found = names.find(|name| name.trim().to_lowercase() == wanted.trim().to_lowercase());
            found.ok_or_else(|| fault("there is no such sheet".to_owned(), &help))
        }
    }
}

fn shown(value: DataRef<'_>) -> (String, Option<Mark>) {
    match value {
        DataRef::Empty => (String::new(), None),
        DataRef::Int(whole) => (whole.to_string(), Some(Mark::Number)),
        // A spreadsheet keeps 15 digits. The rest is the noise of its arithmetic.
        DataRef::Float(value) => (number::exact(number::significant(value, 15)), Some(Mark::Number)),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => {
            (tidy(&text), None)
        }
        DataRef::SharedString(text) => (tidy(text), None),
        DataRef::Bool(yes) => (yes.to_string().to_uppercase(), None),
        DataRef::DateTime(moment) => (moment_text(moment), None),
        DataRef::Error(error) => (error.to_string(), Some(Mark::Error)),
    }
}

/// `36:00:00` or `2026-03-02 06:00:00`. Both are held as days, so a "date" in the first year is a length of time.
fn moment_text(moment: ExcelDateTime) -> String {
    let days = moment.as_f64();
    if moment.is_duration() || days < 366.0 {
        let (sign, seconds) = (if days < 0.0 { "-" } else { "" }, (days.abs() * 86_400.0).round() as u64);
        return format!("{sign}{}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }
    let (year, month, day, hour, minute, second, _) = moment.to_ymd_hms_milli();
    let time =
        if days.fract() == 0.0 { String::new() } else { format!(" {hour:02}:{minute:02}:{second:02}") };
    format!("{year:04}-{month:02}-{day:02}{time}")
}

/// The rows that have anything in them.
#[derive(Default)]
struct Cells {
    rows: BTreeMap<u32, Row>,
    spent: usize,
}

impl Cells {
    fn put(&mut self, (row, column): (u32, u32), text: String, mark: Option<Mark>) -> Result<(), Fault> {
        let column = column as usize;
        let row = self.rows.entry(row).or_insert_with(|| Row { number: row as usize + 1, ..Row::default() });
        // One long text can be shared by any number of cells.
        self.spent += (column + 1).saturating_sub(row.cells.len()).max(1) + text.len() / 32;
        if self.spent > MOST_CELLS {
            return Err(too_large());
        }
        row.cells.resize(row.cells.len().max(column + 1), String::new());
        row.cells[column] = text;
        row.marks.extend(mark.map(|mark| (column, mark)));
        Ok(())
    }

    /// A label beside several rows belongs to each. Whether a number does, or is their total, cannot be told.
    fn merge(&mut self, Dimensions { start, end }: Dimensions) -> Result<(), Fault> {
        let first = self.rows.get(&start.0).and_then(|row| row.cells.get(start.1 as usize));
        let Some(text) = first.filter(|text| !text.is_empty() && start.0 <= end.0).cloned() else {
            return Ok(());
        };
        let is_label = start.1 == end.1 && text.starts_with(char::is_alphabetic);
        let rows: Vec<u32> = self.rows.range(start.0..=end.0).map(|(row, _)| *row).collect();
        for at in rows.into_iter().flat_map(|row| (start.1..=end.1).map(move |column| (row, column))).skip(1)
        {
            match is_label {
                true => self.put(at, text.clone(), None)?,
                false => self.put(at, String::new(), Some(Mark::Merged))?,
            }
        }
        Ok(())
    }
}

fn fault(message: String, help: &str) -> Fault {
    Fault { row: None, message, help: help.to_owned() }
}

fn unreadable<Cause>(_: Cause) -> Fault {
    fault("this is not a readable xlsx workbook".to_owned(), "save it as .xlsx with no password, or as CSV")
}

fn too_large() -> Fault {
    let (size, cells) = (LARGEST_UNPACKED >> 20, text::counted(MOST_CELLS, "cell"));
    let message = format!("the workbook is beyond the limit of {size} MB unpacked, or {cells} in a sheet");
    fault(message, "save the table in a file of its own")
}
