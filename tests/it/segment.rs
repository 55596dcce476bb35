//! Outlines in photos.

use std::io::Cursor;

use image::{ImageFormat, Rgb, RgbImage};
use kappaflow::{Network, Options, Problem, Rational, Solution};
use serde_json::{Value, json};

use super::kappaflow;

fn encoded(picture: &RgbImage, format: ImageFormat) -> Vec<u8> {
    let mut file = Cursor::new(Vec::new());
    picture.write_to(&mut file, format).unwrap();
    file.into_inner()
}

fn solved(file: &[u8], change: impl FnOnce(&mut Options)) -> (Network, Options, Solution) {
    let mut options = Options::default();
    change(&mut options);
    let photo = Problem::Segment.read(&[("", file)], &options).unwrap();
    let solution = kappaflow::solve(&photo, Problem::Segment, &options).unwrap();
    kappaflow::certify(&photo, &solution).unwrap();
    (photo, options, solution)
}

/// A red box from 20,10 to 50,40 on grainy blue.
fn red_box() -> RgbImage {
    let mut grain = fastrand::Rng::with_seed(1);
    RgbImage::from_fn(90, 60, |x, y| {
        Rgb(if (20..50).contains(&x) && (10..40).contains(&y) { [200, 30, 30] } else { [40, 90, 160] }
            .map(|part| part + grain.u8(..12)))
    })
}

#[test]
fn each_outline_is_the_best_of_all_sets_of_pixels() {
    for seed in 0..40 {
        let mut random = fastrand::Rng::with_seed(seed);
        let (width, height) = (random.u32(1..5), random.u32(1..4));
        let picture = RgbImage::from_fn(width, height, |_, _| Rgb([0; 3].map(|_| 120 * random.u8(..3))));
        let marks = [0; 2].map(|_| vec![format!("{},{}", random.u32(..width), random.u32(..height))]);
        let (photo, options, solution) =
            solved(&encoded(&picture, ImageFormat::Png), |options| [options.seed, options.background] = marks);
        // The trace states the network, which the fast way never builds.
        let trace = kappaflow::trace(&photo, Problem::Segment, &options).unwrap();
        kappaflow::certify(&photo, trace.solution()).unwrap();
        let network =
            Network::read(serde_json::to_value(&trace).unwrap()["input"]["network"].to_string()).unwrap().to_petgraph();
        let pixels = (width * height) as usize;
        let corners = solution.corners.iter().map(|(lambda, _)| lambda.clone());
        for lambda in corners.chain([1, 333, 777].map(Rational::from)) {
            let capacity = |set: &usize| {
                let is_in = |node: usize| if node < pixels { set >> node & 1 == 1 } else { node == pixels };
                let cut = network
                    .raw_edges()
                    .iter()
                    .filter(|edge| is_in(edge.source().index()) != is_in(edge.target().index()));
                cut.map(|edge| edge.weight.upper().unwrap().at(&lambda)).sum::<Rational>()
            };
            let best = (0..1 << pixels).min_by_key(|set| (capacity(set), set.count_ones())).unwrap();
            let found = solution
                .segmentation
                .as_ref()
                .unwrap()
                .outline(&lambda)
                .enumerate()
                .map(|(pixel, is_in)| usize::from(is_in) << pixel);
            assert_eq!(
                (found.sum::<usize>(), solution.value_at(&lambda)),
                (best, Some(capacity(&best))),
                "seed {seed} at {lambda}"
            );
        }
    }
}

#[test]
fn an_added_stroke_only_adds_and_a_background_stroke_only_removes() {
    for seed in 0..20 {
        let mut random = fastrand::Rng::with_seed(seed);
        let patches = RgbImage::from_fn(4, 3, |_, _| Rgb([0; 3].map(|_| random.u8(..))));
        let file = encoded(&RgbImage::from_fn(24, 18, |x, y| patches[(x / 6, y / 6)]), ImageFormat::Png);
        let (mut object, mut background) = (vec!["3,3".to_owned()], Vec::new());
        let outlines = |object: &[String], background: &[String]| {
            let (_, _, solution) =
                solved(&file, |options| (options.seed, options.background) = (object.to_vec(), background.to_vec()));
            let found = solution.segmentation.unwrap();
            Vec::from_iter((0..=20).flat_map(|step| Vec::from_iter(found.outline(&Rational::from(50 * step)))))
        };
        let mut before = outlines(&object, &background);
        for _ in 0..5 {
            let stroke = [24, 18, 24, 18].map(|length| random.u32(..length).to_string()).join(",");
            let adds = random.bool();
            if adds {
                object.push(format!("add:{}:{stroke}", random.i32(-300..300)));
            } else {
                background.push(stroke);
            }
            let after = outlines(&object, &background);
            let wrong = before.iter().zip(&after).filter(|&(was_in, is_in)| was_in != is_in && *is_in != adds).count();
            assert_eq!(wrong, 0, "seed {seed}: {object:?} and {background:?}");
            before = after;
        }
    }
}

