//! ISO 10303-21, the syntax of P21: an index of its instances, and values that are slices of the file.

use std::cell::Cell;

use rustc_hash::FxHashMap;

use crate::message::{Error, Result};
use crate::model::names::parse_number;

/// Instances that are shared are read again for each use. All reading may come to this many times the file's size.
const REREADING_LIMIT: usize = 16;
const REREADING_FLOOR: usize = 64 << 20;
/// No length or angle in a drawing comes near this.
const NUMBER_LIMIT: f64 = 1e15;

/// The DATA section of a file.
pub(super) struct Step {
    bytes: Vec<u8>,
    entries: Vec<Entry>,
    by_id: FxHashMap<u64, u32>,
    bytes_to_spare: Cell<usize>,
}

struct Entry {
    id: u64,
    line: u32,
    start: u32,
    end: u32,
}

pub(super) fn cut_short(line: u32) -> Error {
    Error::input("the file ends before END-ISO-10303-21, so it is cut short")
        .at_line(line)
        .next("Ask for a whole copy.")
}

/// The advice for anything that CAD would not have written.
pub(super) const SAVE_AGAIN: &str = "Save the drawing again from CAD, or ask for a sound copy.";

/// A number that can be a length or an angle.
pub(super) fn number(text: &[u8]) -> Result<f64> {
    let parsed = fast_float2::parse::<f64, _>(text).ok().or_else(|| parse_number(&String::from_utf8_lossy(text)));
    parsed.filter(|number| number.abs() < NUMBER_LIMIT).ok_or_else(|| Value(text).is_not("a usable number"))
}

impl Step {
    pub fn index(text: String) -> Result<Self> {
        if u32::try_from(text.len()).is_err() {
            return Err(Error::input("is larger than 4 GiB").next("Split it into smaller drawings."));
        }
        let bytes_to_spare = Cell::new(text.len().saturating_mul(REREADING_LIMIT).max(REREADING_FLOOR));
        let mut scanner = Scanner { bytes: text.into_bytes(), at: 0, line: 1 };
        let mut entries = Vec::new();
        loop {
            let (start, line) = scanner.statement()?;
            let statement = &scanner.bytes[start..scanner.at - 1];
            if let Some(rest) = statement.strip_prefix(b"#") {
                let named = memchr::memchr(b'=', rest).and_then(|equals| Some((digits(&rest[..equals])?, equals)));
                let (id, equals) = named.ok_or_else(|| Value(statement).is_not("an instance").at_line(line))?;
                entries.push(Entry { id, line, start: (start + equals + 2) as u32, end: scanner.at as u32 - 1 });
            } else if statement.starts_with(b"END-ISO-10303-21") {
                break;
            }
        }
        let mut by_id = FxHashMap::with_capacity_and_hasher(entries.len(), Default::default());
        for (index, entry) in entries.iter().enumerate() {
            if by_id.insert(entry.id, index as u32).is_some() {
                return Err(Error::input(format!("#{} is defined twice", entry.id)).at_line(entry.line));
            }
        }
        Ok(Self { bytes: scanner.bytes, entries, by_id, bytes_to_spare })
    }

    /// In the order of the file.
    pub fn instances(&self) -> impl Iterator<Item = Instance<'_>> {
        self.entries.iter().map(|entry| self.instance(entry))
    }

    /// The instance that a value refers to.
    pub fn get(&self, reference: Value) -> Result<Instance<'_>> {
        let id = reference.reference().ok_or_else(|| reference.is_not("a reference"))?;
        let index =
            self.by_id.get(&id).ok_or_else(|| Error::input(format!("#{id} is referred to but is not there")))?;
        let instance = self.instance(&self.entries[*index as usize]);
        self.bytes_to_spare.set(self.bytes_to_spare.get().saturating_sub(instance.body.len()));
        if self.bytes_to_spare.get() == 0 {
            return Err(Error::input(format!("shared instances swell the file over {REREADING_LIMIT} times")));
        }
        Ok(instance)
    }

    /// The first values of the entity that a value refers to.
    pub fn follow<const N: usize>(&self, reference: Value, entity: &str) -> Result<[Value<'_>; N]> {
        self.get(reference)?.values(entity)
    }

    fn instance(&self, entry: &Entry) -> Instance<'_> {
        let body = self.bytes[entry.start as usize..entry.end as usize].trim_ascii();
        Instance { id: entry.id, line: entry.line, body }
    }
}

