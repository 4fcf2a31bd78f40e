//! `solus range`, against metrics worked out here from the sketches that `solus sketch` writes.

use crate::common::Folder;
use serde_json::Value;
use solus_bricks::{Bounds, Colour, Group, Kind, Point, Shape, Sketch};
use std::collections::{BTreeMap, BTreeSet};

/// A hut, a post and a lid, in 2,304 ways.
const YARD: &str = "
    anchor(base).
    legoGroup(base, volume(solid), root).  size(base, (x;z), 4).  size(base, y, 1).  color(base, green).
    legoGroup(hut, volume(hollow(1)), root).  size(hut, (x;z), 3).  size(hut, y, (3;6)).
    legoGroup(post, volume(solid), root).  size(post, (x;z), 1).  size(post, y, 3).  color(post, black).
    legoGroup(lid, volume(solid), root).  size(lid, (x;z), 3).  size(lid, y, 1).  color(lid, orange).
    color(hut, (red; blue)).
    constraint(onTopOf, (hut; post), base).
    constraint((onTopOf; relativePos(0,any,0)), lid, hut).";

/// One branch has 99% of the sketches, and a long knob has fewer places than a short one.
const LOPSIDED: &str = "
    anchor(base).
    legoGroup(base, volume(solid), root).  size(base, (x;z), 6).  size(base, y, 1).
    node(top, root).
    legoGroup(one, volume(solid), branch(top, few)).  size(one, (x;z), 1).  size(one, y, 1..8).
    legoGroup(knob(1..2), volume(solid), branch(top, many)).
    size(knob(1), x, 1..6).  size(knob(1..2), z, 1).  size(knob(2), x, 1).
    size(knob(1), y, 1).  size(knob(2), y, 1..14).
    constraint((onTopOf; within(x); within(z)), top, base).
    constraint(distanceApart(1), knob(1), knob(2)).";

const HUGE: &str = "
    anchor(base).
    legoGroup(base, volume(solid), root).  size(base, (x;z), 10).  size(base, y, 1).
    legoGroup(knob(1..8), volume(solid), root).  size(knob(1..8), (x;y;z), 1).
    constraint(onTopOf, knob(1..8), base).";

type Row = BTreeMap<String, String>;

fn with(model: &str) -> Folder {
    let folder = Folder::new();
    folder.write("m.lp", model);
    folder
}

fn rows(folder: &Folder, study: &str) -> Vec<Row> {
    let text = folder.read(&format!("{study}/sketches.csv"));
    let mut lines = text.lines().map(|line| line.split(',').map(String::from));
    let header = lines.next().unwrap();
    lines.map(|fields| header.clone().zip(fields).collect()).collect()
}

fn summary(folder: &Folder, study: &str) -> Value {
    serde_json::from_str(&folder.read(&format!("{study}/summary.json"))).unwrap()
}

fn number(row: &Row, column: &str) -> f64 {
    row[column].parse().unwrap()
}

#[track_caller]
fn assert_same_files(folder: &Folder, a: &str, b: &str) {
    let files = |study: &str| -> BTreeMap<_, _> {
        let entries = std::fs::read_dir(folder.path().join(study)).unwrap().map(Result::unwrap);
        entries.map(|entry| (entry.file_name(), std::fs::read(entry.path()).unwrap())).collect()
    };
    let a = files(a);
    let b = files(b);
    assert!(a.len() > 10 && a.keys().eq(b.keys()), "{:?} and {:?}", a.keys(), b.keys());
    a.iter().for_each(|(name, bytes)| assert!(*bytes == b[name], "{name:?} differs"));
}

fn variance(points: &[Point]) -> f64 {
    let along = |axis: usize| {
        let values =
            Vec::from_iter(points.iter().map(|&point| f64::from(<[i32; 3]>::from(point)[axis])));
        let mean = values.iter().sum::<f64>() / values.len() as f64;
        values.iter().map(|value| (mean - value).powi(2)).sum::<f64>()
    };
    (along(0) + along(1) + along(2)) / (3 * points.len()) as f64
}

