use std::fs;

use lp_parser_rs::lexer::Lexer;

use super::tokens::Tokens;
use super::*;
use crate::language::check;
use crate::lower::{FRAMEWORKS, Level, Options};
use crate::milp::write_model;

/// The model as sorted lines, by no code of the diff.
fn lines(model: &Model) -> Vec<String> {
    let columns = model.columns.values().map(|column| {
        let (name, domain) = (model.name(column.name), column.domain);
        let kind = if domain.integer { " integer" } else { "" };
        format!("{} {name} in {}..{}{kind}", column.cost + 0.0, domain.lower + 0.0, domain.upper + 0.0)
    });
    let rows = model.rows.iter().map(|(id, row)| {
        let mut terms: Vec<_> =
            model.terms(id).map(|(column, value)| (model.name(model.columns[column].name), value)).collect();
        terms.sort_by(|a, b| a.0.cmp(&b.0));
        let sum: String = terms.iter().map(|(name, value)| format!(" {value} {name}")).collect();
        let lazy = if row.lazy { " lazy" } else { "" };
        format!("{}:{sum} {} {}{lazy}", model.name(row.name), row.relation.symbol(), row.rhs + 0.0)
    });
    let mut lines: Vec<String> =
        columns.chain(rows).chain(model.maximize.then(|| "max".to_owned())).collect();
    lines.sort();
    lines
}

fn reading(text: &str, format: Format) -> String {
    read("m", text, format).map_or_else(|error| error.message, |imported| lines(&imported.model).join("; "))
}

fn lp(body: &str) -> String {
    reading(&format!("Minimize\n obj: x\nSubject To\n{body}\nEnd\n"), Format::Lp)
}

fn mps(tail: &str) -> String {
    reading(&format!("NAME t\nROWS\n N obj\n L c\nCOLUMNS\n x obj 1 c 2\n{tail}\nENDATA\n"), Format::Mps)
}

#[test]
fn every_framework_reads_back_from_both_formats() {
    for name in ["semi_batch", "reactor_qbc", "tariff", "three_stages"] {
        let path = format!("{}/models/{name}.plant", env!("CARGO_MANIFEST_DIR"));
        let plant = check::plant(&fs::read_to_string(path).unwrap());
        for framework in
            FRAMEWORKS.iter().filter(|framework| framework.is_linear() && framework.can_take(&plant))
        {
            for (level, lazy) in [(Level::Published, true), (Level::Optimized, false)] {
                let mut lowered =
                    framework.lower(&plant, &Options { level, lazy, ..Options::default() }).unwrap();
                lowered.complete(lazy).unwrap();
                for format in [Format::Lp, Format::Mps] {
                    let mut text = Vec::new();
                    write_model::write(&lowered.model, format, &[], &[], &mut text).unwrap();
                    let text = String::from_utf8(text).unwrap();
                    assert_eq!(recognise(&text), Some(format));
                    let imported = read(name, &text, format).unwrap().model;
                    assert_eq!(
                        lines(&imported),
                        lines(&lowered.model),
                        "{name} {} {format:?}",
                        framework.name
                    );
                    if format == Format::Lp && !lazy {
                        let mut ours = Tokens::new(&text);
                        let ours = std::iter::from_fn(|| ours.next().unwrap()).map(|(_, token)| token);
                        assert!(
                            ours.eq(Lexer::new(&text).map(|token| token.unwrap().1)),
                            "the crate's own lexer"
                        );
                    }
                }
            }
        }
    }
}

#[test]
fn a_name_keeps_its_text_and_gives_its_family_and_index() {
    let text = "Min\n start(A,B,12) + x(007) + y() + flow[a-1,2] + c12 + Rühr\nEnd";
    let model = read("m", text, Format::Lp).unwrap().model;
    let parts = model.columns.values().map(|column| {
        format!(
            "{} {} {:?}",
            model.name(column.name),
            model.series[column.name.series].family(),
            column.name.index()
        )
    });
    let expected = "start(A,B,12) start Some(12); x(007) x None; y() y None; flow[a-1,2] flow None; c12 c None; Rühr Rühr None";
    assert_eq!(parts.collect::<Vec<_>>().join("; "), expected);
}