fn digits(text: &[u8]) -> Option<u64> {
    let text = Some(text.trim_ascii()).filter(|text| (1..20).contains(&text.len()))?;
    text.iter().try_fold(0, |number, digit| digit.is_ascii_digit().then(|| number * 10 + u64::from(digit - b'0')))
}

struct Scanner {
    bytes: Vec<u8>,
    at: usize,
    line: u32,
}

impl Scanner {
    /// Moves past the next `;`, and gives the start and line of the statement that it ends.
    fn statement(&mut self) -> Result<(usize, u32)> {
        while let Some(&byte) = self.bytes.get(self.at) {
            match byte {
                b'/' if self.bytes.get(self.at + 1) == Some(&b'*') => self.blank_comment()?,
                _ if byte.is_ascii_whitespace() => self.advance_to(self.at + 1),
                _ => break,
            }
        }
        let (start, line) = (self.at, self.line);
        let mut quoted = false;
        while let Some(&byte) = self.bytes.get(self.at) {
            match byte {
                b'\'' => quoted = !quoted,
                b'\n' => self.line += 1,
                b';' if !quoted => {
                    self.at += 1;
                    return Ok((start, line));
                }
                b'/' if !quoted && self.bytes.get(self.at + 1) == Some(&b'*') => self.blank_comment()?,
                _ => {}
            }
            self.at += 1;
        }
        Err(cut_short(line))
    }

    fn advance_to(&mut self, end: usize) {
        self.line += self.bytes[self.at..end].iter().filter(|byte| **byte == b'\n').count() as u32;
        self.at = end;
    }

    /// Turns a comment into spaces, so that nothing else has to know of comments.
    fn blank_comment(&mut self) -> Result<()> {
        let length = memchr::memmem::find(&self.bytes[self.at + 2..], b"*/").ok_or_else(|| cut_short(self.line))?;
        self.bytes[self.at..self.at + length + 4]
            .iter_mut()
            .filter(|byte| **byte != b'\n')
            .for_each(|byte| *byte = b' ');
        Ok(())
    }
}

/// One entity, or a complex instance made of several.
#[derive(Clone, Copy)]
pub(super) struct Instance<'a> {
    pub id: u64,
    pub line: u32,
    body: &'a [u8],
}

impl<'a> Instance<'a> {
    /// The name of its entity, or of the first of several.
    pub fn entity(&self) -> &'a [u8] {
        let body = self.parts();
        body[..body.iter().position(|byte| *byte == b'(').unwrap_or(0)].trim_ascii()
    }

    fn parts(&self) -> &'a [u8] {
        self.body.strip_prefix(b"(").unwrap_or(self.body)
    }

    /// The values of the part of that name, if it has one.
    pub fn part(&self, entity: &str) -> Option<List<'a>> {
        let mut rest = self.parts();
        loop {
            let open = rest.iter().position(|byte| *byte == b'(')?;
            let inside = &rest[open + 1..];
            if rest[..open].trim_ascii() == entity.as_bytes() {
                return Some(List(inside));
            }
            rest = inside.get(end_of_value(inside, b')') + 1..)?;
        }
    }

    /// The first values of a part that it must have.
    pub fn values<const N: usize>(&self, entity: &str) -> Result<[Value<'a>; N]> {
        let fault = |what: &str| Error::input(format!("#{} {what} {entity}", self.id)).at_line(self.line);
        let mut list = self.part(entity).ok_or_else(|| fault("should be, but is not,"))?;
        let mut values = [Value(&[]); N];
        for value in &mut values {
            *value = list.next().ok_or_else(|| fault("has too few values for"))?;
        }
        Ok(values)
    }

    /// Says where an error arose, unless it names a place further in.
    pub fn locate(&self, error: Error) -> Error {
        if error.line().is_some() { error } else { error.about(format!("#{}", self.id)).at_line(self.line) }
    }
}

