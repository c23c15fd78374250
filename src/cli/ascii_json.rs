//! Rewrites a stream of JSON in ASCII, which every code page reads alike. PowerShell on Japanese Windows takes what a program
//! prints for code page 932. Letters beyond ASCII stand only inside JSON's strings, where an escape means the same.

/// Holds the start of a letter that the last write ended in.
#[derive(Default)]
pub(super) struct AsciiJson(Vec<u8>);

impl AsciiJson {
    pub fn escape(&mut self, bytes: &[u8]) -> Vec<u8> {
        let mut escaped = Vec::with_capacity(bytes.len());
        for byte in bytes {
            if byte.is_ascii() {
                escaped.push(*byte);
                continue;
            }
            self.0.push(*byte);
            if let Ok(letter) = str::from_utf8(&self.0) {
                letter.encode_utf16().for_each(|unit| escaped.extend(format!("\\u{unit:04x}").bytes()));
                self.0.clear();
            }
        }
        escaped
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn letters_are_escaped_wherever_the_stream_is_cut() {
        let json = r#"{"橋":"𠮷é\\"}"#.as_bytes();
        for cut in 0..json.len() {
            let mut stream = AsciiJson::default();
            let escaped = [stream.escape(&json[..cut]), stream.escape(&json[cut..])].concat();
            assert_eq!(escaped, br#"{"\u6a4b":"\ud842\udfb7\u00e9\\"}"#);
        }
    }
}
