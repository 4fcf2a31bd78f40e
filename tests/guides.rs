//! Guides of every kind of file, through the command.

use crate::common::{Folder, voxel_file};
use serde_json::Value;
use solus::stages::bricks::Bounds;

const QUICK: &str = "--budget 100000";

fn guide(fields: &str) -> String {
    format!("{{\"format\": \"solus-guide\", \"version\": 1,\n{fields}}}")
}

fn report(folder: &Folder, arguments: &str) -> Value {
    serde_json::from_str(&folder.solus(&format!("{arguments} --json")).ok()).unwrap()
}

fn shares(report: &Value, field: &str) -> Vec<f64> {
    report[field].as_array().unwrap().iter().map(|share| share.as_f64().unwrap()).collect()
}

/// How far the tree reaches to the left, right, front and back, in the rules' terms, and its fit.
fn tree(folder: &Folder, guide: &str) -> ([i32; 4], Value) {
    let report = report(folder, &format!("sketch tree --guide {guide} {QUICK} -o tree.json"));
    let sketch = solus::Sketch::from_json("tree.json", &folder.read("tree.json")).unwrap();
    let Bounds { low, high } =
        sketch.groups.iter().map(|it| it.bounds()).reduce(Bounds::union).unwrap();
    ([high.z, -low.z, high.x, -low.x], report)
}

fn png(colour: png::ColorType, pixel: impl Fn(bool) -> Vec<u8>) -> Vec<u8> {
    // A band that rises to the right, with a margin around it.
    let is_shape = |x: i32, y: i32| (10..70).contains(&y) && (x - 85 + y).abs() < 5;
    let pixels = (0..80).flat_map(|y| (0..100).map(move |x| is_shape(x, y))).flat_map(pixel);
    let mut bytes = Vec::new();
    let mut encoder = png::Encoder::new(&mut bytes, 100, 80);
    encoder.set_color(colour);
    encoder.write_header().unwrap().write_image_data(&Vec::from_iter(pixels)).unwrap();
    bytes
}

#[test]
fn a_guided_tree_is_one_object_and_the_same_on_any_number_of_threads() {
    let folder = Folder::new();
    let build = "build tree --guide wind.json --style winter --seed 2";
    let report = report(&folder, &format!("{build} --threads 1 -o one.ldr"));
    assert_eq!(report["components"], 1);
    assert!(report["score"].is_f64());
    assert!(matches!(shares(&report, "coverage")[..], [a, b] if a.min(b) > 0.9), "{report}");
    let body = |text: String| {
        Vec::from_iter(text.lines().filter(|it| it.starts_with('1')).map(String::from))
    };
    assert_eq!(
        body(folder.solus(&format!("{build} --threads 4")).ok()),
        body(folder.read("one.ldr"))
    );
}

#[test]
fn each_bundled_guide_is_followed_by_the_model_that_it_names() {
    let folder = Folder::new();
    assert!(solus::bundled::guides().count() >= 6);
    for guide in solus::bundled::guides() {
        let model = guide.description().split('`').nth(1).unwrap();
        let report = report(&folder, &format!("sketch {model} --guide {} -o x.json", guide.name()));
        let all = [shares(&report, "coverage"), shares(&report, "fill")].concat();
        assert!(all.iter().sum::<f64>() / all.len() as f64 > 0.85, "{}: {report}", guide.name());
    }
}

#[test]
fn every_bundled_grammar_takes_every_search() {
    let folder = Folder::new();
    for model in solus::bundled::models().filter(|model| model.extension() == "rule") {
        for search in ["smc", "mcmc", "random"] {
            let arguments = format!("--guide peak --guide wind --search {search} --budget 30000");
            let report =
                report(&folder, &format!("build {} {arguments} --mesh -o x.glb", model.name()));
            assert!(report["bones"].as_u64() > Some(5), "{}: {report}", model.name());
        }
    }
}

