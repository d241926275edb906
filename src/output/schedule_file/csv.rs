//! The CSV schedule: one table, in order of time.

use std::borrow::Cow;

use super::draft::Draft;
use super::entry::{Entry, Field, Kind};
use super::{changeovers, fractions, matches, problem, task_and_stage};
use crate::base::Diagnostic;
use crate::base::number::{denoise, exact};
use crate::base::numeral::{DecimalMark, seconds_in};
use crate::base::sheet::{self, Column, Row, Sheet};
use crate::base::spelled_date::DateOrder;
use crate::plant::{MaterialId, Plant, Vessel};
use crate::verify::Replay;

const COLUMNS: [Field; 8] =
    [Field::Kind, Field::Task, Field::Stage, Field::Lot, Field::Unit, Field::Start, Field::End, Field::Size];
const TRANSFER_COLUMNS: [Field; 3] = [Field::Material, Field::From, Field::To];

pub fn write(plant: &Plant, replay: Option<&Replay>) -> String {
    let mut columns = COLUMNS.to_vec();
    let chooses = plant.recipes().any(|(_, recipe)| recipe.chosen_flows().next().is_some());
    columns.extend(chooses.then_some(Field::Fractions));
    if replay.is_some_and(|replay| !replay.schedule.transfers.is_empty()) {
        columns.extend(TRANSFER_COLUMNS);
    }
    if !plant.soft_orders.is_empty() {
        let more: Vec<Field> =
            [Field::Material, Field::Due].into_iter().filter(|f| !columns.contains(f)).collect();
        columns.extend(more);
    }
    columns.extend(plant.heat.iter().flat_map(|_| Field::OF_HEAT));
    columns.extend(plant.starts.iter().flat_map(|_| [Field::StartDate, Field::EndDate]));
    // A schedule has amounts of a material only in its transfers and dispatches.
    let routed = plant.materials.ids().filter(|id| plant.materials[*id].routed);
    let listed = routed.chain(plant.soft_orders.iter().map(|order| order.material));
    table(plant, listed, &columns, replay.map_or(Vec::new(), |replay| lines(plant, replay)))
}

/// The heading of the sizes names the units of the `listed` materials too.
pub(super) fn table(
    plant: &Plant,
    listed: impl Iterator<Item = MaterialId>,
    columns: &[Field],
    lines: Vec<Record>,
) -> String {
    let units = plant.amounts.in_words_for(listed);
    let heading = |field: &Field| match units.as_ref().filter(|_| *field == Field::Size) {
        Some(units) => format!("{} ({units})", field.headings()[0]),
        None if *field == Field::Heat => "heat (MJ)".to_owned(),
        None => field.headings()[0].to_owned(),
    };
    let cells = |line: Record| columns.iter().map(|field| line.cells[*field as usize].clone()).collect();
    let lines = lines.into_iter().map(cells);
    sheet::write([columns.iter().map(heading).collect()].into_iter().chain(lines))
}

#[derive(Default)]
pub(super) struct Record {
    start: f64,
    cells: [String; Field::ALL.len()],
}

impl Record {
    fn new(kind: Kind, start: f64) -> Self {
        Self { start, cells: Default::default() }.text(Field::Kind, kind.word()).number(Field::Start, start)
    }

    pub fn text(mut self, field: Field, text: &str) -> Self {
        self.cells[field as usize] = sheet::guard(text);
        self
    }

    pub fn number(mut self, field: Field, value: impl Into<Option<f64>>) -> Self {
        self.cells[field as usize] = value.into().map_or(String::new(), |value| exact(denoise(value)));
        self
    }
}

