//! One way to take the branches and apply the styles, before anything has a place.

use super::Stop;
use super::case::{Case, Design, Kind, Mode, Relation, Rule, Shape};
use super::choices::Choices;
use super::geometry::Form;
use super::library::ENTRIES;
use solus_bricks::{Axis, Side};
use std::collections::BTreeSet;

/// A rule's rank, style and line: the greatest wins.
type Priority = (u8, usize, usize);

/// Colour options, and the copy of a design in which they stand. The groups that have the very
/// same paint share one of them.
pub type Paint<'a> = (&'a [&'static str], usize);

#[derive(Clone)]
pub struct Member<'a> {
    pub name: String,
    /// A node or a group of another branch has none. A piece's heading is chosen later.
    pub form: Option<Form>,
    /// A replaced group is absent, but still passes on its size.
    pub is_present: bool,
    pub sizes: [&'a [i32]; 3],
    /// The ridge of the roof that it is, or whose height it takes.
    pub ridge: Option<Axis>,
    pub facings: &'a [Side],
    pub paint: Paint<'a>,
    /// The added kit that it is part of, as the member that is its focus.
    pub kit: Option<usize>,
    /// The copy of a design that it belongs to; 0 for the model.
    pub design: usize,
    /// The member whose relations it took over.
    replaced: Option<usize>,
    /// The member whose tags and names it answers to.
    stands_for: Option<usize>,
    names: Vec<String>,
    tags: Vec<&'static str>,
    /// 0 for the model, or the number of the style that brought it.
    layer: usize,
}

#[derive(Clone)]
pub struct Link {
    pub relation: Relation,
    pub a: usize,
    pub b: usize,
}

#[derive(Default)]
pub struct Plan<'a> {
    /// The model's items keep their numbers, and a replacement's focus takes over its number.
    pub members: Vec<Member<'a>>,
    pub anchor: usize,
    /// A removed member that still takes its place, since others are placed by it.
    pub frame: Option<usize>,
    /// The relations between present members.
    pub links: Vec<Link>,
    /// The relations that settle sizes, also through absent members.
    pub size_links: Vec<Link>,
    /// The focus of each kit that is added, in the order of the costs.
    pub kits: Vec<Option<usize>>,
    /// Those that may bond to a side.
    pub bonding: Vec<usize>,
    /// What the styles give up, the most important first.
    pub cost: Vec<usize>,
    pub events: BTreeSet<&'static str>,
}

impl Link {
    /// What a sizing relation makes A's size minus B's.
    pub fn size_offset(&self, axis: Axis) -> Option<i32> {
        match self.relation {
            Relation::RelativeSize(offsets) => offsets[axis as usize],
            _ => Some(0),
        }
    }
}

impl Member<'_> {
    pub fn has_own_size(&self, axis: Axis) -> bool {
        match self.form {
            None => false,
            Some(Form::Piece(..)) => true,
            Some(Form::Volume(_)) if axis == Axis::Y && self.ridge.is_some() => true,
            Some(Form::Volume(_)) => !self.sizes[axis as usize].is_empty(),
        }
    }

    fn rank(&self, target: &str) -> Option<u8> {
        let (kind, is_a) = match self.form? {
            Form::Piece(entry, _) => ("piece", [entry.name, entry.class].contains(&target)),
            Form::Volume(shape) => {
                ("volume", target == shape.name() || target == shape.to_string())
            }
        };
        let level = [target == "any", target == kind, is_a].iter().rposition(|&matches| matches);
        level.map(|level| level as u8 + 1).max(self.rank_by_place(target))
    }

    fn rank_by_place(&self, target: &str) -> Option<u8> {
        let is_named = self.names.iter().any(|name| name == target);
        if is_named { Some(4) } else { self.tags.contains(&target).then_some(3) }
    }
}

impl Relation {
    pub fn bounds(&self, axis: Axis) -> bool {
        use Relation::*;
        match self {
            At(side, _) => side.axis() == axis,
            Within(along) | Centered(along) => *along == axis,
            RelativePos(offsets) => offsets[axis as usize].is_some(),
            DistanceApart(_) | RelativeSize(_) | Same => false,
            _ => true,
        }
    }

