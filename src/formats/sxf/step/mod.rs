//! The syntax of a STEP file (ISO 10303-21), without its meaning. A P21 drawing is such a file, and an SFC drawing
//! borrows its header and its numbers. Reading builds only an index of the instances: parameters stay slices of the
//! file and are parsed when asked for, because a drawing can have millions.

pub(super) mod header;

use std::cell::Cell;

use rustc_hash::FxHashMap;

use crate::message::{Error, Message, Result};
use crate::model::names::parse_number;
use crate::model::number::Maths;

/// Instances that are shared are read again for each use. All reading may come to this many times the file's size.
const REREADING_LIMIT: usize = 16;
const REREADING_FLOOR: usize = 64 << 20;
/// No length or angle in a drawing comes near this.
const NUMBER_LIMIT: f64 = 1e15;

/// The instances of a file's DATA section, indexed by their numbers.
pub(crate) struct StepFile {
    bytes: Vec<u8>,
    entries: Vec<InstanceSpan>,
    by_id: FxHashMap<u64, u32>,
    bytes_to_spare: Cell<usize>,
}

/// Where in the file an instance is, from after its `=` to before its `;`.
struct InstanceSpan {
    id: u64,
    line: u32,
    start: u32,
    end: u32,
}

/// Makes the error for a file that ends on this line, before its closing keyword.
pub(crate) fn cut_short(line: u32) -> Error {
    Error::input(message!("sxf-cut-short")).at_line(line).next(message!("sxf-cut-short-next"))
}

/// The advice for anything that CAD would not have written.
pub(crate) const SAVE_AGAIN: Message = message!("sxf-damaged-next");

/// Parses a length or an angle. Fails on anything that is not a finite number of a sensible size.
pub(crate) fn number(text: &[u8]) -> Result<f64> {
    let parsed = fast_float2::parse::<f64, _>(text).ok().or_else(|| parse_number(&String::from_utf8_lossy(text)));
    parsed
        .filter(|number| number.abs() < NUMBER_LIMIT)
        .ok_or_else(|| Error::input(message!("sxf-not-a-number", text = Parameter(text).excerpt())))
}

impl StepFile {
    /// Finds every instance. Fails if the file is cut short, or defines an instance twice.
    pub fn index(text: String) -> Result<Self> {
        if u32::try_from(text.len()).is_err() {
            return Err(Error::input(message!("sxf-too-large")).next(message!("sxf-too-large-next")));
        }
        let bytes_to_spare = Cell::new(text.len().saturating_mul(REREADING_LIMIT).max(REREADING_FLOOR));
        let mut scanner = Scanner { bytes: text.into_bytes(), at: 0, line: 1 };
        let mut entries = Vec::new();
        loop {
            let (start, line) = scanner.statement()?;
            let statement = &scanner.bytes[start..scanner.at - 1];
            if let Some(rest) = statement.strip_prefix(b"#") {
                let named = memchr::memchr(b'=', rest).and_then(|equals| Some((digits(&rest[..equals])?, equals)));
                let cause = || message!("sxf-not-an-instance", text = Parameter(statement).excerpt());
                let (id, equals) = named.ok_or_else(|| Error::input(cause()).at_line(line))?;
                entries.push(InstanceSpan { id, line, start: (start + equals + 2) as u32, end: scanner.at as u32 - 1 });
            } else if statement.starts_with(b"END-ISO-10303-21") {
                break;
            }
        }
        let mut by_id = FxHashMap::with_capacity_and_hasher(entries.len(), Default::default());
        for (index, entry) in entries.iter().enumerate() {
            if by_id.insert(entry.id, index as u32).is_some() {
                return Err(Error::input(message!("sxf-duplicate-instance", id = entry.id)).at_line(entry.line));
            }
        }
        Ok(Self { bytes: scanner.bytes, entries, by_id, bytes_to_spare })
    }

