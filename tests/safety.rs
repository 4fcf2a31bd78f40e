//! Damaged input, hostile names, and runs that are cut off.

use crate::common::Folder;
use rayon::prelude::*;
use serde_json::Value;
use solus_solver::{Control, Source, Sources};

const MODEL: &str = "\
anchor(base). node(top, root).
legoGroup(base, volume(hollow(1)), root). size(base, (x;z), 4..5). size(base, y, 9). color(base, red).
legoGroup(pane, piece(window_small), root). constraint((insetIn(front); centered(z)), pane, base).
legoGroup(lid, volume(hipRoof), branch(top, 1)). tag(top, \"roof\").
constraint((onTopOf; relativePos(0,any,0); relativeSize(0,any,0)), top, base).
legoGroup(k, piece(lantern), kit). focusGroup(k, k). styleAdd(k, inside, hollow, opt).
";

/// A few bytes changed, cut, doubled or swapped for a troublesome word.
fn damaged(original: &[u8], seed: u64) -> Vec<u8> {
    let words: [&[u8]; 12] = [
        b"-1",
        b"0",
        b"2147483647",
        b"1e99",
        b"(",
        b"\"",
        b"%*",
        b"null",
        b"X",
        b"..",
        b"\xff\xff\xff\x7f",
        b"root",
    ];
    let mut random = fastrand::Rng::with_seed(seed);
    let mut bytes = original.to_vec();
    for _ in 0..random.usize(1..3) {
        let digits: Vec<usize> =
            (0..bytes.len()).filter(|&at| bytes[at].is_ascii_digit()).collect();
        let start = random
            .choice(digits)
            .filter(|_| random.bool())
            .unwrap_or_else(|| random.usize(..=bytes.len()));
        let one = start..bytes.len().min(start + 1);
        let several = start..bytes.len().min(start + random.usize(1..12));
        let (place, new) = match random.u8(..9) {
            6.. => (one, vec![random.u8(b'0'..=b'9')]),
            0 => (one, vec![random.u8(..)]),
            1 => (several, Vec::new()),
            2 => (several.clone(), bytes[several].repeat(2)),
            3 => (start..bytes.len(), Vec::new()),
            _ => (one, words[random.usize(..words.len())].to_vec()),
        };
        bytes.splice(place, new);
    }
    bytes
}

/// Every run must end by itself with a status of ours, and blame the file if it refuses it.
fn survives(command: &str, name: &str, original: &[u8]) {
    let cases: u64 = std::env::var("SOLUS_CASES").map_or(60, |cases| cases.parse().unwrap());
    let status = |seed: u64| {
        let folder = Folder::new();
        let run = folder
            .write(name, damaged(original, seed))
            .solus(&format!("{command} {name} -o out.ldr -o out.csv"));
        assert!(
            matches!(run.status, Some(0..=3)) && !run.err.contains("stopped at"),
            "seed {seed}: {run:?}"
        );
        assert!(
            run.status == Some(0) || (run.err.contains("error: ") && folder.files() == [name]),
            "seed {seed}: {run:?}"
        );
        run.status
    };
    let statuses: Vec<_> = (0..cases).into_par_iter().map(status).collect();
    assert!(statuses.contains(&Some(0)) && statuses.contains(&Some(2)));
}

#[test]
fn damaged_models_do_no_harm() {
    survives("build", "m.lp", MODEL.as_bytes());
}

#[test]
fn damaged_sketches_do_no_harm() {
    survives(
        "realize",
        "m.json",
        Folder::new().write("m.lp", MODEL).solus("sketch m.lp").ok().as_bytes(),
    );
}

#[test]
fn damaged_voxel_files_do_no_harm() {
    survives("realize", "m.vox", &crate::common::voxel_file());
}

#[test]
fn names_stay_text() {
    let name = "=1+1\n0 STEP\n1 4 0 0 0 1 0 0 0 1 0 0 0 1 evil.dat\n</title><b>&). evil. %*";
    let folder = Folder::new();
    let mut sketch: Value = serde_json::from_str(&folder.solus("sketch car").ok()).unwrap();
    let axle = sketch["groups"]
        .as_array_mut()
        .unwrap()
        .iter_mut()
        .find(|group| group["name"] == "axle(rear)")
        .unwrap();
    axle["name"] = name.into();
    sketch["model"] = name.into();
    folder
        .pipe(
            &sketch.to_string(),
            "realize - -o m.ldr -o m.mpd -o m.obj -o m.html -o m.xml -o m.csv",
        )
        .ok();
    for file in ["m.ldr", "m.mpd", "m.obj", "m.xml", "m.csv"] {
        let text = folder.read(file);
        let mut lines = text.lines().filter(|line| line.contains("evil.dat"));
        assert!(lines.all(|line| line.starts_with(['0', '#'])) && !text.contains("\n="), "{file}");
    }
    assert!(!folder.read("m.html").contains("<b>&"));

    let sketch = solus_bricks::Sketch::from_json("m", &sketch.to_string()).unwrap();
    let facts = Source::new("facts", solus_sketcher::facts(&sketch, None));
    let mut control = Control::new(&[]).unwrap();
    control
        .add_statements(&Sources::default().load(&facts).unwrap())
        .and_then(|()| control.ground())
        .unwrap();
    assert!(control.atoms("evil", 0).is_empty());
    assert!(
        control
            .atoms("finalChosen", 2)
            .iter()
            .any(|atom| atom.symbol.arguments()[0].as_string() == Some(name))
    );

    folder
        .write("c.lp", format!("#const n = 1. {MODEL}"))
        .solus("sketch c.lp -c n=1.evil")
        .fails(2, &["not a ground term"]);
}

#[cfg(unix)]
#[test]
fn a_full_disk_leaves_the_old_file() {
    let folder = Folder::new();
    folder.write("car.ldr", "old");
    let script = "trap '' XFSZ; ulimit -f 1; exec \"$0\" build car -o car.ldr";
    let mut shell = std::process::Command::new("sh");
    let output = shell
        .args(["-c", script, env!("CARGO_BIN_EXE_solus")])
        .current_dir(folder.path())
        .output()
        .unwrap();
    assert!(
        output.status.code() == Some(2)
            && String::from_utf8_lossy(&output.stderr).contains("cannot write")
    );
    assert_eq!(
        (folder.files(), folder.read("car.ldr")),
        (vec!["car.ldr".to_owned()], "old".to_owned())
    );
}

#[cfg(unix)]
#[test]
fn ctrl_c_leaves_the_old_file() {
    let folder = Folder::new();
    folder.write("all.jsonl", "old");
    let mut child =
        folder.command("sketch house --style pirate --all -o all.jsonl").spawn().unwrap();
    while folder.files().len() == 1 && child.try_wait().unwrap().is_none() {
        std::thread::sleep(std::time::Duration::from_millis(10));
    }
    // SAFETY: it only sends a signal, to our own child.
    unsafe { libc::kill(child.id() as i32, libc::SIGINT) };
    assert_eq!(child.wait().unwrap().code(), Some(130));
    assert_eq!(
        (folder.files(), folder.read("all.jsonl")),
        (vec!["all.jsonl".to_owned()], "old".to_owned())
    );
}
