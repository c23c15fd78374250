//! Races the program against its peers, and shows how its time and memory grow. `docs/performance.md` has the figures.
//!
//! `cargo bench -- [peers|growth|sync] [SCALE]`. It makes its own data. Scale 1 is a million areas and two million faces.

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
    let parts = [("peers", peers::run as fn(f64)), ("growth", growth::run), ("sync", growth::run_sync)];
    let is_named = |name: &str| words.iter().any(|word| word == name);
    let runs_all = !parts.iter().any(|(name, _)| is_named(name));
    parts.iter().filter(|(name, _)| runs_all || is_named(name)).for_each(|(_, run)| run(scale));
}
