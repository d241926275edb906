//! Gives a thing another name in every plant that shares it, or refuses. The result is checked before it is offered.

use std::rc::Rc;

use lsp_types::{PrepareRenameResponse, RenameParams, TextDocumentPositionParams, TextEdit, WorkspaceEdit};

use super::Answer;
use super::document::Document;
use super::mention::{Mention, Space, mentions};
use super::navigate::{files_of, plants_sharing, resolve};
use super::workspace::{Documents, Workspace};
use crate::base::{Diagnostics, FileId, Severity, Sources};
use crate::language::syntax;
use crate::language::syntax::token::tokens;
use crate::language::syntax::tree::Name;
use crate::language::syntax::walk::{Visitor, Walk};

pub fn prepare(workspace: &Workspace, at: TextDocumentPositionParams) -> Option<PrepareRenameResponse> {
    let file = workspace.document_at(&at.text_document.uri)?;
    let mention = file.mention_at(at.position)?;
    resolve(workspace, &file, mention)?;
    let range = file.range(mention.bytes.clone());
    Some(PrepareRenameResponse::RangeWithPlaceholder { range, placeholder: mention.name.clone() })
}

pub fn rename(workspace: &Workspace, params: RenameParams) -> Answer<WorkspaceEdit> {
    let at = params.text_document_position;
    let Some(file) = workspace.document_at(&at.text_document.uri) else { return Ok(None) };
    let found = file.mention_at(at.position).and_then(|name| Some((resolve(workspace, &file, name)?, name)));
    let (space, mention) = found.ok_or("there is nothing to rename here")?;
    let renaming = Renaming { space, old: &mention.name, new: &syntax::plain_name(params.new_name.trim()) };
    if renaming.new == renaming.old {
        return Ok(None);
    }
    let plants = plants_sharing(workspace, &file, space, renaming.old);
    plants.iter().try_for_each(|plant| renaming.is_possible(workspace, plant))?;
    let mut files = files_of(&plants);
    files.retain(|file| renaming.uses(file).next().is_some());
    let spellings = [renaming.new.to_owned(), format!("\"{}\"", renaming.new)];
    let reads_alike = |spelling: &String| files.iter().all(|file| renaming.reads_alike(file, spelling));
    let spelling = spellings.into_iter().find(reads_alike).ok_or_else(|| match space {
        Space::Declared(_) => format!("`{}` cannot be a name", renaming.new),
        _ => format!("`{}` cannot be this name: take one word that has no meaning of its own", renaming.new),
    })?;
    let mut after = workspace.clone();
    files.iter().for_each(|file| after.set(file.uri.clone(), renaming.apply(file, &spelling)));
    plants.iter().try_for_each(|plant| no_new_error(workspace, &after, &plant[0]))?;
    let edits = |file: &Rc<Document>| {
        let edit = |mention: &Mention| TextEdit::new(file.range(mention.bytes.clone()), spelling.clone());
        (file.uri.clone(), renaming.uses(file).map(edit).collect())
    };
    Ok(Some(WorkspaceEdit::new(files.iter().map(edits).collect())))
}

struct Renaming<'a> {
    space: Space,
    old: &'a str,
    new: &'a str,
}

impl Renaming<'_> {
    fn uses<'d>(&self, file: &'d Document) -> impl Iterator<Item = &'d Mention> {
        file.mentions.iter().filter(|mention| mention.may_mean(self.space, self.old))
    }

    fn is_possible(&self, workspace: &Workspace, plant: &Documents) -> Result<(), String> {
        let name = |file: &Document| file.path.file_name().unwrap_or_default().to_string_lossy().into_owned();
        for file in plant {
            let mut problems = Diagnostics::default();
            syntax::parse(&file.text, FileId::default(), &mut problems);
            if problems.has_errors() {
                return Err(format!(
                    "mend the syntax of {} first: a use of the name could be missed",
                    name(file)
                ));
            }
            if file.mentions.iter().any(|mention| mention.may_mean(self.space, self.new)) {
                return Err(format!("`{}` is already in use in {}", self.new, name(file)));
            }
            let unclear = |mention: &Mention| resolve(workspace, file, mention) != Some(self.space);
            if self.uses(file).any(unclear) {
                return Err(format!("it is not clear what every `{}` in {} means", self.old, name(file)));
            }
        }
        let (mut statements, sources) = workspace
            .expand(&plant[0])
            .ok_or_else(|| format!("mend the includes and tables of {} first", name(&plant[0])))?;
        let mut search = FromTables { names: [self.old, self.new], sources: &sources, cell: None };
        if matches!(self.space, Space::Declared(_)) {
            statements.walk(&mut search);
        }
        search
            .cell
            .map_or(Ok(()), |cell| Err(format!("a table has this name too, and cannot be edited: {cell}")))
    }

    fn apply(&self, file: &Document, spelling: &str) -> String {
        let (mut text, mut done) = (String::new(), 0);
        for mention in self.uses(file) {
            text.extend([&file.text[done..mention.bytes.start], spelling]);
            done = mention.bytes.end;
        }
        text + &file.text[done..]
    }

    /// Whether every token keeps its part. A material called `due` would not, in `order 5 t due`.
    fn reads_alike(&self, file: &Document, spelling: &str) -> bool {
        let text = self.apply(file, spelling);
        let (before, after) = (tokens(&file.text), tokens(&text));
        let renamed =
            mentions(&after).iter().filter(|mention| mention.may_mean(self.space, self.new)).count();
        before.iter().map(|token| token.kind).eq(after.iter().map(|token| token.kind))
            && renamed == self.uses(file).count()
    }
}

fn no_new_error(before: &Workspace, after: &Workspace, main: &Document) -> Result<(), String> {
    let errors = |workspace: &Workspace| {
        let problems = workspace.document(&main.path).map_or(Vec::new(), |main| workspace.check(&main).0);
        problems.into_iter().filter(|problem| problem.severity == Severity::Error).map(|error| error.message)
    };
    let (old, new): (Vec<String>, Vec<String>) = (errors(before).collect(), errors(after).collect());
    // An error in expansion hides all others, so it can be new even where there are fewer.
    let is_worse =
        new.len() > old.len() || after.document(&main.path).and_then(|main| after.expand(&main)).is_none();
    let error = new.iter().find(|error| !old.contains(error)).filter(|_| is_worse);
    error.map_or(Ok(()), |error| Err(format!("that name would be an error: {error}")))
}

/// Finds a cell that went into one of these names.
struct FromTables<'a> {
    names: [&'a str; 2],
    sources: &'a Sources,
    cell: Option<String>,
}

impl Visitor for FromTables<'_> {
    fn name(&mut self, name: &mut Name) {
        if self.cell.is_none() && self.names.contains(&name.value.as_str()) {
            self.cell = self.sources.cells(name.span).next().map(str::to_owned);
        }
    }
}
