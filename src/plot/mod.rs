//! Charts: described once as data, and drawn with plotters on any back end. The page uses a canvas, files use SVG.

mod chart;
mod draw;
mod labels;
pub mod progress;
pub mod time;
pub mod value;

use plotters::prelude::{IntoDrawingArea, SVGBackend};

pub use chart::{Axis, Chart, Glyph, Key, Mark, Palette, Tick, Tone};
pub use draw::{Style, draw};

use crate::explain::Vocabulary;
use crate::problem::{Question, over_time};
use crate::trace::Observer;
use crate::{Error, Network, Options, Problem, Rational, Result, Solution};

const SVG_SIZE: (u32, u32) = (900, 500);

/// Solves a problem and draws its charts as SVG.
///
/// That is the value against λ; over time, the arrivals and the optimum against the horizon; and for a static
/// problem, the value against the step.
pub fn plot(network: &Network, problem: Problem, options: &Options) -> Result<(Solution, String)> {
    if problem == Problem::CutTree {
        return Err(Error::usage("a cut tree has no value function to plot")
            .with_hint("kappaflow experiment -o OUT.svg plots how often the heuristic is right"));
    }
    // A search computes all of κ only if it must.
    let options = &Options { flows: options.flows || problem == Problem::Maximize, ..options.clone() };
    let question = Question::new(network, problem, options)?;
    let solve = || question.answer(options.heuristics.unwrap_or(true), &mut Observer::silent());
    let (charts, solution) = if problem.is_parametric() {
        let solution = solve()?.solution;
        (vec![value::ValueChart::new(&solution, None).finished(&solution)], solution)
    } else if let Some(expansion) = &question.instance.expansion {
        let solution = solve()?.solution;
        let optima = over_time::optimum_by_horizon(&question.instance, expansion);
        let best = Vocabulary::of(problem.sense()).best;
        (vec![time::arrivals(&solution.arrivals, &solution.arrivals, None), time::by_horizon(&optima, best)], solution)
    } else {
        let trace = crate::trace(network, problem, options)?;
        (vec![progress::chart(trace.solution(), &trace.replay, None)], trace.solution().clone())
    };
    Ok((solution, svg(&charts)?))
}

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

/// A float that plotters can do arithmetic with, however large the number.
pub fn coordinate(number: &Rational) -> f64 {
    number.to_f64().clamp(-1e100, 1e100)
}
