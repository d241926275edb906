//! A plant means the same however it was saved or typed.

use crate::editing::SAVED_AS;
use crate::harness::Sandbox;

const CLEAN: &str = "plant \"Crème brûlée\"
starts 2027-01-04 06:00
horizon 10 h # one shift
unit Rührkessel, \"R-101 north\"
material Crème { price 3 }
table days from \"days.csv\"
for day in days where day.at >= 2 h { order 5 Crème due day.at }
task Cook { produces Crème; duration 2 h; size 0..50; on Rührkessel,
  \"R-101 north\" }
order 10 Crème due 2027-01-04 12:00
maximize profit
";

fn model_of(sandbox: &Sandbox, plant: impl AsRef<[u8]>) -> String {
    sandbox.write("days.csv", "at\n1 h\n4 h\n");
    sandbox.write("p.plant", plant);
    sandbox.plantc(&["compile", "p.plant", "-o", "-"]).exits(0).stdout
}

#[test]
fn every_encoding_and_line_end_gives_the_same_model() {
    let sandbox = Sandbox::new();
    let clean = model_of(&sandbox, CLEAN);
    for (index, save) in SAVED_AS.iter().enumerate() {
        assert_eq!(model_of(&sandbox, save(CLEAN)), clean, "{index}");
    }
}

#[test]
fn every_way_to_type_it_gives_the_same_model() {
    let sandbox = Sandbox::new();
    let clean = model_of(&sandbox, CLEAN);
    let typed = [
        CLEAN.replace(' ', "\u{a0}"),
        CLEAN.replace(' ', "\u{202f}"),
        CLEAN.replace(' ', "\u{2009}"),
        CLEAN.replacen("R-101 north", "R-101\u{a0}north", 1),
        CLEAN.replacen("\"R-101 north\"", "“R-101 north”", 1).replace("\"days.csv\"", "„days.csv“"),
        CLEAN.replace("0 h", "0h").replace("2 h", "2h"),
        CLEAN.replace("0 h", "0 hours").replace("2 h", "2 hours"),
        CLEAN.replacen('ü', "u\u{308}", 1).replacen('è', "e\u{300}", 2),
    ];
    for text in typed {
        assert_eq!(model_of(&sandbox, &text), clean, "{text}");
    }
}

#[test]
fn an_error_has_the_same_place_however_the_file_was_saved() {
    let sandbox = Sandbox::new();
    for save in SAVED_AS {
        sandbox.write("p.plant", save("unit Rührkessel\nhorizon 1,5 h\nminimize cost\n"));
        sandbox
            .plantc(&["check", "p.plant"])
            .exits(1)
            .says("decimal comma")
            .says("p.plant:2:9")
            .says("1 error");
    }
}

#[test]
fn a_decimal_comma_in_a_setting_is_named() {
    let sandbox = Sandbox::with_plant("let hours = 2; horizon hours h; minimize cost");
    sandbox.plantc(&["compile", "p.plant", "-o", "-", "--set", "hours=1,5"]).exits(2).says("decimal comma");
}
