//! What a sync should come to, with no versions, packs or SQL: each office has what it last saw, and what it has now.

use std::collections::{BTreeMap, BTreeSet};

use crate::message::Side;

/// A feature's values by column. An empty one is left out.
pub(super) type Cells = BTreeMap<String, String>;
pub(super) type Features = BTreeMap<String, Cells>;
/// The feature, and the column unless it is an edit against a removal.
pub(super) type Clash = (String, Option<String>);

#[derive(Clone, Default)]
pub(super) struct Copy {
    pub seen: Features,
    pub now: Features,
    /// The features that it has imported and the hub has not been seen to have, as they came.
    pub imported: Features,
}

/// The value that stands, or `None` where the two sides disagree.
fn either<T: PartialEq>(base: T, ours: T, theirs: T) -> Option<T> {
    if ours == base || ours == theirs { Some(theirs) } else { (theirs == base).then_some(ours) }
}

impl Copy {
    /// This copy after a pull, and the clashes, which went to `side`.
    pub fn pulled(&self, hub: &Features, side: Side) -> (Self, BTreeSet<Clash>) {
        let (mut now, mut clashes) = (Features::new(), BTreeSet::new());
        let nothing = Cells::new();
        for id in self.now.keys().chain(hub.keys()) {
            let (ours, theirs) = (self.now.get(id), hub.get(id));
            // What both have from one file is where both began.
            let shared = self.imported.get(id).zip(theirs).map(|(imported, theirs)| {
                imported.clone().into_iter().filter(|(column, value)| theirs.get(column) == Some(value)).collect()
            });
            let base = self.seen.get(id).or(shared.as_ref());
            let merged = match (either(base, ours, theirs), ours.zip(theirs)) {
                (Some(agreed), _) => agreed.cloned(),
                (None, None) => {
                    clashes.insert((id.clone(), None));
                    if side == Side::Ours { ours } else { theirs }.cloned()
                }
                (None, Some((ours, theirs))) => {
                    let cell = |column: &String| {
                        let (ours, theirs) = (ours.get(column), theirs.get(column));
                        let value = either(base.unwrap_or(&nothing).get(column), ours, theirs).unwrap_or_else(|| {
                            clashes.insert((id.clone(), Some(column.clone())));
                            if side == Side::Ours { ours } else { theirs }
                        });
                        Some((column.clone(), value?.clone()))
                    };
                    Some(ours.keys().chain(theirs.keys()).filter_map(cell).collect())
                }
            };
            now.extend(merged.map(|cells| (id.clone(), cells)));
        }
        let imported = self.imported.clone().into_iter().filter(|(id, _)| !hub.contains_key(id)).collect();
        (Self { seen: hub.clone(), now, imported }, clashes)
    }
}
