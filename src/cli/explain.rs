//! `compile --explain`: what each pass did.

use super::console;
use crate::api::{Error, Model};
use crate::base::number::grouped;
use crate::base::text;
use crate::lower::Effect;
use crate::milp::model::Size;

pub fn show(model: &Model<'_>) -> Result<(), Error> {
    let effects = model
        .framework
        .explain(&model.plant.checked, &model.options)
        .map_err(|problems| model.plant.error(problems))?;
    let (busy, idle): (Vec<Effect>, Vec<Effect>) = effects.into_iter().partition(|effect| effect.changed);
    for Effect { pass, without, with, new_families, .. } in &busy {
        console::note(&format!("{}: {}\n  {}", pass.name, pass.summary, change(*without, *with)));
        if !new_families.is_empty() {
            console::note(&format!("  adds {}", text::list(new_families, "and")));
        }
    }
    match text::list(idle.iter().map(|effect| effect.pass.name), "and") {
        none if none.is_empty() && busy.is_empty() => {
            console::note("no pass ran: this is the model as published")
        }
        none if none.is_empty() => {}
        names => console::note(&format!("{names} found nothing to do")),
    }
    Ok(())
}

fn change(without: Size, with: Size) -> String {
    let parts = |size: Size| [size.rows, size.columns, size.binaries, size.integers, size.nonzeros];
    let named = ["rows", "columns", "binaries", "integers", "nonzeros"]
        .into_iter()
        .zip(parts(without).into_iter().zip(parts(with)));
    let changed = named.filter(|(_, (before, after))| before != after);
    match changed
        .map(|(name, (before, after))| format!("{name} {} -> {}", grouped(before), grouped(after)))
        .collect::<Vec<_>>()
    {
        none if none.is_empty() => "changes bounds or coefficients alone".to_owned(),
        changes => changes.join(", "),
    }
}
