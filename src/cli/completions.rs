//! `roadledger completions`.

use std::io::Write;

use clap::CommandFactory;
use clap_complete::Shell;

use super::{Cli, Context};
use crate::message::Result;

/// Print the script that lets a shell complete commands and flags
#[derive(clap::Args)]
#[command(after_help = "Example, in PowerShell:\n  roadledger completions powershell | Out-String | Invoke-Expression")]
pub(super) struct Args {
    /// The shell
    #[arg(ignore_case = true)]
    shell: Shell,
}

pub(super) fn run(Args { shell }: Args, context: &mut Context) -> Result<()> {
    // The generator panics where it cannot write, so it is not given the pipe.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Cli::command(), "roadledger", &mut script);
    Ok(context.out.write_all(&script)?)
}
