//! Syntax tree to syntax tree: includes are read in and loops over tables are unrolled, so that the checker sees
//! only plain statements. Each span from a loop leads back to its cells, through [`Sources::cells`].

mod cell;
mod filter;
mod include;
mod merge;
mod scope;
mod tables;
#[cfg(test)]
mod tests;
mod unroll;
mod value;

use std::path::{Path, PathBuf};

use crate::base::{Code, Diagnostic, Diagnostics, FileId, Sources};
use crate::language::syntax;
use crate::language::syntax::tree::{Name, Parameter, Reference, Statement};
use tables::Declared;

/// The limit on each file, and on all the files of one plant together.
pub const LARGEST_FILE: u64 = 32 << 20;

/// Where includes and tables come from. A path is already joined to the folder of the file that names it.
pub trait Files {
    /// The same text for every path to one file.
    fn identity(&mut self, path: &str) -> String {
        path.to_owned()
    }

    /// Whether a program gave it, and not a disk. Only such a table may be empty even of headings.
    fn is_in_memory(&self, _path: &str) -> bool {
        false
    }

    /// At most [`LARGEST_FILE`] bytes. The error has no place yet.
    fn read(&mut self, path: &str) -> Result<Vec<u8>, Diagnostic>;
}

/// For a plant that is only text.
pub struct NoFiles;

impl Files for NoFiles {
    fn read(&mut self, path: &str) -> Result<Vec<u8>, Diagnostic> {
        let message = format!("cannot read {path}: this plant was given as text, not as a file");
        Err(Diagnostic::error(Code::Io, message))
    }
}

pub struct Expanded {
    pub statements: Vec<Statement>,
    /// The settings that are not about tables.
    pub overrides: Vec<Parameter>,
}

/// Parses and expands the plant in `file`. `None` if a file, a table or a cell is wrong, since checking what is
/// left would report mostly the consequences.
pub fn read(
    sources: &mut Sources,
    file: FileId,
    settings: &[&str],
    files: &mut dyn Files,
    diagnostics: &mut Diagnostics,
) -> Option<Expanded> {
    let Expanded { statements, overrides } = unrolled(sources, file, settings, files, diagnostics)?;
    Some(Expanded { statements: merge::declarations(statements), overrides })
}

/// The same, with every declaration that a loop repeats.
pub fn unrolled(
    sources: &mut Sources,
    file: FileId,
    settings: &[&str],
    files: &mut dyn Files,
    diagnostics: &mut Diagnostics,
) -> Option<Expanded> {
    let mut reader = Reader { sources, files, problems: Vec::new(), bytes_left: LARGEST_FILE as usize };
    let mut statements = reader.with_includes(file, diagnostics);
    let mut declared = Declared::take_from(&mut statements, &mut reader.problems);
    let mut overrides = Vec::new();
    for &setting in settings {
        let file = reader.sources.add("--set", setting);
        if !declared.set(setting, file) {
            overrides
                .extend(syntax::parse_setting(setting, file).map_err(|problem| diagnostics.push(problem)));
        }
    }
    let tables = reader.tables(declared, &mut statements, diagnostics);
    let mut problems = reader.problems;
    if problems.is_empty() {
        problems = unroll::unroll(&mut statements, &tables, &overrides, sources, diagnostics);
    }
    let sound = problems.is_empty();
    problems.into_iter().for_each(|problem| diagnostics.push(problem));
    sound.then_some(Expanded { statements, overrides })
}

/// The path of a file that `plant` names. `\` parts folders too.
pub fn beside(plant: &Path, file: &str) -> PathBuf {
    plant.parent().unwrap_or(Path::new("")).join(file.replace('\\', "/"))
}

/// Reads the files of one plant.
struct Reader<'a> {
    sources: &'a mut Sources,
    files: &'a mut dyn Files,
    problems: Vec<Diagnostic>,
    bytes_left: usize,
}

impl Reader<'_> {
    /// From the folder of the file that names it, which for `--set` is the working folder.
    fn path(&self, file: &Name) -> String {
        beside(Path::new(self.sources.name(file.span.file)), &file.value).to_string_lossy().into_owned()
    }

    fn bytes(&mut self, file: &Name) -> Result<Vec<u8>, Diagnostic> {
        if let Some(Reference { row, column }) = Reference::whole(&file.value) {
            let bare =
                Diagnostic::error(Code::Syntax, "the name of a file is written out, in quotes").at(file.span);
            return Err(bare.help(format!("write \"{row}.{column}\"")));
        }
        let bytes = self.files.read(&self.path(file)).map_err(|problem| problem.at(file.span))?;
        self.bytes_left = self.bytes_left.checked_sub(bytes.len()).ok_or_else(|| {
            let message = format!("the files of this plant are larger than {} MB in all", LARGEST_FILE >> 20);
            Diagnostic::error(Code::TooLarge, message).at(file.span)
        })?;
        Ok(bytes)
    }
}
