//! A photo in the page. The page gets every pixel's level once, so that a frame only says how many levels are inside.

use super::{Detail, Player, Reading};
use crate::formats::FileFormat;
use crate::model::{Error, Instance, Interval, Rational, Result, Role, Sense, words};
use crate::problems::segment::network::network;
use crate::problems::segment::panel::crop_size;
use crate::problems::segment::{Outlines, Segmentation};
use crate::problems::{Algorithm, GroupedOptions, Outcome, Question, Solution, Solved};
use crate::solve::feasible::Feasibility;
use crate::trace::Run;
use crate::trace::stored::settings::Settings;
use crate::view::plot::value::ValueChart;
use crate::view::plot::{Axis, Chart, Mark, Tick, Tone, coordinate};

/// Solves a photo. No steps are recorded, and the certificate waits until the result is saved.
pub(super) fn player(Reading { input, problem, options, .. }: &Reading) -> Result<Player> {
    let options = GroupedOptions::of(options);
    let (outlines, curve, costs) = Outlines::find(input, &options)?;
    let outcome = outlines.into_outcome(curve);
    // A player needs an instance. No network is drawn, so the network of one pixel stands in.
    let pixel = network(&costs, 1, [0, 0], [1, 1], &|_| false);
    let instance = Instance::new(pixel.clone(), &[Role::Inner, Role::Source, Role::Sink], Sense::Max, pixel.range());
    let question = Question {
        problem: *problem,
        input: input.clone(),
        options,
        instance,
        algorithm: Algorithm::DIVIDE,
        needs_curve: false,
    };
    Ok(Player {
        value_chart: Some(ValueChart::new(&outcome, None)),
        run: Run::new(
            &question,
            Solved { outcome, feasibility: Feasibility { instance: None, obstacles: Vec::new() } },
            None,
        ),
        settings: Settings::default(),
        question,
        concurrent: false,
        drawable: false,
        map: None,
        costs: Some(costs),
        detail: Detail::Nothing,
        trees: None,
        optima: Vec::new(),
    })
}

/// The size of the outline against λ. κ bends by so little that its plot hides the stretches in which an outline rests.
pub(super) fn sizes(found: &Segmentation, x: Axis, lambda: &Rational) -> Chart {
    let (mut inside, height) = (0, |pixels: i64| (pixels.max(1) as f64).log10());
    let mut points = vec![(x.min, 0.0)];
    for (level, count) in
        found.levels.iter().map(coordinate).zip(found.counts()).take_while(|(level, _)| *level <= x.max)
    {
        points.extend([inside, inside + count].map(|pixels| (level.max(x.min), height(pixels))));
        inside += count;
    }
    points.push((x.max, height(inside)));
    let top = height(found.ranks.len() as i64) + 0.3;
    let tick = |power: u32| Tick { at: power.into(), label: 10_u64.pow(power).to_string(), tone: Tone::Muted };
    let y = Axis { min: 0.0, max: top, ticks: (0..=top as u32).map(tick).collect(), name: String::new() };
    let at = (coordinate(lambda).clamp(x.min, x.max), height(found.count_inside(lambda) as i64));
    let marks = vec![
        Mark::line(points, Tone::Ink, 2.0),
        Mark::line(vec![(at.0, 0.0), at], Tone::Now, 2.0),
        Mark::Dot { at, tone: Tone::Now, label: String::new() },
    ];
    Chart { title: "Pixels inside".into(), x, y, marks, legend: Vec::new() }
}

/// A headline and its reason for the outline at `lambda`.
pub(super) fn words(outcome: &Outcome, chosen: &Outlines, lambda: &Rational) -> (String, String) {
    let (corners, found) = (outcome.corners(), &chosen.segmentation);
    let outlines = corners.len() - 1;
    let place = corners.partition_point(|(corner, _)| corner < lambda).clamp(1, outlines);
    let is_longest = !chosen.lambda.is_point() && chosen.lambda.from == corners[place - 1].0;
    (
        format!("At λ = {lambda:#} the outline holds {} of {} pixels.", found.count_inside(lambda), found.ranks.len()),
        format!(
            "It is a minimum cut, and number {place} of the {} that one solve gave.{}",
            words::count(outlines as u64, "outline"),
            if is_longest { " Of those around your marks, it lasts longest." } else { "" }
        ),
    )
}

/// Writes the two formats that only a photo has: `outline λ` is the result with its certificate, and `crop X Y λ` is the
/// network of a few pixels. Returns `None` for any other format.
pub(super) fn export(player: &Player, format: &str) -> Option<Result<String>> {
    let (costs, curve) = (player.costs.as_ref()?, player.outcome().curve()?);
    let found = &Outlines::of(player.outcome())?.segmentation;
    let crop = |x: &str, y: &str, lambda: &str| {
        let (size, inside) = (crop_size(found), Vec::from_iter(found.outline(&lambda.parse()?)));
        let corner = [(x, 0), (y, 1)].map(|(at, axis)| at.parse().unwrap_or(0).min(found.size[axis] - size[axis]));
        Ok(network(costs, found.size[0], corner, size, &|pixel| inside[pixel]).write(FileFormat::Json).text)
    };
    let result = |lambda: &str| {
        let lambda = lambda.parse()?;
        let segmentation = Segmentation { inside: found.count_inside(&lambda), ..found.clone() };
        let outlines = Outlines { lambda: Interval::point(lambda), segmentation };
        let outlines = outlines.with_certificate(costs, &player.question.options.run.observer())?;
        let solution = Solution::of(outlines.into_outcome(curve.clone()));
        serde_json::to_string(&solution).map_err(|error| Error::input(error.to_string()))
    };
    match Vec::from_iter(format.split(' '))[..] {
        ["outline", lambda] => Some(result(lambda)),
        ["crop", x, y, lambda] => Some(crop(x, y, lambda)),
        _ => None,
    }
}

/// For each pixel five numbers: the place of its level, that level, its cost, and its ties to the right and down.
pub fn pixels(player: &Player) -> Vec<f32> {
    let (Some(costs), Some(outlines)) = (&player.costs, Outlines::of(player.outcome())) else { return Vec::new() };
    let found = &outlines.segmentation;
    let levels = Vec::from_iter(found.levels.iter().map(|level| level.to_f64() as f32));
    let of_pixel = |(&rank, &cost): (&u32, &i32)| [rank as f32, levels[rank as usize], cost as f32, 0.0, 0.0];
    let mut pixels = Vec::from_iter(found.ranks.iter().zip(&costs.nodes).map(of_pixel));
    for &([one, other], tie) in &costs.ties {
        pixels[one as usize][if (other - one) as usize == found.size[0] { 4 } else { 3 }] = tie as f32;
    }
    pixels.into_flattened()
}

/// Returns the λ that would be chosen for this photo if `stroke` were the only mark of the object.
pub fn lambda_alone(player: &Player, stroke: &str) -> Result<f64> {
    let mut options = player.question.options.clone();
    options.applications.segment.seed = vec![stroke.to_owned()];
    options.scope.at.clear();
    let (outlines, ..) = Outlines::find(&player.question.input, &options)?;
    Ok(outlines.lambda.middle().to_f64())
}

/// The object at `lambda` as a PNG.
pub fn cut_out(player: &Player, lambda: &str) -> Result<Vec<u8>> {
    let lambda = lambda.parse()?;
    Outlines::of(player.outcome()).ok_or_else(Outlines::missing)?.cut_out(&player.question.input, &lambda)
}
