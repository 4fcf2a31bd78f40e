//! Words for what a removal does to groups that no style named.

use solus_bricks::{Place, Point, Problem};

#[derive(Default)]
pub(super) struct Report {
    lowered: Vec<String>,
    moved: Vec<String>,
    lost: Vec<String>,
    rest_of_kit: Vec<String>,
    misread: Vec<String>,
}

impl Report {
    /// Records how far a group moved, or that it went.
    pub fn add(&mut self, group: &str, offset: Option<Point>) {
        let list = match offset {
            None => &mut self.lost,
            Some(Point { x: 0, y: 0, z: 0 }) => return,
            Some(Point { x: 0, y: ..0, z: 0 }) => &mut self.lowered,
            Some(_) => &mut self.moved,
        };
        list.push(group.to_owned());
    }

    pub fn add_rest_of_kit(&mut self, group: String) {
        self.rest_of_kit.push(group);
    }

    /// Records a group that the plug-ins did not see as it ended up.
    pub fn add_misread(&mut self, group: &str) {
        self.misread.push(group.to_owned());
    }

    /// `rule` gives the place of the removal.
    pub fn notes(self, is_empty: bool, rule: impl Fn() -> Option<Place>) -> Vec<Problem> {
        let lists = [
            ("lowered onto what is left", self.lowered),
            ("moved into the place of a removed group", self.moved),
            ("removed too, for lack of support or of room", self.lost),
            ("removed too, with the focus of its kit", self.rest_of_kit),
            (
                "not as the plug-ins saw it, since the removal acts differently in other sketches",
                self.misread,
            ),
        ];
        let mut messages = Vec::new();
        for (what, groups) in lists.into_iter().filter(|(_, groups)| !groups.is_empty()) {
            let names: Vec<String> = groups.iter().map(|name| format!("`{name}`")).collect();
            messages.push(format!("{what}: {}", names.join(", ")));
        }
        messages.extend(is_empty.then(|| "nothing is left of the model".to_owned()));
        messages.into_iter().map(|message| Problem::note(message).at(rule())).collect()
    }
}
