//! Fruit on a plate, on a cloth, on a table: things within things, so that outlines have something to nest around.

use anyhow::Result;
use image::codecs::jpeg::JpegEncoder;
use image::{Rgb, RgbImage};

type Colour = [f64; 3];

const SIZE: (u32, u32) = (800, 600);
/// From back to front: the centre, the two radii, and the colour.
const FRUIT: [([f64; 4], Colour); 5] = [
    ([655.0, 205.0, 62.0, 92.0], [40.0, 84.0, 150.0]),
    ([300.0, 300.0, 70.0, 76.0], [128.0, 168.0, 52.0]),
    ([505.0, 335.0, 78.0, 56.0], [238.0, 204.0, 48.0]),
    ([395.0, 345.0, 80.0, 76.0], [204.0, 40.0, 36.0]),
    ([130.0, 470.0, 56.0, 54.0], [240.0, 134.0, 28.0]),
];

fn mixed(under: Colour, over: Colour, share: f64) -> Colour {
    [0, 1, 2].map(|part| under[part] + (over[part] - under[part]) * share.clamp(0.0, 1.0))
}

fn lit(colour: Colour, light: f64) -> Colour {
    colour.map(|part| part * light)
}

fn colour_at(x: f64, y: f64) -> Colour {
    // Where the point is in an ellipse whose rim is at 1.
    let within = |[centre_x, centre_y, across, down]: [f64; 4]| ((x - centre_x) / across, (y - centre_y) / down);
    let radius = |ellipse| {
        let (u, v) = within(ellipse);
        u.hypot(v)
    };
    let wall = lit([196.0, 186.0, 168.0], 1.05 - x / 3_000.0);
    let table = lit([122.0, 80.0, 48.0], 0.9 + y / 4_000.0 + 0.05 * (y / 3.1 + 2.5 * (x / 140.0).sin()).sin());
    let mut colour = mixed(wall, table, y - 190.0);
    let into_cloth = (y - 250.0 - x * 0.03)
        .min(545.0 - y + x * 0.02)
        .min(x - 190.0 + (y - 250.0) * 0.02 + 35.0)
        .min(690.0 - x + (y - 250.0) * 0.2);
    colour = mixed(colour, lit([62.0, 110.0, 116.0], 1.0 + 0.05 * ((x + y * 0.3) / 23.0).sin()), into_cloth);
    colour = lit(colour, 1.0 - 0.3 * (8.0 * (1.08 - radius([412.0, 402.0, 222.0, 100.0]))).clamp(0.0, 1.0));
    let plate = radius([400.0, 385.0, 220.0, 100.0]);
    colour = mixed(
        colour,
        lit([236.0, 234.0, 228.0], 1.0 - 0.07 * (-(12.0 * (plate - 0.74)).powi(2)).exp()),
        120.0 * (1.0 - plate),
    );
    for (ellipse @ [centre_x, centre_y, across, down], own) in FRUIT {
        let shadow = radius([centre_x + 16.0, centre_y + 0.75 * down, across, 0.4 * down]);
        colour = lit(colour, 1.0 - 0.28 * (2.5 * (1.1 - shadow)).clamp(0.0, 1.0));
        let (u, v) = within(ellipse);
        let facing = (0.75 * (1.0 - u * u - v * v).max(0.0).sqrt() - 0.42 * u - 0.5 * v).max(0.0);
        colour = mixed(
            colour,
            mixed(lit(own, 0.58 + 0.48 * facing), [255.0; 3], 0.45 * facing.powi(40)),
            down * (1.0 - u.hypot(v)),
        );
    }
    colour
}

pub fn jpeg() -> Result<Vec<u8>> {
    let (mut grain, mut file) = (fastrand::Rng::with_seed(1), Vec::new());
    let picture = RgbImage::from_fn(SIZE.0, SIZE.1, |x, y| {
        Rgb(colour_at(x.into(), y.into()).map(|part| (part + 7.0 * (grain.f64() - 0.5)) as u8))
    });
    picture.write_with_encoder(JpegEncoder::new_with_quality(&mut file, 82))?;
    Ok(file)
}
