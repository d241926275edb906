//! The error of every public function.

use std::fmt;
use std::sync::Arc;

use crate::base::{Diagnostic, Severity, Sources};

/// Why a job could not be done. It displays as the diagnostics that the command line shows, source lines included.
#[derive(Debug)]
pub struct Error {
    pub(crate) diagnostics: Vec<Diagnostic>,
    pub(crate) sources: Arc<Sources>,
}

impl Error {
    /// The stable code of each error, such as `unknown-name`.
    pub fn codes(&self) -> Vec<&'static str> {
        let errors = self.diagnostics.iter().filter(|diagnostic| diagnostic.severity == Severity::Error);
        errors.map(|error| error.code.slug()).collect()
    }

    /// For a problem that has no place in a plant.
    pub(crate) fn bare(diagnostics: impl Into<Vec<Diagnostic>>) -> Error {
        Error { diagnostics: diagnostics.into(), sources: Arc::default() }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.diagnostics
            .iter()
            .try_for_each(|diagnostic| f.write_str(&diagnostic.render(&self.sources, false)))
    }
}

impl std::error::Error for Error {}