    /// What `styleRelate` displaces.
    fn kind(&self) -> (&'static str, Option<Axis>) {
        use Relation::*;
        match *self {
            OnTopOf | Below | StandsOn | DisplayedOn(_) => ("stacking", None),
            At(side, _) => ("at", Some(side.axis())),
            Within(axis) | Centered(axis) => (self.name(), Some(axis)),
            _ => (self.name(), None),
        }
    }
}

fn rules(case: &Case) -> impl Iterator<Item = (usize, usize, &Rule)> {
    let styles = (1..).zip(&case.styles);
    styles.flat_map(|(style, all)| all.iter().enumerate().map(move |(n, rule)| (style, n, rule)))
}

impl<'a> Plan<'a> {
    /// None if these choices contradict each other.
    pub fn choose(case: &'a Case, choices: &mut Choices) -> Result<Option<Plan<'a>>, Stop> {
        let mut plan = Plan { anchor: 1, cost: vec![0], ..Plan::default() };
        plan.unfold(&case.model, 0, choices);
        let mut additions: Vec<_> = rules(case).collect();
        additions.sort_by_key(|&(style, line, _)| (usize::MAX - style, line));
        let mut kits = Vec::new();
        for (style, _, rule) in additions {
            let Rule::Add(kit, lines) = rule else { continue };
            let focus = choices.flip().then(|| plan.unfold(kit, style, choices) + 1);
            if let Some(focus) = focus {
                plan.members[focus - 1..].iter_mut().for_each(|member| member.kit = Some(focus));
            }
            plan.cost.push(usize::from(focus.is_none()));
            plan.events.insert(if focus.is_some() { "add" } else { "skipped kit" });
            kits.push((focus, lines));
            plan.kits.push(focus);
        }
        let removed = plan.remove_and_replace(case, choices);
        let sizing = |link: &&Link| {
            matches!(
                link.relation,
                Relation::RelativeSize(_) | Relation::Same | Relation::Mirror(..)
            )
        };
        plan.remove(&removed)?;
        // The lines of added kits come after, as nothing displaces them.
        let relates = rules(case).any(|(_, _, rule)| matches!(rule, Rule::Relate(..)));
        if plan.frame.is_some() && (relates || !kits.is_empty()) {
            return Err(Stop::Unspecified);
        }
        plan.relate(case);
        for (focus, lines) in kits {
            let focus = focus.filter(|&focus| plan.members[focus].is_present);
            let Some(unmet) = focus.map_or(Some(0), |focus| plan.attach(focus, lines, choices))
            else {
                return Ok(None);
            };
            plan.cost.push(unmet);
        }
        plan.size_links.extend(plan.links.iter().filter(sizing).cloned());
        plan.paint(case);
        Ok(Some(plan))
    }

    pub fn present(&self) -> impl Iterator<Item = usize> {
        (0..self.members.len()).filter(|&member| self.members[member].is_present)
    }

    /// The member, the one that it replaced, and so on.
    pub fn lineage(&self, member: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(member), |&later| self.members[later].replaced)
    }

    /// The rank of a target for a member, by what it is or by the place that it took.
    fn rank(&self, member: usize, target: &str) -> Option<u8> {
        let places = std::iter::successors(Some(member), |&later| self.members[later].stands_for);
        let by_place = places.filter_map(|place| self.members[place].rank_by_place(target)).max();
        by_place.max(self.members[member].rank(target))
    }

