//! The rules that hold for any file, feature or delivery folder. Those that only a design or only a completion plan can
//! break are in `design` and `plan`. A test holds all three tables to the one in the manual.

use super::finding::{Rule, Severity};

pub(crate) static UNREADABLE: Rule = Rule {
    name: "unreadable",
    severity: Severity::Error,
    title: message!("check-rule-unreadable"),
    finds: message!("check-rule-unreadable-finds"),
    source: message!("check-source-exchange-checks"),
    tolerance: None,
};

pub(crate) static BROKEN_REFERENCE: Rule = Rule {
    name: "broken-reference",
    severity: Severity::Error,
    title: message!("check-rule-broken-reference"),
    finds: message!("check-rule-broken-reference-finds"),
    source: message!("check-source-jpgis"),
    tolerance: None,
};

pub(crate) static OFF_THE_MAP: Rule = Rule {
    name: "off-the-map",
    severity: Severity::Error,
    title: message!("check-rule-off-the-map"),
    finds: message!("check-rule-off-the-map-finds"),
    source: message!("check-source-practice"),
    tolerance: None,
};

pub(crate) static IMPLAUSIBLE_POSITION: Rule = Rule {
    name: "implausible-position",
    severity: Severity::Warning,
    title: message!("check-rule-implausible-position"),
    finds: message!("check-rule-implausible-position-finds"),
    source: message!("check-source-practice"),
    tolerance: Some(message!("check-tolerance-implausible-position")),
};

pub(crate) static REPEATED_LAYER: Rule = Rule {
    name: "repeated-layer",
    severity: Severity::Warning,
    title: message!("check-rule-repeated-layer"),
    finds: message!("check-rule-repeated-layer-finds"),
    source: message!("check-source-practice"),
    tolerance: Some(message!("check-tolerance-repeated-layer")),
};

pub(crate) static MISSING_ATTRIBUTE: Rule = Rule {
    name: "missing-attribute",
    severity: Severity::Error,
    title: message!("check-rule-missing-attribute"),
    finds: message!("check-rule-missing-attribute-finds"),
    source: message!("check-source-exchange-table-6"),
    tolerance: None,
};

pub(crate) static BAD_VALUE: Rule = Rule {
    name: "bad-value",
    severity: Severity::Error,
    title: message!("check-rule-bad-value"),
    finds: message!("check-rule-bad-value-finds"),
    source: message!("check-source-exchange-checks"),
    tolerance: None,
};

pub(crate) static DUPLICATE_GIS_ID: Rule = Rule {
    name: "duplicate-gis-id",
    severity: Severity::Warning,
    title: message!("check-rule-duplicate-gis-id"),
    finds: message!("check-rule-duplicate-gis-id-finds"),
    source: message!("check-source-practice"),
    tolerance: None,
};

pub(crate) static WRONG_GEOMETRY: Rule = Rule {
    name: "wrong-geometry",
    severity: Severity::Error,
    title: message!("check-rule-wrong-geometry"),
    finds: message!("check-rule-wrong-geometry-finds"),
    source: message!("check-source-exchange-table-4"),
    tolerance: None,
};

pub(crate) static OPEN_RING: Rule = Rule {
    name: "open-ring",
    severity: Severity::Error,
    title: message!("check-rule-open-ring"),
    finds: message!("check-rule-open-ring-finds"),
    source: message!("check-source-exchange-table-11"),
    tolerance: Some(message!("check-tolerance-1-mm")),
};

pub(crate) static ZERO_LENGTH: Rule = Rule {
    name: "zero-length",
    severity: Severity::Error,
    title: message!("check-rule-zero-length"),
    finds: message!("check-rule-zero-length-finds"),
    source: message!("check-source-exchange-table-11"),
    tolerance: Some(message!("check-tolerance-zero-length")),
};

pub(crate) static SELF_INTERSECTION: Rule = Rule {
    name: "self-intersection",
    severity: Severity::Error,
    title: message!("check-rule-self-intersection"),
    finds: message!("check-rule-self-intersection-finds"),
    source: message!("check-source-exchange-table-11"),
    tolerance: None,
};

pub(crate) static HOLE_OUTSIDE: Rule = Rule {
    name: "hole-outside",
    severity: Severity::Error,
    title: message!("check-rule-hole-outside"),
    finds: message!("check-rule-hole-outside-finds"),
    source: message!("check-source-exchange-table-11"),
    tolerance: None,
};

pub(crate) static HOLE_TOUCHING: Rule = Rule {
    name: "hole-touching",
    severity: Severity::Error,
    title: message!("check-rule-hole-touching"),
    finds: message!("check-rule-hole-touching-finds"),
    source: message!("check-source-exchange-table-11"),
    tolerance: None,
};

pub(crate) static HOLE_NESTED: Rule = Rule {
    name: "hole-nested",
    severity: Severity::Error,
    title: message!("check-rule-hole-nested"),
    finds: message!("check-rule-hole-nested-finds"),
    source: message!("check-source-exchange-table-11"),
    tolerance: None,
};

