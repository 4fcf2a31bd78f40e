//! Runs another tiler on a shape, and counts what it built.

use anyhow::{Context, Result, ensure};
use solus_bricks::{PLATE_LDU, Part, STUD_LDU};
use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

pub struct Peer {
    pub program: PathBuf,
    /// How long it may take on a shape.
    pub patience: Duration,
}

impl Peer {
    pub const COLUMNS: [&str; 4] = ["Peer's pieces", "Components", "Time", "Speed-up"];

    /// Its pieces, components and time, and how many times as long that is as `own_seconds`.
    pub fn cells(&self, shape: &Path, own_seconds: f64) -> Result<Vec<String>> {
        let program = &self.program;
        let folder = tempfile::tempdir()?;
        let model = folder.path().join("peer.ldr");
        let mut command = Command::new(program);
        command.arg(shape).arg(&model).stdout(Stdio::piped()).stderr(Stdio::null());
        let mut child =
            command.spawn().with_context(|| format!("cannot run {}", program.display()))?;
        let started = Instant::now();
        while child.try_wait()?.is_none() {
            if started.elapsed() > self.patience {
                child.kill().and_then(|()| child.wait())?;
                let limit = self.patience.as_secs_f64();
                let speed_up = format!("over {:.0}", (limit / own_seconds).floor());
                return Ok(vec![String::new(), String::new(), format!("over {limit} s"), speed_up]);
            }
            std::thread::sleep(Duration::from_millis(100));
        }
        let output = child.wait_with_output()?;
        ensure!(output.status.success(), "the peer failed on {}", shape.display());
        let seconds: f64 =
            String::from_utf8(output.stdout)?.trim().parse().context("the peer's time")?;
        let (pieces, components) =
            count(&std::fs::read_to_string(model)?).context("the peer's model")?;
        let times = [format!("{seconds:.2} s"), format!("{:.1}", seconds / own_seconds)];
        Ok([[pieces, components].map(|count| count.to_string()), times].concat())
    }
}

/// The pieces and the components of an LDraw model of plain bricks and plates.
fn count(model: &str) -> Option<(usize, usize)> {
    let mut leaders: Vec<usize> = Vec::new();
    // The first piece that has a stud or a socket at each place.
    let mut joints = HashMap::new();
    for line in model.lines().filter(|line| line.starts_with("1 ")) {
        let words: Vec<&str> = line.split_whitespace().collect();
        let number = |index: usize| Some(words.get(index)?.parse::<f64>().ok()?.round() as i32);
        let size = Part::find(words.last()?.strip_suffix(".dat")?)?.plain_size?;
        let [along_x, along_z] = if number(5)? == 0 { [size.z, size.x] } else { [size.x, size.z] };
        let stud = STUD_LDU as i32;
        let x = number(2)? - stud * along_x / 2;
        let z = number(4)? - stud * along_z / 2;
        let top = number(3)?;
        let piece = leaders.len();
        leaders.push(piece);
        for y in [top, top + PLATE_LDU as i32 * size.y] {
            for (i, k) in (0..along_x).flat_map(|i| (0..along_z).map(move |k| (i, k))) {
                let mut other = *joints.entry((x + stud * i, y, z + stud * k)).or_insert(piece);
                while other != piece {
                    let next = std::mem::replace(&mut leaders[other], piece);
                    other = if next == other { piece } else { next };
                }
            }
        }
    }
    Some((leaders.len(), leaders.iter().enumerate().filter(|&(piece, &l)| piece == l).count()))
}
