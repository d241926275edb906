//! Which solver runs.

use std::path::PathBuf;
use std::sync::Arc;

use super::Solver;
use super::external::{External, Launcher, PRODUCTS, Product};
use crate::base::{Code, Diagnostic, text};

pub const CP_SAT: &str = "cp-sat";

/// The solver of this name that is part of this build, if there is one.
pub fn embedded(name: &str) -> Option<Arc<dyn Solver>> {
    match name {
        #[cfg(feature = "highs")]
        "highs" => Some(Arc::new(super::highs::Embedded)),
        _ => None,
    }
}

pub fn built_in() -> Result<Arc<dyn Solver>, Diagnostic> {
    let first = PRODUCTS.iter().find_map(|product| embedded(product.name));
    first.ok_or_else(|| Diagnostic::error(Code::Solver, "this plantc has no embedded solver"))
}

/// With no name, the first MILP solver that is built in or installed. `guard` is as for [`External`].
pub fn choose(name: Option<&str>, guard: Option<PathBuf>) -> Result<Arc<dyn Solver>, Diagnostic> {
    let find = |product: &'static Product| {
        let external =
            || Some(Arc::new(External { launcher: Launcher::find(product)?, guard: guard.clone() }) as _);
        embedded(product.name).or_else(external)
    };
    let Some(name) = name else {
        return PRODUCTS.iter().filter(|product| product.name != CP_SAT).find_map(find).ok_or_else(|| {
            Diagnostic::error(Code::Solver, "this plantc has no embedded solver, and none is installed")
                .help("`plantc solvers` shows how to install one")
        });
    };
    let product = Product::named(name).ok_or_else(|| {
        let names = text::list(PRODUCTS.iter().map(|product| product.name), "or");
        Diagnostic::error(Code::Usage, format!("there is no solver `{name}`")).help(format!("choose {names}"))
    })?;
    find(product).ok_or_else(|| {
        Diagnostic::error(Code::Solver, format!("{} is not installed, or not on the PATH", product.title))
            .help(format!("install it with {}; `plantc solvers` lists those that are", product.install))
    })
}
