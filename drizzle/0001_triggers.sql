INSERT INTO hashframe.totals VALUES (0, 0, 0, 0, 0, 0);
--> statement-breakpoint
INSERT INTO hashframe.variant_totals VALUES (0, 0);
--> statement-breakpoint
-- Adds one live asset to every count (step 1), or takes it out (step -1).
CREATE FUNCTION hashframe.count_asset(asset hashframe.assets, step integer) RETURNS void LANGUAGE plpgsql AS $$
DECLARE
  -- The number of copies that means "this was the first" after adding, or "this was the last" after taking out.
  edge CONSTANT integer := (step + 1) / 2;
  now_copies integer;
BEGIN
  UPDATE hashframe.contents SET copies = copies + step WHERE digest = asset.digest RETURNING copies INTO now_copies;
  UPDATE hashframe.totals SET
    assets = assets + step,
    uploaded_bytes = uploaded_bytes + step * asset.bytes,
    contents = contents + step * (now_copies = edge)::integer,
    stored_bytes = stored_bytes + step * asset.bytes * (now_copies = edge)::integer,
    duplicated = duplicated + step * (now_copies = edge + 1)::integer;

  INSERT INTO hashframe.tallies AS tally
  SELECT who, what, asset.visibility = 'PUBLIC', asset.is_image, step
  FROM unnest(ARRAY['', asset.owner]) AS who, unnest(ARRAY['', asset.collection]) AS what
  WHERE who IS NOT NULL AND what IS NOT NULL
  ON CONFLICT (owner, collection, is_public, is_image) DO UPDATE SET assets = tally.assets + step;
  IF step < 0 THEN
    DELETE FROM hashframe.tallies WHERE owner IN ('', asset.owner) AND collection IN ('', asset.collection) AND assets = 0;
  END IF;

  IF asset.owner IS NULL THEN RETURN; END IF;
  INSERT INTO hashframe.holdings AS holding VALUES (asset.owner, asset.digest, step)
  ON CONFLICT (owner, digest) DO UPDATE SET copies = holding.copies + step RETURNING copies INTO now_copies;
  IF now_copies = edge THEN
    INSERT INTO hashframe.usage AS used VALUES (asset.owner, step * asset.bytes)
    ON CONFLICT (owner) DO UPDATE SET bytes = used.bytes + step * asset.bytes;
  END IF;
  IF now_copies = 0 THEN
    DELETE FROM hashframe.holdings WHERE owner = asset.owner AND digest = asset.digest;
  END IF;
END $$;
--> statement-breakpoint
CREATE FUNCTION hashframe.asset_changed() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  was_live CONSTANT boolean := TG_OP <> 'INSERT' AND OLD.deleted_at IS NULL;
  is_live CONSTANT boolean := TG_OP <> 'DELETE' AND NEW.deleted_at IS NULL;
BEGIN
  IF NOT (was_live OR is_live) THEN RETURN NULL; END IF;
  -- One lock for all counts, so that no two commits can deadlock over them.
  PERFORM pg_advisory_xact_lock(1212547072, 0);
  IF is_live THEN PERFORM hashframe.count_asset(NEW, 1); END IF;
  IF was_live THEN
    PERFORM hashframe.count_asset(OLD, -1);
    UPDATE hashframe.totals SET revision = revision + 1;
  END IF;
  RETURN NULL;
END $$;
--> statement-breakpoint
-- Deferred, so that the shared rows are locked for the commit alone and never across a round trip.
CREATE CONSTRAINT TRIGGER asset_changed AFTER INSERT OR UPDATE OR DELETE ON hashframe.assets
DEFERRABLE INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION hashframe.asset_changed();
--> statement-breakpoint
CREATE FUNCTION hashframe.key_changed() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  UPDATE hashframe.totals SET revision = revision + 1;
  RETURN NULL;
END $$;
--> statement-breakpoint
CREATE TRIGGER key_changed AFTER UPDATE OR DELETE ON hashframe.api_keys
FOR EACH ROW EXECUTE FUNCTION hashframe.key_changed();
--> statement-breakpoint
CREATE FUNCTION hashframe.variant_changed() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  UPDATE hashframe.variant_totals SET
    variants = variants + (TG_OP = 'INSERT')::integer - (TG_OP = 'DELETE')::integer,
    bytes = bytes + coalesce(NEW.bytes, 0) - coalesce(OLD.bytes, 0);
  RETURN NULL;
