//! From a name to its declaration and its uses.

use std::ops::Range as Bytes;
use std::path::Path;
use std::rc::Rc;

use lsp_types::{
    GotoDefinitionResponse, Hover, HoverContents, Location, MarkupContent, MarkupKind, ReferenceParams,
    TextDocumentPositionParams,
};

use super::document::Document;
use super::mention::{Mention, Space};
use super::workspace::{Documents, Workspace, add, holds};
use crate::language::check::namespace;
use crate::language::syntax::token::tokens;
use crate::language::syntax::tree::StatementKind;
use crate::language::syntax::unfinished::Unfinished;

const MOST_LINES_SHOWN: usize = 20;

pub struct Declaration {
    pub space: Space,
    pub name: String,
    file: Rc<Document>,
    name_bytes: Bytes<usize>,
    statement: Bytes<usize>,
}

impl Declaration {
    /// As it is written, under the comment that stands above it.
    pub fn shown(&self) -> MarkupContent {
        let text = &self.file.text;
        let above = text[..self.statement.start].trim_end_matches([' ', '\t']).lines().rev();
        let comments = above.map(str::trim).take_while(|line| line.starts_with('#'));
        let mut lines: Vec<&str> = comments.take(MOST_LINES_SHOWN).collect();
        lines.reverse();
        let mut own = text[self.statement.clone()].lines();
        lines.extend(own.by_ref().take(MOST_LINES_SHOWN));
        lines.extend(own.next().map(|_| "…"));
        code(&lines.join("\n"))
    }
}

/// Fenced so that nothing in it can be Markdown.
pub fn code(text: &str) -> MarkupContent {
    let fence = "`".repeat(text.split(|c| c != '`').map(str::len).max().unwrap_or(0).max(2) + 1);
    MarkupContent { kind: MarkupKind::Markdown, value: format!("{fence}plant\n{text}\n{fence}") }
}

/// All that the plants with this file declare, by hand or from tables.
pub fn declarations(workspace: &Workspace, file: &Rc<Document>) -> Vec<Declaration> {
    let plants = workspace.plants_with(file);
    let mut all = Vec::new();
    for file in files_of(&plants) {
        for Mention { space, name, bytes, declaration } in file.mentions.iter().cloned() {
            let file = Rc::clone(&file);
            all.extend(declaration.map(|statement| Declaration {
                space,
                name,
                file,
                name_bytes: bytes,
                statement,
            }));
        }
    }
    for plant in &plants {
        let Some((statements, sources)) = workspace.expand(&plant[0]) else { continue };
        for statement in statements.into_iter().filter(|statement| statement.span.file.in_loop()) {
            let StatementKind::Declaration(declared) = statement.value else { continue };
            let identity = crate::api::canonical(Path::new(sources.name(statement.span.file)));
            let Some(file) = plant.iter().find(|file| file.identity == identity) else { continue };
            all.extend(declared.names.into_iter().map(|name| Declaration {
                space: Space::Declared(namespace(declared.kind)),
                name: name.value,
                file: Rc::clone(file),
                name_bytes: name.span.start..name.span.end,
                statement: statement.span.start..statement.span.end,
            }));
        }
    }
    all
}

pub fn files_of(plants: &[Documents]) -> Documents {
    let mut files = Documents::new();
    add(&mut files, plants.iter().flatten().cloned());
    files
}

/// The space of what a name means. `None` if that cannot be told.
pub fn resolve(workspace: &Workspace, file: &Rc<Document>, mention: &Mention) -> Option<Space> {
    if mention.space != Space::Unlisted {
        return Some(mention.space).filter(|space| *space != Space::Include);
    }
    let declared = declarations(workspace, file).into_iter();
    let mut spaces =
        declared.filter(|found| mention.may_mean(found.space, &found.name)).map(|found| found.space);
    spaces.next().filter(|first| spaces.all(|other| other == *first))
}

/// The plants in which a name means the same: those with this file, and those that share a file which uses the name.
pub fn plants_sharing(
    workspace: &Workspace,
    file: &Rc<Document>,
    space: Space,
    name: &str,
) -> Vec<Documents> {
    let (mut plants, mut asked) = (workspace.plants_with(file), vec![Rc::clone(file)]);
    let uses = |file: &Document| file.mentions.iter().any(|mention| mention.may_mean(space, name));
    while let Some(next) = files_of(&plants).into_iter().find(|file| uses(file) && !holds(&asked, file)) {
        for plant in workspace.plants_with(&next) {
            if plants.iter().all(|known| known[0].identity != plant[0].identity) {
                plants.push(plant);
            }
        }
        asked.push(next);
    }
    plants
}

pub fn definition(workspace: &Workspace, at: TextDocumentPositionParams) -> Option<GotoDefinitionResponse> {
    let file = workspace.document_at(&at.text_document.uri)?;
    let mention = file.mention_at(at.position)?;
    if mention.space == Space::Include {
        return Some(vec![workspace.included(&file, &mention.name)?.location(0..0)].into());
    }
    let mut places: Vec<Location> = Vec::new();
    for found in
        declarations(workspace, &file).iter().filter(|found| mention.may_mean(found.space, &found.name))
    {
        let place = found.file.location(found.name_bytes.clone());
        places.extend((!places.contains(&place)).then_some(place));
    }
    Some(places.into())
}

pub fn references(workspace: &Workspace, params: ReferenceParams) -> Option<Vec<Location>> {
    let at = params.text_document_position;
    let file = workspace.document_at(&at.text_document.uri)?;
    let mention = file.mention_at(at.position)?;
    let space = resolve(workspace, &file, mention)?;
    let wanted = |other: &&Mention| {
        other.may_mean(space, &mention.name)
            && (params.context.include_declaration || other.declaration.is_none())
    };
    let files = files_of(&plants_sharing(workspace, &file, space, &mention.name));
    let places = files
        .iter()
        .flat_map(|file| file.mentions.iter().filter(wanted).map(|other| file.location(other.bytes.clone())));
    Some(places.collect())
}

/// A name shows its declaration, and a keyword that starts a line an example.
pub fn hover(workspace: &Workspace, at: TextDocumentPositionParams) -> Option<Hover> {
    let file = workspace.document_at(&at.text_document.uri)?;
    let (bytes, contents) = match file.mention_at(at.position) {
        Some(mention) => {
            let mut declared = declarations(workspace, &file).into_iter();
            (
                mention.bytes.clone(),
                declared.find(|found| mention.may_mean(found.space, &found.name))?.shown(),
            )
        }
        None => {
            let offset = file.offset(at.position);
            let word = tokens(&file.text).into_iter().find(|token| token.bytes().contains(&offset))?;
            let before =
                Unfinished::at_end_of(&file.text[..word.start]).filter(|before| before.line.is_empty())?;
            (word.bytes(), code(before.context.examples().find(|(keyword, _)| *keyword == word.text)?.1))
        }
    };
    Some(Hover { contents: HoverContents::Markup(contents), range: Some(file.range(bytes)) })
}
