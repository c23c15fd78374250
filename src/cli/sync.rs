//! `roadledger sync`, `pull` and `push` exchange versions with the hub, and tell what went each way and which of the
//! ledger's own versions have new numbers. After a failure, they warn of what had been done by then.

use super::arguments::ResolveArgs;
use super::{Context, changes};
use crate::{Ledger, Message, Renumbered, Result, SyncError, SyncOptions, SyncReport};

type Exchange = fn(&mut Ledger, &SyncOptions) -> std::result::Result<SyncReport, SyncError>;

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

#[derive(serde::Serialize)]
struct ReportJson<'a> {
    #[serde(flatten)]
    report: &'a SyncReport,
    warnings: Vec<String>,
}

impl From<Args> for SyncOptions {
    fn from(Args { to, resolve, author }: Args) -> Self {
        Self { hub: to.hub, resolutions: resolve.into(), author }
    }
}

pub(super) fn sync(args: Args, context: &mut Context) -> Result<()> {
    run(Ledger::sync, args.into(), context)
}

pub(super) fn pull(args: Args, context: &mut Context) -> Result<()> {
    run(Ledger::pull, args.into(), context)
}

pub(super) fn push(PushArgs { hub }: PushArgs, context: &mut Context) -> Result<()> {
    run(Ledger::push, SyncOptions { hub, ..SyncOptions::default() }, context)
}

fn run(exchange: Exchange, options: SyncOptions, context: &mut Context) -> Result<()> {
    let mut ledger = context.open()?;
    let report = exchange(&mut ledger, &options).inspect_err(|failure| {
        let done = failure.done();
        context.warn(&done.warnings);
        if done.pulled + done.pushed > 0 {
            context.warn([message!("cli-sync-partly-done", lines = context.texts(account(done, context)).join("\n"))]);
        }
    })?;
    context.warn(&report.warnings);
    if context.json {
        return context.print_json(&ReportJson { report: &report, warnings: context.texts(&report.warnings) });
    }
    account(&report, context).iter().try_for_each(|line| context.say(line))?;
    context.say(match ledger.hub_status()?.and_then(|hub| amount(hub.versions_to_push, hub.tags_to_push)) {
        Some(amount) => message!("cli-sync-still-to-push", version = report.version, amount = amount),
        None => message!("cli-sync-same-as-hub", version = report.version),
    })
}

/// Such as "2 versions and 1 tag", or `None` for nothing.
pub(super) fn amount(versions: u32, tags: u32) -> Option<Message> {
    let versions = (versions > 0).then(|| message!("cli-sync-versions", count = versions));
    let tags = (tags > 0).then(|| message!("cli-sync-tags", count = tags));
    match (versions, tags) {
        (Some(versions), Some(tags)) => Some(message!("cli-sync-versions-and-tags", versions = versions, tags = tags)),
        (versions, tags) => versions.or(tags),
    }
}

/// A sentence for each thing that was done, in the order it happened.
fn account(report: &SyncReport, context: &Context) -> Vec<Message> {
    let settled = |conflict| message!("cli-sync-settled", settlement = changes::settlement(conflict, context));
    let mut lines = Vec::new();
    lines.extend(amount(report.pulled, report.tags_pulled).map(|amount| message!("cli-sync-pulled", amount = amount)));
    lines.extend(report.conflicts.iter().map(settled));
    lines.extend(renumbering(&report.renumbered));
    lines.extend(report.made_hub.then(|| message!("cli-sync-made-hub", hub = &report.hub)));
    lines.extend(amount(report.pushed, report.tags_pushed).map(|amount| message!("cli-sync-pushed", amount = amount)));
    lines
}

/// A sentence for each run of versions that moved together, and for each version that was dropped.
fn renumbering(renumbered: &[Renumbered]) -> Vec<Message> {
    let together = |a: &Renumbered, b: &Renumbered| a.from + 1 == b.from && a.to.map(|to| to + 1) == b.to;
    let sentence = |run: &[Renumbered]| {
        let (first, last) = (run.first()?, run.last()?);
        Some(match (first.to.zip(last.to), run.len()) {
            (None, 1) => message!("cli-sync-version-dropped", version = first.from),
            (None, _) => message!("cli-sync-versions-dropped", first = first.from, last = last.from),
            (Some((new, _)), _) if new == first.from => return None,
            (Some((new, _)), 1) => message!("cli-sync-version-moved", version = first.from, new = new),
            (Some((new_first, new_last)), _) => {
                message!(
                    "cli-sync-versions-moved",
                    first = first.from,
                    last = last.from,
                    new_first = new_first,
                    new_last = new_last
                )
            }
        })
    };
    renumbered.chunk_by(together).filter_map(sentence).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Language;

    #[test]
    fn versions_that_moved_together_share_a_sentence() {
        let moves = [(4, Some(6)), (5, Some(7)), (6, None), (7, Some(8)), (8, None), (9, Some(9))];
        let expected = [
            "Your versions 4 to 5 are now 6 to 7.",
            "Your version 6 is dropped, since nothing was left to change.",
            "Your version 7 is now version 8.",
            "Your version 8 is dropped, since nothing was left to change.",
        ];
        let sentences = renumbering(&moves.map(|(from, to)| Renumbered { from, to }));
        assert_eq!(sentences.iter().map(|line| line.text(Language::English)).collect::<Vec<_>>(), expected);
    }
}
