CREATE VIEW $view AS /* roadledger ratings */
WITH dated AS (
  SELECT facility, inspected_on, findings, rating,
    -- The worse of two ratings of one day counts, and I to IV sort as text.
    CASE WHEN rating IN ('I', 'II', 'III', 'IV') THEN rating END AS known,
    CAST(ifnull(fiscal_year, substr(inspected_on, 1, 4) - (substr(inspected_on, 6, 2) IN ('01', '02', '03'))) AS INTEGER) AS year
  FROM inspection
), done AS (
  SELECT * FROM dated WHERE ifnull(year, 0) <= CAST(strftime('%Y', 'now', 'localtime', 'start of month', '-3 months') AS INTEGER)
), records AS (
  SELECT facility, row_number() OVER (newest) AS place,
    first_value(known) OVER (rated) AS rating, first_value(CASE WHEN known NOT NULL THEN year END) OVER (rated) AS year,
    group_concat(trim(coalesce(inspected_on, year, '') || '  ' || ifnull(rating, '') || '  ' || replace(replace(ifnull(findings, ''), char(13), ''), char(10), ' ')), char(10))
      OVER (newest ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING) AS record
  FROM done
  WINDOW newest AS (PARTITION BY facility ORDER BY year DESC, inspected_on DESC, known DESC),
    rated AS (PARTITION BY facility ORDER BY known IS NULL, year DESC, inspected_on DESC, known DESC)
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
