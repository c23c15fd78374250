//! Records the road base features that `road::derive` computes from a design. They form a dataset of their own, so
//! deriving again updates them as a new edition of a file would.

use super::history::SourceHistory;
use super::{ImportRequest, Imported, Selection, Signature, Snapshot, Store};
use crate::formats::Contents;
use crate::message::{Result, Warnings};
use crate::model::names::CROSS_SECTION;
use crate::road::{self, CrossSection};

/// `dataset` tells apart routes of one name.
pub(crate) fn derive(
    store: &Store,
    route: Option<&str>,
    dataset: Option<&str>,
    request: &ImportRequest,
    signature: Signature,
) -> Result<Imported> {
    store.worktree().ensure_committed()?;
    let all = Snapshot::select(store, &Selection::default())?;
    let routes = all.routes()?;
    let route = routes.choose_design(route, dataset)?;
    let own_dataset = Selection { dataset: route.dataset.as_deref().map(str::to_owned), ..Selection::default() };
    let mut sections = Vec::new();
    Snapshot::select(store, &own_dataset)?.each(CROSS_SECTION, &mut |feature| {
        let is_own =
            |section: &CrossSection| routes.of_section(&feature, section).is_some_and(|own| own.uid == route.uid);
        sections.extend(CrossSection::from_feature(&feature)?.filter(is_own));
        Ok(())
    })?;
    let (name, mut earlier) = (road::derive::dataset_name(route), Vec::new());
    // The keys follow the areas as they were derived, wherever the office has moved them since.
    SourceHistory::new(store.history(), &name.as_str().into())?.each(|record| {
        earlier.push(record.feature);
        Ok(())
    })?;
    let mut warnings = Warnings::default();
    let features = road::derive::derive(route, &sections, &earlier, &mut warnings)?;
    let mut imported = store.importer().import_features(
        &name,
        features,
        request,
        signature.or_message(|| format!("Derive {}", route.name)),
    )?;
    warnings.messages().into_iter().for_each(|message| imported.warnings.note(message));
    Ok(imported)
}