/// The place of the first `stop` or `)` that is outside all brackets and strings.
fn end_of_value(bytes: &[u8], stop: u8) -> usize {
    let (mut depth, mut quoted) = (0usize, false);
    for (index, &byte) in bytes.iter().enumerate() {
        match byte {
            b'\'' => quoted = !quoted,
            _ if quoted => {}
            b'(' => depth += 1,
            b')' if depth > 0 => depth -= 1,
            _ if depth == 0 && (byte == stop || byte == b')') => return index,
            _ => {}
        }
    }
    bytes.len()
}

/// The values up to a closing bracket.
#[derive(Clone, Copy)]
pub(super) struct List<'a>(pub &'a [u8]);

impl<'a> Iterator for List<'a> {
    type Item = Value<'a>;

    fn next(&mut self) -> Option<Value<'a>> {
        let (value, rest) = self.0.split_at(end_of_value(self.0, b','));
        self.0 = rest.strip_prefix(b",").unwrap_or_default();
        Some(Value(value.trim_ascii())).filter(|value| !value.0.is_empty() || !self.0.is_empty())
    }
}

#[derive(Clone, Copy)]
pub(super) struct Value<'a>(&'a [u8]);

impl<'a> Value<'a> {
    pub fn is(self, word: &str) -> bool {
        self.0 == word.as_bytes()
    }

    pub fn is_unset(self) -> bool {
        self.is("$")
    }

    pub fn reference(self) -> Option<u64> {
        digits(self.0.strip_prefix(b"#")?)
    }

    /// The `NAME` of a typed value, `NAME(value)`.
    pub fn has_type(self, name: &str) -> bool {
        self.0.starts_with(name.as_bytes())
    }

    /// What is inside the brackets of a list or a typed value.
    pub fn list(self) -> List<'a> {
        List(self.0.iter().position(|byte| *byte == b'(').map_or(&[], |open| &self.0[open + 1..]))
    }

    pub fn first(self) -> Result<Self> {
        self.list().next().ok_or_else(|| self.is_not("a list of values"))
    }

    fn untyped(self) -> Self {
        if self.0.first().is_some_and(u8::is_ascii_uppercase) { self.list().next().unwrap_or(self) } else { self }
    }

    pub fn number(self) -> Result<f64> {
        number(self.untyped().0)
    }

    /// A string without its escapes. Anything else is empty.
    pub fn text(self) -> String {
        let inside = self.untyped().0.strip_prefix(b"'").and_then(|rest| rest.strip_suffix(b"'"));
        unescape(&String::from_utf8_lossy(inside.unwrap_or_default()))
    }

    fn is_not(self, what: &str) -> Error {
        let shown: String = String::from_utf8_lossy(self.0).chars().take(40).collect();
        Error::input(format!("{shown:?} is not {what}"))
    }
}

fn unescape(raw: &str) -> String {
    if !raw.contains(['\\', '\'', '\r', '\n']) {
        return raw.to_owned();
    }
    // A long line may be broken anywhere, even inside an escape.
    let joined = raw.replace(['\r', '\n'], "").replace("''", "'");
    let (mut text, mut rest) = (String::new(), joined.as_str());
    while let Some(slash) = rest.find('\\') {
        text.push_str(&rest[..slash]);
        rest = &rest[slash + 1..];
        rest = unescape_one(rest, &mut text).unwrap_or_else(|| {
            text.push('\\');
            rest.strip_prefix('\\').unwrap_or(rest)
        });
    }
    text + rest
}

