//! Draws a [`Chart`] with plotters.
//!
//! There are three spaces: *data* (λ and value), *CSS pixels*, in which everything is laid out, and *device pixels*,
//! which plotters gets. plotters-canvas ignores the device pixel ratio, so the last step is ours.

use plotters::coord::Shift;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};
use serde::{Deserialize, Serialize};

use super::labels::{Crowd, Rect, text_width};
use super::{Chart, Glyph, Key, Mark, Palette, Tone};

type Css = (f64, f64);
type Drawn<B, T = ()> = Result<T, DrawingAreaErrorKind<<B as DrawingBackend>::ErrorType>>;

const MARGIN: f64 = 6.0;
const DOT_RADIUS: f64 = 4.5;
const GLYPH_WIDTH: f64 = 18.0;

#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Style {
    pub palette: Palette,
    /// Device pixels to a CSS pixel.
    pub scale: f64,
    pub font: String,
    pub font_size: f64,
    /// Whether the title is drawn; the page has a heading for it.
    pub titled: bool,
    #[serde(skip)]
    pub is_svg: bool,
}

/// Where the data lies, in CSS pixels.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct PlotArea {
    pub left: f64,
    pub right: f64,
    pub top: f64,
    pub bottom: f64,
}

pub fn draw<B: DrawingBackend>(area: &DrawingArea<B, Shift>, chart: &Chart, style: &Style) -> Drawn<B, PlotArea> {
    let (width, height) = area.dim_in_pixel();
    let size = (f64::from(width) / style.scale, f64::from(height) / style.scale);
    let mut pen = Pen { area, chart, style, size, plot: PlotArea { left: 0.0, right: 0.0, top: 0.0, bottom: 0.0 } };
    let legend = pen.legend_places();
    pen.lay_out(legend.last().map_or(0, |(row, _)| row + 1));
    area.fill(&colour(style.palette.paper))?;
    if style.titled {
        pen.text(&chart.title, (size.0 / 2.0, MARGIN + pen.row() / 2.0), HPos::Center, style.palette.ink)?;
    }
    pen.axes()?;
    chart.marks.iter().try_for_each(|mark| pen.mark(mark))?;
    pen.dot_labels()?;
    let rows = legend.last().map_or(0, |(row, _)| *row);
    for (key, (row, left)) in chart.legend.iter().zip(legend) {
        pen.key(key, (left, size.1 - pen.row() * ((rows - row) as f64 + 0.5)))?;
    }
    Ok(pen.plot)
}

fn colour(rgb: u32) -> RGBColor {
    let [_, red, green, blue] = rgb.to_be_bytes();
    RGBColor(red, green, blue)
}

struct Pen<'a, B: DrawingBackend> {
    area: &'a DrawingArea<B, Shift>,
    chart: &'a Chart,
    style: &'a Style,
    size: Css,
    plot: PlotArea,
}

