//! One sheet of an xlsx workbook, as the text that its cells would have in a delimited table.

use std::collections::{BTreeMap, BTreeSet};
use std::io::{self, Cursor, Read};

use calamine::{DataRef, Dimensions, ExcelDateTime, Reader, SheetType, SheetVisible, Xlsx};

use super::date::{self, Date};
use super::sheet::{Fault, Grid, Mark, Row, tidy};
use super::{margins, number, numeral, text};

const LARGEST_UNPACKED: u64 = 256 << 20;
/// The blank cells to the left of others count too.
const MOST_CELLS: usize = 5_000_000;

type Workbook<'a> = Xlsx<Cursor<&'a [u8]>>;

/// Whether a file is a workbook of any kind, whatever it is called.
pub fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xD0\xCF\x11\xE0")
}

/// Without a name, the only sheet that is not hidden and has the table.
pub fn read(bytes: &[u8], sheet: Option<&str>, wanted: &[&[&str]]) -> Result<Grid, Fault> {
    check_size(bytes)?;
    let (mut workbook, is_stale) =
        (Xlsx::new(Cursor::new(bytes)).map_err(unreadable)?, asks_to_be_calculated(bytes));
    let several = match choose(&workbook, sheet) {
        Ok(chosen) => return read_sheet(&mut workbook, &chosen, is_stale, wanted),
        Err(several) if sheet.is_none() => several,
        Err(missing) => return Err(missing),
    };
    // Notes may name a heading, but not two in a row. A table that lacks some is still a table, and leaves the choice open.
    let is_table = |grid: &Grid| match wanted {
        [] => grid.header.width() > 1 && !grid.rows.is_empty(),
        _ => {
            wanted
                .iter()
                .flat_map(|names| names.first())
                .filter(|name| !matches!(grid.column(name), Ok(None)))
                .count()
                >= wanted.len().min(2)
        }
    };
    let sheets = visible(&workbook).into_iter();
    let mut tables =
        sheets.filter_map(|sheet| read_sheet(&mut workbook, &sheet, is_stale, wanted).ok()).filter(is_table);
    tables.next().filter(|_| tables.next().is_none()).ok_or(several)
}

/// A program that cannot calculate says so thus, and stores 0 as the result of each formula.
fn asks_to_be_calculated(bytes: &[u8]) -> bool {
    let asks = || {
        let (mut archive, mut xml) = (zip::ZipArchive::new(Cursor::new(bytes)).ok()?, String::new());
        archive.by_name("xl/workbook.xml").ok()?.read_to_string(&mut xml).ok()?;
        let document = roxmltree::Document::parse(xml.trim_start_matches('\u{feff}')).ok()?;
        let flag = document
            .descendants()
            .find(|node| node.tag_name().name() == "calcPr")?
            .attribute("fullCalcOnLoad")?;
        Some(["1", "true"].contains(&flag))
    };
    asks().unwrap_or(false)
}

