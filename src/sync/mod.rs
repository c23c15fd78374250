//! Exchanges versions with a hub.

mod address;
mod blocks;
mod folder;
mod hub;
mod pack;
mod refusal;
mod s3;
#[cfg(test)]
mod testing;
