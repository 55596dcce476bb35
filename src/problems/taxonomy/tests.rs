use super::language::LANGUAGES;
use super::*;
use crate::formats::corpus::Corpus;
use crate::model::{Rational, Result};
use crate::problems::public::Network;
use crate::problems::{ConceptOptions, Options, Problem};

/// By the first release's method, unless `change` says otherwise.
fn find(text: &str, change: impl FnOnce(&mut ConceptOptions)) -> Result<Concepts> {
    let mut options = ConceptOptions { terms: Some(Terms::TitleWords), ..ConceptOptions::default() };
    change(&mut options);
    Concepts::find(
        &Corpus::read(
            &[("corpus", text.as_bytes())],
            &mut crate::formats::Reader::new(&Default::default(), &mut Default::default())?,
        )?,
        &options,
        &|_| {},
    )
}

fn names(text: &str, change: impl FnOnce(&mut ConceptOptions)) -> Vec<String> {
    let mut names = find(text, change).unwrap().names;
    names.sort();
    names
}

fn solved(concepts: &Concepts, merged: bool, algorithm: Option<&str>) -> Taxonomy {
    let options = Options { flows: true, algorithm: algorithm.map(str::to_owned), ..Options::default() };
    concepts.read_back(
        &crate::problems::solve(&Network::of(concepts.network(merged)), Problem::ParametricMaxFlow, &options)
            .unwrap()
            .intervals,
    )
}

const TOOLS: &str = "A command line for plugins\nThe command-line plugin\nPlugins, command line\nWeb system\nThe web";

#[test]
fn finds_phrases_stems_and_spellings() {
    assert_eq!(names(TOOLS, |_| {}), ["command line", "plugin", "system", "web"]);
    assert_eq!(names("C++ and C\nuser's C++ 11", |_| {}), ["C++", "user"]);
    let french = names("L'analyse des réseaux\nLe réseau, une analyse", |it| it.language = Some("French".into()));
    assert_eq!(french, ["analyse", "réseau"]);
    assert_eq!(names("Rețele și grafuri", |it| it.language = Some("romanian".into())), ["Rețele", "grafuri"]);
    LANGUAGES.iter().for_each(|&language| drop(find(TOOLS, |it| it.language = Some(language.into())).unwrap()));
}

#[test]
fn follows_query_keep_and_drop() {
    let concepts = find(TOOLS, |it| it.query = Some("Plugins".into())).unwrap();
    assert_eq!((concepts.root.as_str(), concepts.titles.len()), ("Plugins", 3));
    assert_eq!(concepts.names, ["command line"]);
    assert_eq!(names(TOOLS, |it| it.drop = vec!["command lines".into(), "web".into()]), ["plugin", "system"]);
    assert_eq!(names(TOOLS, |it| (it.keep, it.concepts) = (vec!["the".into()], Some(2))), ["The", "command line"]);
    let absent = find(TOOLS, |it| it.keep = vec!["zebra".into()]).unwrap();
    assert_eq!(
        absent.network(true).warnings[0],
        "\"zebra\" was not kept: it occurs nowhere, or only in a longer concept"
    );
}

#[test]
fn refuses_with_a_reason() {
    let message = |change: fn(&mut ConceptOptions)| find(TOOLS, change).unwrap_err().to_string();
    assert!(message(|it| it.query = Some("web plugin".into())).starts_with("no document matches"));
    assert!(message(|it| it.query = Some("?".into())).starts_with("no document matches"));
    assert!(message(|it| it.language = Some("latin".into())).ends_with("dutch and romanian"));
    assert!(message(|it| it.concepts = Some(0)).ends_with("from 1 to 500, not 0"));
    assert!(message(|it| it.concepts = Some(501)).ends_with("not 501"));
    assert!(message(|it| (it.keep, it.drop) = (vec!["web".into()], vec!["Webs".into()])).ends_with("and dropped"));
    assert!(find("the\nof 12", |_| {}).unwrap_err().message().starts_with("the titles hold no concept"));
}

#[test]
fn a_tree_worked_by_hand() {
    // σ is 5, 4, 2 and 1. Dog has k = 3 and two arcs of 4/3 + λ, which hold 4 at λ = 2/3.
    let text = "pet, dog\npet, dog\npet, cat\npet, cat\npet, fish\ndog, pug\ndog, cur";
    let taxonomy = solved(&find(text, |_| {}).unwrap(), false, Some("bipush"));
    assert_eq!(taxonomy.concepts[1].lambda, Some(Rational::new(2, 3)));
    assert_eq!(taxonomy.at(&Rational::ZERO), [(Some(0), vec![1, 2, 3]), (None, vec![4, 5])]);
    assert_eq!(taxonomy.at(&Rational::new(2, 3)), [(Some(0), vec![2, 3]), (Some(1), vec![4, 5])]);
    assert_eq!(taxonomy.concepts[1].documents, [0, 1, 5, 6]);
    assert_eq!(taxonomy.outline(), [(0, 0), (1, 1), (4, 2), (5, 2), (2, 1), (3, 1)]);
    assert!(taxonomy.to_markdown().starts_with("# All documents\n\n- pet (5 documents)\n  - dog (4 documents)\n"));
    assert!(taxonomy.to_skos().contains("\"pug\" ;\n  skos:inScheme <#scheme> ;\n  skos:broader <#c1> .\n"));
    assert_eq!(serde_json::from_str::<Taxonomy>(&serde_json::to_string(&taxonomy).unwrap()).unwrap(), taxonomy);
}

