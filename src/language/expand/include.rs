//! `include "line.plant"`

use std::collections::BTreeSet;

use super::Reader;
use crate::base::{Code, Diagnostic, Diagnostics, FileId, text};
use crate::language::syntax;
use crate::language::syntax::tree::{Name, Statement, StatementKind};

const DEEPEST_INCLUDE: usize = 32;

#[derive(Default)]
struct Progress {
    statements: Vec<Statement>,
    /// The identity and the name of each file that is being read, outermost first.
    open: Vec<(String, String)>,
    seen: BTreeSet<String>,
}

impl Reader<'_> {
    /// The statements of a file, with those of each included file in the place of its first `include`.
    pub fn with_includes(&mut self, file: FileId, syntax_errors: &mut Diagnostics) -> Vec<Statement> {
        let mut progress = Progress::default();
        self.add_file(file, &mut progress, syntax_errors);
        progress.statements
    }

    fn add_file(&mut self, file: FileId, progress: &mut Progress, syntax_errors: &mut Diagnostics) {
        let name = self.sources.name(file).to_owned();
        progress.open.push((self.files.identity(&name), name));
        for statement in syntax::parse(self.sources.text(file), file, syntax_errors) {
            let StatementKind::Include(included) = &statement.value else {
                progress.statements.push(statement);
                continue;
            };
            match self.open(included, progress) {
                Ok(Some(file)) => self.add_file(file, progress, syntax_errors),
                Ok(None) => {}
                Err(problem) => self.problems.push(problem),
            }
        }
        progress.open.pop();
    }

    /// `None` if the file is in already.
    fn open(&mut self, file: &Name, progress: &mut Progress) -> Result<Option<FileId>, Diagnostic> {
        let path = self.path(file);
        let identity = self.files.identity(&path);
        if let Some(first) = progress.open.iter().position(|(open, _)| *open == identity) {
            let between = progress.open[first + 1..].iter().map(|(_, name)| name);
            let through = if between.len() == 0 { "" } else { " through " };
            let message =
                format!("{} includes itself{through}{}", progress.open[first].1, text::list(between, "and"));
            let cycle = Diagnostic::error(Code::Circular, message).at(file.span);
            return Err(cycle.help("remove this line: the order of statements does not matter"));
        }
        if progress.open.len() > DEEPEST_INCLUDE {
            let message = format!("includes are nested more than {DEEPEST_INCLUDE} deep");
            return Err(Diagnostic::error(Code::TooLarge, message).at(file.span));
        }
        if !progress.seen.insert(identity) {
            return Ok(None);
        }
        let text = text::decode(&self.bytes(file)?);
        Ok(Some(self.sources.add(path, text)))
    }
}
