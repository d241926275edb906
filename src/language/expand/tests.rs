//! Each short plant is compared with the long form that it should mean.

use rust_xlsxwriter::{ExcelDateTime, Format, Formula, Workbook};

use super::Files;
use crate::Plant;
use crate::base::{Code, Diagnostic};

const BASE: &str = "horizon 48 h; minimize makespan; unit Line; material A, B
    task MakeA { produces A; duration 1 h; on Line }; task MakeB { produces B; duration 1 h; on Line }\n";
const ORDERS: &str = "for r in t { order r.amount r.product due r.due h }";

struct Memory<'a>(&'a [(&'a str, &'a [u8])]);

impl Files for Memory<'_> {
    fn read(&mut self, path: &str) -> Result<Vec<u8>, Diagnostic> {
        let found = self.0.iter().find(|(name, _)| *name == path).map(|(_, bytes)| bytes.to_vec());
        found.ok_or_else(|| Diagnostic::error(Code::Io, format!("no {path}")))
    }
}

fn load(text: &str, files: &[(&str, &[u8])], settings: &[&str]) -> Result<Plant, String> {
    Plant::parse_with(&mut Memory(files), "p.plant", &format!("{BASE}{text}"), settings)
        .map_err(|e| e.to_string())
}

/// With one table, `t`.
fn with_table(text: &str, table: impl AsRef<[u8]>) -> Result<Plant, String> {
    load(&format!("table t from \"t.csv\"\n{text}"), &[("t.csv", table.as_ref())], &[])
}

#[track_caller]
fn means(short: Result<Plant, String>, long: &str) {
    let [short, long] =
        [short, load(long, &[], &[])].map(|plant| plant.unwrap_or_else(|error| panic!("{error}")));
    assert_eq!(short.checked.facts(), long.checked.facts());
}

#[track_caller]
fn refuses(plant: Result<Plant, String>, words: &[&str]) -> String {
    let Err(error) = plant else { panic!("accepted, and not {words:?}") };
    assert!(words.iter().all(|word| error.contains(word)), "no {words:?} in\n{error}");
    error
}

#[test]
fn the_food_week_from_tables_is_the_long_form() {
    let [tables, long] = ["food_week_tables/week", "food_week_x"]
        .map(|name| Plant::load(format!("{}/models/{name}.plant", env!("CARGO_MANIFEST_DIR")), &[]).unwrap());
    assert_eq!(tables.checked.fingerprint(), long.checked.fingerprint());
}

#[test]
fn a_table_means_the_same_however_it_is_written() {
    for table in [
        "product,amount,due\nA,1.5,2\nB,1200,0.25\nB,1200,0.25",
        "Orders;week 12\n\n Due ;AMOUNT;Product;Note\n2 hours;1,5;A;x\n;;\n15 MIN;1.200,0; B \n0:15;1 200;B",
        ",product,amount,Due (min)\n,A,150%,120\n,B,1.2e3,15\n,B,1200,0.25 h",
    ] {
        means(
            with_table(ORDERS, table),
            "order 1.5 A due 2 h; order 1200 B due 15 min; order 1200 B due 15 min",
        );
    }
}

#[test]
fn declarations_from_rows_add_up_or_count_once() {
    let text = "material Milk { initial 9 }; family F { tasks MakeA }
        for p in t {
          material p.\"made from\", \"Bulk {p.name}\"
          unit p.unit { last_ran MakeA }
          task p.name { consumes p.share p.made_from; duration p.rate h * size; on p.unit; if p.cost is not blank { cost p.cost } }
          family p.family { tasks p.name; consecutive }
          require batches of p.name <= p.share
        }
        group G { for p in t { families p.family } }";
    let long = "material Milk { initial 9 }; material Oats, \"Bulk X\", \"Bulk Y\", \"Bulk Z\"; unit U { last_ran MakeA }
        task X { consumes 2 Milk; duration 1 h; on U; cost 5 }; task Y { consumes Oats; duration 2 h; on U }
        task Z { consumes Oats; duration 3 h; on U }
        family F { tasks MakeA, X, Y; consecutive }; family H { tasks Z; consecutive }; group G { families F, H }
        require batches of X <= 2; require batches of Y <= 1; require batches of Z <= 1";
    let table =
        "name,Made From,unit,share,rate,cost,family\nX,Milk,U,2,1,5,F\nY,Oats,U,1,2,,F\nZ,Oats,U,1,3,-,H";
    means(with_table(text, table), long);
    let conflict = with_table("for r in t { material r.name { price r.price } }", "name,price\nX,1\nX,2");
    refuses(
        conflict,
        &["already a material `X`", "t.csv, row 2, column `name`", "t.csv, row 3, column `name`"],
    );
}

