//! A route is an alignment or a centre line that is ready to be measured along. It answers with the station, position,
//! height and cross slopes at any cumulative distance. Positions go in and out in the ledger's coordinates, even where
//! the road was designed in another zone.

use std::sync::OnceLock;

use super::mile_posts::{KmMark, KmScale, MilePosts, REACH_M};
use super::stations::{SLACK_M, Station, Stationing, metres, usable_interval};
use crate::message::{Error, Message, Result};
use crate::model::crs::projection::Transform;
use crate::model::{Bounds, Crs, Name, Position, Uid};
use crate::road::alignment::horizontal::HorizontalAlignment;
use crate::road::alignment::slopes::slopes_between;
use crate::road::definition::{check_numbers, invalid_design};
use crate::road::{Alignment, Curve, Element, Foot, GradePoint, Piece, Point, Pose, Profile, SlopeKnot};

/// Distances, offsets and heights are the design's own, even where it was made in another zone or height datum.
#[derive(Debug)]
pub(crate) struct Route {
    /// What people call it now.
    pub name: String,
    pub dataset: Option<Name>,
    pub uid: Option<Uid>,
    pub is_centre_line: bool,
    pub stationing: Stationing,
    design: Option<Alignment>,
    horizontal: HorizontalAlignment,
    profile: Option<Profile>,
    slope_knots: Vec<SlopeKnot>,
    /// To the ledger's system and back, where the design is in another.
    transforms: Option<[Transform; 2]>,
    posts: MilePosts,
    km_scale: OnceLock<KmScale>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct StationMark {
    pub distance_m: f64,
    pub label: String,
    /// Whether it is a whole station number.
    pub main: bool,
    pub pose: Pose,
}

impl Route {
    /// Makes the route of a design, in the design's own coordinates. Fails on impossible numbers or elements.
    pub fn designed(design: Alignment) -> Result<Self> {
        let horizontal =
            check_design(&design).and_then(|()| HorizontalAlignment::of_elements(&design.elements, design.start_m));
        let horizontal =
            horizontal.map_err(|error| error.about(message!("road-subject-alignment", name = &design.name)))?;
        let (name, profile) = (design.name.clone(), design.profile().cloned());
        Ok(Self {
            stationing: Stationing::new(
                design.main_interval_m,
                &design.station_equations,
                horizontal.start_m,
                horizontal.end_m(),
            ),
            slope_knots: design.slopes.knots(horizontal.start_m, horizontal.end_m()),
            design: Some(design),
            ..Self::new(name, horizontal, profile)
        })
    }

    /// Makes a route of lines that follow one another. Their heights, if they have any, are its profile.
    pub fn from_lines(name: String, lines: &[Vec<Position>]) -> Self {
        let mut distance_m = 0.0;
        let mut points = Some(Vec::new());
        for line in lines {
            for (index, vertex) in line.iter().enumerate() {
                distance_m += line[index.saturating_sub(1)].distance_to(*vertex);
                points = points.zip(vertex.height).map(|(mut points, height_m)| {
                    points.push(GradePoint { distance_m, height_m, curve: None });
                    points
                });
            }
        }
        // CAD and GIS programs fill in a height of zero where they know none.
        let points = points.filter(|points| points.iter().any(|point| point.height_m != 0.0));
        Self::new(
            name,
            HorizontalAlignment::of_lines(lines),
            points.map(|points| Profile { name: String::new(), points }),
        )
    }

    fn new(name: String, horizontal: HorizontalAlignment, profile: Option<Profile>) -> Self {
        Self {
            name,
            dataset: None,
            uid: None,
            is_centre_line: false,
            stationing: Stationing::new(None, &[], horizontal.start_m, horizontal.end_m()),
            design: None,
            horizontal,
            profile,
            slope_knots: Vec::new(),
            transforms: None,
            posts: MilePosts::default(),
            km_scale: OnceLock::new(),
        }
    }

    /// Lets a route that was designed in one system take and give positions in the ledger's.
    pub(super) fn transformed(self, designed_in: Crs, ledger: Crs) -> Result<Self> {
        let transforms = [Transform::new(designed_in, ledger)?, Transform::new(ledger, designed_in)?];
        Ok(Self { transforms: (designed_in != ledger).then_some(transforms), ..self })
    }

    pub(super) fn with_mile_posts(self, posts: &MilePosts) -> Self {
        Self { posts: posts.clone(), ..self }
    }

    /// The design, or `None` for a route that is only a line.
    pub fn alignment(&self) -> Option<&Alignment> {
        self.design.as_ref()
    }

