//! Charts: described once as data, and drawn with plotters on any back end. The page uses a canvas, files use SVG.

mod chart;
mod draw;
mod labels;
pub mod progress;
pub mod value;

use plotters::prelude::{IntoDrawingArea, SVGBackend};

pub use chart::{Axis, Chart, Glyph, Key, Mark, Palette, Tick, Tone};
pub use draw::{Style, draw};

use crate::{Error, Network, Options, Problem, Result, Solution};

const SVG_SIZE: (u32, u32) = (800, 480);

/// Solves a problem and draws its chart as SVG: the value against λ, or for a static problem against the step.
pub fn plot(network: &Network, problem: Problem, options: &Options) -> Result<(Solution, String)> {
    let (solution, chart) = if problem.is_parametric() {
        let solution = crate::solve(network, problem, options)?;
        let chart = value::ValueChart::new(&solution, None).finished(&solution);
        (solution, chart)
    } else {
        let trace = crate::trace(network, problem, options)?;
        (trace.solution().clone(), progress::chart(trace.solution(), &trace.replay, None))
    };
    let mut svg = String::new();
    let style = Style { palette: Palette::PAPER, scale: 1.0, font: "sans-serif".into(), font_size: 15.0, titled: true };
    let area = SVGBackend::with_string(&mut svg, SVG_SIZE).into_drawing_area();
    draw(&area, &chart, &style).and_then(|_| area.present()).map_err(|error| Error::input(error.to_string()))?;
    drop(area);
    Ok((solution, svg))
}

/// A float that plotters can do arithmetic with, however large the number.
pub fn coordinate(number: &crate::Rational) -> f64 {
    number.to_f64().clamp(-1e100, 1e100)
}
