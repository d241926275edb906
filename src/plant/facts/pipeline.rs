//! The facts of a pipeline.

use super::{Facts, NONE, amount, quoted};
use crate::plant::{Pipeline, Segment, Terminal};

impl Facts<'_> {
    pub(super) fn pipeline(&mut self, line: &Pipeline) {
        let Pipeline { name, span: _, fluids, terminals, segments, min_batch, running_cost, interfaces } =
            line;
        self.about(format!("pipeline {}", quoted(name)));
        self.state("least batch", amount(*min_batch), NONE);
        self.state("running cost per h", amount(*running_cost), "0");
        for ((ahead, behind), rule) in interfaces {
            let what = format!("interface {} -> {}", quoted(&fluids[*ahead]), quoted(&fluids[*behind]));
            self.state(what, rule.value.map_or("forbidden".to_owned(), amount), "0");
        }
        for (ends, Segment { span: _, volume, rate, contents, pumping_cost }) in
            terminals.windows(2).zip(segments)
        {
            let Terminal { name, span: _, tanks: _, injects, delivery_cost } = &ends[1];
            self.about(format!("segment {} -> {}", quoted(&ends[0].name), quoted(name)));
            self.state("volume", amount(*volume), NONE);
            self.state("rate", format!("{}..{} per h", amount(rate.min), amount(rate.max)), NONE);
            let plugs = contents
                .iter()
                .map(|(fluid, volume)| format!("{} {}", amount(*volume), quoted(&fluids[*fluid])));
            self.state("contents", Vec::from_iter(plugs).join(", "), NONE);
            self.state("pumping cost", amount(*pumping_cost), "0");
            self.state("delivery cost", amount(*delivery_cost), "0");
            self.names("its depot injects", injects.iter().map(|fluid| &*fluids[*fluid]));
        }
    }
}
