use super::{Hints, Layout, plant};
use crate::base::Sources;

/// The plant's text, or the line and message of the error.
fn convert(source: &str, hints: Hints<'_>) -> Result<String, (usize, String)> {
    let mut sources = Sources::default();
    let file = sources.add("shop.txt", source);
    let text = plant(source, file, "shop", hints)
        .map_err(|error| (error.span().map_or(0, |span| sources.position(span).0), error.message))?;
    crate::language::check::plant(&text);
    Ok(text)
}

#[test]
fn a_flexible_shop_keeps_its_alternatives() {
    let text = convert("1 3 1.5\n2  2 1 4 3 6  1 2 5\n", Hints::default()).unwrap();
    let stages =
        "  stage { on M1 { duration 4 h }; on M3 { duration 6 h } }\n  stage { on M2; duration 5 h }\n";
    assert!(text.contains(stages) && text.contains("horizon 11 h"), "{text}");
}

#[test]
fn an_operation_of_no_time_is_left_out() {
    let text = convert("# two machines\r\n1 2\r\n0 3\t1 0\r\n", Hints::default()).unwrap();
    assert!(text.starts_with("# two machines\n") && text.matches("stage").count() == 1, "{text}");
}

#[test]
fn an_ambiguous_file_needs_its_layout() {
    let source = "1 2\n1 1 2 3\n";
    assert!(convert(source, Hints::default()).unwrap_err().1.contains("both"));
    let stages = |layout| {
        convert(source, Hints { layout: Some(layout), instance: None }).unwrap().matches("stage").count()
    };
    assert_eq!([Layout::Jobshop, Layout::Fjsp].map(stages), [2, 1]);
}

#[test]
fn an_instance_is_chosen_by_name() {
    let source = "Two shops, from 1 source.\n +++++\n instance a\n +++++\n First 1x1\n 1 1\n 0 7\n +++++\n\n \
                  instance b\n +++++\n 1 1\n 0 9\n +++ EOF +++\n";
    let named = |instance| convert(source, Hints { layout: None, instance });
    assert!(named(Some("a")).unwrap().starts_with("# First 1x1\nplant \"a\"\nhorizon 7 h"));
    assert!(named(Some("B")).unwrap().contains("duration 9 h"));
    assert_eq!(named(None).unwrap_err().1, "the file holds 2 instances");
    assert_eq!(named(Some("c")).unwrap_err().1, "the file has no instance `c`");
}

#[test]
fn a_mistake_is_reported_on_its_line() {
    let cases = [
        ("", 1, "no line gives the numbers of jobs and machines"),
        ("2 2\n0 3 1 4\n1 2 0\n", 3, "expected a time, but the line ends"),
        ("2 2\n0 3 1 4\n1 x 0 2\n", 3, "expected a time, but found `x`"),
        ("2 2\n0 3 1 4\n1 -2 0 2\n", 3, "expected a time, but found `-2`"),
        ("2 2\n0 3 1 4\n5 2 0 2\n", 3, "there is no machine 5: the file has 2"),
        ("2 2\n0 3 1 4\n2 2 0 2\n", 3, "there is no machine 2: the file has 2, counted from 0"),
        ("3 2\n0 3 1 4\n", 1, "the first line promises 3 jobs, but the file has 1 line for them"),
        ("1 2\n0 3 1 4\n0 3 1 4\n", 3, "the first line promises 1 job, but the file has 2 lines for them"),
        (
            "2 2\n2 1 1 4 1 2 5\n2 1 1 4\n1",
            3,
            "expected the number of machines for an operation, but the line ends",
        ),
        ("1 2 2\n1 2 1 4 1 5\n", 2, "the operation lists machine 1 twice"),
        ("1 2 1\n1 1 1 4 7\n", 2, "expected the line to end after 1 operation, but found `7`"),
    ];
    for (source, line, message) in cases {
        assert_eq!(convert(source, Hints::default()), Err((line, message.to_owned())), "{source}");
    }
}

#[test]
fn taillards_layouts_are_the_shops_that_they_describe() {
    let job_shop = "Nb of jobs, Nb of Machines, Time seed\n2 2 7\nTimes\n3 4\n5 6\nMachines\n1 2\n2 1\n";
    let flow_shop = "number of jobs, number of machines :\n3 2\nprocessing times :\n1 2 3\n4 5 6\n";
    let plain = |source| convert(source, Hints { layout: Some(Layout::Jobshop), instance: None });
    assert_eq!(convert(job_shop, Hints::default()), plain("2 2\n1 3 2 4\n2 5 1 6"));
    let both = format!("{job_shop}{flow_shop}");
    assert_eq!(
        convert(&both, Hints { layout: None, instance: Some("2") }),
        plain("3 2\n1 1 2 4\n1 2 2 5\n1 3 2 6")
    );
    assert_eq!(convert(&both, Hints::default()).unwrap_err().1, "the file holds 2 instances");
    assert_eq!(convert(&job_shop.replace("2 1\n", "2 3\n"), Hints::default()).unwrap_err().0, 8);
}