/// The colour of each cell of each group.
fn cells(sketch: &Sketch) -> Vec<Colour> {
    let of_group = |group: &Group| {
        let hole =
            Bounds::new(group.position + Point::new(1, 0, 1), group.size - Point::new(2, 0, 2));
        let is_hollow = group.kind == Kind::Volume(Shape::Hollow(1));
        vec![
            group.colour;
            group.bounds().cells().filter(|&cell| !(is_hollow && hole.contains(cell))).count()
        ]
    };
    sketch.groups.iter().flat_map(of_group).collect()
}

fn symmetry(boxes: &[Bounds], whole: Bounds) -> f64 {
    let matched = |image: &dyn Fn(Point) -> Point| {
        let sets = Vec::from_iter(boxes.iter().map(|each| BTreeSet::from_iter(each.cells())));
        sets.iter().filter(|set| sets.contains(&set.iter().copied().map(image).collect())).count()
    };
    let along_x = matched(&|cell| Point { x: whole.low.x + whole.high.x - 1 - cell.x, ..cell });
    let along_z = matched(&|cell| Point { z: whole.low.z + whole.high.z - 1 - cell.z, ..cell });
    along_x.max(along_z) as f64 / boxes.len() as f64
}

#[test]
fn each_row_holds_the_metrics_of_its_sketch() {
    let folder = with(YARD);
    folder.write(
        "p.lp",
        "metric(post_x, X) :- groupPos(post, x, X). metric(tall, 1) :- groupSize(hut, y, 6).",
    );
    folder.solus("range m.lp --with p.lp -o r").ok();
    let rows = rows(&folder, "r");
    let sketches = folder.sketches("sketch m.lp --all");
    assert_eq!((rows.len(), sketches.len()), (2304, 2304));
    for (row, sketch) in rows.iter().zip(&sketches) {
        let boxes = Vec::from_iter(sketch.groups.iter().map(Group::bounds));
        let whole = boxes.iter().copied().reduce(Bounds::union).unwrap();
        let cells = cells(sketch);
        let angles =
            || cells.iter().filter_map(|&colour| solus_range::hue(colour)).map(f64::to_radians);
        let hue = angles().map(f64::sin).sum::<f64>().atan2(angles().map(f64::cos).sum());
        let group = |name: &str| sketch.groups.iter().find(|group| group.name == name).unwrap();
        for (column, expected, tolerance) in [
            ("variance", variance(&Vec::from_iter(boxes.iter().map(|each| each.low))), 6e-5),
            ("hue", hue.to_degrees().rem_euclid(360.0), 6e-3),
            ("volume", cells.len() as f64, 0.0),
            ("length", whole.size().x.into(), 0.0),
            ("height", whole.size().y.into(), 0.0),
            ("width", whole.size().z.into(), 0.0),
            ("groups", 4.0, 0.0),
            ("symmetry", symmetry(&boxes, whole), 6e-4),
            ("post_x", group("post").position.x.into(), 0.0),
        ] {
            assert!(
                (number(row, column) - expected).abs() <= tolerance,
                "{column} {expected}: {row:?}"
            );
        }
        assert_eq!(row["tall"], if group("hut").size.y == 6 { "1" } else { "" });
    }
    for at in [0, 1000, 2303] {
        let picked = folder.solus(&format!("sketch m.lp --pick {}", rows[at]["key"])).ok();
        assert_eq!(Sketch::from_json("picked", &picked).unwrap(), sketches[at]);
    }

    // The page's command rebuilds the sketch that it shows.
    let page = folder.read("r/index.html");
    let (_, caption) = page.split_once("Highest variance</strong>: ").unwrap();
    let command = caption.split(['<', '>']).nth(2).unwrap();
    let key = command.split(' ').skip_while(|&word| word != "--pick").nth(1).unwrap();
    let shown =
        Sketch::from_json("shown", &folder.solus(&format!("sketch m.lp --pick {key}")).ok())
            .unwrap();
    let row = &rows[sketches.iter().position(|sketch| *sketch == shown).unwrap()];
    assert!(rows.iter().all(|other| number(other, "variance") <= number(row, "variance")));
    folder.solus(command.strip_prefix("solus ").unwrap()).ok();
    assert!(folder.read("sketch.ldr").contains(".dat"));
}

