//! Lists the documents of the page's features, without their bytes. A document has no shape, so a selection by place or class
//! leaves its row out, and it is looked up through its feature. One on an inspection is listed with the facility.

use std::collections::BTreeMap;

use super::features::{Features, shown};
use crate::formats::Contents;
use crate::message::Result;
use crate::model::document::{DOCUMENT, Document, SIZE};
use crate::road::inspection::{INSPECTION, facility_of};

/// The name and size of each document, by the number of its feature.
pub(super) type Attachments = BTreeMap<usize, Vec<[String; 2]>>;

pub(super) fn list(contents: &dyn Contents, features: &Features) -> Result<Attachments> {
    let (mut attachments, mut of_inspection) = (Attachments::new(), BTreeMap::new());
    contents.each_unselected_too(INSPECTION, &mut |row| {
        of_inspection.extend(row.uid.zip(facility_of(&row).and_then(|id| features.facilities.get(&id))));
        Ok(())
    })?;
    contents.each_unselected_too(DOCUMENT, &mut |row| {
        let Document { target, name, sha256 } = Document::of(&row);
        let owner = target.and_then(|uid| of_inspection.get(&uid).copied().or(features.by_uid.get(&uid)));
        if let Some(feature) = owner.filter(|_| !sha256.is_empty()) {
            attachments.entry(*feature).or_default().push([name, shown(row.get(SIZE))]);
        }
        Ok(())
    })?;
    Ok(attachments)
}
