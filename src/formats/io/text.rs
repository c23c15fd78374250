//! Finds a file's encoding and decodes it, for every format that is text.
//!
//! Files come as UTF-8, UTF-16, Shift_JIS (CP932), EUC-JP or Latin-1, and readers see only UTF-8. The bytes decide and
//! a declaration only breaks ties, because files are often saved again under a stale one.

use std::io::{self, BufRead, Read};

use encoding_rs::{Decoder, DecoderResult, EUC_JP, Encoding, SHIFT_JIS, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::source::Source;
use crate::message::{Error, Result};
use crate::model::limits;

/// How much of a file tells its format.
pub(crate) const HEAD_LENGTH: u64 = 64 << 10;
const CHUNK_LENGTH: usize = 64 << 10;

/// Streams a file as UTF-8, without a byte-order mark and with `\n` for every line end.
///
/// The whole file is checked first, so the stream is valid throughout.
pub(crate) fn reader(source: &Source) -> Result<Box<dyn BufRead + Send>> {
    Ok(Box::new(Decoded::new(source.open()?, encoding_of(source)?, LineEnds::Unified)))
}

/// As [`reader`], for text in which a carriage return is data.
pub(crate) fn reader_keeping_line_ends(source: &Source) -> Result<Box<dyn BufRead + Send>> {
    Ok(Box::new(Decoded::new(source.open()?, encoding_of(source)?, LineEnds::Kept)))
}

/// Decodes a whole file into memory, as [`reader`] would stream it. A file over 2 GiB is refused.
pub(crate) fn read_to_string(source: &Source) -> Result<String> {
    if source.size() > limits::IN_MEMORY_BYTES {
        let cause = message!("file-too-large", gibibytes = limits::IN_MEMORY_BYTES >> 30);
        return Err(Error::input(cause).in_file(source.name()).next(message!("file-too-large-next")));
    }
    let mut text = String::with_capacity(source.size() as usize);
    reader(source)?.read_to_string(&mut text).map_err(|error| source.unreadable(error))?;
    Ok(text)
}

/// The start of a file as text, for telling its format. What cannot be decoded becomes U+FFFD.
pub(crate) fn decode_head(bytes: &[u8]) -> String {
    let encoding = marked_encoding(bytes).unwrap_or_else(|| guess(bytes, declared_encoding(bytes)));
    let text = encoding.decode_with_bom_removal(bytes).0;
    text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n")
}

/// The encoding that a declaration or a code page names.
pub(crate) fn encoding_named(label: &str) -> Option<&'static Encoding> {
    let label = label.trim_matches(|c: char| c.is_whitespace() || c == '\u{feff}').to_ascii_lowercase();
    match label.trim_start_matches("ansi").trim_start_matches("oem").trim_start_matches("cp").trim() {
        "932" | "943" | "shiftjis" | "shift jis" => Some(SHIFT_JIS),
        "65001" => Some(UTF_8),
        "936" => Some(encoding_rs::GBK),
        "949" => Some(encoding_rs::EUC_KR),
        "950" => Some(encoding_rs::BIG5),
        "20932" | "51932" | "euc" | "eucjp" => Some(EUC_JP),
        "1252" | "88591" | "8859-1" => Some(WINDOWS_1252),
        _ => Encoding::for_label_no_replacement(label.as_bytes()),
    }
}

