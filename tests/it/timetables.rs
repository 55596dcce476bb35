//! Jobs with places, and GTFS.

use std::io::{Cursor, Write};

use kappaflow::petgraph::algo::maximum_matching;
use kappaflow::petgraph::graph::UnGraph;
use kappaflow::{Options, Problem, Solution};
use serde_json::{Value, json};

fn solved(files: &[(&str, &[u8])], options: Value) -> kappaflow::Result<Solution> {
    let options: Options = serde_json::from_value(options).unwrap();
    let solution = kappaflow::solve(&Problem::Schedule.read(files, &options)?, Problem::Schedule, &options)?;
    certified(files, &serde_json::to_value(&solution).unwrap()).unwrap();
    Ok(solution)
}

fn certified(files: &[(&str, &[u8])], result: &Value) -> kappaflow::Result<()> {
    let stored = Solution::read(result.to_string())?;
    kappaflow::certify(&Problem::Schedule.read(files, &stored.reading_options())?, &stored)
}

#[test]
fn the_fleet_is_the_trips_less_a_maximum_matching() {
    let mut kinds_of_proof = [0; 3];
    for seed in 0..400 {
        let mut random = fastrand::Rng::with_seed(seed);
        // One in twenty is large enough for the network along timelines.
        let count = if seed % 20 == 0 { random.usize(301..420) } else { random.usize(1..14) };
        let (places, turn, has_runs, is_paired) =
            (random.usize(2..5), random.usize(0..3), seed % 3 == 0, seed % 4 == 1);
        // A matching is no schedule if trips can follow each other in a circle, so a trip or the turn takes time.
        let shortest = usize::from(turn == 0);
        let trips = Vec::from_iter((0..count).map(|_| {
            [random.usize(..places), random.usize(..places), random.usize(..20 + count / 4), random.usize(shortest..5)]
        }));
        let table =
            String::from_iter(trips.iter().enumerate().map(|(trip, [from, to, start, length])| {
                format!("t{trip},p{from},p{to},{start},{}\n", start + length)
            }));
        let runs = Vec::from_iter((0..places * places).map(|pair| {
            if pair / places == pair % places {
                Some(0)
            } else {
                (has_runs && random.bool()).then(|| random.usize(..6))
            }
        }));
        let travel = String::from_iter(runs.iter().enumerate().map(|(pair, time)| {
            format!("p{},p{},{}\n", pair / places, pair % places, time.map_or("inf".into(), |it| it.to_string()))
        }));
        // A pair is left out, forbidden, or takes the usual time.
        let listed = Vec::from_iter(
            (0..count * count).take_while(|_| is_paired).map(|pair| if pair == 0 { 2 } else { random.usize(..4) }),
        );
        let row = |(pair, &kind): (usize, &usize)| {
            (kind > 0).then(|| {
                format!(
                    "t{},t{},{}\n",
                    pair / count,
                    pair % count,
                    if kind == 1 { "inf".into() } else { turn.to_string() }
                )
            })
        };
        let setup =
            if is_paired { String::from_iter(listed.iter().enumerate().filter_map(row)) } else { turn.to_string() };

        let may_follow = |&(one, next): &(usize, usize)| {
            let ([_, to, start, length], [from, _, later, _]) = (trips[one], trips[next]);
            let is_in_time = runs[to * places + from].is_some_and(|run| start + length + turn + run <= later);
            is_in_time && listed.get(one * count + next).is_none_or(|&kind| kind > 1)
        };
        let pairs = (0..count).flat_map(|one| (0..count).map(move |next| (one, next))).filter(may_follow);
        let matching = maximum_matching(&UnGraph::<(), ()>::from_edges(
            pairs.map(|(one, next)| (one as u32, (count + next) as u32)),
        ))
        .len();
        let options =
            json!({"setup": setup, "only_listed": is_paired, "travel": has_runs.then_some(travel), "flows": true});
        let solution = solved(&[("", format!("trip,from,to,start,finish\n{table}").as_bytes())], options)
            .unwrap_or_else(|error| panic!("seed {seed}: {error}"));
        assert_eq!(
            (solution.machines.len(), solution.timelines.is_some()),
            (count - matching, count > 300),
            "seed {seed}"
        );
        let conflict = solution.conflict.unwrap();
        kinds_of_proof[usize::from(!conflict.via.is_empty()) + usize::from(!conflict.deficits.is_empty())] += 1;
    }
    assert!(kinds_of_proof.iter().all(|&count| count > 2), "{kinds_of_proof:?}");
}

/// The fewest chains that hold each trip once, by dynamic programming over the sets of trips.
fn fewest_chains(count: usize, may_follow: impl Fn(usize, usize) -> bool) -> usize {
    // For each set and its last trip, the fewest chains that do the set.
    let mut fewest = vec![vec![count; count]; 1 << count];
    (0..count).for_each(|trip| fewest[1 << trip][trip] = 1);
    for set in 1..1 << count {
        for last in (0..count).filter(|last| set >> last & 1 == 1) {
            for next in (0..count).filter(|next| set >> next & 1 == 0) {
                let chains = fewest[set][last] + usize::from(!may_follow(last, next));
                fewest[set | 1 << next][next] = fewest[set | 1 << next][next].min(chains);
            }
        }
    }
    *fewest[(1 << count) - 1].iter().min().unwrap()
}