#[test]
fn concepts_that_never_meet_are_flat() {
    let concepts = find("cats\ndogs", |_| {}).unwrap();
    for (merged, algorithm) in [(false, Some("bipush")), (true, None)] {
        assert_eq!(solved(&concepts, merged, algorithm).at(&Rational::ONE), [(None, vec![0, 1])]);
    }
}

/// λ = σ (1 − k_out / k) / Σ ρ, over the arcs to weaker concepts.
fn closed_form(row: &[usize], concept: usize) -> Option<Rational> {
    let totals = |row: &[usize]| (row.iter().sum::<usize>() as i64, row.iter().filter(|&&rho| rho > 0).count() as i64);
    let ((strength, degree), (outgoing, out_degree)) = (totals(row), totals(&row[concept..]));
    (outgoing > 0).then(|| Rational::new(strength * (degree - out_degree), degree * outgoing))
}

#[test]
fn the_solvers_agree_with_the_closed_form() {
    for seed in 0..100 {
        let mut random = fastrand::Rng::with_seed(seed);
        let (words, documents) = (random.usize(2..14), random.usize(1..40));
        let title = |_| (0..random.usize(1..5)).map(|_| format!("w{}, ", random.usize(..words))).collect::<String>();
        let text = (0..documents).map(title).collect::<Vec<_>>().join("\n");
        let concepts = find(&text, |it| it.concepts = Some(words)).unwrap();
        assert_eq!(concepts, find(&text, |it| it.concepts = Some(words)).unwrap());
        let taxonomy = solved(&concepts, false, Some("bipush"));
        for (number, concept) in taxonomy.concepts.iter().enumerate() {
            assert_eq!(concept.lambda, closed_form(&concepts.together[number], number), "seed {seed}");
        }
        assert_eq!(taxonomy.outline().len(), taxonomy.concepts.len());
        for algorithm in [None, Some("divide"), Some("partitioning"), Some("push-relabel")] {
            assert_eq!(solved(&concepts, true, algorithm), taxonomy, "seed {seed}, {algorithm:?}");
        }
    }
}

#[test]
fn the_example_is_small_and_branches() {
    let concepts = find(include_str!("../../../examples/workshop-papers.csv"), |_| {}).unwrap();
    let network = concepts.network(false);
    assert!(concepts.is_small() && network.warnings.is_empty());
    assert!(network.nodes().len() <= 20 && network.arcs().len() <= 40);
    let taxonomy = solved(&concepts, false, Some("bipush"));
    let line = |&(concept, depth): &(usize, usize)| format!("{}{}", "-".repeat(depth), taxonomy.concepts[concept].name);
    let outline: Vec<String> = taxonomy.outline().iter().map(line).collect();
    let expected = "transport -rail --timetables --signals -buses --fares --batteries -cycling --bike lanes --helmets";
    assert_eq!(outline.join(" "), expected);
}

const PAPERS: &str = "title,abstract,keywords
A new approach to machine learning for soil,We explore machine learning on multi-year soil records.,Machine learning; drought
Soil moisture and machine learning,Our study presents novel results on soil moisture.,machine-learning; moisture
Multi-year drought in soils,A multi-year drought is a new problem for crops.,Drought; crops
Exploring deep roots,Deep roots reach soil moisture in a drought. Roots matter.,roots; drought
Crops and their roots,We propose a model of crops with deep roots in soil.,crops; roots";

#[test]
fn terms_are_noun_phrases_under_the_word_of_most_documents() {
    let concepts = find(PAPERS, |it| (it.terms, it.concepts) = (None, Some(20))).unwrap();
    assert_eq!(concepts.root, "soil");
    for term in ["machine learning", "soil moisture", "deep roots", "drought", "crops"] {
        assert!(concepts.names.iter().any(|name| name.to_lowercase() == term), "{term} in {:?}", concepts.names);
    }
    for word in ["soil", "new", "approach", "exploring", "multi", "year", "machine", "learning", "deep"] {
        assert!(concepts.names.iter().all(|name| name.to_lowercase() != word), "{word} in {:?}", concepts.names);
    }
    assert!(concepts.warnings[0].contains("5 of the 5 documents have keywords"));
    let tree = solved(&concepts, true, None).concepts;
    let parent = |name: &str| {
        tree.iter().find(|it| it.name.to_lowercase() == name)?.parent.map(|parent| tree[parent].name.to_lowercase())
    };
    assert_eq!(parent("deep roots").as_deref(), Some("roots"));
    assert!(tree.iter().filter(|concept| concept.parent.is_none()).count() >= 3);
}

#[test]
fn keywords_are_the_concepts_on_request() {
    let by_keywords = |text| {
        Vec::from_iter(
            names(text, |it| (it.terms, it.concepts) = (Some(Terms::Keywords), Some(4)))
                .iter()
                .map(|name| name.to_lowercase()),
        )
    };
    assert_eq!(by_keywords(PAPERS), ["crops", "drought", "machine learning", "roots"]);
    assert_eq!(
        by_keywords("@misc{a, title={One}, keywords={tea, green tea}}\n@misc{b, title={Two}}"),
        ["green tea", "tea"]
    );
    assert_eq!(by_keywords("TY  - JOUR\nTI  - One\nKW  - cups\nKW  - tea\nER  - "), ["cups", "tea"]);
    assert!(
        find(TOOLS, |it| it.terms = Some(Terms::Keywords)).unwrap_err().message().contains("no document has keywords")
    );
}