fn read_sheet(
    workbook: &mut Workbook<'_>,
    sheet: &str,
    is_stale: bool,
    wanted: &[&[&str]],
) -> Result<Grid, Fault> {
    let mut cells = Cells::default();
    let mut reader = workbook.worksheet_cells_reader(sheet).map_err(unreadable)?;
    while let Some(cell) = reader.next_cell_with_formula_metadata().map_err(unreadable)? {
        let is_zero = match &cell.value {
            DataRef::DateTime(moment) => moment.as_f64() == 0.0,
            value => [DataRef::Int(0), DataRef::Float(0.0)].contains(value),
        };
        let (text, mark) = match cell.value {
            value if cell.formula.is_some() && (value == DataRef::Empty || (is_stale && is_zero)) => {
                ("=".to_owned(), Some(Mark::Uncalculated))
            }
            value => shown(value),
        };
        if !text.is_empty() {
            cells.put(cell.pos, text, mark)?;
        }
    }
    drop(reader);
    let mut reader = workbook.worksheet_cells_reader(sheet).map_err(unreadable)?;
    let units = Vec::from_iter(
        reader.styles().iter().map(|style| shown_unit(&style.number_format.as_ref()?.format_code)),
    );
    if units.iter().any(Option::is_some) {
        while let Some((row, column, style)) = reader.next_style_id().map_err(unreadable)? {
            let number = cells
                .rows
                .get_mut(&row)
                .filter(|row| row.marks.get(&(column as usize)) == Some(&Mark::Number));
            number
                .zip(units[style].clone())
                .into_iter()
                .for_each(|(row, unit)| drop(row.shown_units.insert(column as usize, unit)));
        }
        cells.write_out_mixed_units();
    }
    drop(reader);
    for merged in workbook.merge_cells_by_sheet_name(sheet).map_err(unreadable)? {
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

/// The `min` of `0.0 "min"`. A comma after the digits shows thousands, and the unit is then not that of the value.
fn shown_unit(format: &str) -> Option<String> {
    let positive = format.split(';').next()?;
    let (digits, words) = positive.split_at(positive.find(['"', '\\'])?);
    let unit = words.replace(['"', '\\'], "").trim().to_owned();
    let digits = digits.trim_end();
    ((digits.ends_with(['0', '#', '?']) || digits.ends_with("General")) && margins::is_unit(&unit))
        .then_some(unit)
}

fn visible(workbook: &Workbook<'_>) -> Vec<String> {
    let sheets = workbook.sheets_metadata().iter();
    let visible =
        sheets.filter(|sheet| sheet.typ == SheetType::WorkSheet && sheet.visible == SheetVisible::Visible);
    visible.map(|sheet| sheet.name.clone()).collect()
}

fn choose(workbook: &Workbook<'_>, wanted: Option<&str>) -> Result<String, Fault> {
    let sheets = workbook.sheets_metadata().iter().filter(|sheet| sheet.typ == SheetType::WorkSheet);
    let names = visible(workbook);
    let help = format!("choose {}", text::list(names.iter().map(|name| format!("`sheet \"{name}\"`")), "or"));
    match (wanted, &names[..]) {
        (None, [only]) => Ok(only.clone()),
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
    // A sum of times can fall a moment short of the second that a spreadsheet shows.
    let (year, month, day, hour, minute, second, milli) = moment.to_ymd_hms_milli();
    let cut = format!("{year:04}-{month:02}-{day:02} {hour:02}:{minute:02}:{second:02}");
    let rounded = Date::parse(&cut).and_then(|date| date.plus_hours(f64::from(milli) / 3.6e6));
    rounded.map_or(cut, |date| date.iso().replace("T00:00:00", "").replace('T', " "))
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

    /// Where a column shows several units, its numbers mean nothing without them.
    fn write_out_mixed_units(&mut self) {
        let mut shown: BTreeMap<usize, BTreeSet<String>> = BTreeMap::new();
        for (column, unit) in self.rows.values().flat_map(|row| &row.shown_units) {
            shown.entry(*column).or_default().insert(unit.clone());
        }
        for row in self.rows.values_mut() {
            let mixed = row.shown_units.iter().filter(|(column, _)| shown[column].len() > 1);
            mixed.for_each(|(column, unit)| row.cells[*column] += &format!(" {unit}"));
        }
    }

    /// A label beside several rows belongs to each. Whether a number does, or is their total, cannot be told.
    fn merge(&mut self, Dimensions { start, end }: Dimensions) -> Result<(), Fault> {
        let first = self.rows.get(&start.0).and_then(|row| row.cells.get(start.1 as usize));
        let Some(text) = first.filter(|text| !text.is_empty() && start.0 <= end.0).cloned() else {
            return Ok(());
        };
        let (figure, unit) = numeral::split_unit(&text);
        let is_value = (!figure.is_empty() && margins::is_unit(unit)) || date::is_mentioned(&text);
        let is_label = start.1 == end.1 && text.contains(char::is_alphabetic) && !is_value;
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
