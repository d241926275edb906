//! The Gantt charts and the curves beneath them, on one time axis.

use super::canvas::{Canvas, Font, MARGIN, WIDTH};
use super::timeline::Timeline;
use super::{curves, gantt, paint, temperatures};
use crate::output::report::chart::{Bar, Board, Lane, Palette, Section, TimeAxis, sections};
use crate::output::report::text::capitalised;
use crate::plant::Plant;
use crate::verify::Finding;

/// More lanes than this would not fit a page, and get a second time axis.
const MOST_LANES: usize = 36;

pub struct Charts<'a> {
    pub plant: &'a Plant,
    pub boards: Vec<Board<'a>>,
    /// Those of the last board.
    sections: Vec<Section>,
    palette: Palette,
    pub timeline: Timeline,
}

/// Pictures that share a time axis.
pub trait Timed {
    fn timeline(&self) -> &Timeline;

    fn lanes(&self) -> impl Iterator<Item = &Lane>;

    /// `done` is called after each part, with its title.
    fn draw(&self, canvas: &mut Canvas, done: impl FnMut(&mut Canvas, &str));

    /// As separate pictures for a web page, each of which a printer can keep whole.
    fn figures(&self) -> Vec<String> {
        let (mut canvas, mut figures) = (Canvas::live(), Vec::new());
        self.draw(&mut canvas, |canvas, title| {
            let (height, drawn) = (canvas.y + 2.0, std::mem::replace(canvas, Canvas::live()));
            figures.push(drawn.finish_at(WIDTH, height, title));
        });
        figures
    }
}

impl<'a> Charts<'a> {
    /// `None` with no schedule.
    pub fn new(plant: &'a Plant, boards: Vec<Board<'a>>) -> Option<Self> {
        let sections = sections(plant, boards.last()?.replay);
        let palette = Palette::new(plant, boards.iter().flat_map(|board| &board.lanes));
        let timeline = Timeline::new(TimeAxis::new(plant, &boards), plot_left(&boards[0].lanes, &sections));
        Some(Self { plant, boards, sections, palette, timeline })
    }

    fn draw_legend(&self, canvas: &mut Canvas) {
        let lanes = Vec::from_iter(self.lanes());
        gantt::draw_legend(canvas, &self.timeline, &lanes, &self.palette);
        if lanes.iter().all(|lane| lane.bars.is_empty()) {
            canvas.paragraph(Font::SMALL, "Nothing runs.");
        } else if let Some(remark) = self.timeline.axis.remark(self.plant) {
            canvas.paragraph(Font::SMALL, &format!("{}.", capitalised(&remark)));
        }
    }
}

impl Timed for Charts<'_> {
    fn timeline(&self) -> &Timeline {
        &self.timeline
    }

    fn lanes(&self) -> impl Iterator<Item = &Lane> {
        self.boards.iter().flat_map(|board| &board.lanes)
    }

    fn draw(&self, canvas: &mut Canvas, mut done: impl FnMut(&mut Canvas, &str)) {
        paint::define(canvas, self.palette.names.len());
        self.timeline.define(canvas);
        for (index, board) in self.boards.iter().enumerate() {
            canvas.y += 10.0;
            board.name.iter().for_each(|name| canvas.paragraph(Font::HEADING, name));
            canvas.y += 4.0;
            self.timeline.flag(canvas, &board.replay.violations);
            let count = board.lanes.len().max(1);
            let mut parts = board.lanes.chunks(count.div_ceil(count.div_ceil(MOST_LANES)));
            let last = parts.next_back().unwrap_or_default();
            let plot = |canvas: &mut Canvas, lanes: &[Lane]| {
                let series = |bar: &Bar| bar.product.map(|product| self.palette.series(product));
                let draw = |canvas: &mut Canvas| gantt::draw(canvas, &self.timeline, lanes, series);
                self.timeline.plot(canvas, &board.replay.violations, draw);
            };
            for lanes in parts {
                plot(canvas, lanes);
                done(canvas, &board.its("Gantt chart"));
            }
            plot(canvas, last);
            if index + 1 == self.boards.len() {
                self.draw_legend(canvas);
            }
            done(canvas, &board.its("Gantt chart"));
        }
        let Some(board) = self.boards.last() else { return };
        if !board.replay.heat.streams.is_empty() {
            temperatures::draw(canvas, &self.timeline, self.plant, board);
            done(canvas, temperatures::TITLE);
        }
        for section in &self.sections {
            draw_section(
                canvas,
                &self.timeline,
                &board.its(section.title),
                section,
                &board.replay.violations,
            );
            done(canvas, section.title);
        }
    }
}

pub fn draw_section(
    canvas: &mut Canvas,
    timeline: &Timeline,
    heading: &str,
    section: &Section,
    violations: &[Finding],
) {
    canvas.y += 10.0;
    canvas.paragraph(Font::HEADING, heading);
    canvas.y -= 6.0;
    timeline.plot(canvas, violations, |canvas| curves::draw(canvas, timeline, &section.panels));
    curves::draw_legend(canvas, timeline, &section.panels);
    section.remarks.iter().for_each(|remark| canvas.paragraph(Font::SMALL, remark));
}

/// Leaves room for the names, within reason.
pub fn plot_left(lanes: &[Lane], sections: &[Section]) -> f64 {
    let units = lanes.iter().map(|lane| Font::BODY.width(&lane.name) + 12.0);
    let panels = sections.iter().flat_map(|section| &section.panels).map(|panel| {
        Font::BODY.width(&panel.name).max(Font::SMALL.width(&panel.caption)) + curves::SCALE_WIDTH
    });
    MARGIN + units.chain(panels).fold(72.0, f64::max).min(220.0).ceil() + 1.0
}
