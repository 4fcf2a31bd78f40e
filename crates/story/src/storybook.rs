//! A retelling as one page that needs no network: each scene with its picture, and the original beside it.

use crate::change::Change;
use crate::prose::{self, Run, Scene, english};
use crate::retelling::Retelling;
use crate::story::Event;
use base64::prelude::{BASE64_STANDARD, Engine};
use solus_bricks::words::{counted, filled, listed, markup, one_line};

const TEMPLATE: &str = include_str!("storybook/page.html");
const STYLE: &str = include_str!("storybook/page.css");

impl Retelling {
    /// The storybook, given PNGs of each scene and of its cast, whose shapes of parts they show, and
    /// any markup that makes it follow a watch.
    #[doc(hidden)]
    pub fn to_html(
        &self,
        pictures: &[[Vec<u8>; 2]],
        credit: Option<&str>,
        follower: String,
    ) -> String {
        let scenes = self.scenes();
        let starts = Vec::from_iter(scenes.iter().map(|scene| scene.start));
        let old = self.changes().iter().filter_map(|change| change.facts[0]).collect();
        let originals = prose::tell(
            &self.shared.original,
            &self.shared.ontology.without_styles(),
            &old,
            Some(&starts),
        );
        // The cast's changes belong to no scene.
        let scene_of = |change: &Change| {
            let event = Event::read(change.fact()?)?;
            Some(starts.iter().rposition(|&start| start <= event.from).unwrap_or(0))
        };
        let changes_in = |scene: Option<usize>| {
            Vec::from_iter(self.changes().iter().filter(|it| scene_of(it) == scene))
        };

        let spread = |(at, (scene, original)): (usize, (&Scene, &Scene))| {
            let picture = pictures.get(at).map(|pngs| self.figure(scene, pngs));
            let before = match original.runs.is_empty() {
                true => "<p class=\"nothing\">The original has nothing here.</p>".into(),
                false => paragraph(&original.runs, "del"),
            };
            let aside = format!(
                "<aside><h2>The original</h2>{before}{}</aside>",
                change_list(&changes_in(Some(at)))
            );
            let aside = if self.changes().is_empty() { "" } else { &aside };
            format!(
                "<section>{}<div class=\"tale\">{}</div>{aside}</section>\n",
                picture.unwrap_or_default(),
                paragraph(&scene.runs, "ins")
            )
        };
        let cast_changes = match &changes_in(None)[..] {
            [] => String::new(),
            changes => format!(
                "<section class=\"cast\"><h2>The cast and the places</h2>{}</section>",
                change_list(changes)
            ),
        };
        let styles = self.shared.styles.iter().map(|style| style.replace('_', " "));
        let retold = match self.shared.styles.is_empty() {
            true => "Told as it stands,".into(),
            false => format!("Retold as {},", listed(styles, "and")),
        };
        let fields = [
            ("title", markup(&self.title())),
            (
                "summary",
                markup(&format!("{retold} with {}", counted(self.changes().len(), "change"))),
            ),
            ("scenes", scenes.iter().zip(&originals).enumerate().map(spread).collect()),
            ("cast", cast_changes),
            ("credit", credit.map(|it| markup(it) + ".").unwrap_or_default()),
            ("follower", follower),
            ("style", STYLE.to_owned()),
        ];
        filled(TEMPLATE, &fields)
    }

    fn figure(&self, scene: &Scene, [whole, cast]: &[Vec<u8>; 2]) -> String {
        let label = |&it| prose::label(&self.story, &self.shared.ontology, it);
        let mut names = Vec::from_iter(scene.cast.iter().map(label));
        names.dedup();
        let place = scene.place.iter().map(|it| english::capitalised(&label(it)) + ": ");
        let caption =
            markup(&english::capitalised(&(String::from_iter(place) + &listed(names, "and"))));
        let image = |png: &[u8], alt: &str| {
            format!(
                "<img src=\"data:image/png;base64,{}\" alt=\"{alt}\">",
                BASE64_STANDARD.encode(png)
            )
        };
        format!(
            "<figure>{}{}<figcaption>{caption}</figcaption></figure>",
            image(whole, &caption),
            image(cast, "The same characters, close up")
        )
    }
}

/// Prose, with what is marked in an element of this name.
fn paragraph(runs: &[Run], mark: &str) -> String {
    let run = |run: &Run| {
        let space = |is_there: bool| if is_there { " " } else { "" };
        let [before, after] =
            [run.text.starts_with(' '), run.text.ends_with(' ') && !one_line(&run.text).is_empty()]
                .map(space);
        match run.is_marked {
            true => format!("{before}<{mark}>{}</{mark}>{after}", markup(&run.text)),
            false => format!("{before}{}{after}", markup(&run.text)),
        }
    };
    format!("<p>{}</p>", String::from_iter(runs.iter().map(run)))
}

fn change_list(changes: &[&Change]) -> String {
    let item = |change: &&Change| {
        let fact = |fact: &Option<String>, mark: &str| {
            String::from_iter(
                fact.iter().map(|it| format!("<{mark}><code>{}</code></{mark}> ", markup(it))),
            )
        };
        let rule = change.rule.iter().map(|rule| format!(": <code>{}</code>", markup(&rule.text)));
        let reason = markup(&change.reason.replace('`', "").replace('_', " "));
        format!(
            "<li>{}{}<span>{reason}{}</span></li>",
            fact(&change.old, "del"),
            fact(&change.new, "ins"),
            String::from_iter(rule)
        )
    };
    match changes.len() {
        0 => String::new(),
        count => format!(
            "<details><summary>{}</summary><ul>{}</ul></details>",
            counted(count, "change"),
            String::from_iter(changes.iter().map(item))
        ),
    }
}
