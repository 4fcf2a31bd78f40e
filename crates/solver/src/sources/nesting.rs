//! How deep the terms of a text go. clingo recurses over them without a limit.

/// How deep brackets and includes may nest.
pub(super) const DEEPEST: usize = 200;
const MOST_OPERATORS: usize = 500;
/// The limit on both together, since each operator puts its operands one level down.
const MOST_LEVELS: usize = 1000;

/// What is known of the text within one pair of brackets.
#[derive(Clone, Copy, Default)]
struct Bracket {
    /// The operators of the argument under way.
    operators: usize,
    /// The levels of its deepest operand.
    operand: usize,
    /// The levels of the deepest argument before it.
    earlier: usize,
}

impl Bracket {
    fn levels(self) -> usize {
        self.earlier.max(self.operators + self.operand)
    }
}

#[derive(Default)]
pub(super) struct Nesting {
    inner: Bracket,
    outer: Vec<Bracket>,
    /// The operators since the last comma, in any brackets.
    operators: usize,
}

impl Nesting {
    /// Takes the next token in, and tells which limit that passes.
    pub fn add(&mut self, token: &str) -> Result<(), String> {
        match token {
            "(" | "[" | "{" => self.outer.push(std::mem::take(&mut self.inner)),
            ")" | "]" | "}" => {
                let levels = self.inner.levels() + 1;
                self.inner = self.outer.pop().unwrap_or_default();
                self.inner.operand = self.inner.operand.max(levels);
            }
            ".." | "+" | "-" | "*" | "/" | "\\" | "^" | "&" | "?" | "~" | "|" => {
                self.operators += 1;
                self.inner.operators += 1;
            }
            "," | ";" | "." => {
                self.operators = 0;
                self.inner = Bracket { earlier: self.inner.levels(), ..Bracket::default() };
            }
            _ => return Ok(()),
        }
        if self.outer.len() > DEEPEST {
            Err(format!("terms nest more than {DEEPEST} deep"))
        } else if self.operators > MOST_OPERATORS {
            Err(format!("an expression has more than {MOST_OPERATORS} operators"))
        } else if self.inner.levels() > MOST_LEVELS {
            Err(format!("terms and their operators nest more than {MOST_LEVELS} deep"))
        } else {
            Ok(())
        }
    }
}
