//! The comments at the head of a model file, which say how it was compiled.
//!
//! Each is `plantc KEY: VALUE`. A reader skips keys that it does not know, so the format changes only when an old
//! reader would rebuild the wrong model.

use std::fmt::Write;
use std::io::Read;
use std::path::Path;

use clap::ValueEnum;

use super::{Error, Plant, files};
use crate::base::{Code, Diagnostic, text};
use crate::lower::{Level, Lowered, Options, PASSES, Pass, Structure, Switches};
use crate::milp::model::Reformulation;
use crate::milp::write_model::Format;

/// Each format of the header, newest first, with the passes that its `-O1` adds to the one before. An entry never changes: a
/// new pass comes with a new format.
pub const FORMATS: &[HeaderFormat] = &[
    HeaderFormat { number: "2", new_passes: &["needed-starts", "source-flows"] },
    HeaderFormat {
        number: "1",
        new_passes: &[
            "unit-states",
            "changeover-cliques",
            "pool-units",
            "time-windows",
            "batch-counts",
            "total-balances",
            "useful-starts",
            "count-costs",
            "point-bounds",
            "sequence-bounds",
            "sparse-blocks",
            "period-routes",
        ],
    },
];
pub const VERSION: &str = env!("CARGO_PKG_VERSION");
/// A longer setting goes on over `set+` lines, since CBC loses the row after a long comment.
const LONGEST_VALUE: usize = 200;
const LONGEST_HEADER: u64 = 4 << 20;

#[derive(Debug)]
pub struct HeaderFormat {
    number: &'static str,
    new_passes: &'static [&'static str],
}

impl HeaderFormat {
    fn passes(&self) -> impl Iterator<Item = &'static str> {
        FORMATS
            .iter()
            .skip_while(|newer| newer.number != self.number)
            .flat_map(|format| format.new_passes)
            .copied()
    }

    /// The oldest that gives the same model, so that the file of a plant changes only when its model does.
    fn of(plant: &Plant, lowered: &Lowered<'_>) -> &'static HeaderFormat {
        let has_fewer_starts =
            matches!(&lowered.structure, Structure::Grid(staging) if staging.has_fewer_starts);
        &FORMATS[usize::from(!has_fewer_starts && plant.checked.network.links.is_empty())]
    }

    /// What these options meant when this format was the newest.
    pub fn meaning_of(&self, options: &Options) -> Options {
        let ran = |name| options.level == Level::Optimized && self.passes().any(|own| own == name);
        let mut passes: Switches = PASSES.iter().map(|pass| (pass.name, ran(pass.name))).collect();
        passes.extend(&options.passes);
        Options { passes, ..options.clone() }
    }
}

#[derive(Debug)]
pub struct Provenance {
    pub format: &'static HeaderFormat,
    pub version: String,
    /// Of the plant's meaning, with the settings applied.
    pub fingerprint: String,
    pub framework: String,
    pub options: Options,
    /// As `--set` takes them.
    pub settings: Vec<String>,
}

/// Each option that shapes a model, as the header states it.
pub fn choices(framework: &str, options: &Options) -> Vec<(&'static str, String)> {
    let Options { level, disjunctions, lazy, events, passes, relaxation, most_nonzeros: _ } = options;
    let switched: Vec<String> =
        passes.iter().map(|(name, on)| format!("{}{name}", if *on { '+' } else { '-' })).collect();
    let disjunctions =
        disjunctions.to_possible_value().map_or(String::new(), |how| how.get_name().to_owned());
    let always = [
        ("framework", framework.to_owned()),
        ("level", if *level == Level::Published { "0" } else { "1" }.to_owned()),
        ("disjunctions", disjunctions),
        ("lazy", lazy.to_string()),
        ("events", events.map_or("auto".to_owned(), |points| points.to_string())),
        ("passes", if switched.is_empty() { "default".to_owned() } else { switched.join(" ") }),
    ];
    always.into_iter().chain(relaxation.map(|how| ("relax", how.to_string()))).collect()
}

impl Provenance {
    pub fn of(plant: &Plant, framework: &str, options: &Options, lowered: &Lowered<'_>) -> Provenance {
        let mut settings = plant.settings.clone();
        settings.sort_by(|a, b| parameter(a).cmp(parameter(b)));
        let (version, fingerprint) = (VERSION.to_owned(), plant.checked.fingerprint());
        Provenance {
            format: HeaderFormat::of(plant, lowered),
            version,
            fingerprint,
            framework: framework.to_owned(),
            options: options.clone(),
            settings,
        }
    }

    pub fn comments(&self) -> Vec<String> {
        let mut fields = vec![
            ("format", self.format.number.to_owned()),
            ("version", self.version.clone()),
            ("plant", self.fingerprint.clone()),
        ];
        fields.extend(choices(&self.framework, &self.options));
        for setting in &self.settings {
            for (index, part) in escape(setting).as_bytes().chunks(LONGEST_VALUE).enumerate() {
                let key = if index == 0 { "set" } else { "set+" };
                fields.push((key, format!("\"{}\"", String::from_utf8_lossy(part))));
            }
        }
        fields.iter().map(|(key, value)| format!("plantc {key}: {value}")).collect()
    }