    /// Lists the instances in the order of the file.
    pub fn instances(&self) -> impl Iterator<Item = Instance<'_>> {
        self.entries.iter().map(|entry| self.instance(entry))
    }

    /// Returns the instance that a parameter refers to. Fails if it is no reference, or refers to nothing.
    pub fn get(&self, reference: Parameter) -> Result<Instance<'_>> {
        let id = reference
            .reference()
            .ok_or_else(|| Error::input(message!("sxf-not-a-reference", text = reference.excerpt())))?;
        let index = self.by_id.get(&id).ok_or_else(|| Error::input(message!("sxf-missing-instance", id = id)))?;
        let instance = self.instance(&self.entries[*index as usize]);
        self.bytes_to_spare.set(self.bytes_to_spare.get().saturating_sub(instance.body.len()));
        if self.bytes_to_spare.get() == 0 {
            return Err(Error::input(message!("sxf-too-many-shared-instances", limit = REREADING_LIMIT)));
        }
        Ok(instance)
    }

    /// Follows a reference, and returns the first `N` parameters of the `entity` that must be there.
    pub fn follow<const N: usize>(&self, reference: Parameter, entity: &str) -> Result<[Parameter<'_>; N]> {
        self.get(reference)?.values(entity)
    }

    fn instance(&self, entry: &InstanceSpan) -> Instance<'_> {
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
pub(crate) struct Instance<'a> {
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

    /// Returns the parameters of the entity of that name, if the instance is or includes one.
    pub fn part(&self, entity: &str) -> Option<ParameterList<'a>> {
        let mut rest = self.parts();
        loop {
            let open = rest.iter().position(|byte| *byte == b'(')?;
            let inside = &rest[open + 1..];
            if rest[..open].trim_ascii() == entity.as_bytes() {
                return Some(ParameterList(inside));
            }
            rest = inside.get(end_of_value(inside, b')') + 1..)?;
        }
    }

    /// Returns the first `N` parameters of `entity`. Fails if the instance lacks it, or it has too few.
    pub fn values<const N: usize>(&self, entity: &str) -> Result<[Parameter<'a>; N]> {
        self.optional_values(entity).ok_or_else(|| self.lacks(entity))
    }

    /// Is [`Instance::values`] for a part that may well be absent: it builds no error, and so allocates nothing.
    pub fn optional_values<const N: usize>(&self, entity: &str) -> Option<[Parameter<'a>; N]> {
        let mut list = self.part(entity)?;
        let mut values = [Parameter(&[]); N];
        for value in &mut values {
            *value = list.next()?;
        }
        Some(values)
    }

    #[cold]
    fn lacks(&self, entity: &str) -> Error {
        let cause = match self.part(entity) {
            Some(_) => message!("sxf-too-few-parameters", id = self.id, entity = entity),
            None => message!("sxf-wrong-entity", id = self.id, entity = entity),
        };
        Error::input(cause).at_line(self.line)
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

/// Iterates over the parameters up to a closing bracket.
#[derive(Clone, Copy)]
pub(crate) struct ParameterList<'a>(pub &'a [u8]);

impl<'a> Iterator for ParameterList<'a> {
    type Item = Parameter<'a>;

    fn next(&mut self) -> Option<Parameter<'a>> {
        let (value, rest) = self.0.split_at(end_of_value(self.0, b','));
        self.0 = rest.strip_prefix(b",").unwrap_or_default();
        Some(Parameter(value.trim_ascii())).filter(|value| !value.0.is_empty() || !self.0.is_empty())
    }
}

/// One parameter of an entity, still as the text of the file.
#[derive(Clone, Copy)]
pub(crate) struct Parameter<'a>(&'a [u8]);

impl<'a> Parameter<'a> {
    pub fn is(self, word: &str) -> bool {
        self.0 == word.as_bytes()
    }

    pub fn is_unset(self) -> bool {
        self.is("$")
    }

