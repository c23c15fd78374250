//! This module makes a layer look right when QGIS opens it, with the catalogue's colours, labels and Japanese field
//! names. The style goes into QGIS's table `layer_styles`, and the headings also into the standard's
//! `gpkg_data_columns` (Annex F.9). A style that a user has saved is never replaced.

mod qml;
mod ratings;

use rusqlite::{Connection, params};

use super::has_table;
use crate::message::{Language, Result};
use crate::model::Layer;
use crate::road::catalogue::Catalogue;

/// Starts each style of ours. QGIS drops the comment when it saves a style, so one without it is the user's.
pub(super) const MARK: &str = "<!-- roadledger default style -->";

/// Gives a layer its style and headings, or brings them up to date. What a user has saved stays.
pub(crate) fn register(db: &Connection, layer: &Layer, catalogue: &Catalogue) -> Result<()> {
    let (class, headings) = (&*layer.class, headings(layer, catalogue));
    put_style(db, class, &qml::document(layer, &headings, catalogue), catalogue.title(class))?;
    db.execute(
        "DELETE FROM gpkg_data_columns WHERE table_name = ?1 AND column_name NOT IN (SELECT name FROM pragma_table_info(?1))",
        [class],
    )?;
    let mut insert = db.prepare_cached(
        "INSERT OR IGNORE INTO gpkg_data_columns (table_name, column_name, name)
         SELECT ?1, name, ?3 FROM pragma_table_info(?1) WHERE name = ?2",
    )?;
    for (column, heading) in headings {
        insert.execute([class, column, heading])?;
    }
    Ok(())
}

/// Gives the view of a layer's ratings its style.
pub(crate) fn register_ratings(db: &Connection, view: &str, layer: &Layer, catalogue: &Catalogue) -> Result<()> {
    let title = message!("inspection-layer", class = catalogue.title(&layer.class).unwrap_or(&layer.class));
    put_style(db, view, &ratings::document(layer), Some(&title.text(Language::Japanese)))
}

fn put_style(db: &Connection, table: &str, document: &str, title: Option<&str>) -> Result<()> {
    create_tables(db)?;
    let style = format!("{MARK}\n{document}");
    db.execute(
        "UPDATE layer_styles SET styleQML = ?2 WHERE f_table_name = ?1 AND instr(styleQML, ?3) = 1 AND styleQML != ?2",
        params![table, style, MARK],
    )?;
    // QGIS ignores a style whose schema is NULL.
    db.execute(
        "INSERT INTO layer_styles (f_table_catalog, f_table_schema, f_table_name, f_geometry_column, styleName, styleQML,
                                   styleSLD, useAsDefault, description, owner)
         SELECT '', '', ?1, 'geom', 'roadledger', ?2, '', 1, ?3, ''
         WHERE NOT EXISTS (SELECT 1 FROM layer_styles WHERE f_table_name = ?1)",
        params![table, style, title.unwrap_or(table)],
    )?;
    db.execute(
        "UPDATE gpkg_contents SET description = ifnull(?2, '') WHERE table_name = ?1 AND description = ''",
        params![table, title],
    )?;
    Ok(())
}

pub(super) fn create_tables(db: &Connection) -> Result<()> {
    Ok(db.execute_batch(include_str!("../../../sql/styles.sql"))?)
}

/// Leaves a layer with one default style: the newest of those that users have made the default, else ours.
pub(crate) fn choose_default(db: &Connection, class: &str) -> Result<()> {
    let sql = "UPDATE layer_styles SET useAsDefault = id IS (
                   SELECT id FROM layer_styles WHERE f_table_name = ?1 AND (useAsDefault OR instr(styleQML, ?2) = 1)
                   ORDER BY instr(styleQML, ?2) = 1, update_time DESC, styleName LIMIT 1)
               WHERE f_table_name = ?1 AND (useAsDefault OR instr(styleQML, ?2) = 1)";
    db.execute(sql, [class, MARK])?;
    Ok(())
}

/// Removes our style and the headings of a layer that has gone. A user's style waits for the layer to return.
pub(crate) fn forget(db: &Connection, class: &str) -> Result<()> {
    if has_table(db, "layer_styles")? {
        db.execute("DELETE FROM layer_styles WHERE f_table_name = ?1 AND instr(styleQML, ?2) = 1", [class, MARK])?;
    }
    if has_table(db, "gpkg_data_columns")? {
        db.execute("DELETE FROM gpkg_data_columns WHERE table_name = ?1 COLLATE NOCASE", [class])?;
    }
    Ok(())
}

/// The columns with their Japanese headings. A heading that is also another column's name is left out.
fn headings<'a>(layer: &'a Layer, catalogue: &'a Catalogue) -> Vec<(&'a str, &'a str)> {
    let columns = ["uid", "dataset"].into_iter().chain(layer.columns.iter().map(|column| &*column.name));
    let with_heading = columns.filter_map(|column| Some((column, catalogue.heading(&layer.class, column)?)));
    with_heading
        .filter(|(column, heading)| column.eq_ignore_ascii_case(heading) || layer.column(heading).is_none())
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::{ColumnType, Crs, GeometryKind};

    fn styled(layer: &Layer) -> Connection {
        let db = Connection::open_in_memory().unwrap();
        db.execute_batch(include_str!("../../../sql/geopackage.sql")).unwrap();
        crate::gpkg::table::create(&db, layer, Crs::Local).unwrap();
        register(&db, layer, Catalogue::built_in()).unwrap();
        db
    }

    fn texts(db: &Connection, sql: &str) -> Vec<String> {
        db.prepare(sql).unwrap().query_map([], |row| row.get(0)).unwrap().map(|text| text.unwrap()).collect()
    }

    fn posts() -> Layer {
        let mut layer = Layer { geometry: Some(GeometryKind::Point), ..Layer::new("mile_post") };
        layer.add_column(&"direction".into(), ColumnType::Text);
        layer
    }

    #[test]
    fn a_layer_gets_one_style_with_its_colour_headings_and_codes() {
        let db = styled(&posts());
        register(&db, &posts(), Catalogue::built_in()).unwrap();
        let [style] = &texts(&db, "SELECT styleQML FROM layer_styles")[..] else { panic!("not one style") };
        let colour = Catalogue::built_in().colour("mile_post").unwrap().to_string();
        assert!([&colour, "上下区分", "下り線"].iter().all(|wanted| style.contains(wanted)), "{style}");
        assert_eq!(texts(&db, "SELECT name FROM gpkg_data_columns WHERE column_name = 'direction'"), ["上下区分"]);
        forget(&db, "mile_post").unwrap();
        assert!(texts(&db, "SELECT styleName FROM layer_styles UNION SELECT name FROM gpkg_data_columns").is_empty());
    }

    #[test]
    fn a_style_that_the_user_saved_is_neither_replaced_nor_removed() {
        let db = styled(&posts());
        db.execute("UPDATE layer_styles SET styleQML = '<qgis/>'", []).unwrap();
        forget(&db, "mile_post").unwrap();
        register(&db, &posts(), Catalogue::built_in()).unwrap();
        assert_eq!(texts(&db, "SELECT styleQML FROM layer_styles"), ["<qgis/>"]);
    }
}
