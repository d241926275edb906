//! An operating plan on a time axis: the modes, and the curves beneath them.

use super::canvas::{Canvas, Font};
use super::charts::{Timed, draw_section, plot_left};
use super::timeline::Timeline;
use super::{gantt, paint};
use crate::output::report::chart::{Bar, Lane, Section, TimeAxis};
use crate::output::report::operation::View;

pub struct OperationCharts<'a> {
    view: &'a View<'a>,
    lanes: Vec<Lane>,
    sections: Vec<Section>,
    timeline: Timeline,
}

impl<'a> OperationCharts<'a> {
    pub fn new(view: &'a View) -> Self {
        let (lanes, sections) = (view.lanes(), view.sections());
        let timeline = Timeline::new(TimeAxis::whole(view.plant), plot_left(&lanes, &sections));
        Self { view, lanes, sections, timeline }
    }
}

impl Timed for OperationCharts<'_> {
    fn timeline(&self) -> &Timeline {
        &self.timeline
    }

    fn lanes(&self) -> impl Iterator<Item = &Lane> {
        self.lanes.iter()
    }

    fn draw(&self, canvas: &mut Canvas, mut done: impl FnMut(&mut Canvas, &str)) {
        let (timeline, violations, modes) =
            (&self.timeline, &self.view.account.violations, self.view.mode_names());
        paint::define(canvas, modes.len());
        timeline.define(canvas);
        self.view.remark().iter().for_each(|remark| canvas.paragraph(Font::BODY, remark));
        canvas.y += 14.0;
        timeline.flag(canvas, violations);
        let series = |bar: &Bar| modes.iter().position(|name| *name == bar.name);
        timeline.plot(canvas, violations, |canvas| gantt::draw(canvas, timeline, &self.lanes, series));
        gantt::draw_series(canvas, timeline, &modes);
        done(canvas, "Modes");
        for section in &self.sections {
            draw_section(canvas, timeline, section.title, section, violations);
            done(canvas, section.title);
        }
    }
}
