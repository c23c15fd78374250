//! Records the road base features that a design gives as a dataset of their own.

use super::{Imported, Selection, Signature, Store};
use crate::formats::Contents;
use crate::message::{Result, Warnings};
use crate::model::names::CROSS_SECTION;
use crate::road::{CrossSection, derive};

impl Store {
    /// `dataset` tells apart routes of one name.
    pub fn derive(&self, route: Option<&str>, dataset: Option<&str>, signature: Signature) -> Result<Imported> {
        self.ensure_committed()?;
        let all = self.snapshot(&Selection::default())?;
        let routes = all.routes()?;
        let route = routes.choose_design(route, dataset)?;
        let only = |dataset: Option<&str>| {
            self.snapshot(&Selection { dataset: dataset.map(str::to_owned), ..Selection::default() })
        };
        let mut sections = Vec::new();
        only(route.dataset.as_deref())?.each(CROSS_SECTION, &mut |feature| {
            let is_own =
                |section: &CrossSection| routes.of_section(&feature, section).is_some_and(|own| own.uid == route.uid);
            sections.extend(CrossSection::from_feature(&feature)?.filter(is_own));
            Ok(())
        })?;
        let (name, mut earlier) = (derive::dataset_name(route), Vec::new());
        if self.dataset_names(all.version)?.contains(name.as_str()) {
            let derived = only(Some(&name))?;
            derive::classes().try_for_each(|class| derived.all(class).map(|features| earlier.extend(features)))?;
        }
        let mut warnings = Warnings::default();
        let features = derive::derive(route, &sections, &earlier, &mut warnings)?;
        let mut imported =
            self.import_features(&name, features, signature.or_message(|| format!("Derive {}", route.name)))?;
        warnings.lines().into_iter().for_each(|line| imported.warnings.note(line));
        Ok(imported)
    }
}
