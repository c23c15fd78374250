//! Reads and writes XML for LandXML, RoadGM, JPGIS and the attribute files of SXF.
//!
//! [`Reader`] streams a file of any size, [`Element`] holds a part of it as a tree, and [`Writer`] writes either. The
//! parsing is `quick-xml`'s; this module adds line numbers, limits, and the checks for well-formedness that it leaves
//! out.

mod element;
mod lines;
mod reader;
mod writer;

use quick_xml::events::Event;

pub(crate) use element::Element;
pub(crate) use reader::{Reader, TREE_LIMIT, is_name};
pub(crate) use writer::Writer;

/// The local name of the first element in the start of a file, even if its tag is cut short.
pub(crate) fn root_name(head: &str) -> Option<&str> {
    let head = head.trim_start_matches('\u{feff}');
    let mut parser = quick_xml::Reader::from_str(head);
    loop {
        let rest = head.get(parser.buffer_position() as usize..)?.trim_start().strip_prefix('<')?;
        if !rest.starts_with(['?', '!']) {
            let name = rest.split(|c: char| c.is_whitespace() || c == '>' || c == '/').next()?;
            return Some(local_name(name)).filter(|name| !name.is_empty());
        }
        while let Event::Text(_) = parser.read_event().ok()? {}
    }
}

/// A name without its namespace prefix.
pub(crate) fn local_name(name: &str) -> &str {
    name.bytes().position(|byte| byte == b':').map_or(name, |colon| &name[colon + 1..])
}

/// A finite number, with any space around it.
pub(crate) fn number(text: &str) -> Option<f64> {
    fast_float2::parse(text.trim()).ok().filter(|number: &f64| number.is_finite())
}

/// Whether XML can hold the character at all (XML 1.0, section 2.2).
fn is_allowed(character: char) -> bool {
    !matches!(character, '\0'..='\u{8}' | '\u{b}' | '\u{c}' | '\u{e}'..='\u{1f}' | '\u{fffe}' | '\u{ffff}')
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finds_the_root_behind_a_prolog() {
        let head =
            "<?xml version=\"1.0\"?>\n<!-- <Other> -->\n<!DOCTYPE a [<!ENTITY b \"<c>\">]>\n<x:LandXML date=\"20";
        assert_eq!(root_name(head), Some("LandXML"));
        assert_eq!(root_name("<GI/>"), Some("GI"));
        assert_eq!(root_name("name,<b>"), None);
        assert_eq!(root_name("<?xml version=\"1.0\"?>"), None);
    }

    #[test]
    fn what_is_written_is_read_back() {
        let awkward = "a<b>&\"c\"\t'd'\r\n]]>路線";
        let tree = Element::new("Root").with("name", awkward).with_child(Element::new("Note").with_text(awkward));
        let mut writer = Writer::new(Vec::new()).unwrap();
        writer.element(&tree).unwrap();
        let text = String::from_utf8(writer.finish().unwrap()).unwrap();
        assert_eq!(Element::parse(&text).unwrap(), tree);
    }
}