#[test]
fn trips_that_take_no_time_follow_each_other_in_any_order() {
    let mut with_circles = 0;
    for seed in 0..300 {
        let mut random = fastrand::Rng::with_seed(seed);
        let (count, has_run, is_paired) = (random.usize(2..7), seed % 3 == 0, seed % 4 == 1);
        let trip = |_| [random.usize(..3), random.usize(..3), random.usize(..2), usize::from(random.u8(..4) == 0)];
        let mut trips = Vec::from_iter((0..count).map(trip));
        [trips[0][0], trips[0][1]] = [0, 1];
        let row = |(trip, [from, to, start, length]): (usize, &[usize; 4])| {
            format!("t{trip},p{from},p{to},{start},{}\n", start + length)
        };
        let table = format!("trip,from,to,start,finish\n{}", String::from_iter(trips.iter().enumerate().map(row)));
        let options = json!({"travel": has_run.then_some("p1,p0,0"), "setup": is_paired.then_some("t0,t1,inf")});
        let solution = solved(&[("", table.as_bytes())], options).unwrap();
        let fewest = fewest_chains(count, |one, next| {
            let ([_, to, start, length], [from, _, later, _]) = (trips[one], trips[next]);
            let is_there = to == from || (has_run && (to, from) == (1, 0));
            is_there && start + length <= later && !(is_paired && (one, next) == (0, 1))
        });
        assert_eq!(solution.machines.len(), fewest, "seed {seed}: {table}");
        with_circles += usize::from(solution.conflict.unwrap().jobs.is_empty());
    }
    assert!((30..270).contains(&with_circles), "{with_circles}");
}

#[test]
fn many_trips_that_take_no_time_are_chained_or_warned_of() {
    let fleet = |count: usize, places: usize| {
        let rows = (0..count).rev().map(|trip| format!("t{trip},p{trip},p{},5,5\n", (trip + 1) % places));
        let table = format!("trip,from,to,start,finish\n{}", String::from_iter(rows));
        let solution = solved(&[("", table.as_bytes())], json!({"flows": true})).unwrap();
        (solution.machines.len(), solution.warnings.concat().contains("another may need less"))
    };
    assert_eq!(fleet(310, 311), (1, false));
    assert_eq!(fleet(12, 12), (1, true));
}

const FEED: [(&str, &str); 7] = [
    (
        "calendar.txt",
        "service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date\nweek,1,1,1,1,1,0,0,20270104,20270131\n",
    ),
    ("calendar_dates.txt", "service_id,date,exception_type\nweek,20270106,2\nfair,20270106,1\nfair,20270112,1\n"),
    ("frequencies.txt", "trip_id,start_time,end_time,headway_secs\nloop,10:00:00,11:00:00,1200\n"),
    ("routes.txt", "route_id,route_short_name,route_long_name\nr1,1,Coast\nr2,,\"Fair, express\"\n"),
    (
        "stop_times.txt",
        "\u{feff}trip_id,arrival_time,departure_time,stop_id,stop_sequence\r\nout,24:10:00,24:12:00,b1,10\r\nout,,,m,5\r\nout,23:28:00,23:30:00,a,2\r\n\
         back,24:20:00,24:20:00,b2,1\r\nback,25:00:30,25:00:30,a,2\r\nloop,0:00:00,0:00:00,m,1\r\nloop,0:30:00,0:30:00,m,2\r\n",
    ),
    ("stops.txt", "stop_id,stop_name,parent_station\na,Quay,\nb,Hill,\nb1,Hill 1,b\nb2,Hill 2,b\nm,Mill,\n"),
    ("trips.txt", "route_id,service_id,trip_id\nr1,week,out\nr1,week,back\nr2,fair,loop\n"),
];