/// The likeliest encoding of a sample without a byte-order mark, which may end in the middle of a character.
pub(crate) fn guess(sample: &[u8], declared: Option<&'static Encoding>) -> &'static Encoding {
    if fits(UTF_8, sample) || is_damaged_utf8(sample) { UTF_8 } else { guess_legacy(sample, declared) }
}

/// Whether a sample bears out the encoding that its file declares.
///
/// Any bytes fit an encoding of single bytes, and Japanese in UTF-8 often fits Shift_JIS by chance, so neither counts.
pub(crate) fn may_be_as_declared(sample: &[u8], declared: &'static Encoding) -> bool {
    let is_japanese = |letter: &char| matches!(letter, '\u{3000}'..='\u{9fff}' | '\u{ff00}'..='\u{ffef}');
    let is_utf8 = std::str::from_utf8(sample).is_ok_and(|text| text.chars().filter(is_japanese).count() > 1);
    !declared.is_single_byte()
        && declared.is_ascii_compatible()
        && fits(declared, sample)
        && (declared == UTF_8 || !is_utf8)
}

fn guess_legacy(sample: &[u8], declared: Option<&'static Encoding>) -> &'static Encoding {
    // Most kana and kanji of Shift_JIS start with a byte that EUC-JP and Latin-1 hardly use.
    let is_lead = |byte: u8| (0x81..=0x9f).contains(&byte);
    let has_japanese_word = sample.windows(3).any(|bytes| is_lead(bytes[0]) && is_lead(bytes[2]));
    let has_lead = sample.iter().copied().any(is_lead);
    let is_japanese = |encoding| encoding == SHIFT_JIS || encoding == EUC_JP;
    match declared.filter(|&encoding| encoding != UTF_8 && encoding.is_ascii_compatible()) {
        Some(declared) if !(is_japanese(declared) || has_japanese_word && fits(SHIFT_JIS, sample)) => declared,
        Some(declared) if is_japanese(declared) && fits(declared, sample) => declared,
        _ if has_lead && (fits(SHIFT_JIS, sample) || !fits(EUC_JP, sample)) => SHIFT_JIS,
        // These start the kanji of names, such as 髙, in Shift_JIS, and no standard character in EUC-JP.
        _ if sample.split(u8::is_ascii).any(|run| matches!(run, [0xfa..=0xfc, _, ..])) && fits(SHIFT_JIS, sample) => {
            SHIFT_JIS
        }
        _ if has_accented_words(sample) => WINDOWS_1252,
        // Without such bytes, Shift_JIS is half-width kana, which all lie below 0xE0.
        _ if fits(EUC_JP, sample) && sample.iter().any(|&byte| byte >= 0xe0) => EUC_JP,
        _ => SHIFT_JIS,
    }
}

fn fits(encoding: &'static Encoding, sample: &[u8]) -> bool {
    let mut decoder = encoding.new_decoder_without_bom_handling();
    let mut text = vec![0; sample.len() * 3 + 16];
    decoder.decode_to_utf8_without_replacement(sample, &mut text, false).0 == DecoderResult::InputEmpty
}

/// Whether whole Japanese or accented characters of UTF-8 outnumber the faults, which no other encoding does by chance.
fn is_damaged_utf8(sample: &[u8]) -> bool {
    let wide =
        |chunk: std::str::Utf8Chunk| chunk.valid().chars().filter(|c| matches!(c, 'À'..='ÿ' | '\u{800}'..)).count();
    sample.utf8_chunks().map(wide).sum::<usize>() >= sample.utf8_chunks().count().max(2)
}

/// Whether the bytes beyond ASCII are single letters inside Western words.
fn has_accented_words(sample: &[u8]) -> bool {
    sample.windows(2).any(|bytes| bytes[0].is_ascii_alphabetic() && (0xe0..0xfe).contains(&bytes[1]))
        && sample.split(u8::is_ascii).all(|run| run.len() <= 2)
}

/// The encoding that a byte-order mark states, or that the zero bytes of UTF-16 give away.
fn marked_encoding(head: &[u8]) -> Option<&'static Encoding> {
    let start = &head[..head.len().min(1024)];
    let zeros = |parity: usize| start.iter().skip(parity).step_by(2).filter(|&&byte| byte == 0).count();
    let (even, odd) = (zeros(0), zeros(1));
    match Encoding::for_bom(head) {
        Some((encoding, _)) => Some(encoding),
        None if odd > even * 3 && odd * 16 > start.len() => Some(UTF_16LE),
        None if even > odd * 3 && even * 16 > start.len() => Some(UTF_16BE),
        None => None,
    }
}

fn declared_encoding(head: &[u8]) -> Option<&'static Encoding> {
    let start = String::from_utf8_lossy(&head[..head.len().min(256)]);
    let declaration = start.trim_start().strip_prefix("<?xml")?.split('>').next()?;
    encoding_named(declaration.split_once("encoding")?.1.split(['"', '\'']).nth(1)?)
}

