### Documents: the files that are kept with features.

## attach

documents-progress-attaching = Attaching
documents-attached = Version { $version }: attached { $count ->
        [one] 1 document
       *[other] { $count } documents
    } to { $target }.
documents-attached-already = No new version: { $target } has these documents already.
documents-version = Attach { $files }
documents-version-many = Attach { $count } files
documents-no-files = there is no file to attach
documents-no-files-next = Name a file, or a folder that has files in it.
documents-passed-over = hidden files, dead links and the ledger itself were not attached
documents-ledger-itself = is the ledger itself
documents-ledger-itself-next = Name another file.
documents-too-large = is over the limit for one document, which is { $limit } GiB
documents-too-large-next = Split the file, or keep it elsewhere and attach a note of where it is.
documents-no-such-target = no feature has the uid or gis_id "{ $name }"
documents-no-such-target-next = `roadledger query --where name=NAME` shows a feature's uid.
documents-ambiguous-target = several features have the gis_id "{ $name }", among them { $features }
documents-ambiguous-target-next = Give --to the uid of the one that you mean.
documents-layer-taken = has a layer of your own called "{ $layer }", which is the name that documents need
documents-layer-taken-next = Copy that layer under another name and import the copy. Then delete the layer in QGIS, commit, and attach again.
documents-same-name = the feature has another document of the same name with other contents, and both are kept
documents-empty-file = empty files were attached
documents-bytes-supplied = the ledger lacked the contents of a document that it listed, and now has them

## extract

documents-progress-extracting = Extracting
documents-extracted = Wrote { $count ->
        [one] 1 document
       *[other] { $count } documents
    } of version { $version } to { $folder }.
documents-none-selected = the selection has no documents
documents-in-the-way = is a file where a folder is needed, or a folder where a file is
documents-in-the-way-next = Move it away, or extract into another folder.
documents-renamed = names that repeat, or that some system does not allow, were changed
documents-of-deleted-feature = some documents belong to a feature that this version does not have
documents-bytes-absent = "{ $name }" was not written: the ledger has its row but not its contents, which only `roadledger attach` stores
documents-bytes-damaged = "{ $name }" was not written: its contents are damaged. Attach the file again, or clone the hub afresh

## Other commands

documents-stranded = documents are left without their feature. They are kept, and `roadledger extract` still writes them; in the document layer you can change their target or delete them
documents-left-out-of-export = the contents of { $count ->
        [one] 1 document
       *[other] { $count } documents
    } are left out, as in every export; `roadledger extract` writes them
documents-in-delivery = this BIM/CIM delivery holds { $documents ->
        [one] 1 document
       *[other] { $documents } documents
    } and { $models ->
        [one] 1 structure model
       *[other] { $models } structure models
    } (IFC), which an import does not keep. To keep a file or a folder with its feature, run `roadledger attach FILE --to GIS_ID`
documents-delivery-only-next = No road data was found, but { $contents }.
documents-piece-damaged = a piece of a document does not match its hash
documents-verify-damaged = the contents of documents are missing or do not match their SHA-256
