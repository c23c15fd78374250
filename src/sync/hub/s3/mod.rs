//! A hub in an S3 bucket. An object appears whole or not at all, and `If-None-Match` picks one winner.

mod access;

use std::cell::Cell;
use std::io::{self, Write};
use std::ops::Range;
use std::time::Duration;

use object_store::aws::AmazonS3;
use object_store::list::{PaginatedListOptions, PaginatedListStore};
use object_store::path::Path;
use object_store::{ObjectMeta, ObjectStore, ObjectStoreExt, PutMode, PutPayload, PutPayloadMut};
use tokio::runtime::Runtime;

use self::access::Access;
use super::{Hub, PackListing, Race, WritePack, pack_name, pack_number};
use crate::message::{Error, Message, Result};

/// A request is given up after this long, and after as much longer as its bytes take on the slowest line.
const PATIENCE_SECONDS: u64 = 60;
const SLOWEST_BYTES_PER_SECOND: u64 = 8 << 10;
/// For an upload that the store gave up waiting for.
const STALL_RETRIES: u32 = 3;

pub(in crate::sync) struct Bucket {
    access: Access,
    client: AmazonS3,
    runtime: Runtime,
    prefix: Path,
    condition_was_tried: Cell<bool>,
}

impl Bucket {
    pub fn new(bucket: &str, prefix: &str) -> Result<Self> {
        let access = Access::from_variables(|name| Some(std::env::var_os(name)?.to_string_lossy().into_owned()))?;
        let client = access.client().with_bucket_name(bucket).build().map_err(|error| explain(&access, &error))?;
        let prefix = Path::parse(prefix).map_err(|error| explain(&access, &error.into()))?;
        let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build()?;
        Ok(Self { access, client, runtime, prefix, condition_was_tried: Cell::new(false) })
    }

    fn packs(&self) -> Path {
        self.prefix.clone().join("packs")
    }

    fn key(&self, number: u32) -> Path {
        self.packs().join(pack_name(number))
    }

    fn wait_for<T>(&self, bytes: u64, request: impl Future<Output = object_store::Result<T>>) -> Result<T> {
        let patience = Duration::from_secs(PATIENCE_SECONDS + bytes / SLOWEST_BYTES_PER_SECOND);
        match self.runtime.block_on(async { tokio::time::timeout(patience, request).await }) {
            Ok(answer) => answer.map_err(|error| explain(&self.access, &error)),
            Err(_) => Err(Error::system(message!("sync-s3-timeout", seconds = patience.as_secs())).next(NETWORK)),
        }
    }

    /// S3 also says "lost" when two requests cross and neither is stored. The pusher finds nothing new, and retries.
    fn put_if_absent(&self, key: &Path, bytes: PutPayload) -> Result<Race> {
        self.wait_for(bytes.content_length() as u64, async {
            let mut retries = 0..STALL_RETRIES;
            loop {
                match self.client.put_opts(key, bytes.clone(), PutMode::Create.into()).await {
                    Err(object_store::Error::AlreadyExists { .. }) => return Ok(Race::Lost),
                    // The client retries by status, and this one comes as a 400.
                    Err(error) if error.to_string().contains("<Code>RequestTimeout<") && retries.next().is_some() => {}
                    answer => return answer.map(|_| Race::Won),
                }
            }
        })
    }

    /// Some stores accept the condition and overwrite all the same. Finding that out with a pack would cost the pack.
    fn ensure_condition_holds(&self) -> Result<()> {
        let create_probe = || self.put_if_absent(&self.prefix.clone().join("probe"), PutPayload::from_static(b"probe"));
        if !self.condition_was_tried.get() && create_probe()? == Race::Won && create_probe()? == Race::Won {
            return Err(Error::system(message!("sync-s3-no-condition")).next(CONDITION));
        }
        self.condition_was_tried.set(true);
        Ok(())
    }
}

