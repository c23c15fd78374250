//! Checks that the areas of the road surface tile the road, as section 3 (3) of the 2005 exchange specification asks.
//! `tiling` works out their shared boundaries once, and `overlaps`, `gaps` and `neighbours` each look there for one
//! kind of fault.

mod gaps;
mod neighbours;
mod overlaps;
mod tiling;

use self::tiling::Tiling;
use super::CurrentFeature;
use crate::check::finding::Finding;
use crate::road::catalogue::Catalogue;

pub(super) fn check(current: &[CurrentFeature], catalogue: &Catalogue, findings: &mut Vec<Finding>) {
    let tiling = Tiling::of(current);
    overlaps::check(&tiling, findings);
    gaps::check(&tiling, findings);
    neighbours::check(&tiling, catalogue, findings);
}
