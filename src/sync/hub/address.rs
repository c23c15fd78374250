//! Parses the address of a hub, which is a folder's path or `s3://BUCKET/PREFIX`, and opens the hub there.

use std::fmt;
use std::path::PathBuf;

use super::Hub;
use super::folder::Folder;
#[cfg(feature = "s3")]
use super::s3::Bucket;
use crate::message::{Error, Message, Result};

/// A hub's address. Its text parses back to it, and is what a ledger remembers.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Address {
    /// An absolute path, so that it holds wherever the next command is run.
    Folder(PathBuf),
    S3 {
        bucket: String,
        prefix: String,
    },
}

impl Address {
    pub fn parse(text: &str) -> Result<Self> {
        // One letter before the colon is a Windows drive.
        let is_scheme = |word: &str| word.len() > 1 && word.bytes().all(|byte| byte.is_ascii_alphanumeric());
        match text.split_once("://") {
            Some((scheme, rest)) if scheme.eq_ignore_ascii_case("s3") => Self::s3(rest),
            Some((scheme, _)) if is_scheme(scheme) => Err(unusable(message!("sync-address-scheme", scheme = scheme))),
            _ if text.starts_with("s3:") => Err(unusable(message!("sync-address-s3"))),
            _ => match std::path::absolute(text) {
                Ok(path) => Ok(Self::Folder(path.components().collect())),
                Err(error) => Err(unusable(message!("sync-address-no-path")).caused_by(error)),
            },
        }
    }

    /// The text is never repeated in a message: people put keys into addresses.
    fn s3(text: &str) -> Result<Self> {
        let (bucket, prefix) = text.split_once('/').unwrap_or((text, ""));
        let is_name = bucket.starts_with(|letter: char| letter.is_ascii_alphanumeric())
            && bucket.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-._".contains(&byte));
        if !is_name {
            return Err(unusable(message!("sync-address-bucket")));
        }
        let prefix = prefix.strip_prefix('/').unwrap_or(prefix);
        let prefix = prefix.strip_suffix('/').unwrap_or(prefix);
        let is_bad =
            |part: &str| matches!(part, "" | "." | "..") || part.contains(|letter: char| letter.is_ascii_control());
        if !prefix.is_empty() && prefix.split('/').any(is_bad) {
            return Err(unusable(message!("sync-address-prefix")));
        }
        Ok(Self::S3 { bucket: bucket.to_owned(), prefix: prefix.to_string() })
    }

    /// Makes no request yet.
    pub(in crate::sync) fn hub(&self) -> Result<Box<dyn Hub>> {
        Ok(match self {
            Self::Folder(root) => Box::new(Folder::new(root)),
            #[cfg(not(feature = "s3"))]
            Self::S3 { .. } => {
                return Err(Error::usage(message!("sync-s3-not-built")).next(message!("sync-s3-not-built-next")));
            }
            #[cfg(feature = "s3")]
            Self::S3 { bucket, prefix } => Box::new(Bucket::new(bucket, prefix).map_err(|error| error.in_file(self))?),
        })
    }
}

fn unusable(cause: Message) -> Error {
    Error::usage(cause).next(message!("sync-address-next"))
}

impl fmt::Display for Address {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Folder(root) => root.display().fmt(f),
            Self::S3 { bucket, prefix } if prefix.is_empty() => write!(f, "s3://{bucket}"),
            Self::S3 { bucket, prefix } => write!(f, "s3://{bucket}/{prefix}"),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn one_hub_has_one_spelling() {
        let here = std::env::current_dir().unwrap().join("共有 hub").display().to_string();
        for (given, kept) in [
            ("./共有 hub/", here.as_str()),
            ("S3://roads/事務所/hub/", "s3://roads/事務所/hub"),
            ("s3://roads/", "s3://roads"),
        ] {
            let address = Address::parse(given).unwrap();
            assert_eq!(address.to_string(), kept);
            assert_eq!(Address::parse(kept).unwrap(), address);
        }
    }

    #[test]
    fn a_mistyped_address_does_not_become_a_folder() {
        for text in ["", "https://nas/hub", "s3:/roads", "s3://", "s3://../a", "s3://a/b/../c", "s3://id:secret@roads"]
        {
            let error = Address::parse(text).unwrap_err();
            assert_eq!(error.kind(), crate::ErrorKind::Usage, "{text}");
            assert!(!error.to_string().contains("secret"));
        }
    }
}