impl<B: DrawingBackend> Pen<'_, B> {
    /// The height of a line of text.
    fn row(&self) -> f64 {
        self.style.font_size * 1.35
    }

    fn width_of(&self, text: &str) -> f64 {
        text_width(text, self.style.font_size)
    }

    fn lay_out(&mut self, legend_rows: usize) {
        let widest = self.chart.y.ticks.iter().map(|tick| self.width_of(&tick.label)).fold(0.0, f64::max);
        let heading = if self.style.titled { 1.2 } else { 0.0 };
        let last_label = self.chart.x.ticks.iter().filter(|tick| tick.at >= self.chart.x.max);
        let overhang =
            last_label.map(|tick| self.width_of(&tick.label) / 2.0).fold(0.0, f64::max).min(self.size.0 / 8.0);
        self.plot = PlotArea {
            left: widest + 2.0 * MARGIN,
            right: self.size.0 - 2.0 * MARGIN - overhang - self.width_of(&self.chart.x.name),
            top: self.row() * (1.3 + heading),
            bottom: self.size.1 - self.row() * (legend_rows as f64 + 1.5),
        };
        if self.tick_places(2).iter().flatten().any(|&(_, y)| y > self.plot.bottom + self.row()) {
            self.plot.bottom -= self.row();
        }
    }

    /// The row and the left edge of each key.
    fn legend_places(&self) -> Vec<(usize, f64)> {
        let (mut row, mut left) = (0, MARGIN);
        let place = |key: &Key| {
            let width = GLYPH_WIDTH + self.width_of(&key.label) + 1.5 * MARGIN;
            if left + width > self.size.0 && left > MARGIN {
                (row, left) = (row + 1, MARGIN);
            }
            left += width;
            (row, left - width)
        };
        self.chart.legend.iter().map(place).collect()
    }

    /// The centre of each x label that finds room. Only a breakpoint's is worth a second row.
    fn tick_places(&self, rows: usize) -> Vec<Option<Css>> {
        let right = self.size.0 - self.width_of(&self.chart.x.name);
        let mut crowd = Crowd::within(Rect { left: -MARGIN, top: 0.0, right, bottom: f64::MAX });
        let place = |tick: &super::Tick| {
            let rows = if tick.tone == Tone::Ink { rows } else { 1 };
            let x = self.css((tick.at, 0.0)).0;
            let centres = (0..rows).map(|row| (x, self.plot.bottom + self.row() * (row as f64 + 0.8)));
            crowd.place(centres, self.width_of(&tick.label) + MARGIN, self.row() * 0.9)
        };
        self.chart.x.ticks.iter().map(place).collect()
    }

    fn css(&self, (x, y): (f64, f64)) -> Css {
        let share = |value: f64, axis: &super::Axis| (value - axis.min) / (axis.max - axis.min).max(f64::MIN_POSITIVE);
        let PlotArea { left, right, top, bottom } = self.plot;
        (
            left + share(x, &self.chart.x) * (right - left),
            bottom - share(y, &self.chart.y).clamp(0.0, 1.0) * (bottom - top),
        )
    }

    fn device(&self, (x, y): Css) -> (i32, i32) {
        let pixel = |length: f64| (length * self.style.scale).round().clamp(-1e6, 1e6) as i32;
        (pixel(x), pixel(y))
    }

    fn pixels(&self, length: f64) -> u32 {
        (length * self.style.scale).round().max(1.0) as u32
    }

    fn tone(&self, tone: Tone) -> RGBColor {
        colour(self.style.palette.of(tone))
    }

    fn text(&self, text: &str, at: Css, align: HPos, rgb: u32) -> Drawn<B> {
        // plotters' SVG back end divides font sizes by 1.24; its canvas back end does not.
        let size = self.style.font_size * self.style.scale * if self.style.is_svg { 1.24 } else { 1.0 };
        let font = (self.style.font.as_str(), size).into_font().color(&colour(rgb));
        self.area.draw(&Text::new(text, self.device(at), font.pos(Pos::new(align, VPos::Center))))
    }

    fn stroke(&self, points: impl IntoIterator<Item = Css>, ink: impl Color, width: f64, dashed: bool) -> Drawn<B> {
        let points: Vec<_> = points.into_iter().map(|point| self.device(point)).collect();
        let style = ink.stroke_width(self.pixels(width));
        if dashed {
            self.area.draw(&plotters::element::DashedPathElement::new(
                points,
                self.pixels(4.0),
                self.pixels(4.0),
                style,
            ))
        } else {
            self.area.draw(&PathElement::new(points, style))
        }
    }

    fn fill(&self, corners: [Css; 2], ink: impl Color) -> Drawn<B> {
        self.area.draw(&Rectangle::new(corners.map(|corner| self.device(corner)), ink.filled()))
    }

    fn disc(&self, centre: Css, radius: f64, ink: RGBColor) -> Drawn<B> {
        self.area.draw(&Circle::new(self.device(centre), self.pixels(radius), ink.filled()))
    }

    fn ring(&self, centre: Css, tone: Tone) -> Drawn<B> {
        self.disc(centre, DOT_RADIUS + 0.8, self.tone(tone))?;
        self.disc(centre, DOT_RADIUS - 1.2, colour(self.style.palette.paper))
    }

    fn axes(&self) -> Drawn<B> {
        let (palette, PlotArea { left, right, bottom, .. }) = (self.style.palette, self.plot);
        let mut last_label = f64::MAX;
        for tick in &self.chart.y.ticks {
            let y = self.css((0.0, tick.at)).1;
            self.stroke([(left, y), (right, y)], colour(palette.grid), 1.0, false)?;
            if last_label - y >= self.row() {
                last_label = y;
                self.text(&tick.label, (left - 1.5 * MARGIN, y), HPos::Right, palette.muted)?;
            }
        }
        for (tick, centre) in self.chart.x.ticks.iter().zip(self.tick_places(2)) {
            let Some(centre) = centre else { continue };
            self.stroke(
                [(centre.0, bottom), (centre.0, centre.1 - self.row() * 0.55)],
                self.tone(tick.tone),
                1.0,
                false,
            )?;
            self.text(&tick.label, centre, HPos::Center, palette.of(tick.tone))?;
        }
        self.text(&self.chart.x.name, (self.size.0 - 2.0, bottom + self.row() * 0.8), HPos::Right, palette.muted)
    }

    fn mark(&self, mark: &Mark) -> Drawn<B> {
        let (palette, PlotArea { top, bottom, .. }) = (self.style.palette, self.plot);
        match mark {
            Mark::Band { from, to, label } => {
                let (left, right) = (self.css((*from, 0.0)).0, self.css((*to, 0.0)).0);
                self.fill([(left, top), (right, bottom)], colour(palette.muted).mix(0.16))?;
                if self.width_of(label) > right - left {
                    return Ok(());
                }
                self.text(label, ((left + right) / 2.0, (top + bottom) / 2.0), HPos::Center, palette.ink)
            }
            Mark::Area { points, tone } => {
                let feet = [points.last(), points.first()].into_iter().flatten().map(|&(x, _)| (x, 0.0));
                let outline: Vec<_> =
                    points.iter().copied().chain(feet).map(|point| self.device(self.css(point))).collect();
                self.area.draw(&Polygon::new(outline, self.tone(*tone).mix(0.2).filled()))
            }
            Mark::Line { points, tone, width, dashed } => {
                self.stroke(points.iter().map(|&point| self.css(point)), self.tone(*tone), *width, *dashed)
            }
            Mark::NamedLine { points, tone, width, .. } => {
                self.stroke(points.iter().map(|&point| self.css(point)), self.tone(*tone), *width, true)
            }
            Mark::Dot { at, tone, .. } => self.ring(self.css(*at), *tone),
            Mark::Label { .. } => Ok(()),
            Mark::Cursor { at, label } => self.cursor(self.css((*at, 0.0)).0, label),
        }
    }

    fn cursor(&self, x: f64, label: &str) -> Drawn<B> {
        let (now, radius) = (self.tone(Tone::Now), self.row() * 0.56);
        let half = (self.width_of(label) / 2.0).min(self.size.0 / 2.0 - radius);
        let (centre, y) = (x.min(self.size.0 - half - radius).max(half + radius), self.plot.top - radius - 1.0);
        self.stroke([(x, y), (x, self.plot.bottom)], now, 2.0, false)?;
        self.fill([(centre - half, y - radius), (centre + half, y + radius)], now)?;
        [centre - half, centre + half].into_iter().try_for_each(|end| self.disc((end, y), radius, now))?;
        self.text(label, (centre, y + 0.5), HPos::Center, self.style.palette.paper)
    }

    /// Puts each dot's label where it covers no dot, no curve, no cursor and no other label.
    fn dot_labels(&self) -> Drawn<B> {
        let PlotArea { left, top, bottom, .. } = self.plot;
        let mut crowd = Crowd::within(Rect { left, top: top - 1.0, right: self.size.0, bottom });
        for mark in &self.chart.marks {
            match mark {
                Mark::Dot { at, .. } => crowd.reserve(Rect::around(self.css(*at), 2.0 * DOT_RADIUS, 2.0 * DOT_RADIUS)),
                Mark::Cursor { at, .. } => crowd.reserve(Rect::around(self.css((*at, 0.0)), 3.0, 1e6)),
                Mark::Line { points, tone, .. } | Mark::NamedLine { points, tone, .. } if *tone != Tone::Split => {
                    for pair in points.windows(2) {
                        let ((x0, y0), (x1, y1)) = (self.css(pair[0]), self.css(pair[1]));
                        let samples = ((x1 - x0).hypot(y1 - y0) / 4.0).clamp(1.0, 400.0) as u32;
                        let shares = (0..samples).map(|sample| f64::from(sample) / f64::from(samples));
                        shares.for_each(|t| {
                            crowd.reserve(Rect::around((x0 + t * (x1 - x0), y0 + t * (y1 - y0)), 2.0, 2.0))
                        });
                    }
                }
                _ => {}
            }
        }
        let dots = self.chart.marks.iter().filter_map(|mark| match mark {
            Mark::Dot { at, tone, label } if !label.is_empty() => Some((vec![*at], *tone, label, 0.0)),
            Mark::Label { at, label } => Some((vec![*at], Tone::Ink, label, 0.0)),
            _ => None,
        });
        let lines = self.chart.marks.iter().filter_map(|mark| match mark {
            Mark::NamedLine { points, tone, label, .. } => {
                Some((self.clear_of_the_curve(points), *tone, label, self.side_of_the_curve(points)))
            }
            _ => None,
        });
        for (anchors, tone, label, side) in dots.chain(lines) {
            let (width, height) = (self.width_of(label) + 2.0, self.style.font_size);
            let (across, up) = (width / 2.0 + DOT_RADIUS, height / 2.0 + DOT_RADIUS + 2.5);
            let offsets =
                [(0.0, -up), (-across, -up), (across, -up), (0.0, up), (across, up), (-across, up), (0.0, 1.6 * up)];
            // Between a line and the curve, a label could be taken for the curve's.
            let offsets = offsets.iter().filter(|(_, down)| down * side <= 0.0);
            let centres = anchors
                .into_iter()
                .map(|at| self.css(at))
                .flat_map(|(x, y)| offsets.clone().map(move |(dx, dy)| (x + dx, y + dy)));
            if let Some(centre) = crowd.place(centres, width, height) {
                self.text(label, centre, HPos::Center, self.style.palette.of(tone))?;
            }
        }
        Ok(())
    }

    /// Positive if a straight line that touches the curve runs above it, and negative if below.
    fn side_of_the_curve(&self, line: &[(f64, f64)]) -> f64 {
        let &[(x0, y0), (x1, y1)] = line else { return 0.0 };
        let curve = self.chart.marks.iter().flat_map(|mark| match mark {
            Mark::Line { points, tone: Tone::Ink, .. } => &points[..],
            _ => &[],
        });
        curve.map(|&(x, y)| (y0 - y) * (x1 - x0) + (y1 - y0) * (x - x0)).sum()
    }

    /// Points along a straight line, first those that are furthest from every other line.
    fn clear_of_the_curve(&self, line: &[(f64, f64)]) -> Vec<(f64, f64)> {
        let &[from, to] = line else { return Vec::new() };
        let others = self.chart.marks.iter().filter_map(|mark| match mark {
            Mark::NamedLine { points, .. } if points != line => Some(points),
            Mark::Line { points, tone: Tone::Ink, .. } => Some(points),
            _ => None,
        });
        let gap = |(x, y): (f64, f64)| {
            let pieces =
                others.clone().flat_map(|points| points.windows(2)).filter(|pair| pair[0].0 <= x && x < pair[1].0);
            let heights =
                pieces.map(|pair| pair[0].1 + (pair[1].1 - pair[0].1) * (x - pair[0].0) / (pair[1].0 - pair[0].0));
            heights.map(|height| (height - y).abs()).fold(f64::MAX, f64::min)
        };
        let mut points: Vec<(f64, f64)> = Vec::new();
        for share in (1..12).map(|twelfths| f64::from(twelfths) / 12.0) {
            let point = (from.0 + share * (to.0 - from.0), from.1 + share * (to.1 - from.1));
            points.insert(points.partition_point(|&other| gap(other) >= gap(point)), point);
        }
        points
    }

    fn key(&self, Key { glyph, tone, label }: &Key, (x, y): Css) -> Drawn<B> {
        let ink = self.tone(*tone);
        match glyph {
            Glyph::Dot => self.ring((x + 6.0, y), *tone)?,
            Glyph::Line => self.stroke([(x, y), (x + 13.0, y)], ink, 2.0, false)?,
            Glyph::Rule => self.stroke([(x + 6.0, y - 6.0), (x + 6.0, y + 7.0)], ink, 1.5, true)?,
            Glyph::Area => self.fill([(x, y - 5.0), (x + 12.0, y + 5.0)], ink.mix(0.3))?,
        }
        self.text(label, (x + GLYPH_WIDTH - 1.0, y), HPos::Left, self.style.palette.muted)
    }
}
