//! `plantc lsp`, over JSON-RPC.

use serde_json::{Value, json};

use crate::lsp_client::{Editor, edited};

/// A material, a task, a unit and a parameter are all called Jam.
const JAM: &str = "horizon 4 h; let Jam = 2; unit \"🍓\", Jam
# Sweet
material Jam { price Jam }
task Jam { produces Jam; duration Jam h; size 0..5; on \"🍓\", Jam }
changeover on Jam { Jam -> Jam: 1 h }
require batches of Jam on Jam <= amount of Jam
order 1 Jam due 4 h
maximize profit
";

const LINE: &str = "unit Oven\nmaterial Bread\ntask Bake { produces Bread; duration 1 h; on Oven }\n";
const WEEK: &str = "include \"../für alle.plant\"\nhorizon 4 h\norder 1 Bread\nminimize makespan\n";

fn bakery() -> Editor {
    Editor::with(&[
        ("für alle.plant", LINE),
        ("weeks/1.plant", WEEK),
        ("weeks/2.plant", WEEK),
        ("other.plant", LINE),
    ])
}

fn rename(editor: &mut Editor, name: &str, marked: &str, new: &str) -> Result<String, String> {
    let answer = editor.ask("rename", name, marked, json!({ "newName": new }));
    match answer["error"]["message"].as_str() {
        Some(refusal) => Err(refusal.to_owned()),
        None => Ok(edited(&marked.replace('|', ""), &answer["result"]["changes"][editor.uri(name)])),
    }
}

#[test]
fn it_answers_nonsense_with_errors_and_ends_as_the_protocol_says() {
    let mut editor = Editor::with(&[]);
    assert_eq!(editor.request("textDocument/unheardOf", json!({}))["error"]["code"], -32601);
    assert_eq!(editor.request("textDocument/hover", json!({ "position": 1 }))["error"]["code"], -32602);
    editor.notify("textDocument/didOpen", json!(7));
    editor.open("p.plant", "unit é");
    let far = json!({ "textDocument": { "uri": editor.uri("p.plant") }, "position": { "line": 9, "character": 99 } });
    assert!(editor.request("textDocument/hover", far)["error"].is_null());
    editor.request("shutdown", Value::Null);
    assert_eq!(editor.exit_status(), Some(0));
    assert_eq!(Editor::with(&[]).exit_status(), Some(1));
}

#[test]
fn diagnostics_count_utf16_units_and_clear() {
    let mut editor = Editor::with(&[]);
    editor.open("p.plant", &JAM.replace("\"🍓\", Jam }", "\"🍓\", Jan }").replace('\n', "\r\n"));
    let problem = editor.wait_for_error("p.plant");
    assert_eq!(
        problem["range"],
        json!({ "start": { "line": 3, "character": 61 }, "end": { "line": 3, "character": 64 } })
    );
    assert_eq!(problem["code"], "unknown-name");
    assert_eq!(problem["message"], "there is no unit `Jan`\ndid you mean `Jam`?");
    editor.change("p.plant", &format!("{LINE}horizon 4 h; order 1 Bread; minimize makespan"));
    editor.diagnostics("p.plant", 0);
    editor.change("p.plant", &format!("{LINE}horizon 4 h; order 9 Bread; minimize makespan"));
    assert_eq!(editor.wait_for_error("p.plant")["range"]["start"]["line"], 3, "the order cannot be met");
}

#[test]
fn a_part_is_checked_within_its_plants_and_before_it_is_saved() {
    let mut editor = bakery();
    editor.open("für alle.plant", LINE);
    editor.diagnostics("für alle.plant", 0);
    editor.change("für alle.plant", &LINE.replace("Bread", "Loaf"));
    assert_eq!(editor.wait_for_error("weeks/2.plant")["range"]["start"]["line"], 2);
    editor
        .notify("textDocument/didClose", json!({ "textDocument": { "uri": editor.uri("für alle.plant") } }));
    editor.diagnostics("weeks/2.plant", 0);
}

#[test]
fn completion_offers_what_fits_the_place() {
    let mut editor = Editor::with(&[("t.csv", "name\nRye\n")]);
    let plant =
        format!("{LINE}let n = 1; unit \"R 1\"; table t from \"t.csv\"; for r in t {{ material r.name }}\n");
    let mut offered = |typed: &str| {
        let answer = editor.ask("completion", "p.plant", &format!("{plant}{typed}"), json!({}));
        let items = answer["result"].as_array().cloned().unwrap_or_default();
        let written = |item: &Value| item["textEdit"]["newText"].as_str().unwrap().to_owned();
        (items.iter().map(written).collect::<Vec<_>>(), items)
    };
    let (words, items) = offered("hor|");
    assert_eq!(items[words.iter().position(|word| word == "horizon").unwrap()]["detail"], "horizon 10 h");
    let (words, _) = offered("material M {\n  |\n}");
    assert!(words.contains(&"storage".to_owned()) && !words.contains(&"duration".to_owned()), "{words:?}");
    assert_eq!(offered("task T { on Oven,\n  O| }").0, ["Oven", "\"R 1\""]);
    assert_eq!(offered("job J { stage { on \"R|\" } }").0, ["\"Oven\"", "\"R 1\""]);
    assert_eq!(offered("changeover on Oven { * -> | }").0, ["Bake"]);
    assert_eq!(offered("# unit |").0, [""; 0]);
    for (typed, word) in
        [("delivery 5 |", "Rye"), ("order 5 Bread |", "due"), ("minimize |", "makespan"), ("step 2 * |", "n")]
    {
        let (words, _) = offered(typed);
        assert!(
            words.contains(&word.to_owned()) && !words.contains(&"Oven".to_owned()),
            "{typed}: {words:?}"
        );
    }
}

#[test]
fn hover_shows_a_declaration_or_an_example() {
    let mut editor = Editor::with(&[]);
    let mut hover =
        |from, to| editor.ask("hover", "p.plant", &JAM.replace(from, to), json!({}))["result"].take();
    let shown = hover("produces Jam", "produces J|am");
    assert_eq!(shown["contents"]["value"], "```plant\n# Sweet\nmaterial Jam { price Jam }\n```");
    assert_eq!(hover("size", "si|ze")["contents"]["value"], "```plant\nsize 0..200\n```");
    assert!(hover("Sweet", "Swe|et").is_null());
}

#[test]
fn definitions_and_references_cross_files() {
    let mut editor = bakery();
    let marked = WEEK.replace("Bread", "Bre|ad");
    let found = editor.ask("definition", "weeks/1.plant", &marked, json!({}))["result"].take();
    let range = json!({ "start": { "line": 1, "character": 9 }, "end": { "line": 1, "character": 14 } });
    assert_eq!(found, json!([{ "uri": editor.uri("für alle.plant"), "range": range }]));
    let file = editor.ask("definition", "weeks/1.plant", &WEEK.replace("alle", "al|le"), json!({}));
    assert_eq!(file["result"][0]["uri"], editor.uri("für alle.plant"));
    let uses = editor.ask(
        "references",
        "weeks/1.plant",
        &marked,
        json!({ "context": { "includeDeclaration": false } }),
    );
    let files: Vec<&str> =
        uses["result"].as_array().unwrap().iter().map(|at| at["uri"].as_str().unwrap()).collect();
    assert_eq!(files, ["weeks/1.plant", "für alle.plant", "weeks/2.plant"].map(|name| editor.uri(name)));
}

#[test]
fn rename_goes_by_meaning() {
    let mut editor = Editor::with(&[]);
    let meanings: [&[&str]; 4] = [
        &["material Jam", "produces Jam", "amount of Jam", "1 Jam"],
        &["task Jam", "{ Jam -> Jam", "batches of Jam"],
        &[", Jam", "changeover on Jam", "on Jam <="],
        &["let Jam", "price Jam", "duration Jam"],
    ];
    for places in meanings {
        let marked = JAM.replacen(places[0], &places[0].replace("Jam", "J|am"), 1);
        let expected = places
            .iter()
            .fold(JAM.to_owned(), |text, place| text.replace(place, &place.replace("Jam", "Gelée")));
        assert_eq!(rename(&mut editor, "p.plant", &marked, "Gelée"), Ok(expected));
    }
}

#[test]
fn rename_quotes_only_when_it_must() {
    let mut editor = Editor::with(&[]);
    let marked = "material A|; order 5 t A due 1 h";
    for (new, written) in
        [("order", "order"), ("R-1 x", "\"R-1 x\""), ("due", "\"due\""), ("a.b", "\"a.b\""), ("\"B\"", "B")]
    {
        assert_eq!(
            rename(&mut editor, "p.plant", marked, new),
            Ok(marked.replace('|', "").replace('A', written))
        );
    }
}

#[test]
fn rename_reaches_every_plant_that_shares_the_name_and_no_other() {
    let mut editor = bakery();
    let answer =
        editor.ask("rename", "weeks/1.plant", &WEEK.replace("Bread", "|Bread"), json!({ "newName": "Loaf" }));
    let changes = &answer["result"]["changes"];
    assert_eq!(changes.as_object().unwrap().len(), 3);
    for (name, text) in [("für alle.plant", LINE), ("weeks/1.plant", WEEK), ("weeks/2.plant", WEEK)] {
        assert_eq!(edited(text, &changes[editor.uri(name)]), text.replace("Bread", "Loaf"));
    }
}

#[test]
fn rename_refuses_what_would_change_the_plant() {
    let mut editor = Editor::with(&[("t.csv", "name\nA\n")]);
    let refused = [
        ("task A|; job B", "B", "already in use"),
        ("unit A|\npipe A ->", "B", "mend the syntax"),
        ("unit A|", "a\"b", "cannot be a name"),
        ("unit A|", "", "cannot be a name"),
        ("let a| = 1; task T { cost a }", "size", "one word"),
        ("let a| = 1; minimize a * cost", "makespan", "one word"),
        ("let a| = 1; horizon a h", "two words", "one word"),
        ("family A|; table t from \"t.csv\"; for r in t { family r.name }", "B", "t.csv, row 2"),
        ("let a| = 1; table t from \"t.csv\"", "t", "would be an error"),
        ("include \"lost.plant\"; unit A|", "B", "mend the includes"),
        ("hori|zon 1 h", "B", "nothing to rename"),
    ];
    for (marked, new, cause) in refused {
        let refusal = rename(&mut editor, "p.plant", marked, new).expect_err(marked);
        assert!(refusal.contains(cause), "{marked}: {refusal}");
    }
}

#[test]
fn formatting_replaces_the_text_unless_it_has_a_syntax_error() {
    let mut editor = Editor::with(&[]);
    let options = json!({ "options": { "tabSize": 8, "insertSpaces": false } });
    let messy = "unit  A,\"🍓\"";
    let edits = editor.ask("formatting", "p.plant", messy, options.clone())["result"].take();
    assert_eq!(edited(messy, &edits), "unit A, \"🍓\"\n");
    assert!(editor.ask("formatting", "p.plant", "unit  ,", options)["result"].is_null());
}

#[test]
fn an_address_with_raw_brackets_is_served_and_given_back_as_it_came() {
    let mut editor = Editor::with(&[]);
    editor.open("week[3].plant", "horizon 1 h; minimize cost; unit U; task T { duration 1 h; on V }");
    assert_eq!(editor.wait_for_error("week[3].plant")["code"], "unknown-name");
    let marked = "horizon 1 h; minimize cost; unit |U; task T { duration 1 h; on U }";
    assert!(rename(&mut editor, "week[3].plant", marked, "Oven").unwrap().ends_with("on Oven }"));
}
