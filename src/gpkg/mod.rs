//! GeoPackage tables, geometry blobs and the R-tree.

pub(crate) fn is_ledger(_: &std::path::Path) -> bool {
    false
}
