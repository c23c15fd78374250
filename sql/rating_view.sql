CREATE VIEW $view AS /* roadledger ratings */
WITH dated AS (
  SELECT fid, facility, ifnull(inspected_on, '') AS day, findings, rating,
    CASE WHEN rating IN ('I', 'Ⅰ', '1') THEN 'I' WHEN rating IN ('II', 'Ⅱ', '2') THEN 'II'
      WHEN rating IN ('III', 'Ⅲ', '3') THEN 'III' WHEN rating IN ('IV', 'Ⅳ', '4') THEN 'IV' END AS known,
    CAST(ifnull(fiscal_year, substr(inspected_on, 1, 4) - (substr(inspected_on, 6, 2) IN ('01', '02', '03'))) AS INTEGER) AS year
  FROM inspection
), past AS (
  SELECT * FROM dated WHERE (ifnull(year, 0), day) <= (
    CAST(strftime('%Y', 'now', 'localtime', 'start of month', '-3 months') AS INTEGER), date('now', 'localtime'))
), done AS (
  -- Where rows disagree about one inspection, the worst counts. I to IV sort as text.
  SELECT a.facility, a.day, a.findings, a.rating, a.year, CASE WHEN a.known NOT NULL THEN max(b.known) END AS known
  FROM past AS a JOIN past AS b ON b.facility = a.facility AND b.year IS a.year
    AND substr(a.day, 1, length(b.day)) = substr(b.day, 1, length(a.day))
  GROUP BY a.fid
), records AS (
  SELECT facility, row_number() OVER (newest) AS place,
    first_value(known) OVER (rated) AS rating, first_value(CASE WHEN known NOT NULL THEN year END) OVER (rated) AS year,
    group_concat(trim(coalesce(nullif(day, ''), year, '') || '  ' || ifnull(rating, '') || '  ' || replace(replace(ifnull(findings, ''), char(13), ''), char(10), ' ')), char(10))
      OVER (newest ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING) AS record
  FROM done
  WINDOW newest AS (PARTITION BY facility ORDER BY year DESC, day DESC, known DESC),
    rated AS (PARTITION BY facility ORDER BY known IS NULL, year DESC, day DESC, known DESC)
)
-- A view takes the types of its columns from its first SELECT, and the standard demands one for each.
SELECT f.fid AS fid, f.geom AS geom, f.name AS name, f.gis_id AS gis_id, f.uid AS rating, i.fiscal_year AS fiscal_year, i.fiscal_year AS due_year,
  f.uid AS record, f.uid AS uid
FROM $layer AS f, inspection AS i WHERE 0
UNION ALL SELECT f.fid, f.geom, f.name, f.gis_id,
  CAST(coalesce(r.rating, CASE $listed_rating WHEN 'Ⅰ' THEN 'I' WHEN 'Ⅱ' THEN 'II' WHEN 'Ⅲ' THEN 'III' WHEN 'Ⅳ' THEN 'IV' END) AS TEXT) AS rating,
  CAST(coalesce(r.year, $listed_year) AS INTEGER) AS fiscal_year,
  CAST(coalesce(r.year, $listed_year) + $interval AS INTEGER) AS due_year,
  CAST(r.record AS TEXT) AS record, f.uid AS uid
FROM $layer AS f $join records AS r ON r.facility = f.gis_id AND r.place = 1
WHERE ifnull(f.removed_on, '') = '' OR f.removed_on > date('now', 'localtime')
