//! Buffers the input of the XML parser, which itself knows only byte offsets.
//!
//! The buffer counts lines, so that every error can name one, and limits the memory that one tag or text may take. It
//! also lets the reader take long runs of simple elements straight from the bytes.

use std::io::{self, BufRead, Read};

use crate::message::Error;
use crate::model::limits;

const BUFFER_SIZE: usize = 1 << 17;

pub(super) struct Lines<'a> {
    input: Box<dyn Read + Send + 'a>,
    buffer: Vec<u8>,
    filled: usize,
    position: usize,
    /// Line ends are counted lazily, in bulk: `line` is the line of the byte at `counted`.
    counted: usize,
    line: u64,
    token_length: usize,
}

impl<'a> Lines<'a> {
    pub fn new(input: Box<dyn Read + Send + 'a>, size: u64) -> Self {
        let buffer = vec![0; size.clamp(256, BUFFER_SIZE as u64) as usize];
        Self { input, buffer, filled: 0, position: 0, counted: 0, line: 1, token_length: 0 }
    }

    /// The line of the next byte.
    pub fn line(&mut self) -> u64 {
        let fresh = &self.buffer[self.counted..self.position];
        self.line += fresh.iter().filter(|&&byte| byte == b'\n').count() as u64;
        self.counted = self.position;
        self.line
    }

    /// What is in the buffer and has not been read.
    pub fn unread(&self) -> &[u8] {
        &self.buffer[self.position..self.filled]
    }

    pub fn begin_token(&mut self) {
        self.token_length = 0;
    }

    #[cold]
    fn refill(&mut self) -> io::Result<()> {
        self.line();
        self.token_length += self.filled;
        if self.token_length > limits::XML_TEXT_BYTES {
            let cause = message!("file-xml-text-too-long", mebibytes = limits::XML_TEXT_BYTES >> 20);
            return Err(io::Error::other(Error::input(cause)));
        }
        (self.position, self.counted, self.filled) = (0, 0, 0);
        self.filled = self.input.read(&mut self.buffer)?;
        Ok(())
    }
}

impl Read for Lines<'_> {
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        let length = self.fill_buf()?.read(out)?;
        self.consume(length);
        Ok(length)
    }
}

impl BufRead for Lines<'_> {
    #[inline]
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        if self.position == self.filled {
            self.refill()?;
        }
        Ok(&self.buffer[self.position..self.filled])
    }

    #[inline]
    fn consume(&mut self, length: usize) {
        self.position = (self.position + length).min(self.filled);
    }
}

/// Splits a whole `<tag attribute="value">text</tag>` off the input: the value, the text and the rest.
#[inline]
pub(super) fn plain_leaf<'a>(
    input: &'a [u8],
    tag: &[u8],
    attribute: Option<&[u8]>,
) -> Option<(&'a [u8], &'a [u8], &'a [u8])> {
    let until = |bytes: &'a [u8], end: u8| bytes.iter().position(|byte| *byte == end).map(|at| bytes.split_at(at));
    // For a byte or two, this beats a call to compare memory.
    let after = |bytes: &'a [u8], start: &[u8]| {
        bytes
            .split_at_checked(start.len())
            .filter(|(own, _)| own.iter().zip(start).all(|(a, b)| a == b))
            .map(|(_, rest)| rest)
    };
    let rest = after(after(input.trim_ascii_start(), b"<")?, tag)?;
    let (value, rest) = match attribute {
        Some(name) => {
            let (value, rest) = until(after(after(after(rest, b" ")?, name)?, b"=\"")?, b'"')?;
            (value, after(rest, b"\"")?)
        }
        None => (&[][..], rest),
    };
    let (text, rest) = until(after(rest, b">")?, b'<')?;
    Some((value, text, after(after(after(rest, b"</")?, tag)?, b">")?))
}