#[test]
fn colour_changes_neither_count_nor_variance_and_a_piece_multiplies_the_count() {
    let folder = Folder::new();
    folder
        .solus(
            "range car --style none --style green --style add_chest --style add_chest+green -o r",
        )
        .ok();
    let rows = rows(&folder, "r");
    let column = |style: &str, name: &str| {
        let mut values =
            Vec::from_iter(rows.iter().filter(|row| row["style"] == style).map(|row| &row[name]));
        values.sort();
        values
    };
    for (plain, green) in [("none", "green"), ("add_chest", "add_chest+green")] {
        assert_eq!(column(plain, "variance"), column(green, "variance"));
        assert_ne!(column(plain, "hue"), column(green, "hue"));
    }
    let plain: usize = folder.solus("sketch car --count").ok().trim().parse().unwrap();
    assert_eq!(column("none", "key").len(), plain);
    assert!(column("add_chest", "key").len() > 20 * plain);
}

#[test]
fn an_all_grey_model_has_no_hue_and_overlap_is_the_shared_part() {
    let folder = with(YARD);
    folder.write("grey.lp", "styleColor(any, dark_bluish_grey).");
    folder.write("low.lp", "styleColor(any, black). :- groupSize(hut, y, 6).");
    let table = folder.solus("range m.lp --style none --style grey.lp --style low.lp -o r").ok();
    assert!(table.lines().nth(2).unwrap().ends_with("none"), "{table}");
    assert!(rows(&folder, "r").iter().all(|row| row["hue"].is_empty() == (row["style"] != "none")));

    folder
        .solus("range m.lp --style none --style grey.lp --style low.lp --plot height,groups -o r")
        .ok();
    let page = folder.read("r/index.html");
    let table = page.split("id=\"overlap\"").nth(1).unwrap().split("</table>").next().unwrap();
    let shares: Vec<&str> =
        table.split('>').filter_map(|text| text.strip_suffix("%</td")).collect();
    assert_eq!(
        shares,
        ["100.0", "100.0", "50.0", "100.0", "100.0", "50.0", "50.0", "50.0", "100.0"]
    );
}

#[test]
fn threads_and_shards_change_no_byte() {
    let folder = with(LOPSIDED);
    folder.write("s.lp", "styleColor(any, red). :- finalChosen(knob(1), _).");
    for (name, options) in [("all", ""), ("some", "--sample 40 --seed 3")] {
        let study = format!("range m.lp --style none --style s.lp {options}");
        let table = folder.solus(&format!("{study} --threads 1 -o {name}")).ok();
        folder.solus(&format!("{study} --threads 3 -o {name}-threads")).ok();
        assert_same_files(&folder, name, &format!("{name}-threads"));
        for shard in 1..=3 {
            folder.solus(&format!("{study} --shard {shard}/3 --threads {shard} -o {shard}")).ok();
            assert!(!rows(&folder, &shard.to_string()).is_empty());
        }
        assert_eq!(
            folder.solus(&format!("range --merge 3 1 2/summary.json -o {name}-merged")).ok(),
            table
        );
        assert_same_files(&folder, name, &format!("{name}-merged"));
    }
}

