//! Statements: attributes, lots and rules.

use super::tokens::{Kind, Token, tokens};
use super::{Argument, Attribute, Branch, Fault, Guard, Handle, Rule, Step, Syntax};
use crate::operation::Operation;
use std::collections::HashMap;

/// After this many, a file is taken not to be a rule file.
const MOST_FAULTS: usize = 100;

pub(super) type Parsed<T> = Result<T, Fault>;

pub(super) struct Parser<'a> {
    tokens: Vec<Token<'a>>,
    next: usize,
    /// The number of each attribute, in the order of the file.
    pub attributes: HashMap<&'a str, usize>,
    /// Mistakes that do not keep the rest of their statement from being read.
    pub faults: Vec<Fault>,
    syntax: Syntax,
}

/// The statements of a file, or all its mistakes of syntax.
pub(crate) fn parse(text: &str) -> Result<Syntax, Vec<Fault>> {
    let (tokens, mut faults) = tokens(text);
    if !faults.is_empty() {
        faults.truncate(MOST_FAULTS);
        return Err(faults);
    }
    let mut attributes = HashMap::new();
    for pair in tokens.windows(2).filter(|pair| pair[0].is("attr")) {
        let number = attributes.len();
        if *attributes.entry(pair[1].text).or_insert(number) != number {
            faults.push(pair[1].spot.fault(format!("`{}` is defined twice", pair[1].text)));
        }
    }
    let mut parser = Parser { tokens, next: 0, attributes, faults, syntax: Syntax::default() };
    while parser.peek().kind != Kind::End && parser.faults.len() < MOST_FAULTS {
        if let Err(fault) = parser.statement() {
            parser.faults.push(fault);
            while parser.peek().kind != Kind::End && !parser.take().is(";") {}
        }
    }
    if parser.faults.is_empty() { Ok(parser.syntax) } else { Err(parser.faults) }
}

impl<'a> Parser<'a> {
    pub fn peek(&self) -> Token<'a> {
        self.ahead(0)
    }

    fn ahead(&self, by: usize) -> Token<'a> {
        self.tokens[(self.next + by).min(self.tokens.len() - 1)]
    }

    pub fn follows(&self, text: &str) -> bool {
        self.tokens[..self.next].last().is_some_and(|last| last.is(text))
    }

    pub fn take(&mut self) -> Token<'a> {
        let token = self.peek();
        self.next += usize::from(token.kind != Kind::End);
        token
    }

    pub fn accept(&mut self, text: &str) -> bool {
        self.peek().is(text) && self.take().is(text)
    }

    pub fn expect(&mut self, text: &str) -> Parsed<()> {
        if self.accept(text) { Ok(()) } else { Err(self.expected(&format!("`{text}`"))) }
    }

    pub fn expected(&self, what: &str) -> Fault {
        self.peek().spot.fault(format!("expected {what}, found {}", self.peek().described()))
    }

    /// The items between parentheses, with commas between them.
    pub fn list<T>(&mut self, mut item: impl FnMut(&mut Self) -> Parsed<T>) -> Parsed<Vec<T>> {
        self.expect("(")?;
        let mut items = Vec::new();
        while !self.accept(")") {
            if !items.is_empty() && !self.accept(",") {
                return Err(self.expected("`,` or `)`"));
            }
            items.push(item(self)?);
        }
        Ok(items)
    }

    fn statement(&mut self) -> Parsed<()> {
        if self.accept("attr") {
            self.attribute()?;
        } else {
            self.rule()?;
        }
        let mut last = self.tokens[self.next - 1];
        if !self.accept(";") {
            if self.peek().spot.line == last.spot.line && self.peek().kind != Kind::End {
                return Err(self.expected("`;`"));
            }
            last.spot.column += last.text.len() as u32;
            self.faults.push(last.spot.hinted("this statement has no end", "add `;`"));
        }
        Ok(())
    }

    fn attribute(&mut self) -> Parsed<()> {
        let Token { kind, text, spot } = self.peek();
        if kind != Kind::Word {
            return Err(self.expected("a name that starts with a small letter"));
        } else if matches!(text, "attr" | "else") {
            return Err(spot.hinted(format!("`{text}` is a keyword"), "choose another name"));
        }
        self.take();
        self.expect("=")?;
        let value = self.expression()?;
        self.syntax.attributes.push(Attribute { name: text.into(), value });
        Ok(())
    }

    fn rule(&mut self) -> Parsed<()> {
        let (start, handle) = (self.next, self.handle()?);
        let (is_lot, mut guard) = (self.accept("="), Guard::Always);
        let branches = if is_lot {
            vec![Branch {
                chance: None,
                steps: vec![self.step()?],
                successors: vec![handle.clone()],
            }]
        } else {
            if self.accept(":") {
                guard =
                    if self.accept("else") { Guard::Else } else { Guard::If(self.expression()?) };
            }
            self.expect("->")?;
            let mut branches = vec![self.branch()?];
            while self.accept(",") && !self.peek().is(";") {
                branches.push(self.branch()?);
            }
            branches
        };
        let spelling = self.tokens[start..self.next].iter().flat_map(|token| [token.text, " "]);
        let rule = Rule { handle, guard, branches, spelling: spelling.collect() };
        if is_lot { &mut self.syntax.lots } else { &mut self.syntax.rules }.push(rule);
        Ok(())
    }

    fn handle(&mut self) -> Parsed<Handle> {
        let Token { kind, text, spot } = self.peek();
        if kind != Kind::Handle {
            let (spot, problem) = self.expected("a handle");
            return Err(match (kind, text) {
                (Kind::Word, _) => (spot, problem.hint("a handle starts with a capital letter")),
                (_, "%") => (spot, problem.hint("a comment starts with `//`")),
                _ => (spot, problem),
            });
        }
        self.take();
        Ok(Handle { name: text.into(), spot })
    }

    fn branch(&mut self) -> Parsed<Branch> {
        let mut branch = Branch { chance: None, steps: Vec::new(), successors: Vec::new() };
        if self.accept("[") {
            branch.chance = Some(self.expression()?);
            self.expect("]")?;
        }
        while self.ahead(1).is("(") || (self.peek().kind == Kind::Word && !self.peek().is("attr")) {
            branch.steps.push(self.step()?);
        }
        let starts_a_statement = ["->", "=", ":"].iter().any(|sign| self.ahead(1).is(sign));
        if self.accept("{") {
            branch.successors.push(self.handle()?);
            while !self.accept("}") {
                if !self.accept("|") && !self.accept(",") {
                    return Err(self.expected("`|` or `}`"));
                }
                branch.successors.push(self.handle()?);
            }
        } else if self.peek().kind == Kind::Handle && !starts_a_statement {
            branch.successors.push(self.handle()?);
        } else if branch.steps.is_empty() {
            return Err(self.expected("an operation or a handle"));
        }
        Ok(branch)
    }

    fn step(&mut self) -> Parsed<Step> {
        let Token { kind, text, spot } = self.peek();
        if !matches!(kind, Kind::Word | Kind::Handle) {
            return Err(self.expected("an operation"));
        }
        let operation = Operation::named(text).map_err(|problem| (spot, problem))?;
        self.take();
        let argument = |parser: &mut Self| {
            Ok(Argument { value: parser.expression()?, is_length: parser.accept("u") })
        };
        Ok(Step { operation, spot, arguments: self.list(argument)? })
    }
}
