//! The pieces that random cases are made of.

use solus_bricks::Side;

/// X, Z, length and width.
type Patch = [i32; 4];

#[derive(Debug, PartialEq)]
pub struct Entry {
    pub name: &'static str,
    pub class: &'static str,
    pub size: [i32; 3],
    pub symmetry: usize,
    pub studs: &'static [Patch],
    pub sockets: &'static [Patch],
    pub colour: Option<&'static str>,
    /// Whether its part takes the group's colour.
    pub shows_colour: bool,
}

const DOT: Entry = Entry {
    name: "dot",
    class: "small",
    size: [1, 1, 1],
    symmetry: 4,
    studs: &[[0, 0, 1, 1]],
    sockets: &[[0, 0, 1, 1]],
    colour: None,
    shows_colour: true,
};

pub const ENTRIES: &[Entry] = &[
    DOT,
    Entry { name: "eye", size: [1, 2, 1], symmetry: 1, studs: &[], shows_colour: false, ..DOT },
    Entry {
        name: "rod",
        class: "long",
        size: [1, 1, 2],
        symmetry: 2,
        studs: &[[0, 0, 1, 2]],
        sockets: &[[0, 0, 1, 2]],
        colour: Some("tan"),
        ..DOT
    },
    Entry {
        name: "ramp",
        class: "long",
        size: [2, 2, 1],
        symmetry: 1,
        sockets: &[[0, 0, 2, 1]],
        ..DOT
    },
    Entry {
        name: "hook",
        class: "wide",
        size: [2, 1, 3],
        symmetry: 1,
        studs: &[[1, 0, 1, 1], [0, 2, 1, 1]],
        sockets: &[[0, 0, 1, 2]],
        ..DOT
    },
    Entry {
        name: "axle",
        class: "wide",
        size: [2, 1, 2],
        symmetry: 2,
        studs: &[[0, 0, 1, 1], [1, 1, 1, 1]],
        sockets: &[],
        colour: Some("black"),
        ..DOT
    },
];

pub fn entry(name: &str) -> &'static Entry {
    ENTRIES.iter().find(|entry| entry.name == name).expect("an entry of the test library")
}

impl Entry {
    /// The same text for headings that look alike.
    pub fn form(&self, facing: Side) -> String {
        let heading = Side::ALL[facing as usize % (4 / self.symmetry)].name();
        format!("{} {heading}{}", self.name, if self.shows_colour { "" } else { " plain" })
    }

    pub fn facts(&self) -> String {
        let Entry { name, class, size: [x, y, z], symmetry, .. } = self;
        let paint = if self.shows_colour { "main" } else { "black" };
        let mut text = format!(
            "pieceSize({name},{x},{y},{z}). pieceClass({name},{class}). \
             pieceSymmetry({name},{symmetry}). pieceSockets({name},none). \
             piecePart({name},\"made-up\",at(10,8,10),front,{paint})."
        );
        for (predicate, patches) in [("pieceStuds", self.studs), ("pieceSockets", self.sockets)] {
            for [x, z, length, width] in patches {
                text += &format!(" {predicate}({name},patch({x},{z},{length},{width})).");
            }
        }
        text.extend(self.colour.map(|colour| format!(" pieceColor({name},{colour}).")));
        text + "\n"
    }
}
