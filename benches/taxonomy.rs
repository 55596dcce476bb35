//! Times `taxonomy` on a generated corpus: `cargo bench --bench taxonomy [-- DOCUMENTS CONCEPTS [OUT.csv]]`.

use std::error::Error;
use std::time::Instant;

use kappaflow::{Options, Problem};

const VOCABULARY: f64 = 30_000.0;

/// Titles of 8 words and abstracts of 120, whose words follow Zipf's law as real ones do.
fn corpus(documents: usize) -> String {
    let mut random = fastrand::Rng::with_seed(1);
    let mut word = || {
        let rank = VOCABULARY.powf(random.f64()) as usize;
        let syllable =
            |place: usize| ["ka", "lo", "mi", "nu", "po", "ra", "si", "tu", "vo", "zi", "bro", "dal"][place % 12];
        std::iter::successors(Some(rank + 12), |rest| (*rest >= 12).then_some(rest / 12))
            .map(syllable)
            .collect::<String>()
    };
    let mut words = |count: usize| (0..count).map(|_| word()).collect::<Vec<_>>().join(" ");
    (0..documents).fold("title,abstract\n".to_owned(), |table, _| table + &words(8) + "," + &words(120) + "\n")
}

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).filter(|argument| !argument.starts_with("--")).collect();
    let number = |place: usize, usual: usize| arguments.get(place).map_or(Ok(usual), |text| text.parse());
    let (documents, concepts) = (number(0, 50_000)?, number(1, 300)?);
    let table = corpus(documents);
    arguments.get(2).map_or(Ok(()), |file| std::fs::write(file, &table))?;
    let mut options = Options::default();
    options.concepts.concepts = Some(concepts);

    let start = Instant::now();
    let network = Problem::Taxonomy.read(&[("corpus.csv", table.as_bytes())], &options)?;
    let read = start.elapsed();
    let solution = kappaflow::solve(&network, Problem::Taxonomy, &options)?;
    println!("{documents} documents, {} MB: {}", table.len() / 1_000_000, solution.summary());
    println!("reading and concepts {read:.2?}, solving by {} {:.2?}", solution.algorithm, start.elapsed() - read);
    // Only Linux tells.
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    status
        .lines()
        .filter_map(|line| line.strip_prefix("VmHWM:"))
        .for_each(|peak| println!("peak memory {}", peak.trim()));
    Ok(())
}
