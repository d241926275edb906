//! What can come next at the cursor. The grammar and the checker are asked, so this lists no statement itself.

use std::collections::BTreeSet;

use lsp_types::{
    CompletionItem, CompletionItemKind, CompletionResponse, Documentation, TextDocumentPositionParams,
    TextEdit,
};

use super::mention::{Space, mentions};
use super::navigate::declarations;
use super::workspace::Workspace;
use crate::api::Plant;
use crate::base::Code;
use crate::language::syntax::token::tokens;
use crate::language::syntax::unfinished::{Unfinished, spelled};
use crate::language::syntax::{Context, QUOTES};
use crate::plant::Measure;

pub fn at(workspace: &Workspace, at: TextDocumentPositionParams) -> Option<CompletionResponse> {
    let file = workspace.document_at(&at.text_document.uri)?;
    let cursor = file.offset(at.position);
    let unfinished = Unfinished::at_end_of(&file.text[..cursor])?;
    let in_quotes = file.text[unfinished.word_start..cursor].starts_with(QUOTES);
    let item = |label: &str, written: String, kind: CompletionItemKind, end: usize| CompletionItem {
        label: label.to_owned(),
        kind: Some(kind),
        filter_text: in_quotes.then(|| written.clone()),
        text_edit: Some(TextEdit::new(file.range(unfinished.word_start..end), written).into()),
        ..CompletionItem::default()
    };
    let mut items = Vec::new();
    for (word, example) in keywords(&unfinished).into_iter().filter(|_| !in_quotes) {
        let keyword = item(&word, word.clone(), CompletionItemKind::KEYWORD, cursor);
        items.push(CompletionItem { detail: example.map(str::to_owned), ..keyword });
    }
    // An editor closes a quote as it is typed.
    let closing = file.text[cursor..].chars().next().filter(|next| in_quotes && QUOTES.contains(next));
    let (spaces, mut seen) = (spaces(&unfinished), BTreeSet::new());
    for found in declarations(workspace, &file) {
        if spaces.iter().any(|space| space.admits(found.space)) && seen.insert(found.name.clone()) {
            let written = if in_quotes { format!("\"{}\"", found.name) } else { spelled(&found.name) };
            let end = cursor + closing.map_or(0, char::len_utf8);
            let name = item(&found.name, written, CompletionItemKind::VARIABLE, end);
            items.push(CompletionItem {
                documentation: Some(Documentation::MarkupContent(found.shown())),
                ..name
            });
        }
    }
    Some(items.into())
}

/// With an example for those that start a line.
fn keywords(unfinished: &Unfinished<'_>) -> Vec<(String, Option<&'static str>)> {
    if unfinished.line.is_empty() {
        let fitting = unfinished.context.examples().filter(|(keyword, example)| {
            unfinished.context != Context::Block || belongs(unfinished, keyword, example)
        });
        return fitting.map(|(keyword, example)| (keyword.to_owned(), Some(example))).collect();
    }
    let takes_measures =
        ["maximi", "minimi", "require"].iter().any(|start| unfinished.line.starts_with(start))
            && unfinished.context == Context::File;
    let measures = Measure::ALL.iter().filter(|_| takes_measures).map(|measure| measure.keyword().to_owned());
    unfinished.keywords().into_iter().chain(measures).map(|word| (word, None)).collect()
}

/// Whether the checker takes a property in the blocks around a line.
fn belongs(unfinished: &Unfinished<'_>, keyword: &str, example: &str) -> bool {
    let opening = unfinished.opening();
    let text = format!("{opening}{example}{}", "}".repeat(unfinished.heads.len()));
    let problems = Plant::parse("", &text, &[]).err().map_or(Vec::new(), |error| error.diagnostics);
    let keyword = Some((opening.len(), opening.len() + keyword.len()));
    !problems.iter().any(|problem| {
        problem.code == Code::Misplaced && problem.span().map(|span| (span.start, span.end)) == keyword
    })
}

/// Those whose names can come next.
fn spaces(unfinished: &Unfinished<'_>) -> Vec<Space> {
    let space = |(text, start): (String, usize)| {
        let mention = mentions(&tokens(&text)).into_iter().find(|mention| mention.bytes.start == start)?;
        mention.declaration.is_none().then_some(mention.space)
    };
    unfinished.with_a_name().filter_map(space).collect()
}
