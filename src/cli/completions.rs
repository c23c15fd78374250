//! `roadledger completions` prints the script that lets a shell complete commands and flags.

use std::io::Write;

use clap_complete::Shell;

use super::{Context, help};
use crate::{Language, Result};

#[derive(clap::Args)]
pub(super) struct Args {
    #[arg(ignore_case = true)]
    shell: Shell,
}

pub(super) fn run(Args { shell }: Args, context: &mut Context) -> Result<()> {
    // Windows PowerShell reads a program's output in the console's code page, which would garble Japanese.
    let language = if shell == Shell::PowerShell { Language::English } else { context.language };
    // The generator panics where it cannot write, so it is not given the pipe.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut help::command(language), "roadledger", &mut script);
    Ok(context.out.write_all(&script)?)
}
