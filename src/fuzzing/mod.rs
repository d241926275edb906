//! What the targets of `fuzz/` call. No other build has it. Each entry takes any bytes, and panics only on a fault of ours.

#[cfg(test)]
mod tests;

use std::sync::LazyLock;

use crate::api::{CompileOptions, Plant, Solution};
use crate::base::{Code, Diagnostic, FileId, text};
use crate::language::expand::Files;
use crate::language::format::format;
use crate::milp::read_model;
use crate::milp::read_solution;
use crate::milp::write_model::Format;

/// Every path leads to these bytes.
struct OneFile<'a>(&'a [u8]);

impl Files for OneFile<'_> {
    fn read(&mut self, _: &str) -> Result<Vec<u8>, Diagnostic> {
        Ok(self.0.to_vec())
    }
}

/// Checks a plant and draws its first diagnostic. Says whether it is free of errors of syntax.
fn check(text: &str, table: &[u8]) -> bool {
    match Plant::parse_with(&mut OneFile(table), "p.plant", text, &[]) {
        Ok(plant) => {
            drop(plant.cautions().first().map(|first| first.render(&plant.sources, false)));
            true
        }
        Err(mut error) => {
            let codes = error.codes();
            assert!(!codes.is_empty(), "a plant was refused with no error");
            error.diagnostics.truncate(1);
            drop(error.to_string());
            !codes.iter().any(|code| [Code::Syntax, Code::UnknownKeyword].map(Code::slug).contains(code))
        }
    }
}

/// The parser, the checker and the formatter.
pub fn plant(bytes: &[u8]) {
    let text = text::decode(bytes);
    if !check(&text, include_bytes!("../../fuzz/seeds/table/orders.csv")) {
        return;
    }
    match format(&text, FileId::default()) {
        Ok(once) if once == text => {}
        Ok(once) => assert_eq!(format(&once, FileId::default()), Ok(once), "a second formatting differs"),
        Err(problems) => assert!(problems[0].code != Code::Unverified, "formatting would change a token"),
    }
}

/// The reader of CSV files and workbooks, under one of the ways in which a loop uses a cell.
pub fn table(bytes: &[u8]) {
    const PLANT: &str = "table t from \"t\"; starts 2027-01-04 06:00; horizon 9 d; minimize cost; unit U";
    let loops = [
        "for o in t where o.rush or o.amount > 1 { material o.product { price o.price }
            order o.amount o.product due o.due; if o.wash is not blank { delivery 1 o.product at o.wash } }",
        "for c in cells of t { task c.row { duration 1 h; on U } }; changeover on U { matrix t in min }",
        "resource R { price from t in h }",
    ];
    check(&format!("{PLANT}\n{}", loops[bytes.len() % loops.len()]), bytes);
}

/// The readers of solutions and of schedules, and the verifier and reports behind them.
pub fn answer(bytes: &[u8]) {
    static PLANT: LazyLock<Plant> = LazyLock::new(|| sound(Plant::parse("p", ANSWERED, &[])));
    static SMALL: LazyLock<Plant> = LazyLock::new(|| sound(Plant::parse("p", SOLVED, &[])));
    const ANSWERED: &str = include_str!("../../fuzz/seeds/answered.plant");
    const SOLVED: &str = "horizon 4 h; unit K; material Jam { price 3 }; maximize profit
        task Cook { produces Jam; duration 2 h; size 0..50; on K }";
    thread_local! {
        static MODEL: crate::Model<'static> = sound(SMALL.compile(&CompileOptions::default()));
        /// The one that the files of `tests/solutions` answer.
        static SAMPLE: read_model::Imported =
            sound(read_model::read("model", include_str!("../../tests/solutions/models/plant.lp"), Format::Lp));
    }
    let show = |solution: Solution<'_>| drop((solution.to_json(), solution.to_csv(), solution.to_text(80)));
    drop(PLANT.verify("schedule", bytes).map(show));
    if let Ok(listing) = read_solution::parse("solution", bytes) {
        let context = read_solution::Context { file: "solution", format: None, gap: 1e-4 };
        SAMPLE.with(|sample| drop(read_solution::judge(&sample.model, &listing, context)));
        if listing.entries.iter().any(|entry| entry.name.as_ref().is_some_and(|name| name.contains("Cook"))) {
            MODEL.with(|model| drop(model.read_solution("solution", bytes).map(show)));
        }
    }
}

fn sound<T>(fixture: Result<T, impl std::fmt::Debug>) -> T {
    fixture.unwrap_or_else(|error| panic!("a fixture is broken: {error:?}"))
}