#[test]
fn drawings_are_fitted_to_the_model_from_any_side() {
    let folder = Folder::new();
    let svg = r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 900 900">
        <defs><path d="M0 0 L-5000 0"/></defs> <path style="display: none" d="M0 0 L-5000 0"/>
        <g transform="translate(700 800) scale(-1 1)"><path d="M0 0 q0 -300 -150 -400 t-350 -100"/></g>
        <circle r="3"/></svg>"#;
    folder.write("bough.svg", svg);
    folder.write("dark.png", png(png::ColorType::Grayscale, |on| vec![if on { 20 } else { 240 }]));
    folder.write("light.png", png(png::ColorType::Rgb, |on| vec![if on { 255 } else { 0 }; 3]));
    folder.write(
        "clear.png",
        png(png::ColorType::Rgba, |on| vec![0, 0, 0, if on { 255 } else { 0 }]),
    );

    let ([left, right, ..], report) = tree(&folder, "bough.svg");
    assert!(right > 16 && left < 10, "{left} {right}");
    assert!(matches!(shares(&report, "coverage")[..], [only] if only > 0.85), "{report}");
    assert_eq!(report["notes"][0]["message"], "skipped `circle`");
    let ([_, right, front, back], _) = tree(&folder, "side:bough.svg");
    assert!(back > 16 && front.max(right) < 10, "{right} {front} {back}");

    let (reach @ [left, right, ..], report) = tree(&folder, "dark.png");
    assert!(right > 16 && left < 10 && shares(&report, "fill")[0] > 0.8, "{reach:?} {report}");
    for same in ["light.png", "clear.png", "front:dark.png"] {
        assert_eq!(tree(&folder, same).1["score"], report["score"], "{same}");
    }
    let ([left, right, front, back], _) = tree(&folder, "top:dark.png");
    assert!(left.min(front) > 8 && right.min(back) > 8, "{left} {right} {front} {back}");
}

