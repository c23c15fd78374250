//! Races the program against its peers, and shows how its time and memory grow. `docs/performance.md` has the figures.
//!
//! `cargo bench -- [peers|growth] [SCALE]`. It makes its own data. Scale 1 is a million areas and two million faces.

#[path = "../../tests/common/mod.rs"]
mod common;
mod data;
mod growth;
mod measure;
mod peers;

fn main() {
    let words: Vec<String> = std::env::args().skip(1).collect();
    if !words.iter().any(|word| word == "--bench") {
        // `cargo test --all-targets` starts it too.
        return;
    }
    let scale = words.iter().find_map(|word| word.parse().ok()).unwrap_or(1.0);
    let asks_for = |part: &str| words.iter().any(|word| word == part);
    if !asks_for("growth") {
        peers::run(scale);
    }
    if !asks_for("peers") {
        growth::run(scale);
    }
}
