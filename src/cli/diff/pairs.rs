//! Which file is compared with which.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use walkdir::{DirEntry, WalkDir};

use crate::api::{Error, files, format_of};
use crate::base::{Code, Diagnostic};
use crate::cli::check;
use crate::output::diff::{Comparison, Outcome};

pub struct Pair {
    pub old: Option<PathBuf>,
    pub new: Option<PathBuf>,
    /// With no old file, where the model of the new one would be stored.
    pub vacancy: Option<PathBuf>,
}

impl Pair {
    pub fn with(&self, outcome: Outcome) -> Comparison {
        let [old, new] =
            [&self.old, &self.new].map(|path| path.as_ref().map(|path| path.display().to_string()));
        Comparison { old, new, outcome }
    }
}

pub fn is_plant(path: &Path) -> bool {
    files::extension(path) == "plant"
}

pub fn is_model(path: &Path) -> bool {
    format_of(path).is_ok()
}

pub fn nothing_to_compare(old: &Path, new: &Path) -> Error {
    let message = format!("{} and {} have no files to compare", old.display(), new.display());
    Error::bare(
        Diagnostic::error(Code::Usage, message).help("in folders, .plant, .lp and .mps files pair by name"),
    )
}

/// For an `update`, the old side is stored models, which need not exist yet, and the new side is plants.
pub fn find(old: &Path, new: &Path, update: bool) -> Result<Vec<Pair>, Error> {
    let old_is_folder = old.is_dir() || (update && !old.exists() && !is_model(old) && !is_plant(old));
    if !old_is_folder && !new.is_dir() {
        // Git names a file that was added or deleted so.
        let present = |path: &Path| (path != Path::new("/dev/null")).then(|| path.to_owned());
        return Ok(vec![match update && !old.exists() {
            true => Pair { old: None, new: present(new), vacancy: Some(old.to_owned()) },
            false => Pair { old: present(old), new: present(new), vacancy: None },
        }]);
    }
    let mut sides = [
        if update && !old.exists() { Listing::empty(old) } else { Listing::of(old, new)? },
        Listing::of(new, old)?,
    ];
    if update || is_same_folder(old, new) {
        sides[0].files.retain(|file| is_model(file));
    }
    // Where stored models meet plants, a model that lies among the plants is somebody's scratch file.
    for (own, other) in [(0, 1), (1, 0)] {
        if sides[own].has_plants() && !sides[other].has_plants() || update && own == 1 {
            sides[own].files.retain(|file| is_plant(file));
        }
    }
    let [old, new] = &sides;
    let forward = old.files.iter().map(|file| (Some(file), new.partner(file, old)));
    let backward = new.files.iter().map(|file| (old.partner(file, new), Some(file)));
    let (matched, single): (BTreeSet<_>, BTreeSet<_>) =
        forward.chain(backward).partition(|(old, new)| old.is_some() && new.is_some());
    let (taken_old, taken_new): (BTreeSet<_>, BTreeSet<_>) = matched.iter().copied().unzip();
    let unpaired =
        single.into_iter().filter(|(old, new)| !taken_old.contains(old) && !taken_new.contains(new));
    let wanted =
        matched.into_iter().chain(unpaired).filter(|pair| old.asks_for(pair.0) && new.asks_for(pair.1));
    let pair = |(old_file, new_file): (Option<&PathBuf>, Option<&PathBuf>)| Pair {
        old: old_file.map(|file| old.root.join(file)),
        new: new_file.map(|file| new.root.join(file)),
        vacancy: new_file
            .filter(|_| old_file.is_none())
            .map(|file| old.root.join(bare(file).with_added_extension("lp"))),
    };
    Ok(wanted.map(pair).collect())
}

fn is_same_folder(a: &Path, b: &Path) -> bool {
    fs::canonicalize(a).is_ok_and(|a| fs::canonicalize(b).is_ok_and(|b| a == b))
}

/// Without the ending that tells its format.
fn bare(file: &Path) -> PathBuf {
    let inner = file.with_extension("");
    if file.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("gz")) {
        inner.with_extension("")
    } else {
        inner
    }
}

/// The plants and models below a folder.
struct Listing {
    root: PathBuf,
    files: BTreeSet<PathBuf>,
    /// The one file that was asked for. Its neighbours are listed so that it does not take their partners.
    only: Option<PathBuf>,
}

impl Listing {
    fn empty(root: &Path) -> Listing {
        Listing { root: root.to_owned(), files: BTreeSet::new(), only: None }
    }

    /// Hidden files are passed over, and so is the `other` side if it lies inside.
    fn of(path: &Path, other: &Path) -> Result<Listing, Error> {
        let is_folder = fs::metadata(path).map_err(|error| files::failure("read", path, &error))?.is_dir();
        let root = if is_folder { path } else { path.parent().unwrap_or(path) };
        let start = Path::new(".").join(root);
        let visible = |entry: &DirEntry| {
            let is_other = || entry.file_type().is_dir() && is_same_folder(entry.path(), other);
            entry.depth() == 0 || !(entry.file_name().to_string_lossy().starts_with('.') || is_other())
        };
        let mut listing = Listing::empty(root);
        listing.only = path.file_name().filter(|_| !is_folder).map(PathBuf::from);
        let walk = WalkDir::new(&start).min_depth(1).max_depth(if is_folder { usize::MAX } else { 1 });
        for entry in walk.into_iter().filter_entry(visible) {
            let entry = entry.map_err(|error| files::failure("read", path, &error.into()))?;
            let file = entry.path();
            if (is_plant(file) || is_model(file)) && !file.is_dir() {
                listing.files.insert(file.strip_prefix(&start).unwrap_or(file).to_owned());
            }
        }
        if is_folder {
            listing.drop_included_files();
        }
        Ok(listing)
    }

    /// A change in a file that is only a part of plants shows in those plants.
    fn drop_included_files(&mut self) {
        let plants = self.files.iter().filter(|file| is_plant(file)).map(|file| self.root.join(file));
        let loaded = check::load_all(&plants.collect::<Vec<_>>(), &[]);
        let whole: BTreeSet<PathBuf> = loaded.into_iter().map(|(path, _)| path).collect();
        self.files.retain(|file| !is_plant(file) || whole.contains(&self.root.join(file)));
    }

    fn has_plants(&self) -> bool {
        self.files.iter().any(|file| is_plant(file) && self.asks_for(Some(file)))
    }

    fn asks_for(&self, file: Option<&PathBuf>) -> bool {
        self.only.is_none() || self.only.as_ref() == file
    }

    /// The plant with the longest name that a model's name starts with: `a.plant` for `a.stn.O0.lp`.
    fn plant_of(&self, model: &Path) -> Option<&PathBuf> {
        let shorter = |name: &PathBuf| name.extension().map(|_| name.with_extension(""));
        let mut names = std::iter::successors(is_model(model).then(|| bare(model)), shorter);
        names.find_map(|name| self.files.get(&name.with_added_extension("plant")))
    }

    /// What a file of the `other` side is compared with here.
    fn partner(&self, file: &Path, other: &Listing) -> Option<&PathBuf> {
        let plant = self.plant_of(file).filter(|_| other.plant_of(file).is_none());
        let converted = |own: &&PathBuf| bare(own) == bare(file) && !other.files.contains(*own);
        plant.or_else(|| self.files.get(file)).or_else(|| self.files.iter().find(converted))
    }
}