/// Reads the escape whose backslash has been passed, and gives what follows it.
fn unescape_one<'a>(rest: &'a str, text: &mut String) -> Option<&'a str> {
    let (word, rest) = rest.split_once('\\')?;
    let hex = |digits: &[u8]| u32::from_str_radix(std::str::from_utf8(digits).ok()?, 16).ok();
    match word {
        "X2" | "x2" | "X4" | "x4" => {
            let (digits, rest) = rest.split_once('\\')?;
            let rest = rest.strip_prefix("X0\\").or_else(|| rest.strip_prefix("x0\\"))?;
            let width = if word.ends_with('2') { 4 } else { 8 };
            let codes: Vec<u32> = digits.as_bytes().chunks(width).map(hex).collect::<Option<_>>()?;
            if width == 4 {
                text.push_str(&String::from_utf16_lossy(&codes.iter().map(|code| *code as u16).collect::<Vec<_>>()));
            } else {
                text.extend(codes.into_iter().map(|code| char::from_u32(code).unwrap_or(char::REPLACEMENT_CHARACTER)));
            }
            Some(rest)
        }
        "X" | "x" => {
            let (digits, rest) = rest.split_at_checked(2)?;
            text.push(char::from_u32(hex(digits.as_bytes())?)?);
            Some(rest)
        }
        "S" => {
            let (letter, rest) = rest.split_at_checked(1)?;
            text.push(char::from(letter.as_bytes()[0] | 0x80));
            Some(rest)
        }
        _ => None,
    }
}

/// Prints text as a quoted string of ASCII. Blank text is one space.
pub(super) struct Quoted<'a>(pub &'a str);

impl std::fmt::Display for Quoted<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        use std::fmt::Write;
        f.write_str(if self.0.is_empty() { "' " } else { "'" })?;
        let mut wide = false;
        for unit in self.0.encode_utf16() {
            if wide == (0x20..0x7f).contains(&unit) {
                wide = !wide;
                f.write_str(if wide { "\\X2\\" } else { "\\X0\\" })?;
            }
            match char::from(unit as u8) {
                _ if wide => write!(f, "{unit:04X}")?,
                special @ ('\'' | '\\') => write!(f, "{special}{special}")?,
                plain => f.write_char(plain)?,
            }
        }
        f.write_str(if wide { "\\X0\\'" } else { "'" })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::random::Random;

    #[test]
    fn every_kind_of_escape_is_read() {
        for (raw, text) in [
            (r"'\X2\90E8520656F3\X0\-2'", "部分図-2"),
            (r"'\x2\8868\x0\'", "表"),
            (r"'\X4\00020BB7\X0\ \X2\D842DFB7\X0\'", "𠮷 𠮷"),
            (r"'\X\B0 \S\1'", "° ±"),
            (r"'it''s C:\\plans\X2'", r"it's C:\plans\X2"),
            ("'\\X2\\88\r\n68\\X0\\'", "表"),
            ("IDENTIFIER('表,(')", "表,("),
        ] {
            assert_eq!(Value(raw.as_bytes()).text(), text);
        }
    }

    #[test]
    fn any_text_stays_inside_its_string() {
        let mut random = Random::new(1);
        let pieces = ["'", "\\", ";", "/*", "*/", ")", ",", "\n", "表", "𠮷", "\\X2\\", "X0\\", "#1="];
        for _ in 0..500 {
            let text: String = (0..1 + random.below(8)).map(|_| *random.pick(&pieces)).collect();
            let step = Step::index(format!("#1=A({},2.);END-ISO-10303-21;", Quoted(&text))).unwrap();
            let [string, after] = step.follow(Value(b"#1"), "A").unwrap();
            assert_eq!((string.text(), after.number().unwrap()), (text, 2.0));
        }
    }

    #[test]
    fn comments_spaces_and_order_do_not_matter() {
        let text =
            "DATA;\n/* it's; */ #20 = ( A ( ) B ( /* x\n */ (1., M(2.5)) , #10 ) ) ;\n#10=C($);\nEND-ISO-10303-21;";
        let step = Step::index(text.to_owned()).unwrap();
        let [list, reference] = step.follow(Value(b"#20"), "B").unwrap();
        assert_eq!(list.list().map(|value| value.number().unwrap()).collect::<Vec<_>>(), [1.0, 2.5]);
        assert_eq!(step.get(reference).unwrap().line, 4);
    }

    #[test]
    fn an_instance_that_is_defined_twice_is_refused() {
        let error = Step::index("#1=A();\n#1=B();END-ISO-10303-21;".to_owned()).err().unwrap();
        assert_eq!(error.to_string(), "line 2: #1 is defined twice");
    }
}