#[test]
fn a_filter_picks_rows() {
    let table = "product,amount,due,rush,week\nA,1,90 min,yes,12\nA,2,2 h,no,12.0\nB,4,,,13";
    for (filter, long) in [
        ("r.rush", "order 1 A"),
        ("not r.rush and r.product = \"A\"", "order 2 A"),
        ("r.week = week", "order 1 A; order 2 A"),
        ("r.due is blank or r.due > 1.5 h", "order 2 A; order 4 B"),
        ("r.amount <= 1 or r.amount >= 4 and r.week != 12", "order 1 A; order 4 B"),
    ] {
        means(
            with_table(
                &format!("let week = 12; for r in t where {filter} {{ order r.amount r.product }}"),
                table,
            ),
            long,
        );
    }
    refuses(with_table("for r in t where r.product { }", table), &["row 2", "neither yes nor no"]);
    refuses(with_table("for r in t where r.due < 2 { }", table), &["cannot be compared"]);
    refuses(with_table("for r in t where r.product = A { }", table), &["write \"A\""]);
    assert!(
        with_table("for r in t where r.week = 14 { }", table).unwrap().warnings()[0]
            .contains("nothing in t.csv")
    );
}

#[test]
fn a_matrix_gives_its_cells() {
    let demand = "for d in cells of t { order d.value d.row due d.column_number * 12 h }";
    for table in ["product,week1,week2\nA,1.5,\nB,-,2", "Demand\n;Week 1;Week 2\nA;1,5;\nB;;2"] {
        means(with_table(demand, table), "order 1.5 A due 12 h; order 2 B due 24 h");
    }
    means(
        with_table(
            "changeover on Line { matrix t in min }",
            ",MakeA,MakeB\nMakeA,,30\nMakeB,Forbidden,1 h\n*,5,",
        ),
        "changeover on Line { MakeA -> MakeB: 30 min; MakeB -> MakeA: forbidden; MakeB -> MakeB: 1 h; * -> MakeA: 5 min }",
    );
    refuses(
        with_table("changeover on Line { matrix t }", ",MakeA\nMakeB,30"),
        &["needs a unit", "row 2, column `MakeA`"],
    );
}

#[test]
fn a_series_gives_a_profile() {
    let long = "resource Power { price 1 from 0 to 8 h; price 3 from 8 h to 48 h }";
    means(with_table("resource Power { price from t in h }", "from,price\n0,1\n8,3"), long);
    means(
        with_table("resource Power { price from t }", "From,To,Price (EUR)\n8:00,2 d,3\n0:00,8:00,1"),
        long,
    );
    means(
        with_table("resource Crew { capacity from t }", "from,capacity\n1 h,2"),
        "resource Crew { capacity 2 from 1 h to 2 d }",
    );
    refuses(
        with_table("resource Power { price from t in h }", "from,price\n8,3\n0,1"),
        &["ends before it starts", "row 3"],
    );
}

#[test]
fn a_cell_may_hold_a_keyword_or_a_parameter() {
    let text = "for r in t { material r.name { initial r.initial; storage r.storage }; let \"rate_{r.name}\" = 2 }; order rate_X A";
    let long = "material X { initial unlimited }; material Y { storage zero_wait }; order 2 A";
    means(with_table(text, "name,initial,storage\nX,unlimited,Unlimited\nY,0,zero_wait"), long);
}

