-- Notes which rows another program touches. The words in braces stand for the layer's name, escaped for its quotes.
-- They name no column but fid, so that any column can be dropped. OR IGNORE would give way to an outer upsert.
CREATE TRIGGER "gpkg_roadledger_insert_{layer}" AFTER INSERT ON "{layer}" BEGIN
  INSERT INTO gpkg_roadledger_touched SELECT '{text}', NEW.fid
  WHERE NOT EXISTS (SELECT 1 FROM gpkg_roadledger_touched WHERE class = '{text}' AND fid = NEW.fid);
END;

CREATE TRIGGER "gpkg_roadledger_update_{layer}" AFTER UPDATE ON "{layer}" BEGIN
  INSERT INTO gpkg_roadledger_touched SELECT '{text}', OLD.fid
  WHERE NOT EXISTS (SELECT 1 FROM gpkg_roadledger_touched WHERE class = '{text}' AND fid = OLD.fid);
  INSERT INTO gpkg_roadledger_touched SELECT '{text}', NEW.fid
  WHERE NOT EXISTS (SELECT 1 FROM gpkg_roadledger_touched WHERE class = '{text}' AND fid = NEW.fid);
END;

CREATE TRIGGER "gpkg_roadledger_delete_{layer}" AFTER DELETE ON "{layer}" BEGIN
  INSERT INTO gpkg_roadledger_touched SELECT '{text}', OLD.fid
  WHERE NOT EXISTS (SELECT 1 FROM gpkg_roadledger_touched WHERE class = '{text}' AND fid = OLD.fid);
END;
