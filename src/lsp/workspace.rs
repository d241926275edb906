//! The files that the editor sees: its unsaved texts, over the disk. And which of them make a plant together.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::sync::Arc;

use lsp_types::Uri;
use walkdir::{DirEntry, WalkDir};

use super::document::{Document, path_of, uri_of};
use super::mention::Space;
use crate::api::{Disk, Plant, canonical};
use crate::base::{Diagnostic, Diagnostics, Sources, text};
use crate::language::expand::{self, Files};
use crate::language::syntax::tree::Statement;

/// An editor may be opened on a home folder.
const MOST_ENTRIES_SURVEYED: usize = 50_000;

/// Each file once.
pub type Documents = Vec<Rc<Document>>;

#[derive(Clone)]
pub struct Workspace {
    folders: BTreeSet<PathBuf>,
    /// By their identity.
    open: BTreeMap<PathBuf, Rc<Document>>,
    /// The saved plants that may include others.
    includers: BTreeSet<PathBuf>,
}

impl Workspace {
    pub fn new(folders: impl Iterator<Item = Uri>) -> Workspace {
        let folders = folders.map(|uri| path_of(&uri)).collect();
        Workspace { folders, open: BTreeMap::new(), includers: BTreeSet::new() }
    }

    pub fn set(&mut self, uri: Uri, text: String) {
        let document = Document::new(uri, text);
        self.open.insert(document.identity.clone(), Rc::new(document));
    }

    pub fn close(&mut self, uri: &Uri) {
        self.open.retain(|_, document| document.uri != *uri);
        self.survey();
    }

    pub fn open(&self) -> impl Iterator<Item = &Rc<Document>> {
        self.open.values()
    }

    /// Looks for plants with an `include`: in the editor's folders, and beside each open file.
    pub fn survey(&mut self) {
        let beside = self.open().filter_map(|open| open.path.parent());
        let walks = beside
            .map(|folder| WalkDir::new(folder).max_depth(1))
            .chain(self.folders.iter().map(WalkDir::new));
        let visible =
            |entry: &DirEntry| entry.depth() == 0 || !entry.file_name().to_string_lossy().starts_with('.');
        let entries =
            walks.flat_map(|walk| walk.into_iter().filter_entry(visible).take(MOST_ENTRIES_SURVEYED));
        let paths = entries.flatten().map(DirEntry::into_path);
        let plants =
            paths.filter(|path| path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("plant")));
        self.includers =
            plants.filter(|path| saved(path).is_some_and(|text| text.contains("include"))).collect();
    }

    pub fn document(&self, path: &Path) -> Option<Rc<Document>> {
        let identity = canonical(path);
        let from_disk = || Some(Rc::new(Document::new(uri_of(&identity)?, saved(path)?)));
        self.open.get(&identity).cloned().or_else(from_disk)
    }

    pub fn document_at(&self, uri: &Uri) -> Option<Rc<Document>> {
        self.document(&path_of(uri))
    }

    pub fn included(&self, by: &Document, file: &str) -> Option<Rc<Document>> {
        self.document(&expand::beside(&by.path, file))
    }

    /// A file, and then all that it includes.
    pub fn with_includes(&self, file: &Rc<Document>) -> Documents {
        let (mut all, mut next) = (vec![Rc::clone(file)], 0);
        while let Some(file) = all.get(next).cloned() {
            let includes = file.mentions.iter().filter(|mention| mention.space == Space::Include);
            add(&mut all, includes.filter_map(|include| self.included(&file, &include.name)));
            next += 1;
        }
        all
    }

    /// The plants that a file is part of, each with its main file first. With none, it is a plant by itself.
    pub fn plants_with(&self, file: &Rc<Document>) -> Vec<Documents> {
        let mut candidates = vec![Rc::clone(file)];
        add(&mut candidates, self.open().cloned());
        add(&mut candidates, self.includers.iter().filter_map(|path| self.document(path)));
        let mut plants: Vec<Documents> = candidates.iter().map(|main| self.with_includes(main)).collect();
        plants.retain(|plant| holds(plant, file));
        // Files that include each other are no part of anything, and their cycle must be reported.
        let is_part =
            |part: &Documents| plants.iter().any(|whole| holds(whole, &part[0]) && !holds(part, &whole[0]));
        plants.iter().filter(|plant| !is_part(plant)).cloned().collect()
    }

    /// All that `plantc check` finds.
    pub fn check(&self, main: &Document) -> (Vec<Diagnostic>, Arc<Sources>) {
        match Plant::parse_with(&mut &*self, &main.path.to_string_lossy(), &main.text, &[]) {
            Ok(plant) => ([plant.impossible, plant.warnings].concat(), plant.sources),
            Err(error) => (error.diagnostics, error.sources),
        }
    }

    /// With its loops unrolled. `None` if a file or a table is wrong.
    pub fn expand(&self, main: &Document) -> Option<(Vec<Statement>, Sources)> {
        let mut sources = Sources::default();
        let file = sources.add(main.path.to_string_lossy(), &main.text);
        let expanded = expand::unrolled(&mut sources, file, &[], &mut &*self, &mut Diagnostics::default())?;
        Some((expanded.statements, sources))
    }
}

impl Files for &Workspace {
    fn identity(&mut self, path: &str) -> String {
        Disk::default().identity(path)
    }

    fn read(&mut self, path: &str) -> Result<Vec<u8>, Diagnostic> {
        match self.open.get(&canonical(Path::new(path))) {
            Some(open) => Ok(open.text.clone().into_bytes()),
            None => Disk::default().read(path),
        }
    }
}

fn saved(path: &Path) -> Option<String> {
    Some(text::decode(&Disk::default().read(path.to_str()?).ok()?))
}

pub fn holds(documents: &[Rc<Document>], file: &Document) -> bool {
    documents.iter().any(|held| held.identity == file.identity)
}

pub fn add(documents: &mut Documents, more: impl IntoIterator<Item = Rc<Document>>) {
    for document in more {
        if !holds(documents, &document) {
            documents.push(document);
        }
    }
}