pub(crate) static DUPLICATE_ELEMENT: Rule = Rule {
    name: "duplicate-element",
    severity: Severity::Error,
    title: message!("check-rule-duplicate-element"),
    finds: message!("check-rule-duplicate-element-finds"),
    source: message!("check-source-exchange-table-11"),
    tolerance: Some(message!("check-tolerance-1-mm")),
};

pub(crate) static OVERLAP: Rule = Rule {
    name: "overlap",
    severity: Severity::Error,
    title: message!("check-rule-overlap"),
    finds: message!("check-rule-overlap-finds"),
    source: message!("check-source-exchange-road-surface"),
    tolerance: Some(message!("check-tolerance-1-mm")),
};

pub(crate) static ADJACENCY: Rule = Rule {
    name: "adjacency",
    severity: Severity::Warning,
    title: message!("check-rule-adjacency"),
    finds: message!("check-rule-adjacency-finds"),
    source: message!("check-source-exchange-checks"),
    tolerance: Some(message!("check-tolerance-1-mm")),
};

pub(crate) static SLIVER: Rule = Rule {
    name: "sliver",
    severity: Severity::Warning,
    title: message!("check-rule-sliver"),
    finds: message!("check-rule-sliver-finds"),
    source: message!("check-source-exchange-table-7"),
    tolerance: Some(message!("check-tolerance-sliver")),
};

pub(crate) static SURFACE_GAP: Rule = Rule {
    name: "surface-gap",
    severity: Severity::Warning,
    title: message!("check-rule-surface-gap"),
    finds: message!("check-rule-surface-gap-finds"),
    source: message!("check-source-practice"),
    tolerance: Some(message!("check-tolerance-surface-gap")),
};

pub(crate) static CLOSED_STOP_LINE: Rule = Rule {
    name: "closed-stop-line",
    severity: Severity::Warning,
    title: message!("check-rule-closed-stop-line"),
    finds: message!("check-rule-closed-stop-line-finds"),
    source: message!("check-source-practice"),
    tolerance: None,
};

pub(crate) static STRIPED_CROSSWALK: Rule = Rule {
    name: "striped-crosswalk",
    severity: Severity::Warning,
    title: message!("check-rule-striped-crosswalk"),
    finds: message!("check-rule-striped-crosswalk-finds"),
    source: message!("check-source-practice"),
    tolerance: Some(message!("check-tolerance-striped-crosswalk")),
};

pub(crate) static DASHED_MARKING: Rule = Rule {
    name: "dashed-marking",
    severity: Severity::Warning,
    title: message!("check-rule-dashed-marking"),
    finds: message!("check-rule-dashed-marking-finds"),
    source: message!("check-source-practice"),
    tolerance: Some(message!("check-tolerance-dashed-marking")),
};

pub(crate) static JUNCTION_AS_CARRIAGEWAY: Rule = Rule {
    name: "junction-as-carriageway",
    severity: Severity::Warning,
    title: message!("check-rule-junction-as-carriageway"),
    finds: message!("check-rule-junction-as-carriageway-finds"),
    source: message!("check-source-practice"),
    tolerance: None,
};

pub(crate) static FOLDER_NAME: Rule = Rule {
    name: "folder-name",
    severity: Severity::Error,
    title: message!("check-rule-folder-name"),
    finds: message!("check-rule-folder-name-finds"),
    source: message!("check-source-delivery-folders"),
    tolerance: None,
};

pub(crate) static FILE_NAME: Rule = Rule {
    name: "file-name",
    severity: Severity::Warning,
    title: message!("check-rule-file-name"),
    finds: message!("check-rule-file-name-finds"),
    source: message!("check-source-delivery-file-names"),
    tolerance: None,
};

pub(crate) static MISSING_DOCUMENT: Rule = Rule {
    name: "missing-document",
    severity: Severity::Warning,
    title: message!("check-rule-missing-document"),
    finds: message!("check-rule-missing-document-finds"),
    source: message!("check-source-delivery-documents"),
    tolerance: None,
};

pub(crate) static MISPLACED_FILE: Rule = Rule {
    name: "misplaced-file",
    severity: Severity::Warning,
    title: message!("check-rule-misplaced-file"),
    finds: message!("check-rule-misplaced-file-finds"),
    source: message!("check-source-file-places"),
    tolerance: None,
};

pub(crate) static LONG_PATH: Rule = Rule {
    name: "long-path",
    severity: Severity::Error,
    title: message!("check-rule-long-path"),
    finds: message!("check-rule-long-path-finds"),
    source: message!("check-source-delivery-folders"),
    tolerance: Some(message!("check-tolerance-long-path")),
};

pub(crate) static BAD_CHARACTER: Rule = Rule {
    name: "bad-character",
    severity: Severity::Error,
    title: message!("check-rule-bad-character"),
    finds: message!("check-rule-bad-character-finds"),
    source: message!("check-source-characters"),
    tolerance: None,
};