#[test]
fn a_bad_cell_is_named() {
    for (row, complaint) in [
        ("A;1.234;1", "column `amount`: `1.234` could have decimals or thousands"),
        ("A;;1", "column `amount`: the cell is blank"),
        ("A;3-1;1", "column `amount`: `3-1` is not a number"),
        ("#REF!;1;1", "column `product`: `#REF!` is the error of a formula"),
        ("A;1;2 moons", "column `due`: `2 moons` has an unknown unit"),
        ("A;-1;1", "column `amount`: `-1`"),
        ("C;1;1", "column `product`: `C`"),
        ("A;1;49", "column `due`: `49`"),
    ] {
        let place = format!("t.csv, row 3, {complaint}");
        refuses(with_table(ORDERS, format!("product;amount;due\nB;1;1\n{row}")), &[&place, "p.plant:4:"]);
    }
    refuses(
        with_table(ORDERS, "product,amuont,due\nA,1,1"),
        &["no column `amount`", "did you mean `amuont`"],
    );
    refuses(with_table("order r.amount A", "amount\n1"), &["no loop here has a row `r`"]);
    let error = refuses(with_table("for r in t { order r.amount Nothing }", "amount\n1\n2"), &["`Nothing`"]);
    assert_eq!(error.matches("error[").count(), 1, "{error}");
}

fn workbook() -> Vec<u8> {
    let mut book = Workbook::new();
    for (name, amount) in [("Week 12", "1.234"), ("Broken", "#DIV/0!")] {
        let sheet = book.add_worksheet().set_name(name).unwrap();
        sheet.merge_range(0, 1, 0, 3, "Orders of the week", &Format::new()).unwrap();
        sheet.write_row(2, 1, ["Product", "Amount", "Due"]).unwrap();
        sheet.merge_range(3, 1, 4, 1, "A", &Format::new()).unwrap();
        sheet.write_formula(3, 2, Formula::new("=Z1/Z2").set_result(amount)).unwrap();
        let time = ExcelDateTime::from_hms(1, 20, 0).unwrap();
        sheet.write_with_format(3, 3, &time, &Format::new().set_num_format("hh:mm")).unwrap();
        sheet.write(4, 2, 0.1 + 0.2).unwrap();
        sheet.write_with_format(4, 3, 1.5, &Format::new().set_num_format("[h]:mm")).unwrap();
        sheet.write_row(5, 1, ["B", "2,5", "15 min"]).unwrap();
    }
    let merged = book.add_worksheet().set_name("Merged").unwrap();
    merged.write_row(0, 0, ["product", "amount", "due"]).unwrap().write(1, 0, "A").unwrap();
    merged.merge_range(1, 1, 1, 2, "5", &Format::new()).unwrap();
    book.save_to_buffer().unwrap()
}

#[test]
fn a_workbook_is_read_as_it_is_shown() {
    let book = workbook();
    let files =
        [("w.xlsx", &book[..]), ("next.csv", b"product,amount,due\nB,7,1"), ("cut.xlsx", &book[..200])];
    let week = |settings: &[&str]| {
        load(&format!("table t from \"w.xlsx\" sheet \"week 12\"; {ORDERS}"), &files, settings)
    };
    means(week(&[]), "order 1.234 A due 80 min; order 0.3 A due 36 h; order 2.5 B due 15 min");
    means(week(&["t=next.csv"]), "order 7 B due 1 h");
    refuses(
        week(&["t.sheet=Broken"]),
        &["w.xlsx, sheet `Broken`, row 4, column `Amount`: `#DIV/0!` is the error"],
    );
    refuses(week(&["t.sheet=Merged"]), &["row 2, column `due`: the cell is merged"]);
    refuses(week(&["t.sheet=Week 13"]), &["no such sheet", "`sheet \"Week 12\"`"]);
    refuses(week(&["t=cut.xlsx"]), &["not a readable xlsx workbook"]);
    refuses(with_table(ORDERS, &book), &["the workbook has 3 sheets"]);
}

#[test]
fn an_include_counts_once_and_cannot_be_circular() {
    let files: [(&str, &[u8]); 5] = [
        ("sub/a.plant", b"include \"b.plant\"; table t from \"t.csv\""),
        ("sub/b.plant", b"order 1 A"),
        ("sub/t.csv", b"amount\n2"),
        ("c.plant", b"include \"p.plant\""),
        ("bad.plant", b"\norder 1 C"),
    ];
    let twice = "include \"sub/a.plant\"; include \"sub\\b.plant\"; for r in t { order r.amount B }";
    means(load(twice, &files, &[]), "order 1 A; order 2 B");
    refuses(load("include \"c.plant\"", &files, &[]), &["p.plant includes itself through c.plant"]);
    refuses(load("include \"bad.plant\"", &files, &[]), &["bad.plant:2:9"]);
    refuses(load("if 1 { include \"c.plant\" }", &files, &[]), &["cannot stand inside"]);
}

