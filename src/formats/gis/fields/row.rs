//! Fills one feature from the values of a row, in the columns that its [`FieldMapping`] has settled. A value that does not fit the
//! catalogue is kept as it was written, with a warning.

use super::{FieldMapping, Provenance, Target};
use crate::formats::gis::vocabulary::scaled;
use crate::formats::gis::{rings, values};
use crate::formats::{ExportStamp, Sink};
use crate::message::{Argument, Message, Result};
use crate::model::names::GIS_ID;
use crate::model::{ColumnType, Feature, Uid, Value};
use crate::road::catalogue::{Attribute, Form, is_measure};

impl FieldMapping<'_> {
    /// A feature with no geometry or values yet.
    pub fn blank(&self) -> Feature {
        Feature { attributes: Vec::with_capacity(self.targets.len()), ..Feature::new(self.class.clone(), None) }
    }

    /// Puts the value of a field in its column. One that does not fit the catalogue is kept, with a warning.
    pub fn put(&self, feature: &mut Feature, field: usize, value: Value, sink: &mut dyn Sink) {
        match self.targets.get(field) {
            Some(Target::Uid) => feature.uid = value.as_text().and_then(Uid::parse),
            Some(Target::Stamp) => {
                value.as_text().and_then(ExportStamp::parse).into_iter().for_each(|it| sink.stamp(it))
            }
            Some(Target::Plain(column)) => feature.attributes.push((column.clone(), self.tidied(value))),
            Some(Target::Synonym { own, attribute, factor }) => {
                let meant = self.fitted(attribute, in_unit(value.clone(), *factor)).unwrap_or_else(|value| {
                    let warning = message!(
                        "gis-misfit-moved",
                        class = Argument::class(&self.class),
                        column = &attribute.column,
                        expected = attribute.expected_value(),
                        other = own
                    );
                    sink.warnings().case(warning, || self.example(field, &value));
                    Value::Null
                });
                feature.attributes.extend([(attribute.column.clone(), meant), (own.clone(), self.tidied(value))]);
            }
            Some(Target::Known { attribute, misfits, factor }) => {
                let placeholder = value.as_text().filter(|text| values::is_placeholder(text)).map(str::to_owned);
                let fitted = self.fitted(attribute, in_unit(value, *factor));
                if let (Some(text), Ok(Value::Null)) = (placeholder, &fitted) {
                    let cell = || message!("table-cell", heading = &self.names[field], text = text);
                    sink.warnings().case(message!("table-placeholders"), cell);
                }
                let value = fitted.unwrap_or_else(|value| {
                    // A misfit among numbers or dates would spoil the sums and comparisons of the whole column.
                    let stays = self.provenance == Provenance::Ours || attribute.is_listed();
                    let (class, column, expected) =
                        (Argument::class(&self.class), &attribute.column, attribute.expected_value());
                    let warning = if stays {
                        message!("gis-misfit-kept", class = class, column = column, expected = expected)
                    } else {
                        message!(
                            "gis-misfit-moved",
                            class = class,
                            column = column,
                            expected = expected,
                            other = misfits
                        )
                    };
                    sink.warnings().case(warning, || self.example(field, &value));
                    if stays {
                        return value;
                    }
                    feature.attributes.push((misfits.clone(), value.to_string().into()));
                    Value::Null
                });
                feature.attributes.push((attribute.column.clone(), value));
            }
            Some(Target::Dropped) | None => {}
        }
    }

    /// Checks a feature's geometry and hands the feature on.
    pub fn finish(&self, mut feature: Feature, sink: &mut dyn Sink) -> Result<()> {
        if let Some(stations) = &self.stations {
            stations.fill(&mut feature, &|field, value| self.example(field, value), sink.warnings());
        }
        if self.line.get().is_some()
            && self.provenance == Provenance::Foreign
            && feature.geometry.is_none()
            && !self.may_lack_position(&feature)
        {
            sink.warnings().case(message!("table-rows-without-position"), || {
                message!("table-line", line = self.line.get().unwrap_or_default())
            });
        }
        if let Some(geometry) = &feature.geometry {
            if !rings::check(geometry).map_err(|error| error.about(feature.subject()))? {
                sink.warnings().case(message!("gis-degenerate-ring"), || feature.subject());
            }
            if self.provenance == Provenance::Foreign
                && self
                    .catalogue_class
                    .is_some_and(|class| class.needs_its_geometry() && !class.allows(geometry.kind()))
            {
                let warning = message!("gis-wrong-geometry-kind", class = Argument::class(&self.class));
                sink.warnings().count(warning, 1);
            }
        }
        match self.provenance {
            Provenance::Foreign => self.finish_with_inspection(feature, sink),
            Provenance::Ours => sink.feature(feature),
        }
    }

    /// Whether a row without coordinates is as it should be.
    fn may_lack_position(&self, row: &Feature) -> bool {
        row.is_stationed() || self.catalogue.office_layer(&self.class).is_some()
    }

    /// Names a value in a warning, in a table with its line and its heading.
    pub(super) fn example(&self, field: usize, value: &Value) -> Message {
        let text = value.to_string();
        match self.line.get() {
            Some(line) => message!("table-cell-in-line", line = line, heading = &self.names[field], text = text),
            None => message!("gis-quoted-value", value = text),
        }
    }

    /// Trims other programs' text. Ours comes back to the letter.
    fn tidied(&self, value: Value) -> Value {
        match value {
            Value::Text(text)
                if self.provenance == Provenance::Foreign && (text.is_empty() || text.trim().len() < text.len()) =>
            {
                Value::trimmed(&text)
            }
            // ArcGIS writes this, or the smallest number that there is, for a missing value.
            Value::Text(text) if self.provenance == Provenance::Foreign && text == "<Null>" => Value::Null,
            Value::Real(number) if self.provenance == Provenance::Foreign && number < -1e38 => Value::Null,
            value => value,
        }
    }

    /// Converts a value to the attribute's type. A value that does not fit comes back as the `Err`.
    fn fitted(&self, attribute: &Attribute, value: Value) -> std::result::Result<Value, Value> {
        let value = self.tidied(value);
        let is_foreign = self.provenance == Provenance::Foreign;
        let fits = match (&value, attribute.kind()) {
            (Value::Text(text), _) if attribute.is_date() => is_iso_day(text),
            (Value::Integer(_) | Value::Real(_), _) if value.as_number().is_some_and(values::is_placeholder_number) => {
                false
            }
            // Two rows that both have `-` for a number are not the same thing.
            (Value::Text(text), _) if is_foreign && &*attribute.column == GIS_ID && values::is_placeholder(text) => {
                return Ok(Value::Null);
            }
            (Value::Text(_), ColumnType::Text) => !attribute.is_listed(),
            (Value::Real(metres), _) if attribute.form == Some(Form::Metres) => is_measure(metres),
            (Value::Integer(_), _) if attribute.form == Some(Form::Year) => false,
            (Value::Boolean(_), ColumnType::Boolean) => true,
            (Value::Null, _) | (Value::Integer(_), ColumnType::Integer) | (Value::Real(_), ColumnType::Real) => true,
            _ => false,
        };
        match (fits, is_foreign) {
            (true, _) => Ok(value),
            (false, true) => values::of_attribute(attribute, &value.to_string()).ok_or(value),
            // Our own values come back as they are, and only what was typed in another way is converted.
            (false, false) => {
                let text = value.to_string();
                attribute
                    .value(&text)
                    .or_else(|| values::of_attribute(attribute, &text).filter(|it| !it.is_null()))
                    .ok_or(value)
            }
        }
    }
}

fn in_unit(value: Value, factor: f64) -> Value {
    let number = value.as_number().filter(|it| factor != 1.0 && !values::is_placeholder_number(*it));
    number.map_or(value, |number| scaled(number, factor).into())
}

/// Whether the text is a valid `YYYY-MM-DD` already, and no placeholder. That spares most dates the full parser.
fn is_iso_day(text: &str) -> bool {
    let number = |from: usize, to: usize| {
        text.get(from..to).filter(|digits| digits.bytes().all(|byte| byte.is_ascii_digit()))?.parse::<u32>().ok()
    };
    let day = || chrono::NaiveDate::from_ymd_opt(number(0, 4)? as i32, number(5, 7)?, number(8, 10)?);
    matches!(text.as_bytes(), [_, _, _, _, b'-', _, _, b'-', _, _])
        && ("1901".."2200").contains(&text)
        && day().is_some()
}
