//! Disjoint sets, with path halving.

/// A partition of `0..len`. Each set is named by its lowest member.
#[derive(Clone, Debug, Default)]
pub struct UnionFind(Vec<u32>);

impl UnionFind {
    /// Each member in a set of its own.
    pub fn new(len: usize) -> UnionFind {
        UnionFind((0..len as u32).collect())
    }

    /// Adds a member in a set of its own.
    pub fn add(&mut self) -> usize {
        self.0.push(self.0.len() as u32);
        self.0.len() - 1
    }

    /// The name of a member's set.
    pub fn find(&mut self, mut member: usize) -> usize {
        while self.0[member] as usize != member {
            self.0[member] = self.0[self.0[member] as usize];
            member = self.0[member] as usize;
        }
        member
    }

    /// As [`UnionFind::find`], for readers that share the sets.
    pub fn root(&self, mut member: usize) -> usize {
        while self.0[member] as usize != member {
            member = self.0[member] as usize;
        }
        member
    }

    /// Returns whether the two were apart.
    pub fn union(&mut self, a: usize, b: usize) -> bool {
        let a = self.find(a);
        let b = self.find(b);
        self.0[a.max(b)] = a.min(b) as u32;
        a != b
    }

    /// Puts all these members in one set.
    pub fn union_all(&mut self, members: impl IntoIterator<Item = usize>) {
        members.into_iter().reduce(|first, other| {
            self.union(first, other);
            first
        });
    }

    /// For each member the number of its set, counting sets by their lowest members.
    pub fn numbered(&mut self) -> (Vec<usize>, usize) {
        let mut numbers = Vec::with_capacity(self.0.len());
        let mut count = 0;
        for member in 0..self.0.len() {
            let lowest = self.find(member);
            numbers.push(if lowest == member { count } else { numbers[lowest] });
            count += usize::from(lowest == member);
        }
        (numbers, count)
    }
}