impl Hub for Bucket {
    fn list(&self, first: u32) -> Result<Vec<PackListing>> {
        let folder = format!("{}/", self.packs());
        let listed = |object: &ObjectMeta| {
            let number = pack_number(object.location.as_ref().strip_prefix(&folder)?)?;
            (number >= first).then_some(PackListing { number, size: object.size })
        };
        let offset = (first > 1).then(|| self.key(first - 1).to_string());
        let mut options = PaginatedListOptions { offset, ..Default::default() };
        let mut packs = Vec::new();
        loop {
            let page = self.wait_for(0, self.client.list_paginated(Some(&folder), options.clone()))?;
            packs.extend(page.result.objects.iter().filter_map(listed));
            match page.page_token.filter(|token| !token.is_empty()) {
                None => return Ok(packs),
                token if token == options.page_token => {
                    return Err(Error::system(message!("sync-s3-listing-loops")).next(ADMINISTRATOR));
                }
                token => options.page_token = token,
            }
        }
    }

    fn read(&self, number: u32, bytes: Range<u64>) -> Result<Vec<u8>> {
        self.wait_for(bytes.end - bytes.start, self.client.get_range(&self.key(number), bytes)).map(Vec::from)
    }

    /// Only a single request can carry the condition to every store, so the pack is held in memory, once.
    fn create(&self, number: u32, fill: WritePack) -> Result<Race> {
        self.ensure_condition_holds()?;
        let mut upload = Upload(PutPayloadMut::new().with_block_size(1 << 18));
        fill(&mut upload)?;
        self.put_if_absent(&self.key(number), upload.0.freeze())
    }
}

struct Upload(PutPayloadMut);

impl Write for Upload {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.extend_from_slice(bytes);
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

const NETWORK: Message = message!("sync-s3-network-next");
const TOO_LARGE: Message = message!("sync-s3-too-large-next");
const CONDITION: Message = message!("sync-s3-no-condition-next");
const ADMINISTRATOR: Message = message!("sync-s3-administrator-next");

/// S3's refusals quote the request, keys and all, so only their code is passed on.
fn explain(access: &Access, error: &object_store::Error) -> Error {
    let mut root: &dyn std::error::Error = error;
    while let Some(source) = root.source() {
        root = source;
    }
    let text = root.to_string();
    let code = text.split_once("<Code>").and_then(|(_, rest)| rest.split_once("</Code>")).map(|(code, _)| code);
    let next_step = match code {
        Some("NoSuchBucket") => message!("sync-s3-no-bucket-next"),
        Some("InvalidAccessKeyId" | "SignatureDoesNotMatch" | "InvalidToken" | "ExpiredToken") => {
            message!("sync-s3-bad-keys-next")
        }
        Some("AccessDenied") => message!("sync-s3-denied-next"),
        Some("RequestTimeTooSkewed") => message!("sync-s3-clock-next"),
        Some("EntityTooLarge" | "MaxMessageLengthExceeded") => TOO_LARGE,
        // A proxy in front of the store answers with a status alone.
        None if text.contains("413 Payload Too Large") || text.contains("413 Content Too Large") => TOO_LARGE,
        None if text.contains("certificate") => message!("sync-s3-certificate-next"),
        Some("NotImplemented") => CONDITION,
        Some("AuthorizationHeaderMalformed") | None => NETWORK,
        Some(_) => ADMINISTRATOR,
    };
    let detail = code.or(text.split(['<', '{', '\n']).next()).unwrap_or(&text).to_owned();
    let shown: String = access.without_keys(detail).chars().filter(|letter| !letter.is_control()).take(200).collect();
    let shown = shown.trim_end_matches([':', ' ']);
    // The error is not kept as the source, since its text may hold keys.
    Error::system(match code {
        Some(_) => message!("sync-s3-refused", code = shown),
        None => message!("sync-s3-unusable", cause = Message::foreign(shown)),
    })
    .next(next_step)
}