#[test]
fn lp_is_read_as_solvers_read_it() {
    for (body, expected) in [
        ("c: x-y>=3", "c: 1 x -1 y >= 3"),
        ("c: .5x+ -2e1y -inflow<1", "c: -1 inflow 0.5 x -20 y <= 1"),
        ("end: s1 + S2 + free + min + bin = 1", "end: 1 S2 1 bin 1 free 1 min 1 s1 = 1"),
        ("\\* a * comment\nc: x + x + 2 <= 4e-7 \\ another", "c: 2 x <= -1.9999996"),
        ("c: 9 >= x >= 2", "c: 1 x >= 2; c_rng: 1 x <= 9"),
        ("c: >= 2", "c: >= 2"),
        ("x <= 2", ": 1 x <= 2"),
        ("c: x <= 2\nLazy Constraints\n l: x >= 1", "c: 1 x <= 2; l: 1 x >= 1 lazy"),
        ("c: x <= 2\nLazy Constraints 2\n l: x >= 1", "c: 1 x <= 2; l: 1 x >= 1 lazy"),
        ("c: x + y <= 2\nGenerals\n y\nint\n x", "0 y in 0..inf integer; 1 x in 0..inf integer; c:"),
        ("c: x + int <= 2\nGenerals\n int", "0 int in 0..inf integer"),
        ("Bounds\n x >= 2\n x <= 5", "1 x in 2..5"),
        ("Bounds\n -1e30 <= x <= +infinity", "1 x in -inf..inf"),
        ("Bounds\n x free\nGen\n x\nsemi", "1 x in -inf..inf integer"),
        ("Bounds\n x = 1\nBinaries\n x y", "0 y in 0..1 integer; 1 x in 1..1 integer"),
    ] {
        assert!(lp(body).contains(expected), "{body}: {}", lp(body));
    }
    assert!(reading("Maximize\n x + 100\nEnd", Format::Lp).ends_with("100 constant(objective) in 1..1; max"));
}

#[test]
fn mps_is_read_as_solvers_read_it() {
    for (tail, expected) in [
        ("RHS\n RHS obj -100", "100 constant(objective) in 1..1"),
        ("RHS\n c 7 $ a comment\nRANGES\n R c 3", "c: 2 x >= 4; c_rng: 2 x <= 7"),
        (" M 'MARKER' 'INTORG'\n b:1 c 1\n M 'MARKER' 'INTEND'", "0 b:1 in 0..1 integer"),
        ("BOUNDS\n UP B x -1", "1 x in -inf..-1"),
        ("BOUNDS\n LI x 2\n UP x 1e30", "1 x in 2..inf integer"),
        ("BOUNDS\n UI B x 1", "1 x in 0..1 integer"),
        ("BOUNDS\n UP x x 4", "1 x in 0..4"),
        (" B c 1\nBOUNDS\n BV B x", "0 B in 0..inf; 1 x in 0..1 integer"),
        (" 1 c 1\n 2 c 1\nBOUNDS\n UP 1 2 40", "0 1 in 0..inf; 0 2 in 0..40"),
        ("RHS\n c c 7", "c: 2 x <= 7"),
        (" M 'MARKER' 'INTORG'\n y c 1\nBOUNDS\n UP B y 9", "0 y in 0..9 integer; 1 x in 0..inf;"),
        ("ENDATA\nIMPORTANCES\nx 2", "c: 2 x <= 0"),
        ("OBJSENSE MAX", "max"),
        ("OBJSENSE\n MAX", "max"),
    ] {
        assert!(mps(tail).contains(expected), "{tail}: {}", mps(tail));
    }
}