    /// Its design, or one of straight elements for a route that is only a line.
    pub fn to_alignment(&self) -> Alignment {
        let element = |piece: &Piece| {
            // Rounding makes one element's end the very point at which the next starts.
            let [start, end] = [0.0, piece.length_m]
                .map(|along_m| piece.pose_after(along_m).position)
                .map(|at| Point::north_east((at.north * 1e7).round() / 1e7, (at.east * 1e7).round() / 1e7));
            Element { start, end, length_m: None, curve: Curve::Line }
        };
        self.design.clone().unwrap_or_else(|| Alignment {
            name: self.name.clone(),
            elements: self.pieces().iter().map(element).collect(),
            profiles: self
                .profile
                .iter()
                .map(|profile| Profile { name: self.name.clone(), ..profile.clone() })
                .collect(),
            ..Alignment::default()
        })
    }

    /// The profile that gives its heights.
    pub fn profile(&self) -> Option<&Profile> {
        self.profile.as_ref()
    }

    pub(in crate::road) fn horizontal(&self) -> &HorizontalAlignment {
        &self.horizontal
    }

    /// Its lines, arcs and spirals, without those of no length.
    pub fn pieces(&self) -> &[Piece] {
        &self.horizontal.pieces
    }

    pub fn start_m(&self) -> f64 {
        self.horizontal.start_m
    }

    pub fn end_m(&self) -> f64 {
        self.horizontal.end_m()
    }

    pub fn length_m(&self) -> f64 {
        self.end_m() - self.start_m()
    }

    /// Moves a position from the design's zone.
    pub fn to_ledger(&self, position: Position) -> Position {
        self.transforms.as_ref().map_or(position, |[forwards, _]| forwards.apply(position))
    }

    fn to_design(&self, position: Position) -> Position {
        self.transforms.as_ref().map_or(position, |[_, back]| back.apply(position))
    }

    /// Turns a height in the design's datum into one above Tokyo Peil (T.P.), the national datum.
    pub fn to_tp(&self, height_m: f64) -> f64 {
        height_m + self.design.as_ref().map_or(0.0, |design| design.datum.to_tp_m)
    }

    /// The position and direction at a distance. Beyond its ends the route runs straight on. Returns `None` if it has
    /// no course at all.
    pub fn pose_at(&self, distance_m: f64) -> Option<Pose> {
        let pose = self.horizontal.pose_at(distance_m)?;
        let moved = || Pose::towards(self.to_ledger(pose.position), self.to_ledger(pose.ahead(1.0)));
        Some(if self.transforms.is_some() { moved() } else { pose })
    }

    pub fn position_at(&self, distance_m: f64, offset_m: f64) -> Option<Position> {
        self.horizontal.pose_at(distance_m).map(|pose| self.to_ledger(pose.beside(offset_m)))
    }

    pub fn foot(&self, position: Position) -> Option<Foot> {
        self.horizontal.foot(self.to_design(position))
    }

    /// The foot of every perpendicular from a position that is no longer than `reach_m`.
    pub(super) fn feet_within(&self, position: Position, reach_m: f64) -> impl Iterator<Item = Foot> {
        self.horizontal.feet_within(self.to_design(position), reach_m)
    }

    pub fn bounds(&self) -> Option<Bounds> {
        Bounds::around(self.horizontal.bounds()?.ring().into_iter().map(|corner| self.to_ledger(corner)))
    }

    /// The profile's height, in the design's own datum.
    pub fn height_at(&self, distance_m: f64) -> Option<f64> {
        self.profile.as_ref()?.height_at(distance_m)
    }

    /// The left and right cross slopes, in percent and positive where they fall to the right.
    pub fn slopes_at(&self, distance_m: f64) -> (Option<f64>, Option<f64>) {
        slopes_between(&self.slope_knots, distance_m.clamp(self.start_m(), self.end_m()))
    }

    pub fn slope_knots(&self) -> &[SlopeKnot] {
        &self.slope_knots
    }

    /// One over the radius, positive where the road turns right.
    pub fn curvature_at(&self, distance_m: f64) -> Option<f64> {
        self.horizontal.piece_at(distance_m).map(|piece| piece.curvature_after(distance_m - piece.start_m))
    }

    /// The smallest radius, or `None` for a route without curves.
    pub fn min_radius_m(&self) -> Option<f64> {
        let sharpest = self.pieces().iter().map(Piece::sharpest_curvature).fold(0.0, f64::max);
        (sharpest > 0.0).then(|| 1.0 / sharpest)
    }

    /// The type of a piece that is a transition but no clothoid.
    pub fn inexact_type(&self, piece: &Piece) -> Option<&str> {
        match &self.design.as_ref()?.elements.get(piece.element)?.curve {
            Curve::Spiral { other_type, .. } => other_type.as_deref(),
            _ => None,
        }
    }

