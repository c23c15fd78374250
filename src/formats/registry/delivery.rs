//! Counts what a BIM/CIM delivery holds that is no road data but is worth keeping with a feature: its documents, and its models
//! of structures.

use super::gather::{Listed, Role};
use crate::message::Message;

/// The folders by which a delivery is known, in the editions of MLIT's 電子納品要領.
const DELIVERY_FOLDERS: [&str; 4] = ["BIMCIM", "CIM", "BIMCIM_MODEL", "CIM_MODEL"];
const DOCUMENT_FOLDER: &str = "DOCUMENT";
const MODEL_EXTENSIONS: [&str; 3] = [".IFC", ".IFCXML", ".IFCZIP"];

/// Says how many there are and how to attach them, if these files are a delivery that has any.
pub(super) fn attachable(listed: &[Listed]) -> Option<Message> {
    let (mut is_delivery, mut documents, mut models) = (false, 0u64, 0u64);
    for Listed { path, role } in listed {
        let path = path.to_ascii_uppercase();
        let (folders, name) = path.rsplit_once('/').unwrap_or(("", &path));
        is_delivery |= path.split('/').any(|part| DELIVERY_FOLDERS.contains(&part));
        // A zipped model is one model, whatever is in it.
        if matches!(role, Role::Folder) || name.starts_with(['.', '~']) || folders.contains(".IFCZIP") {
            continue;
        }
        if MODEL_EXTENSIONS.iter().any(|extension| name.ends_with(extension)) {
            models += 1;
        } else if folders.split('/').any(|part| part == DOCUMENT_FOLDER) && !matches!(role, Role::Zip) {
            documents += 1;
        }
    }
    (is_delivery && documents + models > 0)
        .then(|| message!("documents-in-delivery", documents = documents, models = models))
}
