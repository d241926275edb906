//! Diagnostics as SARIF 2.1.0, for GitHub's code scanning.

use std::collections::BTreeSet;
use std::path::Path;

use serde_json::{Value, json};

use crate::base::{Code, Located, Place};

pub fn log(diagnostics: &[Located]) -> Value {
    // A result needs a place. A file that could not be read is a fault of the run.
    let (results, failures): (Vec<_>, Vec<_>) =
        diagnostics.iter().partition(|found| !found.places.is_empty());
    let used: BTreeSet<&str> = results.iter().map(|found| found.code).collect();
    let rules: Value =
        Code::ALL.iter().filter(|code| used.contains(code.slug())).map(|code| rule(*code)).collect();
    let notifications: Value = failures
        .iter()
        .map(|found| json!({ "level": found.severity, "message": message(&found.message) }))
        .collect();
    json!({
        "$schema": "https://json.schemastore.org/sarif-2.1.0.json",
        "version": "2.1.0",
        "runs": [{
            "tool": { "driver": { "name": "plantc", "semanticVersion": env!("CARGO_PKG_VERSION"), "rules": rules } },
            "columnKind": "unicodeCodePoints",
            "invocations": [{ "executionSuccessful": failures.is_empty(), "toolExecutionNotifications": notifications }],
            "results": results.into_iter().map(result).collect::<Value>(),
        }],
    })
}

/// A single brace would open a placeholder.
fn message(text: &str) -> Value {
    json!({ "text": text.replace('{', "{{").replace('}', "}}") })
}

fn rule(code: Code) -> Value {
    let help = message(code.explanation());
    json!({
        "id": code.slug(),
        "shortDescription": message(code.summary()),
        "fullDescription": message(code.summary()),
        "help": { "text": help["text"], "markdown": help["text"] },
    })
}

fn result(found: &Located) -> Value {
    let cells = found.cells.iter().map(|cell| format!("from {cell}"));
    let lines: Vec<String> =
        [found.message.clone()].into_iter().chain(cells).chain(found.help.clone()).collect();
    let mut places = found.places.iter().enumerate().map(location);
    json!({
        "ruleId": found.code,
        "level": found.severity,
        "message": message(&lines.join("\n")),
        "locations": [places.next()],
        "relatedLocations": places.collect::<Value>(),
    })
}

fn location((id, place): (usize, &Place)) -> Value {
    let region = json!({
        "startLine": place.line,
        "startColumn": place.column,
        "endLine": place.end_line,
        "endColumn": place.end_column,
    });
    let mut location = json!({ "id": id, "physicalLocation": { "artifactLocation": { "uri": uri(&place.file) }, "region": region } });
    if let Some(label) = &place.label {
        location["message"] = message(label);
    }
    location
}

/// Relative to the working folder where it can be, since GitHub finds files from the root of the repository.
fn uri(file: &str) -> String {
    let path = Path::new(file);
    let path = std::env::current_dir().ok().and_then(|folder| path.strip_prefix(folder).ok()).unwrap_or(path);
    let text = path.to_string_lossy().replace(std::path::MAIN_SEPARATOR, "/");
    let mut parts = Vec::new();
    for part in text.split('/').filter(|part| !["", "."].contains(part)) {
        if part != ".." || parts.pop_if(|folder| *folder != "..").is_none() {
            parts.push(part);
        }
    }
    let escape = |byte: u8| match byte.is_ascii_alphanumeric() || b"/-._~".contains(&byte) {
        true => char::from(byte).to_string(),
        false => format!("%{byte:02X}"),
    };
    let root = if path.is_absolute() { "file:///" } else { "" };
    format!("{root}{}", parts.join("/").bytes().map(escape).collect::<String>())
}
