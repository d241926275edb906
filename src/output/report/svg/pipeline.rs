//! A pipeline as operators draw it: its contents after each run, with what went in and out, and the stocks beneath.

use super::canvas::{Canvas, Font, INK, MARGIN, Px, Rect, WIDTH};
use super::charts::{Timed, draw_section, plot_left};
use super::timeline::Timeline;
use super::{gantt, paint};
use crate::base::Id;
use crate::output::report::chart::{BarKind, Lane, Section, TimeAxis};
use crate::output::report::pipeline::View;
use crate::output::report::text::brief;
use crate::verify::pipeline::Plug;

const LEFT: f64 = MARGIN + 130.0;
const RIGHT: f64 = WIDTH - MARGIN - 44.0;
const PIPE: f64 = 17.0;
/// Above each row, for what enters and leaves.
const HEADROOM: f64 = 19.0;
/// So many rows are one picture, which a printer can keep whole.
const ROWS_OF_A_PICTURE: usize = 26;

pub struct PipelineCharts<'a> {
    view: &'a View<'a>,
    headings: Vec<String>,
    sections: Vec<Section>,
    timeline: Timeline,
}

impl<'a> PipelineCharts<'a> {
    pub fn new(view: &'a View) -> Self {
        let (headings, sections): (_, Vec<_>) = view.sections().into_iter().unzip();
        let timeline =
            Timeline::new(TimeAxis::between(view.plant, 0.0, view.end()), plot_left(&[], &sections));
        Self { view, headings, sections, timeline }
    }

    /// Where a terminal lies.
    fn x(&self, terminal: usize) -> f64 {
        let volume =
            |count: usize| self.view.line.segments[..count].iter().map(|segment| segment.volume).sum::<f64>();
        LEFT + (RIGHT - LEFT) * volume(terminal) / volume(self.view.line.segments.len())
    }

    fn row<'p>(&self, canvas: &mut Canvas, label: &str, segments: impl Iterator<Item = &'p Vec<Plug>>) {
        let (line, y) = (self.view.line, canvas.y + HEADROOM);
        canvas.text(MARGIN, y + PIPE / 2.0, Font::BODY, label);
        for (position, plugs) in segments.enumerate() {
            let (mut x, scale) = (
                self.x(position),
                (self.x(position + 1) - self.x(position)) / line.segments[position].volume,
            );
            for &(fluid, volume) in plugs {
                let (rect, series) =
                    (Rect { x, y, width: (volume * scale).max(0.0), height: PIPE }, Some(fluid.index()));
                let ink = if paint::ground(BarKind::Batch, series).is_dark() { "#fff" } else { INK };
                let font = Font { size: 10.0, colour: ink, ..Font::BODY }.centred();
                canvas.group("plug", &self.view.plug((fluid, volume)), |canvas| {
                    paint::bar(canvas, BarKind::Batch, series, rect);
                    let fitting = [self.view.plug((fluid, volume)), brief(volume)]
                        .into_iter()
                        .find(|text| font.width(text) < rect.width - 2.0);
                    fitting
                        .iter()
                        .for_each(|text| canvas.text(x + rect.width / 2.0, y + PIPE / 2.0, font, text));
                });
                x += rect.width;
            }
        }
        (0..line.terminals.len()).for_each(|terminal| {
            canvas.down(
                self.x(terminal),
                y - 2.0,
                y + PIPE + 2.0,
                format_args!(r#"stroke="{INK}" stroke-width="2""#),
            )
        });
        canvas.y = y + PIPE + 3.0;
    }

    /// An arrow into the line right of its terminal, or out of it on the left.
    fn arrow(&self, canvas: &mut Canvas, terminal: usize, plug: Plug, is_injection: bool) {
        let (side, font) = if is_injection { (1.0, Font::SMALL) } else { (-1.0, Font::SMALL.flush_right()) };
        let (x, y) = (self.x(terminal) + 7.0 * side, canvas.y + HEADROOM / 2.0 + 1.0);
        let colour = paint::hex(paint::ground(BarKind::Batch, Some(plug.0.index())));
        canvas.path(
            format_args!("M{} {}l5 {}h-10z", Px(x), Px(y + 5.0 * side), Px(-10.0 * side)),
            format_args!(r#"fill="{colour}" stroke="{INK}" stroke-width="0.7""#),
        );
        canvas.text(x + 8.0 * side, y, Font { colour: INK, ..font }, &self.view.plug(plug));
    }

    fn names(&self, canvas: &mut Canvas) {
        let terminals = &self.view.line.terminals;
        for (position, terminal) in terminals.iter().enumerate() {
            let neighbours =
                [position.wrapping_sub(1), position + 1].into_iter().filter(|other| *other < terminals.len());
            let room = neighbours.map(|other| (self.x(other) - self.x(position)).abs()).fold(128.0, f64::min);
            let font = Font { bold: true, ..Font::BODY }.centred();
            canvas.text(self.x(position), canvas.y + 16.0, font, &font.shorten(&terminal.name, room - 4.0));
        }
        canvas.y += 16.0;
    }
}

impl Timed for PipelineCharts<'_> {
    fn timeline(&self) -> &Timeline {
        &self.timeline
    }

    fn lanes(&self) -> impl Iterator<Item = &Lane> {
        std::iter::empty()
    }

    fn draw(&self, canvas: &mut Canvas, mut done: impl FnMut(&mut Canvas, &str)) {
        let View { line, log, .. } = self.view;
        paint::define(canvas, line.fluids.len());
        self.timeline.define(canvas);
        self.names(canvas);
        self.row(canvas, "At first", line.segments.iter().map(|segment| &segment.contents));
        for (count, run) in (1..).zip(&log.runs) {
            if count % ROWS_OF_A_PICTURE == 0 {
                done(canvas, "The line after each run");
                self.names(canvas);
            }
            for (terminal, both) in run.injected.iter().zip(&run.delivered).enumerate() {
                [(both.0, true), (both.1, false)].into_iter().for_each(|(plug, is_injection)| {
                    plug.iter().for_each(|plug| self.arrow(canvas, terminal, *plug, is_injection))
                });
            }
            self.row(canvas, &View::when(run), run.contents.iter());
        }
        canvas.y += 6.0;
        gantt::draw_series(canvas, &self.timeline, &Vec::from_iter(line.fluids.values().cloned()));
        canvas.paragraph(Font::SMALL, "Each row is the line after a run, with what was injected (▼) and taken (▲) in it. It flows to the right.");
        done(canvas, "The line after each run");
        for (heading, section) in self.headings.iter().zip(&self.sections) {
            draw_section(canvas, &self.timeline, heading, section, &log.violations);
            done(canvas, heading);
        }
    }
}