#[test]
fn loops_beyond_the_limits_are_refused() {
    let table = format!("n\n{}", "1\n".repeat(3000));
    let wide = format!("for r in t {{ order {} A }}", ["r.n"; 1000].join(" + "));
    refuses(with_table(&wide, table), &["more than 2,000,000 lines, names and values"]);
    let mut book = Workbook::new();
    let sheet = book.add_worksheet();
    for row in 0..400 {
        sheet.write(row, 16_000, 1).unwrap();
    }
    refuses(with_table("", book.save_to_buffer().unwrap()), &["beyond the limit"]);
}

#[test]
fn cells_and_headings_give_units_of_amount() {
    let text = "for r in t where r.stock > 900 kg {
        material r.name { initial r.stock kg; price r.price; storage r.tank t }
        task r.name { produces r.name; size r.least..r.most t; duration size / r.rate; on Line } }";
    let table =
        "name,Stock (t),Price (EUR/t),tank,least,most,Rate (kg/h)\nX,2,50,4000 KG,1,3,500\nY,0.5,1,1,1,1,1";
    let long = "material X { initial 2000 kg; price 0.05 per kg; storage 4000 kg }
        task X { produces X; size 1000..3000 kg; duration 0.002 h * size / 1 kg; on Line }";
    means(with_table(text, table), long);
}

#[test]
fn a_filter_can_look_in_another_table() {
    let files: [(&str, &[u8]); 2] =
        [("t.csv", b"product,amount\nA,1\nB,2\nC,4"), ("made.csv", b"Name\nA\nB\nB")];
    let orders = |filter: &str| {
        let tables = "table t from \"t.csv\"; table made from \"made.csv\"";
        load(&format!("{tables}; for r in t where {filter} {{ order r.amount A }}"), &files, &[])
    };
    means(orders("r.product in made.name"), "order 3 A");
    means(orders("r.product not in made.name"), "order 4 A");
    refuses(orders("r.product in made.title"), &["made.csv, row 1: there is no column `title`"]);
}

#[test]
fn slips_with_tables_are_explained() {
    assert!(
        with_table(ORDERS, "product,amount,due").unwrap().warnings()[0].contains("nothing below its header")
    );
    refuses(load("table t from t.csv", &[], &[]), &["write \"t.csv\""]);
    let heading = with_table("changeover on Line { matrix t in h }", ",makeb\nMakeA,1\nMakeB,2");
    assert_eq!(
        refuses(heading, &["row 1, column `makeb`", "did you mean `MakeB`"]).matches("error[").count(),
        1
    );
}

#[test]
fn dates_come_from_text_and_from_workbooks() {
    let text = "starts 2027-01-04 06:00; let last = 2027-01-06
        for r in t where r.due >= 2027-01-04 12:00 and r.due < last { order 1 A due r.due }";
    let days = [(4, 8), (5, 0), (5, 14), (6, 0)];
    let mut book = Workbook::new();
    let sheet = book.add_worksheet().write(0, 0, "Due").unwrap();
    for (row, (day, hour)) in (1..).zip(days) {
        let date = ExcelDateTime::from_ymd(2027, 1, day).unwrap().and_hms(hour, 0, 0).unwrap();
        sheet.write_with_format(row, 0, &date, &Format::new().set_num_format("dd.mm.yyyy hh:mm")).unwrap();
    }
    let csv: String = days.iter().map(|(day, hour)| format!("\n2027-01-0{day}T{hour:02}:00")).collect();
    for table in [book.save_to_buffer().unwrap(), format!("due{csv}").into_bytes()] {
        means(with_table(text, table), "starts 2027-01-04 06:00; order 1 A due 18 h; order 1 A due 32 h");
    }
    let unclear = with_table("starts 2027-01-04; for r in t { order 1 A due r.due }", "due\n01/05/2027");
    refuses(unclear, &["row 2, column `due`: `01/05/2027` could have its day or its month first"]);
}

