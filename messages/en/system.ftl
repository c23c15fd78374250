### Failures that any command can meet: of the operating system, of SQLite, and of a merge.

system-unreadable = cannot be read: { $cause }
system-unreadable-next = Check the path, and that the file is whole and not in use.
system-trailing-backslash-next = Leave out the backslash at the end of the quoted folder name.
system-unwritable = cannot be written: { $cause }
system-unwritable-next = Check that the folder exists, has room, and that no other program holds the file.
system-write-next = Check that the disk has room and can be written.
system-conflicts =
    { $count ->
        [one] 1 conflict, so nothing was changed
       *[other] { $count } conflicts, so nothing was changed
    }
system-conflicts-next = Run it again with --resolve ours or --resolve theirs, or with --resolve UID=ours for one feature. For a tag, put its name in place of UID.
system-unknown-language = "{ $text }" is not a language that roadledger speaks
system-unknown-language-next = Give ja or en.

## The operating system

system-not-found = there is no such file or folder
system-no-folder = its folder does not exist
system-permission-denied = permission is denied
system-already-exists = something of that name exists already
system-is-a-folder = it is a folder
system-not-a-folder = a part of the path is not a folder
system-read-only-disk = the disk is read-only
system-disk-full = the disk is full
system-file-too-large = the file is too large for the disk
system-bad-file-name = the name is too long, or has a character that the disk does not allow
system-in-use = another program is using it
system-in-use-next = Close it in that program, and try again.
system-cut-short = it ends too early
system-out-of-memory = there is not enough memory
system-pipe-closed = the program that was reading the output has closed it
system-timed-out = there was no answer in time
system-network = the network cannot be reached
# $detail is another program's own text, which is usually English.
system-foreign = { $detail }

## SQLite

system-database-locked = is locked by another program
system-database-locked-next = Save or close it in QGIS, or wait for the other command to end, and try again.
system-disk-full-next = Make room and try again.
system-database-read-only = cannot be written
system-database-read-only-next = Check that the file and its folder are not read-only.
system-database-disk-failure = the disk failed while it was read or written
system-database-cannot-open = cannot be opened
system-database-disk-next = Check that the disk is there and has room, and try again.
system-not-a-geopackage = is not a GeoPackage
system-not-a-geopackage-next = Check the file's name.
system-database-damaged = the database cannot be used: its file is damaged
system-database-unusable = the database cannot be used: { $cause }
system-database-unusable-next = If it is damaged, keep it, since it may hold work that no copy has. Open a copy under another name.
