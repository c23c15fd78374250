### Files of any format: finding them, unpacking zips, decoding text, parsing XML, and writing output.

## Output

file-is-a-ledger = is a ledger, and is never overwritten
file-is-a-ledger-next = Give another file name.
file-exists = already exists
file-exists-next = Give another name, or --force to overwrite it.
file-unknown-extension = its extension does not tell which format to write
file-unknown-extension-next = Give --format with one of { $formats }.
file-unknown-format-name = "{ $name }" is not a format

## Finding the inputs

file-not-a-file = is not a file
file-not-a-file-next = Save it as a file first.
file-empty = is empty
file-empty-next = Ask for a whole copy.
file-cad-drawing = is a CAD program's own file
file-cad-drawing-next = Save it as SXF (P21 or SFC).
file-unknown-format = is damaged, or in no format that can be imported
file-unknown-format-next = These can be read: { $formats }.
file-companion = belongs to a .{ $extension } file
file-companion-next = Give that file instead.
file-lone-companion = belongs to a .{ $extension } file, which is not beside it
file-lone-companion-next = Put the files in one folder under one name, and give that one.
file-nothing-to-import = holds nothing that can be imported
file-only-other-kinds = holds nothing that can be imported, only { $kinds }

## The items of a list of files that were passed over

file-count-with-extension = { $count } { $extension }
file-count-without-extension = { $count } without an extension
file-count-hidden = { $count } hidden
file-count-links =
    { $count ->
        [one] 1 link
       *[other] { $count } links
    }
file-count-ledgers =
    { $count ->
        [one] 1 ledger
       *[other] { $count } ledgers
    }

## Zips

file-zip-damaged = the zip cannot be unpacked: it is damaged or cut short
file-zip-checksum = the zip cannot be unpacked: it is damaged, so a checksum does not match
file-zip-wrong-size = the zip cannot be unpacked: it holds more than it declares
file-zip-password = the zip cannot be unpacked: it is locked with a password
file-zip-unsupported = the zip cannot be unpacked: it is split, encrypted or of another kind that cannot be read
file-zip-unreadable = the zip cannot be unpacked: { $cause }
file-zip-unreadable-next = Ask for a whole copy without a password, or unpack it and give the folder.
file-zip-expands-too-far = would unpack to { $mebibytes } MiB, over { $limit } times its size
file-zip-expands-too-far-next = If you trust it, unpack it and give the folder.
file-zips-expand-too-far = the zips would unpack to over { $limit } times their size, or to { $files } files
file-zips-too-deep = zips are nested more than { $limit } deep

## Text

file-too-large = is larger than { $gibibytes } GiB, the limit for this format
file-too-large-next = Split it into smaller files.
file-wrong-encoding = has bytes that are not { $encoding } text
file-wrong-encoding-next = The file is cut short or mixes encodings. Mend that line, or save it again as UTF-8.

## XML

file-xml-malformed = the XML is malformed: { $cause }
file-xml-malformed-next = Mend the file at that line, or export it again from the program that made it.
file-xml-empty = there is no XML element in the file
file-xml-cut-short = the file ends too early, in or after <{ $tag }>: it has been cut short
file-xml-cut-short-next = Copy or download the file again, or ask for a whole one.
file-xml-second-root = a second root element follows the first
file-xml-text-outside-root = there is text outside the root element
file-xml-bad-markup = "<!" starts no comment or CDATA
file-xml-unnamed-doctype = <!DOCTYPE> lacks a name
file-xml-never-closed = a tag, quotation or comment that starts here is never closed
file-xml-wrong-end-tag = </{ $found }> comes where <{ $expected }> must be closed
file-xml-stray-end-tag = </{ $tag }> closes an element that was never opened
file-xml-bad-tag = "<{ $text }" is no tag; in text, XML needs "&lt;" for "<"
file-xml-bare-ampersand = an "&" stands alone, where XML needs "&amp;"
file-xml-bad-attribute = an attribute of <{ $tag }> is not written name="value"
file-xml-unquoted-attribute = an attribute of <{ $tag }> lacks a quotation mark, or holds a bare "<"
file-xml-repeated-attribute = <{ $tag }> has the attribute { $attribute } twice
file-xml-entity-in-attribute = { $attribute } of <{ $tag }> holds a bare "&" or an entity, and entities are never expanded
file-xml-entity = the entity &{ $name }; is used, and entities are never expanded
file-xml-bad-character-reference = &{ $name }; is no character that XML allows
file-xml-control-character = the control character { $code } is not allowed in XML
file-xml-too-deep = elements are nested more than { $limit } deep
file-xml-too-many-attributes = <{ $tag }> has more than { $limit } attributes
file-xml-too-many-elements = more than { $limit } elements would have to be held at once
file-xml-text-too-long = one tag or text is longer than { $mebibytes } MiB
file-stale-side-file = is left over from an earlier GeoPackage of this name, and would corrupt the new one
file-zip-compression = the zip cannot be unpacked: it is compressed by a method other than Deflate or Deflate64
file-foreign-crs = is in "{ $name }", which by its projection, origin, scale or unit is no plane zone of Japan, and cannot be placed in the ledger's { $ledger }
file-foreign-crs-next = Have it converted to a plane zone, for example with Export > Save Features As in QGIS, or import it into a ledger of its own, without --crs.

## Formats that are not read

file-workbook = is a workbook in a format other than xlsx
file-workbook-next = Open it in Excel, and save it as an Excel Workbook (.xlsx).
file-workbook-locked = is a workbook that has a password, is damaged, or is not in the xlsx format
file-workbook-locked-next = Open it in Excel, and save it as an Excel Workbook (.xlsx) without a password.
file-sima = is survey data in the SIMA format
file-sima-next = Have the survey program save it as J-LandXML, or its points as a CSV with the headings 点名, X座標 and Y座標.
file-dm = is a digital topographic map in the DM format
file-dm-next = Convert it to Shapefiles or a GeoPackage with a DM converter, or ask the surveyor for those.
file-dxf = is a drawing in the DXF format
file-dxf-next = Save it as SXF (P21 or SFC) in your CAD program, or open it in QGIS and save its layers as a GeoPackage.
file-citygml = is a 3D city model in CityGML, such as PLATEAU's
file-citygml-next = Convert its road layers to a GeoPackage with the PLATEAU GIS Converter, or with QGIS.
file-export-for-cad-next = For a CAD program, export SXF: give a name that ends in .p21 or .sfc.
