//! A uid is a feature's identity, the same in every copy of a ledger and in every export. It is a hash of what the
//! feature is known by, so offices that import the same file agree on it without asking each other.

use std::fmt;

use serde::{Serialize, Serializer};

use crate::message::Argument;

/// 80 bits, written as `rl` and 16 letters and digits. The prefix tells ours from another system's `uid` column.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Uid(pub [u8; Uid::BYTES]);

/// Crockford's Base32, which has no letters that pass for digits.
const ALPHABET: &[u8; 32] = b"0123456789abcdefghjkmnpqrstvwxyz";

impl Uid {
    pub const BYTES: usize = 10;

    /// Hashes the parts into a uid. The same parts give the same uid on every computer.
    pub fn derived(parts: &[&[u8]]) -> Self {
        let mut bytes = Vec::with_capacity(parts.iter().map(|part| 4 + part.len()).sum());
        for part in parts {
            bytes.extend_from_slice(&(part.len() as u32).to_le_bytes());
            bytes.extend_from_slice(part);
        }
        let hash = blake3::hash(&bytes);
        Self(std::array::from_fn(|index| hash.as_bytes()[index]))
    }

    /// Reads a uid, with any space around it. Returns `None` for text that is not one of ours.
    pub fn parse(text: &str) -> Option<Self> {
        let digits = text.trim().strip_prefix("rl").filter(|digits| digits.len() == 16)?;
        let number = digits.bytes().try_fold(0u128, |number, digit| {
            Some(number << 5 | ALPHABET.iter().position(|known| *known == digit)? as u128)
        })?;
        number.to_be_bytes().last_chunk().copied().map(Self)
    }

    /// The bytes as one number, which sorts as they do but faster.
    pub fn number(&self) -> u128 {
        let mut bytes = [0; 16];
        bytes[16 - Self::BYTES..].copy_from_slice(&self.0);
        u128::from_be_bytes(bytes)
    }

    /// The text, without allocating.
    pub fn ascii(&self) -> [u8; 18] {
        let number = self.number();
        std::array::from_fn(|index| match index {
            0 => b'r',
            1 => b'l',
            _ => ALPHABET[(number >> (5 * (17 - index))) as usize & 31],
        })
    }
}

impl fmt::Display for Uid {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&String::from_utf8_lossy(&self.ascii()))
    }
}

impl fmt::Debug for Uid {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl From<Uid> for Argument {
    fn from(uid: Uid) -> Self {
        Self::Text(uid.to_string())
    }
}

impl Serialize for Uid {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_reads_back_and_foreign_ids_are_refused() {
        assert_eq!(Uid([0xff; 10]).to_string(), "rlzzzzzzzzzzzzzzzz");
        for seed in 0..100u8 {
            let uid = Uid::derived(&[&[seed]]);
            assert_eq!(Uid::parse(&uid.to_string()), Some(uid));
        }
        assert_eq!([Uid::parse("0123456789abcdef"), Uid::parse("rl0123456789abcdei")], [None; 2]);
    }
}