    /// The station of a cumulative distance, such as `No.17+5.25`.
    pub fn label(&self, distance_m: f64) -> String {
        self.stationing.label(distance_m)
    }

    /// The cumulative distance of a station in any spelling. Fails where the route has no such place, or several.
    pub fn parse_station(&self, text: &str) -> Result<f64> {
        let distance_m = self.distance_of(self.stationing.parse(text)?);
        let reach = self.start_m() - SLACK_M..=self.end_m() + SLACK_M;
        let outside = || self.beyond_ends(message!("road-station-beyond-ends", station = text.trim()));
        let found = distance_m.and_then(|found| found.filter(|at_m| reach.contains(at_m)).ok_or_else(outside));
        found.map_err(|error| self.about_route(error))
    }

    /// `None` for a station number that the route does not reach.
    pub(super) fn distance_of(&self, station: Station) -> Result<Option<f64>> {
        match station {
            Station::Numbered(station_m) => self.stationing.distance_of(station_m),
            Station::Kilometres(km) => self.km_scale().distance_of(km).map(Some),
            Station::Distance(distance_m) => Ok(Some(distance_m)),
        }
    }

    /// The error for a place that the route does not reach: `cause` with the route's range as advice, unless the
    /// route has no course at all.
    pub(super) fn beyond_ends(&self, cause: Message) -> Error {
        if self.pieces().is_empty() {
            return Error::input(message!("road-no-course")).next(message!("road-no-course-next"));
        }
        let (start_m, end_m) = (self.start_m(), self.end_m());
        Error::input(cause).next(message!(
            "road-beyond-ends-next",
            first = self.label(start_m),
            last = self.label(end_m),
            start = metres(start_m),
            end = metres(end_m)
        ))
    }

    /// Puts the route's name in front of an error.
    pub(in crate::road) fn about_route(&self, error: Error) -> Error {
        error.about(message!("road-subject-route", name = &self.name))
    }

    /// A mark at every sub-station, or else at every station.
    pub fn station_marks(&self) -> Vec<StationMark> {
        let main_m = self.stationing.interval_m;
        let sub_m = usable_interval(self.design.as_ref().and_then(|design| design.sub_interval_m));
        let divides = |sub_m: &f64| *sub_m < main_m && (main_m / sub_m - (main_m / sub_m).round()).abs() < 1e-9;
        let mark = |(distance_m, station_m)| {
            let main = self.stationing.split(station_m, 0.001).2 == 0.0;
            Some(StationMark {
                distance_m,
                label: self.stationing.name(station_m),
                main,
                pose: self.pose_at(distance_m)?,
            })
        };
        self.stationing.multiples(sub_m.filter(divides).unwrap_or(main_m)).into_iter().filter_map(mark).collect()
    }

    /// The kilometre point, where mile posts stand on both sides.
    pub fn km_at(&self, distance_m: f64) -> Option<f64> {
        self.km_scale().km_at(distance_m)
    }

    /// The mile posts along it, in order.
    pub fn km_marks(&self) -> &[KmMark] {
        &self.km_scale().marks
    }

    fn km_scale(&self) -> &KmScale {
        self.km_scale.get_or_init(|| {
            let Some(bounds) = self.bounds().map(|bounds| bounds.grown(REACH_M)) else { return KmScale::default() };
            let posts = self.posts.within(bounds);
            KmScale::new(posts.filter_map(|post| Some((post, self.foot(post.position)?))))
        })
    }
}

fn check_design(design: &Alignment) -> Result<()> {
    let equations = design.station_equations.iter().flat_map(|equation| [equation.distance_m, equation.ahead_m]);
    let slopes =
        design.slopes.list.iter().flat_map(|point| [point.distance_m, point.left_percent, point.right_percent]);
    let ground = design.ground_lines.iter().flat_map(|line| line.parts.iter().flatten().flatten().copied());
    let grades = design.profiles.iter().flat_map(|profile| &profile.points);
    let grades = grades.flat_map(|point| [point.distance_m, point.height_m]);
    check_numbers(equations.chain(slopes).chain(ground).chain(grades).chain([design.datum.to_tp_m]))?;
    for profile in &design.profiles {
        // Rounding may put two points of one place a hair out of order.
        if let Some(pair) = profile.points.windows(2).find(|pair| pair[1].distance_m < pair[0].distance_m - 0.1) {
            let (name, from, to) = (&profile.name, metres(pair[0].distance_m), metres(pair[1].distance_m));
            return Err(invalid_design(message!("road-profile-backwards", name = name, from = from, to = to)));
        }
    }
    Ok(())
}
