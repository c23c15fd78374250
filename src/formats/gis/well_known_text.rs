//! Parses the well-known text (WKT) of a coordinate system into its tree, in version 1 of ESRI or OGC, or in version 2.

/// Real systems nest six deep.
const DEPTH_LIMIT: usize = 32;

/// `KEYWORD["name", 1, 2, CHILD[…]]`.
#[derive(Debug, Default)]
pub(super) struct Node {
    /// In capitals, without underscores.
    pub keyword: String,
    pub name: String,
    pub numbers: Vec<f64>,
    pub children: Vec<Node>,
}

impl Node {
    /// Reads the first node of a text. ESRI lets a vertical system follow it.
    pub fn parse(text: &str) -> Option<Self> {
        Self::parse_at(&mut text.trim_start(), 0)
    }

    fn parse_at(rest: &mut &str, depth: usize) -> Option<Self> {
        let (keyword, inside) = rest.split_once(['[', '(']).filter(|_| depth < DEPTH_LIMIT)?;
        let mut node = Self { keyword: plain(keyword), ..Self::default() };
        *rest = inside;
        loop {
            *rest = rest.trim_start_matches(|c: char| c.is_whitespace() || c == ',');
            let end = rest.find(['[', '(', ']', ')', ',', '"'])?;
            match (rest.as_bytes()[end], end) {
                (b']' | b')', 0) => break *rest = &rest[1..],
                (b'[' | b'(', _) => node.children.push(Self::parse_at(rest, depth + 1)?),
                (b'"', _) => {
                    let (text, after) = rest[end + 1..].split_once('"')?;
                    match text.parse() {
                        Ok(code) if !node.name.is_empty() => node.numbers.push(code),
                        _ if node.name.is_empty() => text.clone_into(&mut node.name),
                        _ => {}
                    }
                    *rest = after;
                }
                _ => {
                    node.numbers.extend(rest[..end].trim().parse::<f64>());
                    *rest = &rest[end..];
                }
            }
        }
        Some(node)
    }

    pub fn is(&self, keywords: &[&str]) -> bool {
        keywords.contains(&&*self.keyword)
    }

    pub fn child(&self, keywords: &[&str]) -> Option<&Self> {
        self.children.iter().find(|child| child.is(keywords))
    }

    /// The first node, from this one down, that passes the test.
    pub fn find(&self, test: &dyn Fn(&Self) -> bool) -> Option<&Self> {
        if test(self) { Some(self) } else { self.children.iter().find_map(|child| child.find(test)) }
    }

    pub fn descendant(&self, keywords: &[&str]) -> Option<&Self> {
        self.find(&|node| node.is(keywords))
    }
}

/// A keyword or a name in capitals, with only its letters and digits.
pub(super) fn plain(text: &str) -> String {
    text.to_uppercase().replace(|c: char| !c.is_alphanumeric(), "")
}