#[test]
fn objects_give_curves_and_volumes_where_they_stand() {
    let folder = Folder::new();
    folder.write("edges.obj", "v 0 0 0\nv 0 0 9\nv -8 0 16\nv -18 0 18\nl 2 3\nl 1 2\nl 4 3\n");
    let ([left, right, ..], report) = tree(&folder, "edges.obj");
    assert!(left > 16 && right < 10, "{left} {right}");
    assert!(matches!(shares(&report, "coverage")[..], [only] if only > 0.85), "{report}");

    let wedge =
        "v 0 -3 6\nv -4 -18 20\nv 4 -18 20\nv 0 -10 24\nf 1 2 3\nf 1 4 2\nf 1 3 4\nf 2 4 3\n";
    folder.write("wedge.obj", wedge);
    let ([_, _, front, back], report) = tree(&folder, "wedge.obj");
    assert!(front > 15 && back < 10 && shares(&report, "fill")[0] > 0.8, "{front} {back} {report}");

    folder.write("shapes/bar.vox", voxel_file());
    folder.write(
        "shapes/bar.json",
        guide(r#""fill": [{"file": "bar.vox", "from": [-3,-2,10], "to": [21,2,18]}]"#),
    );
    let ([left, right, ..], report) = tree(&folder, "shapes/bar.json");
    assert!(right > 17 && left < 10 && shares(&report, "fill")[0] > 0.8, "{left} {right} {report}");
    assert_eq!(shares(&tree(&folder, "shapes/bar.vox").1, "fill"), [1.0]);
}

#[test]
fn guides_combine_in_order_and_weights_can_be_set() {
    let folder = Folder::new();
    folder.write(
        "far.json",
        guide(r#""curves": [{"points": [[0,90,0], [0,90,9]]}], "weights": {"coverage": 0}"#),
    );
    let both = |weights: &str| tree(&folder, &format!("wind --guide far.json {weights}")).1;
    let [idle, eager] = ["", "--weight coverage=1"].map(|it| shares(&both(it), "coverage"));
    assert_eq!([idle.len(), eager.len()], [3, 3]);
    assert!(idle[2] == 0.0 && eager.iter().sum::<f64>() > idle.iter().sum(), "{idle:?} {eager:?}");
}

#[test]
fn a_study_samples_guided_designs_and_tells_how_to_build_them() {
    let folder = Folder::new();
    let guided = "--guide wind --search mcmc --budget 20000 --weight distance=2";
    folder.solus(&format!("range tree {guided} --sample 4 -o guided")).ok();
    folder.solus("range tree --sample 4 -o free").ok();
    assert_ne!(folder.read("guided/sketches.csv"), folder.read("free/sketches.csv"));
    let page = folder.read("guided/index.html");
    assert!(
        page.contains("tree --guide wind --weight distance=2 --search mcmc --budget 20000 --pick")
    );
    assert!(!folder.read("free/summary.json").contains("search"));
    let [picked, seeded] =
        ["--pick 3", "--seed 3"].map(|it| folder.solus(&format!("sketch tree {guided} {it}")).ok());
    assert_eq!(picked, seeded);
}

#[test]
fn pictures_show_the_guides_and_the_skeleton_when_asked() {
    let folder = Folder::new();
    let pink_pixels = |command: &str, show: &str| {
        folder
            .solus(&format!(
                "{command} tree --guide wind --budget 9000 --size 300x300 {show} -o x.png"
            ))
            .ok();
        let bytes = std::fs::read(folder.path().join("x.png")).unwrap();
        let mut reader = png::Decoder::new(std::io::Cursor::new(&bytes)).read_info().unwrap();
        let mut pixels = vec![0; reader.output_buffer_size().unwrap()];
        reader.next_frame(&mut pixels).unwrap();
        (pixels.chunks(3).filter(|it| it[0] > 200 && it[1] < 60 && it[2] > 100).count(), bytes)
    };
    for command in ["build", "build --mesh", "sketch", "sketch -n 2"] {
        let [plain, guides, skeleton] =
            ["", "--show guides", "--show skeleton"].map(|it| pink_pixels(command, it));
        assert!(
            plain.0 == 0 && guides.0 > 50 && skeleton.0 == 0 && skeleton.1 != plain.1,
            "{command}"
        );
    }
}

#[test]
fn a_bad_guide_is_refused_with_its_file_place_and_cause() {
    let folder = Folder::new();
    let line = r#""points": [[0,0,0], [0,0,9]]"#;
    let faults = [
        (r#""curves": [{"points": [[0,0,0], [0,9]]}]"#.to_owned(), "needs 3 numbers, and has 2"),
        (r#""curves": [{"points": [[1,1,1], [1,1,1]]}]"#.into(), "two points that differ"),
        (r#""curves": [{"points": [[0,0,0], [0,0,1e9]]}]"#.into(), "larger than"),
        (r#""curves": [{"points": [[0,0,0], [0,0,"9"]]}]"#.into(), "string"),
        (format!(r#""curves": [{{{line}, "radius": [1]}}]"#), "2 points and 1 rad"),
        (format!(r#""curves": [{{{line}, "radius": -1}}]"#), "`radius` is -1"),
        (format!(r#""curves": [{{{line}, "raduis": 1}}]"#), "unknown field `raduis`"),
        (r#""weights": {"distanse": 1}"#.into(), "did you mean `distance`"),
        (r#""weights": {"avoid": -1}"#.into(), "must be from 0"),
        (r#""fill": [{"center": [0,0,0]}]"#.into(), "this is no region"),
        (r#""fill": [{"outline": [[0,0], [1,1], [2,2]]}]"#.into(), "encloses nothing"),
        (r#""avoid": [{"from": [0,0,0], "to": [1,0,1]}]"#.into(), "must differ"),
        (r#""avoid": [{"file": "rock.obj"}]"#.into(), "there is no file"),
    ];
    for (fields, cause) in faults {
        folder.write("bad.json", guide(&fields));
        folder.solus("sketch tree --guide bad.json").fails(2, &["bad.json:2:", cause]);
        folder.solus("check bad.json").fails(2, &["bad.json:2:", cause]);
    }
    folder.write("empty.json", guide(r#""curves": []"#));
    folder.write("new.json", r#"{"format": "solus-guide", "version": 2, "more": 1}"#);
    folder.write("open.svg", "<svg>\n<path d='M0 0 L1 1'></svg>");
    folder.write("path.svg", "<svg>\n<path d='M0 0 L1 x'/></svg>");
    folder.write("deep.svg", "<g>".repeat(100_000));
    folder.write("line.obj", "v 0 0 0\nl 1 2");
    folder.write("blank.png", png(png::ColorType::Grayscale, |_| vec![255]));
    folder.write("text.png", "no picture");
    let refusals: [(&str, &[&str]); 15] = [
        ("tree --guide empty.json", &["empty.json", "is empty"]),
        ("tree --guide new.json", &["new.json", "version 2"]),
        ("tree --guide open.svg", &["open.svg:2:", "not a valid SVG"]),
        ("tree --guide path.svg", &["path.svg:2:7", "`d` is not valid"]),
        ("tree --guide deep.svg", &["deep.svg:1:", "nested"]),
        ("tree --guide line.obj", &["line.obj:2:5", "no vertex 2"]),
        ("tree --guide side:line.obj", &["only a drawing has a view"]),
        ("tree --guide blank.png", &["blank.png", "shows no shape"]),
        ("tree --guide text.png", &["text.png", "cannot read"]),
        ("tree --guide wnid", &["did you mean `wind`"]),
        ("tree --guide wind --search smx", &["did you mean `smc`"]),
        ("tree --guide wind --budget 0", &["--budget"]),
        ("tree --guide wind --search mcmc --particles 9", &["has no particles"]),
        ("tree --search mcmc", &["--guide"]),
        ("house --guide wind", &["a guide is for shape rules"]),
    ];
    for (arguments, words) in refusals {
        folder.solus(&format!("sketch {arguments}")).fails(2, words);
    }
}
