//! The bodies of a build as a graph, whose edges are its joints.

use crate::verify::Structure;

/// For each body, its neighbours with the joint to each.
pub(super) struct Graph(Vec<Vec<(usize, usize)>>);

/// A body on the path of a depth-first search.
struct Visit<'a> {
    body: usize,
    /// The joint that led to it.
    way_in: Option<usize>,
    edges_left: std::slice::Iter<'a, (usize, usize)>,
}

impl Graph {
    pub fn new(structure: &Structure) -> Graph {
        let mut edges = vec![Vec::new(); structure.bodies.len()];
        for (index, joint) in structure.joints.iter().enumerate() {
            edges[joint.lower].push((joint.upper, index));
            edges[joint.upper].push((joint.lower, index));
        }
        Graph(edges)
    }

    pub fn components(&self) -> Vec<Vec<usize>> {
        let mut seen = vec![false; self.0.len()];
        let mut components = Vec::new();
        for start in 0..self.0.len() {
            let mut members = Vec::new();
            let mut waiting = vec![start];
            while let Some(body) = waiting.pop() {
                if !std::mem::replace(&mut seen[body], true) {
                    members.push(body);
                    waiting.extend(self.0[body].iter().map(|&(other, _)| other));
                }
            }
            if !members.is_empty() {
                components.push(members);
            }
        }
        components
    }

    /// The joints that lie on no cycle, by Tarjan's method.
    pub fn bridges(&self) -> Vec<usize> {
        // When each body was entered, from 1, and the earliest body that its subtree reaches.
        let mut entered = vec![0; self.0.len()];
        let mut earliest = vec![0; self.0.len()];
        let mut clock = 0;
        let mut bridges = Vec::new();
        let visit = |body: usize, way_in| Visit { body, way_in, edges_left: self.0[body].iter() };
        for start in 0..self.0.len() {
            if entered[start] != 0 {
                continue;
            }
            let mut path = vec![visit(start, None)];
            while let Some(&mut Visit { body, way_in, ref mut edges_left }) = path.last_mut() {
                if entered[body] == 0 {
                    clock += 1;
                    entered[body] = clock;
                    earliest[body] = clock;
                }
                match edges_left.next() {
                    Some(&(_, joint)) if Some(joint) == way_in => {}
                    Some(&(other, joint)) if entered[other] == 0 => {
                        path.push(visit(other, Some(joint)));
                    }
                    Some(&(other, _)) => earliest[body] = earliest[body].min(entered[other]),
                    None => {
                        path.pop();
                        if let Some(&Visit { body: parent, .. }) = path.last() {
                            earliest[parent] = earliest[parent].min(earliest[body]);
                            bridges.extend(way_in.filter(|_| earliest[body] > entered[parent]));
                        }
                    }
                }
            }
        }
        bridges
    }
}