/// Finds the encoding in which all of the file can be read.
fn encoding_of(source: &Source) -> Result<&'static Encoding> {
    let head = source.head(1024)?;
    let marked = marked_encoding(&head);
    let mut encoding = marked.unwrap_or(UTF_8);
    let mut fault = first_fault(source, encoding)?;
    if fault.is_some() && marked.is_none() {
        let sample = sample_beyond_ascii(source.open()?).map_err(|error| source.unreadable(error))?;
        encoding = guess(&sample, declared_encoding(&head));
        fault = first_fault(source, encoding)?;
    }
    let Some(line) = fault else { return Ok(encoding) };
    Err(Error::input(message!("file-wrong-encoding", encoding = encoding.name()))
        .in_file(source.name())
        .at_line(line)
        .next(message!("file-wrong-encoding-next")))
}

/// The line of the first bytes that `encoding` cannot decode.
fn first_fault(source: &Source, encoding: &'static Encoding) -> Result<Option<u64>> {
    let scan = |line_ends| -> Result<Option<u64>> {
        let mut text = Decoded::new(source.open()?, encoding, line_ends);
        let mut line = 1;
        loop {
            match text.fill_buf() {
                Ok([]) => return Ok(None),
                Ok(chunk) => line += memchr::memchr_iter(b'\n', chunk).count() as u64,
                Err(error) if error.kind() == io::ErrorKind::InvalidData => return Ok(Some(line)),
                Err(error) => return Err(source.unreadable(error)),
            }
            text.consume(usize::MAX);
        }
    };
    // Line ends are only worth unifying once there is a line to name.
    scan(LineEnds::Kept)?.map_or(Ok(None), |_| scan(LineEnds::Unified))
}

/// The words of a file that are not plain ASCII, as many as make a fair sample.
fn sample_beyond_ascii(file: impl Read) -> io::Result<Vec<u8>> {
    let mut file = io::BufReader::with_capacity(CHUNK_LENGTH, file);
    let (mut sample, mut line) = (Vec::new(), Vec::new());
    while sample.len() < CHUNK_LENGTH && (&mut file).take(1 << 24).read_until(b'\n', &mut line)? > 0 {
        if !line.is_ascii() {
            // No encoding uses bytes below `0` inside a character.
            sample.extend(line.split_inclusive(|&byte| byte < b'0').filter(|word| !word.is_ascii()).flatten());
        }
        line.clear();
    }
    Ok(sample)
}

#[derive(Clone, Copy, PartialEq)]
enum LineEnds {
    Kept,
    Unified,
}

/// Decodes a chunk at a time. Bytes that cannot be decoded are an `InvalidData` error, after the text before them.
struct Decoded<R> {
    input: R,
    decoder: Decoder,
    line_ends: LineEnds,
    bytes: Vec<u8>,
    text: Vec<u8>,
    unread: std::ops::Range<usize>,
    after_return: bool,
    progress: Progress,
}

#[derive(Clone, Copy, PartialEq)]
enum Progress {
    More,
    Ended,
    Malformed,
}

impl<R: Read> Decoded<R> {
    fn new(input: R, encoding: &'static Encoding, line_ends: LineEnds) -> Self {
        Self {
            input,
            decoder: encoding.new_decoder_with_bom_removal(),
            line_ends,
            bytes: vec![0; CHUNK_LENGTH],
            // One byte of any encoding makes at most three of UTF-8.
            text: vec![0; CHUNK_LENGTH * 3 + 16],
            unread: 0..0,
            after_return: false,
            progress: Progress::More,
        }
    }

    fn decode_chunk(&mut self) -> io::Result<()> {
        let length = self.input.read(&mut self.bytes)?;
        let (result, _, written) =
            self.decoder.decode_to_utf8_without_replacement(&self.bytes[..length], &mut self.text, length == 0);
        self.progress = match result {
            DecoderResult::InputEmpty if length == 0 => Progress::Ended,
            DecoderResult::InputEmpty => Progress::More,
            DecoderResult::OutputFull | DecoderResult::Malformed(..) => Progress::Malformed,
        };
        self.unread = 0..written;
        if self.line_ends == LineEnds::Unified && written > 0 {
            self.unify_line_ends();
        }
        Ok(())
    }

