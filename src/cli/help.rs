//! Puts the words of `messages/*/help.ftl` into clap's tree of commands.
//!
//! An ordinary run parses its arguments with the bare tree, and never reads that file. Only when help or a completion
//! script is wanted is the tree built again, with every text that clap would otherwise supply in English. An argument's
//! help is `help-COMMAND-arg-NAME`, else `help-arg-NAME`, and its `help_heading` is the key of a `help-heading-KEY`.

use std::ffi::OsString;
use std::process::ExitCode;

use clap::{Arg, ArgAction, Command, CommandFactory};

use super::Cli;
use crate::Language;
use crate::message::lookup;

/// Prints the help or the version that a command line asks for.
pub(super) fn print(words: &[OsString], language: Language) -> ExitCode {
    let Err(page) = command(language).try_get_matches_from(words) else { return ExitCode::SUCCESS };
    // Whoever closed the pipe has read enough.
    page.print().ok();
    // With no command at all, the help goes to standard error and counts as wrong usage.
    ExitCode::from(if page.use_stderr() { 2 } else { 0 })
}

/// The whole tree, with its help in one language.
pub(super) fn command(language: Language) -> Command {
    Localiser { lookup: &|id| lookup(language, id) }.program(Cli::command())
}

struct Localiser<'a> {
    lookup: &'a dyn Fn(&str) -> Option<String>,
}

impl Localiser<'_> {
    /// An id that the file lacks is shown as it is, and fails the test below.
    fn text(&self, id: &str) -> String {
        (self.lookup)(id).unwrap_or_else(|| id.to_owned())
    }

    /// clap takes a heading only as static text. The tree is built once, just before the program ends.
    fn heading(&self, key: &str) -> &'static str {
        self.text(&format!("help-heading-{key}")).leak()
    }

    fn program(&self, program: Command) -> Command {
        let version = Arg::new("version").short('V').long("version").action(ArgAction::Version);
        let program = program.disable_version_flag(true).disable_help_flag(true).arg(help_flag()).arg(version);
        // Headings come in the order of their first arguments, and that of the global flags should be last.
        let globals: Vec<_> =
            program.get_arguments().filter(|arg| arg.is_global_set()).map(Arg::get_id).cloned().collect();
        let program = globals.iter().fold(program, |program, id| program.mut_arg(id, |arg| arg));
        let mut program = self.describe(program, "help").mut_subcommands(|command| {
            let prefix = format!("help-{}", command.get_name());
            self.describe(command.arg(help_flag()), &prefix)
        });
        // This adds the `help` command, and gives each command the global flags that its usage line depends on.
        program.build();
        self.lay_out(program)
    }

    fn describe(&self, command: Command, prefix: &str) -> Command {
        // Under a heading of ours, clap would list positional arguments by name and not in their order.
        let mut position = 0;
        command.about(self.text(&format!("{prefix}-about"))).after_help(self.text(&format!("{prefix}-after"))).mut_args(
            |arg| {
                position += 1;
                self.describe_argument(if arg.is_positional() { arg.display_order(position) } else { arg }, prefix)
            },
        )
    }

    fn describe_argument(&self, arg: Arg, prefix: &str) -> Arg {
        let name = arg.get_long().unwrap_or(arg.get_id().as_str());
        let own = (self.lookup)(&format!("{prefix}-arg-{name}"));
        let mut help = own.unwrap_or_else(|| self.text(&format!("help-arg-{name}")));
        let takes_values = arg.get_action().takes_values();
        let notes: [(_, Vec<String>); 3] = [
            ("help-note-variable", arg.get_env().iter().map(|name| name.display().to_string()).collect()),
            ("help-note-default", arg.get_default_values().iter().map(|value| value.display().to_string()).collect()),
            ("help-note-values", arg.get_possible_values().iter().map(|value| value.get_name().to_owned()).collect()),
        ];
        for (label, values) in notes.iter().filter(|(_, values)| takes_values && !values.is_empty()) {
            help += &format!(" [{}: {}]", self.text(label), values.join(", "));
        }
        let heading = arg.get_help_heading().unwrap_or(if arg.is_positional() { "arguments" } else { "options" });
        let heading = self.heading(heading);
        let arg = arg.help(help).help_heading(heading);
        arg.hide_env(true).hide_default_value(takes_values).hide_possible_values(takes_values)
    }

    /// Replaces the words of clap's own frame, in a command that is built and in all those under it.
    fn lay_out(&self, mut command: Command) -> Command {
        if command.get_name() == "help" {
            command = command.about(self.text("help-help-about"));
        }
        let usage = command.render_usage().to_string();
        let usage = usage
            .trim_start_matches("Usage: ")
            .replace("[OPTIONS]", &format!("[{}]", self.text("help-usage-options")))
            .replace("COMMAND", &self.text("help-usage-command"));
        let (style, heading) = (*command.get_styles().get_usage(), self.heading("usage"));
        command
            .override_usage(usage)
            .help_template(format!("{{about}}\n\n{style}{heading}:{style:#} {{usage}}\n\n{{all-args}}{{after-help}}"))
            .subcommand_help_heading(self.heading("commands"))
            .mut_subcommands(|command| self.lay_out(command))
    }
}

/// Stands in for clap's own flag, whose help cannot be replaced.
fn help_flag() -> Arg {
    Arg::new("help").short('h').long("help").action(ArgAction::Help).help_heading("options")
}

#[cfg(test)]
mod tests {
    use std::cell::RefCell;
    use std::collections::BTreeSet;

    use super::*;

    fn all_under(command: &Command) -> Vec<&Command> {
        command.get_subcommands().flat_map(all_under).chain([command]).collect()
    }

    #[test]
    fn no_help_is_written_in_the_code() {
        for command in all_under(&Cli::command()) {
            assert!(command.get_about().or(command.get_after_help()).is_none(), "{command}");
            command.get_arguments().for_each(|arg| assert!(arg.get_help().is_none(), "{command} {}", arg.get_id()));
        }
    }

    #[test]
    fn each_language_has_all_of_the_help_and_none_is_unused() {
        for (language, file) in [
            (Language::English, include_str!("../../messages/en/help.ftl")),
            (Language::Japanese, include_str!("../../messages/ja/help.ftl")),
        ] {
            let used = RefCell::new(BTreeSet::new());
            let noting = |id: &str| lookup(language, id).inspect(|_| used.borrow_mut().extend([id.to_owned()]));
            let program = Localiser { lookup: &noting }.program(Cli::command());
            for command in all_under(&program) {
                let page = command.clone().render_help().to_string();
                assert!(!page.contains("help-"), "an id stands for missing words:\n{page}");
            }
            let ids = file.lines().filter(|line| line.starts_with("help-")).filter_map(|line| line.split(' ').next());
            assert_eq!(ids.map(str::to_owned).collect::<BTreeSet<_>>(), used.take());
        }
    }
}
