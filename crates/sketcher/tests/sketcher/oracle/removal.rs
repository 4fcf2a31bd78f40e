//! Takes members out of a plan, and ties back what hung on them.

use super::Stop;
use super::case::Relation;
use super::geometry::Form;
use super::plan::{Link, Plan};
use solus_bricks::Axis;

impl Link {
    fn other(&self, end: usize) -> Option<usize> {
        [(self.a, self.b), (self.b, self.a)].iter().find(|pair| pair.0 == end).map(|pair| pair.1)
    }

    fn places(&self) -> bool {
        Axis::ALL.iter().any(|&axis| self.relation.bounds(axis))
    }

    fn moved(&self, from: usize, to: usize) -> Link {
        let [a, b] = [self.a, self.b].map(|end| if end == from { to } else { end });
        Link { a, b, ..self.clone() }
    }
}

impl Plan<'_> {
    /// Only knows what hangs on what where the relations form a tree.
    pub fn remove(&mut self, removed: &[usize]) -> Result<(), Stop> {
        if removed.is_empty() {
            return Ok(());
        }
        self.events.insert("remove");
        let hosts = self.hosts()?;
        let is_gone = |m: usize| {
            removed.contains(&m) || self.members[m].kit.is_some_and(|kit| removed.contains(&kit))
        };
        let (gone, kept): (Vec<usize>, Vec<usize>) = self.present().partition(|&m| is_gone(m));
        let old_anchor = self.anchor;
        if gone.contains(&old_anchor) {
            let on_it = kept.iter().copied().filter(|&m| hosts[m] == Some(old_anchor));
            // clingo sorts a plain name before one with arguments.
            let order = |&m: &usize| {
                (
                    matches!(self.members[m].form, Some(Form::Piece(..))),
                    self.members[m].name.replace("copy(", "~"),
                )
            };
            self.anchor = on_it.min_by_key(order).ok_or(Stop::Unspecified)?;
            self.events.insert("anchor removed");
        }
        let mut inherited = Vec::new();
        for &member in kept.iter().filter(|&&member| member != self.anchor) {
            let Some(host) = hosts[member].filter(|host| gone.contains(host)) else { continue };
            let mut last = member;
            let mut base = host;
            while let Some(next) = hosts[base].filter(|_| gone.contains(&base)) {
                (last, base) = (base, next);
            }
            let new_base = if base == old_anchor { self.anchor } else { base };
            let ties = self.links.iter().filter(|link| link.other(last) == Some(base));
            inherited.extend(
                ties.filter(|link| {
                    !matches!(link.relation, Relation::RelativeSize(_) | Relation::Same)
                })
                .map(|link| link.moved(last, member).moved(base, new_base)),
            );
            self.events.insert("re-tie");
        }
        self.links.extend(inherited);
        self.links.retain(|link| !gone.contains(&link.a) && !gone.contains(&link.b));
        gone.iter().for_each(|&member| self.members[member].is_present = false);
        Ok(())
    }

    /// For each member, its neighbour on the way to the anchor or to its kit's focus.
    fn hosts(&self) -> Result<Vec<Option<usize>>, Stop> {
        let is_root = |&m: &usize| m == self.anchor || self.members[m].kit == Some(m);
        let mut reached: Vec<usize> = self.present().filter(is_root).collect();
        let mut hosts = vec![None; self.members.len()];
        let mut next = 0;
        while let Some(&host) = reached.get(next) {
            for link in self.links.iter().filter(|link| link.places()) {
                let Some(other) = link.other(host) else { continue };
                let is_mirror = matches!(link.relation, Relation::Mirror(..));
                let carries =
                    |tie: &Link| tie.other(host) == Some(other) && tie.relation.bounds(Axis::Y);
                if !reached.contains(&other) && !is_mirror && self.links.iter().any(carries) {
                    hosts[other] = Some(host);
                    reached.push(other);
                } else if is_mirror || (hosts[other] != Some(host) && hosts[host] != Some(other)) {
                    return Err(Stop::Unspecified);
                }
            }
            next += 1;
        }
        if reached.len() == self.present().count() { Ok(hosts) } else { Err(Stop::Unspecified) }
    }
}