#[test]
fn dates_are_read_as_people_spell_them() {
    let text = "starts 2027-01-04; for r in t where r.due < \"2027-01-06\" { order 1 A due r.due }";
    let long = "starts 2027-01-04; order 1 A due 38 h";
    for table in [
        "05.01.2027 14:00",
        "2027/01/05 2:00 PM",
        "5 Jan 2027 14:00",
        "5/1/2027 14:00\n16/1/2027",
        "1/5/2027 2 pm\n1/16/2027",
    ] {
        means(with_table(text, format!("due\n{table}")), long);
    }
    means(with_table(&format!("dates month/day/year; {text}"), "due\n1/5/2027 14:00"), long);
    refuses(with_table(text, "due\n1/5/2027"), &["`dates day/month/year`"]);
    let against = with_table(
        "dates day/month/year; starts 2027-01-04; for r in t { order 1 A due r.due }",
        "due\n1/16/2027",
    );
    refuses(against, &["`1/16/2027` is not a date that can be read"]);
    means(with_table("for r in t { material r.lot }", "lot\n05.01.2027"), "material \"05.01.2027\"");
}

#[test]
fn a_row_of_units_counts_and_a_total_does_not() {
    let long = "order 5 A due 90 min; order 7 B due 120 min";
    means(with_table(ORDERS, "product,amount,due\n,,(min)\nA,5,90\nB,7,120\nTotal,12,"), long);
    means(with_table(ORDERS, "product,amount,due（min）\nA,５,９０\nB,７．０,１２０"), long);
    // It is no sum of the others, so it is a product.
    means(
        with_table(&format!("material Total; {ORDERS}"), "product,amount,due\nA,5,1\nTotal,0,2"),
        "material Total; order 5 A due 1 h; order 0 Total due 2 h",
    );
}

/// With a sheet of notes before it.
fn orders_in_a_workbook(fill: impl FnOnce(&mut rust_xlsxwriter::Worksheet)) -> Vec<u8> {
    let mut book = Workbook::new();
    book.add_worksheet()
        .set_name("Read me")
        .unwrap()
        .write_column(0, 0, ["Fill in:", "product", "amount"])
        .unwrap();
    let sheet = book.add_worksheet().write_row(0, 0, ["product", "amount", "due"]).unwrap();
    sheet
        .write_column(1, 0, ["A", "B"])
        .unwrap()
        .write_column(1, 1, [5, 7])
        .unwrap()
        .write_column(1, 2, [1, 2])
        .unwrap();
    fill(sheet);
    book.save_to_buffer().unwrap()
}

#[test]
fn a_workbook_is_not_misread() {
    let with = |text: &str, fill: &dyn Fn(&mut rust_xlsxwriter::Worksheet)| {
        with_table(text, orders_in_a_workbook(fill))
    };
    let shown = |value: f64, row, format: &'static str| {
        move |sheet: &mut rust_xlsxwriter::Worksheet| {
            sheet.write_with_format(row, 2, value, &Format::new().set_num_format(format)).unwrap();
        }
    };
    let uncalculated = with(ORDERS, &|sheet| _ = sheet.write_formula(1, 1, "=2*3").unwrap());
    refuses(uncalculated, &["row 2, column `amount`: the cell has a formula but no result"]);
    means(with(ORDERS, &shown(30.0, 2, "0 \"min\"")), "order 5 A due 1 h; order 7 B due 30 min");
    let times_a_unit = "for r in t { order r.amount r.product due r.due * 1 min }";
    means(with(times_a_unit, &shown(30.0, 2, "0 \"min\"")), "order 5 A due 1 min; order 7 B due 30 min");
    // 1.7 ms short of midnight
    let late =
        with(&format!("starts 2027-01-04; {ORDERS}"), &shown(46_391.999_999_98, 2, "yyyy-mm-dd hh:mm"));
    means(late, "starts 2027-01-04; order 5 A due 1 h; order 7 B due 24 h");
    let merged = with(&format!("material \"7UP\"; {ORDERS}"), &|sheet| {
        _ = sheet.merge_range(1, 0, 2, 0, "7UP", &Format::new()).unwrap()
    });
    means(merged, "material \"7UP\"; order 5 \"7UP\" due 1 h; order 7 \"7UP\" due 2 h");
}

#[test]
fn a_pin_tells_a_stage_from_a_cell() {
    let job = "job J { stage Wet { on Line; duration 1 h }; stage Dry { on Line; duration 1 h } }";
    let pins = "pin J.1 on Line at 0; for r in t { pin J.Dry on Line at r.at h; pin r.task on Line at r.at h + 1 h }";
    let long = "pin \"J\".Wet on Line at 0; pin \"J\".Dry on Line at 5 h; pin MakeA on Line at 6 h";
    means(with_table(&format!("{job}; {pins}"), "task,at\nMakeA,5"), &format!("{job}; {long}"));
}
