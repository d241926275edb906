//! Campaigns: on one unit, with no gap, and perhaps in order.

use super::Findings;
use super::scene::{Run, Scene};
use crate::base::number::hours;

pub fn check(scene: &Scene, found: &mut Findings) {
    let plant = scene.plant;
    for campaign in plant.campaigns.values() {
        let place =
            |run: &Run| campaign.members.iter().position(|member| *member == plant.product(run.batch.task));
        let batches = scene.runs_on(&campaign.units).filter(|run| !plant.is_hold(run.batch.task));
        let mut runs: Vec<(&Run, usize)> = batches.filter_map(|run| Some((run, place(run)?))).collect();
        runs.sort_by(|a, b| a.0.start.total_cmp(&b.0.start).then(a.0.end.total_cmp(&b.0.end)));
        for pair in runs.windows(2) {
            let ((before, earlier_place), (after, place)) = (pair[0], pair[1]);
            let problem = if before.batch.unit != after.batch.unit {
                "is on another unit than"
            } else if before.end < after.start {
                &format!("starts {} after the end of", hours(after.start - before.end))
            } else if campaign.in_order && place < earlier_place {
                "is listed before, and runs after,"
            } else {
                continue;
            };
            let (before, batch) = (scene.describe(before), scene.describe(after));
            found.add(
                "campaign",
                after.start,
                format!("in the campaign {}, {batch} {problem} {before}", campaign.name),
            );
        }
    }
}
