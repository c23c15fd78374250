//! Shades surfaces for the page's map, as if they were lit from the north-west. A surface is shaded face by face, or as
//! a grid of cells where its faces are too many.

use std::collections::BTreeMap;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use rustc_hash::FxHashMap;
use serde::Serialize;

use super::shapes::{Outline, Shapes};
use super::{Limits, rounded};
use crate::message::{Result, Warnings};
use crate::model::crs::projection::Transform;
use crate::model::{Bounds, Crs, Feature, Position};
use crate::road::Surface;

/// Roads and their land are gentle, and would look flat at their true height.
const EXAGGERATION: f64 = 2.0;
/// Faces whose shades differ by less are drawn together.
const SHADE_STEP: u8 = 4;
/// Long thin faces cost rows of cells without covering any. They may cost this many for each cell of the budget.
const ROWS_A_CELL: f64 = 16.0;

type Triangle = [Position; 3];

#[derive(Serialize)]
pub(super) struct Relief {
    feature: usize,
    /// A shade, and the shape that holds the faces that have it.
    facets: Vec<(u8, usize)>,
    tiles: Vec<Tile>,
}

/// A square of cells, row by row from the north-west. A shade of zero is off the surface.
#[derive(Serialize)]
struct Tile {
    west: f64,
    north: f64,
    cell: f64,
    side: i64,
    shades: String,
}

/// The widest surface comes first, so that a road is drawn over its terrain.
pub(super) fn shade(
    surfaces: &[(usize, Feature)],
    crs: Crs,
    limits: &Limits,
    shapes: &mut Shapes,
    notes: &mut Warnings,
) -> Result<Vec<Relief>> {
    let mut reliefs = Vec::new();
    let mut coarsest_m = None;
    for (number, feature) in surfaces {
        let Some(surface) = in_plan_of(crs, feature)? else { continue };
        let mut relief = Relief { feature: *number, facets: Vec::new(), tiles: Vec::new() };
        if surface.visible_faces().count() <= limits.face_budget / surfaces.len() {
            relief.facets = facets(&surface, shapes);
        } else if let Some(grid) = Grid::fitted(&surface, limits.cell_budget / surfaces.len()) {
            coarsest_m = Some(grid.cell_m.max(coarsest_m.unwrap_or(0.0)));
            relief.tiles = grid.tiles();
        }
        reliefs.push((feature.geometry.as_ref().map_or(0.0, |geometry| geometry.shape().area_m2()), relief));
    }
    if let Some(metres) = coarsest_m {
        notes.note(message!("view-surfaces-thinned", metres = metres));
    }
    reliefs.sort_by(|a, b| b.0.total_cmp(&a.0));
    Ok(reliefs.into_iter().map(|(_, relief)| relief).collect())
}

/// The surface, moved from the zone that it was designed in.
fn in_plan_of(crs: Crs, feature: &Feature) -> Result<Option<Surface>> {
    let mut surface = Surface::from_feature(feature)?;
    if let Some((surface, designed_in)) = surface.as_mut().zip(feature.definition.as_ref().and_then(|own| own.crs)) {
        let transform = Transform::new(designed_in, crs)?;
        for [north, east, _] in &mut surface.points {
            let moved = transform.apply(Position::east_north(*east, *north));
            (*north, *east) = (moved.north, moved.east);
        }
    }
    Ok(surface)
}

/// East, north and up, with a length of twice the area, and pointing up whichever way the face is wound.
fn normal([a, b, c]: &Triangle) -> [f64; 3] {
    let rise = |to: &Position| EXAGGERATION * (to.height.unwrap_or(0.0) - a.height.unwrap_or(0.0));
    let [u, v] = [b, c].map(|to| [to.east - a.east, to.north - a.north, rise(to)]);
    let cross = [u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]];
    cross.map(|part| part * cross[2].signum())
}

/// From 1 in shadow to 255 in full light.
fn shade_of(triangle: &Triangle) -> u8 {
    let [east, north, up] = normal(triangle);
    let light = (0.5 * (north - east) + 0.5f64.sqrt() * up) / (east * east + north * north + up * up).sqrt();
    ((255.0 * light) as u8).max(1)
}

fn facets(surface: &Surface, shapes: &mut Shapes) -> Vec<(u8, usize)> {
    let mut by_shade: BTreeMap<u8, Vec<Triangle>> = BTreeMap::new();
    for triangle in surface.visible_triangles() {
        by_shade.entry(shade_of(&triangle) / SHADE_STEP * SHADE_STEP + 1).or_default().push(triangle);
    }
    by_shade.into_iter().map(|(shade, triangles)| (shade, shapes.add(Outline::of_triangles(&triangles)))).collect()
}

/// Keeps only the tiles that the surface reaches, since a road crosses its box as a thin line.
struct Grid {
    bounds: Bounds,
    cell_m: f64,
    side: i64,
    /// By row and column.
    tiles: FxHashMap<[i64; 2], Vec<u8>>,
}

