//! Reads files, and writes them whole or not at all.

use std::fs::{self, File};
use std::io::{self, BufRead, BufReader, Read, Write};
use std::path::{Path, PathBuf};

use flate2::Compression;
use flate2::bufread::MultiGzDecoder;
use flate2::write::GzEncoder;
use tempfile::NamedTempFile;

use super::Error;
use crate::base::{Code, Diagnostic, text};

/// Unpacks a file that is compressed with gzip, whatever its name.
pub fn open(path: &Path) -> io::Result<Box<dyn Read>> {
    let mut file = BufReader::new(File::open(path)?);
    let packed = file.fill_buf()?.starts_with(&[0x1f, 0x8b]);
    Ok(if packed { Box::new(MultiGzDecoder::new(file)) } else { Box::new(file) })
}

/// A file of at most `limit` bytes.
pub fn read(path: &Path, limit: u64) -> Result<Vec<u8>, Error> {
    let mut bytes = Vec::new();
    open(path)
        .and_then(|file| file.take(limit + 1).read_to_end(&mut bytes))
        .map_err(|e| failure("read", path, &e))?;
    if bytes.len() as u64 > limit {
        return Err(too_large(path, limit));
    }
    Ok(bytes)
}

pub fn too_large(path: &Path, limit: u64) -> Error {
    let message = format!("{} is larger than the limit of {} MB", path.display(), limit >> 20);
    Error::bare(Diagnostic::error(Code::TooLarge, message))
}

/// The text of a model or a solution, which may be large and may be compressed.
pub fn read_text(path: &Path) -> Result<String, Error> {
    Ok(text::decode(&read(path, 4 << 30)?))
}

pub fn failure(action: &str, path: &Path, error: &io::Error) -> Error {
    let cause = match error.kind() {
        io::ErrorKind::NotFound if action == "write" => "its folder does not exist".to_owned(),
        io::ErrorKind::NotFound => "there is no such file".to_owned(),
        kind @ (io::ErrorKind::PermissionDenied | io::ErrorKind::IsADirectory) => kind.to_string(),
        _ => error.to_string(),
    };
    Error::bare(Diagnostic::error(Code::Io, format!("cannot {action} {}: {cause}", path.display())))
}

/// The ending that tells a file's format, in lower case and before any `.gz`.
pub fn extension(path: &Path) -> String {
    unpacked_name(path).extension().map_or(String::new(), |ending| ending.to_string_lossy().to_lowercase())
}

/// Without any `.gz`.
pub fn unpacked_name(path: &Path) -> PathBuf {
    if is_gzip(path) { path.with_extension("") } else { path.to_owned() }
}

fn is_gzip(path: &Path) -> bool {
    path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("gz"))
}

/// A file's new contents, which take its place only when they are committed.
pub struct Staged {
    path: PathBuf,
    /// `None` for a device or a pipe, which is written directly.
    replacement: Option<(NamedTempFile, PathBuf)>,
}

impl Staged {
    /// Compresses if the name ends in `.gz`.
    pub fn write(
        path: &Path,
        contents: impl FnOnce(&mut dyn Write) -> io::Result<()>,
    ) -> Result<Staged, Error> {
        let fill = |file: &mut File| match is_gzip(path) {
            true => {
                let mut compressed = GzEncoder::new(file, Compression::fast());
                contents(&mut compressed)?;
                compressed.try_finish()
            }
            false => contents(file),
        };
        let staged = replacement(path).and_then(|mut replacement| {
            match &mut replacement {
                Some((temporary, _)) => fill(temporary.as_file_mut())?,
                None => fill(&mut File::create(path)?)?,
            }
            Ok(Staged { path: path.to_owned(), replacement })
        });
        staged.map_err(|error| failure("write", path, &error))
    }

    /// Writes a file that must not exist.
    pub fn create(path: &Path, contents: &[u8]) -> Result<(), Error> {
        let failed = |error: io::Error| failure("write", path, &error);
        let taken = || failed(io::Error::other("it exists already, so give another name"));
        if path.symlink_metadata().is_ok() {
            return Err(taken());
        }
        let (temporary, target) =
            Staged::write(path, |out| out.write_all(contents))?.replacement.ok_or_else(taken)?;
        temporary.persist_noclobber(target).map(drop).map_err(|refused| failed(refused.error))
    }

    pub fn commit(self) -> Result<(), Error> {
        let Some((temporary, target)) = self.replacement else { return Ok(()) };
        temporary.persist(target).map(drop).map_err(|failed| failure("write", &self.path, &failed.error))
    }
}

/// Fails now if a file could not be written later, before a long solve is lost to a typing error.
pub fn check_writable(path: &Path) -> Result<(), Error> {
    replacement(path).map(drop).map_err(|error| failure("write", path, &error))
}

/// An empty file beside the one that `path` leads to, with the same permissions.
fn replacement(path: &Path) -> io::Result<Option<(NamedTempFile, PathBuf)>> {
    let existing = fs::metadata(path).ok();
    match &existing {
        Some(metadata) if metadata.is_dir() => return Err(io::ErrorKind::IsADirectory.into()),
        Some(metadata) if !metadata.is_file() => return Ok(None),
        _ => {}
    }
    let target = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let folder = target.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    // Created as any new file is, and not private as a temporary one would be.
    let temporary =
        tempfile::Builder::new().prefix(".plantc-").make_in(folder, |name| File::create_new(name))?;
    if let Some(metadata) = existing {
        temporary.as_file().set_permissions(metadata.permissions())?;
    }
    Ok(Some((temporary, target)))
}
