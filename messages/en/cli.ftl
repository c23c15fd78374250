### What the commands say: their results, warnings and progress, and the errors of the command line.

cli-label-warning = warning
cli-label-error = error
cli-label-next = next
cli-uncommitted-edits-unused = the layers have uncommitted edits, which are not used here; see `roadledger status`
cli-count-of-class = { $count } { $class }
cli-progress-exporting = Exporting
cli-export-empty = the export holds no feature
cli-export-left-out = left out, since the format cannot hold them: { $classes }
cli-export-done =
    { $count ->
        [one] Wrote 1 feature of version { $version } to { $file }.
       *[other] Wrote { $count } features of version { $version } to { $file }.
    }
cli-catalogue-saved = Wrote { $file }. Edit it, and pass it with --catalogue.
cli-catalogue-not-toml = the catalogue is not valid TOML

## The errors of the command line

cli-usage-next = See `{ $command } --help`.
cli-usage-similar-next = Did you mean "{ $name }"?
cli-usage-values-next = Give one of: { $values }.
cli-no-command = no command is given
cli-unknown-command = there is no command "{ $name }"
cli-unexpected-argument = the argument "{ $argument }" was not expected
cli-unexpected-argument-dash-next = See `{ $command } --help`. If it is a value and not a flag, put -- before it.
cli-missing-value = { $argument } needs a value
cli-invalid-value = "{ $value }" is not a value for { $argument }
cli-refused-value = "{ $value }" is not a value for { $argument }: { $cause }
cli-surplus-value = { $argument } cannot take the value "{ $value }"
cli-missing-arguments = something required is missing: { $arguments }
cli-repeated-argument = { $argument } may be given only once
cli-conflicting-arguments = { $argument } cannot be used with { $others }
cli-argument-not-unicode = an argument is not valid Unicode
cli-bad-command-line = the arguments cannot be understood
cli-not-a-condition = it has no equals sign
cli-not-a-condition-next = Write it as COLUMN=VALUE.
cli-not-a-box = it is not four numbers
cli-not-a-box-next = Give four numbers, such as -12000,-35000,-11900,-34900.
cli-not-a-width = it is not a number above zero
cli-not-a-width-next = Give the width in metres, such as 30.
cli-not-a-number = it is not a number
cli-not-a-number-next = Give a number without its unit, such as -3.5.
cli-no-match = matches no file
cli-no-match-next = Check the folder and the pattern.
