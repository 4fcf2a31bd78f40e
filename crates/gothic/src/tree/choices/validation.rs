//! After a design: the settings and stored values that it could not honour.

use super::{Choices, Constraint, Domain, Other, Setting, Value};
use crate::Section;
use crate::tree::names::{BRANCHES, NAMES};
use solus_bricks::{Problem, nearest_name};

impl Domain {
    fn hint(&self, wrong: &Value) -> String {
        match self {
            Domain::Numbers { allowed, .. } => {
                format!("it takes a number from {} to {}", allowed.start(), allowed.end())
            }
            Domain::Open(named, other) => match (named.hint(wrong), other) {
                (hint, Other::Degrees) => format!("{hint}, or degrees from -360 to 360"),
                (hint, Other::Section) => format!("{hint}, or {}", Section::USAGE),
            },
            Domain::Options(options) => {
                let names: Vec<String> = options.iter().map(|(it, _)| it.to_string()).collect();
                let nearest = nearest_name(&wrong.to_string(), names.iter().map(String::as_str));
                match nearest.filter(|_| matches!(wrong, Value::Word(_))) {
                    Some(name) => format!(
                        "did you mean `{name}`? In this window it takes {}",
                        names.join(", ")
                    ),
                    None => format!("in this window it takes {}", names.join(", ")),
                }
            }
        }
    }
}

impl Choices<'_> {
    pub fn check_settings(&self) -> Result<(), Problem> {
        self.settings.iter().try_for_each(|setting| self.check_setting(setting))
    }

    /// The same for settings that are shared with other windows, and so may name choices that only
    /// those have.
    pub fn check_shared_settings(&self) -> Result<(), Problem> {
        let is_for_others = |setting: &Setting| {
            is_well_formed(&setting.path)
                && self.made.keys().all(|path| setting.closeness(path).is_none())
        };
        let mut own = self.settings.iter().filter(|setting| !is_for_others(setting));
        own.try_for_each(|setting| self.check_setting(setting))
    }

    /// Refuses values from a file that their choices cannot take. Returns remarks on those that
    /// this window has no use for.
    pub fn check_given(&self) -> Result<Vec<Problem>, Problem> {
        let mut remarks = Vec::new();
        for (path, value) in &self.given.values {
            let place = self.given.places.get(path).cloned();
            match self.made.get(path) {
                Some((_, domain)) if domain.holds(value) => {}
                Some((_, domain)) => {
                    let problem = Problem::new(format!("`{path}` cannot be `{value}`"));
                    return Err(problem.hint(domain.hint(value)).at(place));
                }
                None if is_well_formed(path) => {
                    remarks.push(Problem::note(format!("this window has no `{path}`")).at(place));
                }
                None => return Err(self.unknown(path, None).at(place)),
            }
        }
        Ok(remarks)
    }

    fn check_setting(&self, setting: &Setting) -> Result<(), Problem> {
        let named = self.made.iter().filter(|(path, _)| setting.closeness(path).is_some());
        let domains: Vec<&Domain> = named.map(|(_, (_, domain))| domain).collect();
        let Some(first) = domains.first() else {
            return Err(self.unknown(&setting.path, setting.branch()));
        };
        let is_met = |constraint: &Constraint| {
            domains.iter().any(|domain| domain.narrowed(constraint).is_some())
        };
        let unmet = match &setting.constraint {
            Constraint::Between(low, _) => {
                (!is_met(&setting.constraint)).then_some(Value::Number(*low))
            }
            Constraint::OneOf(values) => {
                // Counts and these options vary from field to field, so a list may hold spares.
                let varies = ["division", "motif", "filling"].contains(&last_name(&setting.path));
                let is_spare = |value: &Value| {
                    is_met(&setting.constraint) && (varies || matches!(value, Value::Number(_)))
                };
                let is_wrong = |&value: &&Value| {
                    !is_met(&Constraint::OneOf(vec![value.clone()])) && !is_spare(value)
                };
                values.iter().find(is_wrong).cloned()
            }
        };
        match unmet {
            Some(value) => {
                Err(Problem::new(format!("cannot set `{setting}`")).hint(first.hint(&value)))
            }
            None if self.without_room.contains(&setting.path) => {
                Err(Problem::new(format!("there is no room for `{setting}`"))
                    .hint("try a greater `height`, fewer `lights` or a smaller `inner`"))
            }
            None => Ok(()),
        }
    }

    fn unknown(&self, path: &str, branch: Option<(&str, &str)>) -> Problem {
        // For a setting of a branch, every way to spell one that would do something.
        let spellings = |known: &String| -> Vec<String> {
            let name = last_name(known);
            let ends = [0].into_iter().chain(known.match_indices('.').map(|(at, _)| at + 1));
            match branch {
                Some(_) => ends.map(|end| format!("{}all.{name}", &known[..end])).collect(),
                None => vec![known.clone()],
            }
        };
        let known: Vec<String> = self.made.keys().flat_map(spellings).collect();
        let known = || known.iter().map(String::as_str);
        let namesakes = known().filter(|known| last_name(known) == last_name(path));
        let namesake = namesakes
            .min_by_key(|known| (known.split('.').next() != path.split('.').next(), known.len()));
        let (message, likely) = match is_well_formed(path) {
            true => (format!("this window has no choice `{path}`"), namesake),
            false => (format!("unknown path `{path}`"), nearest_name(path, known()).or(namesake)),
        };
        let listed = "`solus tracery -o FILE.json` lists the paths; which exist depends on the \
                      choices above them";
        Problem::new(message).hint(listed).suggest(likely)
    }
}

fn last_name(path: &str) -> &str {
    path.rsplit('.').next().unwrap_or(path)
}

/// Whether the path is made of names that windows use.
fn is_well_formed(path: &str) -> bool {
    let is_layer =
        |name: &str| name.strip_prefix("layer").is_some_and(|it| it.parse::<u8>().is_ok());
    let mut branches = path.rsplit('.').skip(1);
    NAMES.contains(&last_name(path))
        && branches.all(|name| name == "all" || BRANCHES.contains(&name) || is_layer(name))
}