#[test]
fn shards_that_do_not_make_one_study_are_refused() {
    let folder = with(YARD);
    for arguments in
        ["--shard 1/2 -o a", "--shard 2/2 -o b", "--shard 2/2 --sample 5 -o c", "-o whole"]
    {
        folder.solus(&format!("range m.lp {arguments}")).ok();
    }
    let merge = |shards: &str| folder.solus(&format!("range --merge {shards} -o r"));
    merge("a").fails(2, &["2/2 is missing"]);
    merge("a a b").fails(2, &["1/2 is given twice"]);
    merge("a c").fails(2, &["c/summary.json", "differ in the options"]);
    merge("whole").fails(2, &["not a shard"]);
    folder.solus("range --merge a b -o a").fails(2, &["overwrite an input"]);

    let good = folder.read("b/summary.json");
    for (bad, words) in [
        (good.replace("\"version\":1", "\"version\":2"), "version 2"),
        (good.replace("\"shift\":0", "\"shift\":70"), "damaged"),
        (good[..good.len() / 2].to_owned(), "not a summary"),
    ] {
        folder.write("bad.json", bad);
        merge("a bad.json").fails(2, &["bad.json", words]);
    }
    folder.write("b/sketches.csv", "style\r\n");
    merge("a b").fails(2, &["b/sketches.csv", "not the rows"]);
    merge("a b --no-csv").ok();
    folder.write("m.lp", YARD.replace("orange", "yellow"));
    merge("a b --no-csv").fails(2, &["has changed"]);
}

/// The Kolmogorov-Smirnov distance between two sets of rows in one column.
fn distance(sample: &[Row], all: &[Row], column: &str) -> f64 {
    let [sample, all] = [sample, all].map(|rows| {
        let mut values = Vec::from_iter(rows.iter().map(|row| number(row, column)));
        values.sort_by(f64::total_cmp);
        values
    });
    let share = |values: &[f64], most: f64| {
        values.partition_point(|&v| v <= most) as f64 / values.len() as f64
    };
    all.iter().map(|&most| (share(&sample, most) - share(&all, most)).abs()).fold(0.0, f64::max)
}

#[test]
fn a_sample_is_spread_like_the_whole_space() {
    let folder = with(LOPSIDED);
    folder.solus("range m.lp -o all").ok();
    let all = rows(&folder, "all");
    let keys: BTreeSet<&String> = all.iter().map(|row| &row["key"]).collect();
    // The smaller sample is drawn by walks, and the larger from a list.
    for (size, method) in [(400, "estimated"), (900, "counted")] {
        let table = folder.solus(&format!("range m.lp --sample {size} -o r")).ok();
        assert!(table.contains("sampled from") && folder.read("r/index.html").contains("Sampled."));
        let sample = rows(&folder, "r");
        let population = &summary(&folder, "r")["styles"][0]["population"][method];
        let drawn: BTreeSet<&String> = sample.iter().map(|row| &row["key"]).collect();
        assert!(drawn.len() == size && drawn.is_subset(&keys));
        let estimate = population
            .as_f64()
            .unwrap_or_else(|| 10_f64.powf(population["log10"].as_f64().unwrap()));
        assert!((estimate / all.len() as f64 - 1.0).abs() < 0.1, "{estimate} for {}", all.len());
        for column in ["variance", "volume", "height", "groups", "symmetry"] {
            // A uniform sample passes 999 times in 1,000.
            let distance = distance(&sample, &all, column);
            assert!(distance < 1.95 / (size as f64).sqrt(), "{column} of {size}: {distance}");
        }
    }
    assert!(with(YARD).solus("range m.lp --sample 5000 -o r").ok().contains("2,304  complete"));
}

#[test]
fn a_space_too_large_to_finish_is_cut_short_or_sampled_and_says_so() {
    let folder = with(HUGE);
    let run = folder.solus("range m.lp --time-limit 4 --no-csv -o r");
    run.fails(3, &["cut the study short"]);
    assert!(run.out.contains("cut short") && folder.read("r/index.html").contains("Cut short."));
    assert_eq!(summary(&folder, "r")["styles"][0]["coverage"], "cut_short");
    assert!(folder.solus("range m.lp --sample 20 -o r").ok().contains("sampled from about"));
    let log10 = summary(&folder, "r")["styles"][0]["population"]["estimated"]["log10"].as_f64();
    assert!((log10.unwrap() - 16.0).abs() < 0.2, "{log10:?}");
}

