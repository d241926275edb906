use super::*;
use crate::base::Span;
use crate::milp::model::{Domain, Label};

fn text(model: &Model, format: Format) -> String {
    let mut out = Vec::new();
    write(model, format, &["a comment".to_owned()], &[], &mut out).unwrap();
    String::from_utf8(out).unwrap()
}

/// Every kind of bound, a column in no row, a tiny coefficient, a negative zero and an empty row.
fn awkward() -> Model {
    let mut model = Model::default();
    model.maximize = true;
    let (x, r) = (model.series("x", &[], Span::default()), model.series("r", &[], Span::default()));
    let domains = [
        Domain::BINARY,
        Domain::whole(0.0),
        Domain::whole(f64::INFINITY),
        Domain::between(f64::NEG_INFINITY, f64::INFINITY),
        Domain::between(f64::NEG_INFINITY, -1.0),
        Domain::between(-5.0, -2.0),
        Domain::between(2.0, f64::INFINITY),
        Domain::NON_NEGATIVE,
    ];
    let columns: Vec<_> =
        (0..).zip(domains).map(|(index, domain)| model.column(x.at(index), domain)).collect();
    model.columns[columns[0]].cost = 2.5;
    model.row(r.at(0)).terms(columns[..7].iter().copied(), -1.0).at_most(-0.0);
    model.row(r.at(1)).term(columns[3], 4e-7).equals(0.1 + 0.2);
    model.row(r.at(2)).at_least(1.0);
    model
}

#[test]
fn awkward_lp() {
    insta::assert_snapshot!(text(&awkward(), Format::Lp));
}

#[test]
fn awkward_mps() {
    insta::assert_snapshot!(text(&awkward(), Format::Mps));
}

#[test]
fn a_long_model_keeps_its_order_and_its_lines_short() {
    let mut model = Model::default();
    let label = Label::of(&"n".repeat(150));
    let (x, r) =
        (model.series("x", &[&label], Span::default()), model.series("r", &[&label], Span::default()));
    let columns = model.timeline(x, 0..=30_000, Domain::BINARY);
    for time in columns.times() {
        model
            .row(r.at(time))
            .terms(columns.over(time..=time + 2), -1.234_567_890_123_456_7e-100)
            .at_most(1.0 / 3.0);
    }
    let lp = text(&model, Format::Lp);
    assert!(lp.lines().all(|line| line.len() < 256));
    let rows =
        lp.lines().filter(|line| line.starts_with(" r(")).map(|line| line.split([',', ')']).nth(1).unwrap());
    assert!(rows.map(|index| index.parse::<i64>().unwrap()).eq(0..=30_000));
}