#[test]
fn the_objective_may_be_named_and_lazy_rows_may_have_a_level() {
    let text = "NAME\nOBJNAME\n obj\nROWS\n N other\n N obj\nLAZYCONS 2\n L c\nCOLUMNS\n x obj 1 other 5\n x c 2\nENDATA";
    assert_eq!(reading(text, Format::Mps), "1 x in 0..inf; c: 2 x <= 0 lazy");
}

#[test]
fn what_solvers_read_differently_is_doubted() {
    let doubts = |text: &str, format| read("m", text, format).unwrap().doubts.len();
    let model = "NAME\nROWS\n N obj\nCOLUMNS\n x obj 1\nENDATA";
    assert_eq!(
        ["Maximize", "Minimize"].map(|sense| doubts(&format!("*SENSE:{sense}\n{model}"), Format::Mps)),
        [1, 0]
    );
    assert_eq!(
        ["Integers", "Generals"]
            .map(|word| doubts(&format!("Min\n x\nst\n c: x >= 1\n{word}\n x\nEnd"), Format::Lp)),
        [1, 0]
    );
}

#[test]
fn what_cannot_be_held_or_has_two_readings_is_refused_with_its_cause() {
    for (reading, cause) in [
        (lp("c: b = 1 -> x <= 2"), "line 4: it has an indicator"),
        (lp("c: [ x ^ 2 ] <= 2"), "line 4: it has a quadratic"),
        (lp("c: x <= 2\nSOS\n s: S1:: x:1"), "line 6: it has special ordered sets"),
        (lp("Semi-Continuous\n x"), "semi-continuous"),
        (lp("General Constraints\n g: x = MAX ( y )"), "general constraints"),
        (lp("c: x >= 2 y\n - z <= 1"), "line 4: a right-hand side is one number"),
        (lp("c: x <= 1,5"), "comma"),
        (lp("c: x + bin <= 1\nGenerals\n bin"), "line 6: `bin` could be a heading"),
        (lp("c: x <= 1\nc: x >= 0"), "two rows are named c"),
        (lp("c: inf x <= 1"), "c has the value inf"),
        (lp("c: x y <= 1"), "line 4: at `y <= 1`"),
        (reading("Minimize\n x\nSubject To\n c: x <= 1", Format::Lp), "cut short"),
        (reading("min: x; c: x >= 1;", Format::Lp), "not the CPLEX LP format"),
        (reading("", Format::Mps), "cut short"),
        (reading("COLUMNS\nENDATA", Format::Mps), "no rows"),
        (reading("ROWS\n L my row\nENDATA", Format::Mps), "line 2: a row takes"),
        (mps("INDICATORS\n IF c x 1"), "indicator"),
        (mps("QUADOBJ\n x x 1"), "quadratic"),
        (mps("SOS\n S1 s\n x 1"), "special ordered sets"),
        (mps("BOUNDS\n SC B x 4"), "semi-continuous"),
        (mps("BOUNDS\n BV B x\n FX B x 1"), "line 9: x has both `BV` and `FX`"),
        (mps("BOUNDS\n UP B x 4\n LO C x 1"), "second vector"),
        (mps("BOUNDS\n UP B y 4"), "not in `COLUMNS`"),
        (mps(" x c 3"), "c has two values for x"),
        (mps(" y c 1\n x c 3"), "line 8: c has two values for x"),
        (mps("ENDATA\nQUADOBJ\n x x 1"), "a model goes on"),
        (mps("OBJNAME c"), "no row of kind `N`"),
        (mps(" $y c 3"), "starts with `$`"),
        (mps(" y c nan"), "NaN"),
        (mps(" y d 1"), "line 7: Reference to undefined row"),
        (mps("RHS c 3"), "start with a space"),
    ] {
        assert!(reading.starts_with("cannot read m") && reading.contains(cause), "{cause}: {reading}");
    }
}