    /// From the head of a model file, and with the format of that file.
    pub fn load(path: &Path) -> Result<(Provenance, Format), Error> {
        let mut head = Vec::new();
        let read = files::open(path).and_then(|file| file.take(LONGEST_HEADER).read_to_end(&mut head));
        read.map_err(|error| files::failure("read", path, &error))?;
        // A binary constraint program has the comments as its name: a tag, a length, and then a line end.
        let named = head
            .first()
            .filter(|tag| **tag == b'\n')
            .and_then(|_| head.windows(3).take(6).position(|bytes| bytes == b"\n# "));
        let head = named.map_or_else(
            || text::decode(&head).to_string(),
            |start| String::from_utf8_lossy(&head[start..]).into_owned(),
        );
        let format = if head.trim_start().starts_with('*') { Format::Mps } else { Format::Lp };
        let provenance = Provenance::parse(&head).map_err(|cause| {
            let error = Diagnostic::error(Code::Usage, format!("{} {cause}", path.display()));
            Error::bare(error.help("leave out `--model`, and give the flags that it was compiled with"))
        })?;
        Ok((provenance, format))
    }

    pub fn parse(head: &str) -> Result<Provenance, String> {
        let lines = head.lines().map(str::trim).filter(|line| !line.is_empty());
        let comments = lines.map_while(|line| line.strip_prefix(['\\', '*', '#']));
        let fields: Vec<(&str, &str)> =
            comments.filter_map(|comment| comment.trim().strip_prefix("plantc ")?.split_once(": ")).collect();
        let field = |key: &str| fields.iter().find(|(known, _)| *known == key).map(|(_, value)| *value);
        let number = field("format")
            .ok_or("does not say how it was compiled: it lacks the comments that plantc writes")?;
        let format = FORMATS.iter().find(|format| format.number == number);
        let format =
            format.ok_or_else(|| format!("has a header of format {number}, which needs a newer plantc"))?;
        let damaged = |key: &str| format!("has a header with no valid `{key}`");
        let required = |key: &str| field(key).ok_or_else(|| damaged(key));
        let level = match required("level")? {
            "0" => Level::Published,
            "1" => Level::Optimized,
            _ => return Err(damaged("level")),
        };
        let options = Options {
            level,
            disjunctions: Reformulation::from_str(required("disjunctions")?, false)
                .map_err(|_| damaged("disjunctions"))?,
            lazy: required("lazy")?.parse().map_err(|_| damaged("lazy"))?,
            events: match required("events")? {
                "auto" => None,
                points => Some(points.parse().map_err(|_| damaged("events"))?),
            },
            passes: field("passes")
                .filter(|passes| *passes != "default")
                .map_or(Some(Switches::new()), switches)
                .ok_or_else(|| damaged("passes"))?,
            relaxation: field("relax").map(str::parse).transpose().map_err(|_| damaged("relax"))?,
            most_nonzeros: None,
        };
        let mut settings: Vec<String> = Vec::new();
        for (key, value) in &fields {
            match (*key, settings.last_mut()) {
                ("set", _) => settings.push(value.trim_matches('"').to_owned()),
                ("set+", Some(setting)) => *setting += value.trim_matches('"'),
                _ => {}
            }
        }
        let settings = settings.iter().map(|setting| unescape(setting)).collect::<Option<_>>();
        Ok(Provenance {
            format,
            version: required("version")?.to_owned(),
            fingerprint: required("plant")?.to_owned(),
            framework: required("framework")?.to_owned(),
            options,
            settings: settings.ok_or_else(|| damaged("set"))?,
        })
    }
}

fn switches(text: &str) -> Option<Switches> {
    text.split(' ')
        .map(|word| Some((Pass::named(word.strip_prefix(['+', '-'])?)?.name, word.starts_with('+'))))
        .collect()
}

/// The name in `name=value`.
pub fn parameter(setting: &str) -> &str {
    setting.split('=').next().unwrap_or("").trim()
}

/// Plain ASCII, with any other byte as `%` and two hex digits.
fn escape(text: &str) -> String {
    text.bytes().fold(String::new(), |mut out, byte| {
        let plain = matches!(byte, b' '..=b'~') && !b"%\"".contains(&byte);
        let _ = if plain { write!(out, "{}", char::from(byte)) } else { write!(out, "%{byte:02X}") };
        out
    })
}

fn unescape(text: &str) -> Option<String> {
    let mut parts = text.split('%');
    let mut bytes = parts.next()?.as_bytes().to_vec();
    for part in parts {
        let (hex, rest) = part.split_at_checked(2)?;
        bytes.push(u8::from_str_radix(hex, 16).ok()?);
        bytes.extend(rest.bytes());
    }
    String::from_utf8(bytes).ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_newest_format_has_the_passes_of_today() {
        // Annealing leaves the model as it is.
        let today = PASSES.iter().filter(|pass| pass.in_o1);
        let today: std::collections::BTreeSet<_> = today.map(|pass| pass.name).collect();
        assert_eq!(today, FORMATS[0].passes().collect());
        for name in FORMATS.iter().flat_map(|format| format.new_passes) {
            assert!(Pass::named(name).is_some(), "stored solutions need the pass {name}");
        }
    }
}
