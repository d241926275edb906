//! The modules of `src/` import in one direction, which the table of folders in `docs/architecture.md` gives.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use crate::harness::repository;

/// As in `["lower", "grid", "clock"]`.
type Module = Vec<String>;

/// The code of a module and of those within it, less comments and what only tests and fuzzing compile.
fn collect(module: Module, sources: &mut BTreeMap<Module, String>) {
    let path = Path::new(&repository("src")).join(module.join("/"));
    let files = [path.join("lib.rs"), path.join("mod.rs"), path.with_extension("rs")];
    let text = files.iter().find_map(|file| fs::read_to_string(file).ok()).unwrap();
    let (mut code, mut is_for_tests) = (String::new(), false);
    for line in text.lines().filter(|line| !line.trim_start().starts_with("//")) {
        is_for_tests |=
            ["#[cfg(test", "#[cfg(all(test", "#[cfg(any(test"].iter().any(|mark| line.starts_with(mark));
        if is_for_tests {
            // An item ends on a line that is not indented.
            is_for_tests = line.starts_with(' ') || !line.ends_with([';', '}']);
            continue;
        }
        if let [.., "mod", name] = line.split(' ').collect::<Vec<_>>()[..]
            && let Some(name) = name.strip_suffix(';')
        {
            collect([&module[..], &[name.to_owned()]].concat(), sources);
        }
        code.extend([line, " "]);
    }
    sources.insert(module, code);
}

/// Takes a path such as `super::{a, b::C}` from the front of `text`, and adds each path that it stands for.
fn expand(mut path: Module, text: &mut &str, paths: &mut Vec<Module>) {
    loop {
        if text.starts_with('{') {
            while let Some(rest) = text.strip_prefix(['{', ',']) {
                *text = rest.trim_start();
                expand(path.clone(), text, paths);
                *text = text.trim_start_matches(|c| c != ',' && c != '}');
            }
            *text = text.strip_prefix('}').unwrap_or(text);
            return;
        }
        let rest = text.trim_start_matches(|c: char| c.is_alphanumeric() || c == '_');
        match &text[..text.len() - rest.len()] {
            "crate" => path.clear(),
            "super" => drop(path.pop()),
            name => path.push(name.to_owned()),
        }
        *text = rest.strip_prefix("::").unwrap_or(rest);
        if !rest.starts_with("::") {
            return paths.push(path);
        }
    }
}

/// The siblings that each module imports from, itself or through the modules within it.
fn imports() -> BTreeMap<Module, BTreeSet<Module>> {
    let (mut sources, mut imports) = (BTreeMap::new(), BTreeMap::<_, BTreeSet<_>>::new());
    collect(Module::new(), &mut sources);
    for (module, code) in &sources {
        let (mut paths, mut rest) = (Vec::new(), code.as_str());
        while let Some(start) = ["crate::", "super::"].iter().filter_map(|root| rest.find(root)).min() {
            rest = &rest[start..];
            expand(module.clone(), &mut rest, &mut paths);
        }
        for path in paths {
            let parting = module.iter().zip(&path).position(|(own, other)| own != other);
            if let Some(depth) = parting.filter(|depth| sources.contains_key(&path[..=*depth])) {
                imports.entry(module[..=depth].to_vec()).or_default().insert(path[..=depth].to_vec());
            }
        }
    }
    assert!(imports.len() > 100, "only {} modules import a sibling", imports.len());
    imports
}

#[test]
fn a_folder_imports_only_from_those_above_it_in_the_table() {
    let page = fs::read_to_string(repository("docs/architecture.md")).unwrap();
    let rows = page.lines().skip_while(|line| !line.starts_with("| Folder |")).skip(2);
    let order: Vec<&str> = rows.map_while(|row| row.strip_prefix("| `")?.split('`').next()).collect();
    let rank = |folder: &Module| {
        order
            .iter()
            .position(|name| *name == folder[0])
            .unwrap_or_else(|| panic!("the table lacks {folder:?}"))
    };
    let mut upward = Vec::new();
    for (folder, others) in imports().iter().filter(|(module, _)| module.len() == 1) {
        let below = others.iter().filter(|other| rank(other) > rank(folder));
        upward.extend(below.map(|other| format!("{} imports from {}", folder[0], other[0])));
    }
    assert!(upward.is_empty(), "{}", upward.join("\n"));
}

#[test]
fn no_siblings_import_each_other() {
    let imports = imports();
    let leads = |from: &Module, to: &Module| {
        let (mut seen, mut waiting) = (BTreeSet::new(), vec![from]);
        while let Some(module) = waiting.pop() {
            waiting.extend(imports.get(module).into_iter().flatten().filter(|next| seen.insert(*next)));
        }
        seen.contains(to)
    };
    let mut ties = Vec::new();
    for (module, others) in &imports {
        let tied = others.iter().filter(|other| leads(other, module));
        ties.extend(tied.map(|other| format!("{} -> {}", module.join("/"), other.join("/"))));
    }
    assert!(ties.is_empty(), "these imports are part of a ring:\n{}", ties.join("\n"));
}