fn zipped() -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in FEED {
        archive.start_file(format!("feed/{name}"), zip::write::SimpleFileOptions::default()).unwrap();
        archive.write_all(text.as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

#[test]
fn a_feed_is_read_by_its_calendar_stations_and_frequencies() {
    let (folder, archive) = (FEED.map(|(name, text)| (name, text.as_bytes())), zipped());
    for files in [&folder[..], &[("feed.zip", &archive)]] {
        let chains = |options| {
            Vec::from_iter(solved(files, options).unwrap().machines.iter().map(|machine| machine.jobs.join(" ")))
        };
        assert_eq!(chains(json!({"date": "2027-01-05"})), ["out back"]);
        assert_eq!(chains(json!({"date": "20270105", "setup": "11"})), ["out", "back"]);
        assert_eq!(chains(json!({"date": "2027-01-06"})), ["loop@10:00 loop@10:40", "loop@10:20"]);
        assert_eq!(chains(json!({"routes": ["coast"]})), ["out back"]);
        assert_eq!(chains(json!({"travel": "m,Quay,1:00"})).len(), 2);
        let busiest = solved(files, json!({})).unwrap();
        assert!(busiest.date.as_deref() == Some("2027-01-12") && busiest.warnings[0].contains("Tuesday 2027-01-12"));
        let network = Problem::Schedule.read(files, &Options::default()).unwrap();
        assert!(
            busiest
                .to_csv(&network)
                .unwrap()
                .ends_with("3,out,1,23:30,24:10,Quay,Hill\n3,back,1,24:20,25:00:30,Hill,Quay\n")
        );
        assert_eq!(kappaflow::inspect(files, &Options::default()).file_format, "gtfs");
        assert!(Problem::MaxFlow.read(files, &Options::default()).unwrap_err().message().contains("GTFS"));
        for (options, said) in [
            (json!({"date": "2027-01-09"}), "no trip runs on"),
            (json!({"date": "9 Jan"}), "as a date"),
            (json!({"routes": ["3"]}), "no route"),
        ] {
            assert!(solved(files, options).unwrap_err().message().contains(said), "{said}");
        }
    }
    // Alone it has no stations, so the two platforms are two places.
    let alone = solved(&folder[4..5], json!({})).unwrap();
    assert!(alone.machines.len() == 3 && alone.warnings[0].contains("no calendar"));
}

#[test]
fn a_result_from_before_there_were_places_still_holds_and_a_false_proof_does_not() {
    let files: &[(&str, &[u8])] = &[("", b"trip,from,to,start,finish\na,X,Y,1,2\nb,X,Y,3,4\nc,Y,X,5,6")];
    let mut old = serde_json::to_value(solved(files, json!({"columns": "from=,to="})).unwrap()).unwrap();
    old.as_object_mut().unwrap().retain(|key, _| key != "columns" && key != "conflict");
    assert_eq!(old["value"], "1");
    certified(files, &old).unwrap();
    let mut new = serde_json::to_value(solved(files, json!({})).unwrap()).unwrap();
    assert_eq!(new["conflict"]["jobs"], json!(["a", "b"]));
    new["conflict"]["jobs"] = json!(["a", "c"]);
    assert!(certified(files, &new).unwrap_err().message().contains("can do job c after"));
}

#[test]
fn a_large_table_is_solved_for_all_of_the_work() {
    let rows = (0..4_000).map(|trip| format!("t{trip},p{},p{},{trip},{}\n", trip % 2, (trip + 1) % 2, trip + 7));
    let solution = solved(
        &[("", format!("trip,origin,destination,start,finish\n{}", String::from_iter(rows)).as_bytes())],
        json!({}),
    )
    .unwrap();
    assert_eq!((solution.machines.len(), solution.corners.len()), (7, 1));
}

#[test]
fn mixed_vehicles_empty_runs_and_a_stray_row_are_told() {
    let files: [(&str, &[u8]); 3] = [
        ("routes.txt", b"route_id,route_type\nrail,2\nshuttle,3\n"),
        ("trips.txt", b"route_id,service_id,trip_id\nrail,all,a\nshuttle,all,b\nrail,all,total\n"),
        (
            "stop_times.txt",
            b"trip_id,arrival_time,departure_time,stop_id,stop_sequence\n\
          a,7:00,7:00,ash,1\na,7:30,7:30,bay,2\nb,8:00,8:00,ash,1\nb,8:30,8:30,bay,2\ntotal,,,,6\n",
        ),
    ];
    let found = solved(&files, json!({})).unwrap();
    assert_eq!(found.summary(), "The 2 trips take 2 vehicles, with no time to turn.");
    for (setup, said) in [("5", "5 min"), ("0:05", "0:05"), ("1h", "1h"), ("a,b,5", "the table's times")] {
        let summary = solved(&files, json!({ "setup": setup })).unwrap().summary();
        assert_eq!(summary, format!("The 2 trips take 2 vehicles, with {said} to turn."));
    }
    assert!(found.warnings.join("\n").contains("by train (rail) and bus (shuttle)"), "{:?}", found.warnings);
    let options = serde_json::from_value(json!({ "travel": "bay,ash,10" })).unwrap();
    let network = Problem::Schedule.read(&files, &options).unwrap();
    let text = kappaflow::solve(&network, Problem::Schedule, &options).unwrap().describe(&network, false).to_string();
    assert_eq!(text.matches("ash → bay, after an empty run from bay").count(), 1, "{text}");
}

#[test]
fn whole_numbers_may_be_written_as_pandas_writes_them() {
    let with_points = |(name, text): (&'static str, &str)| {
        let cell = |cell: &str| {
            if cell.parse::<u32>().is_ok() && name != "routes.txt" { format!("{cell}.0") } else { cell.to_owned() }
        };
        (name, Vec::from_iter(text.lines().map(|line| Vec::from_iter(line.split(',').map(cell)).join(","))).join("\n"))
    };
    let (plain, floats) = (FEED.map(|(name, text)| (name, text.as_bytes())), FEED.map(with_points));
    let floats = floats.each_ref().map(|(name, text)| (*name, text.as_bytes()));
    assert_eq!(solved(&floats, json!({})).unwrap().machines, solved(&plain, json!({})).unwrap().machines);
}
