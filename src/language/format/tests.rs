use std::fs;

use fastrand::Rng;
use walkdir::WalkDir;

use super::*;
use crate::language::syntax::Context;

fn formatted(text: &str) -> String {
    format(text, FileId::default()).unwrap_or_else(|problems| panic!("{problems:?} in\n{text}"))
}

/// The small plants of `models/`, and the example of every statement and property.
fn plants() -> Vec<String> {
    let files = WalkDir::new(concat!(env!("CARGO_MANIFEST_DIR"), "/models")).sort_by_file_name().into_iter();
    let paths = files.map(|entry| entry.unwrap().into_path());
    let plants = paths.filter(|path| path.extension().is_some_and(|ending| ending == "plant"));
    let texts = plants.map(|path| fs::read_to_string(path).unwrap()).filter(|text| text.len() < 2500);
    texts.chain([examples().join("\n")]).collect()
}

fn examples() -> Vec<String> {
    let statements = Context::File.examples().map(|(_, line)| line.to_owned());
    let properties = Context::Block.examples().map(|(_, line)| format!("task T {{ {line} }}"));
    let rules = ["A -> B: 2 h, cost 50 or 3 batches", "A -> *: 1 h or dilute 0.5 L to 2%"];
    statements.chain(properties).chain(rules.map(|line| format!("changeover on U {{ {line} }}"))).collect()
}

#[test]
fn the_examples_are_in_the_house_style() {
    for example in examples() {
        assert_eq!(formatted(&example), example + "\n");
    }
}

#[test]
fn spaces_change_and_lines_do_not() {
    let messy = "\n\n  # top \nlet  x=-( 1+2 )*-3\n\n\ntask T{consumes 0.5 A ,   # first\n\n0.5 B;size 0 .. 5\n\
        # last\n      on U{duration 10h}\n  }\njob J\n{ stage{\non U\n} }\nunit U { }\npin J .1 on U at 0\n\n";
    let tidy = "# top\nlet x = -(1 + 2) * -3\n\n\ntask T { consumes 0.5 A, # first\n\n  0.5 B; size 0..5\n  \
        # last\n  on U { duration 10 h }\n}\njob J\n{ stage {\n  on U\n} }\nunit U {}\npin J .1 on U at 0\n";
    assert_eq!(formatted(messy), tidy);
    assert_eq!(formatted(" \n\t\n"), "");
}

#[test]
fn what_was_lined_up_stays_so() {
    let written =
        "material  A     {price 1}   # one\nmaterial 反应釜 {price 10}  # two\nunit U    {} # three\n";
    let tidy = "material A      { price 1 }  # one\nmaterial 反应釜 { price 10 } # two\nunit U {} # three\n";
    assert_eq!(formatted(written), tidy);
}

#[test]
fn a_syntax_error_is_refused() {
    for text in ["horizon", "task T { size 0..", "unit U }"] {
        assert!(format(text, FileId::default()).is_err(), "{text}");
    }
}

#[test]
fn a_lost_or_changed_token_is_noticed() {
    let before = tokens("unit A # note\nunit B");
    assert_eq!(first_change(&before, &tokens("unit  A   # note\r\nunit B\r\n")), None);
    for after in ["unit A\nunit B", "unit A # note unit B", "unit A # note\nunit C", "unit A # note"] {
        assert!(first_change(&before, &tokens(after)).is_some(), "{after}");
    }
}

#[test]
fn any_spacing_gives_the_same_text_and_formatting_twice_changes_nothing() {
    let words = |text: &str| -> Vec<String> {
        text.lines()
            .map(|line| line.split(' ').filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" "))
            .collect()
    };
    for (seed, plant) in plants().iter().enumerate() {
        let mut rng = Rng::with_seed(seed as u64);
        let (mut shuffled, mut done) = (String::new(), 0);
        for token in tokens(plant) {
            let is_punctuation = token.text.len() == 1 && ",;:{}()".contains(token.text);
            let needed = usize::from(token.start > done && !is_punctuation);
            let most = if token.kind == TokenKind::LineEnd { 1 } else { 4 };
            shuffled
                .extend((0..rng.usize(needed..=most)).map(|_| rng.choice([' ', '\t', '\u{a0}']).unwrap()));
            shuffled += token.text;
            done = token.bytes().end;
        }
        let once = formatted(&shuffled);
        assert_eq!(words(&once), words(&formatted(plant)));
        assert_eq!(formatted(&once), once);
        let visible = |text: &str| text.replace(char::is_whitespace, "");
        assert_eq!(visible(&once), visible(plant));
    }
}

#[test]
fn a_decimal_comma_is_named_wherever_a_number_can_stand() {
    let lists = ["produces A after 1 h", "consumes 1 A, 2 B", "uses Steam 1, Crew 2", "size 1e3"];
    let mut tried = 0;
    for line in examples().into_iter().chain(lists.map(|line| format!("task T {{ {line} }}"))) {
        for number in tokens(&line).iter().filter(|token| token.is(Rule::number) || token.is(Rule::literal)) {
            let text = format!("{}1,5{}", &line[..number.start], &line[number.bytes().end..]);
            let codes: Vec<Code> =
                format(&text, FileId::default()).expect_err(&text).iter().map(|d| d.code).collect();
            assert_eq!(codes, [Code::DecimalComma], "{text}");
            tried += 1;
        }
    }
    assert!(tried > 50);
    formatted("task T { consumes 0.5 A1,0.5 \"1,5\" } # 1,5");
    let misread = format("task T { produces A after 0,5 B }", FileId::default());
    assert_eq!(misread.unwrap_err()[0].code, Code::DecimalComma);
}
