//! What `plantc check` finds, for every plant that an open file is part of.

use std::collections::BTreeMap;
use std::path::Path;

use lsp_types::{
    DiagnosticRelatedInformation, DiagnosticSeverity, Location, NumberOrString, PublishDiagnosticsParams,
};

use super::workspace::{Documents, Workspace, add};
use crate::api::canonical;
use crate::base::{Diagnostic, Severity, Sources, Span};

/// For each plant. An editor grows slow with more.
const MOST_DIAGNOSTICS: usize = 500;

/// The files that the editor was last told about, by address.
#[derive(Default)]
pub struct Published(BTreeMap<String, PublishDiagnosticsParams>);

impl Published {
    /// A list for each file of these plants, and an empty one for each file that is no longer among them.
    pub fn update(&mut self, workspace: &Workspace) -> Vec<PublishDiagnosticsParams> {
        let mut mains = Documents::new();
        for open in workspace.open() {
            add(&mut mains, workspace.plants_with(open).into_iter().map(|mut plant| plant.swap_remove(0)));
        }
        let empty = |uri| PublishDiagnosticsParams::new(uri, Vec::new(), None);
        let mut lists = BTreeMap::new();
        for main in mains {
            let files = workspace.with_includes(&main);
            for file in &files {
                lists.entry(file.uri.to_string()).or_insert_with(|| empty(file.uri.clone()));
            }
            let (problems, sources) = workspace.check(&main);
            let locate = |span: Span| {
                let identity = canonical(Path::new(sources.name(span.file)));
                Some(files.iter().find(|file| file.identity == identity)?.location(span.start..span.end))
            };
            for problem in problems.iter().take(MOST_DIAGNOSTICS) {
                let place = problem.span().and_then(locate).unwrap_or_else(|| main.location(0..0));
                let shown = shown(problem, &place, &sources, locate);
                if let Some(list) =
                    lists.get_mut(place.uri.as_str()).filter(|l| !l.diagnostics.contains(&shown))
                {
                    list.diagnostics.push(shown);
                }
            }
        }
        let earlier = std::mem::replace(&mut self.0, lists);
        let gone = earlier.into_iter().filter(|(address, _)| !self.0.contains_key(address));
        gone.map(|(_, list)| empty(list.uri)).chain(self.0.values().cloned()).collect()
    }
}

fn shown(
    problem: &Diagnostic,
    place: &Location,
    sources: &Sources,
    locate: impl Fn(Span) -> Option<Location>,
) -> lsp_types::Diagnostic {
    let cells = problem.cells(sources).into_iter().map(|cell| format!("from {cell}"));
    let lines: Vec<String> =
        [problem.message.clone()].into_iter().chain(cells).chain(problem.help.clone()).collect();
    let related = problem.labels.iter().skip(1).filter_map(|(span, label)| {
        Some(DiagnosticRelatedInformation { location: locate(*span)?, message: label.clone() })
    });
    let is_error = problem.severity == Severity::Error;
    lsp_types::Diagnostic {
        range: place.range,
        severity: Some(if is_error { DiagnosticSeverity::ERROR } else { DiagnosticSeverity::WARNING }),
        code: Some(NumberOrString::String(problem.code.slug().to_owned())),
        source: Some("plantc".to_owned()),
        message: lines.join("\n"),
        related_information: Some(related.collect()),
        ..lsp_types::Diagnostic::default()
    }
}
