//! Loads the routes of a version. Both a selection along a route and the commands that speak of stations start here.

use crate::ledger::Store;
use crate::message::Result;
use crate::model::Crs;
use crate::road::Routes;

pub(super) fn routes_at(store: &Store, version: u32) -> Result<Routes> {
    let (history, mut features) = (store.history(), Vec::new());
    let layers = history.layers_at(version)?;
    for layer in Routes::CLASSES.iter().filter_map(|class| layers.get(*class)) {
        let spans = history.standing(&history.blocks_of_class(&layer.class, version, None)?, version)?;
        history.each_record(&spans, |block, index, _| {
            let mut feature = block.feature(index)?;
            layer.coerce(&mut feature);
            features.push(feature);
            Ok(())
        })?;
    }
    Routes::new(features, history.crs_at(version)?.unwrap_or(Crs::Local))
}