    pub fn reference(self) -> Option<u64> {
        digits(self.0.strip_prefix(b"#")?)
    }

    /// Says whether it is the typed parameter `NAME(value)`.
    pub fn has_type(self, name: &str) -> bool {
        self.0.starts_with(name.as_bytes())
    }

    /// What is inside the brackets of a list or a typed value.
    pub fn list(self) -> ParameterList<'a> {
        ParameterList(self.0.iter().position(|byte| *byte == b'(').map_or(&[], |open| &self.0[open + 1..]))
    }

    pub fn first(self) -> Result<Self> {
        self.list().next().ok_or_else(|| Error::input(message!("sxf-not-a-list", text = self.excerpt())))
    }

    fn untyped(self) -> Self {
        if self.0.first().is_some_and(u8::is_ascii_uppercase) { self.list().next().unwrap_or(self) } else { self }
    }

    pub fn number(self) -> Result<f64> {
        number(self.untyped().0)
    }

    /// Returns a string parameter with its escapes decoded. Any other kind of parameter gives an empty string.
    pub fn text(self) -> String {
        let inside = self.untyped().0.strip_prefix(b"'").and_then(|rest| rest.strip_suffix(b"'"));
        unescape(&String::from_utf8_lossy(inside.unwrap_or_default()))
    }

    /// Returns its first characters, with control characters escaped, for an error message.
    #[cold]
    fn excerpt(self) -> String {
        let start: String = String::from_utf8_lossy(self.0).chars().take(40).collect();
        let quoted = format!("{start:?}");
        quoted[1..quoted.len() - 1].to_owned()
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
pub(crate) struct Quoted<'a>(pub &'a str);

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

/// Prints an angle or a scale with 15 digits in all, as CAD does.
pub(crate) struct FifteenDigits(pub f64);

impl std::fmt::Display for FifteenDigits {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let whole_digits = (self.0.abs().max(1.0).common_logarithm() as usize + 1).min(14);
        write!(f, "{:.*}", 15 - whole_digits, self.0 + 0.0)
    }
}

#[cfg(test)]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::*;
    use proptest::sample::select;

    use super::*;
    use crate::model::strategies::config;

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
            assert_eq!(Parameter(raw.as_bytes()).text(), text);
        }
    }

    const AWKWARD_PIECES: &[&str] = &["'", "\\", ";", "/*", "*/", ")", ",", "\n", "表", "𠮷", "\\X2\\", "X0\\", "#1="];

    proptest! {
        #![proptest_config(config(500))]

        #[test]
        fn any_text_stays_inside_its_string(pieces in vec(select(AWKWARD_PIECES), 1..9)) {
            let text = pieces.concat();
            let step = StepFile::index(format!("#1=A({},2.);END-ISO-10303-21;", Quoted(&text))).unwrap();
            let [string, after] = step.follow(Parameter(b"#1"), "A").unwrap();
            prop_assert_eq!((string.text(), after.number().unwrap()), (text, 2.0));
        }
    }

    #[test]
    fn comments_spaces_and_order_do_not_matter() {
        let text =
            "DATA;\n/* it's; */ #20 = ( A ( ) B ( /* x\n */ (1., M(2.5)) , #10 ) ) ;\n#10=C($);\nEND-ISO-10303-21;";
        let step = StepFile::index(text.to_owned()).unwrap();
        let [list, reference] = step.follow(Parameter(b"#20"), "B").unwrap();
        assert_eq!(list.list().map(|value| value.number().unwrap()).collect::<Vec<_>>(), [1.0, 2.5]);
        assert_eq!(step.get(reference).unwrap().line, 4);
    }

    #[test]
    fn an_instance_that_is_defined_twice_is_refused() {
        let error = StepFile::index("#1=A();\n#1=B();END-ISO-10303-21;".to_owned()).err().unwrap();
        assert_eq!(error.to_string(), "line 2: #1 is defined twice");
    }
}
