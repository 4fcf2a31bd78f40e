//! Runs a function once for every way in which it can make its choices.

use super::Stop;

#[derive(Default)]
pub struct Choices {
    /// For each choice so far, the option taken and how many there are.
    trail: Vec<(usize, usize)>,
    next: usize,
}

impl Choices {
    pub fn pick<T: Clone>(&mut self, options: &[T]) -> T {
        if self.next == self.trail.len() {
            self.trail.push((0, options.len()));
        }
        self.next += 1;
        options[self.trail[self.next - 1].0].clone()
    }

    pub fn flip(&mut self) -> bool {
        self.pick(&[true, false])
    }
}

pub fn every(mut run: impl FnMut(&mut Choices) -> Result<(), Stop>) -> Result<(), Stop> {
    let mut choices = Choices::default();
    loop {
        choices.next = 0;
        run(&mut choices)?;
        while choices.trail.pop_if(|(taken, options)| *taken + 1 == *options).is_some() {}
        let Some((taken, _)) = choices.trail.last_mut() else { return Ok(()) };
        *taken += 1;
    }
}