fn lines(plant: &Plant, replay: &Replay) -> Vec<Record> {
    let date = |time: f64| plant.date(time).map_or(String::new(), |date| date.to_string());
    let booking = |kind, task: &str, unit, start, end: f64| {
        Record::new(kind, start)
            .text(Field::EndDate, &date(end))
            .text(Field::Task, task)
            .text(Field::Unit, &plant.units[unit].name)
            .number(Field::End, end)
    };
    let mut lines = Vec::new();
    for batch in &replay.schedule.batches {
        let (task, stage) = task_and_stage(plant, batch.task);
        let (kind, size) =
            if plant.is_hold(batch.task) { (Kind::Hold, None) } else { (Kind::Batch, Some(batch.size)) };
        let chosen = fractions::of(plant, batch)
            .into_iter()
            .map(|(name, share)| format!("{name}={}", exact(denoise(share))));
        let line = booking(kind, task, batch.unit, batch.start, batch.end)
            .number(Field::Size, size)
            .text(Field::Fractions, &Vec::from_iter(chosen).join("; "));
        lines.push(
            line.text(Field::Stage, stage.unwrap_or_default()).number(Field::Lot, batch.lot.map(f64::from)),
        );
    }
    for downtime in &replay.schedule.maintenance {
        let maintenance = &plant.maintenance[downtime.maintenance];
        for &unit in &maintenance.units {
            lines.push(booking(Kind::Maintenance, &maintenance.name, unit, downtime.start, downtime.end));
        }
    }
    for (slot, purpose) in changeovers(replay) {
        let change = purpose
            .map(|(from, to, _)| format!("{} -> {}", plant.product_name(from), plant.product_name(to)));
        lines.push(booking(Kind::Changeover, &change.unwrap_or_default(), slot.unit, slot.start, slot.end));
    }
    for transfer in &replay.schedule.transfers {
        let name = |vessel: Option<Vessel>| vessel.map_or("", |vessel| plant.vessel_name(vessel));
        let line = Record::new(Kind::Transfer, transfer.time).number(Field::Size, transfer.amount);
        let line = line
            .number(Field::End, transfer.end)
            .text(Field::EndDate, &transfer.end.map(date).unwrap_or_default());
        let line = line.text(Field::Material, &plant.materials[transfer.material].name);
        lines.push(line.text(Field::From, name(transfer.from)).text(Field::To, name(transfer.to)));
    }
    for part in &replay.schedule.dispatches {
        let line = Record::new(Kind::Dispatch, part.time)
            .number(Field::Size, part.amount)
            .number(Field::Due, part.due);
        let line = line.number(Field::Lot, (part.number > 1).then_some(part.number.into()));
        lines.push(line.text(Field::Material, &plant.materials[part.material].name));
    }
    for (number, one) in (1..).zip(&replay.schedule.matches) {
        lines.extend([one.hot, one.cold].map(|side| {
            let (task, stage) = task_and_stage(plant, side.task);
            booking(Kind::Heat, task, side.unit, one.start, one.end)
                .text(Field::Stage, stage.unwrap_or_default())
                .number(Field::Match, f64::from(number))
                .text(Field::Stream, matches::stream_name(plant, side))
                .number(Field::TemperatureStage, f64::from(side.stage))
                .number(Field::BatchStart, side.batch_start)
                .number(Field::Heat, one.heat)
        }));
    }
    lines.sort_by(|a, b| a.start.total_cmp(&b.start));
    lines
        .into_iter()
        .map(|line| (date(line.start), line))
        .map(|(date, line)| line.text(Field::StartDate, &date))
        .collect()
}

pub fn read(plant: &Plant, file: &str, bytes: &[u8], draft: &mut Draft) -> Result<(), Diagnostic> {
    let sheet = open(plant, file, bytes)?;
    for field in [Field::Task, Field::Unit, Field::Start] {
        let dated = field == Field::Start && sheet.columns[Field::StartDate as usize].is_some();
        if sheet.columns[field as usize].is_none() && !dated {
            let message = format!("the table has no `{}` column", field.headings()[0]);
            return Err(problem(file, message).help("a schedule needs the columns task, unit and start"));
        }
    }
    for column in
        [Field::Start, Field::End].iter().filter_map(|field| sheet.columns[*field as usize].as_ref())
    {
        if let Some(unit) = column.unit.as_ref().filter(|unit| seconds_in(unit).is_none()) {
            let place = format!("{file}, column `{}`", column.heading);
            return Err(
                problem(&place, format!("`{unit}` is no unit of time")).help("write s, min, h, d or w")
            );
        }
    }
    for row in &sheet.rows {
        draft.add(None, &Cells { file, sheet: &sheet, row });
    }
    Ok(())
}

pub(super) fn open(plant: &Plant, file: &str, bytes: &[u8]) -> Result<Sheet, Diagnostic> {
    let headings = Field::ALL.map(|field| if field.suits(plant) { field.headings() } else { &[] });
    Sheet::read(bytes, &headings).map_err(|fault| {
        let place = fault.row.map_or(file.to_owned(), |row| format!("{file}, row {row}"));
        problem(&place, fault.message).help(fault.help)
    })
}

pub(super) struct Cells<'a> {
    pub file: &'a str,
    pub sheet: &'a Sheet,
    pub row: &'a Row,
}

impl Cells<'_> {
    fn column(&self, field: Field) -> Option<&Column> {
        self.sheet.columns[field as usize].as_ref()
    }
}

impl Entry for Cells<'_> {
    fn text(&self, field: Field) -> Option<Cow<'_, str>> {
        let cell = self.row.cell(self.column(field)?)?;
        let is_figure = matches!(
            field,
            Field::Start
                | Field::End
                | Field::StartDate
                | Field::EndDate
                | Field::Due
                | Field::Size
                | Field::Lot
                | Field::BatchStart
                | Field::Heat
        );
        Some(if is_figure { crate::base::text::narrow(cell) } else { cell.into() })
    }

    fn place(&self, field: Field) -> String {
        let heading = self.column(field).map_or(field.headings()[0], |column| &column.heading);
        format!("{}, row {}, column `{heading}`", self.file, self.row.number)
    }

    fn amount_unit(&self) -> Option<&str> {
        self.column(Field::Size)?.unit.as_deref()
    }

    fn decimal_mark(&self) -> DecimalMark {
        self.sheet.decimal
    }

    fn date_order(&self, field: Field) -> Option<DateOrder> {
        self.sheet.date_orders[field as usize]
    }

    fn stated_unit(&self, field: Field) -> Option<&str> {
        self.column(field)?.unit.as_deref()
    }
}
