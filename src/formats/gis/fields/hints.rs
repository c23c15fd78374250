//! Tells the user where a layer has been read as less than it may be, and which flag would change that.

use super::{FieldMapping, Target};
use crate::formats::gis::stations::class_in_title;
use crate::formats::gis::vocabulary::{folded, split_brackets, vocabulary};
use crate::message::Warnings;
use crate::model::names::{ROAD_SECTION, ROUTE_REGISTER};

impl FieldMapping<'_> {
    pub(super) fn give_hints(&self, warnings: &mut Warnings) {
        match class_in_title(&self.class).filter(|_| self.office_class.is_none() && self.choices.class.is_none()) {
            Some(class) if &*class.key == ROUTE_REGISTER => {
                warnings.note(message!("gis-may-be-routes", layer = &self.class))
            }
            Some(class) if class.key != self.class => {
                warnings.note(message!("gis-may-be-sections", layer = &self.class))
            }
            _ => {}
        }
        self.hint_at_inspections(warnings);
        for [column, taken, other] in &self.rivals {
            warnings.note(message!("gis-several-for-column", column = column, taken = taken, other = other));
        }
        let own = self.targets.iter().zip(&self.names).filter(|(target, _)| matches!(target, Target::Plain(_)));
        let mut own = own.map(|(_, name)| name).filter(|_| self.office_class.is_some() && &*self.class == ROAD_SECTION);
        if let Some(heading) = own
            .find(|name| ["重用", "重複", "未供用", "渡船"].iter().any(|word| name.contains(word)))
            .filter(|_| !self.taken.contains("usage"))
        {
            warnings.note(message!("gis-usage-not-read", heading = heading));
        }
        let lacks_offset = self.stations.as_ref().is_some_and(|it| it.is_only_position && it.fields.offsets.is_empty());
        let may_be_offset = |name: &&String| vocabulary().stations.maybe_offset.has(split_brackets(&folded(name)).0);
        if let Some(heading) = self
            .names
            .iter()
            .find(may_be_offset)
            .filter(|_| lacks_offset && self.choices.headings_for("offset").next().is_none())
        {
            warnings.note(message!("gis-offset-not-used", heading = heading));
        }
    }
}
