use crate::Plant;

fn load(text: &str) -> Result<Plant, String> {
    let objective = if text.contains("imize") { "" } else { "maximize profit" };
    Plant::parse("p.plant", &format!("horizon 48 h; unit U; {objective}\n{text}"), &[])
        .map_err(|e| e.to_string())
}

/// The numbers are those of a plant with no units. Returns the units that it is reported in.
#[track_caller]
fn converts(text: &str, plain: &str) -> String {
    let [mut plant, plain] = [text, plain].map(|text| load(text).unwrap_or_else(|error| panic!("{error}")));
    let codes = |plant: &Plant| Vec::from_iter(plant.findings().iter().map(|found| found.code));
    assert_eq!(codes(&plant), codes(&plain));
    let units = std::mem::take(&mut plant.checked.amounts).in_words();
    assert_eq!(plant.checked.facts(), plain.checked.facts());
    units.unwrap_or_default()
}

#[test]
fn every_amount_is_converted() {
    let units = converts(
        "material A { initial 1 kg + 0.5 t; storage 2t or in_unit; minimum 300 g; price 200 per t; holding_cost 48 per t per d }
         material B { price 3/kg }; material C; resource R
         tank T { holds C; capacity 2 m3; initial 500 mL }
         task X { size 0.5..2 t; consumes A, 2 L/t C after 1 h; produces 900 kg/t B; on U
                  duration 1 h + size / 500 kg/h + 1 h/t * size; cost 3 + 12 per t * size; uses R size / 1 t }
         delivery 2 * 3 tonnes A at 1 h; order 1 t + 5 kg B due 3 h; require stock of A <= 1 t * batches of X",
        "material A { initial 501; storage 2000 or in_unit; minimum 0.3; price 0.2; holding_cost 0.002 per h }
         material B { price 3 }; material C; resource R
         tank T { holds C; capacity 2000; initial 0.5 }
         task X { size 500..2000; consumes A, 0.002 C after 1 h; produces 0.9 B; on U
                  duration 1 h + 0.003 h * size; cost 3 + 0.012 * size; uses R 0.001 * size }
         delivery 6000 A at 1 h; order 1005 B due 3 h; require stock of A <= 1000 * batches of X",
    );
    assert_eq!(units, "kg or L");
}

#[test]
fn the_unit_of_reports_is_the_declared_or_the_only_one() {
    assert_eq!(converts("material A { initial 2 t }", "material A { initial 2 }"), "t");
    let declared = "amounts in t; material A { price 5; initial 2 }; material B { initial 500 kg }";
    assert_eq!(converts(declared, "material A { price 5; initial 2 }; material B { initial 0.5 }"), "t");
    let warnings = load("amounts in t; material A { initial 500 kg; price 5 }").unwrap().warnings();
    assert!(warnings.concat().contains("counts in t, though an amount of A is elsewhere in kg"));
}

#[test]
fn counted_things_stay_plain() {
    let plant = "material Jam, Jars; order 40 Jars; task Fill { on U; duration 1 h; ";
    for (task, plain) in [
        (
            "size 0..9 kg; consumes Jam; produces 2 per kg Jars }",
            "size 0..9; consumes Jam; produces 2 Jars }",
        ),
        ("size 0..9; consumes 0.5 kg Jam; produces Jars }", "size 0..9; consumes 0.5 Jam; produces Jars }"),
        ("consumes 20 kg Jam; produces 40 Jars }", "consumes 20 Jam; produces 40 Jars }"),
    ] {
        assert_eq!(converts(&format!("{plant}{task}"), &format!("{plant}{plain}")), "kg");
    }
}

#[test]
fn a_name_that_looks_like_a_unit_is_still_a_name() {
    let text = "let g = 2 h; let kg = 4; material t { holding_cost 1 per g }; material L
        tank T { holds L, t; capacity 8/kg; initial 1 L }; order 1 t due 3 h; delivery 2 t at 1 h; order 3 t
        task X { consumes 0.5 t after 1 h, 2 L; duration 8 h/kg; on U }";
    let plant = load(text).unwrap().checked;
    assert_eq!((plant.amounts.in_words(), plant.orders.len()), (None, 2));
}

#[test]
fn dilution_counts_in_the_unit_of_volume() {
    let plant = |size: &str| {
        format!(
            "task A, B {{ size {size}; duration 1 h; on U }}; changeover on U {{ A -> B: 1 h or dilute 0.5 L to 2 mL/L }}"
        )
    };
    let rule = load(&plant("0.1..1 m3"))
        .unwrap()
        .checked
        .units
        .values()
        .flat_map(|unit| unit.changeovers.values())
        .next()
        .copied();
    assert_eq!(rule.unwrap().waiver, Some(crate::plant::Waiver::Volume(0.25)));
    assert!(load(&plant("0.1..1 t")).is_err_and(|error| error.contains("both a mass and a volume")));
}

#[test]
fn what_could_be_wrong_by_a_thousand_is_refused() {
    let task = |lines: &str| format!("material A, B; task X {{ on U; {lines} }}");
    let sized = |lines: &str| task(&format!("size 0..2 t; produces A; {lines}"));
    let and = |lines: &str| sized("duration 1 h") + "\n" + lines;
    for (text, words) in [
        (
            "material A { initial 1 t; price 10 }".to_owned(),
            "an amount of A is a mass, but this number has no unit",
        ),
        ("amounts in L; material A { initial 1 t; minimum 10 }".to_owned(), "has no unit"),
        ("material A { initial 1 t; storage 5 m3 }".to_owned(), "both a mass and a volume"),
        ("material A { initial 1 t + 5 }".to_owned(), "adds a mass and a plain number"),
        ("material A { price 10 kg }".to_owned(), "a price belongs here"),
        ("material A { initial 1 t }; tank T { holds A; capacity 5 }".to_owned(), "what T holds is a mass"),
        ("resource R { capacity 5 t }".to_owned(), "a mass does not belong here"),
        ("amounts in t, kg".to_owned(), "cannot be in both kg and t"),
        (sized("duration 0.01 h * size"), "the size of X is a mass, but this number has no unit"),
        (sized("duration 1 h; cost 2 * size"), "has no unit"),
        (sized("duration size / 5 L/h"), "both a mass and a volume"),
        (sized("duration 1 h; consumes 5 kg B"), "both a mass and a number"),
        (task("size 0..200; produces A; duration 1 h") + "; order 1 t A", "the size of X is a mass"),
        (task("produces A; duration 1 h") + "; order 1 t A", "has no unit"),
        (and("order 500 A"), "has no unit"),
        (and("order 5 L A"), "an amount of A is a volume, but the size of X is a mass"),
        (and("require amount of A >= 5"), "has no unit"),
        (and("order 1 L B; require stock of A <= stock of B"), "is a volume, but"),
        (and("order 1 L B; maximize throughput"), "the throughput is a"),
        (and("minimize cost - 2 * throughput"), "the throughput is a mass, but this number has no unit"),
    ] {
        let error = load(&text).err().unwrap_or_else(|| panic!("accepted: {text}"));
        assert!(error.contains(words), "{text}\n{error}");
    }
    assert!(load(&and("minimize cost - 2 * throughput / 1 t")).is_ok());
}
