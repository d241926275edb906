//! The file system, as the place that a plant's includes and tables come from.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::{Error, files};
use crate::base::{Code, Diagnostic};
use crate::language::expand::{Files, LARGEST_FILE};

/// Remembers what it was asked for.
#[derive(Clone, Default)]
pub struct Disk {
    read: BTreeSet<PathBuf>,
    /// Contents that stand in for the files of these names.
    given: BTreeMap<PathBuf, Arc<[u8]>>,
}

impl Disk {
    pub fn with(mut self, files: Vec<(String, Vec<u8>)>) -> Disk {
        self.given.extend(files.into_iter().map(|(name, contents)| (name.into(), contents.into())));
        self
    }

    /// At most `limit` bytes.
    pub fn contents(&self, path: &Path, limit: u64) -> Result<Vec<u8>, Error> {
        match self.given.get(path) {
            Some(contents) if contents.len() as u64 > limit => Err(files::too_large(path, limit)),
            Some(contents) => Ok(contents.to_vec()),
            None => files::read(path, limit),
        }
    }

    /// For a file that is read by another way.
    pub fn note(&mut self, path: &Path) {
        self.read.insert(canonical(path));
    }

    pub fn has_read(&self, path: &Path) -> bool {
        self.read.contains(&canonical(path))
    }
}

/// The same for every path to one file.
pub fn canonical(path: &Path) -> PathBuf {
    fs::canonicalize(path).unwrap_or_else(|_| path.to_owned())
}

impl Files for Disk {
    fn identity(&mut self, path: &str) -> String {
        let path = canonical(Path::new(path));
        let identity = path.to_string_lossy().into_owned();
        self.read.insert(path);
        identity
    }

    fn is_in_memory(&self, path: &str) -> bool {
        self.given.contains_key(Path::new(path))
    }

    fn read(&mut self, path: &str) -> Result<Vec<u8>, Diagnostic> {
        self.read.insert(canonical(Path::new(path)));
        // Reading a pipe or a terminal could wait for ever.
        if fs::metadata(path).is_ok_and(|metadata| !metadata.is_file()) {
            return Err(Diagnostic::error(Code::Io, format!("cannot read {path}: it is not a file")));
        }
        self.contents(Path::new(path), LARGEST_FILE).map_err(|mut error| error.diagnostics.swap_remove(0))
    }
}
