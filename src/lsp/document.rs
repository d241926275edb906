//! One text, with the protocol's ways to name it and the places in it.

use std::ops::Range as Bytes;
use std::path::{Path, PathBuf};

use lsp_types::{Location, Position, Range, Uri};

use super::mention::{Mention, mentions};
use crate::api::canonical;
use crate::language::syntax::token::tokens;

pub struct Document {
    pub uri: Uri,
    /// As it was reached, which is where its own paths start from.
    pub path: PathBuf,
    /// The same for every path to one file.
    pub identity: PathBuf,
    pub text: String,
    pub mentions: Vec<Mention>,
    line_starts: Vec<usize>,
}

impl Document {
    pub fn new(uri: Uri, text: String) -> Document {
        let ends = text.match_indices(['\n', '\r']).filter(|(at, _)| !text[*at..].starts_with("\r\n"));
        let line_starts = [0].into_iter().chain(ends.map(|(at, _)| at + 1)).collect();
        let path = path_of(&uri);
        Document {
            identity: canonical(&path),
            mentions: mentions(&tokens(&text)),
            uri,
            path,
            text,
            line_starts,
        }
    }

    /// A position beyond the end of its line, or of the text, is that end.
    pub fn offset(&self, position: Position) -> usize {
        let Some(&start) = self.line_starts.get(position.line as usize) else { return self.text.len() };
        let mut units = 0;
        let before = self.text[start..].chars().take_while(|character| {
            units += character.len_utf16();
            units <= position.character as usize && !matches!(character, '\n' | '\r')
        });
        start + before.map(char::len_utf8).sum::<usize>()
    }

    fn position(&self, offset: usize) -> Position {
        let offset = self.text.floor_char_boundary(offset);
        let line = self.line_starts.partition_point(|start| *start <= offset) - 1;
        Position::new(line as u32, self.text[self.line_starts[line]..offset].encode_utf16().count() as u32)
    }

    pub fn range(&self, bytes: Bytes<usize>) -> Range {
        Range::new(self.position(bytes.start), self.position(bytes.end))
    }

    pub fn location(&self, bytes: Bytes<usize>) -> Location {
        Location::new(self.uri.clone(), self.range(bytes))
    }

    /// The name that the cursor is in, or just after.
    pub fn mention_at(&self, position: Position) -> Option<&Mention> {
        let offset = self.offset(position);
        self.mentions.iter().rfind(|mention| (mention.bytes.start..=mention.bytes.end).contains(&offset))
    }
}

/// A text that is no file, such as `untitled:1`, goes by its whole address.
pub fn path_of(uri: &Uri) -> PathBuf {
    if !uri.scheme().is_some_and(|scheme| scheme.as_str().eq_ignore_ascii_case("file")) {
        return uri.as_str().into();
    }
    let path = uri.path().as_estr().decode().into_string_lossy();
    match uri.authority().map(|host| host.as_str()).filter(|host| !["", "localhost"].contains(host)) {
        Some(host) => format!("//{host}{path}").into(),
        None if cfg!(windows) => path.trim_start_matches('/').into(),
        None => path.as_ref().into(),
    }
}

pub fn uri_of(path: &Path) -> Option<Uri> {
    let mut path = path.to_str()?.to_owned();
    if cfg!(windows) {
        path = format!("/{}", path.trim_start_matches(r"\\?\").replace('\\', "/"));
    }
    let escape = |byte: u8| match byte.is_ascii_alphanumeric() || b"/-._~:".contains(&byte) {
        true => char::from(byte).to_string(),
        false => format!("%{byte:02X}"),
    };
    format!("file://{}", path.bytes().map(escape).collect::<String>()).parse().ok()
}
