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
