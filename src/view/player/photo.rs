//! A photo in the page. The page gets every pixel's level once, so that a frame only says how many levels are inside.

use serde::Serialize;
use tsify::Tsify;

use super::{Detail, Player, Reading};
use crate::formats::FileFormat;
use crate::model::{Error, Instance, Interval, Rational, Result, Role, Sense, words};
use crate::problems::segment::{self, Segmentation, network::network};
use crate::problems::{Algorithm, Answer, Question, Solution};
use crate::trace::Run;
use crate::view::plot::value::ValueChart;
use crate::view::plot::{Axis, Chart, Mark, Tick, Tone, coordinate};

/// The pixels, across and down, whose run can be stepped through.
const CROP: [usize; 2] = [3, 3];

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct PhotoShape {
    photo_size: [usize; 2],
    size: [usize; 2],
    crop: [usize; 2],
    seed: Vec<String>,
}

impl From<&Segmentation> for PhotoShape {
    fn from(found: &Segmentation) -> Self {
        Self { photo_size: found.photo_size, size: found.size, crop: crop_of(found), seed: found.seed.clone() }
    }
}

fn crop_of(found: &Segmentation) -> [usize; 2] {
    [0, 1].map(|axis| CROP[axis].min(found.size[axis]))
}

pub(super) fn player(Reading { network: photo, problem, options, .. }: &Reading) -> Result<Player> {
    let (solution, costs) = segment::outlines(photo, options)?;
    // No network is drawn, so that of one pixel stands in.
    let pixel = network(&costs, 1, [0, 0], [1, 1], &|_| false);
    let instance = Instance::new(pixel.clone(), &[Role::Inner, Role::Source, Role::Sink], Sense::Max, pixel.range());
    let question = Question {
        problem: *problem,
        options: options.clone(),
        instance,
        algorithm: Algorithm::DIVIDE,
        needs_curve: false,
    };
    Ok(Player {
        value_chart: Some(ValueChart::new(&solution, None)),
        run: Run::new(&question, Answer { solution, feasible: None, obstacles: Vec::new() }, None),
        network: photo.clone(),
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

pub(super) fn words(solution: &Solution, found: &Segmentation, lambda: &Rational) -> (String, String) {
    let outlines = solution.corners.len() - 1;
    let place = solution.corners.partition_point(|(corner, _)| corner < lambda).clamp(1, outlines);
    let is_longest = solution
        .lambda
        .as_ref()
        .is_some_and(|stretch| !stretch.is_point() && stretch.from == solution.corners[place - 1].0);
    (
        format!("At λ = {lambda:#} the outline holds {} of {} pixels.", found.count_inside(lambda), found.ranks.len()),
        format!(
            "It is a minimum cut, and number {place} of the {} that one solve gave.{}",
            words::count(outlines as u64, "outline"),
            if is_longest { " Of those around your marks, it lasts longest." } else { "" }
        ),
    )
}

/// `outline λ` for the result with its certificate, and `crop X Y λ` for the network of a few pixels. `None` for what any run has.
pub(super) fn export(player: &Player, format: &str) -> Option<Result<String>> {
    let (costs, found) = (player.costs.as_ref()?, player.solution().segmentation.as_ref()?);
    let crop = |x: &str, y: &str, lambda: &str| {
        let (size, inside) = (crop_of(found), Vec::from_iter(found.outline(&lambda.parse()?)));
        let corner = [(x, 0), (y, 1)].map(|(at, axis)| at.parse().unwrap_or(0).min(found.size[axis] - size[axis]));
        Ok(network(costs, found.size[0], corner, size, &|pixel| inside[pixel]).write(FileFormat::Json).text)
    };
    let result = |lambda: &str| {
        let (mut solution, lambda) =
            (segment::certified(player.solution().clone(), costs, &player.question.options)?, lambda.parse()?);
        solution.segmentation.iter_mut().for_each(|own| own.inside = found.count_inside(&lambda));
        solution.lambda = Some(Interval::point(lambda));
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
    let (Some(costs), Some(found)) = (&player.costs, &player.solution().segmentation) else { return Vec::new() };
    let levels = Vec::from_iter(found.levels.iter().map(|level| level.to_f64() as f32));
    let of_pixel = |(&rank, &cost): (&u32, &i32)| [rank as f32, levels[rank as usize], cost as f32, 0.0, 0.0];
    let mut pixels = Vec::from_iter(found.ranks.iter().zip(&costs.nodes).map(of_pixel));
    for &([one, other], tie) in &costs.ties {
        pixels[one as usize][if (other - one) as usize == found.size[0] { 4 } else { 3 }] = tie as f32;
    }
    pixels.into_flattened()
}

pub fn cut_out(player: &Player, lambda: &str) -> Result<Vec<u8>> {
    let mut solution = player.solution().clone();
    solution.lambda = Some(Interval::point(lambda.parse()?));
    solution.to_png(&player.network)
}
