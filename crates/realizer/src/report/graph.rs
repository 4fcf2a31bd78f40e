//! The bodies of a build as a graph, whose edges are its joints.

use crate::verify::Structure;

/// For each body, its neighbours with the joint to each.
pub(super) struct Graph(Vec<Vec<(usize, usize)>>);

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
        let (mut seen, mut components) = (vec![false; self.0.len()], Vec::new());
        for start in 0..self.0.len() {
            let (mut members, mut waiting) = (Vec::new(), vec![start]);
            while let Some(body) = waiting.pop() {
                if !std::mem::replace(&mut seen[body], true) {
                    members.push(body);
                    waiting.extend(self.0[body].iter().map(|&(other, _)| other));
                }
            }
            components.extend((!members.is_empty()).then_some(members));
        }
        components
    }

    /// The joints that lie on no cycle, by Tarjan's method.
    pub fn bridges(&self) -> Vec<usize> {
        // When each body was entered, from 1, and the earliest body that its subtree reaches.
        let (mut entered, mut earliest) = (vec![0; self.0.len()], vec![0; self.0.len()]);
        let (mut clock, mut bridges) = (0, Vec::new());
        for start in 0..self.0.len() {
            let mut path =
                Vec::from_iter((entered[start] == 0).then(|| (start, None, self.0[start].iter())));
            while let Some((body, way_in, edges)) = path.last_mut() {
                let (body, way_in) = (*body, *way_in);
                if entered[body] == 0 {
                    clock += 1;
                    (entered[body], earliest[body]) = (clock, clock);
                }
                match edges.next() {
                    Some(&(_, joint)) if Some(joint) == way_in => {}
                    Some(&(other, joint)) if entered[other] == 0 => {
                        path.push((other, Some(joint), self.0[other].iter()));
                    }
                    Some(&(other, _)) => earliest[body] = earliest[body].min(entered[other]),
                    None => {
                        path.pop();
                        if let Some(&(parent, ..)) = path.last() {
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
