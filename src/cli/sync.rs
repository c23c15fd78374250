//! `roadledger sync`, `pull` and `push`.

use std::time::Duration;

use indicatif::{ProgressBar, ProgressStyle};

use super::arguments::ResolveArgs;
use super::{Context, changes, terminal};
use crate::ledger::Store;
use crate::message::Result;
use crate::model::Resolutions;
use crate::sync::{self, Address, Direction, Progress, Renumbered, Request, Synced};

#[derive(clap::Args)]
pub(super) struct PushArgs {
    hub: Option<String>,
}

#[derive(clap::Args)]
pub(super) struct Args {
    #[command(flatten)]
    to: PushArgs,
    #[command(flatten)]
    resolve: ResolveArgs,
    #[arg(long, value_name = "NAME")]
    author: Option<String>,
}

pub(super) fn sync(args: Args, context: &mut Context) -> Result<()> {
    run(Direction::Both, args.to, args.resolve.into(), args.author, context)
}

pub(super) fn pull(args: Args, context: &mut Context) -> Result<()> {
    run(Direction::Pull, args.to, args.resolve.into(), args.author, context)
}

pub(super) fn push(args: PushArgs, context: &mut Context) -> Result<()> {
    run(Direction::Push, args, Resolutions::default(), None, context)
}

fn run(
    direction: Direction,
    to: PushArgs,
    resolutions: Resolutions,
    author: Option<String>,
    context: &mut Context,
) -> Result<()> {
    let hub = to.hub.as_deref().map(Address::parse).transpose()?;
    let store = context.store()?;
    let old_hub = sync::status(&store)?.map(|status| status.address);
    let (synced, result) = with_progress(&store, &Request { hub, direction, resolutions, author });
    if result.is_err() && synced.pulled + synced.pushed > 0 {
        terminal::warn([format!("this much was done, and stands:\n{}", account(&synced).join("\n"))]);
    }
    result?;
    if let Some(old_hub) = old_hub.filter(|old_hub| *old_hub != synced.hub) {
        terminal::warn([format!("the hub is now {}, and no longer {old_hub}", synced.hub)]);
    }
    if context.json {
        return context.print_json(&synced);
    }
    let mut lines = account(&synced);
    lines.push(match sync::status(&store)?.and_then(|status| status.still_to_push()) {
        Some(waiting) => format!("At version {}, with {waiting} still to push.", synced.version),
        None => format!("At version {}, the same as the hub.", synced.version),
    });
    lines.iter().try_for_each(|line| context.out.line(line))
}

/// `indicatif` draws nothing unless standard error is a terminal.
pub(super) fn with_progress(store: &Store, request: &Request) -> (Synced, Result<()>) {
    let bar = ProgressBar::no_length();
    let show = |template: &str| {
        let style = ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_spinner());
        bar.set_style(style.tick_chars("|/-\\ ").progress_chars("=> "));
        bar.reset();
    };
    show("{spinner} Asking the hub … {elapsed}");
    bar.enable_steady_tick(Duration::from_millis(200));
    let mut synced = Synced::default();
    let result = sync::sync(store, request, &mut synced, &|progress| match progress {
        Progress::Pulling { bytes } => {
            bar.set_length(bytes);
            show("{spinner} Pulling [{bar:30}] {bytes} of {total_bytes} … {elapsed}");
        }
        Progress::Replaying => show("{spinner} Replaying your versions … {elapsed}"),
        Progress::Pushing => show("{spinner} Pushing {bytes} … {elapsed}"),
        Progress::Moved { bytes } => bar.inc(bytes),
    });
    bar.finish_and_clear();
    (synced, result)
}

fn account(synced: &Synced) -> Vec<String> {
    let mut lines = Vec::new();
    lines.extend(sync::amount(synced.pulled, synced.tags_pulled).map(|amount| format!("Pulled {amount}.")));
    lines.extend(synced.conflicts.iter().map(|conflict| format!("Settled {}.", changes::settlement(conflict))));
    lines.extend(renumbering(&synced.renumbered));
    lines.extend(synced.made_hub.then(|| format!("Made the hub {}.", synced.hub)));
    lines.extend(sync::amount(synced.pushed, synced.tags_pushed).map(|amount| format!("Pushed {amount}.")));
    lines
}

/// A sentence for each run of versions that moved together.
fn renumbering(renumbered: &[Renumbered]) -> Vec<String> {
    let together = |a: &Renumbered, b: &Renumbered| a.from + 1 == b.from && a.to.map(|to| to + 1) == b.to;
    let sentence = |run: &[Renumbered]| {
        let (first, last) = (run.first()?, run.last()?);
        let (subject, verb) = match run.len() {
            1 => (format!("Your version {}", first.from), "is"),
            _ => (format!("Your versions {} to {}", first.from, last.from), "are"),
        };
        Some(match first.to.zip(last.to) {
            None => format!("{subject} {verb} dropped, since nothing was left to change."),
            Some((to, _)) if to == first.from => return None,
            Some((to, last_to)) if to == last_to => format!("{subject} is now version {to}."),
            Some((to, last_to)) => format!("{subject} are now {to} to {last_to}."),
        })
    };
    renumbered.chunk_by(together).filter_map(sentence).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn versions_that_moved_together_share_a_sentence() {
        let moves = [(4, Some(6)), (5, Some(7)), (6, None), (7, Some(8)), (8, None), (9, Some(9))];
        let expected = [
            "Your versions 4 to 5 are now 6 to 7.",
            "Your version 6 is dropped, since nothing was left to change.",
            "Your version 7 is now version 8.",
            "Your version 8 is dropped, since nothing was left to change.",
        ];
        assert_eq!(renumbering(&moves.map(|(from, to)| Renumbered { from, to })), expected);
    }
}