#[test]
fn the_cut_out_is_the_object_at_the_photos_own_size() {
    for pixels in [None, Some(1_400)] {
        let (photo, _, solution) = solved(&encoded(&red_box(), ImageFormat::Png), |options| {
            (options.seed, options.pixels) = (vec!["30,20".into()], pixels)
        });
        let (cut_out, original) =
            (image::load_from_memory(&solution.to_png(&photo).unwrap()).unwrap().into_rgba8(), red_box());
        let expected = |x, y| match original[(x, y)].0 {
            [red @ 200..=255, green, blue] => [red, green, blue, 255],
            _ => [0; 4],
        };
        let wrong = cut_out.enumerate_pixels().filter(|&(x, y, pixel)| pixel.0 != expected(x, y)).count();
        assert!(
            cut_out.dimensions() == (90, 60) && wrong <= if pixels.is_some() { 130 } else { 12 },
            "{wrong} at {pixels:?}"
        );
    }
}

#[test]
fn a_jpeg_is_turned_upright_by_its_exif() {
    let jpeg = encoded(&red_box(), ImageFormat::Jpeg);
    let exif = b"\xff\xe1\0\x22Exif\0\0MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0\x06\0\0\0\0\0\0";
    let found = solved(&[&jpeg[..2], exif, &jpeg[2..]].concat(), |options| options.seed = vec!["35,35".into()])
        .2
        .segmentation
        .unwrap();
    assert!(
        found.photo_size == [60, 90] && (840..960).contains(&found.inside),
        "{:?}, {}",
        found.photo_size,
        found.inside
    );
}

#[test]
fn a_wrong_claim_fails_the_check() {
    let (photo, _, solution) =
        solved(&encoded(&red_box(), ImageFormat::Png), |options| options.seed = vec!["30,20".into()]);
    let lies: [fn(&mut Value); 6] = [
        |it| it["segmentation"]["ranks"][5] = json!(0),
        |it| it["segmentation"]["flows"][7] = json!(123_456),
        |it| it["segmentation"]["inside"] = json!(3),
        |it| it["segmentation"]["seed"] = json!(["70,50"]),
        |it| it["segmentation"]["ranks"] = json!([]),
        |it| it["corners"][1][1] = json!("1"),
    ];
    for lie in lies {
        let mut result = serde_json::to_value(&solution).unwrap();
        lie(&mut result);
        kappaflow::certify(&photo, &Solution::read(result.to_string()).unwrap()).unwrap_err();
    }
}

#[test]
fn bad_input_names_its_cause() {
    let [png, jpeg] = [ImageFormat::Png, ImageFormat::Jpeg].map(|format| encoded(&red_box(), format));
    let mut huge = jpeg.clone();
    let frame = huge.windows(2).position(|mark| mark == [0xff, 0xc0]).unwrap();
    huge[frame + 5..frame + 9].copy_from_slice(&[0x30, 0, 0x30, 0]);
    for (flags, input, said) in [
        ("", &png[..], "--seed, as in 45,30"),
        ("--seed 90,0", &png, "outside the photo, which is 90 × 60"),
        ("--seed 5", &png, "is no pixel"),
        ("--seed 5,5 --seed add:", &png, "is no pixel"),
        ("--seed 5,5 --seed add:1001:6,6", &png, "is no shift of λ"),
        ("--seed 5,5 --at 1001", &png, "outside the range"),
        ("--seed 5,5", &png[..png.len() / 2], "damaged or cut off"),
        ("--seed 5,5", &jpeg[..jpeg.len() - 200], "damaged or cut off"),
        ("--seed 5,5", &huge, "12288 × 12288 pixels, and the limit is 64 million"),
        ("--seed 5,5", b"GIF89a\0\0", "a GIF picture"),
        ("--seed 5,5", b"s t 3", "no photo"),
    ] {
        let outcome = kappaflow(&format!("solve segment - {flags}"), input);
        assert!(outcome.status != 0 && outcome.stderr.contains(said), "{said}: {}", outcome.stderr);
    }
}