#[test]
fn realizing_counts_the_parts_that_build_writes() {
    let folder = with(
        "anchor(base). legoGroup(base, volume(solid), root). color(base, red).
         size(base, x, 2..3). size(base, y, (3;4)). size(base, z, 2).
         legoGroup(cask, piece(barrel), root). constraint((onTopOf; within(x); within(z)), cask, base).",
    );
    folder.solus("range m.lp --realize -o r").ok();
    let rows = rows(&folder, "r");
    assert!(BTreeSet::from_iter(rows.iter().map(|row| &row["pieces"])).len() > 1);
    for row in rows.iter().step_by(rows.len() / 4) {
        let ldraw = folder.solus(&format!("build m.lp --pick {}", row["key"])).ok();
        assert_eq!(
            ldraw.lines().filter(|line| line.starts_with("1 ")).count().to_string(),
            row["pieces"]
        );
    }
    folder.solus("range m.lp --no-csv -o r").ok();
    let is_left = |name: &str| folder.path().join("r").join(name).exists();
    assert!(
        is_left("histogram-hue.svg")
            && !is_left("histogram-pieces.svg")
            && !is_left("sketches.csv")
    );
}

#[test]
fn names_stay_text_in_every_file() {
    let folder = with(YARD);
    let style = "=<i>&'\".lp";
    folder.write(style, "styleColor(post, red).").write("p.lp", "metric(\"@../<script>,\", 1).");
    folder.solus(&format!("range m.lp --style {style} --with p.lp -o r")).ok();
    let csv = folder.read("r/sketches.csv");
    assert!(csv.contains(",\"'@../<script>,\",key\r\n\"'=<i>&'\"\".lp\","), "{}", &csv[..200]);
    let page = folder.read("r/index.html");
    assert!(!page.contains("<script") && !page.contains("<i>") && !page.contains("src=\"http"));
    assert!(page.contains(r"--style '=&lt;i&gt;&amp;'\''&quot;.lp'"));
    for plot in ["density.svg", "histogram-hue.svg", "histogram-metric-9.svg"] {
        let text = folder.read(&format!("r/{plot}"));
        let document = roxmltree::Document::parse(&text).unwrap();
        assert!(document.descendants().any(|node| node.text() == Some(style)), "{plot}");
    }
}

#[test]
fn mistakes_are_named() {
    let folder = with(YARD);
    for (plugin, words) in [
        ("\nmetric(shade, C) :- groupColor(hut, C).", "not a whole number"),
        ("\nmetric(x, X) :- groupPos(_, x, X).", "several values"),
        ("\nmetric(hue, 1).", "is taken"),
    ] {
        folder
            .write("p.lp", plugin)
            .solus("range m.lp --with p.lp -o r")
            .fails(2, &["p.lp:2", words]);
        assert!(!folder.path().join("r/sketches.csv").exists());
    }
    folder.solus("range m.lp --plot variance,heu -o r").fails(2, &["no metric `heu`"]);
    folder.solus("range m.lp --shard 0/2 -o r").fails(2, &["I from 1 to N"]);
    folder.solus("range m.lp --style none --style none -o r").fails(2, &["given twice"]);
    folder.solus("range m.lp -o m.lp").fails(2, &["m.lp", "cannot make the folder"]);
    folder.write("no.lp", ":- finalChosen(hut, _).");
    folder.solus("range m.lp --style none --style no.lp -o r").fails(1, &["no.lp", "no solution"]);

    folder.solus("range m.lp -o r").ok();
    let first = &rows(&folder, "r")[0]["key"];
    for tail in ["x", "-a99", "-zzzz1", "-a", "-é1", "-a99999999999999999999"] {
        folder.solus(&format!("sketch m.lp --pick {first}{tail}")).fails(2, &["has the key"]);
    }
}
