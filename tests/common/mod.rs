//! Runs the command in a folder of its own.

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

pub fn repository() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..")
}

/// A bar of three voxels, with one more on its first, in two colours of the default palette.
pub fn voxel_file() -> Vec<u8> {
    let chunk = |name: &str, body: &[u8], children: &[u8]| {
        [
            name.as_bytes(),
            &(body.len() as u32).to_le_bytes(),
            &(children.len() as u32).to_le_bytes(),
            body,
            children,
        ]
        .concat()
    };
    let voxels = [[4, 0, 0, 0], [0, 0, 0, 1], [1, 0, 0, 1], [2, 0, 0, 1], [0, 0, 1, 36]].concat();
    let model =
        [chunk("SIZE", &[3, 0, 0, 0, 1, 0, 0, 0, 2, 0, 0, 0], &[]), chunk("XYZI", &voxels, &[])]
            .concat();
    [&b"VOX \x96\0\0\0"[..], &chunk("MAIN", &[], &model)].concat()
}

pub struct Folder(tempfile::TempDir);

#[derive(Debug)]
pub struct Run {
    pub status: Option<i32>,
    pub out: String,
    pub err: String,
}

impl Run {
    /// Standard output, of a run that must have succeeded.
    #[track_caller]
    pub fn ok(self) -> String {
        assert_eq!(self.status, Some(0), "{}", self.err);
        self.out
    }

    #[track_caller]
    pub fn fails(&self, status: i32, words: &[&str]) {
        assert_eq!(self.status, Some(status), "{}", self.err);
        words
            .iter()
            .for_each(|word| assert!(self.err.contains(word), "no `{word}` in: {}", self.err));
    }
}

impl Folder {
    pub fn new() -> Folder {
        Folder(tempfile::tempdir().unwrap())
    }

    pub fn path(&self) -> &Path {
        self.0.path()
    }

    pub fn write(&self, name: &str, bytes: impl AsRef<[u8]>) -> &Folder {
        let path = self.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, bytes).unwrap();
        self
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path().join(name)).unwrap()
    }

    /// Copies a file of the repository to the same relative path.
    pub fn fetch(&self, name: &str) -> &Folder {
        self.write(name, fs::read(repository().join(name)).unwrap())
    }

    pub fn files(&self) -> Vec<String> {
        let entries = fs::read_dir(self.path()).unwrap();
        let mut names: Vec<String> =
            entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
        names.sort();
        names
    }

    /// The command with these arguments, split at spaces.
    pub fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_solus"));
        command.args(arguments.split_whitespace()).current_dir(self.path()).env_remove("LDRAWDIR");
        command
    }

    pub fn solus(&self, arguments: &str) -> Run {
        self.pipe("", arguments)
    }

    pub fn pipe(&self, input: &str, arguments: &str) -> Run {
        let mut command = self.command(arguments);
        let mut child = command
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap();
        _ = child.stdin.take().unwrap().write_all(input.as_bytes());
        let output = child.wait_with_output().unwrap();
        let text = |bytes: Vec<u8>| String::from_utf8(bytes).unwrap();
        Run { status: output.status.code(), out: text(output.stdout), err: text(output.stderr) }
    }

    /// The sketches that a `solus sketch` command writes as JSON Lines.
    pub fn sketches(&self, arguments: &str) -> Vec<solus_bricks::Sketch> {
        let lines = self.solus(arguments).ok();
        lines.lines().map(|line| solus_bricks::Sketch::from_json("output", line).unwrap()).collect()
    }
}
