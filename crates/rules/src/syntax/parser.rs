//! Statements: attributes, lots and rules.

use super::tokens::{Kind, Token, tokens};
use super::{Argument, Attribute, Branch, Guard, Handle, Rule, Step, Syntax};
use crate::operation::Operation;
use crate::span::{Fault, Span};
use std::collections::HashMap;

/// After this many, a file is taken not to be a rule file.
const MOST_FAULTS: usize = 100;

pub(super) type Parsed<T> = Result<T, Fault>;

pub(super) struct Parser<'a> {
    text: &'a str,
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
    let attributes = number_attributes(&tokens, &mut faults);
    let mut parser =
        Parser { text, tokens, next: 0, attributes, faults, syntax: Syntax::default() };
    while parser.peek().kind != Kind::End && parser.faults.len() < MOST_FAULTS {
        if let Err(fault) = parser.statement() {
            parser.faults.push(fault);
            while parser.peek().kind != Kind::End && !parser.take().is(";") {}
        }
    }
    if parser.faults.is_empty() { Ok(parser.syntax) } else { Err(parser.faults) }
}

/// Numbers the attributes ahead of parsing, so that one that is used too early is not unknown.
fn number_attributes<'a>(tokens: &[Token<'a>], faults: &mut Vec<Fault>) -> HashMap<&'a str, usize> {
    let mut numbers = HashMap::new();
    let mut spans: Vec<Span> = Vec::new();
    for name in tokens.windows(2).filter(|pair| pair[0].is("attr")).map(|pair| pair[1]) {
        let number = *numbers.entry(name.text).or_insert(spans.len());
        match spans.get(number) {
            Some(&first) => {
                let fault = name.span.fault(format!("`{}` is defined twice", name.text));
                faults.push(fault.related(first, "it is first defined here"));
            }
            None => spans.push(name.span),
        }
    }
    numbers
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

    /// From the start of a span to the end of the last token that was taken.
    pub fn since(&self, first: Span) -> Span {
        first.through(self.tokens[self.next - 1].span)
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
        self.peek().span.fault(format!("expected {what}, found {}", self.peek().described()))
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
        let last = self.tokens[self.next - 1];
        if !self.accept(";") {
            let next = self.peek();
            if next.kind != Kind::End && !self.text[last.span.end..next.span.start].contains('\n') {
                return Err(self.expected("`;`"));
            }
            let start = last.span.start + last.text.len();
            let gap = Span { start, end: start + 1 };
            self.faults.push(gap.hinted("this statement has no end", "add `;`"));
        }
        Ok(())
    }

    fn attribute(&mut self) -> Parsed<()> {
        let Token { kind, text, span } = self.peek();
        if kind != Kind::Word {
            return Err(self.expected("a name that starts with a small letter"));
        } else if matches!(text, "attr" | "else") {
            return Err(span.hinted(format!("`{text}` is a keyword"), "choose another name"));
        }
        self.take();
        self.expect("=")?;
        let value = self.expression()?;
        self.syntax.attributes.push(Attribute { name: text.into(), span, value });
        Ok(())
    }

    fn rule(&mut self) -> Parsed<()> {
        let start = self.next;
        let handle = self.handle()?;
        let is_lot = self.accept("=");
        let guard = if is_lot { Guard::Always } else { self.guard()? };
        let branches = match is_lot {
            true => {
                let steps = vec![self.step()?];
                vec![Branch { chance: None, steps, successors: vec![handle.clone()] }]
            }
            false => self.branches()?,
        };
        let spelling = self.tokens[start..self.next].iter().flat_map(|token| [token.text, " "]);
        let rule = Rule {
            handle,
            guard,
            branches,
            spelling: spelling.collect(),
            habit: Default::default(),
        };
        let rules = if is_lot { &mut self.syntax.lots } else { &mut self.syntax.rules };
        rules.push(rule);
        Ok(())
    }

    fn guard(&mut self) -> Parsed<Guard> {
        if !self.accept(":") {
            Ok(Guard::Always)
        } else if self.accept("else") {
            Ok(Guard::Else)
        } else {
            self.expression().map(Guard::If)
        }
    }

    fn branches(&mut self) -> Parsed<Vec<Branch>> {
        self.expect("->")?;
        let mut branches = vec![self.branch()?];
        while self.accept(",") && !self.peek().is(";") {
            branches.push(self.branch()?);
        }
        Ok(branches)
    }

    fn handle(&mut self) -> Parsed<Handle> {
        let Token { kind, text, span } = self.peek();
        if kind != Kind::Handle {
            let fault = self.expected("a handle");
            return Err(match (kind, text) {
                (Kind::Word, _) => fault.hint("a handle starts with a capital letter"),
                (_, "%") => fault.hint("a comment starts with `//`"),
                _ => fault,
            });
        }
        self.take();
        Ok(Handle { name: text.into(), span })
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
        let Token { kind, text, span } = self.peek();
        if !matches!(kind, Kind::Word | Kind::Handle) {
            return Err(self.expected("an operation"));
        }
        let operation = Operation::named(text).map_err(|problem| span.with(problem))?;
        self.take();
        let argument = |parser: &mut Self| {
            let value = parser.expression()?;
            let is_length = parser.accept("u");
            let span = if is_length { parser.since(value.span) } else { value.span };
            Ok(Argument { value, span, is_length })
        };
        let arguments = self.list(argument)?;
        Ok(Step { operation, span: self.since(span), arguments })
    }
}
