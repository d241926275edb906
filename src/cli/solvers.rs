//! `plantc solvers`

use serde_json::json;

use super::{Exit, console};
use crate::api::Error;
use crate::solve::solver::embedded;
use crate::solve::solver::external::{Launcher, PRODUCTS};

#[derive(clap::Args)]
pub struct Args {
    /// Print JSON in place of the table
    #[arg(long)]
    json: bool,
}

pub fn run(args: Args) -> Result<Exit, Error> {
    let found = PRODUCTS.iter().map(|product| {
        let built_in = embedded(product.name).map(|_| "built in".to_owned());
        (product, built_in.or_else(|| Launcher::find(product).map(|launcher| launcher.to_string())))
    });
    let text = if args.json {
        let solvers = found.map(
            |(product, place)| json!({ "name": product.name, "found": place.is_some(), "where": place }),
        );
        format!("{:#}\n", json!({ "format": 1, "solvers": solvers.collect::<Vec<_>>() }))
    } else {
        let lines = found.map(|(product, place)| match place {
            Some(place) => format!("{:10}found    {place}\n", product.name),
            None => format!("{:10}missing  install it with {}\n", product.name, product.install),
        });
        lines.collect()
    };
    console::print(&text).map(|()| Exit::Done)
}