END $$;
--> statement-breakpoint
CREATE TRIGGER variant_changed AFTER INSERT OR UPDATE OF bytes OR DELETE ON hashframe.variants
FOR EACH ROW EXECUTE FUNCTION hashframe.variant_changed();
--> statement-breakpoint
-- A 16-bit band of a hash, and the 16 values that are one bit away from it.
CREATE FUNCTION hashframe.band_probes(hash bigint, shift integer) RETURNS bigint[] LANGUAGE plpgsql IMMUTABLE AS $$
BEGIN
  RETURN ARRAY(SELECT ((hash >> shift) # (1 << flipped)) & 65535 FROM generate_series(0, 16) AS flipped);
END $$;
--> statement-breakpoint
-- Two hashes within 7 bits differ by at most one bit in one of their four bands, so 68 index probes find them all.
CREATE FUNCTION hashframe.looks_near(wanted bigint) RETURNS SETOF hashframe.looks LANGUAGE plpgsql
SET plan_cache_mode = force_generic_plan SET enable_seqscan = off SET enable_bitmapscan = off SET jit = off AS $$
DECLARE
  band_0 CONSTANT bigint[] := hashframe.band_probes(wanted, 0);
  band_16 CONSTANT bigint[] := hashframe.band_probes(wanted, 16);
  band_32 CONSTANT bigint[] := hashframe.band_probes(wanted, 32);
  band_48 CONSTANT bigint[] := hashframe.band_probes(wanted, 48);
  near bigint;
BEGIN
  FOR near IN
    SELECT DISTINCT hash FROM (
      SELECT hash FROM hashframe.looks WHERE (hash >> 0) & 65535 = ANY (band_0)
      UNION ALL SELECT hash FROM hashframe.looks WHERE (hash >> 16) & 65535 = ANY (band_16)
      UNION ALL SELECT hash FROM hashframe.looks WHERE (hash >> 32) & 65535 = ANY (band_32)
      UNION ALL SELECT hash FROM hashframe.looks WHERE (hash >> 48) & 65535 = ANY (band_48)
    ) AS candidates WHERE bit_count((hash # wanted)::bit(64)) <= 7
  LOOP
    RETURN QUERY SELECT * FROM hashframe.looks WHERE (hash >> 0) & 65535 = near & 65535 AND hash = near;
  END LOOP;
END $$;
--> statement-breakpoint
CREATE FUNCTION hashframe.look_added() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  neighbours integer;
  loose text[];
  clusters bigint[];
  joined bigint;
BEGIN
  -- Under the lock, the later of two copies that arrive together sees the earlier.
  PERFORM pg_advisory_xact_lock(1212547072, 0);
  SELECT count(*), array_agg(digest) FILTER (WHERE cluster IS NULL), array_agg(DISTINCT cluster), min(cluster)
  INTO neighbours, loose, clusters, joined FROM hashframe.looks_near(NEW.hash);
  IF neighbours < 2 THEN RETURN NULL; END IF;
  joined := coalesce(joined, nextval('hashframe.look_clusters'));
  clusters := array_remove(clusters, joined);
  UPDATE hashframe.looks SET cluster = joined WHERE digest = ANY (loose);
  UPDATE hashframe.looks SET cluster = joined WHERE cluster = ANY (clusters);
  RETURN NULL;
END $$;
--> statement-breakpoint
CREATE CONSTRAINT TRIGGER look_added AFTER INSERT ON hashframe.looks
DEFERRABLE INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION hashframe.look_added();
--> statement-breakpoint
-- Rebuilds every count from the assets and variants, for after a bulk load with the triggers off.
CREATE FUNCTION hashframe.recount() RETURNS void LANGUAGE plpgsql AS $$
BEGIN
  LOCK TABLE hashframe.assets, hashframe.variants IN SHARE MODE;
  UPDATE hashframe.contents SET copies = counted.copies FROM (
    SELECT content.digest, count(asset.id) AS copies FROM hashframe.contents AS content
    LEFT JOIN hashframe.assets AS asset ON asset.digest = content.digest AND asset.deleted_at IS NULL GROUP BY 1
  ) AS counted WHERE counted.digest = contents.digest AND counted.copies <> contents.copies;
  UPDATE hashframe.totals SET revision = revision + 1, (assets, contents, duplicated, uploaded_bytes, stored_bytes) = (
    SELECT coalesce(sum(copies), 0), count(*), count(*) FILTER (WHERE copies > 1),
      coalesce(sum(bytes * copies), 0), coalesce(sum(bytes), 0)
    FROM hashframe.contents WHERE copies > 0);
  UPDATE hashframe.variant_totals SET (variants, bytes) = (SELECT count(*), coalesce(sum(bytes), 0) FROM hashframe.variants);

  DELETE FROM hashframe.tallies;
  INSERT INTO hashframe.tallies
  SELECT who, what, is_public, is_image, sum(assets) FROM (
    SELECT owner, collection, visibility = 'PUBLIC' AS is_public, is_image, count(*) AS assets
    FROM hashframe.assets WHERE deleted_at IS NULL GROUP BY 1, 2, 3, 4
  ) AS counted, unnest(ARRAY['', owner]) AS who, unnest(ARRAY['', collection]) AS what
  WHERE who IS NOT NULL AND what IS NOT NULL GROUP BY 1, 2, 3, 4;

  DELETE FROM hashframe.holdings;
  INSERT INTO hashframe.holdings
  SELECT owner, digest, count(*) FROM hashframe.assets WHERE deleted_at IS NULL AND owner IS NOT NULL GROUP BY 1, 2;
  DELETE FROM hashframe.usage;
  INSERT INTO hashframe.usage SELECT owner, sum(bytes) FROM hashframe.holdings JOIN hashframe.contents USING (digest) GROUP BY 1;
END $$;
--> statement-breakpoint
-- Search works without this index, only slower, so a role that may not create extensions can still start.
DO $$
BEGIN
  CREATE EXTENSION IF NOT EXISTS pg_trgm WITH SCHEMA hashframe;
  EXECUTE format(
    'CREATE INDEX assets_by_text ON hashframe.assets USING gin (folded_text %s.gin_trgm_ops)
     WITH (gin_pending_list_limit = 128) WHERE deleted_at IS NULL',
    (SELECT extnamespace::regnamespace FROM pg_extension WHERE extname = 'pg_trgm'));
EXCEPTION WHEN insufficient_privilege OR undefined_file OR feature_not_supported THEN
  RAISE WARNING 'pg_trgm is not available, so search has no index: %', SQLERRM;
END $$;