    fn unify_line_ends(&mut self) {
        let text = &mut self.text[self.unread.clone()];
        let mut from = usize::from(self.after_return && text.first() == Some(&b'\n'));
        self.after_return = text.last() == Some(&b'\r');
        let (start, mut to) = (from, from);
        while let Some(length) = memchr::memchr(b'\r', &text[from..]) {
            text.copy_within(from..from + length, to);
            text[to + length] = b'\n';
            (from, to) = (from + length + 1, to + length + 1);
            from += usize::from(text.get(from) == Some(&b'\n'));
        }
        if from != to {
            text.copy_within(from.., to);
        }
        self.unread = start..to + text.len() - from;
    }
}

impl<R: Read> BufRead for Decoded<R> {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        while self.unread.is_empty() {
            match self.progress {
                Progress::More => self.decode_chunk()?,
                Progress::Ended => break,
                Progress::Malformed => return Err(io::ErrorKind::InvalidData.into()),
            }
        }
        Ok(&self.text[self.unread.clone()])
    }

    fn consume(&mut self, length: usize) {
        self.unread.start += length.min(self.unread.len());
    }
}

impl<R: Read> Read for Decoded<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = self.fill_buf()?.read(buffer)?;
        self.consume(length);
        Ok(length)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const TEXT: &str = "名称,備考\n国道①号,髙架～ﾗﾝﾌﾟ\n";

    fn read(bytes: &[u8]) -> Result<String> {
        let file = tempfile::NamedTempFile::new().unwrap();
        std::fs::write(file.path(), bytes).unwrap();
        read_to_string(&Source::file(file.path()).unwrap())
    }

    fn declaring(label: &str, body: &str) -> String {
        format!("<?xml version=\"1.0\" encoding=\"{label}\"?>\n<a>{body}</a>")
    }

    #[test]
    fn every_way_of_saving_gives_the_same_text() {
        let marked = format!("\u{feff}{TEXT}");
        let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>();
        for bytes in [
            marked.clone().into_bytes(),
            TEXT.replace('\n', "\r\n").into_bytes(),
            TEXT.replace('\n', "\r").into_bytes(),
            SHIFT_JIS.encode(TEXT).0.into_owned(),
            utf16(&marked, u16::to_le_bytes),
            utf16(&marked, u16::to_be_bytes),
            utf16(TEXT, u16::to_le_bytes),
            utf16(TEXT, u16::to_be_bytes),
        ] {
            assert_eq!(read(&bytes).unwrap(), TEXT);
            assert_eq!(decode_head(&bytes), TEXT);
        }
    }

    #[test]
    fn the_bytes_outweigh_a_wrong_declaration() {
        for label in ["UTF-8", "UTF-16", "Shift_JIS", "EUC-JP", "ISO-8859-1", "unheard-of"] {
            let text = declaring(label, "県道の歩道橋");
            for encoding in [UTF_8, SHIFT_JIS] {
                assert_eq!(read(&encoding.encode(&text).0).unwrap(), text, "{}", encoding.name());
            }
        }
    }

    #[test]
    fn euc_jp_and_latin_1_are_read_with_or_without_a_declaration() {
        for (encoding, body) in [(EUC_JP, "県道の歩道橋"), (WINDOWS_1252, "Määrä Straße")] {
            for text in [declaring(encoding.name(), body), body.to_owned()] {
                assert_eq!(read(&encoding.encode(&text).0).unwrap(), text);
            }
        }
    }

    #[test]
    fn japanese_far_into_a_file_decides_its_encoding() {
        let text = "0123456\n".repeat(50_000) + "車道\n";
        assert_eq!(read(&SHIFT_JIS.encode(&text).0).unwrap(), text);
    }

    #[test]
    fn line_ends_and_characters_may_straddle_chunks() {
        let text = "道\n".repeat(100_000);
        assert!(read(text.replace('\n', "\r\n").as_bytes()).unwrap() == text);
    }

    #[test]
    fn undecodable_bytes_are_refused_with_their_line() {
        for encoding in [UTF_8, SHIFT_JIS] {
            let bytes = [&encoding.encode("起点の名称\r終点の名称\r\n").0[..], b"\xff\n"].concat();
            let error = read(&bytes).unwrap_err();
            assert_eq!(error.line(), Some(3));
            assert!(error.to_string().contains(encoding.name()), "{error}");
        }
    }

    #[test]
    fn a_lone_kanji_of_a_name_is_shift_jis() {
        assert_eq!(guess(&SHIFT_JIS.encode("name\n髙\n").0, None), SHIFT_JIS);
    }
}