    pub fn features(&self) -> impl Iterator<Item = &'static str> {
        let forms = self.present().filter_map(|member| match self.members[member].form? {
            Form::Piece(entry, _) => Some(entry.name),
            Form::Volume(shape) => Some(shape.name()),
        });
        let relations = self.links.iter().map(|link| link.relation.name());
        let is_tied =
            |m| self.links.iter().any(|l| [l.a, l.b].contains(&m) && l.relation.bounds(Axis::Y));
        let space = self.present().any(|m| m != self.anchor && !is_tied(m)).then_some("space");
        forms.chain(relations).chain(space).chain(self.events.iter().copied())
    }

    fn link(&mut self, relation: &Relation, a: usize, b: usize) {
        match relation {
            Relation::Both(pair) => {
                self.events.insert("both");
                pair.iter().for_each(|each| self.link(each, a, b));
            }
            Relation::Mirror(_, about) if !self.members[*about].is_present => {}
            _ if a == b => {}
            _ => self.links.push(Link { relation: relation.clone(), a, b }),
        }
    }

    /// Adds a member for each item of the design, and returns the number of the first.
    fn unfold(&mut self, design: &'a Design, layer: usize, choices: &mut Choices) -> usize {
        let first = self.members.len();
        let items = &design.items;
        let mut taken: Vec<Option<Option<u8>>> = Vec::new();
        for (number, item) in items.iter().enumerate() {
            let is_reached = number == 0
                || taken[item.parent]
                    .is_some_and(|label| item.label.is_none() || item.label == label);
            let children = items.iter().filter(|child| child.parent == number);
            let labels: BTreeSet<u8> = children.filter_map(|child| child.label).collect();
            let labels = Vec::from_iter(labels);
            taken.push(is_reached.then(|| (!labels.is_empty()).then(|| choices.pick(&labels))));
            if is_reached && labels.len() > 1 {
                self.events.insert(if item.label.is_some() { "nested branch" } else { "branch" });
            }
            let form = item.kind.filter(|_| is_reached).map(|kind| match kind {
                Kind::Volume(shape) => Form::Volume(shape),
                Kind::Piece(class) => {
                    let fits = ENTRIES.iter().filter(|e| [e.name, e.class].contains(&class));
                    Form::Piece(choices.pick(&Vec::from_iter(fits)), Side::Front)
                }
            });
            let above = design.ancestry(number).map(|at| &items[at]);
            self.members.push(Member {
                name: item.name.clone(),
                form,
                is_present: form.is_some(),
                sizes: [0, 1, 2].map(|axis| nearest(above.clone().map(|up| &up.sizes[axis]))),
                ridge: match form {
                    Some(Form::Volume(Shape::GableRoof(ridge))) => Some(ridge),
                    _ => None,
                },
                facings: nearest(above.clone().map(|up| &up.facings)),
                paint: (nearest(above.clone().map(|up| &up.colours)), first),
                design: first,
                replaced: None,
                stands_for: None,
                kit: None,
                names: above.clone().map(|up| up.name.clone()).collect(),
                tags: above.flat_map(|up| up.tags.clone()).collect(),
                layer,
            });
        }
        for (relation, a, b) in &design.constraints {
            let under = |node: usize| -> Vec<usize> {
                let all = (0..items.len()).filter(|&n| design.ancestry(n).any(|up| up == node));
                all.map(|n| first + n).filter(|&member| self.members[member].is_present).collect()
            };
            let firsts = under(*a);
            let seconds = under(*b);
            for &a in &firsts {
                seconds.iter().for_each(|&b| self.link(relation, a, b));
            }
        }
        first
    }

    /// Makes the replacements, and returns the members to remove.
    fn remove_and_replace(&mut self, case: &'a Case, choices: &mut Choices) -> Vec<usize> {
        let mut removed = Vec::new();
        let mut next = 0;
        while let Some(member) = self.members.get(next) {
            let matching = rules(case).filter_map(|(style, line, rule)| {
                let (Rule::Remove(target) | Rule::Replace(target, _)) = rule else { return None };
                let rank =
                    member.rank(target).filter(|_| member.is_present && style > member.layer);
                Some(((rank?, style, line), rule))
            });
            let matching: Vec<(Priority, &Rule)> = matching.collect();
            if matching.len() > 1 {
                self.events.insert("cascade");
            }
            match matching.into_iter().max_by_key(|&(priority, _)| priority) {
                Some(((_, style, _), Rule::Replace(_, kits))) if choices.flip() => {
                    self.replace(next, choices.pick(&Vec::from_iter(kits)), style, choices);
                    continue;
                }
                Some((_, Rule::Replace(..))) => {
                    self.cost[0] += 1;
                    self.events.insert("unreplaced");
                }
                Some(_) => removed.push(next),
                None => {}
            }
            next += 1;
        }
        removed
    }

    fn replace(&mut self, slot: usize, kit: &'a Design, style: usize, choices: &mut Choices) {
        let old = self.members[slot].clone();
        let inherited = self.links.len();
        self.events.insert(if old.layer == 0 { "replace" } else { "replace in a style" });
        let focus = self.unfold(kit, style, choices) + 1;
        for copy in &mut self.members[focus..] {
            copy.name = format!("copy({},{})", copy.name, old.name);
            copy.stands_for = Some(focus);
            copy.kit = old.kit;
            if copy.paint.0.is_empty() {
                copy.paint = old.paint;
            }
        }
        for link in &mut self.links[inherited..] {
            for end in [&mut link.a, &mut link.b].into_iter().filter(|end| **end == focus) {
                *end = slot;
            }
        }
        self.members.swap(slot, focus);
        self.members[focus].is_present = false;
        for link in self.size_links.iter_mut().filter(|link| link.a == slot) {
            link.a = focus;
        }
        let copy = &mut self.members[slot];
        copy.replaced = Some(focus);
        if copy.facings.is_empty() {
            copy.facings = old.facings;
        }
        if let Some(Form::Volume(_)) = copy.form {
            copy.ridge = copy.ridge.or(old.ridge.filter(|_| copy.sizes[1].is_empty()));
            let mut open = copy.sizes.map(|sizes| sizes.is_empty().then_some(0));
            open[1] = open[1].filter(|_| copy.ridge.is_none());
            self.size_links.push(Link {
                relation: Relation::RelativeSize(open),
                a: slot,
                b: focus,
            });
        }
    }

    /// Gives the lines of an added kit their hosts, and counts the `prefer` lines left unmet.
    fn attach(
        &mut self,
        focus: usize,
        lines: &[(Relation, String, Mode)],
        choices: &mut Choices,
    ) -> Option<usize> {
        let mut unmet = 0;
        let mut has_opt = lines.iter().all(|line| line.2 != Mode::Opt);
        for (relation, target, mode) in lines {
            let is_host =
                |&m: &usize| self.members[m].kit.is_none() && self.rank(m, target).is_some();
            let hosts: Vec<usize> = self.present().filter(is_host).collect();
            if !hosts.is_empty() && (*mode == Mode::Fixed || choices.flip()) {
                self.link(relation, focus, choices.pick(&hosts));
                self.events.insert(["fixed", "opt", "prefer"][*mode as usize]);
                if let (Relation::Adjacent(_), Some(Form::Volume(_))) =
                    (relation, self.members[focus].form)
                {
                    self.events.insert("volume beside");
                }
                has_opt |= *mode == Mode::Opt;
            } else if *mode == Mode::Fixed {
                return None;
            } else if *mode == Mode::Prefer && !hosts.is_empty() {
                self.events.insert("unmet prefer");
                unmet += 1;
            }
        }
        has_opt.then_some(unmet)
    }

    fn relate(&mut self, case: &Case) {
        let mut wanted: Vec<(Priority, Link)> = Vec::new();
        for (style, line, rule) in rules(case) {
            let Rule::Relate(relation, first, second) = rule else { continue };
            let matches = |target| {
                let ranked = self.present().filter_map(|m| Some((m, self.rank(m, target)?)));
                Vec::from_iter(ranked).into_iter()
            };
            for (a, rank) in matches(first) {
                wanted.extend(matches(second).filter(|&(b, _)| a != b).map(|(b, other)| {
                    ((rank + other, style, line), Link { relation: relation.clone(), a, b })
                }));
            }
        }
        let rivals = |one: &Link, other: &Link| {
            one.relation.kind() == other.relation.kind()
                && [(one.a, one.b), (one.b, one.a)].contains(&(other.a, other.b))
        };
        let before = self.links.len();
        self.links.retain(|link| !wanted.iter().any(|(_, new)| rivals(link, new)));
        self.events.extend((self.links.len() < before).then_some("displaced relation"));
        for (priority, link) in &wanted {
            if !wanted.iter().any(|(higher, other)| higher > priority && rivals(link, other)) {
                self.events.insert("relate");
                self.link(&link.relation, link.a, link.b);
            }
        }
    }

    fn paint(&mut self, case: &'a Case) {
        for number in Vec::from_iter(self.present()) {
            let matching = rules(case).filter_map(|(style, line, rule)| match rule {
                Rule::Colour(target, colours) => {
                    Some(((self.rank(number, target)?, style, line), colours))
                }
                _ => None,
            });
            if let Some((_, colours)) = matching.max() {
                self.members[number].paint = (colours, 0);
                self.events.insert("style colour");
            }
            self.events
                .extend((self.members[number].paint.0.len() > 1).then_some("colour options"));
        }
    }
}

fn nearest<'a, T: 'a>(mut lists: impl Iterator<Item = &'a Vec<T>>) -> &'a [T] {
    lists.find(|list| !list.is_empty()).map_or(&[], Vec::as_slice)
}
