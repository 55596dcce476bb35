//! What a chart shows, in the units of its data. It passes from the worker to the page as it is.

use plotters::coord::ranged1d::Ranged;
use plotters::coord::types::RangedCoordf64;
use serde::{Deserialize, Serialize};

type Point = (f64, f64);

#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Chart {
    pub title: String,
    pub x: Axis,
    pub y: Axis,
    /// Drawn in order, so later ones lie on top.
    pub marks: Vec<Mark>,
    pub legend: Vec<Key>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Axis {
    pub min: f64,
    pub max: f64,
    /// The most important first: a label that would collide with an earlier one is left out.
    pub ticks: Vec<Tick>,
    /// The name of the quantity.
    pub name: String,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Tick {
    pub at: f64,
    pub label: String,
    pub tone: Tone,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Mark {
    /// Shades all between two x, with a caption.
    Band {
        from: f64,
        to: f64,
        label: String,
    },
    /// Fills between a line and y = 0.
    Area {
        points: Vec<(f64, f64)>,
        tone: Tone,
    },
    Line {
        points: Vec<(f64, f64)>,
        tone: Tone,
        width: f64,
        dashed: bool,
    },
    /// A dashed straight line, with its name somewhere along it.
    NamedLine {
        points: Vec<(f64, f64)>,
        tone: Tone,
        width: f64,
        label: String,
    },
    Dot {
        at: (f64, f64),
        tone: Tone,
        label: String,
    },
    /// Text beside a point.
    Label {
        at: (f64, f64),
        label: String,
    },
    /// A vertical line with a flag on top.
    Cursor {
        at: f64,
        label: String,
    },
}

/// A colour by its meaning.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Tone {
    Ink,
    Muted,
    Flow,
    /// This step.
    Now,
    Split,
    Cut,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Key {
    pub glyph: Glyph,
    pub tone: Tone,
    pub label: String,
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Glyph {
    Dot,
    Line,
    Rule,
    Area,
}

/// Colours as 0xRRGGBB.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Palette {
    pub paper: u32,
    pub grid: u32,
    pub ink: u32,
    pub muted: u32,
    pub flow: u32,
    pub now: u32,
    pub split: u32,
    pub cut: u32,
}

impl Palette {
    /// For files, which may be printed.
    pub const PAPER: Self = Self {
        paper: 0xffffff,
        grid: 0xe4e8ef,
        ink: 0x1b2230,
        muted: 0x566177,
        flow: 0x1f66c7,
        now: 0xc2470a,
        split: 0x7a3cc2,
        cut: 0xb0206e,
    };

    pub fn of(&self, tone: Tone) -> u32 {
        match tone {
            Tone::Ink => self.ink,
            Tone::Muted => self.muted,
            Tone::Flow => self.flow,
            Tone::Now => self.now,
            Tone::Split => self.split,
            Tone::Cut => self.cut,
        }
    }
}

impl Axis {
    /// Spans 0 and all the values, with round ticks. `headroom` leaves a share of the span free above them.
    pub fn spanning(name: &str, values: impl Iterator<Item = f64>, headroom: f64) -> Self {
        let (low, high) = values.fold((0.0f64, 0.0f64), |(low, high), value| (low.min(value), high.max(value)));
        let span = if high > low { high - low } else { 1.0 };
        let (min, max) = (if low < 0.0 { low - span * headroom } else { low }, low + span * (1.0 + headroom));
        Self::between(name, min, max)
    }

    pub fn between(name: &str, min: f64, max: f64) -> Self {
        let tick = |at: f64| Tick { at, label: round_label(at, max - min), tone: Tone::Muted };
        let ticks = RangedCoordf64::from(min..max).key_points(6).into_iter().map(tick).collect();
        Self { min, max, ticks, name: name.to_owned() }
    }

    /// Keeps the ticks at whole numbers.
    pub fn whole(mut self) -> Self {
        self.ticks.retain(|tick| (tick.at - tick.at.round()).abs() < 1e-9);
        self
    }
}

/// A round number without the noise of its last bits.
fn round_label(at: f64, span: f64) -> String {
    let text = match span {
        _ if at.abs() < span * 1e-9 => "0".to_owned(),
        1e-4..1e7 => format!("{at:.8}").trim_end_matches('0').trim_end_matches('.').to_owned(),
        _ => {
            let text = format!("{at:.4e}");
            let (digits, power) = text.split_once('e').unwrap_or((&text, "0"));
            format!("{}e{power}", digits.trim_end_matches('0').trim_end_matches('.'))
        }
    };
    text.replace('-', "−")
}

impl Mark {
    pub fn line(points: Vec<Point>, tone: Tone, width: f64) -> Self {
        Self::Line { points, tone, width, dashed: false }
    }

    pub fn dashes(points: Vec<Point>, tone: Tone, width: f64) -> Self {
        Self::Line { points, tone, width, dashed: true }
    }
}

impl Key {
    pub fn new(glyph: Glyph, tone: Tone, label: &str) -> Self {
        Self { glyph, tone, label: label.to_owned() }
    }
}

/// At most `most` of the items, evenly spread, and the last one.
pub fn thinned<T>(items: &[T], most: usize) -> impl Iterator<Item = &T> {
    let stride = items.len().div_ceil(most).max(1);
    items
        .iter()
        .enumerate()
        .filter(move |(index, _)| index % stride == 0 || index + 1 == items.len())
        .map(|(_, item)| item)
}
