//! Charts: described once as data, and drawn with plotters on any back end. The page uses a canvas, files use SVG.

#[cfg(feature = "web")]
mod answer;
mod chart;
mod draw;
pub mod fleet;
mod labels;
pub mod progress;
mod solved;
pub mod time;
pub mod value;

pub use chart::{Axis, Chart, Glyph, Key, Mark, Palette, Tick, Tone};
pub use draw::{Style, draw};
use plotters::prelude::{IntoDrawingArea, SVGBackend};
pub use solved::{Plot, plot};

use crate::model::{Error, Rational, Result};

const SVG_SIZE: (u32, u32) = (900, 500);

/// Two charts to a row.
pub fn svg(charts: &[Chart]) -> Result<String> {
    let (mut svg, rows) = (String::new(), charts.len().div_ceil(2));
    let style = Style {
        palette: Palette::PAPER,
        scale: 1.0,
        font: "sans-serif".into(),
        font_size: 15.0,
        titled: true,
        is_svg: true,
    };
    let sheet = SVGBackend::with_string(&mut svg, (SVG_SIZE.0, SVG_SIZE.1 * rows as u32)).into_drawing_area();
    let areas = sheet.split_evenly((rows, charts.len().min(2)));
    let drawn = areas.iter().zip(charts).try_for_each(|(area, chart)| draw(area, chart, &style).map(drop));
    drawn.and_then(|()| sheet.present()).map_err(|error| Error::input(error.to_string()))?;
    drop((areas, sheet));
    Ok(svg)
}

pub fn coordinate(number: &Rational) -> f64 {
    number.to_coordinate()
}
