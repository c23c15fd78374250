### Hubs and their packs.

sync-races-lost = the hub turned down { $count } pushes in a row
sync-races-lost-next = Sync again later.
sync-hub-ahead = the hub has versions that this ledger lacks, so nothing more was pushed
sync-hub-ahead-next = Run `roadledger sync`, which pulls them first.
sync-link-damaged = what it remembers of its hub is damaged
sync-link-damaged-next = Keep this file, which may hold versions that the hub lacks. Clone the hub under another name, and import an export of this ledger there.
sync-restore-hub-next = Put the hub back from a complete copy. Or make a new one: run `roadledger sync NEW_HUB` in the office that has the most versions, and then in the others.
sync-hub-missing = the hub is missing
sync-hub-missing-next = Connect the share or the stick and try again. If the hub has moved, give its address: `roadledger sync HUB`.
sync-no-hub-there = there is no hub here
sync-no-hub-there-next = Check the address, and that the share or stick is connected. A hub is made by `roadledger sync HUB`.
sync-pack-missing = the hub has a gap: pack { $number } is missing
sync-pack-cut-short = pack { $number } is cut short
sync-pack-altered = pack { $number } is damaged or was altered: { $sign }
sync-pack = pack { $number }
sync-hub-rolled-back = the hub was rolled back: it no longer has the pack { $seen } that this ledger saw there
sync-hub-replaced = the hub was replaced by another one of this ledger
sync-hub-replaced-next = If that was meant, join the new hub by giving its address: `roadledger sync HUB`.
sync-other-ledger = this is another ledger's hub
sync-other-ledger-next = Check the address. To work on that ledger, make a copy of it: `roadledger --ledger NEW.gpkg clone HUB`.
sync-other-crs = the hub's coordinate system is { $hub }, and this ledger's is { $own }
sync-other-crs-next = Clone the hub under a new name, and import this ledger's files into the clone.
sync-newer-format = pack { $number } has the newer format { $format }; this roadledger reads up to format { $known }
sync-hub-unwritable = the hub cannot be written: { $cause }
sync-hub-unwritable-next = Check that it is connected, has room, and that you may write to it. Then sync again.
sync-hub-unreadable = the hub cannot be read: { $cause }
sync-hub-unreadable-next = Check that it is a folder, that the share or stick is connected, and that you may read it.

## Signs that a pack is damaged

sync-sign-out-of-line = it does not follow the pack before it
sync-sign-unknown-crs = its coordinate system is unknown
sync-sign-impossible-tag = the tag "{ $name }" of version { $version } cannot be
sync-sign-bad-start = it does not begin as a pack does
sync-sign-long-chunk = a block is too long
sync-sign-bad-hash = its hash does not match
sync-sign-trailing-bytes = it goes on after its end
sync-sign-bad-header = its header cannot be read
sync-sign-other-number = it says that it is pack { $number }
sync-sign-bad-tag = a tag cannot be read
sync-sign-unknown-entry = it holds something of an unknown kind
sync-tag-too-long = a tag's name is too long for a hub

## Addresses

sync-address-scheme = a hub cannot be reached by { $scheme }://
sync-address-s3 = an S3 hub's address begins with s3://
sync-address-no-path = the hub's address is no path
sync-address-bucket = a bucket's name has only letters, digits, dots and dashes
sync-address-prefix = the hub's prefix has an empty part, `.`, `..` or a control character
sync-address-next = Give a folder, or s3://BUCKET/PREFIX. Keys and the server go in the AWS_* variables.

## S3

sync-s3-not-built = this build of roadledger cannot reach S3
sync-s3-not-built-next = Use a folder, or a build with the feature `s3`.
sync-s3-variable-characters = { $name } has a space, or a character that is not ASCII
sync-s3-bad-region = AWS_REGION is not a name such as ap-northeast-1
sync-s3-bad-endpoint = AWS_ENDPOINT_URL is not an address such as https://HOST:PORT
sync-s3-variable-next = Set it again.
sync-s3-no-keys = no keys are set for S3
sync-s3-no-keys-next = Set AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY. Keys are looked for nowhere else.
sync-s3-timeout = the store did not answer in { $seconds } s
sync-s3-no-condition = the store ignores If-None-Match, so one office could overwrite another's pack
sync-s3-listing-loops = the store's listing repeats one page
sync-s3-network-next = Check the network, AWS_ENDPOINT_URL and AWS_REGION, and try again.
sync-s3-no-condition-next = Use a store that supports conditional writes, or a folder.
sync-s3-administrator-next = Try again later, or ask whoever runs the store.
sync-s3-no-bucket-next = Check the bucket's name. roadledger does not make buckets.
sync-s3-bad-keys-next = Check AWS_ACCESS_KEY_ID, AWS_SECRET_ACCESS_KEY and AWS_SESSION_TOKEN.
sync-s3-denied-next = These keys need s3:ListBucket and s3:GetObject, and s3:PutObject to push.
sync-s3-clock-next = Set this computer's clock.
sync-s3-refused = the store answered { $code }
sync-s3-unusable = the store cannot be used: { $cause }
sync-no-hub = this ledger has no hub yet
sync-no-hub-next = Give a folder or s3://BUCKET/PREFIX: `roadledger sync HUB`. It is remembered.

## What a sync did to local work

sync-dataset-renamed = another office has a different dataset named "{ $old }", so yours is now "{ $new }". Import its next edition with --dataset "{ $new }"
sync-tag-merged = the tag "{ $tag }" now names a version that also holds other offices' changes, which its author had not seen. To avoid that, sync before and after you tag
sync-setting-replaced = another office changed the same setting, and yours has replaced theirs
sync-crs-restated = your versions were made in { $old }, and the hub has restated the ledger as { $new }. Their numbers are unchanged, so check where your features lie
sync-s3-bad-ca-bundle = AWS_CA_BUNDLE names "{ $file }", which is no readable file of PEM certificates
sync-s3-certificate-next = If your network or store has its own certificate authority, name its PEM file in AWS_CA_BUNDLE.
sync-s3-too-large-next = The pack is larger than the store takes in one request. Have that limit raised, or use a folder as the hub. Your versions are safe in the ledger.
sync-stays-here = these stay in this file, and do not reach other offices: { $things }
sync-thing-project = the QGIS project { $name }
sync-thing-raster = the raster { $name }
sync-thing-view = the view { $name }
sync-thing-index = the index { $name }
sync-thing-trigger = the trigger { $name }
sync-thing-table = the table { $name }, which is no layer
