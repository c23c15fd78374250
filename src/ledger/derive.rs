//! Records the road base features that `road::derive` computes from a design. They form a dataset of their own, so
//! deriving again updates them as a new edition of a file would.

use super::{Imported, Selection, Signature, Snapshot, Store};
use crate::formats::Contents;
use crate::message::{Result, Warnings};
use crate::model::names::CROSS_SECTION;
use crate::road::{self, CrossSection};

/// `dataset` tells apart routes of one name.
pub(crate) fn derive(
    store: &Store,
    route: Option<&str>,
    dataset: Option<&str>,
    signature: Signature,
) -> Result<Imported> {
    store.worktree().ensure_committed()?;
    let all = Snapshot::select(store, &Selection::default())?;
    let routes = all.routes()?;
    let route = routes.choose_design(route, dataset)?;
    let only = |dataset: Option<&str>| {
        Snapshot::select(store, &Selection { dataset: dataset.map(str::to_owned), ..Selection::default() })
    };
    let mut sections = Vec::new();
    only(route.dataset.as_deref())?.each(CROSS_SECTION, &mut |feature| {
        let is_own =
            |section: &CrossSection| routes.of_section(&feature, section).is_some_and(|own| own.uid == route.uid);
        sections.extend(CrossSection::from_feature(&feature)?.filter(is_own));
        Ok(())
    })?;
    let (name, mut earlier) = (road::derive::dataset_name(route), Vec::new());
    if store.history().dataset_names(all.version)?.contains(name.as_str()) {
        let derived = only(Some(&name))?;
        road::derive::classes().try_for_each(|class| derived.all(class).map(|features| earlier.extend(features)))?;
    }
    let mut warnings = Warnings::default();
    let features = road::derive::derive(route, &sections, &earlier, &mut warnings)?;
    let mut imported =
        store.importer().import_features(&name, features, signature.or_message(|| format!("Derive {}", route.name)))?;
    warnings.messages().into_iter().for_each(|message| imported.warnings.note(message));
    Ok(imported)
}