impl Grid {
    /// The finest grid that is worth having and fits the budget. `None` for a surface with no area.
    fn fitted(surface: &Surface, cell_budget: usize) -> Option<Self> {
        let (mut bounds, mut faces, mut area_m2, mut rows_m) = (None, 0.0, 0.0, 0.0);
        for triangle in surface.visible_triangles() {
            let own = Bounds::around(triangle)?;
            bounds = Bounds::merged(bounds, Some(own));
            (faces, area_m2, rows_m) =
                (faces + 1.0, area_m2 + normal(&triangle)[2] / 2.0, rows_m + own.north - own.south);
        }
        let bounds = bounds.filter(|_| area_m2 > 0.0)?;
        let cells = (cell_budget as f64).min(40.0 * faces).max(1024.0);
        let side = (cells.sqrt() as i64 / 12).clamp(8, 128);
        let mut least_m = (area_m2 / cells).sqrt().max(rows_m / cells / ROWS_A_CELL);
        loop {
            let cell_m = rounded(least_m + 0.005, 2).max(0.01);
            let mut grid = Self { bounds, cell_m, side, tiles: FxHashMap::default() };
            // Tiles on the edge are partly empty.
            let tile_budget = (1.5 * cells) as usize / (side * side) as usize;
            if surface.visible_triangles().all(|triangle| grid.paint(&triangle, tile_budget)) {
                return Some(grid);
            }
            least_m = cell_m * 1.4;
        }
    }

    /// Shades the cells whose centres a face covers. False if that takes too many tiles.
    fn paint(&mut self, triangle: &Triangle, tile_budget: usize) -> bool {
        let shade = shade_of(triangle);
        let mut corners = triangle.map(|Position { east, north, .. }| {
            [(east - self.bounds.west) / self.cell_m - 0.5, (self.bounds.north - north) / self.cell_m - 0.5]
        });
        corners.sort_by(|a, b| a[1].total_cmp(&b[1]));
        let [top, middle, bottom] = corners;
        for row in top[1].ceil() as i64..bottom[1].ceil() as i64 {
            let y = row as f64;
            let crossing =
                |from: [f64; 2], to: [f64; 2]| from[0] + (to[0] - from[0]) * (y - from[1]) / (to[1] - from[1]);
            let short = if y < middle[1] { crossing(top, middle) } else { crossing(middle, bottom) };
            let long = crossing(top, bottom);
            for column in short.min(long).ceil() as i64..short.max(long).ceil() as i64 {
                let (tile, cell) = self.place(row, column);
                self.tiles.entry(tile).or_insert_with(|| vec![0; (self.side * self.side) as usize])[cell] = shade;
                if self.tiles.len() > tile_budget {
                    return false;
                }
            }
        }
        true
    }

    fn place(&self, row: i64, column: i64) -> ([i64; 2], usize) {
        let cell = row.rem_euclid(self.side) * self.side + column.rem_euclid(self.side);
        ([row, column].map(|index| index.div_euclid(self.side)), cell as usize)
    }

    fn shade_at(&self, row: i64, column: i64) -> u8 {
        let (tile, cell) = self.place(row, column);
        self.tiles.get(&tile).map_or(0, |shades| shades[cell])
    }

    /// Each tile repeats one row and column of its neighbours, so that no seam shows between them.
    fn tiles(&self) -> Vec<Tile> {
        let mut corners: Vec<[i64; 2]> = self.tiles.keys().map(|tile| tile.map(|index| index * self.side)).collect();
        corners.sort_unstable();
        let tile = |[top, left]: [i64; 2]| {
            let row = |row| (left..=left + self.side).map(move |column| self.shade_at(row, column));
            Tile {
                west: self.bounds.west + left as f64 * self.cell_m,
                north: self.bounds.north - top as f64 * self.cell_m,
                cell: self.cell_m,
                side: self.side + 1,
                shades: STANDARD.encode((top..=top + self.side).flat_map(row).collect::<Vec<u8>>()),
            }
        };
        corners.into_iter().map(tile).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::number::Maths;

    fn sloping(rise_east: f64, rise_north: f64) -> Triangle {
        let corner =
            |(east, north)| Position::east_north(east, north).with_height(east * rise_east + north * rise_north);
        [(0.0, 0.0), (1.0, 0.0), (0.0, 1.0)].map(corner)
    }

    #[test]
    fn the_light_comes_from_the_north_west_however_a_face_is_wound() {
        // Level ground gets the sine of 45 degrees.
        assert_eq!(shade_of(&sloping(0.0, 0.0)), 180);
        let [a, b, c] = sloping(0.2, -0.2);
        assert!(shade_of(&[a, b, c]) > 230 && shade_of(&[a, c, b]) > 230);
        assert!(shade_of(&sloping(-0.2, 0.2)) < 80);
    }

    #[test]
    fn a_long_diagonal_strip_is_covered_within_the_budget() {
        let points = (0..=500)
            .flat_map(|step| [0.0, 30.0].map(|across| [f64::from(step) * 10.0, f64::from(step) * 10.0 + across, 5.0]));
        let faces = (0..500).flat_map(|step| [[0, 1, 2], [1, 3, 2]].map(|face| face.map(|corner| 2 * step + corner)));
        let surface = Surface { points: points.collect(), faces: faces.collect(), ..Surface::default() };
        let grid = Grid::fitted(&surface, 40_000).unwrap();
        let cells: Vec<u8> = grid.tiles.values().flatten().copied().collect();
        let covered_m2 = cells.iter().filter(|shade| **shade > 0).count() as f64 * grid.cell_m.power(2);
        assert!(cells.len() <= 60_000);
        assert!((covered_m2 / (5000.0 * 30.0) - 1.0).abs() < 0.2, "{covered_m2}");
        // A grid over the whole box would need cells of 20 m.
        assert!(grid.cell_m < 8.0, "{}", grid.cell_m);
    }
}
